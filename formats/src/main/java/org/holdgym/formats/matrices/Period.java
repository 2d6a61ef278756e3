package org.holdgym.formats.matrices;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.io.ClockTime;
import org.jspecify.annotations.Nullable;

/** A time of day from one clock time to another, as people label it. Its end may be unknown. */
public record Period(double beginS, double endS) {
  public static final int HOUR_S = 3600;
  public static final Period UNSTATED = new Period(Double.NaN, Double.NaN);

  /** Two groups: the digits, and "am", "pm" or nothing. */
  private static final String TIME =
      "(\\d{1,2}(?:[:.h][0-5]\\d(?::[0-5]\\d)?|00|15|30|45)?)\\h?(?:h|uhr|([ap]\\.?m\\.?))?";

  private static final Pattern RANGE = Pattern.compile(TIME + "\\h?(?:[-–—_]|to|bis)\\h?" + TIME);
  private static final Pattern START = Pattern.compile("(?=.*(?::|m|h\\d))" + TIME);
  private static final int LATEST_HOUR = 48;

  public static Period from(double beginS) {
    return new Period(beginS, Double.NaN);
  }

  /** Reads 07:00-08:30, 7-9, 0700_0830 or 7am to 9am, and also a lone start such as 07:15. */
  public static Optional<Period> parse(String label) {
    String text = label.strip().toLowerCase(Locale.ROOT);
    Matcher range = RANGE.matcher(text);
    Matcher start = START.matcher(text);
    if (!range.matches()) {
      return start.matches()
          ? Optional.of(from(seconds(start.group(1), start.group(2))))
              .filter(p -> p.beginS < LATEST_HOUR * HOUR_S)
          : Optional.empty();
    }
    // 0-3600 and 15-30 count seconds or minutes, and are no times of day.
    String begin = range.group(1);
    String end = range.group(3);
    if (begin.matches("\\d{3,}") != end.matches("\\d{3,}")
        || (!text.contains(":") && ClockTime.seconds(end) >= 25 * HOUR_S)) {
      return Optional.empty();
    }
    double endS = seconds(end, range.group(4));
    // The "pm" of "4-6 pm" counts for both times, but that of "11-1 pm" does not.
    boolean shared = range.group(2) == null && seconds(begin, range.group(4)) < endS;
    double beginS = seconds(begin, range.group(shared ? 4 : 2));
    return Optional.of(new Period(beginS, endS == 0 ? 24 * HOUR_S : endS))
        .filter(period -> period.beginS < period.endS && period.endS <= LATEST_HOUR * HOUR_S);
  }

  private static double seconds(String digits, @Nullable String half) {
    return ClockTime.seconds(half == null ? digits : digits + half);
  }

  public boolean hasEnd() {
    return !Double.isNaN(endS);
  }

  @Override
  public String toString() {
    return ClockTime.text(beginS) + "-" + ClockTime.text(endS);
  }
}
