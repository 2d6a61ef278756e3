package org.holdgym.formats.matrices;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.formats.FilePart;
import org.holdgym.formats.Notes;
import org.holdgym.formats.sheets.Sheet;
import org.holdgym.io.Names;
import org.holdgym.spec.ZoneSpec;

/**
 * Reads an Open Matrix file: HDF5 with its matrices under /data, and under /lookup the lists that
 * label their rows and columns. No other class touches the HDF5 library, so only this loads it.
 */
final class Omx {
  private static final int LONGEST_ID_BYTES = 1024;

  /** HDF5's numbers for zlib, shuffle, Fletcher-32 and LZF. */
  private static final Set<Integer> FILTERS = Set.of(1, 2, 3, 32_000);

  private final FilePart source;
  private final Notes notes;
  private final Tally tally;
  private final Map<String, Dataset> matrices;
  private final Map<String, Dataset> lookups;
  private String matrixName = "";
  private String lookupName = "";

  private Omx(HdfFile file, FilePart source, Tally tally, Notes notes) {
    this.source = source;
    this.tally = tally;
    this.notes = notes;
    matrices = datasets(file, "data", 2);
    lookups = datasets(file, "lookup", 1);
  }

  static void read(FilePart source, Tally tally, Notes notes) {
    try (HdfFile file = new HdfFile(source.file())) {
      new Omx(file, source, tally, notes).read();
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // The library trusts a file's sizes and addresses, and so fails in every way on a bad one.
      throw new InputException(
          source.file()
              + ": is a damaged OMX file, too large for Java's memory, or uses a part of HDF5 that is not read; export it again",
          e);
    }
  }

  /** Links are passed over, as they may lead to other files. */
  private static Map<String, Dataset> datasets(HdfFile file, String folder, int dimensions) {
    Map<String, Dataset> found = new TreeMap<>();
    if (file.getChildren().get(folder) instanceof Group group) {
      group
          .getChildren()
          .forEach(
              (name, node) -> {
                if (node instanceof Dataset data && data.getDimensions().length == dimensions) {
                  found.put(name, data);
                }
              });
    }
    return found;
  }

  private void read() {
    if (matrices.isEmpty()) {
      throw new InputException(source.file() + ": is HDF5 but not OMX: /data has no matrix");
    }
    readPart();
    List<String> names =
        matrixName.isEmpty() ? List.copyOf(matrices.keySet()) : List.of(matrixName);
    if (names.size() > 1 && !names.stream().allMatch(name -> Period.parse(name).isPresent())) {
      throw new InputException(
          "%s: has several matrices; name one, as in %s#%s (matrices: %s)"
              .formatted(source.file(), source.file(), names.get(0), listed(names)));
    }
    List<Dataset> chosen = names.stream().map(matrices::get).toList();
    long cells = 0;
    for (Dataset matrix : chosen) {
      int[] size = matrix.getDimensions();
      cells += (long) size[0] * size[1];
      if (Math.max(size[0], size[1]) > ZoneSpec.MAX_ZONES || cells > Sheet.MOST_CELLS) {
        throw new InputException(
            "%s: is %d by %d; the limit is %d zones, and %d cells in all"
                .formatted(place(matrix), size[0], size[1], ZoneSpec.MAX_ZONES, Sheet.MOST_CELLS));
      }
    }
    chosen.forEach(this::readCells);
  }

  /** After the # comes a matrix, a lookup, or both with a comma between. */
  private void readPart() {
    String part = source.part();
    for (String name : matrices.containsKey(part) ? new String[] {part} : part.split(",", 2)) {
      Optional<String> matrix = among(matrices, name).filter(found -> matrixName.isEmpty());
      if (matrix.isPresent()) {
        matrixName = matrix.get();
      } else if (among(lookups, name).isPresent()) {
        lookupName = among(lookups, name).get();
      } else if (!name.isEmpty()) {
        List<String> known = new ArrayList<>(matrices.keySet());
        known.addAll(lookups.keySet());
        throw new InputException(Names.unknown("matrix or lookup", name, known)).in(source.file());
      }
    }
  }

  private static Optional<String> among(Map<String, Dataset> known, String name) {
    return known.containsKey(name)
        ? Optional.of(name)
        : known.keySet().stream().filter(name.strip()::equalsIgnoreCase).findFirst();
  }

  private void readCells(Dataset matrix) {
    List<String> origins = ids(matrix, 0);
    List<String> destinations = ids(matrix, 1);
    Period period = Period.parse(matrix.getName()).orElse(Period.UNSTATED);
    double missing = attribute(matrix, "NA");
    Object values = values(matrix, Double.BYTES);
    if (matrix.getFillValue() instanceof Number fill
        && fill.doubleValue() > 0
        && fill.doubleValue() != missing) {
      notes.add(
          "assumed: no trips in chunks that were never written, though the fill value is " + fill,
          place(matrix));
    }
    for (int cell = 0; cell < Array.getLength(values); cell++) {
      if (!(Array.get(values, cell) instanceof Number value)) {
        throw new InputException(place(matrix) + ": holds no numbers");
      }
      if (value.doubleValue() == 0 || value.doubleValue() == missing) {
        continue;
      }
      String from = origins.get(cell / destinations.size());
      String to = destinations.get(cell % destinations.size());
      if (Double.isNaN(value.doubleValue())) {
        notes.add("assumed: no trips in cells that say 'NaN'", place(matrix));
      } else if (!(value instanceof Float && value.floatValue() == (float) missing)) {
        tally.add(
            period,
            from,
            to,
            decimal(value),
            () -> place(matrix) + ": from " + Names.quote(from) + " to " + Names.quote(to));
      }
    }
  }

  /** A float that was written as 0.1 gives 0.1, and not 0.10000000149. */
  private static double decimal(Number value) {
    return value instanceof Float ? Double.parseDouble(value.toString()) : value.doubleValue();
  }

  /** The ids along the rows (side 0) or the columns (side 1). */
  private List<String> ids(Dataset matrix, int side) {
    int count = matrix.getDimensions()[side];
    Map<String, List<String>> fitting = new LinkedHashMap<>();
    lookups.forEach(
        (name, lookup) -> {
          if (lookup.getDimensions()[0] == count && isFor(lookup, side)) {
            fitting.put(name, labels(lookup));
          }
        });
    // A lookup with repeats groups the zones, as into districts.
    List<String> names =
        fitting.entrySet().stream()
            .filter(e -> rank(e.getKey()) < 2 || Set.copyOf(e.getValue()).size() == count)
            .map(Map.Entry::getKey)
            .sorted(Comparator.comparingInt(this::rank))
            .toList();
    if (names.isEmpty()) {
      if (lookups.values().stream().anyMatch(l -> rank(l.getName()) < 2 && isFor(l, side))
          && matrix.getDimensions()[1 - side] == count) {
        throw new InputException(
            place(matrix) + ": has " + count + " zones, but the lookup of their ids has not");
      }
      notes.say(
          "assumed: the zones of %s are numbered from 1, as no lookup has their ids",
          place(matrix));
      return IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList();
    }
    String best = names.get(0);
    List<String> ids = fitting.getOrDefault(best, List.of());
    if (Set.copyOf(ids).size() < count) {
      throw new InputException(
          source.file() + ": the lookup " + Names.quote(best) + " has an id twice");
    }
    List<String> rivals = names.stream().filter(name -> !ids.equals(fitting.get(name))).toList();
    if (!rivals.isEmpty() && rank(rivals.get(0)) == rank(best)) {
      throw new InputException(
          "%s: several lookups may hold the zones' ids; name one, as in %s,%s (lookups: %s)"
              .formatted(source.file(), place(matrix), best, listed(names)));
    }
    if (!rivals.isEmpty() && rank(best) > 0) {
      notes.say(
          "assumed: the zones' ids are in the lookup %s (if not, name another, as in %s,%s)",
          Names.quote(best), place(matrix), rivals.get(0));
    }
    return ids;
  }

  /** The user's choice comes first, then names that speak of zones, then lookups of numbers. */
  private int rank(String lookup) {
    if (lookup.equals(lookupName)) {
      return 0;
    }
    String name = lookup.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    if (name.matches("(zone|taz)(s|ids?|no|nr|num|numbers?)?|no|id")) {
      return 1;
    }
    Dataset data = lookups.get(lookup);
    return data != null && data.getJavaType() == String.class ? 3 : 2;
  }

  /** A lookup is for both sides, unless its attribute "dim" or its name says which. */
  private static boolean isFor(Dataset lookup, int side) {
    double dim = attribute(lookup, "dim");
    String ofTheOther = side == 0 ? "col(umn)?|dest(ination)?" : "row|orig(in)?";
    return Double.isNaN(dim)
        ? !lookup.getName().matches("(?i)(" + ofTheOther + ")s?([_ ].*|ids?|index)?")
        : dim == side;
  }

  private List<String> labels(Dataset lookup) {
    Object values = values(lookup, LONGEST_ID_BYTES);
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < Array.getLength(values); i++) {
      Object label = Array.get(values, i);
      labels.add(
          label instanceof Number number && Double.isFinite(number.doubleValue())
              ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
              : String.valueOf(label).strip());
    }
    return labels;
  }

  /** All values as one array, row by row. The sizes are checked first, as they come packed. */
  private Object values(Dataset data, int mostBytesEach) {
    long block =
        data instanceof ChunkedDataset chunked
            ? IntStream.of(chunked.getChunkDimensions())
                .asLongStream()
                .reduce(1, Math::multiplyExact)
            : 0;
    int bytesEach = data.getDataType().getSize();
    if (bytesEach > mostBytesEach || block * bytesEach > (long) Double.BYTES * Sheet.MOST_CELLS) {
      throw new InputException(place(data) + ": has values or chunks too large for OMX");
    }
    if (!canUnpack(data)) {
      throw new InputException(
          place(data) + ": is compressed in a way that is not read; save it with zlib");
    }
    return data.isEmpty() ? new double[0] : data.getDataFlat();
  }

  private static boolean canUnpack(Dataset data) {
    try {
      return data.getFilters().stream().allMatch(filter -> FILTERS.contains(filter.getId()));
    } catch (HdfException e) {
      // The library refuses to list a filter that it lacks, such as Blosc.
      return false;
    }
  }

  /** An attribute's number, which some writers put into a list of one; NaN if there is none. */
  private static double attribute(Dataset data, String name) {
    for (Map.Entry<String, Attribute> attribute : data.getAttributes().entrySet()) {
      if (attribute.getKey().equalsIgnoreCase(name) && attribute.getValue().getSize() == 1) {
        Object value = attribute.getValue().getData();
        while (value != null && value.getClass().isArray()) {
          value = Array.get(value, 0);
        }
        return value instanceof Number number ? number.doubleValue() : Double.NaN;
      }
    }
    return Double.NaN;
  }

  private String place(Dataset data) {
    return source.file() + "#" + data.getName();
  }

  private static List<String> listed(List<String> names) {
    return names.stream().limit(20).map(Names::quote).toList();
  }
}
