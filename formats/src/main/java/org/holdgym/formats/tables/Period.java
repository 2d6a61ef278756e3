package org.holdgym.formats.tables;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A time of day from one clock time to another, as people label it. Its end may be unknown. */
public record Period(double beginS, double endS) {
  static final int HOUR_S = 3600;
  static final Period UNSTATED = new Period(Double.NaN, Double.NaN);

  private static final String TIME =
      "(\\d{1,2})(?:[:.h]([0-5]\\d)(?::([0-5]\\d))?|(00|15|30|45))?\\h?(?:h|uhr|([ap])\\.?m\\.?)?";
  private static final int GROUPS = 5;
  private static final Pattern RANGE = Pattern.compile(TIME + "\\h?(?:[-–—_]|to|bis)\\h?" + TIME);
  private static final Pattern START = Pattern.compile("(?=.*(?::|m|h\\d))" + TIME);
  private static final int LATEST_HOUR = 48;

  static Period from(double beginS) {
    return new Period(beginS, Double.NaN);
  }

  /** Reads 07:00-08:30, 7-9, 0700_0830 or 7am to 9am, and also a lone start such as 07:15. */
  public static Optional<Period> parse(String label) {
    String text = label.strip().toLowerCase(Locale.ROOT);
    Matcher range = RANGE.matcher(text);
    Matcher start = START.matcher(text);
    if (!range.matches()) {
      return start.matches()
          ? Optional.of(from(seconds(start, 0, GROUPS)))
              .filter(p -> p.beginS < LATEST_HOUR * HOUR_S)
          : Optional.empty();
    }
    // 0-3600 and 15-30 count seconds or minutes, and are no times of day.
    if ((range.group(4) == null) != (range.group(GROUPS + 4) == null)
        || (!text.contains(":") && number(range.group(GROUPS + 1)) > 24)) {
      return Optional.empty();
    }
    double endS = seconds(range, GROUPS, 2 * GROUPS);
    double beginS = seconds(range, 0, GROUPS);
    // The "pm" of "4-6 pm" counts for both times, but that of "11-1 pm" does not.
    if (range.group(GROUPS) == null && seconds(range, 0, 2 * GROUPS) < endS) {
      beginS = seconds(range, 0, 2 * GROUPS);
    }
    return Optional.of(new Period(beginS, endS == 0 ? 24 * HOUR_S : endS))
        .filter(period -> period.beginS < period.endS && period.endS <= LATEST_HOUR * HOUR_S);
  }

  /** The time whose groups follow {@code before}, with the "a" or "p" of the group {@code half}. */
  private static double seconds(Matcher time, int before, int half) {
    int hours = number(time.group(before + 1));
    if (time.group(half) != null) {
      hours = hours % 12 + (time.group(half).equals("p") ? 12 : 0);
    }
    int minutes = number(time.group(before + 2)) + number(time.group(before + 4));
    return HOUR_S * hours + 60 * minutes + number(time.group(before + 3));
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  boolean hasEnd() {
    return !Double.isNaN(endS);
  }

  @Override
  public String toString() {
    return clock(beginS) + "-" + clock(endS);
  }

  private static String clock(double seconds) {
    return String.format(Locale.ROOT, "%02d:%02d", (int) seconds / HOUR_S, (int) seconds / 60 % 60);
  }
}
