package org.holdgym.formats.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.FilePart;
import org.holdgym.formats.Notes;
import org.holdgym.formats.StatedColumns;
import org.holdgym.formats.Texts;
import org.holdgym.formats.lots.LotHeadings;
import org.holdgym.formats.lots.LotRole;
import org.holdgym.formats.lots.LotRows;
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
    if (Stream.of("from_x", "from_lon").anyMatch(columns::contains)
        || SquareMatrix.hasZonesOnBothSides(sheet)) {
      return DEMAND;
    }
    LotRole role = role(sheet);
    // Lots may have opening hours under "from" and "to".
    boolean between = columns.contains("from") || LongMatrix.fits(sheet);
    if (between
        && (role != LotRole.LOTS
            || Stream.of("depart", "trips", "trips_per_h").anyMatch(columns::contains))) {
      return DEMAND;
    }
    if (role != LotRole.NO_LOTS) {
      return role == LotRole.LOTS ? LOTS : ZONES;
    }
    boolean capacity =
        columns.contains("capacity")
            || Table.COLUMNS.header(sheet).stream()
                .flatMap(line -> line.cells().stream())
                .anyMatch(cell -> Headings.bare(cell).matches("cap.*|lot.*|carpark"));
    if (!capacity && ZoneTable.fits(sheet)) {
      return ZONES;
    }
    if (capacity
        || columns.contains("link")
        || new LotHeadings(top(sheet).headings()).hasCapacity()) {
      return LOTS;
    }
    return SquareMatrix.hasNumbersBelowLabels(sheet) && sheet.name().isEmpty() ? DEMAND : OTHER;
  }

  static LotRole role(Sheet sheet) {
    return LotRole.of(top(sheet), sheet.name());
  }

  private static LotRows top(Sheet sheet) {
    return LotRows.of(sheet.with(sheet.lines().stream().limit(TOP_ROWS).toList()));
  }

  /** A file's sheets, in which the headings that the user has named go by their meaning. */
  static List<Sheet> sheets(FilePart source, Texts texts, int mostLines) {
    StatedColumns stated = texts.columns();
    return Sheet.read(source, texts, cells -> known(renamed(cells, stated)), mostLines).stream()
        .map(sheet -> renamed(sheet, stated))
        .toList();
  }

  private static Sheet renamed(Sheet sheet, StatedColumns stated) {
    for (int i = 0; i < Math.min(sheet.lines().size(), Sheet.MOST_TITLE_ROWS); i++) {
      Sheet.Line line = sheet.lines().get(i);
      List<String> cells = renamed(line.cells(), stated);
      if (cells.size() > 1 && !cells.equals(line.cells())) {
        List<Sheet.Line> lines = new ArrayList<>(sheet.lines());
        lines.set(i, new Sheet.Line(line.number(), cells));
        return sheet.with(lines);
      }
    }
    return sheet;
  }

  /** A heading gives way to one that was said to mean the same. */
  static List<String> renamed(List<String> headings, StatedColumns stated) {
    List<String> meanings = headings.stream().flatMap(h -> stated.meaning(h).stream()).toList();
    return meanings.isEmpty()
        ? headings
        : headings.stream()
            .map(
                h ->
                    stated
                        .meaning(h)
                        .orElse(
                            meanings.stream().anyMatch(m -> areAlike(h, m))
                                ? h + " (not used)"
                                : h))
            .toList();
  }

  private static boolean areAlike(String one, String other) {
    return ALL_COLUMNS.stream()
        .anyMatch(c -> c.column(one).isPresent() && c.column(one).equals(c.column(other)));
  }

  /**
   * How many different headings of a row are known; a header needs two. A column of links counts
   * twice, so that "district,links" is a header.
   */
  static int known(List<String> cells) {
    Set<String> columns = new HashSet<>();
    for (String cell : cells) {
      if (cells.size() > 1 && ZoneTable.COLUMNS.column(cell).equals(Optional.of("link"))) {
        columns.addAll(List.of("link", "links"));
      } else {
        ALL_COLUMNS.stream()
            .flatMap(all -> all.column(cell).stream())
            .findFirst()
            .ifPresent(columns::add);
      }
    }
    return Math.max(columns.size(), new LotHeadings(cells).count());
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
    return only(
        among(
            sheets(source, texts, this == LOTS ? LotTable.MOST_ROWS + TOP_ROWS : Integer.MAX_VALUE),
            texts.notes()));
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
