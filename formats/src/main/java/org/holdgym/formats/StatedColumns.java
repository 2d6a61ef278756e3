package org.holdgym.formats;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.holdgym.InputException;
import org.holdgym.io.Names;
import org.jspecify.annotations.Nullable;

/** What {@code source.columns} says that headings mean, as in {@code capacity=NB,x=POS_E}. */
public final class StatedColumns {
  private static final List<String> MEANINGS =
      List.of(
          ("name capacity occupancy link x y lon lat geometry zone from to from_x from_y to_x to_y"
                  + " from_lon from_lat to_lon to_lat depart begin end trips trips_per_h")
              .split(" ", -1));

  private final Map<String, String> meanings = new LinkedHashMap<>();
  private final Set<String> found = new HashSet<>();

  public StatedColumns(@Nullable String setting) {
    for (String pair : setting == null ? new String[0] : setting.split(",(?=\\h*\\w+\\h*=)", -1)) {
      String[] parts = pair.split("=", 2);
      if (parts.length < 2 || parts[1].isBlank()) {
        throw new InputException(
            "source.columns: expected pairs such as capacity=HEADING, found " + Names.quote(pair));
      }
      String meaning = parts[0].strip();
      if (!MEANINGS.contains(meaning)) {
        throw new InputException("source.columns: " + Names.unknown("column", meaning, MEANINGS));
      }
      if (meanings.containsValue(meaning) || meanings.put(plain(parts[1]), meaning) != null) {
        throw new InputException("source.columns: " + Names.quote(pair) + " repeats a column");
      }
    }
  }

  private static String plain(String heading) {
    return heading.replace("\"", "").strip().toLowerCase(Locale.ROOT);
  }

  /** The column that a heading was said to be. */
  public Optional<String> meaning(String heading) {
    if (meanings.isEmpty()) {
      return Optional.empty();
    }
    found.add(plain(heading));
    return Optional.ofNullable(meanings.get(plain(heading)));
  }

  public boolean states(String meaning) {
    return meanings.containsValue(meaning);
  }

  /** Refuses a heading that none of the files had. */
  public void requireAllFound() {
    for (String heading : meanings.keySet()) {
      if (!found.contains(heading)) {
        throw new InputException(
            "source.columns: no table has the heading " + Names.quote(heading));
      }
    }
  }
}
