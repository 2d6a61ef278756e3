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
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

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
    DATE
  }

  private final List<String> strings = new ArrayList<>();
  private final List<Shown> styles = new ArrayList<>();
  private boolean inCellStyles;

  CellValues(Archive archive, @Nullable String stringsPart, @Nullable String stylesPart)
      throws IOException {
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

  private static Shown builtIn(int format) {
    if ((format >= 18 && format <= 21) || (format >= 45 && format <= 47)) {
      return Shown.TIME;
    }
    return format >= 14 && format <= 22 ? Shown.DATE : Shown.NUMBER;
  }

  private static Shown shownBy(String format) {
    String codes = DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (codes.contains("d") || codes.contains("y")) {
      return Shown.DATE;
    }
    return codes.contains("h") || codes.contains("s") ? Shown.TIME : Shown.NUMBER;
  }

  /**
   * Reads from the start of a cell to its end. A formula gives the value that was saved with it.
   */
  String read(XMLStreamReader in) throws XMLStreamException {
    String type = attribute(in, "t");
    int style = index(attribute(in, "s"), 0);
    String value = "";
    boolean formula = false;
    while (in.nextTag() == XMLStreamReader.START_ELEMENT) {
      String child = in.getLocalName();
      String text = text(in);
      formula |= child.equals("f");
      value = child.equals("v") || child.equals("is") ? text : value;
    }
    if (value.isEmpty()) {
      return formula && !type.equals("str") ? "=a formula that was saved without its value" : "";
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

  private static String number(String value, Shown shown) {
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
      return shown == Shown.DATE && number >= 2
          ? DAY_ZERO.plusDays(seconds / DAY_S).toString()
          : String.format(
              Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    if (!Double.isFinite(number)) {
      return value;
    }
    String plain = BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString();
    // With a fourth decimal, nobody takes the point for a thousands separator.
    return LIKE_THOUSANDS.matcher(plain).matches() ? plain + "0" : plain;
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
