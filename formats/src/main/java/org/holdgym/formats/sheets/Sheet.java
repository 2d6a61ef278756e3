package org.holdgym.formats.sheets;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.holdgym.InputException;
import org.holdgym.formats.FilePart;
import org.holdgym.formats.Texts;

/**
 * The cells of a CSV file or of one sheet of a workbook, as trimmed text and without empty rows.
 *
 * @param name the sheet's name; empty for a CSV file
 * @param commas whether commas part the cells, so that they are no decimal marks
 */
public record Sheet(Path file, String name, List<Line> lines, boolean commas) {
  /** A header lies within this many rows of the top. */
  public static final int MOST_TITLE_ROWS = 30;

  /** A square matrix of 5,000 zones with its labels and totals. */
  public static final int MOST_CELLS = 26_000_000;

  /** Stands in a cell whose formula no spreadsheet has worked out yet. */
  public static final String NO_VALUE = "=a formula that was saved without its value";

  /** A row, up to its last cell that is not empty. */
  public record Line(int number, List<String> cells) {
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  /**
   * The sheets of a file that have cells, told apart by content.
   *
   * @param known counts the headings among the cells of a row, which shows a file's delimiter
   * @param mostLines where to stop in each sheet
   */
  public static List<Sheet> read(
      FilePart source, Texts texts, ToIntFunction<List<String>> known, int mostLines) {
    List<Sheet> sheets =
        Workbook.isWorkbook(source.file())
            ? Workbook.read(source, mostLines)
            : List.of(Csv.read(source.file(), texts.read(source.file()), known, mostLines));
    List<Sheet> filled = sheets.stream().filter(sheet -> !sheet.lines.isEmpty()).toList();
    if (filled.isEmpty()) {
      throw new InputException(source.file() + ": is empty");
    }
    return filled;
  }

  public static InputException noValue(String place) {
    return new InputException(
        place
            + ": has a formula that was saved without its value; open the workbook in a spreadsheet, and save it again");
  }

  /** Refuses the first formula with no value, as the likely reason why a sheet makes no sense. */
  public void requireValues() {
    for (Line line : lines) {
      if (line.cells.contains(NO_VALUE)) {
        throw noValue(place(line));
      }
    }
  }

  public Sheet with(List<Line> others) {
    return new Sheet(file, name, others, commas);
  }

  public String place() {
    return name.isEmpty() ? file.toString() : file + "#" + name;
  }

  public String place(Line line) {
    return place() + (name.isEmpty() ? ": line " : ": row ") + line.number;
  }
}
