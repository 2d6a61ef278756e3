package org.holdgym.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.io.Names;
import org.holdgym.spec.NetworkSpec;
import org.jspecify.annotations.Nullable;

/**
 * An immutable directed graph of links and movements. An id is an array index, and the movements
 * out of one link are neighbours, so that they can be walked without a list.
 */
public final class Network implements Graph {
  /** Shortest-path tables keep a link's next movement in four bits, one value meaning "arrive". */
  public static final int MAX_MOVEMENTS_PER_LINK = 15;

  public static final int MAX_LINKS = 500_000;

  private final NetworkSpec spec;
  private final Links links;
  private final Movements movements;

  // The columns that the engine reads for every move are one step nearer here.
  private final int[] lengthCm;
  private final int[] accessCm;
  private final int[] firstMovement;
  private final int[] from;
  private final int[] to;
  private final int[] laneMask;
  private final int[] crossingMs;
  private final int[] headwayMs;
  private final boolean[] yields;
  private final Turn[] turns;
  private final List<Signal> allSignals;
  private final List<Signal> signals;
  private final int[][][] phases;
  private final double laneKm;
  private final double meanLinkLengthM;

  /** Checks and indexes a graph that is given link by link. */
  public Network(NetworkSpec spec) {
    this(spec, null);
  }

  /** The same, with the ids of the signals that rules and agents run; null for all. */
  public Network(NetworkSpec spec, @Nullable List<String> controlled) {
    this.spec = spec;
    links = new Links(spec);
    lengthCm = links.lengthCm;
    accessCm = links.accessCm;
    movements = new Movements(spec, links);
    firstMovement = movements.first;
    from = movements.from;
    to = movements.to;
    laneMask = movements.laneMask;
    crossingMs = movements.crossingMs;
    headwayMs = movements.headwayMs;
    yields = new boolean[to.length];
    IntStream.range(0, yields.length).forEach(m -> yields[m] = yieldsTo(m).length > 0);
    turns =
        IntStream.range(0, to.length)
            .mapToObj(m -> new Turn(movements.specs.get(m), m, this))
            .toArray(Turn[]::new);

    allSignals = Signal.compile(spec.signals(), this);
    signals = controlled == null ? allSignals : signalsNamed(controlled);
    phases = signals.stream().map(Signal::phases).toArray(int[][][]::new);
    laneKm =
        IntStream.range(0, linkCount())
                .mapToDouble(l -> spec.links().get(l).lengthM() * Integer.bitCount(carLanes(l)))
                .sum()
            / 1000;
    meanLinkLengthM = spec.links().stream().mapToDouble(l -> l.lengthM()).sum() / linkCount();
  }

  private List<Signal> signalsNamed(List<String> ids) {
    Map<String, Signal> known = new HashMap<>();
    allSignals.forEach(signal -> known.put(signal.id(), signal));
    Set<String> named = new HashSet<>();
    for (String id : ids) {
      if (!named.add(find(known, "signal", id, "signals.controlled").id())) {
        throw new InputException("signals.controlled: " + Names.quote(id) + " is listed twice");
      }
    }
    return allSignals.stream().filter(signal -> named.contains(signal.id())).toList();
  }

  static <T> T find(Map<String, T> known, String what, String id, String place) {
    T found = known.get(id);
    if (found == null) {
      throw new InputException(place + ": " + Names.unknown(what, id, known.keySet()));
    }
    return found;
  }

  /** The graph as it was given. */
  public NetworkSpec spec() {
    return spec;
  }

  /** The index of a link; {@code place} says where the id stood, should it be unknown. */
  public int link(String id, String place) {
    return links.index(id, place);
  }

  /** The index of a movement; {@code place} says where the id stood, should it be unknown. */
  public int movement(String id, String place) {
    return movements.index(id, place);
  }

  public OptionalInt movementBetween(int fromLink, int toLink) {
    for (int m = firstMovement(fromLink); m < endMovement(fromLink); m++) {
      if (to[m] == toLink) {
        return OptionalInt.of(m);
      }
    }
    return OptionalInt.empty();
  }

  @Override
  public int linkCount() {
    return lengthCm.length;
  }

  @Override
  public String linkId(int link) {
    return spec.links().get(link).id();
  }

  @Override
  public int lanes(int link) {
    return links.lanes[link];
  }

  @Override
  public double speedMPerS(int link) {
    return links.speedMPerS[link];
  }

  public int lengthCm(int link) {
    return lengthCm[link];
  }

  /** The distance from the start of a link to its access point. */
  public int accessCm(int link) {
    return accessCm[link];
  }

  /** The free-flow time for a distance on a link. */
  public int travelMs(int link, int distanceCm) {
    return (int) Math.round(distanceCm * 10 / speedMPerS(link));
  }

  public NetworkSpec.Node start(int link) {
    return links.starts[link];
  }

  public NetworkSpec.Node end(int link) {
    return links.ends[link];
  }

  public double middleX(int link) {
    return (links.starts[link].xM() + links.ends[link].xM()) / 2;
  }

  public double middleY(int link) {
    return (links.starts[link].yM() + links.ends[link].yM()) / 2;
  }

  @Override
  public double laneKm(int link) {
    return lengthCm[link] * 1e-5 * Integer.bitCount(links.carLanes[link]);
  }

  @Override
  public double laneKm() {
    return laneKm;
  }

  @Override
  public double meanLinkLengthM() {
    return meanLinkLengthM;
  }

  @Override
  public int movementCount() {
    return to.length;
  }

  @Override
  public String movementId(int movement) {
    return NetworkSpec.Movement.id(linkId(from[movement]), linkId(to[movement]));
  }

  @Override
  public int firstMovement(int link) {
    return firstMovement[link];
  }

  @Override
  public int endMovement(int link) {
    return firstMovement[link + 1];
  }

  @Override
  public int[] movementsInto(int link) {
    return movements.into[link];
  }

  @Override
  public int fromLink(int movement) {
    return from[movement];
  }

  @Override
  public int toLink(int movement) {
    return to[movement];
  }

  @Override
  public int laneMask(int movement) {
    return laneMask[movement];
  }

  /** A bit for each of some lanes of a link, or for all if none are given. */
  public int maskOf(int link, @Nullable List<Integer> lanes, String place) {
    return links.maskOf(link, lanes, place);
  }

  /** A bit for each lane of the link that is not reserved. */
  public int carLanes(int link) {
    return links.carLanes[link];
  }

  public Turn turn(int movement) {
    return turns[movement];
  }

  public int crossingMs(int movement) {
    return crossingMs[movement];
  }

  @Override
  public int headwayMs(int movement) {
    return headwayMs[movement];
  }

  @Override
  public int freeFlowMs(int movement) {
    return travelMs(from[movement], lengthCm[from[movement]]) + crossingMs[movement];
  }

  /** Whether only a given route may take the movement. */
  public boolean isRestricted(int movement) {
    return movements.restricted.get(movement);
  }

  public boolean yields(int movement) {
    return yields[movement];
  }

  @Override
  public int[] yieldsTo(int movement) {
    return movements.yieldsTo[movement];
  }

  /** The signals that rules and agents run. A signal's index is its place in this list. */
  public List<Signal> signals() {
    return signals;
  }

  @Override
  public int[][] linksIntoSignals() {
    return linksBySignal(from);
  }

  /** By signal, the links that leave it. */
  public int[][] linksOutOfSignals() {
    return linksBySignal(to);
  }

  private int[][] linksBySignal(int[] linkOfMovement) {
    return signals.stream()
        .map(s -> IntStream.of(s.movements()).map(m -> linkOfMovement[m]).distinct().toArray())
        .toArray(int[][]::new);
  }

  /** Those too that always keep to their own plans. */
  public List<Signal> allSignals() {
    return allSignals;
  }

  @Override
  public double lengthM(int link) {
    return lengthCm[link] / 100.0;
  }

  @Override
  public int movementLanes(int movement) {
    return Math.max(1, Integer.bitCount(laneMask[movement] & links.carLanes[from[movement]]));
  }

  @Override
  public int signalCount() {
    return phases.length;
  }

  @Override
  public int[] movementsOfSignal(int signal) {
    return signals.get(signal).movements();
  }

  @Override
  public int[][] distinctivePhases(int signal) {
    return signals.get(signal).distinctivePhases();
  }

  @Override
  public int phaseCount(int signal) {
    return phases[signal].length;
  }

  @Override
  public int[] movementsOfPhase(int signal, int phase) {
    return phases[signal][phase];
  }

  /** The links grouped into streets: a link with its opposite direction, if it has one. */
  public List<int[]> streets() {
    List<int[]> streets = new ArrayList<>();
    Map<List<String>, Integer> unpaired = new HashMap<>();
    for (int link = 0; link < linkCount(); link++) {
      Integer street = unpaired.remove(List.of(links.ends[link].id(), links.starts[link].id()));
      if (street == null) {
        unpaired.put(List.of(links.starts[link].id(), links.ends[link].id()), streets.size());
        streets.add(new int[] {link});
      } else {
        streets.set(street, new int[] {streets.get(street)[0], link});
      }
    }
    return streets;
  }
}
