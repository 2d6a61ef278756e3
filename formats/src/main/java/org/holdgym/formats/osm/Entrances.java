package org.holdgym.formats.osm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.holdgym.formats.osm.Kerbs.Spot;
import org.holdgym.formats.osm.OsmMap.Node;
import org.locationtech.jts.geom.Coordinate;

/**
 * Where a car park is entered: by its entrances if it has any, or else by its driveways, or else
 * from the street nearest to its outline.
 *
 * @param gates the points at which its entrances or driveways end
 */
record Entrances(List<Coordinate> gates, List<Coordinate> outline) {
  private static final int MOST_GATES = 4;
  private static final int MOST_OUTLINE_POINTS = 16;

  static Entrances of(CarPark park, Driveways driveways, Function<Node, Coordinate> place) {
    List<Node> gates = new ArrayList<>();
    for (Node entrance : park.entrances) {
      if (entrance.tags.isPublic() && !entrance.tags.is("entrance", "exit")) {
        gates.add(
            driveways.mouths(Outline.of(entrance, place)).stream().findFirst().orElse(entrance));
      }
    }
    if (gates.isEmpty()) {
      gates.addAll(driveways.mouths(park.outline));
    }
    List<Node> nodes = park.outline.nodes();
    int step = 1 + (nodes.size() - 1) / MOST_OUTLINE_POINTS;
    return new Entrances(
        gates.stream().distinct().limit(MOST_GATES).map(place).toList(),
        IntStream.iterate(0, i -> i < nodes.size(), i -> i + step)
            .mapToObj(i -> place.apply(nodes.get(i)))
            .toList());
  }

  /** One spot on each link that leads to it; none if it lies far from all streets. */
  List<Spot> spots(Kerbs kerbs) {
    Map<Integer, Spot> byLink = new LinkedHashMap<>();
    for (Coordinate gate : gates) {
      kerbs.nearest(List.of(gate)).forEach(spot -> byLink.putIfAbsent(spot.link(), spot));
    }
    return byLink.isEmpty() ? kerbs.nearest(outline) : List.copyOf(byLink.values());
  }
}
