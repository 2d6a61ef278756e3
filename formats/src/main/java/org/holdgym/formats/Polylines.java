package org.holdgym.formats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.holdgym.network.Network;
import org.locationtech.jts.geom.Envelope;

/** Measures lines, which are arrays of x and y in turn. */
public final class Polylines {
  private Polylines() {}

  /** A link from its start by way of its bends to its end. */
  public static double[] of(Network network, int link) {
    DoubleStream.Builder line = DoubleStream.builder();
    line.add(network.start(link).xM()).add(network.start(link).yM());
    List<List<Double>> bends = network.spec().links().get(link).bendsM();
    if (bends != null) {
      bends.stream().filter(bend -> bend.size() == 2).forEach(bend -> bend.forEach(line::add));
    }
    return line.add(network.end(link).xM()).add(network.end(link).yM()).build().toArray();
  }

  /** The least box around some lines. */
  public static Envelope box(List<double[]> lines) {
    Envelope box = new Envelope();
    for (double[] line : lines) {
      for (int i = 0; i < line.length; i += 2) {
        box.expandToInclude(line[i], line[i + 1]);
      }
    }
    return box;
  }

  /** The point half way along. */
  public static double[] middle(double[] line) {
    double[] lengths = new double[line.length / 2 - 1];
    Arrays.setAll(
        lengths, k -> Math.hypot(line[2 * k + 2] - line[2 * k], line[2 * k + 3] - line[2 * k + 1]));
    double left = DoubleStream.of(lengths).sum() / 2;
    int k = 0;
    while (k < lengths.length - 1 && left > lengths[k]) {
      left -= lengths[k++];
    }
    double share = lengths[k] == 0 ? 0 : left / lengths[k];
    return new double[] {
      line[2 * k] + share * (line[2 * k + 2] - line[2 * k]),
      line[2 * k + 1] + share * (line[2 * k + 3] - line[2 * k + 1])
    };
  }

  public static double distanceM(double[] line, double x, double y) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i + 2 < line.length; i += 2) {
      double dx = line[i + 2] - line[i];
      double dy = line[i + 3] - line[i + 1];
      double along = ((x - line[i]) * dx + (y - line[i + 1]) * dy) / (dx * dx + dy * dy + 1e-12);
      double share = Math.max(0, Math.min(1, along));
      double offX = line[i] + share * dx - x;
      double offY = line[i + 1] + share * dy - y;
      least = Math.min(least, offX * offX + offY * offY);
    }
    return Math.sqrt(least);
  }
}
