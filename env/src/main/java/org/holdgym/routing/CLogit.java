package org.holdgym.routing;

import java.util.Arrays;
import org.holdgym.network.Network;
import org.holdgym.spec.RoutingSpec;

/**
 * Cascetta's C-logit with β = γ = 1: a path's weight is exp(-time / scale), divided by the sum over
 * all paths of shared length / sqrt(product of the two lengths). A path that is offered twice thus
 * counts once.
 */
final class CLogit {
  private final Network network;
  private final TravelTimes times;
  private final double scaleMs;

  /** For each movement, a bit for each path at hand that makes it. */
  private final int[] usedBy;

  private final double[] timeMs;
  private final double[] weight;
  private final int[][] sharedCm;

  CLogit(Network network, TravelTimes times, RoutingSpec spec) {
    this.network = network;
    this.times = times;
    scaleMs = spec.logitScaleS() * 1000;
    usedBy = new int[network.movementCount()];
    timeMs = new double[spec.paths()];
    weight = new double[spec.paths()];
    sharedCm = new int[spec.paths()][spec.paths()];
  }

  /** The index of the path that a uniform draw in [0, 1) picks. */
  int choose(Route[] paths, double draw) {
    double leastMs = Double.POSITIVE_INFINITY;
    for (int k = 0; k < paths.length; k++) {
      if (paths[k].size() == 0) {
        return k;
      }
    }
    for (int k = 0; k < paths.length; k++) {
      measure(paths[k], k);
      leastMs = timeMs[k] < leastMs ? timeMs[k] : leastMs;
    }
    double total = 0;
    for (int k = 0; k < paths.length; k++) {
      for (int i = 0; i < paths[k].size(); i++) {
        usedBy[paths[k].movement(i)] = 0;
      }
      total += Math.exp((leastMs - timeMs[k]) / scaleMs) / commonality(k);
      weight[k] = total;
    }
    int chosen = 0;
    while (chosen < paths.length - 1 && weight[chosen] <= draw * total) {
      chosen++;
    }
    return chosen;
  }

  /** Finds a path's time, its length, and the length that it shares with each earlier path. */
  private void measure(Route path, int k) {
    int[] shared = sharedCm[k];
    Arrays.fill(shared, 0);
    float time = 0;
    int length = 0;
    for (int i = 0; i < path.size(); i++) {
      int movement = path.movement(i);
      int linkCm = network.lengthCm(network.fromLink(movement));
      int users = usedBy[movement];
      for (int j = 0; j < k; j++) {
        shared[j] += linkCm & -(users >> j & 1);
      }
      usedBy[movement] = users | 1 << k;
      time += times.believedMs(movement);
      length += linkCm;
    }
    shared[k] = length;
    timeMs[k] = time;
  }

  private double commonality(int k) {
    double sum = 1;
    for (int j = 0; j < sharedCm.length; j++) {
      if (j != k) {
        double shared = j < k ? sharedCm[k][j] : sharedCm[j][k];
        sum += shared / Math.sqrt((double) sharedCm[k][k] * sharedCm[j][j]);
      }
    }
    return sum;
  }
}
