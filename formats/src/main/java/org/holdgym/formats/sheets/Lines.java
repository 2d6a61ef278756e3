package org.holdgym.formats.sheets;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.holdgym.InputException;

/** Collects the rows of one file within its limits. Cells with the same text share it. */
final class Lines {
  static final int MOST_ROWS = 6_000_000;

  private static final int MOST_SHARED = 100_000;

  private final Map<String, String> shared = new HashMap<>();
  private List<Sheet.Line> lines = new ArrayList<>();
  private long cells;
  private int rows;

  void add(int number, List<String> raw) {
    cells += raw.size();
    if (cells > Sheet.MOST_CELLS || ++rows > MOST_ROWS) {
      throw new InputException(
          "is larger than the limit of %d rows and %d cells"
              .formatted(MOST_ROWS, Sheet.MOST_CELLS));
    }
    String[] texts = new String[raw.size()];
    int width = 0;
    for (int i = 0; i < texts.length; i++) {
      texts[i] =
          shared.size() < MOST_SHARED
              ? shared.computeIfAbsent(raw.get(i), Lines::trimmed)
              : shared.getOrDefault(raw.get(i), trimmed(raw.get(i)));
      width = texts[i].isEmpty() ? width : i + 1;
    }
    if (width > 0) {
      lines.add(new Sheet.Line(number, List.of(Arrays.copyOf(texts, width))));
    }
  }

  int count() {
    return lines.size();
  }

  /** The rows so far; those that follow are another sheet's. */
  List<Sheet.Line> take() {
    List<Sheet.Line> taken = lines;
    lines = new ArrayList<>();
    return taken;
  }

  private static String trimmed(String cell) {
    int begin = 0;
    int end = cell.length();
    while (begin < end && isBlank(cell.charAt(begin))) {
      begin++;
    }
    while (begin < end && isBlank(cell.charAt(end - 1))) {
      end--;
    }
    return Normalizer.normalize(cell.substring(begin, end), Normalizer.Form.NFC);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }
}
