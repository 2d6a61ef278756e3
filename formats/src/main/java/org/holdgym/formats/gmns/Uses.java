package org.holdgym.formats.gmns;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.holdgym.formats.Notes;
import org.holdgym.io.Names;

/** Tells from {@code allowed_uses} whether cars may use something. */
final class Uses {
  private static final Pattern CARS =
      Pattern.compile(
          "all|any|autos?|automobile|cars?|sov|da|passenger|drive|driving|motor.*|vehicles?|[acdp]");
  private static final Pattern OTHERS =
      Pattern.compile(
          "walk.*|ped.*|foot|bikes?|bicycles?|cycles?|bus(es)?|trucks?|hgvs?|taxis?|hov.*|tram|.*rail.*|metro|transit|ferry|aeroway|parking|shoulder|none|[bw]");

  private final Map<String, List<String>> groups = new HashMap<>();

  /** The use that each letter stands for. AequilibraE writes "cwb" for car, walk and bicycle. */
  private final Map<Character, String> modes =
      new HashMap<>(Map.of('c', "car", 'w', "walk", 'b', "bicycle", 't', "transit"));

  private final Map<String, Boolean> known = new HashMap<>();
  private final Notes notes;

  Uses(GmnsTables tables) {
    notes = tables.notes();
    for (GmnsRow row : tables.rows("use_group", "use_group", "uses")) {
      groups.put(row.word("use_group"), words(row.word("uses")));
    }
    if (tables.text("use_definition").toLowerCase(Locale.ROOT).matches("(?s).*mode.?id.*")) {
      for (GmnsRow row : tables.rows("use_definition")) {
        if (row.text("mode_id").matches("[a-zA-Z]") && !row.text("use").isEmpty()) {
          modes.put(row.text("mode_id").charAt(0), row.word("use"));
        }
      }
    }
  }

  private static List<String> words(String cell) {
    return List.of(
        cell.toLowerCase(Locale.ROOT)
            .replaceAll("[\\[\\]'\"]", "")
            .strip()
            .split("[,;|\\h\\v]+", -1));
  }

  /** An empty cell allows all. */
  boolean allowCars(GmnsRow row) {
    String cell = row.text("allowed_uses");
    return cell.isEmpty() || known.computeIfAbsent(cell, this::allowCars);
  }

  /** The uses that a cell names by words, or else by a letter for each. */
  private List<String> uses(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    boolean named =
        groups.containsKey(word)
            || (word.length() > 1
                && (CARS.matcher(word).matches() || OTHERS.matcher(word).matches()));
    List<String> byLetter = cell.chars().mapToObj(letter -> modes.get((char) letter)).toList();
    return named || byLetter.contains(null) ? words(cell) : byLetter;
  }

  private boolean allowCars(String cell) {
    Deque<String> open = new ArrayDeque<>(uses(cell));
    Set<String> seen = new HashSet<>();
    String unknown = "";
    while (!open.isEmpty()) {
      String use = open.remove();
      if (CARS.matcher(use).matches()) {
        return true;
      }
      if (groups.containsKey(use)) {
        open.addAll(seen.add(use) ? groups.get(use) : List.of());
      } else if (unknown.isEmpty() && !OTHERS.matcher(use).matches()) {
        unknown = use;
      }
    }
    if (!unknown.isEmpty()) {
      notes.add("assumed: uses that are not known include cars", Names.quote(unknown));
    }
    return !unknown.isEmpty();
  }
}
