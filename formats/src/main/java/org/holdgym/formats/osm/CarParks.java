package org.holdgym.formats.osm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.holdgym.formats.Notes;
import org.holdgym.formats.osm.OsmMap.Member;
import org.holdgym.formats.osm.OsmMap.Node;
import org.holdgym.formats.osm.OsmMap.Relation;
import org.holdgym.formats.osm.OsmMap.Way;
import org.holdgym.formats.osm.tags.Tags;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds a map's public car parks. One car park may be mapped several times over: as a relation, an
 * outline, a node inside that, and its entrances.
 */
final class CarParks {
  /** How far an entrance lies from its car park at most; one of the same name can lie farther. */
  private static final double ENTRANCE_M = 40;

  private static final double NAMED_ENTRANCE_M = 300;
  private static final double WIDEST_M = 3000;

  private final Function<Node, Coordinate> place;
  private final Notes notes;
  private final List<CarPark> found = new ArrayList<>();
  private final Nearby<CarPark> nearby = new Nearby<>();

  /** What has become part of a relation's car park. */
  private final Set<Long> takenWays = new HashSet<>();

  private final Map<Node, CarPark> takenNodes = new HashMap<>();

  private CarParks(Function<Node, Coordinate> place, Notes notes) {
    this.place = place;
    this.notes = notes;
  }

  static List<CarPark> of(OsmMap map, Function<Node, Coordinate> place, Notes notes) {
    CarParks parks = new CarParks(place, notes);
    map.relations().stream().filter(r -> r.tags().isParking()).forEach(parks::addRelation);
    for (Way way : map.ways()) {
      if (isCarPark(way) && !parks.takenWays.contains(way.id())) {
        parks.add(parks.carPark(way));
      }
    }
    List<Node> nodes =
        map.nodes().stream()
            .filter(node -> node.tags.isParking() && !parks.takenNodes.containsKey(node))
            .toList();
    nodes.stream().filter(node -> !node.tags.isEntrance()).forEach(parks::addNode);
    nodes.stream().filter(node -> node.tags.isEntrance()).forEach(parks::addEntrance);
    return parks.found.stream().filter(parks::isKept).toList();
  }

  private static boolean isCarPark(Way way) {
    return way.tags().isParking() && !way.runs().isEmpty();
  }

  private CarPark carPark(Way way) {
    return new CarPark("way " + way.id(), way.tags(), new Outline(way.runs(), List.of(), place));
  }

  private CarPark carPark(Node node) {
    return new CarPark("node " + node.id, node.tags, Outline.of(node, place));
  }

  /** A multipolygon has the pieces of one outline, and a site has car parks and entrances. */
  private void addRelation(Relation relation) {
    List<List<Node>> outer = new ArrayList<>();
    List<List<Node>> inner = new ArrayList<>();
    for (Member member : relation.members()) {
      if (member.node() != null) {
        outer.add(List.of(member.node()));
      } else if (member.way() != null && !member.way().tags().isDriveway()) {
        (member.role().equals("inner") ? inner : outer).addAll(member.way().runs());
      }
    }
    String element = "relation " + relation.id();
    if (outer.isEmpty()) {
      notes.add("left out: car parks whose outlines are not in the files", element);
      return;
    }
    CarPark park = new CarPark(element, relation.tags(), new Outline(outer, inner, place));
    boolean site = !relation.tags().is("type", "multipolygon");
    for (Member member : relation.members()) {
      Node node = member.node();
      Way way = member.way();
      if (node != null && node.tags.isParking() && takenNodes.putIfAbsent(node, park) == null) {
        if (node.tags.isEntrance()) {
          park.entrances.add(node);
        } else {
          park.parts.add(carPark(node));
        }
      } else if (way != null
          && isCarPark(way)
          && !member.role().equals("inner")
          && takenWays.add(way.id())) {
        if (site) {
          park.parts.add(carPark(way));
        } else {
          park.learn(way.tags());
        }
      }
    }
    if (park.parts.isEmpty()) {
      park.entrances.forEach(entrance -> learnOfEntrance(park, entrance));
    }
    add(park);
  }

  private void addNode(Node node) {
    Optional<CarPark> around =
        nearest(node, 0, park -> park.outline.areaM2() > 0 && !isNamedOtherwise(park, node));
    around.ifPresentOrElse(park -> park.learn(node.tags), () -> add(carPark(node)));
  }

  /** A garage is often mapped by its entrances alone. */
  private void addEntrance(Node node) {
    String name = node.tags.get("name");
    Optional<CarPark> own =
        nearest(node, NAMED_ENTRANCE_M, park -> !name.isEmpty() && park.tags().is("name", name))
            .or(() -> nearest(node, 0, park -> true))
            .or(() -> nearest(node, ENTRANCE_M, park -> !isAnother(park, node)));
    CarPark park = own.orElseGet(() -> carPark(node));
    park.entrances.add(node);
    if (own.isEmpty()) {
      add(park);
    } else if (park.parts.isEmpty()) {
      learnOfEntrance(park, node);
    }
  }

  /** A public car park may have an entrance for its tenants, which says nothing of the rest. */
  private static void learnOfEntrance(CarPark park, Node entrance) {
    if (entrance.tags.isPublic()) {
      Map<String, String> tags = new HashMap<>(entrance.tags.all());
      tags.keySet().retainAll(Set.of("name", "capacity", "fee", "access", "parking"));
      park.learn(new Tags(tags));
    }
  }

  private static boolean isAnother(CarPark park, Node entrance) {
    return isNamedOtherwise(park, entrance)
        || (entrance.tags.has("capacity")
            && park.tags().has("capacity")
            && !park.tags().is("capacity", entrance.tags.get("capacity")));
  }

  private static boolean isNamedOtherwise(CarPark park, Node node) {
    return node.tags.has("name") && !park.tags().is("name", "", node.tags.get("name"));
  }

  private Optional<CarPark> nearest(Node node, double reachM, Predicate<CarPark> fits) {
    Coordinate point = place.apply(node);
    return nearby.around(new Envelope(point), reachM).stream()
        .filter(park -> park.mayBe(node.tags) && fits.test(park))
        .filter(park -> park.outline.distanceM(point) <= reachM)
        .min(Comparator.comparingDouble(park -> park.outline.distanceM(point)));
  }

  private void add(CarPark park) {
    if (Math.max(park.outline.box().getWidth(), park.outline.box().getHeight()) <= WIDEST_M) {
      found.add(park);
      nearby.add(park.outline.box(), park);
    } else {
      notes.add("left out: car parks that are more than 3 km across", park.label());
    }
  }

  /** An entrance about which nothing is known is mostly that of a block of flats. */
  private boolean isKept(CarPark park) {
    if (!park.isPublic()) {
      notes.add("left out: car parks that are private, or only for customers", park.label());
      return false;
    }
    if (park.tags().isEntrance()
        && Stream.of("name", "capacity", "fee", "access").noneMatch(park.tags()::has)) {
      notes.add("left out: lone entrances with no sign of a public car park", park.label());
      return false;
    }
    return true;
  }
}
