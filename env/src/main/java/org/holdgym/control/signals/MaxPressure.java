package org.holdgym.control.signals;

import org.holdgym.network.Graph;
import org.holdgym.parts.Context;
import org.holdgym.parts.SignalRule;
import org.holdgym.traffic.sensing.Pressures;

/**
 * Max pressure during an episode. A movement's weight is its lanes times its queue less the queue
 * beyond, saturation flow being the same for every lane, and a phase scores the sum of its weights.
 */
class MaxPressure implements SignalRule.Actor {
  final Pressures pressures;
  final float[] lanes;
  final float[] weight;
  private final Graph graph;
  private final float downstream;

  /** {@code downstream} is the factor on the queue beyond. */
  MaxPressure(Context context, double downstream) {
    this.downstream = (float) downstream;
    graph = context.graph();
    pressures = context.pressures();
    lanes = new float[graph.movementCount()];
    weight = new float[lanes.length];
    for (int m = 0; m < lanes.length; m++) {
      lanes[m] = graph.movementLanes(m);
    }
  }

  @Override
  public void update() {
    for (int m = 0; m < weight.length; m++) {
      weight[m] = lanes[m] * (pressures.queue(m) - downstream * pressures.queueBeyond(m));
    }
  }

  @Override
  public double score(int signal, int phase) {
    float pressure = 0;
    for (int movement : graph.movementsOfPhase(signal, phase)) {
      pressure += weight[movement];
    }
    return pressure;
  }
}
