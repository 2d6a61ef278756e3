package org.holdgym.formats.tables;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.FilePart;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Texts;
import org.holdgym.formats.sheets.Sheet;
import org.holdgym.io.Names;

/** What a sheet holds, as its top rows show. */
enum Kind {
  LOTS,
  ZONES,
  DEMAND,
  OTHER;

  /** Enough rows to find a header, and the labels below it. */
  static final int TOP_ROWS = 2 * Sheet.MOST_TITLE_ROWS;

  private static final List<Headings> ALL_COLUMNS =
      List.of(
          Table.COLUMNS, LongMatrix.COLUMNS, ZoneTable.COLUMNS, new Headings("zone zone_id taz"));

  static Kind of(Sheet sheet) {
    List<String> columns = Table.COLUMNS.in(sheet);
    if (Stream.of("from", "from_x", "from_lon").anyMatch(columns::contains)
        || LongMatrix.fits(sheet)
        || SquareMatrix.hasZonesOnBothSides(sheet)) {
      return DEMAND;
    }
    boolean capacity =
        columns.contains("capacity")
            || Table.COLUMNS.header(sheet).stream()
                .flatMap(line -> line.cells().stream())
                .anyMatch(cell -> Headings.bare(cell).matches("cap.*|lot.*|carpark"));
    if (capacity && Stream.of("link", "x", "lon").anyMatch(columns::contains)) {
      return LOTS;
    }
    if (!capacity && ZoneTable.fits(sheet)) {
      return ZONES;
    }
    if (capacity || columns.contains("link")) {
      return LOTS;
    }
    return SquareMatrix.hasNumbersBelowLabels(sheet) && sheet.name().isEmpty() ? DEMAND : OTHER;
  }

  static List<Sheet> sheets(FilePart source, Texts texts, int mostLines) {
    return Sheet.read(source, texts, Kind::known, mostLines);
  }

  /**
   * How many headings of a row are known; a header needs two. A column of links counts twice, so
   * that "district,links" is a header.
   */
  static int known(List<String> cells) {
    int count = 0;
    for (String cell : cells) {
      if (cells.size() > 1 && ZoneTable.COLUMNS.column(cell).equals(Optional.of("link"))) {
        count += 2;
      } else if (ALL_COLUMNS.stream().anyMatch(columns -> columns.column(cell).isPresent())) {
        count++;
      }
    }
    return count;
  }

  /** The sheets of this kind; a file's only sheet is taken to be of it. */
  List<Sheet> among(List<Sheet> sheets, Notes notes) {
    if (sheets.size() == 1) {
      return sheets;
    }
    List<Sheet> own = sheets.stream().filter(sheet -> of(sheet) == this).toList();
    if (own.isEmpty()) {
      throw choose(sheets, "no sheet is known to hold");
    }
    sheets.stream()
        .filter(sheet -> of(sheet) == OTHER)
        .forEach(sheet -> notes.add("ignored: sheets, in the search for " + word(), sheet.place()));
    return own;
  }

  /** The one sheet of this kind in a file. */
  Sheet in(FilePart source, Texts texts) {
    return only(among(sheets(source, texts, Integer.MAX_VALUE), texts.notes()));
  }

  Sheet only(List<Sheet> sheets) {
    if (sheets.size() > 1) {
      throw choose(sheets, "several sheets hold");
    }
    return sheets.get(0);
  }

  private InputException choose(List<Sheet> sheets, String why) {
    return new InputException(
        "%s: %s %s; name one, as in %s (sheets: %s)"
            .formatted(
                sheets.get(0).file(),
                why,
                word(),
                sheets.get(0).place(),
                sheets.stream()
                    .limit(20)
                    .map(sheet -> Names.quote(sheet.name()))
                    .collect(Collectors.joining(", "))));
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
