package org.holdgym.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What an import left out or approximated: each kind once, with its count and its first case. */
public final class Notes {
  private final Map<String, Note> weighty = new TreeMap<>();
  private final Map<String, Note> harmless = new TreeMap<>();

  private record Note(int count, String example) {}

  /** Notes something that can change results. */
  public void add(String what, String example) {
    count(weighty, what, example);
  }

  /** Notes something that has no effect on motor traffic, or that the other tool drops too. */
  public void addHarmless(String what, String example) {
    count(harmless, what, example);
  }

  /** Notes something about the whole import that can change results, with no count. */
  @SuppressWarnings("AnnotateFormatMethod")
  public void say(String format, Object... values) {
    weighty.put(String.format(Locale.ROOT, format, values), new Note(0, ""));
  }

  private static void count(Map<String, Note> notes, String what, String example) {
    notes.merge(
        what, new Note(1, example), (first, next) -> new Note(first.count + 1, first.example));
  }

  /** The notes that can change results. */
  public List<String> weighty() {
    return texts(weighty);
  }

  /** All notes as they are printed, the harmless ones last and under a heading. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    weighty().forEach(text -> lines.add("  " + text));
    if (!harmless.isEmpty()) {
      lines.add("  With no effect on the results:");
      texts(harmless).forEach(text -> lines.add("    " + text));
    }
    return lines;
  }

  private static List<String> texts(Map<String, Note> notes) {
    return notes.entrySet().stream()
        .map(
            e ->
                e.getValue().count == 0
                    ? e.getKey()
                    : "%s: %d (first: %s)"
                        .formatted(e.getKey(), e.getValue().count, e.getValue().example))
        .toList();
  }
}
