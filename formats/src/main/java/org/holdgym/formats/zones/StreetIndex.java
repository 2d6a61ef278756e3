package org.holdgym.formats.zones;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.holdgym.formats.Polylines;
import org.holdgym.formats.Ways;
import org.holdgym.network.Hub;
import org.holdgym.network.Network;
import org.locationtech.jts.geom.Envelope;

/** The streets that cars may use, ordered by their middles from south to north. */
final class StreetIndex {
  /** A faster street is a motorway, and a shorter one is part of a junction. */
  private static final double FASTEST_M_PER_S = 25.1;

  private static final double SHORTEST_M = 10;

  private final Network network;
  private final List<Street> streets = new ArrayList<>();
  private final double[] x;
  private final double[] y;

  /** {@code line} has x and y in turn. A street is joined if it leads to and from most others. */
  private record Street(int link, double[] line, double[] middle, boolean joined) {}

  StreetIndex(Network network) {
    this.network = network;
    Hub hub = new Hub(network, m -> !network.isRestricted(m));
    for (int[] links : network.streets()) {
      int[] open = IntStream.of(links).filter(link -> Ways.isOpenToCars(network, link)).toArray();
      if (open.length > 0) {
        double[] line = Polylines.of(network, open[0]);
        boolean joined =
            IntStream.of(open).anyMatch(hub::reaches)
                && IntStream.of(open).anyMatch(hub::isReachedFrom);
        streets.add(new Street(open[0], line, Polylines.middle(line), joined));
      }
    }
    streets.sort(Comparator.comparingDouble(street -> street.middle[1]));
    x = streets.stream().mapToDouble(street -> street.middle[0]).toArray();
    y = streets.stream().mapToDouble(street -> street.middle[1]).toArray();
  }

  int count() {
    return x.length;
  }

  String linkId(int street) {
    return network.linkId(streets.get(street).link);
  }

  /** Whether houses could stand on it. */
  boolean isOrdinary(int street) {
    int link = streets.get(street).link;
    return network.speedMPerS(link) <= FASTEST_M_PER_S && network.lengthM(link) >= SHORTEST_M;
  }

  double distanceFromMiddleM(int street, double[] point) {
    return Math.hypot(x[street] - point[0], y[street] - point[1]);
  }

  /** The streets whose middles lie in a box. */
  int[] within(double west, double south, double east, double north) {
    return IntStream.range(firstFrom(y, south), firstFrom(y, Math.nextUp(north)))
        .filter(street -> x[street] >= west && x[street] <= east)
        .toArray();
  }

  /**
   * The streets whose middles lie in a polygon: a ray to the east crosses its rings an odd number
   * of times. A street on the border of two polygons is in exactly one of them, where JTS would
   * give it to both or to neither.
   */
  IntStream inside(List<double[]> rings) {
    Envelope box = Polylines.box(rings);
    int[] near = within(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    double[] heights = IntStream.of(near).mapToDouble(street -> y[street]).toArray();
    BitSet odd = new BitSet();
    for (double[] ring : rings) {
      for (int i = 0; i < ring.length; i += 2) {
        int next = (i + 2) % ring.length;
        int low = ring[i + 1] < ring[next + 1] ? i : next;
        int high = i + next - low;
        for (int k = firstFrom(heights, ring[low + 1]);
            k < near.length && heights[k] < ring[high + 1];
            k++) {
          double share = (heights[k] - ring[low + 1]) / (ring[high + 1] - ring[low + 1]);
          if (x[near[k]] < ring[low] + share * (ring[high] - ring[low])) {
            odd.flip(k);
          }
        }
      }
    }
    return odd.stream().map(k -> near[k]);
  }

  /** The street nearest to a point, where one that is not joined counts as that much farther. */
  int nearest(double[] point, double unjoinedM) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int street = 0; street < x.length; street++) {
      double distance = distanceM(street, point) + (streets.get(street).joined ? 0 : unjoinedM);
      if (distance < least) {
        least = distance;
        best = street;
      }
    }
    return best;
  }

  double distanceM(int street, double[] point) {
    return Polylines.distanceM(streets.get(street).line, point[0], point[1]);
  }

  /** The position of the first of some sorted values that is not below a bound. */
  private static int firstFrom(double[] values, double bound) {
    int low = 0;
    int high = values.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (values[middle] < bound) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
