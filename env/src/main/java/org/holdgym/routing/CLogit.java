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
  private final TravelTimes times;
  private final double scaleMs;

  /** For each movement, the length of the link that it leaves. */
  private final int[] linkCm;

  /**
   * For each movement, a bit for each path that makes it, below the number of the choice that those
   * paths belong to. So nothing has to be cleared between choices.
   */
  private final long[] usedBy;

  /**
   * For each set of earlier paths, the length that the path at hand shares with just those. The
   * entry of the empty set is never read.
   */
  private final int[] cmWithSet;

  private final double[] timeMs;
  private final int[] lengthCm;
  private final double[] commonality;
  private final double[] weight;
  private long choice;

  CLogit(Network network, TravelTimes times, RoutingSpec spec) {
    this.times = times;
    scaleMs = spec.logitScaleS() * 1000;
    linkCm = new int[network.movementCount()];
    Arrays.setAll(linkCm, m -> network.lengthCm(network.fromLink(m)));
    usedBy = new long[linkCm.length];
    cmWithSet = new int[1 << spec.paths()];
    timeMs = new double[spec.paths()];
    lengthCm = new int[spec.paths()];
    commonality = new double[spec.paths()];
    weight = new double[spec.paths()];
  }

  /** The index of the path that a uniform draw in [0, 1) picks. */
  int choose(Route[] paths, double draw) {
    choice += cmWithSet.length;
    double leastMs = Double.POSITIVE_INFINITY;
    for (int k = 0; k < paths.length; k++) {
      if (paths[k].size() == 0) {
        return k;
      }
      measure(paths[k], k);
      addOverlaps(k);
      leastMs = Math.min(leastMs, timeMs[k]);
    }
    double total = 0;
    for (int k = 0; k < paths.length; k++) {
      total += Math.exp((leastMs - timeMs[k]) / scaleMs) / commonality[k];
      weight[k] = total;
    }
    int chosen = 0;
    for (int k = 0; k < paths.length - 1; k++) {
      chosen += weight[k] <= draw * total ? 1 : 0;
    }
    return chosen;
  }

  /** Finds a path's time and length, and what it shares with the earlier paths. */
  private void measure(Route path, int k) {
    float time = 0;
    int length = 0;
    for (int i = 0, movement; (movement = path.movement(i)) != Route.END; i++) {
      long users = usedBy[movement] - choice;
      users &= ~(users >> 63);
      usedBy[movement] = choice + (users | 1 << k);
      cmWithSet[(int) users] += linkCm[movement];
      time += times.believedMs(movement);
      length += linkCm[movement];
    }
    lengthCm[k] = length;
    timeMs[k] = time;
  }

  private void addOverlaps(int k) {
    commonality[k] = 1;
    for (int j = k - 1; j >= 0; j--) {
      // The sets with path j are the upper half of those left; they fold onto the lower half.
      int sharedCm = 0;
      for (int set = 0; set < 1 << j; set++) {
        sharedCm += cmWithSet[set | 1 << j];
        cmWithSet[set] += cmWithSet[set | 1 << j];
        cmWithSet[set | 1 << j] = 0;
      }
      double overlap = sharedCm / Math.sqrt((double) lengthCm[k] * lengthCm[j]);
      commonality[k] += overlap;
      commonality[j] += overlap;
    }
  }
}
