package org.holdgym.formats.tables;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.LotList;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Texts;
import org.holdgym.formats.lots.LotHeadings;
import org.holdgym.formats.lots.LotRows;
import org.holdgym.formats.lots.LotRows.Row;
import org.holdgym.io.Names;
import org.holdgym.network.Network;
import org.holdgym.parking.Occupancy;
import org.jspecify.annotations.Nullable;

/**
 * Reads a list of lots. A lot is reached from both directions of its street, unless it lists its
 * entrances. A row with no capacity or no place on the map is left out, with a note.
 */
final class LotTable {
  static final int MOST_ROWS = 1_000_000;

  /** So many lots that are left out get a note each; the rest are counted. */
  private static final int MOST_NAMED = 10;

  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private final LotRows table;
  private final LotHeadings headings;
  private final Network network;
  private final Notes notes;
  private final boolean usualCapacity;
  private final int capacity;
  private final int name;
  private final int entrances;
  private final int occupancy;
  private final Cells numbers;
  private final boolean wholeCapacities;
  private final LotStreets streets;
  private int leftOut;

  /** {@code usualCapacity} says whether the scenario has one for the lots that state none. */
  LotTable(LotRows table, Network network, Locator locator, Texts texts, boolean usualCapacity) {
    this.table = table;
    this.network = network;
    this.usualCapacity = usualCapacity;
    notes = texts.notes();
    headings = new LotHeadings(table.headings());
    checkRows();
    if ((headings.capacities().isEmpty() && !usualCapacity)
        || (headings.links().isEmpty() && !table.hasCoordinates())) {
      throw new InputException(
          "%s: was taken for lots, which need 'capacity', and 'link', or 'x' and 'y', or 'lon' and 'lat', or a 'geometry'; not understood: %s. Name the columns as in --set source.columns=capacity=HEADING,x=HEADING,y=HEADING"
              .formatted(table.place(), notUnderstood().limit(40).toList()));
    }
    capacity = capacityColumn();
    name = headings.name();
    entrances = headings.entrances();
    occupancy = countsCars(headings.occupancy()) ? -1 : headings.occupancy();
    numbers = new Cells(column(capacity), table.commas());
    wholeCapacities = column(capacity).anyMatch(cell -> cell.matches("\\d+"));
    streets = new LotStreets(table, headings, locator, texts.columns());
    Set<Integer> used = new HashSet<>(streets.columns());
    used.addAll(List.of(capacity, name, entrances, occupancy));
    unused(used)
        .forEach(
            heading -> notes.add("ignored: columns of " + table.file().getFileName(), heading));
  }

  private void checkRows() {
    if (table.rows().isEmpty()) {
      throw new InputException(table.place() + ": has a header, but no rows");
    }
    if (table.rows().size() > MOST_ROWS) {
      throw new InputException(table.place() + ": is beyond the limit of " + MOST_ROWS + " lots");
    }
    for (Row row : table.rows()) {
      if (row.cells().size() > table.headings().size()) {
        throw new InputException(row.place() + ": " + Table.TOO_MANY_CELLS);
      }
    }
  }

  private Stream<String> column(int column) {
    return table.rows().stream().map(row -> row.cell(column));
  }

  private Stream<String> unused(Set<Integer> used) {
    return IntStream.range(0, table.headings().size())
        .filter(column -> !used.contains(column))
        .mapToObj(table.headings()::get)
        .filter(heading -> !Table.OWN_STAMP.matcher(heading).matches())
        .map(Names::quote);
  }

  private Stream<String> notUnderstood() {
    Set<Integer> known = new HashSet<>(headings.links());
    known.add(headings.name());
    headings.capacities().forEach(known::addAll);
    headings.axes().forEach(axes -> known.addAll(List.of(axes.x(), axes.y())));
    return unused(known);
  }

  /** The surest column that has numbers. Two that are as sure must agree. */
  private int capacityColumn() {
    List<List<Integer>> groups = headings.capacities();
    for (List<Integer> group : groups) {
      List<Integer> filled =
          group.stream()
              .filter(c -> column(c).anyMatch(cell -> Cells.isNumber(cell) || isUnlimited(cell)))
              .toList();
      if (filled.isEmpty()) {
        continue;
      }
      int first = filled.get(0);
      String heading = Names.quote(table.headings().get(first));
      for (int other : filled) {
        if (table.rows().stream().anyMatch(row -> !row.cell(first).equals(row.cell(other)))) {
          throw new InputException(
              "%s: both %s and %s may be the capacity; name one with --set source.columns=capacity=HEADING"
                  .formatted(table.place(), heading, Names.quote(table.headings().get(other))));
        }
      }
      if ((groups.size() > 1 || !headings.hasCapacity())
          && !heading.equalsIgnoreCase("'capacity'")) {
        notes.say(
            "assumed: the lots' capacity is the column %s (source.columns names another)", heading);
      }
      return first;
    }
    return groups.isEmpty() ? -1 : groups.get(0).get(0);
  }

  /** A live feed's "occupancy" is the number of cars at one moment, and no share. */
  private boolean countsCars(int column) {
    return table.hasCoordinates()
        && column(column).filter(cell -> cell.matches("[2-9]|[1-9]\\d+")).count() > 1;
  }

  LotList read() {
    Map<Integer, List<String>> linksOfStreet = new HashMap<>();
    for (int[] links : network.streets()) {
      List<String> ids = IntStream.of(links).mapToObj(network::linkId).toList();
      IntStream.of(links).forEach(link -> linksOfStreet.put(link, ids));
    }
    LotList lots = new LotList(notes);
    Map<String, List<String>> taken = new HashMap<>();
    boolean anyPlaces = column(capacity).anyMatch(cell -> cell.matches("[1-9].*"));
    InputException firstFault = null;
    for (Row row : table.rows()) {
      int link;
      Integer places;
      try {
        link = streets.link(row, leftOut < MOST_NAMED);
        places = capacity(row, anyPlaces && row.cell(entrances).isEmpty());
      } catch (InputException e) {
        firstFault = firstFault == null ? e : firstFault;
        leaveOut(row, e);
        continue;
      }
      if (Table.isTotal(row.cell(0))) {
        throw new InputException(row.place() + ": looks like a row of totals; remove it");
      }
      List<String> links =
          row.cell(entrances).isEmpty() ? requireNonNull(linksOfStreet.get(link)) : entrances(row);
      for (String id : links) {
        List<String> other = taken.putIfAbsent(id, links);
        if (other != null && !other.equals(links)) {
          throw new InputException(
              "%s: link %s is an entrance of another lot; give both the same entrances, to make them one"
                  .formatted(row.place(), Names.quote(id)));
        }
      }
      String id = row.cell(name).isEmpty() ? network.linkId(link) : Cells.name(row.cell(name));
      lots.add(id, links, places, occupancy(row));
    }
    if (lots.isEmpty()) {
      throw requireNonNull(firstFault);
    }
    return lots;
  }

  private void leaveOut(Row row, InputException why) {
    String lot = row.cell(name).isEmpty() ? "a lot" : "the lot " + Names.quote(row.cell(name));
    if (leftOut++ < MOST_NAMED) {
      notes.say("left out: %s (%s)", lot, String.valueOf(why.getMessage()));
    } else {
      notes.add("left out: further lots off the map or with no capacity", row.place());
    }
  }

  private static boolean isUnlimited(String cell) {
    return cell.equalsIgnoreCase("unlimited");
  }

  /** Portals write 0 for a capacity that they do not know. */
  private @Nullable Integer capacity(Row row, boolean zeroIsUnknown) {
    String text = row.cell(capacity);
    if (isUnlimited(text) || (text.isEmpty() && usualCapacity)) {
      return null;
    }
    boolean thousands = THOUSANDS.matcher(text).matches();
    try {
      // Beside 80 and 350, 1.200 and 1,200 are thousands.
      double places =
          numbers.number(thousands && wholeCapacities ? text.replaceAll("[.,]", "") : text);
      if (places < 0 || places > 1e6) {
        throw new InputException(Names.outOfRange(text, 0, 1e6));
      }
      if (places != Math.rint(places)) {
        throw new InputException(
            "expected a whole number with no separator, found " + Names.quote(text));
      }
      if (places == 0 && zeroIsUnknown) {
        throw new InputException("is 0");
      }
      return (int) places;
    } catch (InputException e) {
      throw e.in(row.place() + ": capacity");
    }
  }

  private @Nullable String occupancy(Row row) {
    String text = row.cell(occupancy);
    return text.isEmpty() ? null : Occupancy.parse(text, row.place() + ": occupancy").toString();
  }

  /** A link's id may hold any character, so they are listed as in JSON. */
  private List<String> entrances(Row row) {
    String text = row.cell(entrances);
    String expected =
        row.place()
            + ": entrance_links: expected a list of different links, as in [\"a\", \"b\"], found "
            + Names.quote(text);
    List<String> links = new ArrayList<>();
    try {
      JsonParser.parseString(text).getAsJsonArray().forEach(id -> links.add(id.getAsString()));
    } catch (JsonParseException | IllegalStateException | UnsupportedOperationException e) {
      throw new InputException(expected, e);
    }
    if (links.isEmpty() || new HashSet<>(links).size() < links.size()) {
      throw new InputException(expected);
    }
    links.forEach(id -> network.link(id, row.place()));
    return List.copyOf(links);
  }
}
