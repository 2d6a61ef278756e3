package org.holdgym;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What programs can rely on, as lines of the form {@code owner: fact}. An owner is a type or a
 * command. It may offer more than it did in a release, and may require less.
 */
public final class Surface {
  private static final String REQUIRES = ": requires ";

  private final SortedSet<String> lines = new TreeSet<>();

  public void offers(String owner, String what) {
    lines.add(owner + ": " + what);
  }

  /** Something that a program has to supply, such as an abstract method or an argument. */
  public void requires(String owner, String what) {
    lines.add(owner + REQUIRES + what);
  }

  List<String> lines() {
    return List.copyOf(lines);
  }

  /** How this breaks programs that were written against the lines of a release. */
  List<String> breaks(List<String> released) {
    Set<String> owners = released.stream().map(Surface::owner).collect(toSet());
    return Stream.concat(
            released.stream()
                .filter(line -> !line.contains(REQUIRES) && !lines.contains(line))
                .map(line -> "gone or changed: " + line),
            lines.stream()
                .filter(line -> line.contains(REQUIRES) && !released.contains(line))
                .filter(line -> owners.contains(owner(line)))
                .map(line -> "new: " + line))
        .toList();
  }

  private static String owner(String line) {
    return line.substring(0, line.indexOf(": "));
  }
}
