package org.holdgym.town;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import org.holdgym.town.Commuters.Commute;
import org.holdgym.town.RoadLayout.Turn;

/**
 * The flows at the height of the peak, as the town's engineers would forecast them: a static
 * assignment by successive averages. It also sizes the peak, so that towns of any seed are about
 * equally overloaded.
 *
 * <p>It has its own shortest paths, since a town must not change when the engine's routing does.
 */
final class Forecast {
  private static final int ROUNDS = 12;
  private static final double LANE_VEH_PER_H = 1800;

  /** The opposing flow at which a turn that gives way takes twice as long. */
  private static final double HINDERING_VEH_PER_H = 400;

  private final RoadLayout streets;
  private final List<Junction> junctions;
  private final List<List<Turn>> foes = new ArrayList<>();
  private final List<List<Integer>> lanes;

  /** By turn, the share of all trips that make it. */
  private final double[] share;

  private double tripsPerH;

  /** {@code peakLoad} is the signals' mean {@link #load}, over the vehicles that pass them. */
  Forecast(RoadLayout streets, List<Junction> junctions, List<Commute> commutes, double peakLoad) {
    this.streets = streets;
    this.junctions = junctions;
    lanes = streets.turns().stream().map(streets::lanes).toList();
    streets.turns().forEach(turn -> foes.add(List.of()));
    junctions.forEach(j -> j.turns().forEach(turn -> foes.set(turn.index(), j.foes(turn))));
    share = new double[streets.turns().size()];
    Map<Integer, List<Commute>> byDestination = new TreeMap<>();
    commutes.forEach(c -> byDestination.computeIfAbsent(c.to(), to -> new ArrayList<>()).add(c));
    for (int round = 1; round <= ROUNDS; round++) {
      double[] costS = costsS();
      for (int turn = 0; turn < share.length; turn++) {
        share[turn] *= 1 - 1.0 / round;
      }
      double each = 1.0 / round / commutes.size();
      byDestination.forEach((to, bound) -> assign(bound, quickestTurns(to, costS), each));
      sizePeak(peakLoad);
    }
  }

  double tripsPerH() {
    return tripsPerH;
  }

  double vehPerH(Turn turn) {
    return tripsPerH * share[turn.index()];
  }

  double vehPerH(List<Turn> turns) {
    double sum = 0;
    for (Turn turn : turns) {
      sum += vehPerH(turn);
    }
    return sum;
  }

  /** The share of the time for which the busiest lane of some turns needs green. */
  double flowRatio(List<Turn> turns) {
    double highest = 0;
    for (Turn turn : turns) {
      highest = Math.max(highest, flowRatio(turn));
    }
    return highest;
  }

  /** A turn's lanes carry its own vehicles, and those of the turns that have no other lanes. */
  private double flowRatio(Turn turn) {
    List<Integer> own = lanes.get(turn.index());
    double vehPerH = 0;
    for (Turn other : streets.outOf(turn.from())) {
      if (own.containsAll(lanes.get(other.index()))) {
        vehPerH += vehPerH(other) * (1 + vehPerH(foes.get(other.index())) / HINDERING_VEH_PER_H);
      }
    }
    return vehPerH / own.size() / LANE_VEH_PER_H;
  }

  /** The sum of a signal's critical flow ratios. */
  double load(Junction signal) {
    double load = 0;
    for (List<Turn> phase : signal.phases()) {
      load += flowRatio(phase);
    }
    return load;
  }

  /** The load grows faster than the demand, so the demand is brought to it in damped steps. */
  private void sizePeak(double peakLoad) {
    tripsPerH = Math.max(tripsPerH, LANE_VEH_PER_H);
    for (int step = 0; step < 8; step++) {
      double vehicles = 0;
      double loads = 0;
      for (Junction junction : junctions) {
        vehicles += junction.hasSignal() ? vehPerH(junction.turns()) : 0;
        loads += vehPerH(junction.turns()) * load(junction);
      }
      tripsPerH *= Math.sqrt(peakLoad * vehicles / loads);
    }
  }

  /** Each turn's time from the start of its first road, with a delay that grows with the load. */
  private double[] costsS() {
    double[] costS = new double[share.length];
    for (Junction junction : junctions) {
      double signalLoad = load(junction);
      for (Turn turn : junction.turns()) {
        double load = junction.hasSignal() ? (signalLoad + flowRatio(turn)) / 1.3 : flowRatio(turn);
        costS[turn.index()] =
            streets.road(turn.from()).freeFlowS()
                + 4 * junction.phases().size()
                + 60 * load * load * load;
      }
    }
    return costS;
  }

  private record Reached(double timeS, int road) {}

  /** For each road, the index of the next turn on the quickest way to a destination (Dijkstra). */
  private int[] quickestTurns(int destination, double[] costS) {
    int[] next = new int[streets.roads().size()];
    double[] timeS = new double[next.length];
    Arrays.fill(timeS, Double.POSITIVE_INFINITY);
    timeS[destination] = 0;
    Queue<Reached> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(Reached::timeS).thenComparingInt(Reached::road));
    open.add(new Reached(0, destination));
    while (!open.isEmpty()) {
      Reached reached = open.remove();
      for (Turn turn : streets.into(reached.road)) {
        double viaS = reached.timeS + costS[turn.index()];
        if (viaS < timeS[turn.from()]) {
          timeS[turn.from()] = viaS;
          next[turn.from()] = turn.index();
          open.add(new Reached(viaS, turn.from()));
        }
      }
    }
    return next;
  }

  private void assign(List<Commute> commutes, int[] next, double each) {
    for (Commute commute : commutes) {
      for (int at = commute.from(); at != commute.to(); at = streets.turns().get(next[at]).to()) {
        share[next[at]] += each;
      }
    }
  }
}
