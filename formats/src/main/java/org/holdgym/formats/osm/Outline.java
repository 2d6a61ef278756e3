package org.holdgym.formats.osm;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.holdgym.formats.osm.OsmMap.Node;

/** The ground that something covers, in the network's metres. It may be a single point. */
final class Outline {
  private final List<Node> nodes = new ArrayList<>();
  private final List<Line2D> sides = new ArrayList<>();
  private final Path2D inside = new Path2D.Double(Path2D.WIND_EVEN_ODD);
  private final Rectangle2D box = new Rectangle2D.Double();
  private double areaM2;

  /** The lines may be pieces of rings, in any order and direction. There is at least one. */
  Outline(List<List<Node>> outer, List<List<Node>> inner, Function<Node, Point2D> place) {
    Point2D first = place.apply(outer.get(0).get(0));
    box.setFrameFromDiagonal(first, first);
    rings(outer).forEach(ring -> areaM2 += add(ring, place));
    rings(inner).forEach(ring -> areaM2 -= add(ring, place));
  }

  static Outline of(Node node, Function<Node, Point2D> place) {
    return new Outline(List.of(List.of(node)), List.of(), place);
  }

  List<Node> nodes() {
    return nodes;
  }

  Rectangle2D box() {
    return box;
  }

  /** Zero unless some line closes. */
  double areaM2() {
    return Math.max(0, areaM2);
  }

  /** Zero for a point inside. */
  double distanceM(Point2D point) {
    return inside.contains(point)
        ? 0
        : sides.stream().mapToDouble(side -> side.ptSegDist(point)).min().orElseThrow();
  }

  private double add(List<Node> line, Function<Node, Point2D> place) {
    nodes.addAll(line);
    List<Point2D> points = line.stream().map(place).toList();
    Path2D ring = new Path2D.Double();
    Point2D last = points.get(0);
    ring.moveTo(last.getX(), last.getY());
    double twiceM2 = 0;
    for (Point2D point : points) {
      box.add(point);
      sides.add(new Line2D.Double(last, point));
      ring.lineTo(point.getX(), point.getY());
      twiceM2 += last.getX() * point.getY() - point.getX() * last.getY();
      last = point;
    }
    if (!isClosed(line)) {
      return 0;
    }
    inside.append(ring, false);
    return Math.abs(twiceM2) / 2;
  }

  private static List<List<Node>> rings(List<List<Node>> pieces) {
    Map<Node, List<Integer>> ending = new HashMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      for (Node end : List.of(pieces.get(i).get(0), last(pieces.get(i)))) {
        ending.computeIfAbsent(end, node -> new ArrayList<>()).add(i);
      }
    }
    boolean[] used = new boolean[pieces.size()];
    List<List<Node>> rings = new ArrayList<>();
    for (int first = 0; first < pieces.size(); first++) {
      List<Node> ring = new ArrayList<>();
      for (int next = first; next >= 0 && !used[next]; ) {
        used[next] = true;
        List<Node> piece = new ArrayList<>(pieces.get(next));
        if (!ring.isEmpty() && !piece.get(0).equals(last(ring))) {
          Collections.reverse(piece);
        }
        ring.addAll(piece);
        List<Integer> onward =
            isClosed(ring) ? List.of() : ending.getOrDefault(last(ring), List.of());
        next = onward.stream().filter(i -> !used[i]).findFirst().orElse(-1);
      }
      if (!ring.isEmpty()) {
        rings.add(ring);
      }
    }
    return rings;
  }

  private static boolean isClosed(List<Node> line) {
    return line.get(0).equals(last(line));
  }

  private static Node last(List<Node> line) {
    return line.get(line.size() - 1);
  }
}
