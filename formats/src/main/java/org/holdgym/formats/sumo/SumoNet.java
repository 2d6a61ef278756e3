package org.holdgym.formats.sumo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.sumo.files.SumoFiles;
import org.holdgym.formats.sumo.files.SumoSchema;
import org.holdgym.io.Names;
import org.holdgym.io.XmlElement;
import org.holdgym.network.Network;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.VehiclesSpec;
import org.jspecify.annotations.Nullable;

/** A SUMO network as its file has it: edges, lanes, connections, and who may use them. */
public final class SumoNet {
  private static final List<String> MOTOR_CLASSES =
      List.of(
          VehiclesSpec.CARS,
          "bus",
          "coach",
          "taxi",
          "delivery",
          "truck",
          "trailer",
          "private",
          "hov",
          "evehicle",
          "emergency",
          "authority",
          "motorcycle",
          "vip",
          "army",
          "custom1",
          "custom2");

  private final Notes notes;
  private final Map<String, Edge> edges = new LinkedHashMap<>();
  private final Map<String, Lane> lanes = new HashMap<>();
  private final Set<String> walkingAreas = new HashSet<>();
  private final Map<String, NetworkSpec.Node> nodes = new LinkedHashMap<>();
  private final List<XmlElement> junctions = new ArrayList<>();

  /** By lane, the connections out of it, in the order that junctions number them. */
  private final Map<String, List<Connection>> outgoing = new HashMap<>();

  private final Map<String, List<Connection>> byMovement = new LinkedHashMap<>();

  /** By connection, those that it must give way to. At a zipper, two name each other. */
  private final IdentityHashMap<Connection, List<Connection>> foes = new IdentityHashMap<>();

  /** By connection, those whose paths cross or join its own; only if it does not keep clear. */
  private final IdentityHashMap<Connection, List<Connection>> blocked = new IdentityHashMap<>();

  private @Nullable XmlElement location;

  /** Who may use a lane or a connection, or is exempt from a closure. */
  record Access(List<String> allow, List<String> disallow) {
    static Access of(XmlElement xml) {
      return new Access(xml.words("allow"), xml.words("disallow"));
    }

    boolean allows(String vehicleClass) {
      List<String> listed = allow.isEmpty() ? disallow : allow;
      return vehicleClass.equals("ignoring")
          || (listed.contains(vehicleClass) || listed.contains("all")) != allow.isEmpty();
    }
  }

  /** {@code slot} is the lane's index among those of its link; -1 if it is none of them. */
  record Lane(String id, String edge, double lengthM, double speed, Access access, int slot) {}

  /** {@code used} are its lanes for motor traffic; with any, it becomes a link. */
  record Edge(
      String id, String from, String to, List<Lane> lanes, List<Lane> used, List<double[]> shape) {
    List<Lane> openTo(String vehicleClass) {
      return used.stream().filter(lane -> lane.access.allows(vehicleClass)).toList();
    }

    /** The lanes for cars or, if there are none, all. */
    List<Lane> usual() {
      return openTo(VehiclesSpec.CARS).isEmpty() ? used : openTo(VehiclesSpec.CARS);
    }

    double speed() {
      return usual().stream().mapToDouble(Lane::speed).max().orElseThrow();
    }
  }

  /** A connection from lane to lane. */
  record Connection(XmlElement xml, Lane from, Lane to, int linkIndex) {
    String movement() {
      return NetworkSpec.Movement.id(from.edge, to.edge);
    }
  }

  SumoNet(Notes notes) {
    this.notes = notes;
  }

  /** For each link of a network file, the ids of its lanes from the right. */
  public static Map<String, List<String>> laneIds(Path file, Network network) {
    SumoNet net = new SumoNet(new Notes());
    net.read(file, other -> {});
    Map<String, List<String>> ids = new HashMap<>();
    for (NetworkSpec.Link link : network.spec().links()) {
      Edge edge = net.edges.get(link.id());
      if (edge == null || edge.used.isEmpty()) {
        throw new InputException(
            file + ": has no edge " + Names.quote(link.id()) + "; import it again");
      }
      // A scenario may leave out the lanes that are closed to cars.
      ids.put(
          link.id(),
          (edge.used.size() == link.lanes() ? edge.used : edge.usual())
              .stream().map(Lane::id).toList());
    }
    return ids;
  }

  /** Reads a network, and hands over what is not part of its graph. */
  void read(Path file, Consumer<XmlElement> others) {
    SumoFiles.forEach(
        file,
        element -> {
          SumoSchema.check(element, notes);
          switch (element.name()) {
            case "location" -> location = element;
            case "edge" -> addEdge(element);
            case "junction" -> addJunction(element);
            case "connection" -> addConnection(element);
            default -> others.accept(element);
          }
        });
    try {
      junctions.forEach(this::findFoes);
    } catch (InputException e) {
      throw e.in(file);
    }
  }

  @Nullable XmlElement location() {
    return location;
  }

  Map<String, NetworkSpec.Node> nodes() {
    return nodes;
  }

  List<Edge> links() {
    return edges.values().stream().filter(edge -> !edge.used.isEmpty()).toList();
  }

  /** By movement, its connections between lanes for motor traffic. */
  Map<String, List<Connection>> movements() {
    return byMovement;
  }

  Lane lane(XmlElement user, String id) {
    return user.lookUp("lane", id, lanes);
  }

  Edge edge(XmlElement user, String id) {
    return user.lookUp("edge", id, edges);
  }

  boolean isLink(String edge) {
    return edges.containsKey(edge) && !edges.get(edge).used.isEmpty();
  }

  /** A turn can be closed on the connection or inside the junction, as well as on its two lanes. */
  boolean allows(Connection connection, String vehicleClass) {
    boolean open = Access.of(connection.xml).allows(vehicleClass);
    for (Lane via : inside(connection)) {
      open &= via.access.allows(vehicleClass);
    }
    return open
        && connection.from.access.allows(vehicleClass)
        && connection.to.access.allows(vehicleClass);
  }

  /** Those of a movement's connections that are for cars or, if none is, all. */
  List<Connection> usual(List<Connection> connections) {
    List<Connection> cars = connections.stream().filter(c -> allows(c, VehiclesSpec.CARS)).toList();
    return cars.isEmpty() ? connections : cars;
  }

  List<Connection> yieldsTo(Connection connection) {
    return foes.getOrDefault(connection, List.of());
  }

  List<Connection> blockedBy(Connection connection) {
    return blocked.getOrDefault(connection, List.of());
  }

  /** The internal lanes that a connection runs along. */
  List<Lane> inside(Connection connection) {
    List<Lane> inside = new ArrayList<>();
    for (Lane via = lanes.get(connection.xml.text("via", "")); via != null && inside.size() < 8; ) {
      inside.add(via);
      List<Connection> onward = outgoing.getOrDefault(via.id, List.of());
      via = onward.isEmpty() ? null : lanes.get(onward.get(0).xml.text("via", ""));
    }
    return inside;
  }

  /** The mean speed limit of the links, weighted by length. */
  double meanSpeed() {
    List<Lane> all = links().stream().flatMap(edge -> edge.usual().stream()).toList();
    return all.stream().mapToDouble(l -> l.lengthM * l.speed).sum()
        / all.stream().mapToDouble(Lane::lengthM).sum();
  }

  private void addEdge(XmlElement edge) {
    String id = edge.text("id");
    String function = edge.text("function", "normal");
    boolean normal = List.of("normal", "connector", "source", "sink").contains(function);
    List<Lane> own = new ArrayList<>();
    int slots = 0;
    for (XmlElement lane : edge.children("lane")) {
      Access access = Access.of(lane);
      int slot = normal && MOTOR_CLASSES.stream().anyMatch(access::allows) ? slots++ : -1;
      double lengthM = Math.max(0.01, lane.number("length", 0, 100_000));
      double speed = Math.max(0.1, Math.min(100, lane.number("speed", 0, 1e6)));
      own.add(new Lane(lane.text("id"), id, lengthM, speed, access, slot));
      lanes.put(lane.text("id"), own.get(own.size() - 1));
    }
    if (slots > 16 || own.isEmpty()) {
      throw edge.mistake("has " + slots + " lanes; allowed: 1 to 16");
    }
    if (function.equals("walkingarea")) {
      walkingAreas.add(id);
    }
    List<Lane> used = own.stream().filter(lane -> lane.slot >= 0).toList();
    Edge made =
        new Edge(
            id,
            normal ? edge.text("from") : "",
            normal ? edge.text("to") : "",
            own,
            used,
            slots == 0 ? List.of() : shape(edge));
    if (normal && slots == 0) {
      notes.addHarmless("left out: edges closed to motor traffic", id);
    } else if (normal) {
      own.stream()
          .filter(lane -> lane.slot < 0)
          .forEach(
              lane -> notes.addHarmless("left out: sidewalks, cycle lanes and tracks", lane.id));
      if (made.usual().stream().anyMatch(lane -> lane.speed != made.speed())) {
        notes.add("approximated: edges whose lanes differ in speed, which all get the highest", id);
      }
    }
    if (edges.put(id, made) != null) {
      throw edge.mistake("is defined twice");
    }
    if (edges.size() > 10 * Network.MAX_LINKS) {
      throw edge.mistake("the limit is " + Network.MAX_LINKS + " links");
    }
  }

  /** An edge that runs straight from junction to junction has none. */
  private static List<double[]> shape(XmlElement edge) {
    List<double[]> points = new ArrayList<>();
    for (String point : edge.words("shape")) {
      String[] xy = (point + ",").split(",", -1);
      points.add(
          new double[] {
            edge.parse("shape", xy[0], -1e8, 1e8), edge.parse("shape", xy[1], -1e8, 1e8)
          });
    }
    return points;
  }

  private void addJunction(XmlElement junction) {
    if (!junction.text("type", "").equals("internal")) {
      String id = junction.text("id");
      nodes.put(
          id,
          new NetworkSpec.Node(
              id, junction.number("x", -1e8, 1e8), junction.number("y", -1e8, 1e8)));
      junctions.add(junction);
    }
  }

  private void addConnection(XmlElement xml) {
    Connection connection =
        new Connection(
            xml, end(xml, "from"), end(xml, "to"), (int) xml.number("linkIndex", -1, 1e6, -1));
    if (!walkingAreas.contains(connection.to.edge)) {
      outgoing.computeIfAbsent(connection.from.id, lane -> new ArrayList<>()).add(connection);
    }
    if (connection.from.slot >= 0 && connection.to.slot >= 0) {
      byMovement.computeIfAbsent(connection.movement(), id -> new ArrayList<>()).add(connection);
    }
  }

  private Lane end(XmlElement connection, String end) {
    Edge edge = edge(connection, connection.text(end));
    return edge.lanes.get((int) connection.number(end + "Lane", 0, edge.lanes.size() - 1));
  }

  /** A junction numbers its connections by incoming lane; response="0110" yields to 1 and 2. */
  private void findFoes(XmlElement junction) {
    List<Connection> numbered =
        junction.words("incLanes").stream()
            .flatMap(lane -> outgoing.getOrDefault(lane, List.of()).stream())
            .toList();
    for (XmlElement request : junction.children("request")) {
      int index = (int) request.number("index", 0, 10_000);
      if (index < numbered.size()) {
        Connection own = numbered.get(index);
        foes.put(own, marked(request.text("response"), numbered));
        if (!XmlElement.isTrue(own.xml.text("keepClear", "true"))) {
          blocked.put(own, marked(request.text("foes", ""), numbered));
        }
      }
    }
  }

  private static List<Connection> marked(String bits, List<Connection> numbered) {
    return IntStream.range(0, Math.min(bits.length(), numbered.size()))
        .filter(index -> bits.charAt(bits.length() - 1 - index) == '1')
        .mapToObj(numbered::get)
        .toList();
  }
}
