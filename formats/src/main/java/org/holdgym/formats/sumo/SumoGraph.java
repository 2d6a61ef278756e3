package org.holdgym.formats.sumo;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.Bends;
import org.holdgym.formats.Physics;
import org.holdgym.formats.sumo.files.SumoParams;
import org.holdgym.io.XmlElement;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.VehiclesSpec;
import org.jspecify.annotations.Nullable;

/**
 * Makes our graph of a SUMO network. An edge becomes a link with its lanes for motor traffic. All
 * connections between two edges become one movement, which takes the time of their internal lanes
 * and gives way as their requests say.
 */
final class SumoGraph {
  private final SumoNet net;
  private final SumoSignals signals;

  SumoGraph(SumoNet net, SumoSignals signals) {
    this.net = net;
    this.signals = signals;
  }

  /** The graph for the given drivers, without its signals. */
  NetworkSpec roads(SumoDrivers drivers, Map<String, Double> accessM) {
    List<NetworkSpec.Link> links = new ArrayList<>();
    Set<String> usedNodes = new HashSet<>();
    for (SumoNet.Edge edge : net.links()) {
      double lengthM = edge.used().get(0).lengthM();
      Double access = accessM.get(edge.id());
      access =
          access == null || Math.abs(access - lengthM / 2) < 0.01
              ? null
              : Math.max(0, Math.min(lengthM, access));
      List<Integer> reserved =
          slots(edge.used().stream().filter(lane -> !edge.usual().contains(lane)));
      links.add(
          new NetworkSpec.Link(
              edge.id(),
              edge.from(),
              edge.to(),
              lengthM,
              edge.used().size(),
              drivers.cruiseSpeed(edge.speed()),
              access,
              reserved.isEmpty() ? null : reserved,
              bends(edge)));
      usedNodes.addAll(List.of(edge.from(), edge.to()));
    }
    if (links.isEmpty()) {
      throw new InputException("has no edge that is open to motor traffic");
    }
    return NetworkSpec.graph(
        net.nodes().values().stream().filter(node -> usedNodes.contains(node.id())).toList(),
        links,
        net.movements().values().stream()
            .map(connections -> movement(connections, drivers))
            .toList(),
        List.of());
  }

  private @Nullable List<List<Double>> bends(SumoNet.Edge edge) {
    NetworkSpec.Node from = net.nodes().get(edge.from());
    NetworkSpec.Node to = net.nodes().get(edge.to());
    return from == null || to == null ? null : Bends.between(from, edge.shape(), to);
  }

  /** Whether a class may make a movement, and ever gets a green for it. */
  boolean isOpen(String movement, String vehicleClass) {
    List<SumoNet.Connection> all = requireNonNull(net.movements().get(movement));
    return all.stream().anyMatch(c -> net.allows(c, vehicleClass) && !signals.isAlwaysRed(c));
  }

  /** Where a class may drive, as far as that differs from cars. */
  VehiclesSpec.VehicleClass permissions(String id) {
    Function<Boolean, List<String>> differing =
        open ->
            net.movements().keySet().stream()
                .filter(m -> isOpen(m, id) == open && isOpen(m, VehiclesSpec.CARS) != open)
                .toList();
    return new VehiclesSpec.VehicleClass(
        id,
        differing.apply(false),
        differing.apply(true),
        net.links().stream()
            .filter(edge -> !edge.openTo(id).isEmpty() && !edge.openTo(id).equals(edge.usual()))
            .map(edge -> new VehiclesSpec.OpenLanes(edge.id(), slots(edge.openTo(id).stream())))
            .toList());
  }

  private static List<Integer> slots(Stream<SumoNet.Lane> lanes) {
    return lanes.map(SumoNet.Lane::slot).distinct().sorted().toList();
  }

  private NetworkSpec.Movement movement(List<SumoNet.Connection> all, SumoDrivers drivers) {
    List<SumoNet.Connection> usual = net.usual(all);
    SumoNet.Connection first = usual.get(0);
    List<SumoNet.Connection> served =
        all.stream()
            .filter(c -> usual.contains(c) || !c.from().access().allows(VehiclesSpec.CARS))
            .toList();
    List<Integer> lanes = slots(served.stream().map(SumoNet.Connection::from));
    List<String> yieldsTo =
        fromOtherLinks(
            first,
            usual.stream()
                .filter(c -> !isZipper(c))
                .flatMap(c -> net.yieldsTo(c).stream().filter(foe -> signals.givesWay(c, foe))));
    Optional<XmlElement> exported = first.xml().param(SumoParams.CROSSING);
    NetworkSpec.Movement plain =
        new NetworkSpec.Movement(
            first.from().edge(),
            first.to().edge(),
            lanes,
            exported.map(p -> p.number("value", 0, 300)).orElse(0.0),
            first.xml().param(SumoParams.HEADWAY).map(p -> p.number("value", 0.5, 20)).orElse(null),
            yieldsTo.isEmpty() ? null : yieldsTo,
            isOpen(first.movement(), VehiclesSpec.CARS) ? null : true);
    if (exported.isPresent()) {
      return plain;
    }
    // SUMO's letters: s is a stop sign, w an all-way stop, m a minor road, = right before left.
    // At a signal the letter holds only while the lights are off.
    String state = signals.isEverOn(first) ? "" : first.xml().text("state", "");
    boolean stops = state.matches("[sw]");
    boolean minor = state.matches("[m=]");
    double limit = limitInside(first);
    double lookout =
        Math.min(limit, drivers.lookoutSpeed(first.xml().number("visibility", -1, 1e9, -1)));
    double through = minor || signals.mostlyYields(first) ? lookout : limit;
    boolean zipper = usual.stream().anyMatch(SumoGraph::isZipper);
    // A green that yields only to a pedestrian crossing slows drivers down all the time.
    double queueSpeed = signals.mostlyYields(first) && yieldsTo.isEmpty() ? lookout : limit;
    double headwayS =
        Math.max(
            zipper ? drivers.zipperHeadwayS(limit) : drivers.saturationHeadwayS(queueSpeed),
            minor ? drivers.rollingHeadwayS(lookout) : 0);
    double crossingS =
        insideS(first, drivers)
            + drivers.slowingLossS(first.from().speed(), stops ? 0 : through, first.to().speed());
    return new NetworkSpec.Movement(
        plain.from(),
        plain.to(),
        lanes,
        Physics.clamp(crossingS, 0, 300),
        Physics.clamp(stops ? drivers.stopHeadwayS() : headwayS, 0.5, 20),
        plain.yieldsTo(),
        plain.restricted(),
        stops ? 0 : Physics.clamp(fromStandingS(first, drivers) - crossingS, 0, 60),
        null,
        // On a yielding green, drivers look from inside the junction, and so are slow for longer.
        first.xml().has("tl") && !yieldsTo.isEmpty()
            ? Physics.clamp(drivers.saturationHeadwayS(lookout), 0.5, 20)
            : null,
        signals.stopsUnlessGreen(first),
        toLanes(lanes, served),
        passage(usual, zipper ? "zipper" : control(first, state), stops ? 0 : through, drivers));
  }

  /** An internal junction splits a path in two, and drivers give way between the two parts. */
  private NetworkSpec.Passage passage(
      List<SumoNet.Connection> usual, @Nullable String control, double speed, SumoDrivers drivers) {
    List<SumoNet.Lane> inside = net.inside(usual.get(0));
    double limit = limitInside(usual.get(0));
    double lengthM = inside.isEmpty() ? 0 : inside.get(inside.size() - 1).lengthM();
    List<String> blocks =
        inside.isEmpty()
            ? List.of()
            : fromOtherLinks(usual.get(0), usual.stream().flatMap(c -> net.blockedBy(c).stream()));
    return new NetworkSpec.Passage(
        Physics.clamp(inside.stream().mapToDouble(SumoNet.Lane::lengthM).sum(), 0, 1000),
        Physics.clamp(drivers.passingS(lengthM, speed, limit), 0, 60),
        Physics.clamp(drivers.passingS(lengthM, 0, limit), 0, 60),
        inside.size() < 2
            ? 0
            : Math.min(20, 1 + (int) (inside.get(0).lengthM() / drivers.spacingM())),
        control,
        usual.stream().anyMatch(this::sparesALane) ? true : null,
        blocks.isEmpty() ? null : blocks);
  }

  private @Nullable String control(SumoNet.Connection connection, String state) {
    if (state.equals("w")) {
      return "all_way_stop";
    }
    return state.equals("s") || signals.stopsUnlessGreen(connection) != null ? "stop" : null;
  }

  private static boolean isZipper(SumoNet.Connection connection) {
    return connection.xml().text("state", "").equals("Z");
  }

  /**
   * Whether a connection gives way to only some lanes of a movement into the same edge, as a right
   * turn onto a road of two lanes does when it minds only the near one.
   */
  private boolean sparesALane(SumoNet.Connection own) {
    List<SumoNet.Connection> foes = net.yieldsTo(own);
    return foes.stream()
        .filter(foe -> foe.to().edge().equals(own.to().edge()))
        .anyMatch(
            foe -> !foes.containsAll(net.movements().getOrDefault(foe.movement(), List.of())));
  }

  /** The movements of some connections, but for those that start where a given one does. */
  private List<String> fromOtherLinks(SumoNet.Connection own, Stream<SumoNet.Connection> others) {
    return others
        .filter(other -> !other.from().edge().equals(own.from().edge()))
        .map(SumoNet.Connection::movement)
        .filter(net.movements()::containsKey)
        .distinct()
        .toList();
  }

  /** For each lane those that it leads into; null if each leads into all. */
  private @Nullable List<List<Integer>> toLanes(
      List<Integer> lanes, List<SumoNet.Connection> connections) {
    List<List<Integer>> targets =
        lanes.stream()
            .map(
                slot ->
                    slots(
                        connections.stream()
                            .filter(c -> c.from().slot() == slot)
                            .map(SumoNet.Connection::to)))
            .toList();
    SumoNet.Connection any = connections.get(0);
    int width = net.edge(any.xml(), any.to().edge()).used().size();
    return targets.stream().allMatch(own -> own.size() == width) ? null : targets;
  }

  private double limitInside(SumoNet.Connection connection) {
    return net.inside(connection).stream()
        .mapToDouble(SumoNet.Lane::speed)
        .reduce(Math.min(connection.from().speed(), connection.to().speed()), Math::min);
  }

  private double insideS(SumoNet.Connection connection, SumoDrivers drivers) {
    return net.inside(connection).stream()
        .mapToDouble(via -> via.lengthM() / drivers.cruiseSpeed(via.speed()))
        .sum();
  }

  /** The time from a standstill at the line to the next link, with all that is lost beyond. */
  private double fromStandingS(SumoNet.Connection connection, SumoDrivers drivers) {
    double inside = limitInside(connection);
    double after = connection.to().speed();
    double lengthM = net.inside(connection).stream().mapToDouble(SumoNet.Lane::lengthM).sum();
    double unhinderedS = lengthM / drivers.cruiseSpeed(after) + drivers.accelerationLossS(after);
    double heldS =
        insideS(connection, drivers)
            + drivers.accelerationLossS(inside)
            + drivers.slowingLossS(inside, inside, after);
    // The limit inside matters only to a vehicle that reaches it there.
    return drivers.reaches(inside, lengthM) ? Math.max(heldS, unhinderedS) : unhinderedS;
  }
}
