package org.holdgym.evaluation;

import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A mean with its 95 % interval from Student's t. The ends are null for a single value. */
public record Estimate(double mean, @Nullable Double low, @Nullable Double high) {

  public static Estimate of(double... values) {
    int n = values.length;
    double mean = DoubleStream.of(values).average().orElseThrow();
    if (n < 2) {
      return new Estimate(mean, null, null);
    }
    double variance = DoubleStream.of(values).map(v -> (v - mean) * (v - mean)).sum() / (n - 1);
    double t =
        new org.apache.commons.math3.distribution.TDistribution(null, n - 1)
            .inverseCumulativeProbability(0.975);
    double half = t * Math.sqrt(variance / n);
    return new Estimate(mean, mean - half, mean + half);
  }

  /** The mean of {@code values[i] - baseline[i]}. */
  public static Estimate ofDifferences(double[] values, double[] baseline) {
    return of(
        IntStream.range(0, values.length).mapToDouble(i -> values[i] - baseline[i]).toArray());
  }

  /** The same in another unit; the factor is positive. */
  public Estimate times(double factor) {
    return new Estimate(
        mean * factor, low == null ? null : low * factor, high == null ? null : high * factor);
  }

  public boolean isClearlyBelow(double value) {
    return high != null && high < value;
  }

  public boolean isClearlyAbove(double value) {
    return low != null && low > value;
  }

  /** The mean ± half the interval, with the given number of decimals. */
  public String format(int decimals) {
    String number = "%." + decimals + "f";
    return high == null
        ? String.format(Locale.ROOT, number, mean)
        : String.format(Locale.ROOT, number + " ± " + number, mean, high - mean);
  }
}
