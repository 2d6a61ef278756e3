package org.holdgym.formats.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holdgym.formats.sheets.Sheet;

/** The columns that a kind of table understands, under all the names that they go by. */
public final class Headings {
  private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");

  private final Map<String, String> columns = new HashMap<>();

  /** Each text has the names of one column, its own first. */
  public Headings(String... columns) {
    for (String column : columns) {
      String[] names = column.split(" ", -1);
      Stream.of(names).forEach(name -> this.columns.putIfAbsent(bare(name), names[0]));
    }
  }

  static String bare(String heading) {
    return PUNCTUATION.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  Optional<String> column(String heading) {
    return Optional.ofNullable(columns.get(bare(heading)));
  }

  /** How many different columns a row names. */
  public int count(List<String> cells) {
    return (int) cells.stream().flatMap(cell -> column(cell).stream()).distinct().count();
  }

  /** The first of the top rows with the most known headings, if any has one. */
  public Optional<Sheet.Line> header(Sheet sheet) {
    return sheet.lines().stream()
        .limit(Sheet.MOST_TITLE_ROWS)
        .filter(line -> count(line.cells()) > 0)
        .reduce((first, next) -> count(next.cells()) > count(first.cells()) ? next : first);
  }

  /** The columns that a sheet has. */
  public List<String> in(Sheet sheet) {
    return header(sheet).stream()
        .flatMap(line -> line.cells().stream())
        .flatMap(cell -> column(cell).stream())
        .toList();
  }
}
