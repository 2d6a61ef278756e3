package org.holdgym.formats.cityflow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.holdgym.formats.Bends;
import org.holdgym.formats.Conflicts;
import org.holdgym.formats.JsonNode;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Phases;
import org.holdgym.formats.Physics;
import org.holdgym.io.Names;
import org.holdgym.spec.NetworkSpec;

/** Reads a CityFlow road network. */
final class CityFlowRoadnet {
  private final CityFlowVehicle vehicle;
  private final double turningHeadwayS;
  private final Notes notes;
  private final Map<String, List<double[]>> points = new HashMap<>();
  private final Map<String, JsonNode> intersections = new LinkedHashMap<>();
  private final Map<String, NetworkSpec.Node> nodes = new HashMap<>();
  private final Map<String, NetworkSpec.Link> links = new LinkedHashMap<>();
  private final List<NetworkSpec.Movement> movements = new ArrayList<>();
  private final List<NetworkSpec.Signal> signals = new ArrayList<>();

  private CityFlowRoadnet(CityFlowVehicle vehicle, Notes notes) {
    this.notes = notes;
    this.vehicle = vehicle;
    turningHeadwayS = Physics.clamp(vehicle.headwayS(CityFlowVehicle.TURN_SPEED_M_PER_S), 0.5, 20);
  }

  static NetworkSpec read(JsonNode roadnet, CityFlowVehicle vehicle, Notes notes) {
    CityFlowRoadnet reader = new CityFlowRoadnet(vehicle, notes);
    List<NetworkSpec.Node> nodes = new ArrayList<>();
    for (JsonNode intersection : roadnet.get("intersections").items()) {
      JsonNode point = intersection.get("point");
      String id = intersection.get("id").text();
      nodes.add(new NetworkSpec.Node(id, coordinate(point, "x"), coordinate(point, "y")));
      reader.nodes.put(id, nodes.get(nodes.size() - 1));
      reader.intersections.put(id, intersection);
    }
    roadnet.get("roads").items().forEach(reader::addRoad);
    if (reader.links.isEmpty()) {
      throw roadnet.get("roads").mistake("is empty");
    }
    reader.intersections.values().stream()
        .filter(i -> !i.isTrue("virtual"))
        .forEach(reader::addJunction);
    return NetworkSpec.graph(
        nodes, List.copyOf(reader.links.values()), reader.movements, reader.signals);
  }

  private void addRoad(JsonNode road) {
    List<JsonNode> lanes = road.get("lanes").items();
    if (lanes.isEmpty() || lanes.size() > 16) {
      throw road.get("lanes").mistake(lanes.size() + " lanes; allowed: 1 to 16");
    }
    JsonNode from = road.get("startIntersection");
    JsonNode to = road.get("endIntersection");
    List<double[]> shape = points(road.get("points"));
    double lengthM = Math.max(0.1, length(road.get("points")) - width(from) - width(to));
    var speeds =
        lanes.stream()
            .mapToDouble(l -> Math.min(vehicle.topSpeed(), l.get("maxSpeed").number(0.1, 100)))
            .summaryStatistics();
    String id = road.get("id").text();
    NetworkSpec.Link link =
        new NetworkSpec.Link(
            id,
            from.text(),
            to.text(),
            lengthM,
            lanes.size(),
            speeds.getMax(),
            null,
            null,
            Bends.between(
                requireNonNull(nodes.get(from.text())),
                shape,
                requireNonNull(nodes.get(to.text()))));
    points.put(id, shape);
    if (speeds.getMin() != speeds.getMax()) {
      notes.add("approximated: roads whose lanes differ in speed, which all get the highest", id);
    }
    if (links.put(id, link) != null) {
      throw road.mistake("road " + Names.quote(id) + " is defined twice");
    }
  }

  private double width(JsonNode id) {
    JsonNode intersection = intersections.get(id.text());
    if (intersection == null) {
      throw id.mistake(Names.unknown("intersection", id.text(), intersections.keySet()));
    }
    return intersection.isTrue("virtual") ? 0 : intersection.get("width").number(0, 1000);
  }

  private void addJunction(JsonNode intersection) {
    String id = intersection.get("id").text();
    List<JsonNode> roadLinks = intersection.get("roadLinks").items();
    Map<Integer, Conflicts.Way> ways = new LinkedHashMap<>();
    for (int i = 0; i < roadLinks.size(); i++) {
      if (roadLinks.get(i).get("laneLinks").items().isEmpty()) {
        notes.addHarmless(
            "left out, as in CityFlow: road links with no lane link", roadLinks.get(i).path());
      } else {
        ways.put(i, way(roadLinks.get(i), intersection));
      }
    }
    List<NetworkSpec.Stage> plan = new ArrayList<>();
    for (JsonNode phase : intersection.get("trafficLight").get("lightphases").items()) {
      List<String> green =
          phase.get("availableRoadLinks").items().stream()
              .map(i -> ways.get(i.index(roadLinks.size())))
              .filter(Objects::nonNull)
              .map(Conflicts.Way::id)
              .toList();
      double timeS = phase.get("time").number(0, 1e6);
      if (timeS > 0) {
        plan.add(new NetworkSpec.Stage(Math.max(0.1, timeS), green));
      }
    }
    List<List<String>> greens = plan.stream().map(NetworkSpec.Stage::green).toList();
    ways.values().forEach(way -> movements.add(withRights(way, ways.values(), greens)));
    // Lights that never change are how CityFlow writes a junction that has none.
    if (greens.stream().map(Set::copyOf).distinct().count() > 1) {
      signals.add(new NetworkSpec.Signal(id, Phases.fromGreens(greens), plan, 0));
    }
  }

  private NetworkSpec.Movement withRights(
      Conflicts.Way way, Collection<Conflicts.Way> all, List<List<String>> greens) {
    Predicate<List<String>> everGreen =
        ids -> greens.isEmpty() || greens.stream().anyMatch(green -> green.containsAll(ids));
    List<String> yieldsTo =
        all.stream()
            .filter(
                other ->
                    Conflicts.yields(way, other) && everGreen.test(List.of(way.id(), other.id())))
            .map(Conflicts.Way::id)
            .toList();
    boolean open = everGreen.test(List.of(way.id()));
    if (!open) {
      notes.add("approximated: road links that are in no phase, which routes go round", way.id());
    }
    NetworkSpec.Movement own =
        way.movement().with(NetworkSpec.Movement::yieldsTo, yieldsTo.isEmpty() ? null : yieldsTo);
    return open ? own : own.with(NetworkSpec.Movement::restricted, true);
  }

  private Conflicts.Way way(JsonNode roadLink, JsonNode intersection) {
    NetworkSpec.Movement movement = movement(roadLink, width(intersection.get("id")));
    List<double[]> in = requireNonNull(points.get(movement.from()));
    List<double[]> out = requireNonNull(points.get(movement.to()));
    return new Conflicts.Way(
        movement,
        roadLink.get("type").text(),
        angle(in, in.size() - 1, in.size() - 2),
        angle(out, 0, 1),
        roadLink.get("laneLinks").items().stream()
            .map(l -> l.has("endLaneIndex") ? (int) l.get("endLaneIndex").number(0, 1000) : 0)
            .collect(Collectors.toSet()));
  }

  private static double angle(List<double[]> line, int from, int to) {
    return line.size() < 2
        ? 0
        : Math.atan2(line.get(to)[1] - line.get(from)[1], line.get(to)[0] - line.get(from)[0]);
  }

  private NetworkSpec.Movement movement(JsonNode roadLink, double junctionWidthM) {
    NetworkSpec.Link from = road(roadLink.get("startRoad"));
    NetworkSpec.Link to = road(roadLink.get("endRoad"));
    List<JsonNode> laneLinks = roadLink.get("laneLinks").items();
    // CityFlow numbers lanes from the left.
    List<Integer> lanes =
        laneLinks.stream()
            .map(l -> from.lanes() - 1 - l.get("startLaneIndex").index(from.lanes()))
            .distinct()
            .sorted()
            .toList();
    double lengthM =
        laneLinks.stream()
            .mapToDouble(l -> l.has("points") ? length(l.get("points")) : 0)
            .map(m -> m > 0 ? m : 2 * junctionWidthM)
            .average()
            .orElseThrow();
    boolean straight = roadLink.get("type").text().equals("go_straight");
    double speed = from.speedMPerS();
    double slow = CityFlowVehicle.TURN_SPEED_M_PER_S;
    boolean slows = !straight && slow < speed;
    return new NetworkSpec.Movement(
        from.id(),
        to.id(),
        lanes,
        Physics.clamp(lengthM / speed + (slows ? vehicle.turningLossS(speed) : 0), 0, 300),
        slows ? turningHeadwayS : null,
        null,
        null);
  }

  private NetworkSpec.Link road(JsonNode id) {
    NetworkSpec.Link link = links.get(id.text());
    if (link == null) {
      throw id.mistake(Names.unknown("road", id.text(), links.keySet()));
    }
    return link;
  }

  private static double length(JsonNode polyline) {
    List<double[]> line = points(polyline);
    double length = 0;
    for (int i = 1; i < line.size(); i++) {
      length +=
          Math.hypot(line.get(i)[0] - line.get(i - 1)[0], line.get(i)[1] - line.get(i - 1)[1]);
    }
    if (length > 100_000) {
      throw polyline.mistake("is longer than the limit of 100 km");
    }
    return length;
  }

  private static List<double[]> points(JsonNode polyline) {
    return polyline.items().stream()
        .map(point -> new double[] {coordinate(point, "x"), coordinate(point, "y")})
        .toList();
  }

  private static double coordinate(JsonNode point, String axis) {
    return point.get(axis).number(-1e8, 1e8);
  }
}
