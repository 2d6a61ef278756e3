package org.holdgym.formats.gmns;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.formats.tables.Table;
import org.holdgym.io.Names;

/** A row of a GMNS table. A column that the table lacks is empty. */
final class GmnsRow {
  /** What databases and data frames write for an empty cell. */
  private static final Pattern NOTHING = Pattern.compile("NULL|null|NaN|nan|NA|N/A|<NA>");

  /** A data frame turns a column of ids with gaps into fractions. */
  private static final Pattern WHOLE = Pattern.compile("-?\\d+[.,]0");

  private final Table table;
  private final Table.Row row;

  GmnsRow(Table table, Table.Row row) {
    this.table = table;
    this.row = row;
  }

  boolean has(String column) {
    return table.has(column);
  }

  String text(String column) {
    String cell = row.text(column);
    return cell.length() <= 4 && NOTHING.matcher(cell).matches() ? "" : cell;
  }

  /** In lower case. */
  String word(String column) {
    return text(column).toLowerCase(Locale.ROOT);
  }

  String id(String column) {
    String id = text(column);
    if (id.isEmpty()) {
      throw mistake(column + " is empty");
    }
    return WHOLE.matcher(id).matches() ? id.substring(0, id.length() - 2) : id;
  }

  /** What the id in a column refers to. */
  <T> T find(String column, String what, Map<String, T> known) {
    T found = known.get(id(column));
    if (found == null) {
      throw mistake(column + ": " + Names.unknown(what, id(column), known.keySet()));
    }
    return found;
  }

  boolean flag(String column, boolean otherwise) {
    return switch (word(column)) {
      case "" -> otherwise;
      case "1", "1.0", "true", "t", "yes", "y" -> true;
      case "0", "0.0", "false", "f", "no", "n" -> false;
      default ->
          throw mistake(column + ": expected true or false, found " + Names.quote(text(column)));
    };
  }

  double number(String column, double least, double most, double otherwise) {
    return text(column).isEmpty() ? otherwise : number(column, least, most);
  }

  double number(String column, double least, double most) {
    return row.number(column, least, most);
  }

  String place() {
    return row.place();
  }

  InputException mistake(String message) {
    return row.mistake(message);
  }
}
