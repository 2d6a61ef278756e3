package org.holdgym.formats.sheets;

import static org.holdgym.formats.sheets.Archive.attribute;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Gives a workbook's cells as the text that a CSV file would have for them. */
final class CellValues {
  private static final int MOST_CHARACTERS = 32_767;
  private static final int DAY_S = 86_400;

  /** A time of 1,000 hours or more is no duration, but has a date that its format hides. */
  private static final double LONGEST_DAYS = 1000 / 24.0;

  /** Spreadsheets keep 15 digits; the rest is the noise of binary fractions. */
  private static final MathContext DIGITS = new MathContext(15);

  private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");
  private static final Pattern LIKE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  /** In a number format: quoted and escaped text, colours and locales, but not [h] or [mm]. */
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+\\])[^\\[\\]]*+\\]|general|am/pm");

  private enum Shown {
    NUMBER,
    TIME,
    DATE,
    DATE_AND_TIME
  }

  private final List<String> strings = new ArrayList<>();
  private final List<Shown> styles = new ArrayList<>();
  private final LocalDate dayZero;
  private boolean inCellStyles;

  CellValues(
      Archive archive, @Nullable String stringsPart, @Nullable String stylesPart, boolean from1904)
      throws IOException {
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    if (stringsPart != null && archive.has(stringsPart)) {
      archive.read(stringsPart, in -> !in.getLocalName().equals("si") || strings.add(text(in)));
    }
    if (stylesPart != null && archive.has(stylesPart)) {
      Map<Integer, Shown> formats = new HashMap<>();
      archive.read(stylesPart, in -> readStyle(in, formats));
    }
  }

  private boolean readStyle(XMLStreamReader in, Map<Integer, Shown> formats) {
    int format = index(attribute(in, "numFmtId"), 0);
    switch (in.getLocalName()) {
      case "numFmt" -> formats.putIfAbsent(format, shownBy(attribute(in, "formatCode")));
      case "cellXfs", "cellStyleXfs" -> inCellStyles = in.getLocalName().equals("cellXfs");
      case "xf" -> {
        if (inCellStyles) {
          styles.add(formats.getOrDefault(format, builtIn(format)));
        }
      }
      default -> {}
    }
    return true;
  }

  /**
   * From 27 on, the formats are East Asian. Some are dates in one country and times in the next,
   * which a value below two days shows.
   */
  private static Shown builtIn(int format) {
    return switch (format) {
      case 18, 19, 20, 21, 32, 33, 45, 46, 47 -> Shown.TIME;
      case 22 -> Shown.DATE_AND_TIME;
      case 14, 15, 16, 17, 27, 28, 29, 30, 31, 34, 35, 36 -> Shown.DATE;
      default -> format >= 50 && format <= 58 ? Shown.DATE : Shown.NUMBER;
    };
  }

  private static Shown shownBy(String format) {
    String codes = DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean time = codes.contains("h") || codes.contains("s");
    if (codes.contains("d") || codes.contains("y")) {
      return time ? Shown.DATE_AND_TIME : Shown.DATE;
    }
    return time ? Shown.TIME : Shown.NUMBER;
  }

  /**
   * Reads from the start of a cell to its end. A formula gives the value that was saved with it.
   */
  String read(XMLStreamReader in) throws XMLStreamException {
    String type = attribute(in, "t");
    int style = index(attribute(in, "s"), 0);
    String value = "";
    boolean formula = false;
    boolean saved = false;
    while (in.nextTag() == XMLStreamReader.START_ELEMENT) {
      String child = in.getLocalName();
      String text = text(in);
      formula |= child.equals("f");
      saved |= child.equals("v") || child.equals("is");
      value = child.equals("v") || child.equals("is") ? text : value;
    }
    if (value.isEmpty()) {
      return formula && !(saved && type.equals("str")) ? Sheet.NO_VALUE : "";
    }
    return switch (type) {
      case "s" -> shared(value);
      case "b" -> value.equals("0") ? "FALSE" : "TRUE";
      case "", "n" -> number(value, style < styles.size() ? styles.get(style) : Shown.NUMBER);
      default -> value;
    };
  }

  private String shared(String value) throws XMLStreamException {
    int index = index(value.strip(), strings.size());
    if (index >= strings.size()) {
      throw new XMLStreamException("a cell refers to a text that is missing");
    }
    return strings.get(index);
  }

  private String number(String value, Shown shown) {
    if (shown == Shown.NUMBER && WHOLE.matcher(value).matches()) {
      return value;
    }
    double number;
    try {
      number = Double.parseDouble(value);
    } catch (NumberFormatException e) {
      return value;
    }
    if (shown != Shown.NUMBER && number >= 0 && number < 1e6) {
      long seconds = Math.round(number * DAY_S);
      if (number < (shown == Shown.TIME ? LONGEST_DAYS : 2)) {
        return clock(seconds);
      }
      String date = dayZero.plusDays(seconds / DAY_S).toString();
      return shown == Shown.DATE && seconds % DAY_S == 0
          ? date
          : date + " " + clock(seconds % DAY_S);
    }
    if (!Double.isFinite(number)) {
      return value;
    }
    String plain = BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString();
    // With a fourth decimal, nobody takes the point for a thousands separator.
    return LIKE_THOUSANDS.matcher(plain).matches() ? plain + "0" : plain;
  }

  private static String clock(long seconds) {
    return String.format(
        Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  /** The text of an element: its own, or that of its runs without their phonetic readings. */
  private static String text(XMLStreamReader in) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean counts = in.getLocalName().equals("v");
    boolean phonetic = false;
    for (int depth = 1; depth > 0; ) {
      in.next();
      if (in.isStartElement() || in.isEndElement()) {
        depth += in.isStartElement() ? 1 : -1;
        phonetic ^= in.getLocalName().equals("rPh");
        counts = in.isStartElement() && !phonetic && in.getLocalName().equals("t");
      } else if (counts && in.isCharacters()) {
        text.append(in.getTextCharacters(), in.getTextStart(), in.getTextLength());
      }
      if (text.length() > MOST_CHARACTERS) {
        throw new XMLStreamException("a cell is longer than a spreadsheet allows");
      }
    }
    return text.toString().replace("_x000D_", "");
  }

  /** A whole number from an attribute, or the fallback if it is none. */
  static int index(String text, int fallback) {
    return !text.isEmpty() && WHOLE.matcher(text).matches() ? Integer.parseInt(text) : fallback;
  }
}
