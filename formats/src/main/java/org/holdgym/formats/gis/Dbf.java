package org.holdgym.formats.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.Texts;
import org.holdgym.io.Names;

/** A Shapefile's attributes: a dBASE table, whose rows and fields have fixed widths. */
final class Dbf {
  private static final int FIELD_BYTES = 32;
  private static final Pattern FRACTION =
      Pattern.compile("[+-]?\\d*+(\\.\\d++|(?<=\\d))([eE][+-]?\\d{1,3})?");

  /** The code pages of the usual marks in the header. */
  private static final Map<Integer, String> MARKS =
      Map.ofEntries(
          Map.entry(0x01, "437"),
          Map.entry(0x02, "850"),
          Map.entry(0x03, "1252"),
          Map.entry(0x13, "932"),
          Map.entry(0x1f, "852"),
          Map.entry(0x26, "866"),
          Map.entry(0x4d, "936"),
          Map.entry(0x4e, "949"),
          Map.entry(0x4f, "950"),
          Map.entry(0x64, "852"),
          Map.entry(0x65, "866"),
          Map.entry(0x78, "950"),
          Map.entry(0x79, "949"),
          Map.entry(0x7a, "936"),
          Map.entry(0x7b, "932"),
          Map.entry(0x7c, "874"),
          Map.entry(0xc8, "1250"),
          Map.entry(0xc9, "1251"),
          Map.entry(0xca, "1254"),
          Map.entry(0xcb, "1253"),
          Map.entry(0xcc, "1257"));

  private record Field(String name, char type, int start, int width) {}

  private final ByteBuffer in;
  private final Texts texts;
  private final String place;
  private final Optional<Charset> stated;
  private final List<Field> fields = new ArrayList<>();

  /** {@code codePage} is the text of the .cpg file; empty if there is none. */
  Dbf(byte[] bytes, String codePage, Texts texts, String place) {
    in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    this.texts = texts;
    this.place = place;
    stated = charset(codePage);
    int start = 1;
    for (int at = FIELD_BYTES;
        at + FIELD_BYTES <= in.getChar(8) && in.get(at) != '\r';
        at += FIELD_BYTES) {
      int width = Byte.toUnsignedInt(in.get(at + 16));
      fields.add(new Field(text(at, 11), (char) in.get(at + 11), start, width));
      start += width;
    }
    if (start > in.getChar(10)
        || count() < 0
        || in.getChar(8) + (long) count() * in.getChar(10) > bytes.length) {
      throw new InputException(place + ": its .dbf is damaged or cut short");
    }
  }

  int count() {
    return in.getInt(4);
  }

  /** Empty if the row is marked as deleted. */
  Optional<Map<String, String>> row(int index) {
    int start = in.getChar(8) + index * in.getChar(10);
    if (in.get(start) == '*') {
      return Optional.empty();
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (Field field : fields) {
      int at = start + field.start;
      String value =
          switch (field.type) {
            case 'C', 'D', 'L' -> text(at, field.width);
            case 'N', 'F' -> number(text(at, field.width));
            case 'I' -> field.width == 4 ? String.valueOf(in.getInt(at)) : "";
            default -> "";
          };
      if (!value.isEmpty()) {
        values.putIfAbsent(field.name, value);
      }
    }
    return Optional.of(values);
  }

  /** 120.000 becomes 120, which nobody takes for thousands. Stars are no number. */
  private static String number(String text) {
    if (text.startsWith("*")) {
      return "";
    }
    boolean whole = text.chars().allMatch(Character::isDigit);
    return !whole && FRACTION.matcher(text).matches()
        ? Names.number(Double.parseDouble(text))
        : text;
  }

  private String text(int start, int width) {
    int length = 0;
    boolean ascii = true;
    for (; length < width && in.get(start + length) != 0; length++) {
      ascii &= in.get(start + length) > 0;
    }
    return (ascii ? new String(in.array(), start, length, ISO_8859_1) : decode(start, length))
        .strip();
  }

  private String decode(int start, int length) {
    if (stated.isPresent()) {
      return new String(in.array(), start, length, stated.get());
    }
    try {
      return UTF_8.newDecoder().decode(in.slice(start, length)).toString();
    } catch (CharacterCodingException e) {
      return new String(in.array(), start, length, codePage());
    }
  }

  private Charset codePage() {
    String named = texts.encoding();
    if (named != null) {
      return charset(named)
          .orElseThrow(
              () -> new InputException("source.encoding: " + Names.quote(named) + " is unknown"));
    }
    Optional<Charset> marked = charset(MARKS.getOrDefault(Byte.toUnsignedInt(in.get(29)), ""));
    if (marked.isEmpty()) {
      texts
          .notes()
          .say(
              "approximated: %s has no .cpg, and is read as Windows-1252 (if names look wrong, set source.encoding)",
              place);
    }
    return marked.orElseGet(() -> Charset.forName("windows-1252"));
  }

  /** A .cpg says UTF-8, 65001, 1252, ANSI 1251, OEM 850 or 88591. */
  private static Optional<Charset> charset(String name) {
    String bare =
        name.replaceFirst("(?i)^(ANSI|OEM) *", "")
            .replaceFirst("(?i)^(ISO ?)?8859.??(\\d+)$", "ISO-8859-$2");
    return Stream.of(
            bare.equals("65001") ? "UTF-8" : "windows-" + bare, "ms" + bare, "cp" + bare, bare)
        .filter(spelling -> spelling.matches("[A-Za-z\\d][\\w-]*") && Charset.isSupported(spelling))
        .findFirst()
        .map(Charset::forName);
  }
}
