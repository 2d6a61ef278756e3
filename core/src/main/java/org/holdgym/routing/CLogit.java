package org.holdgym.routing;

import java.util.Arrays;
import org.holdgym.network.Network;
import org.holdgym.spec.RoutingSpec;

/**
 * Cascetta's C-logit with β = γ = 1: a path's weight is exp(-time / scale), divided by the sum over
 * all paths of shared length / sqrt(product of the two lengths). A path that is offered twice thus
 * counts once.
 *
 * <p>It runs for every departure, so it finds all shared lengths in one pass over each path, not
 * one for each pair. A set of paths is an integer with bit k for path k, and so an array index.
 */
final class CLogit {
  private final TravelTimes times;
  private final double scaleMs;

  /** For each movement, the length of the link that it leaves. */
  private final int[] linkCm;

  /**
   * For each movement, the set of paths that make it, plus the {@link #stamp} of the choice that
   * wrote it. Less the present stamp, an entry of an earlier choice is negative and reads as the
   * empty set, so nothing has to be cleared between choices.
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

  /** Rises with each choice by the number of possible sets, so it passes every older entry. */
  private long stamp;

  CLogit(Network network, TravelTimes times, RoutingSpec spec) {
    this.times = times;
    scaleMs = spec.logitScaleS() * 1000;
    linkCm = new int[network.movementCount()];
    Arrays.setAll(linkCm, m -> network.lengthCm(network.fromLink(m)));
    usedBy = new long[linkCm.length];
    cmWithSet = new int[setsOf(spec.paths())];
    timeMs = new double[spec.paths()];
    lengthCm = new int[spec.paths()];
    commonality = new double[spec.paths()];
    weight = new double[spec.paths()];
  }

  /** The index of the path that a uniform draw in [0, 1) picks. */
  int choose(Route[] paths, double draw) {
    stamp += cmWithSet.length;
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
      int earlierPaths = (int) BranchFree.atLeastZero(usedBy[movement] - stamp);
      usedBy[movement] = stamp + withPath(earlierPaths, k);
      cmWithSet[earlierPaths] += linkCm[movement];
      time += times.believedMs(movement);
      length += linkCm[movement];
    }
    lengthCm[k] = length;
    timeMs[k] = time;
  }

  /**
   * Adds the overlap of path k with each earlier path j to the commonality of both. Their shared
   * length is the sum over the sets that hold j. Each such set's length then moves to the same set
   * without j, which halves the sets left to visit, and leaves them clear for the next path.
   */
  private void addOverlaps(int k) {
    commonality[k] = 1;
    for (int j = k - 1; j >= 0; j--) {
      int sharedCm = 0;
      for (int set = 0; set < setsOf(j); set++) {
        int withJ = withPath(set, j);
        sharedCm += cmWithSet[withJ];
        cmWithSet[set] += cmWithSet[withJ];
        cmWithSet[withJ] = 0;
      }
      double overlap = sharedCm / Math.sqrt((double) lengthCm[k] * lengthCm[j]);
      commonality[k] += overlap;
      commonality[j] += overlap;
    }
  }

  /** How many sets the first few paths can form; they are the integers below this. */
  private static int setsOf(int paths) {
    return 1 << paths;
  }

  private static int withPath(int set, int path) {
    return set | (1 << path);
  }
}
