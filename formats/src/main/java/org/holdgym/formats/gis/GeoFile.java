package org.holdgym.formats.gis;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.holdgym.InputException;
import org.holdgym.formats.FilePart;
import org.holdgym.formats.Texts;
import org.holdgym.io.Names;
import org.holdgym.io.TextFiles;

/**
 * One layer of a GIS file: GeoJSON, a Shapefile, zipped or not, or a GeoPackage.
 *
 * @param crs its coordinate system, for {@link ReferenceSystem}; empty if it states none
 * @param attribute what the user wrote after {@code #}, unless that names the layer; or empty
 */
public record GeoFile(String place, List<Feature> features, String crs, String attribute) {
  static final int MOST_FEATURES = 100_000;

  private static final String ZIP = "PK\3\4";
  private static final int MOST_NAMED = 20;

  private interface Reader<T> {
    T read(Layers layers) throws IOException;
  }

  /** Whether a file is of one of these kinds, by its content. */
  public static boolean is(Path file) {
    return isBinary(file) || GeoJson.is(file);
  }

  private static boolean isBinary(Path file) {
    String head = TextFiles.head(file, Sqlite.START.length());
    if (head.startsWith(ZIP)) {
      try (Bundle zip = new Bundle.Zipped(file)) {
        return !zip.names().isEmpty();
      } catch (IOException | IllegalArgumentException e) {
        return false;
      }
    }
    // An index starts as its Shapefile does.
    return head.equals(Sqlite.START)
        || (head.startsWith(Shapefile.START) && !file.toString().matches("(?is).*\\.(shx|sb[nx])"));
  }

  /**
   * Whether a file only goes with a GIS file beside it, as {@code zones.dbf} does. A wildcard names
   * such files too, and they are to be passed over.
   */
  public static boolean isCompanion(Path file) {
    String name = file.toString();
    return name.matches("(?is).*\\.(shp\\.xml|gpkg-(wal|shm)|csvt)")
        || (name.matches(
                "(?is).*\\.(dbf|shx|prj|cpg|cst|sb[nx]|fb[nx]|ai[nh]|qix|fix|qpj|qm[dl]|lyrx?|sld|idm|ind)")
            && Bundle.beside(file, "shp").isPresent())
        || (name.matches("(?is).*\\.prj") && Bundle.beside(file, "csv").isPresent());
  }

  /** The system of a table, from the .prj that GDAL writes beside it; empty if it has none. */
  public static String crsBeside(Path table) {
    return Bundle.beside(table, "prj")
        .filter(file -> Bundle.beside(table, "shp").isEmpty())
        .map(file -> Shapefile.text(TextFiles.bytes(file)))
        .filter(text -> !WktSystem.isLocal(text))
        .orElse("");
  }

  /** The names by which {@code file#layer} picks a layer; none if the file has only one. */
  public static List<String> layers(Path file) {
    List<String> names = isBinary(file) ? open(file, Layers::names) : List.of();
    return names.size() > 1 ? names : List.of();
  }

  /**
   * Reads the only layer, or the one that is named as {@code #layer} or {@code #layer#attribute}.
   */
  public static GeoFile read(FilePart source, Texts texts) {
    return isBinary(source.file())
        ? open(source.file(), layers -> read(layers, source, texts))
        : GeoJson.read(source, texts);
  }

  private static GeoFile read(Layers layers, FilePart source, Texts texts) throws IOException {
    List<String> names = layers.names();
    String[] parts = source.part().split("#", 2);
    Optional<String> named =
        names.contains(parts[0])
            ? Optional.of(parts[0])
            : names.stream().filter(parts[0]::equalsIgnoreCase).findFirst();
    if (names.isEmpty()) {
      throw new InputException(source.file() + ": has no layer of features");
    }
    if (named.isEmpty() && names.size() > 1) {
      throw new InputException(
          parts[0].isEmpty()
              ? "%1$s: has the layers %2$s; name one, as in %1$s#%3$s"
                  .formatted(
                      source.file(),
                      names.stream().limit(MOST_NAMED).map(Names::quote).toList(),
                      names.get(0))
              : source.file() + ": " + Names.unknown("layer", parts[0], names));
    }
    String name = named.orElse(names.get(0));
    String place = source.file() + (names.size() > 1 ? "#" + name : "");
    Layers.Content content = layers.read(name, place, texts);
    if (content.features().isEmpty()) {
      throw new InputException(place + ": has no features");
    }
    String attribute = named.isEmpty() ? source.part() : parts.length > 1 ? parts[1] : "";
    // taz.shp#TAZ means the attribute, since there is no layer to choose.
    if (names.size() == 1
        && content.features().get(0).attributes().keySet().stream()
            .anyMatch(source.part()::equalsIgnoreCase)) {
      attribute = source.part();
    }
    return new GeoFile(place, content.features(), content.crs(), attribute);
  }

  private static <T> T open(Path file, Reader<T> reader) {
    String head = TextFiles.head(file, Sqlite.START.length());
    try (Layers layers =
        head.equals(Sqlite.START)
            ? new GeoPackage(file)
            : new Shapefile(
                head.startsWith(ZIP) ? new Bundle.Zipped(file) : new Bundle.Loose(file))) {
      return reader.read(layers);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    } catch (InputException e) {
      throw e;
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new InputException(file + ": cannot be read (it is damaged or cut short)", e);
    }
  }

  /** The names of the attributes that any feature has, in the file's order. */
  public List<String> attributes() {
    return features.stream().flatMap(f -> f.attributes().keySet().stream()).distinct().toList();
  }
}
