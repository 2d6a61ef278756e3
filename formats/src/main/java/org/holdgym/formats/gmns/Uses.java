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
          "walk.*|ped.*|foot|bike|bicycle|cycle|bus|truck|hgv|taxi|hov.*|tram|.*rail.*|metro|transit|ferry|aeroway|parking|shoulder|none|[bw]");

  private final Map<String, List<String>> groups = new HashMap<>();
  private final Map<String, Boolean> known = new HashMap<>();
  private final Notes notes;

  Uses(GmnsTables tables) {
    notes = tables.notes();
    for (GmnsRow row : tables.rows("use_group", "use_group", "uses")) {
      groups.put(row.word("use_group"), words(row.word("uses")));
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
    String cell = row.word("allowed_uses");
    return cell.isEmpty() || known.computeIfAbsent(cell, this::allowCars);
  }

  private boolean allowCars(String cell) {
    Deque<String> open = new ArrayDeque<>(words(cell));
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
