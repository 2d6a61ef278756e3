package org.holdgym.formats.planning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.io.Names;
import org.holdgym.network.LongHeap;

/** Finds places on the map for nodes that have no coordinates. */
final class Layout {
  private final Map<String, Integer> indices = new LinkedHashMap<>();
  private final List<List<Step>> neighbours = new ArrayList<>();

  private record Step(int node, int metres) {}

  private Layout(List<Road> roads) {
    // Connectors with no length would pull all the streets of a zone into one point.
    Sample lengths = new Sample(roads.stream().mapToDouble(Road::lengthM));
    double connectorM = lengths.isEmpty() ? 0 : 4 * lengths.median();
    for (Road road : roads) {
      int from = index(road.from());
      int to = index(road.to());
      double metres =
          road.lengthM() > 0
              ? road.lengthM()
              : Math.max(connectorM, road.timeS() * Road.USUAL_M_PER_S);
      neighbours.get(from).add(new Step(to, (int) Math.min(100_000, metres)));
      neighbours.get(to).add(new Step(from, (int) Math.min(100_000, metres)));
    }
  }

  private int index(String node) {
    if (indices.putIfAbsent(node, indices.size()) == null) {
      neighbours.add(new ArrayList<>());
    }
    return requireNonNull(indices.get(node));
  }

  /** A place for each end of a road. */
  static Map<String, Point> complete(List<Road> roads, Map<String, Point> known, Notes notes) {
    Layout layout = new Layout(roads);
    List<String> nodes = List.copyOf(layout.indices.keySet());
    Point[] places = nodes.stream().map(known::get).toArray(Point[]::new);
    if (nodes.stream().noneMatch(known::containsKey)) {
      notes.say("assumed: with no coordinates, the map is a sketch made from the lengths");
      places = layout.sketch();
    } else {
      nodes.stream()
          .filter(node -> !known.containsKey(node))
          .forEach(
              n -> notes.add("approximated: nodes with no coordinates, put at a neighbour", n));
      layout.spread(places);
    }
    Map<String, Point> all = new LinkedHashMap<>();
    for (int node = 0; node < places.length; node++) {
      Point place = places[node] == null ? new Point(0, 0) : places[node];
      if (!(Math.abs(place.x()) <= 1e8 && Math.abs(place.y()) <= 1e8)) {
        throw new InputException(
            "node " + Names.quote(nodes.get(node)) + " lies over 100,000 km from the origin");
      }
      all.put(nodes.get(node), place);
    }
    return all;
  }

  private void spread(Point[] places) {
    Deque<Integer> open = new ArrayDeque<>();
    IntStream.range(0, places.length).filter(node -> places[node] != null).forEach(open::add);
    while (!open.isEmpty()) {
      int node = open.remove();
      for (Step step : neighbours.get(node)) {
        if (places[step.node] == null) {
          places[step.node] = places[node];
          open.add(step.node);
        }
      }
    }
  }

  /** Each axis runs between two far nodes, and a node lies along it by its distances from them. */
  private Point[] sketch() {
    int[] first = distances(0);
    int[] west = distances(farthest(node -> first[node]));
    int[] east = distances(farthest(node -> west[node]));
    int[] south = distances(farthest(node -> Math.min(west[node], east[node])));
    int[] north = distances(farthest(node -> south[node] + Math.min(west[node], east[node])));
    return IntStream.range(0, first.length)
        .mapToObj(n -> new Point((west[n] - east[n]) / 2.0, (south[n] - north[n]) / 2.0))
        .toArray(Point[]::new);
  }

  private int farthest(IntToDoubleFunction distance) {
    return IntStream.range(0, neighbours.size())
        .boxed()
        .max(Comparator.comparingDouble(distance::applyAsDouble))
        .orElseThrow();
  }

  /** In metres along the roads in either direction; -1 where none leads. */
  private int[] distances(int start) {
    int[] metres = new int[neighbours.size()];
    Arrays.fill(metres, -1);
    LongHeap frontier = new LongHeap(64);
    frontier.add(0, start);
    while (!frontier.isEmpty()) {
      int reached = frontier.leastKey();
      int node = frontier.poll();
      if (metres[node] < 0) {
        metres[node] = reached;
        neighbours
            .get(node)
            .forEach(s -> frontier.add(Math.min(100_000_000, reached + s.metres), s.node));
      }
    }
    return metres;
  }
}
