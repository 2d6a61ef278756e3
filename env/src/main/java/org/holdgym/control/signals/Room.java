package org.holdgym.control.signals;

import java.util.stream.IntStream;
import org.holdgym.network.Graph;
import org.holdgym.parts.Context;
import org.holdgym.traffic.LaneReading;
import org.holdgym.traffic.Traffic;

/** How much room the queues leave on the links around the signals. */
final class Room {
  /** Otherwise one vehicle on a link of a few metres would count as a full lane. */
  static final double FEWEST_PLACES = 3;

  private final Graph graph;
  private final Traffic traffic;
  private final LaneQueues queues;
  private final double[] placesPerLane;
  private final double[] free;

  Room(Context context, LaneQueues queues) {
    this.queues = queues;
    graph = context.graph();
    traffic = context.traffic();
    double perM = context.jamDensityVehPerLaneKm() / 1000;
    placesPerLane =
        IntStream.range(0, graph.linkCount())
            .mapToDouble(link -> Math.max(FEWEST_PLACES, perM * graph.lengthM(link)))
            .toArray();
    free = new double[placesPerLane.length];
  }

  /**
   * A link's room is the square of the share that its queues leave, times the share of its lanes
   * that can be entered.
   */
  void update() {
    for (int link : queues.links()) {
      int lanes = queues.lanes(link);
      double left = 1;
      int open = 0;
      for (int lane = 0; lane < lanes; lane++) {
        left -= fill(link, lane) / lanes;
        open += queues.queued(link, lane) == 0 || traffic.hasRoom(link, lane) ? 1 : 0;
      }
      free[link] = left * left * open / lanes;
    }
  }

  /** The share of a lane that its queue takes. */
  double fill(int link, int lane) {
    return Math.min(1, queues.queued(link, lane) / placesPerLane[link]);
  }

  /**
   * The room beyond a movement, from 0 to 1. Where junctions share a signal, a queue between them
   * is no obstacle in a phase that lets it go too.
   */
  double beyond(int movement, PhaseView phase) {
    if (!phase.controls(movement)) {
      return 1;
    }
    int link = graph.toLink(movement);
    double further = 0;
    for (int lane = 0; lane < queues.lanes(link); lane++) {
      LaneReading vehicles = queues.vehicles(link, lane);
      if (vehicles.size() == 0) {
        further++;
      } else if (phase.controls(vehicles.movement(0)) && phase.lets(vehicles.movement(0))) {
        further += free[graph.toLink(vehicles.movement(0))];
      } else {
        return free[link];
      }
    }
    return Math.max(free[link], further / queues.lanes(link));
  }
}
