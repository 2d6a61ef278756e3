package org.holdgym.formats.gmns;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.formats.Conflicts;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Phases;
import org.holdgym.formats.planning.Road;
import org.holdgym.formats.planning.RoadGraph;
import org.holdgym.io.Names;
import org.holdgym.network.Plans;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.NetworkSpec.Movement;
import org.holdgym.spec.ProgramSpec;

/** Puts signals, stop signs and rights of way on a network. */
final class Controls {
  private static final double DETECTOR_M = 20;
  private static final int USUAL_CLEARANCE_MS = 4000;

  /**
   * No lane discharges a queue as slowly as 1,400 veh/h, so a lower capacity already allows for the
   * red: 900 veh/h with green half of the time is 1,800 veh/h on green.
   */
  private static final double SLOWEST_DISCHARGE_S = 3600 / 1400.0;

  /** Those who may go first come last. */
  private enum Rank {
    STOP,
    YIELD,
    FREE
  }

  private final Map<String, Road> roads;
  private final GmnsSignals timed;
  private final Notes notes;
  private final Map<String, Junction> junctions = new LinkedHashMap<>();
  private final Map<String, Movement> movements = new LinkedHashMap<>();
  private final List<NetworkSpec.Signal> signals = new ArrayList<>();
  private final Map<String, Rank> ranks = new HashMap<>();
  private final NetworkSpec network;

  Controls(RoadGraph graph, Map<String, Road> roads, GmnsSignals timed, Notes notes) {
    this.roads = roads;
    this.timed = timed;
    this.notes = notes;
    network = graph.network();
    for (Movement movement : network.movements()) {
      movements.put(Movement.id(movement.from(), movement.to()), movement);
      Road in = roads.get(movement.from());
      Road out = roads.get(movement.to());
      if (in != null && out != null) {
        junctions
            .computeIfAbsent(in.to(), node -> new Junction(node, graph))
            .add(movement, in, out);
      }
    }
  }

  /**
   * @param signalled the nodes that are marked as having a signal
   * @param signs by turn, its {@code ctrl_type}
   */
  NetworkSpec network(
      Map<String, GmnsNode> nodes, Set<String> signalled, Map<String, String> signs) {
    signals.addAll(timed.signals(this::detectors));
    Set<String> ids = new HashSet<>(signals.stream().map(NetworkSpec.Signal::id).toList());
    Set<String> timedNodes = timed.nodes();
    junctions.forEach(
        (node, junction) -> {
          if (timedNodes.contains(node)) {
            junction.ways().forEach(way -> ranks.put(way.id(), rankAtSignal(way.id())));
          } else if (signalled.contains(node)) {
            assumeSignal(ids.contains(node) ? "node " + node : node, junction);
          } else {
            rankBySigns(requireNonNull(nodes.get(node)), junction, signs);
          }
          junction.ways().forEach(way -> giveWay(way, junction));
        });
    List<NetworkSpec.Signal> planned =
        Plans.completed(
                NetworkSpec.graph(List.of(), List.of(), List.of(), signals),
                USUAL_CLEARANCE_MS,
                null)
            .signals();
    planned.forEach(signal -> Phases.greenShares(signal.plan()).forEach(this::allowForRed));
    return NetworkSpec.graph(
        network.nodes(), network.links(), List.copyOf(movements.values()), planned);
  }

  private Rank rankAtSignal(String turn) {
    if (!timed.controls(turn)) {
      notes.add("assumed: turns at a signal that are in no phase give way, and have no red", turn);
    }
    return timed.controls(turn) && !timed.isPermitted(turn) ? Rank.FREE : Rank.YIELD;
  }

  private void assumeSignal(String id, Junction junction) {
    List<List<String>> phases = junction.phasesByStreet();
    if (phases.size() < 2) {
      notes.add("left out: signals with no timing and no crossing street", id);
      return;
    }
    notes.add("assumed: signals with no timing give each street 30 s in turn", id);
    signals.add(new NetworkSpec.Signal(id, phases, List.of(), 0));
    junction.ways().stream()
        .filter(way -> way.type().equals("turn_left"))
        .forEach(way -> ranks.put(way.id(), Rank.YIELD));
  }

  private void rankBySigns(GmnsNode node, Junction junction, Map<String, String> signs) {
    boolean any = false;
    for (Conflicts.Way way : junction.ways()) {
      String sign = signs.getOrDefault(way.id(), "");
      if (sign.contains("stop")
          || sign.equals("yield")
          || node.control().matches("4.stop|all.way.*")) {
        ranks.put(way.id(), sign.equals("yield") ? Rank.YIELD : Rank.STOP);
        any = true;
      }
    }
    if (!any && node.control().matches(".*(stop|yield).*")) {
      notes.add("ignored: stop and yield signs at nodes where no movement has one", node.id());
    }
  }

  private Rank rank(Conflicts.Way way) {
    return ranks.getOrDefault(way.id(), Rank.FREE);
  }

  private void giveWay(Conflicts.Way way, Junction junction) {
    if (rank(way) != Rank.FREE) {
      List<String> before = junction.before(way, Comparator.comparing(this::rank));
      movements.put(way.id(), movement(way.id()).with(Movement::yieldsTo, before));
    }
    if (rank(way) == Rank.STOP) {
      movements.put(way.id(), movement(way.id()).with(Movement::stopsUnlessGreen, List.of()));
    }
  }

  private void allowForRed(String turn, double greenShare) {
    Double headwayS = movement(turn).headwayS();
    if (headwayS != null && headwayS > SLOWEST_DISCHARGE_S) {
      notes.add("assumed: capacities below 1,400 veh/h a lane at a signal allow for its red", turn);
      double onGreenS =
          Math.max(3600 / Road.LANE_PER_H, Math.round(1000 * headwayS * greenShare) / 1000.0);
      movements.put(turn, movement(turn).with(Movement::headwayS, onGreenS));
    }
  }

  private Movement movement(String turn) {
    Movement movement = movements.get(turn);
    if (movement == null) {
      throw new InputException(
          "movement "
              + Names.quote(turn)
              + " has a signal, but lies at a centroid or beyond the 15th of its link");
    }
    return movement;
  }

  private List<ProgramSpec.Detector> detectors(Phase phase) {
    List<ProgramSpec.Detector> detectors = new ArrayList<>();
    for (String turn : phase.green()) {
      Road road = requireNonNull(roads.get(movement(turn).from()));
      List<Integer> lanes = movement(turn).lanes();
      for (int lane : lanes != null ? lanes : IntStream.range(0, road.lanes()).boxed().toList()) {
        detectors.add(
            new ProgramSpec.Detector(
                road.id(),
                lane,
                Math.min(DETECTOR_M, Math.floor(road.lengthM())),
                phase.extensionS()));
      }
    }
    return detectors.stream().distinct().toList();
  }
}
