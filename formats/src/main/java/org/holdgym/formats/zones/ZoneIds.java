package org.holdgym.formats.zones;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds zones by ids that a spreadsheet may have changed: 007 to 7 or 7.0, North to NORTH. */
public final class ZoneIds {
  private static final Pattern WHOLE = Pattern.compile("(\\d++)(?:[.,]0++)?");
  private static final Pattern SCIENTIFIC = Pattern.compile("\\d(\\.\\d{1,30})?[eE]\\+\\d\\d");

  private final Set<String> exact;
  private final Map<String, Optional<String>> alike = new HashMap<>();

  public ZoneIds(Collection<String> ids) {
    exact = new HashSet<>(ids);
    exact.forEach(id -> alike.merge(plain(id), Optional.of(id), (a, b) -> Optional.empty()));
  }

  /** The id itself, or the only one that is like it. */
  public Optional<String> find(String id) {
    return exact.contains(id) ? Optional.of(id) : alike.getOrDefault(plain(id), Optional.empty());
  }

  /** What the spellings of an id have in common. */
  public static String plain(String id) {
    Matcher whole =
        WHOLE.matcher(SCIENTIFIC.matcher(id).matches() ? new BigDecimal(id).toPlainString() : id);
    return whole.matches()
        ? whole.group(1).replaceFirst("^0+(?=.)", "")
        : Normalizer.normalize(id, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }
}
