package org.holdgym.formats.gmns;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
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
  private final SignalSites sites;

  Controls(RoadGraph graph, Map<String, Road> roads, GmnsSignals timed, Notes notes) {
    this.roads = roads;
    this.timed = timed;
    this.notes = notes;
    network = graph.network();
    sites = new SignalSites(graph, junctions);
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
    Set<String> assumed = new HashSet<>();
    for (List<String> site : sites.find(signalled, timedNodes, notes)) {
      assumeSignal(ids.contains(site.get(0)) ? "node " + site.get(0) : site.get(0), site);
      assumed.addAll(site);
    }
    Set<String> onRed = new HashSet<>();
    junctions.forEach(
        (id, junction) -> {
          GmnsNode node = requireNonNull(nodes.get(id));
          if (timedNodes.contains(id)) {
            junction.ways().forEach(way -> ranks.put(way.id(), rankAtSignal(way.id())));
          } else if (!assumed.contains(id)) {
            rankBySigns(node, junction, signs);
          }
          for (Conflicts.Way way : junction.ways()) {
            giveWay(way, junction);
            if (mayTurnOnRed(way, node, signs.getOrDefault(way.id(), ""))) {
              onRed.add(way.id());
            }
          }
        });
    List<NetworkSpec.Signal> planned =
        Plans.completed(
                NetworkSpec.graph(List.of(), List.of(), List.of(), signals),
                USUAL_CLEARANCE_MS,
                null)
            .signals();
    planned.forEach(signal -> Phases.greenShares(signal.plan()).forEach(this::allowForRed));
    List<NetworkSpec.Signal> freed =
        planned.stream().map(signal -> freeOfTurnsOnRed(signal, onRed)).toList();
    return NetworkSpec.graph(
        network.nodes(), network.links(), List.copyOf(movements.values()), freed);
  }

  /** A movement's own {@code ctrl_type} comes before its node's. */
  private boolean mayTurnOnRed(Conflicts.Way way, GmnsNode node, String sign) {
    boolean right = way.type().equals("turn_right");
    if (!right && sign.contains("rtor")) {
      notes.add("ignored: signal_with_RTOR on movements that do not turn right", way.id());
    }
    return right && (sign.isEmpty() ? node.control() : sign).contains("rtor");
  }

  /**
   * Takes the right turns on red out of a signal. Each halts and gives way instead, unless a
   * movement has green that never has it without the turn.
   */
  private NetworkSpec.Signal freeOfTurnsOnRed(NetworkSpec.Signal signal, Set<String> onRed) {
    List<List<String>> greens = signal.plan().stream().map(NetworkSpec.Stage::green).toList();
    List<String> all = greens.stream().flatMap(List::stream).distinct().toList();
    Set<String> freed = new HashSet<>();
    for (String turn : all.stream().filter(onRed::contains).toList()) {
      List<String> beside =
          all.stream()
              .filter(other -> !onRed.contains(other))
              .filter(o -> greens.stream().allMatch(g -> g.contains(turn) || !g.contains(o)))
              .toList();
      if (beside.isEmpty()) {
        notes.add("ignored: right on red (signal_with_RTOR) for turns with a phase alone", turn);
      } else {
        notes.add("assumed: right on red (signal_with_RTOR) halts, and then gives way", turn);
        haltOnRed(turn, beside);
        freed.add(turn);
      }
    }
    return freed.isEmpty() ? signal : without(signal, freed);
  }

  private void haltOnRed(String turn, List<String> beside) {
    Movement own = movement(turn);
    Set<String> before = new LinkedHashSet<>(requireNonNullElse(own.yieldsTo(), List.of()));
    String node = requireNonNull(roads.get(own.from())).to();
    for (Conflicts.Way way : requireNonNull(junctions.get(node)).ways()) {
      Movement other = movement(way.id());
      if (other.to().equals(own.to())
          && !other.from().equals(own.from())
          && !requireNonNullElse(other.yieldsTo(), List.of()).contains(turn)) {
        before.add(way.id());
      }
    }
    movements.put(
        turn,
        own.with(Movement::yieldsTo, List.copyOf(before)).with(Movement::stopsUnlessGreen, beside));
  }

  private static NetworkSpec.Signal without(NetworkSpec.Signal signal, Set<String> turns) {
    UnaryOperator<List<String>> rest =
        ids -> ids.stream().filter(id -> !turns.contains(id)).toList();
    List<ProgramSpec> programs = signal.programs();
    return new NetworkSpec.Signal(
        signal.id(),
        Phases.fromGreens(signal.phases().stream().map(rest).toList()),
        signal.plan().stream()
            .map(stage -> new NetworkSpec.Stage(stage.durationS(), rest.apply(stage.green())))
            .toList(),
        signal.offsetS(),
        programs == null ? null : programs.stream().map(own -> withGreens(own, rest)).toList(),
        null);
  }

  private static ProgramSpec withGreens(ProgramSpec program, UnaryOperator<List<String>> change) {
    return program.with(
        ProgramSpec::ringPhases,
        program.ringPhases().stream()
            .map(
                p ->
                    new ProgramSpec.RingPhase(
                        p.ring(),
                        p.side(),
                        change.apply(p.green()),
                        p.minS(),
                        p.maxS(),
                        p.clearanceS(),
                        p.recall(),
                        p.dualEntry(),
                        p.forceOffS(),
                        p.detectors()))
            .toList());
  }

  private Rank rankAtSignal(String turn) {
    if (!timed.controls(turn)) {
      notes.add("assumed: turns at a signal that are in no phase give way, and have no red", turn);
    }
    return timed.controls(turn) && !timed.isPermitted(turn) ? Rank.FREE : Rank.YIELD;
  }

  /** Traffic that is between two nodes of the site has no red, and gives way to the rest. */
  private void assumeSignal(String id, List<String> site) {
    List<Conflicts.Way> ways =
        site.stream().flatMap(node -> requireNonNull(junctions.get(node)).ways().stream()).toList();
    Predicate<Conflicts.Way> inside =
        way ->
            site.size() > 1
                && site.contains(requireNonNull(roads.get(way.movement().from())).from());
    List<List<String>> phases =
        Junction.phasesByStreet(ways.stream().filter(inside.negate()).toList());
    if (phases.size() < 2) {
      notes.add("left out: signals with no timing and no crossing street", id);
      return;
    }
    notes.add("assumed: signals with no timing give each street 30 s in turn", id);
    signals.add(new NetworkSpec.Signal(id, phases, List.of(), 0));
    ways.stream()
        .filter(inside.or(way -> way.type().equals("turn_left")))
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
