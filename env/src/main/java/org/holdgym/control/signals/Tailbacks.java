package org.holdgym.control.signals;

import org.holdgym.network.Graph;
import org.holdgym.parts.Context;
import org.holdgym.traffic.Traffic;

/**
 * The queues that reach back beyond a link. They block the junctions that they pass, whereas a
 * queue at the edge of the network blocks nobody else.
 */
final class Tailbacks {
  /** A link with this share of its places taken is part of a queue, if only a moving one. */
  private static final double CROWDED = 0.35;

  private static final double REACH_M = 500;

  /** So many vehicles make a tailback of 1, the most. */
  private static final double LONGEST = 80;

  private final Graph graph;
  private final Traffic traffic;

  /** By link, the vehicles that crowd it; none if it is too short to tell. */
  private final int[] crowd;

  /** By link, the latest search that has reached it. */
  private final int[] reached;

  private int search;

  Tailbacks(Context context) {
    graph = context.graph();
    traffic = context.traffic();
    double perKm = context.jamDensityVehPerLaneKm();
    crowd = new int[graph.linkCount()];
    for (int link = 0; link < crowd.length; link++) {
      double places = perKm * graph.laneKm(link);
      boolean isShort = places < Room.FEWEST_PLACES * graph.lanes(link);
      crowd[link] = isShort ? 0 : (int) Math.ceil(CROWDED * places);
    }
    reached = new int[crowd.length];
  }

  /** The tailback behind a link, from 0 to 1. */
  double behind(int link) {
    reached[link] = ++search;
    return Math.min(1, vehiclesBehind(link, 0) / LONGEST);
  }

  /**
   * Those that are bound for a crowded link, and in turn for the crowded links that they are on.
   */
  private int vehiclesBehind(int link, double backM) {
    if (backM >= REACH_M || traffic.vehiclesOn(link) < crowd[link]) {
      return 0;
    }
    int vehicles = 0;
    for (int m : graph.movementsInto(link)) {
      int before = graph.fromLink(m);
      if (reached[before] != search) {
        reached[before] = search;
        vehicles += traffic.vehiclesFor(m) + vehiclesBehind(before, backM + graph.lengthM(before));
      }
    }
    return vehicles;
  }
}
