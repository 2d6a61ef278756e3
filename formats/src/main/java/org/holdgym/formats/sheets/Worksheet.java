package org.holdgym.formats.sheets;

import static org.holdgym.formats.sheets.Archive.attribute;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Puts the cells of one sheet, which come with gaps, into rows. */
final class Worksheet {
  private static final int MOST_COLUMNS = 16_384;
  private static final Pattern DOWN_A_COLUMN = Pattern.compile("([AB])(\\d{1,7}):\\1(\\d{1,7})");

  private final CellValues values;
  private final Lines lines;
  private final int mostLines;
  private final List<String> row = new ArrayList<>();
  private final List<Matcher> merged = new ArrayList<>();
  private int number;
  private int column;

  Worksheet(CellValues values, Lines lines, int mostLines) {
    this.values = values;
    this.lines = lines;
    this.mostLines = mostLines;
  }

  boolean start(XMLStreamReader in) throws XMLStreamException {
    switch (in.getLocalName()) {
      case "row" -> {
        endRow();
        number = CellValues.index(attribute(in, "r"), number + 1);
        column = -1;
      }
      case "c" -> readCell(in);
      case "mergeCell" -> {
        Matcher range = DOWN_A_COLUMN.matcher(attribute(in, "ref"));
        if (range.matches()) {
          merged.add(range);
        }
      }
      default -> {}
    }
    return lines.count() < mostLines;
  }

  private void readCell(XMLStreamReader in) throws XMLStreamException {
    String reference = attribute(in, "r");
    int letters = 0;
    for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
      letters = 26 * letters + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    column = letters == 0 ? column + 1 : letters - 1;
    if (column >= MOST_COLUMNS) {
      throw new XMLStreamException("a cell lies beyond the last column");
    }
    String text = values.read(in);
    if (!text.isEmpty()) {
      put(row, column, text);
    }
  }

  private static void put(List<String> cells, int column, String text) {
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, text);
  }

  private void endRow() {
    if (!row.isEmpty()) {
      lines.add(number, row);
      row.clear();
    }
  }

  List<Sheet.Line> finish() {
    endRow();
    List<Sheet.Line> all = lines.take();
    merged.forEach(range -> fillDown(all, range));
    return all;
  }

  /** A label that is merged down one of the first two columns counts for each of its rows. */
  private static void fillDown(List<Sheet.Line> all, Matcher range) {
    int column = range.group(1).equals("A") ? 0 : 1;
    int top =
        Collections.binarySearch(
            all,
            new Sheet.Line(Integer.parseInt(range.group(2)), List.of()),
            Comparator.comparingInt(Sheet.Line::number));
    if (top < 0 || all.get(top).cell(column).isEmpty()) {
      return;
    }
    int last = Integer.parseInt(range.group(3));
    for (int i = top + 1;
        i < all.size() && all.get(i).number() <= last && all.get(i).cell(column).isEmpty();
        i++) {
      List<String> cells = new ArrayList<>(all.get(i).cells());
      put(cells, column, all.get(top).cell(column));
      all.set(i, new Sheet.Line(all.get(i).number(), cells));
    }
  }
}
