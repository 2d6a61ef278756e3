package org.holdgym.formats.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.matrices.Period;
import org.holdgym.formats.matrices.Tally;
import org.holdgym.formats.sheets.Sheet;
import org.holdgym.io.Names;

/** Reads a matrix with a row for each pair of zones. */
final class LongMatrix {
  static final Headings COLUMNS =
      new Headings(
          "from origin orig o from_zone origin_zone orig_zone o_zone zone_from zone_o from_zone_id origin_zone_id o_zone_id from_id origin_id from_taz origin_taz o_taz source src i von quelle origine origen",
          "to destination dest d to_zone destination_zone dest_zone d_zone zone_to zone_d to_zone_id destination_zone_id d_zone_id to_id destination_id dest_id to_taz destination_taz d_taz target dst j nach ziel destino",
          "trips trip_count num_trips count number volume demand value vehicles cars fahrten viajes",
          "trips_per_h trips_per_hour trips_h rate veh_per_h veh_h vph vehsperhour vehicles_per_hour flow",
          "begin begin_s start start_s start_time begin_time from_time period_start depart departure departure_time",
          "end end_s end_time to_time period_end",
          "period time time_period interval time_interval time_slice time_of_day",
          "hour");

  /** A shorter period is a mistake: begin 7 and end 9 are seconds, but were meant as hours. */
  private static final int SHORTEST_S = 60;

  private final Table table;
  private final TripCells cells;
  private final Period ofSheet;
  private final Map<String, Optional<Period>> labels = new HashMap<>();

  /** The columns with trips, each with the period that its heading names. */
  private final Map<String, Period> columns = new LinkedHashMap<>();

  private String onlyPeriod = "";

  /** {@code part} is the column or the period to read, if the user has named one. */
  LongMatrix(Sheet sheet, Period ofSheet, String part, Notes notes) {
    this.ofSheet = ofSheet;
    Sheet.Line header = COLUMNS.header(sheet).orElseThrow();
    List<String> others =
        header.cells().stream().filter(c -> !c.isEmpty() && COLUMNS.column(c).isEmpty()).toList();
    List<String> known = COLUMNS.in(sheet);
    Optional<String> named =
        header.cells().stream()
            .filter(c -> !part.isEmpty() && c.equalsIgnoreCase(part))
            .findFirst();
    if (named.isPresent()) {
      columns.put(
          COLUMNS.column(named.get()).orElse(named.get()), Period.parse(part).orElse(ofSheet));
    } else if (!part.isEmpty() && !known.contains("period")) {
      throw new InputException(Names.unknown("column", part, header.cells())).in(sheet.place());
    } else {
      onlyPeriod = part;
      others.forEach(c -> Period.parse(c).ifPresent(period -> columns.put(c, period)));
    }
    if (columns.isEmpty()) {
      Stream.of("trips", "trips_per_h")
          .filter(known::contains)
          .limit(1)
          .forEach(c -> columns.put(c, ofSheet));
    }
    if (columns.isEmpty() && others.size() == 1) {
      columns.put(others.get(0), ofSheet);
      notes.add("assumed: the only other column holds the trips", Names.quote(others.get(0)));
    }
    List<Sheet.Line> lines = new ArrayList<>();
    for (Sheet.Line line : sheet.lines()) {
      if (!line.equals(header) && (Table.isTotal(line.cell(0)) || Table.isTotal(line.cell(1)))) {
        notes.addHarmless("left out: rows of totals", sheet.place(line));
      } else {
        lines.add(line);
      }
    }
    table = new Table(sheet.with(lines), COLUMNS, columns::containsKey, notes);
    cells = new TripCells(table.cells(), notes);
    if (columns.isEmpty()) {
      throw table.lacks(
          "the column 'trips', or columns for periods such as 07:00-08:00. In a CSV file, FILE#COLUMN names another");
    }
    if (table.has("end") && !table.has("begin")) {
      throw table.lacks("the column 'begin' beside 'end'");
    }
  }

  /**
   * Whether a sheet has columns for origins and destinations. A square matrix may have the words
   * "from" and "to" above its labels too, and does not count.
   */
  static boolean fits(Sheet sheet) {
    return COLUMNS.in(sheet).containsAll(List.of("from", "to"))
        && !SquareMatrix.hasZonesOnBothSides(sheet);
  }

  void readInto(Tally tally) {
    Set<String> names = new LinkedHashSet<>();
    for (Table.Row row : table.rows()) {
      String label = row.text("period");
      names.add(label);
      if (onlyPeriod.isEmpty() || onlyPeriod.equalsIgnoreCase(label)) {
        read(row, tally);
      }
    }
    if (!onlyPeriod.isEmpty() && names.stream().noneMatch(onlyPeriod::equalsIgnoreCase)) {
      throw new InputException(Names.unknown("period", onlyPeriod, names)).in(table.place());
    }
  }

  private void read(Table.Row row, Tally tally) {
    Optional<Period> own = period(row);
    columns.forEach(
        (column, ofColumn) -> {
          double trips = cells.trips(row.text(column), () -> row.place() + ": " + column);
          if (trips > 0 && (row.text("from").isEmpty() || row.text("to").isEmpty())) {
            throw row.mistake("has trips, but its origin or its destination is empty");
          }
          if (own.isPresent() && !ofColumn.equals(ofSheet)) {
            throw row.mistake(
                "has a period of its own, and so has the column " + Names.quote(column));
          }
          Period period = own.orElse(ofColumn);
          if (column.equals("trips_per_h")) {
            tally.countHourly(period);
          }
          tally.add(period, row.text("from"), row.text("to"), trips, row::place);
        });
  }

  private Optional<Period> period(Table.Row row) {
    if (table.has("begin", "end")) {
      Period period = new Period(row.time("begin"), row.time("end"));
      if (period.endS() < period.beginS() + SHORTEST_S) {
        throw row.mistake(
            "the end must lie a minute or more after the begin. Times are seconds or hh:mm; past midnight, write 24:30 and so on");
      }
      return Optional.of(period);
    }
    if (table.has("begin")) {
      return Optional.of(Period.from(row.time("begin")));
    }
    if (table.has("hour") && row.text("hour").matches("\\d{1,2}")) {
      double beginS = Period.HOUR_S * row.number("hour", 0, 47);
      return Optional.of(new Period(beginS, beginS + Period.HOUR_S));
    }
    return table.has("hour") || table.has("period")
        ? labelled(row, row.text(table.has("hour") ? "hour" : "period"))
        : Optional.empty();
  }

  /** A label such as "AM" gives no times, so it is accepted only if all rows have the same. */
  private Optional<Period> labelled(Table.Row row, String label) {
    Optional<Period> period = labels.get(label);
    if (period == null) {
      period =
          Cells.isTimestamp(label)
              ? Optional.of(Period.from(row.time(table.has("hour") ? "hour" : "period")))
              : Period.parse(label);
      labels.put(label, period);
      if (labels.size() == 2 || period.isEmpty()) {
        requireTimes(row);
      }
    }
    return period;
  }

  private void requireTimes(Table.Row row) {
    labels.forEach(
        (label, period) -> {
          if (period.isEmpty() && labels.size() > 1) {
            throw row.mistake(
                "the period %s is no time of day; write periods as 07:00-08:00, or in a CSV file pick one with FILE#%s"
                    .formatted(Names.quote(label), label));
          }
        });
  }
}
