package org.holdgym.control.signals;

import java.util.stream.IntStream;
import org.holdgym.network.Graph;
import org.holdgym.parts.Context;
import org.holdgym.parts.SignalRule;

/**
 * Efficient pressure during an episode. A movement's is the mean queue of its lanes less the mean
 * queue of the lanes that it enters, and a phase scores the sum over its movements. As in the
 * papers, a movement that has green in every phase is left out.
 */
class EfficientPressure implements SignalRule.Actor {
  private final Graph graph;
  private final LaneQueues queues;

  /** By signal and phase, the movements that count. */
  private final int[][][] movements;

  EfficientPressure(Context context) {
    graph = context.graph();
    queues = new LaneQueues(context, IntStream.empty());
    movements =
        IntStream.range(0, graph.signalCount())
            .mapToObj(graph::distinctivePhases)
            .toArray(int[][][]::new);
  }

  @Override
  public void update() {
    queues.update();
  }

  @Override
  public double score(int signal, int phase) {
    double pressure = 0;
    for (int m : movements[signal][phase]) {
      int beyond = graph.toLink(m);
      pressure +=
          meanQueue(graph.fromLink(m), graph.laneMask(m))
              - meanQueue(beyond, (1 << graph.lanes(beyond)) - 1);
    }
    return pressure;
  }

  /** A phase's vehicles that are still moving, and will reach the line within a step. */
  final int approaching(int signal, int phase) {
    int vehicles = 0;
    for (int m : movements[signal][phase]) {
      vehicles += queues.approaching(m);
    }
    return vehicles;
  }

  private double meanQueue(int link, int laneMask) {
    double sum = 0;
    for (int mask = laneMask; mask != 0; mask &= mask - 1) {
      sum += queues.queued(link, Integer.numberOfTrailingZeros(mask));
    }
    return sum / Integer.bitCount(laneMask);
  }
}
