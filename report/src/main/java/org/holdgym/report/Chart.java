package org.holdgym.report;

import java.util.List;
import org.holdgym.evaluation.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * A chart as data. The page's script draws it, and the same numbers go into a CSV file.
 *
 * @param logarithmic whether the y axis has a logarithmic scale
 */
public record Chart(
    String title, String xLabel, String yLabel, List<Series> series, boolean logarithmic) {

  public Chart(String title, String xLabel, String yLabel, List<Series> series) {
    this(title, xLabel, yLabel, series, false);
  }

  /** How a series is drawn. A line has a band for its interval, and a dot has a whisker. */
  public enum Style {
    LINE,
    DOTS,
    BARS,
    CLOUD,
    /** Positions, on equal axes. */
    SITES
  }

  /** One set of points. Series of one name share a colour. */
  public record Series(String name, Style style, List<Point> points) {}

  /** A value at a number, or at a label if it has one. */
  public record Point(
      double x, @Nullable String label, double y, @Nullable Double low, @Nullable Double high) {

    public static Point of(double x, double y) {
      return new Point(rounded(x), null, rounded(y), null, null);
    }

    public static Point of(double x, Estimate y) {
      return of(x, null, y);
    }

    public static Point of(double x, @Nullable String label, Estimate y) {
      Double low = y.low();
      Double high = y.high();
      return new Point(
          rounded(x),
          label,
          rounded(y.mean()),
          low == null ? null : rounded(low),
          high == null ? null : rounded(high));
    }

    private static double rounded(double value) {
      return Math.round(value * 1000) / 1000.0;
    }
  }
}
