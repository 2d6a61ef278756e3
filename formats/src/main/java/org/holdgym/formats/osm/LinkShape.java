package org.holdgym.formats.osm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holdgym.formats.Bends;
import org.holdgym.network.Network;
import org.locationtech.jts.geom.Coordinate;

/** The shape of a link. A position on it is a share of its length. */
final class LinkShape {
  private final List<double[]> points;
  private final double[] shares;
  private final double lengthM;

  LinkShape(Network network, int link) {
    points = Bends.line(network, link);
    shares = new double[points.size()];
    for (int i = 1; i < shares.length; i++) {
      double[] a = points.get(i - 1);
      double[] b = points.get(i);
      // No step is of length zero, so that the shares rise.
      shares[i] = shares[i - 1] + Math.max(1e-3, Math.hypot(b[0] - a[0], b[1] - a[1]));
    }
    lengthM = shares[shares.length - 1];
    Arrays.setAll(shares, i -> shares[i] / lengthM);
  }

  Coordinate at(double share) {
    int found = Arrays.binarySearch(shares, share);
    int end = Math.max(1, Math.min(shares.length - 1, found < 0 ? -found - 1 : found));
    double part = (share - shares[end - 1]) / (shares[end] - shares[end - 1]);
    double[] a = points.get(end - 1);
    double[] b = points.get(end);
    return new Coordinate(a[0] + part * (b[0] - a[0]), a[1] + part * (b[1] - a[1]));
  }

  /** The points between two positions. */
  List<double[]> between(double from, double to) {
    return IntStream.range(0, shares.length)
        .filter(i -> shares[i] > from && shares[i] < to)
        .mapToObj(points::get)
        .toList();
  }

  /** The positions of its points, and as many more as keep them within a distance. */
  double[] steps(double longestM) {
    int count = (int) Math.ceil(lengthM / longestM);
    return DoubleStream.concat(
            Arrays.stream(shares), IntStream.range(1, count).mapToDouble(i -> (double) i / count))
        .sorted()
        .toArray();
  }
}
