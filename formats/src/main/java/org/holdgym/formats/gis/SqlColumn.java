package org.holdgym.formats.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column that the rows of an SQLite table store.
 *
 * @param isRowId whether its value is the row's number, which is stored apart
 * @param usual its value in rows that were written before it was added
 */
record SqlColumn(String name, boolean isRowId, @Nullable String usual) {
  private static final int MOST_COLUMNS = 2000;
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)--[^\\n]*+|/\\*.*?(?:\\*/|\\z)|(?:\"[^\"]*+\"?)++|(?:'[^']*+'?)++|`[^`]*+`?|\\[[^\\]]*+]?|[(),]|[^\\s(),\"'`\\[]++");
  private static final Set<String> CONSTRAINTS =
      Set.of("CONSTRAINT", "PRIMARY", "UNIQUE", "CHECK", "FOREIGN");

  /** The columns of a CREATE TABLE statement. */
  static List<SqlColumn> of(String sql) {
    List<SqlColumn> columns = new ArrayList<>();
    List<List<String>> definitions = definitions(sql);
    for (List<String> words : definitions) {
      List<String> upper = words.stream().map(word -> word.toUpperCase(Locale.ROOT)).toList();
      boolean computed = upper.contains("AS") && !upper.contains("STORED");
      if (!words.isEmpty() && !CONSTRAINTS.contains(upper.get(0)) && !computed) {
        int usual = upper.indexOf("DEFAULT") + 1;
        columns.add(
            new SqlColumn(
                unquoted(words.get(0)),
                upper.indexOf("INTEGER") == 1
                    && (upper.contains("PRIMARY") || isKey(words.get(0), sql)),
                usual > 0 && usual < words.size() && words.get(usual).matches("(?s)['\\d+.-].*")
                    ? unquoted(words.get(usual))
                    : null));
      }
    }
    return columns;
  }

  private static boolean isKey(String column, String sql) {
    String name = Pattern.quote(unquoted(column));
    return Pattern.compile(
            "(?i)PRIMARY\\s++KEY\\s*+\\(\\W*" + name + "\\W*(AUTOINCREMENT|ASC)?\\s*+\\)")
        .matcher(sql)
        .find();
  }

  /** The words between the commas of the outermost brackets, without those in inner ones. */
  private static List<List<String>> definitions(String sql) {
    List<List<String>> definitions = new ArrayList<>();
    int depth = 0;
    for (Matcher tokens = TOKEN.matcher(sql);
        tokens.find() && definitions.size() <= MOST_COLUMNS; ) {
      String token = tokens.group();
      if (token.equals(depth == 0 ? "(" : ",") && depth <= 1) {
        definitions.add(new ArrayList<>());
      } else if (depth == 1 && !token.matches("(?s)[()]|--.*|/\\*.*")) {
        definitions.get(definitions.size() - 1).add(token);
      }
      depth = Math.max(0, depth + (token.equals("(") ? 1 : token.equals(")") ? -1 : 0));
    }
    return definitions;
  }

  private static String unquoted(String word) {
    String mark = word.substring(0, 1);
    return word.length() > 1 && "\"'`[".contains(mark)
        ? word.substring(1, word.length() - 1).replace(mark + mark, mark)
        : word;
  }
}
