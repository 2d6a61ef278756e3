package org.holdgym.control.signals;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.network.Graph;
import org.holdgym.parts.Context;
import org.holdgym.traffic.LaneReading;
import org.holdgym.traffic.Traffic;

/** The lanes into and out of the signals, as read at the last decision instant. */
final class LaneQueues {
  private final Traffic traffic;
  private final int stepMs;
  private final int[] links;
  private final LaneReading[][] readings;
  private final int[][] queued;
  private final float[] dueSoon;
  private final int[] approaching;

  /** Reads some {@code further} links too. */
  LaneQueues(Context context, IntStream further) {
    Graph graph = context.graph();
    traffic = context.traffic();
    stepMs = 1000 * context.intervalS();
    links =
        IntStream.concat(
                further,
                PhaseView.signalled(graph)
                    .flatMap(m -> IntStream.of(graph.fromLink(m), graph.toLink(m))))
            .distinct()
            .sorted()
            .toArray();
    readings = new LaneReading[graph.linkCount()][0];
    queued = new int[graph.linkCount()][0];
    for (int link : links) {
      readings[link] =
          Stream.generate(LaneReading::new).limit(graph.lanes(link)).toArray(LaneReading[]::new);
      queued[link] = new int[graph.lanes(link)];
    }
    dueSoon = new float[graph.movementCount()];
    approaching = new int[graph.movementCount()];
  }

  void update() {
    Arrays.fill(dueSoon, 0);
    Arrays.fill(approaching, 0);
    for (int link : links) {
      for (int lane = 0; lane < readings[link].length; lane++) {
        read(link, lane);
      }
    }
  }

  private void read(int link, int lane) {
    LaneReading reading = readings[link][lane];
    traffic.readLane(link, lane, reading);
    int count = 0;
    for (int v = 0; v < reading.size(); v++) {
      int queuedBit = (reading.dueInMs(v) - 1) >>> 31;
      count += queuedBit;
      if (reading.dueInMs(v) < stepMs && reading.movement(v) != LaneReading.ARRIVES) {
        dueSoon[reading.movement(v)]++;
        approaching[reading.movement(v)] += 1 - queuedBit;
      }
    }
    queued[link][lane] = count;
  }

  /** The links that are read. */
  int[] links() {
    return links;
  }

  int lanes(int link) {
    return readings[link].length;
  }

  LaneReading vehicles(int link, int lane) {
    return readings[link][lane];
  }

  /** The vehicles of a lane that at free flow would have reached the stop line by now. */
  int queued(int link, int lane) {
    return queued[link][lane];
  }

  /** By movement, the vehicles that are queued, or will reach the line within a step. */
  float[] dueSoon() {
    return dueSoon;
  }

  /** Those of them that are not queued. */
  int approaching(int movement) {
    return approaching[movement];
  }
}
