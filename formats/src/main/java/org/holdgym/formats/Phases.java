package org.holdgym.formats;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.holdgym.spec.NetworkSpec;

/** Finds the phases for control in a fixed-time plan. */
public final class Phases {
  private Phases() {}

  /**
   * The distinct sets of greens that are part of no other: the stages {a, b}, {a} and {c} give the
   * phases {a, b} and {c}.
   */
  public static List<List<String>> fromGreens(List<List<String>> greens) {
    List<Set<String>> sets =
        greens.stream().<Set<String>>map(LinkedHashSet::new).distinct().toList();
    return sets.stream()
        .filter(set -> !set.isEmpty())
        .filter(set -> sets.stream().noneMatch(o -> o.size() > set.size() && o.containsAll(set)))
        .map(List::copyOf)
        .toList();
  }

  /** The share of a plan's cycle in which each of its movements has green. */
  public static Map<String, Double> greenShares(List<NetworkSpec.Stage> plan) {
    double cycleS = plan.stream().mapToDouble(NetworkSpec.Stage::durationS).sum();
    Map<String, Double> shares = new HashMap<>();
    for (NetworkSpec.Stage stage : plan) {
      stage.green().forEach(id -> shares.merge(id, stage.durationS() / cycleS, Double::sum));
    }
    return shares;
  }
}
