package org.holdgym.formats.planning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.Bends;
import org.holdgym.formats.Notes;
import org.holdgym.io.Names;
import org.holdgym.network.Network;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ZoneSpec;

/** Joins a planning model's roads by movements, and its zones to the roads. */
public final class RoadGraph {
  private static final int MOST_TURNS = Network.MAX_MOVEMENTS_PER_LINK;
  private static final int MOST_AT_JUNCTION = 200;
  private static final int MOST_MOVEMENTS = 3_000_000;

  /** The range of a lane's headway: 3,600 to 180 vehicles an hour. */
  private static final double LEAST_HEADWAY_S = 1;

  private static final double MOST_HEADWAY_S = 20;

  private final List<Road> roads = new ArrayList<>();
  private final Map<String, Point> points = new LinkedHashMap<>();
  private final Map<String, List<Road>> into = new HashMap<>();
  private final Map<String, List<Road>> outOf = new HashMap<>();
  private final Map<String, List<Turn>> listed = new HashMap<>();
  private final Set<String> centroids = new HashSet<>();
  private final Set<String> connectors = new HashSet<>();
  private final Set<String> zoneNodes = new HashSet<>();
  private final Map<String, ZoneSpec> zones = new LinkedHashMap<>();
  private final Notes notes;

  /** Takes the nodes' places in metres, as far as they are known. */
  public RoadGraph(List<Road> roads, Map<String, Point> places, Notes notes) {
    this.notes = notes;
    if (roads.isEmpty()) {
      throw new InputException("has no link that is open to cars");
    }
    points.putAll(Layout.complete(roads, places, notes));
    roads.forEach(this::add);
  }

  /** Refuses a file as soon as it has more links than the engine takes. */
  public static void requireRoom(int links, Object place) {
    if (links > Network.MAX_LINKS) {
      throw new InputException(place + ": the limit is " + Network.MAX_LINKS + " links");
    }
  }

  private void add(Road road) {
    roads.add(road);
    outOf.computeIfAbsent(road.from(), node -> new ArrayList<>()).add(road);
    into.computeIfAbsent(road.to(), node -> new ArrayList<>()).add(road);
  }

  public List<Road> into(String node) {
    return into.getOrDefault(node, List.of());
  }

  public List<Road> outOf(String node) {
    return outOf.getOrDefault(node, List.of());
  }

  public Set<String> nodes() {
    return points.keySet();
  }

  public Point place(String node) {
    return requireNonNull(points.get(node));
  }

  /** Makes a node one that no route passes. */
  public void addCentroid(String node) {
    centroids.add(node);
  }

  /** Marks a road as one that stands for the ways into a zone, even if it is at no centroid. */
  public void addConnector(String road) {
    connectors.add(road);
  }

  /** A road with listed turns has only those. Any other has all, but back only at a dead end. */
  public void list(Turn turn) {
    listed.computeIfAbsent(turn.from().id(), id -> new ArrayList<>()).add(turn);
  }

  public boolean hasListedTurns(Road road) {
    return listed.containsKey(road.id());
  }

  /** Whether traffic can go on from a road in some way other than back. */
  public boolean leadsOn(Road road) {
    return !centroids.contains(road.to())
        && outOf(road.to()).stream().anyMatch(next -> !next.to().equals(road.from()));
  }

  /** A zone at one node uses that node's links, or connectors if traffic passes there too. */
  public void addZone(String id, String node) {
    String own = node;
    if (points.containsKey(node) && !isTerminal(node)) {
      own = "zone " + node;
      if (points.putIfAbsent(own, place(node)) == null) {
        add(Road.connector(own + " out", own, node, lanes(outOf(node))));
        add(Road.connector(own + " in", node, own, lanes(into(node))));
        addCentroid(own);
        notes.addHarmless("added: connectors that take no time, for zones at junctions", id);
      }
    }
    zoneNodes.add(own);
    zones.put(
        id, new ZoneSpec(id, List.of(), ids(outOf(own).stream()), ids(into(own).stream()), true));
  }

  /** A zone of several nodes uses the streets that meet there. */
  public void addZone(String id, List<String> nodes) {
    List<String> links =
        ids(nodes.stream().flatMap(n -> Stream.concat(outOf(n).stream(), into(n).stream())));
    zones.put(id, new ZoneSpec(id, links, List.of(), List.of(), false));
  }

  private boolean isTerminal(String node) {
    return centroids.contains(node)
        || (!into(node).isEmpty()
            && into(node).stream()
                .map(road -> listed.get(road.id()))
                .allMatch(turns -> turns != null && turns.stream().allMatch(Turn::isBack)));
  }

  private static int lanes(List<Road> roads) {
    return Math.max(1, roads.stream().mapToInt(Road::lanes).sum());
  }

  private static List<String> ids(Stream<Road> roads) {
    return roads.map(Road::id).distinct().toList();
  }

  public List<ZoneSpec> zones() {
    return List.copyOf(zones.values());
  }

  /** The roads that take time, and are no connectors. */
  Stream<Road> streets() {
    return roads.stream().filter(road -> isStreet(road) && !connectors.contains(road.id()));
  }

  private boolean isStreet(Road road) {
    return road.timeS() > 0 && !centroids.contains(road.from()) && !centroids.contains(road.to());
  }

  /** The saturation headway: that of the best lane. All others get theirs from their movements. */
  double headwayS() {
    double leastS =
        roads.stream()
            .filter(road -> road.lanes() < Road.MAX_LANES || isStreet(road))
            .mapToDouble(Road::headwayS)
            .filter(headwayS -> headwayS >= LEAST_HEADWAY_S)
            .reduce(3600 / Road.LANE_PER_H, Math::min);
    return Math.round(1000 * leastS) / 1000.0;
  }

  /** The graph, with no signals. Call it once, when all zones and turns are there. */
  public NetworkSpec network() {
    double laneS = headwayS();
    List<NetworkSpec.Link> links = new ArrayList<>();
    List<Turn> turns = new ArrayList<>();
    for (Road road : roads) {
      links.add(road.link(notes));
      if (road.headwayS() > 0 && road.headwayS() < laneS - 0.001) {
        if (isStreet(road)) {
          notes.add("approximated: capacities that are cut to that of 16 lanes", road.id());
        } else {
          notes.addHarmless("approximated: connectors that are cut to 16 lanes", road.id());
        }
      }
      fanOut(turnsOf(road), links, turns);
      if (turns.size() > MOST_MOVEMENTS) {
        throw new InputException("the limit is " + MOST_MOVEMENTS + " movements");
      }
    }
    List<NetworkSpec.Node> nodes = new ArrayList<>();
    points.forEach(
        (id, at) ->
            nodes.add(new NetworkSpec.Node(id, Bends.rounded(at.x()), Bends.rounded(at.y()))));
    return NetworkSpec.graph(
        nodes, links, turns.stream().map(turn -> movement(turn, laneS)).toList(), List.of());
  }

  private List<Turn> turnsOf(Road road) {
    String node = road.to();
    if (centroids.contains(node)) {
      return List.of();
    }
    if (Math.max(into(node).size(), outOf(node).size()) > MOST_AT_JUNCTION) {
      throw new InputException(
          "node %s: the limit is %d links into a junction, and as many out of it"
              .formatted(Names.quote(node), MOST_AT_JUNCTION));
    }
    List<Turn> all = outOf(node).stream().map(next -> new Turn(road, next)).toList();
    List<Turn> turns = new ArrayList<>(listed.getOrDefault(road.id(), List.of()));
    if (turns.isEmpty()) {
      all.stream().filter(turn -> !turn.isBack()).forEach(turns::add);
      if (turns.stream().allMatch(turn -> centroids.contains(turn.to().to()))) {
        return all;
      }
    }
    // No table lists the turn into an added connector, or that of a trip within one zone.
    for (Turn turn : all) {
      boolean needed =
          turn.to().to().equals("zone " + node)
              || (turn.isBack() && zoneNodes.contains(road.from()));
      if (needed && turns.stream().noneMatch(own -> own.to().id().equals(turn.to().id()))) {
        turns.add(turn);
      }
    }
    return turns;
  }

  /**
   * Leads the turns that are too many for one link through further links that take no time. Of 20
   * turns, 14 stay, and the 15th leads to a link with the other 6.
   */
  private void fanOut(List<Turn> own, List<NetworkSpec.Link> links, List<Turn> turns) {
    int fans = Math.max(0, own.size() - 2) / (MOST_TURNS - 1);
    int direct = Math.min(own.size(), MOST_TURNS - fans);
    turns.addAll(own.subList(0, direct));
    for (int first = direct; first < own.size(); first += MOST_TURNS) {
      Road road = own.get(first).from();
      Road fan = Road.connector(road.id() + " turns " + first, road.to(), road.to(), road.lanes());
      notes.addHarmless("added: links that take no time, for more than 15 turns", road.id());
      links.add(fan.link(notes));
      turns.add(new Turn(road, fan));
      for (Turn turn : own.subList(first, Math.min(own.size(), first + MOST_TURNS))) {
        turns.add(new Turn(fan, turn.to(), turn.lanes(), turn.penaltyS(), turn.capacityPerH()));
      }
    }
  }

  private NetworkSpec.Movement movement(Turn turn, double laneS) {
    if (turn.headwayS() > MOST_HEADWAY_S) {
      notes.add("approximated: turns whose capacity is raised to 180 veh/h a lane", turn.id());
    }
    double headwayS = Math.round(1000 * Math.min(MOST_HEADWAY_S, turn.headwayS())) / 1000.0;
    return new NetworkSpec.Movement(
        turn.from().id(),
        turn.to().id(),
        turn.lanes(),
        turn.penaltyS(),
        headwayS > laneS ? headwayS : null,
        null,
        null);
  }
}
