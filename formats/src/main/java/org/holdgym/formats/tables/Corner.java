package org.holdgym.formats.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.formats.sheets.Sheet;
import org.holdgym.formats.zones.ZoneIds;

/**
 * Where the row and the column with the labels of a square matrix meet.
 *
 * @param body the rows below the header
 * @param missing whether the header lacks a cell for the corner, and so lies one to the left
 */
record Corner(Sheet.Line header, List<Sheet.Line> body, int column, boolean missing) {
  private static final int LAST_LABEL_COLUMN = 8;
  private static final Pattern NAME = Pattern.compile("(?i)names?|nom|nome|nombre|nazwa");

  String label(int ofColumn) {
    return header.cell(missing ? ofColumn - 1 : ofColumn);
  }

  /** The first row whose labels, or most of them, come again down one of the first columns. */
  static Optional<Corner> byLabels(Sheet sheet) {
    List<Sheet.Line> lines = sheet.lines();
    for (int row = 0; row < Math.min(lines.size(), Sheet.MOST_TITLE_ROWS); row++) {
      Sheet.Line header = lines.get(row);
      List<Sheet.Line> body = lines.subList(row + 1, lines.size());
      for (int column = 0; column < Math.min(header.cells().size(), LAST_LABEL_COLUMN); column++) {
        int at = column;
        List<String> down = ids(body.stream().limit(Sheet.MOST_TITLE_ROWS).map(l -> l.cell(at)));
        List<String> across = ids(header.cells().stream().skip(column + 1L));
        String own = ZoneIds.plain(header.cell(column));
        boolean missing = column == 0 && down.contains(own) && !across.contains(own);
        Set<String> both = across.stream().filter(down::contains).collect(Collectors.toSet());
        int shared = both.size() + (missing ? 1 : 0);
        // Of a row of names and a row of ids below it, the ids are the labels.
        boolean idsFollow =
            !body.isEmpty()
                && body.get(0).cell(column).isEmpty()
                && hasNumbers(body.subList(0, 1), column)
                && !isMargin(body.get(0), header);
        if (shared >= 2
            && !idsFollow
            && 2 * shared > Math.min(down.size(), across.size())
            && Set.copyOf(down).size() == down.size()
            && hasNumbers(body, column)) {
          return Optional.of(new Corner(header, body, column, missing));
        }
      }
      if (body.isEmpty() || endsTheTitle(header, body.get(0))) {
        break;
      }
    }
    return Optional.empty();
  }

  static boolean isName(String cell) {
    return NAME.matcher(cell).matches();
  }

  /** VISUM puts the zones' names and totals below their ids, and says so where no id is above. */
  private static boolean isMargin(Sheet.Line line, Sheet.Line header) {
    return IntStream.range(0, LAST_LABEL_COLUMN)
            .filter(column -> header.cell(column).isEmpty())
            .mapToObj(line::cell)
            .anyMatch(cell -> isName(cell) || Table.isTotal(cell))
        && filled(header).stream().skip(1).allMatch(Cells::isNumber);
  }

  /** No labels follow a row of numbers, or the header of a table with named columns. */
  private static boolean endsTheTitle(Sheet.Line line, Sheet.Line next) {
    List<String> cells = filled(line);
    boolean axes =
        cells.size() == 2
            && cells.stream()
                .allMatch(
                    cell ->
                        LongMatrix.COLUMNS
                            .column(cell)
                            .filter(c -> c.matches("from|to"))
                            .isPresent());
    return (cells.size() > 2 && cells.stream().anyMatch(Cells::isNumber))
        || (!axes
            && cells.size() >= filled(next).size()
            && cells.size() > 1
            && Kind.known(cells) > 0)
        || Kind.known(cells) > 2;
  }

  private static List<String> filled(Sheet.Line line) {
    return line.cells().stream().filter(cell -> !cell.isEmpty()).toList();
  }

  private static List<String> ids(Stream<String> cells) {
    return cells
        .filter(cell -> !cell.isEmpty() && !Table.isTotal(cell))
        .map(ZoneIds::plain)
        .toList();
  }

  /** Where origins and destinations are different zones: the first row that is about full width. */
  static Optional<Corner> byShape(Sheet sheet) {
    List<Sheet.Line> top = sheet.lines().stream().limit(Kind.TOP_ROWS).toList();
    int width = top.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    int row =
        IntStream.range(0, top.size())
            .filter(r -> top.get(r).cells().size() >= Math.max(2, width - 1))
            .findFirst()
            .orElse(top.size());
    if (row + 1 >= top.size()) {
      return Optional.empty();
    }
    Sheet.Line header = top.get(row);
    List<Sheet.Line> body = sheet.lines().subList(row + 1, sheet.lines().size());
    int column = (int) body.get(0).cells().stream().takeWhile(String::isEmpty).count();
    return hasNumbers(body, column) && !Cells.isNumber(header.cell(column))
        ? Optional.of(new Corner(header, body, column, false))
        : Optional.empty();
  }

  private static boolean hasNumbers(List<Sheet.Line> body, int column) {
    return body.stream()
        .flatMap(line -> line.cells().stream().skip(column + 1L))
        .anyMatch(cell -> Cells.isNumber(cell) || cell.equals(Sheet.NO_VALUE));
  }
}
