package org.holdgym.formats.zones;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.io.Names;

/** Works out which column or property holds the zones' ids: the one with the matrix's ids. */
final class IdLabel {
  private static final int MOST_NAMED = 10;

  private IdLabel() {}

  static String choose(ZoneFile file, Collection<String> used, Notes notes) {
    Set<String> wanted = used.stream().map(ZoneIds::plain).collect(Collectors.toSet());
    Map<String, Set<String>> found = new LinkedHashMap<>();
    for (Shape shape : file.shapes()) {
      shape
          .labels()
          .forEach(
              (label, id) -> {
                Set<String> ids = found.computeIfAbsent(label, key -> new HashSet<>());
                if (wanted.contains(ZoneIds.plain(id))) {
                  ids.add(ZoneIds.plain(id));
                }
              });
    }
    if (found.isEmpty()) {
      throw new InputException(file.place() + ": its zones have no ids; give each a 'zone'");
    }
    if (!file.idLabel().isEmpty()) {
      return found.keySet().stream()
          .filter(file.idLabel()::equalsIgnoreCase)
          .findFirst()
          .orElseThrow(
              () ->
                  new InputException(
                          Names.unknown("column or property", file.idLabel(), found.keySet()))
                      .in(file.place()));
    }
    int most = found.values().stream().mapToInt(Set::size).max().orElse(0);
    List<String> fitting = new ArrayList<>();
    found.forEach(
        (label, ids) -> {
          if (ids.size() == most) {
            fitting.add(label);
          }
        });
    fitting.sort(Comparator.comparingInt(IdLabel::rank));
    String best = fitting.get(0);
    List<String> rivals =
        most < wanted.size()
            ? List.of()
            : fitting.stream()
                .filter(other -> differ(file, best, other))
                .limit(MOST_NAMED)
                .toList();
    if (!rivals.isEmpty() && rank(rivals.get(0)) == rank(best)) {
      throw new InputException(
          "%s: both %s and %s have the matrix's ids; name the right one, as in %s#%s"
              .formatted(
                  file.place(), Names.quote(best), Names.quote(rivals.get(0)), file.place(), best));
    }
    rivals.forEach(
        rival ->
            notes.add(
                "assumed: the zones' ids are in "
                    + Names.quote(best)
                    + ", though others have the same ids",
                Names.quote(rival)));
    return best;
  }

  private static boolean differ(ZoneFile file, String label, String other) {
    return file.shapes().stream()
        .map(Shape::labels)
        .anyMatch(
            own ->
                !ZoneIds.plain(own.getOrDefault(label, ""))
                    .equals(ZoneIds.plain(own.getOrDefault(other, ""))));
  }

  /** Names that speak of zones come first, and the row numbers of a GIS last. */
  private static int rank(String label) {
    String name = label.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    if (name.matches("(zon[ae]|taz)(id|no|nr|num|number|code)?")) {
      return 0;
    }
    if (name.matches("id|no|nr|code|name|(zon[ae]|taz)name")) {
      return 1;
    }
    return name.matches("featureid|(ogc)?fid|objectid|gid|index") ? 3 : 2;
  }
}
