package org.holdgym.measures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holdgym.network.Network;
import org.holdgym.network.Signal;
import org.holdgym.traffic.LaneReading;
import org.holdgym.traffic.simulation.Simulation;

/**
 * Traces standing queues to their heads. A lane that stands waits for a full lane of the next link,
 * that for another, and so on: the chain ends in a ring, or at a vehicle that has room ahead.
 */
final class GridlockFinder {
  /** A lane stands once its first vehicle has waited this long, which is over any usual red. */
  private static final int STANDING_S = 300;

  private static final int MOST_REPORTED = 3;

  private final Network network;
  private final Simulation simulation;
  private final int[] crossings;

  /** By movement: when it was last seen moving or empty, and when it was last seen at green. */
  private final int[] movedS;

  private final int[] greenS;

  /** A lane that stands, with the movement of its first vehicle. */
  private record Lane(int link, int index, int movement, int sinceS, int vehicles) {}

  GridlockFinder(Network network, Simulation simulation) {
    this.network = network;
    this.simulation = simulation;
    crossings = new int[network.movementCount()];
    movedS = new int[crossings.length];
    greenS = new int[crossings.length];
  }

  /** Call after every signal interval. */
  void sample() {
    int nowS = simulation.timeS();
    for (int m = 0; m < crossings.length; m++) {
      if (simulation.crossings(m) > crossings[m] || simulation.vehiclesFor(m) == 0) {
        crossings[m] = simulation.crossings(m);
        movedS[m] = nowS;
      } else if (simulation.lights().greenFromMs(m) <= 1000 * nowS) {
        greenS[m] = nowS;
      }
    }
  }

  /** The locks as they are now, those that hold the most vehicles first. */
  List<Gridlock> find() {
    List<List<Lane>> byLink =
        IntStream.range(0, network.linkCount()).mapToObj(this::standing).toList();
    Map<List<Lane>, Integer> vehicles = new LinkedHashMap<>();
    byLink.stream()
        .flatMap(List::stream)
        .forEach(lane -> vehicles.merge(headOf(lane, byLink), lane.vehicles, Integer::sum));
    return vehicles.entrySet().stream()
        .map(entry -> describe(entry.getKey(), entry.getValue(), byLink))
        .sorted(Comparator.comparingInt(lock -> -lock.vehicles()))
        .limit(MOST_REPORTED)
        .toList();
  }

  private List<Lane> standing(int link) {
    List<Lane> lanes = new ArrayList<>();
    LaneReading reading = new LaneReading();
    for (int lane = 0; lane < network.lanes(link); lane++) {
      simulation.readLane(link, lane, reading);
      if (reading.size() > 0 && reading.movement(0) != LaneReading.ARRIVES) {
        int m = reading.movement(0);
        int sinceS = Math.max(movedS[m], simulation.timeS() + reading.dueInMs(0) / 1000);
        if (simulation.timeS() - sinceS >= STANDING_S) {
          lanes.add(new Lane(link, lane, m, sinceS, reading.size()));
        }
      }
    }
    return lanes;
  }

  /** The full lane ahead that has stood for longest. */
  private Optional<Lane> blockerOf(Lane lane, List<List<Lane>> byLink) {
    return byLink.get(network.toLink(lane.movement)).stream()
        .filter(ahead -> !simulation.hasRoom(ahead.link, ahead.index))
        .min(Comparator.comparingInt(Lane::sinceS));
  }

  /** The last lane of a chain, or its ring from the lowest link on. */
  private List<Lane> headOf(Lane start, List<List<Lane>> byLink) {
    List<Lane> chain = new ArrayList<>();
    Lane lane = start;
    while (!chain.contains(lane)) {
      chain.add(lane);
      lane = blockerOf(lane, byLink).orElse(lane);
    }
    List<Lane> head = new ArrayList<>(chain.subList(chain.indexOf(lane), chain.size()));
    Lane first =
        Collections.min(head, Comparator.comparingInt(Lane::link).thenComparingInt(Lane::index));
    Collections.rotate(head, -head.indexOf(first));
    return head;
  }

  private Gridlock describe(List<Lane> head, int vehicles, List<List<Lane>> byLink) {
    Lane first = head.get(0);
    int sinceS = head.stream().mapToInt(Lane::sinceS).max().orElseThrow();
    if (blockerOf(first, byLink).isPresent()) {
      List<String> ring = head.stream().map(lane -> network.linkId(lane.link)).toList();
      return new Gridlock(Gridlock.RING, ring, null, sinceS, vehicles);
    }
    List<String> links =
        List.of(network.linkId(first.link), network.linkId(network.toLink(first.movement)));
    String signal =
        network.allSignals().stream()
            .filter(s -> simulation.timeS() - greenS[first.movement] >= STANDING_S)
            .filter(s -> IntStream.of(s.movements()).anyMatch(m -> m == first.movement))
            .map(Signal::id)
            .findFirst()
            .orElse(null);
    return new Gridlock(
        signal == null ? Gridlock.NO_GAP : Gridlock.RED, links, signal, sinceS, vehicles);
  }
}
