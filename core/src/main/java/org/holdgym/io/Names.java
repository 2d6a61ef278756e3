package org.holdgym.io;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Wording shared by error messages. */
public final class Names {
  private static final int MOST_LISTED = 14;
  private static final int LONGEST_SHOWN = 80;

  private Names() {}

  /** Says that a name is unknown, which known one is nearest and, if they are few, lists them. */
  public static String unknown(String what, String name, Collection<String> known) {
    String message = "unknown " + what + " " + quote(name);
    if (known.isEmpty()) {
      return message;
    }
    String start = shorten(name).toLowerCase(Locale.ROOT);
    String nearest = Collections.min(known, Comparator.comparingInt(k -> unlikeness(start, k)));
    message += "; did you mean " + quote(nearest) + "?";
    return known.size() > MOST_LISTED
        ? message
        : message + " (known: " + String.join(", ", known) + ")";
  }

  public static String quote(String text) {
    return "'" + shorten(text) + "'";
  }

  /** A number as a person would type it: no trailing ".0" and no exponent. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? java.math.BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }

  /** Says that a value, as it was written, is not between two numbers. */
  public static String outOfRange(String written, double min, double max) {
    String range = number(min) + (Double.isFinite(max) ? " to " + number(max) : " or more");
    return written + " is out of range; allowed: " + range;
  }

  private static String shorten(String text) {
    return text.length() <= LONGEST_SHOWN ? text : text.substring(0, LONGEST_SHOWN) + "...";
  }

  /** The edit distance, but a name that only lacks its unit or its tail is nearest of all. */
  private static int unlikeness(String typed, String known) {
    if (typed.length() > 2 && known.startsWith(typed)) {
      return 0;
    }
    int[] row = IntStream.rangeClosed(0, known.length()).toArray();
    for (int i = 1; i <= typed.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= known.length(); j++) {
        int replace = diagonal + (typed.charAt(i - 1) == known.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[known.length()];
  }

  /** A word of a command that is recorded, quoted if a shell would read it otherwise. */
  public static String forShell(String word) {
    return word.matches("[\\w./:=,+%@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
