package org.holdgym.formats.planning;

import java.util.stream.DoubleStream;

/** The positive values of a column. Files use 0 where they have none. */
public final class Sample {
  private final double[] sorted;

  public Sample(DoubleStream values) {
    sorted = values.filter(value -> value > 0 && Double.isFinite(value)).sorted().toArray();
  }

  /** Not a number if there are no values, so that it lies within no range. */
  public double quantile(double share) {
    return sorted.length == 0 ? Double.NaN : sorted[(int) (share * sorted.length)];
  }

  public double median() {
    return quantile(0.5);
  }

  public boolean isEmpty() {
    return sorted.length == 0;
  }

  /** Whether the median, times a factor, lies within a range. */
  public boolean isWithin(double factor, double least, double most) {
    return factor * median() >= least && factor * median() <= most;
  }
}
