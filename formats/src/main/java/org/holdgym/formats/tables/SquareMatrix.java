package org.holdgym.formats.tables;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.matrices.Period;
import org.holdgym.formats.matrices.Tally;
import org.holdgym.formats.sheets.Sheet;
import org.holdgym.io.Names;

/** Reads a matrix with a row for each origin and a column for each destination. */
final class SquareMatrix {
  private static final Pattern ROWS_ARE_DESTINATIONS =
      Pattern.compile("(?i)(to|d|dest\\p{L}*+)\\h*+[\\\\/|]\\h*+(from|o|orig\\p{L}*+)");

  /** A total may be off by this share, and by the rounding of its cells. */
  private static final double TOLERANCE = 0.001;

  private final Sheet sheet;
  private final Notes notes;
  private final Tally tally;
  private final Corner corner;
  private final TripCells cells;

  /** The label of each column; empty for one that holds no trips. */
  private final String[] labels;

  private final double[] columnSums;

  /** The rows between the labels and the first zone, where VISUM has the names and the totals. */
  private final List<Sheet.Line> margin;

  private final BitSet columnsOfNames = new BitSet();
  private final BitSet columnsOfTotals = new BitSet();

  private SquareMatrix(Sheet sheet, Corner corner, Tally tally, Notes notes) {
    this.sheet = sheet;
    this.corner = corner;
    this.tally = tally;
    this.notes = notes;
    Cells numbers =
        new Cells(
            corner.body().stream()
                .flatMap(line -> line.cells().stream().skip(corner.column() + 1L)),
            sheet.commas());
    cells = new TripCells(numbers, notes);
    margin = corner.body().stream().takeWhile(line -> !isZone(line.cell(corner.column()))).toList();
    int width = corner.body().stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    labels = new String[width];
    columnSums = new double[width];
    Set<String> seen = new HashSet<>();
    for (int column = 0; column < width; column++) {
      String label = column > corner.column() ? corner.label(column) : "";
      labels[column] = isNames(column) ? "" : label;
      if (label.equals(Sheet.NO_VALUE)) {
        throw Sheet.noValue(sheet.place(corner.header()));
      }
      columnsOfNames.set(column, label.isEmpty() && marginHas(column, Corner::isName));
      columnsOfTotals.set(column, !labels[column].isEmpty() || marginHas(column, Table::isTotal));
      if (isZone(labels[column]) && !seen.add(label)) {
        throw new InputException(
            "%s: two columns are for zone %s. A square matrix needs the zones' ids in its first row and column"
                .formatted(sheet.place(corner.header()), Names.quote(label)));
      }
    }
  }

  private boolean marginHas(int column, Predicate<String> word) {
    return margin.stream().limit(Sheet.MOST_TITLE_ROWS).anyMatch(l -> word.test(l.cell(column)));
  }

  static boolean hasZonesOnBothSides(Sheet sheet) {
    return Corner.byLabels(sheet).isPresent();
  }

  static boolean hasNumbersBelowLabels(Sheet sheet) {
    return Corner.byShape(sheet).isPresent();
  }

  static void read(Sheet sheet, Period period, Tally tally, Notes notes) {
    Optional<Corner> corner = Corner.byLabels(sheet);
    if (corner.isEmpty()) {
      sheet.requireValues();
      corner = Corner.byShape(sheet);
    }
    if (corner.isEmpty()) {
      throw new InputException(
          sheet.place()
              + ": no header row was found. A matrix needs the columns 'origin', 'destination' and 'trips', or the zones' ids in its first row and column");
    }
    new SquareMatrix(sheet, corner.get(), tally, notes).readRows(period);
  }

  private static boolean isZone(String label) {
    return !label.isEmpty() && !Table.isTotal(label);
  }

  /** The zones' names may stand beside their ids. */
  private boolean isNames(int column) {
    return column == corner.column() + 1
        && corner.body().stream().noneMatch(line -> Cells.isNumber(line.cell(column)))
        && corner.body().stream()
            .noneMatch(
                line ->
                    corner.label(column).equals(line.cell(corner.column()))
                        && isZone(corner.label(column)))
        && corner.body().stream().anyMatch(line -> !TripCells.isBlank(line.cell(column)));
  }

  private void readRows(Period period) {
    boolean turned = ROWS_ARE_DESTINATIONS.matcher(corner.label(corner.column())).matches();
    if (turned) {
      notes.add("assumed: the rows are destinations, as the corner says", sheet.place());
    }
    Set<String> seen = new HashSet<>();
    for (Sheet.Line line : corner.body().subList(margin.size(), corner.body().size())) {
      String zone = line.cell(corner.column());
      if (zone.equals(Sheet.NO_VALUE)) {
        throw Sheet.noValue(sheet.place(line));
      } else if (!isZone(zone)) {
        checkTotals(line);
      } else if (!seen.add(zone)) {
        throw new InputException(
            "%s: is a second row for zone %s; keep each matrix in a file or a sheet of its own"
                .formatted(sheet.place(line), Names.quote(zone)));
      } else {
        readRow(line, zone, turned, period);
      }
    }
    margin.stream()
        .filter(line -> line.cells().stream().noneMatch(Corner::isName))
        .forEach(this::checkTotals);
  }

  private void readRow(Sheet.Line line, String zone, boolean turned, Period period) {
    double sum = 0;
    for (int column = corner.column() + 1; column < line.cells().size(); column++) {
      String other = labels[column];
      if (isZone(other)) {
        double trips = cells.trips(line.cell(column), place(line, column));
        tally.add(
            period, turned ? other : zone, turned ? zone : other, trips, () -> sheet.place(line));
        sum += trips;
        columnSums[column] += trips;
      }
    }
    for (int column = corner.column() + 1; column < line.cells().size(); column++) {
      if (!isZone(labels[column]) && !columnsOfNames.get(column)) {
        checkTotal(line, column, sum, columnsOfTotals.get(column));
      }
    }
  }

  private void checkTotals(Sheet.Line line) {
    boolean labelled = line.cells().stream().anyMatch(Table::isTotal);
    for (int column = corner.column() + 1; column < line.cells().size(); column++) {
      if (isZone(labels[column])) {
        checkTotal(line, column, columnSums[column], labelled);
      }
    }
  }

  /** A number with no label is let pass only as a total that is right. */
  private void checkTotal(Sheet.Line line, int column, double sum, boolean labelled) {
    String cell = line.cell(column);
    if (!Cells.isNumber(cell)) {
      return;
    }
    double slack = TOLERANCE * sum + (labelled ? Math.sqrt(labels.length) : 0);
    // Whether 1,234 is a fraction or thousands need not be known to accept it.
    boolean right = Cells.readings(cell).anyMatch(total -> Math.abs(total - sum) <= slack);
    if (!right && !labelled) {
      throw new InputException(
          "%s: %s has no zone in its row or column, and is no total; is there a decimal comma without quotes?"
              .formatted(place(line, column).get(), Names.quote(cell)));
    }
    if (!right) {
      notes.add(
          "ignored: totals that differ from the sum of their cells",
          String.format(Locale.ROOT, "%s has %s, not %.1f", place(line, column).get(), cell, sum));
    }
  }

  private Supplier<String> place(Sheet.Line line, int column) {
    return () ->
        sheet.place(line)
            + ": column "
            + (labels[column].isEmpty() ? column + 1 : Names.quote(labels[column]));
  }
}
