package org.holdgym.formats.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.sheets.Sheet;
import org.holdgym.io.Names;

/**
 * A sheet as people save it: a title above the header, empty rows, and column names in any case. It
 * refuses what it would have to guess.
 */
public final class Table {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)(grand |sub|row |col |column )?(totals?|sum):?|(summe|gesamt(ergebnis)?|totale|somme|σ|∑):?");

  /** Every table that holdgym writes ends in these three columns; others have no heading. */
  static final Pattern OWN_STAMP = Pattern.compile("|scenario|release|format_version");

  static final String TOO_MANY_CELLS =
      "has more cells than the header; is there a decimal comma, or a comma in a name, without quotes?";

  /** The columns that are understood, each under the names that it goes by, its own first. */
  static final Headings COLUMNS =
      new Headings(
          "id name lot lot_id lot_name car_park trip trip_id vehicle",
          "link edge street road link_id edge_id",
          "capacity places spaces spots",
          "occupancy occupancy_rate",
          "entrance_links",
          "x x_m",
          "y y_m",
          "lon longitude lng long",
          "lat latitude",
          "from origin from_link from_edge origin_link",
          "to destination to_link to_edge destination_link",
          "from_x origin_x",
          "from_y origin_y",
          "to_x destination_x",
          "to_y destination_y",
          "from_lon origin_lon",
          "from_lat origin_lat",
          "to_lon destination_lon",
          "to_lat destination_lat",
          "depart depart_s departure departure_s departure_time depart_time time time_s",
          "begin begin_s start start_s start_time begin_time",
          "end end_s end_time",
          "trips_per_h trips_per_hour trips_h rate veh_per_h veh_h vph vehsperhour vehicles_per_hour flow",
          "trips count number");

  private static final Set<String> NAMES =
      Set.of("id", "link", "from", "to", "occupancy", "entrance_links");

  private final Sheet sheet;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Map<Integer, String> columnsByIndex = new HashMap<>();
  private final List<String> ignored = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final Cells cells;

  /** A row below the header. */
  public final class Row {
    private final Sheet.Line line;

    private Row(Sheet.Line line) {
      this.line = line;
    }

    /** The cell of a column; empty if there is none. */
    public String text(String column) {
      return line.cell(columns.getOrDefault(column, -1));
    }

    /** Visits the columns that have a text in this row. */
    void forEachCell(BiConsumer<String, String> visitor) {
      for (int i = 0; i < line.cells().size(); i++) {
        String column = columnsByIndex.get(i);
        if (column != null && !line.cell(i).isEmpty()) {
          visitor.accept(column, line.cell(i));
        }
      }
    }

    public double number(String column, double min, double max) {
      return read(column, cells::number, min, max);
    }

    double time(String column) {
      return read(column, cells::time, 0, 1e9);
    }

    Table table() {
      return Table.this;
    }

    public String place() {
      return sheet.place(line);
    }

    public InputException mistake(String message) {
      return new InputException(place() + ": " + message);
    }

    private double read(String column, ToDoubleFunction<String> parser, double min, double max) {
      double value;
      try {
        value = parser.applyAsDouble(text(column));
      } catch (InputException e) {
        throw e.in(place() + ": " + column);
      }
      if (value < min || value > max) {
        throw mistake(column + ": " + Names.outOfRange(text(column), min, max));
      }
      return value;
    }
  }

  /** A table of demand between links. */
  Table(Sheet sheet, Notes notes) {
    this(sheet, COLUMNS, heading -> false, notes);
  }

  /** {@code isOwn} picks further columns, which go by their headings. */
  public Table(Sheet sheet, Headings headings, Predicate<String> isOwn, Notes notes) {
    this.sheet = sheet;
    Sheet.Line header = headings.header(sheet).orElseThrow(() -> noHeader(sheet));
    readHeader(new Row(header), headings, isOwn);
    for (Sheet.Line line : sheet.lines()) {
      if (line.number() > header.number() && !line.cells().equals(header.cells())) {
        Row row = new Row(line);
        if (line.cells().size() > header.cells().size()) {
          throw row.mistake(TOO_MANY_CELLS);
        }
        if (isTotal(line.cell(0))) {
          throw row.mistake("looks like a row of totals; remove it");
        }
        rows.add(row);
      }
    }
    if (rows.isEmpty()) {
      throw new InputException(place() + ": has a header, but no rows");
    }
    ignored.forEach(
        name -> notes.add("ignored: columns of " + sheet.file().getFileName(), Names.quote(name)));
    Stream.Builder<String> numbers = Stream.builder();
    rows.forEach(
        row ->
            row.forEachCell(
                (column, text) -> {
                  if (!NAMES.contains(column)) {
                    numbers.add(text);
                  }
                }));
    cells = new Cells(numbers.build(), sheet.commas());
  }

  static InputException noHeader(Sheet sheet) {
    return new InputException(
        sheet.place()
            + ": no header row was found. Lots need 'link' (or 'x' and 'y') and 'capacity'; demand needs 'from', 'to' and 'depart' (or 'begin', 'end' and 'trips_per_h'); a matrix needs 'origin', 'destination' and 'trips', or the zones' ids in its first row and column. Name other headings as in --set source.columns=from=HEADING,to=HEADING");
  }

  static boolean isTotal(String label) {
    return TOTAL.matcher(label).matches();
  }

  private void readHeader(Row header, Headings headings, Predicate<String> isOwn) {
    for (int i = 0; i < header.line.cells().size(); i++) {
      String name = header.line.cell(i);
      Optional<String> column = headings.column(name).or(() -> Optional.of(name).filter(isOwn));
      if (column.isPresent() && columns.putIfAbsent(column.get(), i) == null) {
        columnsByIndex.put(i, column.get());
      } else if (column.isPresent() && !column.get().equals("id")) {
        throw header.mistake(
            "two columns mean '"
                + column.get()
                + "'; remove "
                + Names.quote(name)
                + " or the other");
      }
      if (column.isEmpty() && !OWN_STAMP.matcher(name).matches()) {
        ignored.add(name);
      }
    }
  }

  String place() {
    return sheet.place();
  }

  Cells cells() {
    return cells;
  }

  public boolean has(String... wanted) {
    return columns.keySet().containsAll(List.of(wanted));
  }

  public List<Row> rows() {
    return rows;
  }

  /** The error for a table that lacks some columns. */
  InputException lacks(String what) {
    return new InputException(
        place()
            + ": needs "
            + what
            + ". Understood: "
            + columns.keySet()
            + (ignored.isEmpty()
                ? ""
                : "; not understood: " + ignored.stream().limit(20).map(Names::quote).toList()));
  }
}
