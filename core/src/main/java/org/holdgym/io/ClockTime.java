package org.holdgym.io;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.InputException;

/**
 * Turns clock times into seconds since midnight, and back. A reader first checks that the spelling
 * is one that its format allows: 730 is half past seven in a GMNS plan, but seconds in SUMO.
 */
public final class ClockTime {
  private static final Pattern COMPACT = Pattern.compile("^(\\d\\d?)(\\d\\d)(?![\\d:])");
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:(\\d+):(?=.*:.*:))?(\\d+)(?:[:.h](\\d+)(?::(\\d+(?:[.,]\\d*)?))?)?\\h*(?:([ap])\\.?m\\.?)?");

  private ClockTime() {}

  /** Reads 7, 7:30, 0730, 7h30, 7.30, 7:30:15.5, 7:30 pm, and 1:07:30:00 with the days first. */
  public static double seconds(String text) {
    Matcher time = TIME.matcher(COMPACT.matcher(text).replaceFirst("$1:$2"));
    if (!time.matches()) {
      throw new InputException("expected a clock time such as 07:30, found " + Names.quote(text));
    }
    double hours = field(time, 2);
    if (time.group(5) != null) {
      hours = hours % 12 + (time.group(5).equalsIgnoreCase("p") ? 12 : 0);
    }
    return 86_400 * field(time, 1) + 3600 * hours + 60 * field(time, 3) + field(time, 4);
  }

  private static double field(Matcher time, int group) {
    return time.group(group) == null ? 0 : Double.parseDouble(time.group(group).replace(',', '.'));
  }

  /** As hh:mm, where half an hour past the next midnight is 24:30. */
  public static String text(double seconds) {
    long minutes = (long) seconds / 60;
    return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
  }

  /** As hh:mm, where half an hour past any midnight is 00:30. */
  public static String timeOfDay(double seconds) {
    return text(seconds % 86_400);
  }
}
