package org.holdgym.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Seeded damage to a file of any kind. A text stands for bytes, one to a char. */
final class Damage {
  private static final List<String> ODD_VALUES =
      List.of(
          ("|0|1|-1|17|1e400|1e299|-1e299|1e-320|NaN|Infinity|2147483647|99999999999|1000000|86400"
                  + "|0.0001|null|true|[]|{}|\"|x|west|\0|:|1:2|99:99|,|;|\n|XFD1048576")
              .split("\\|", -1));
  private static final String ODD_BYTES = "\0\1\177\200\377";
  private static final Pattern LINE = Pattern.compile(".*\n");
  private static final Pattern WORD = Pattern.compile("[-\\w.:]+(>[-\\w.:]+)?");
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d[\\d.]*");
  private static final Pattern WHOLE_NUMBER = Pattern.compile("(?<![\\w.-])\\d+(?![\\w.])");

  private final SplittableRandom random;

  Damage(long seed) {
    random = new SplittableRandom(seed);
  }

  /** The file after one to three changes. */
  byte[] to(byte[] file) throws IOException {
    String text = new String(file, ISO_8859_1);
    if (text.startsWith("PK\3\4") && random.nextInt(4) > 0) {
      return insideZip(file);
    }
    for (int left = random.nextInt(3) > 0 ? 1 : random.nextInt(2, 4); left > 0; left--) {
      text = text.isEmpty() ? text : once(text);
    }
    return text.getBytes(ISO_8859_1);
  }

  /** Damage to the packed bytes seldom gets past the checksums, and so never reaches the XML. */
  private byte[] insideZip(byte[] file) throws IOException {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(file))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        parts.put(entry.getName(), in.readAllBytes());
      }
    }
    String name = oneOf(List.copyOf(parts.keySet()));
    parts.put(name, to(parts.get(name)));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private String once(String text) {
    // Words are looked for before the first zero, so a checkpoint's are those of its first line.
    int textEnd = text.indexOf('\0') < 0 ? text.length() : text.indexOf('\0');
    List<MatchResult> parts =
        oneOf(List.of(LINE, WORD, NUMBER, WHOLE_NUMBER))
            .matcher(text)
            .region(0, textEnd < 8 ? 0 : textEnd)
            .results()
            .toList();
    if (parts.isEmpty() || random.nextInt(5) == 0) {
      return toBytes(text);
    }
    MatchResult part = oneOf(parts);
    String other =
        switch (random.nextInt(8)) {
          case 0 -> "";
          case 1 -> part.group().repeat(random.nextInt(8) == 0 ? 2000 : 2);
          case 2, 3 -> oneOf(parts).group();
          default -> oneOf(ODD_VALUES);
        };
    return text.substring(0, part.start()) + other + text.substring(part.end());
  }

  /** Most of these keep the length, so that the rest of a binary file stays in step. */
  private String toBytes(String text) {
    int at = random.nextInt(text.length());
    String other =
        switch (random.nextInt(6)) {
          case 0 -> "";
          case 1 -> "\377".repeat(random.nextInt(1, 10)) + "\177";
          case 2 -> "" + ODD_BYTES.charAt(random.nextInt(ODD_BYTES.length()));
          case 3 -> "" + (char) random.nextInt(256);
          default -> "" + (char) (text.charAt(at) ^ (1 << random.nextInt(8)));
        };
    int end = other.isEmpty() ? text.length() : Math.min(text.length(), at + other.length());
    return text.substring(0, at) + other + text.substring(end);
  }

  private <T> T oneOf(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
