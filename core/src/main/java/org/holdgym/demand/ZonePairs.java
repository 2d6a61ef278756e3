package org.holdgym.demand;

import java.util.Arrays;
import java.util.List;

/** The pairs of zones that have trips in any matrix, ordered by their destination. */
final class ZonePairs {
  private final long[] keys;
  private final double[] trips;
  private final double[] tripsBeforeHorizon;

  ZonePairs(List<Matrix> matrices, int horizonS) {
    long[] all = matrices.stream().flatMapToLong(Matrix::keys).toArray();
    Arrays.sort(all);
    int count = 0;
    for (long key : all) {
      if (count == 0 || all[count - 1] != key) {
        all[count++] = key;
      }
    }
    keys = Arrays.copyOf(all, count);
    trips = new double[count];
    tripsBeforeHorizon = new double[count];
    for (Matrix matrix : matrices) {
      double share = matrix.shareBefore(horizonS);
      for (int cell = 0; cell < matrix.cells(); cell++) {
        int pair = of(matrix.key(cell));
        trips[pair] += matrix.trips(cell);
        tripsBeforeHorizon[pair] += share * matrix.trips(cell);
      }
    }
  }

  static long key(int from, int to) {
    return (long) to << 32 | from;
  }

  /** The pair with this key, or else the next one. */
  int of(long key) {
    int found = Arrays.binarySearch(keys, key);
    return found < 0 ? -found - 1 : found;
  }

  /** The pairs into a zone run from this one up to the first of the next zone. */
  int firstInto(int zone) {
    return of(key(0, zone));
  }

  int count() {
    return keys.length;
  }

  int from(int pair) {
    return (int) keys[pair];
  }

  int to(int pair) {
    return (int) (keys[pair] >>> 32);
  }

  /** In all matrices, over their whole periods. */
  double trips(int pair) {
    return trips[pair];
  }

  double tripsBeforeHorizon(int pair) {
    return tripsBeforeHorizon[pair];
  }
}
