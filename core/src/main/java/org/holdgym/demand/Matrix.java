package org.holdgym.demand;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.holdgym.InputException;
import org.holdgym.spec.MatrixSpec;

/** One matrix, checked: its cells that have trips, and how those spread over its period. */
final class Matrix {
  private final MatrixSpec spec;
  private final double profileSum;

  /** The zones of each cell, as {@link ZonePairs#key} joins them. */
  private final long[] keys;

  /** The trips of each cell and of all before it. */
  private final double[] tripsUpTo;

  /** Takes a slice of the period, with the share of the trips that leave in each of its seconds. */
  interface SliceVisitor {
    void accept(double beginS, double endS, double sharePerS);
  }

  Matrix(MatrixSpec spec, Zones zones, String place) {
    this.spec = spec;
    profileSum = spec.profile().stream().mapToDouble(Double::doubleValue).sum();
    if (spec.endS() < spec.beginS() + 1) {
      throw new InputException(place + ": end_s must lie after begin_s");
    }
    if (profileSum < 1e-9) {
      throw new InputException(place + ".profile: needs a weight above 0");
    }
    int most = spec.rows().stream().mapToInt(row -> row.trips().size()).sum();
    long[] keys = new long[most];
    double[] tripsUpTo = new double[most];
    int cells = 0;
    double total = 0;
    for (int r = 0; r < spec.rows().size(); r++) {
      MatrixSpec.Row row = spec.rows().get(r);
      String at = place + ".rows[" + r + "]";
      List<Double> trips = row.trips();
      if (row.to().size() != trips.size()) {
        throw new InputException(
            "%s: has %d zones in 'to', but %d numbers in 'trips'"
                .formatted(at, row.to().size(), trips.size()));
      }
      int from = zones.index(row.from(), at);
      for (int i = 0; i < trips.size(); i++) {
        int to = zones.index(row.to().get(i), at);
        if (trips.get(i) > 0) {
          total += trips.get(i);
          keys[cells] = ZonePairs.key(from, to);
          tripsUpTo[cells++] = total;
        }
      }
    }
    this.keys = Arrays.copyOf(keys, cells);
    this.tripsUpTo = Arrays.copyOf(tripsUpTo, cells);
  }

  int cells() {
    return keys.length;
  }

  long key(int cell) {
    return keys[cell];
  }

  LongStream keys() {
    return LongStream.of(keys);
  }

  double trips(int cell) {
    return tripsUpTo[cell] - (cell == 0 ? 0 : tripsUpTo[cell - 1]);
  }

  double trips() {
    return keys.length == 0 ? 0 : tripsUpTo[keys.length - 1];
  }

  /** Visits the slices that have trips, cut off at the horizon. */
  void forEachSlice(int horizonS, SliceVisitor visitor) {
    double sliceS = (spec.endS() - spec.beginS()) / spec.profile().size();
    for (int slice = 0; slice < spec.profile().size(); slice++) {
      double beginS = spec.beginS() + slice * sliceS;
      double share = spec.profile().get(slice) / profileSum;
      if (beginS < horizonS && share > 0 && keys.length > 0) {
        visitor.accept(beginS, Math.min(beginS + sliceS, horizonS), share / sliceS);
      }
    }
  }

  /** The share of its trips that leave before the horizon. */
  double shareBefore(int horizonS) {
    double[] share = {0};
    forEachSlice(horizonS, (beginS, endS, perS) -> share[0] += (endS - beginS) * perS);
    return share[0];
  }

  /** The key of a cell, drawn by its trips. */
  long draw(SplittableRandom random) {
    int found = Arrays.binarySearch(tripsUpTo, random.nextDouble() * trips());
    return keys[Math.min(keys.length - 1, found < 0 ? -found - 1 : found + 1)];
  }
}
