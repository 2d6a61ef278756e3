package org.holdgym.formats.gmns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.holdgym.formats.Conflicts;
import org.holdgym.formats.planning.Point;
import org.holdgym.formats.planning.Road;
import org.holdgym.formats.planning.RoadGraph;
import org.holdgym.spec.NetworkSpec;

/** The ways through one node, and which of them cross. Traffic keeps right. */
final class Junction {
  /** Two approaches are one street if they are within this angle of opposite. */
  private static final double SAME_STREET = Math.toRadians(45);

  private final Point centre;
  private final RoadGraph graph;
  private final List<Conflicts.Way> ways = new ArrayList<>();

  /** By the node at its other end, so that both directions of a street have one angle. */
  private final Map<String, Double> angles = new HashMap<>();

  Junction(String node, RoadGraph graph) {
    this.graph = graph;
    centre = graph.place(node);
  }

  void add(NetworkSpec.Movement movement, Road in, Road out) {
    double inAngle = angle(in.from(), in.bends(), in.bends().size() - 1);
    double outAngle = angle(out.to(), out.bends(), 0);
    ways.add(
        new Conflicts.Way(
            movement, Conflicts.type(inAngle, outAngle), inAngle, outAngle, Set.of(0)));
  }

  private double angle(String farNode, List<Point> bends, int nearest) {
    Point at = bends.isEmpty() ? graph.place(farNode) : bends.get(nearest);
    return angles.computeIfAbsent(
        farNode, node -> Math.atan2(at.y() - centre.y(), at.x() - centre.x()));
  }

  List<Conflicts.Way> ways() {
    return ways;
  }

  /** Whether streets meet here, so that a signal would have two or more to serve in turn. */
  boolean isCrossing() {
    return angles.size() > 2 && phasesByStreet(ways).size() > 1;
  }

  /** The ways of a higher rank that cross or join one, and those of its own that go first. */
  List<String> before(Conflicts.Way own, Comparator<Conflicts.Way> byRank) {
    return ways.stream()
        .filter(
            other ->
                byRank.compare(other, own) > 0
                    ? Conflicts.meet(own, other)
                    : byRank.compare(other, own) == 0 && Conflicts.yields(own, other))
        .map(Conflicts.Way::id)
        .toList();
  }

  /** A phase for each street: an approach together with the one across from it. */
  static List<List<String>> phasesByStreet(List<Conflicts.Way> ways) {
    Map<Double, List<String>> approaches = new LinkedHashMap<>();
    ways.forEach(
        way -> approaches.computeIfAbsent(way.inAngle(), angle -> new ArrayList<>()).add(way.id()));
    List<Double> left = new ArrayList<>(approaches.keySet());
    List<List<String>> phases = new ArrayList<>();
    while (!left.isEmpty()) {
      double own = left.remove(0);
      List<String> phase = new ArrayList<>(approaches.getOrDefault(own, List.of()));
      left.stream()
          .filter(other -> Math.abs(Math.abs(own - other) - Math.PI) < SAME_STREET)
          .findFirst()
          .ifPresent(
              across -> {
                left.remove(across);
                phase.addAll(approaches.getOrDefault(across, List.of()));
              });
      phases.add(phase);
    }
    return phases;
  }
}
