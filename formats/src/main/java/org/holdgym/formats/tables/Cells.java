package org.holdgym.formats.tables;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.io.ClockTime;
import org.holdgym.io.Names;

/** Reads numbers and times as spreadsheets write them, by the habits that one file shows. */
final class Cells {
  /** 1.234 and 1,234 are a fraction in one country, and over a thousand in the next. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}([.,])\\d{3}");

  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(?=[.,]?\\d)\\d*(?:([.,])\\d*)?(?:[eE][-+]?\\d{1,3})?");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([.,'’\\h])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)([.,])\\d+)?");
  private static final Pattern CLOCK =
      Pattern.compile("(?i)(\\d{1,3}):[0-5]\\d(?::[0-5]\\d(?:[.,]\\d+)?)?\\h*([ap]\\.?m\\.?)?");

  private static final Pattern TIMESTAMP =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[T ](\\d\\d?:[0-5]\\d(?::[0-5]\\d(?:\\.\\d+)?)?)");

  private final Set<String> decimalMarks = new HashSet<>();

  /** The earliest date of any timestamp. Dates in this form sort as their texts do. */
  private String firstDate = "9999-12-31";

  Cells(Stream<String> values, boolean commas) {
    values
        .filter(this::isNoTimestamp)
        .filter(value -> value.indexOf('.') >= 0 || value.indexOf(',') >= 0)
        .forEach(
            value -> {
              Matcher plain = PLAIN.matcher(value);
              Matcher grouped = GROUPED.matcher(value);
              if (plain.matches()
                  && plain.group(1) != null
                  && !AMBIGUOUS.matcher(value).matches()) {
                decimalMarks.add(plain.group(1));
              } else if (grouped.matches() && grouped.group(2) != null) {
                decimalMarks.add(grouped.group(2));
              }
            });
    if (decimalMarks.isEmpty() && commas) {
      decimalMarks.add(".");
    }
  }

  /** Keeps the earliest date on the way. */
  private boolean isNoTimestamp(String cell) {
    boolean timestamp = isTimestamp(cell);
    if (timestamp && cell.compareTo(firstDate) < 0) {
      firstDate = cell.substring(0, firstDate.length());
    }
    return !timestamp;
  }

  static boolean isTimestamp(String cell) {
    return cell.indexOf(':') > 0 && TIMESTAMP.matcher(cell).matches();
  }

  static boolean isNumber(String cell) {
    return !cell.isEmpty() && (PLAIN.matcher(cell).matches() || GROUPED.matcher(cell).matches());
  }

  /** What a number can mean in one country or another. */
  static DoubleStream readings(String cell) {
    return AMBIGUOUS.matcher(cell).matches()
        ? DoubleStream.of(1, 1000).map(unit -> unit * Double.parseDouble(cell.replace(',', '.')))
        : DoubleStream.of(new Cells(Stream.empty(), true).number(cell));
  }

  /** A name without the apostrophe that keeps a spreadsheet from running it as a formula. */
  static String name(String cell) {
    return cell.length() > 1 && cell.charAt(0) == '\'' && "=+-@".indexOf(cell.charAt(1)) >= 0
        ? cell.substring(1)
        : cell;
  }

  double number(String cell) {
    String text = cell.replace('−', '-');
    Matcher ambiguous = AMBIGUOUS.matcher(text);
    if (ambiguous.matches() && !decimalMarks.equals(Set.of(ambiguous.group(1)))) {
      throw new InputException(
          Names.quote(cell)
              + " could be a fraction or thousands; write it without a thousands separator, or with a fourth decimal");
    }
    Matcher grouped = GROUPED.matcher(text);
    if (!PLAIN.matcher(text).matches()) {
      if (!grouped.matches()) {
        throw new InputException(
            cell.isEmpty() ? "is empty" : "expected a number, found " + Names.quote(cell));
      }
      text = text.replace(grouped.group(1), "");
    }
    return Double.parseDouble(text.replace(',', '.'));
  }

  /** Seconds, hh:mm, hh:mm:ss, or a timestamp, whose days count from the first in the file. */
  double time(String cell) {
    Matcher timestamp = TIMESTAMP.matcher(cell);
    if (timestamp.matches()) {
      try {
        long days =
            ChronoUnit.DAYS.between(
                LocalDate.parse(firstDate), LocalDate.parse(timestamp.group(1)));
        return 86_400.0 * days + ClockTime.seconds(timestamp.group(2));
      } catch (DateTimeParseException e) {
        throw new InputException(Names.quote(e.getParsedString()) + " is no date", e);
      }
    }
    if (!cell.contains(":")) {
      return number(cell);
    }
    Matcher clock = CLOCK.matcher(cell);
    if (!clock.matches() || (clock.group(2) != null && Integer.parseInt(clock.group(1)) > 12)) {
      throw new InputException(
          "expected seconds, hh:mm, hh:mm:ss or yyyy-mm-dd hh:mm, found " + Names.quote(cell));
    }
    return ClockTime.seconds(cell);
  }
}
