package org.holdgym.network;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.spec.ControlSpec;
import org.jspecify.annotations.Nullable;

/** A set of links whose density is watched: the protected region, a district, or all. */
public final class Area {
  private final int[] links;
  private final boolean[] member;
  private final double laneKm;

  public Area(Network network, IntPredicate contains) {
    links = IntStream.range(0, network.linkCount()).filter(contains).toArray();
    member = new boolean[network.linkCount()];
    IntStream.of(links).forEach(link -> member[link] = true);
    laneKm = IntStream.of(links).mapToDouble(network::laneKm).sum();
  }

  /** The protected region of a scenario; the whole network if it names none. */
  public static Area region(ControlSpec.Region spec, Network network, @Nullable Grid grid) {
    if (Stream.of(spec.ring(), spec.polygonM(), spec.links()).filter(Objects::nonNull).count()
        > 1) {
      throw new InputException(
          "control.region: give only one of ring, polygon_m and links; set the others to null");
    }
    Area region = new Area(network, membership(spec, network, grid));
    if (region.links.length == 0) {
      throw new InputException("control.region: no link lies inside it");
    }
    return region;
  }

  /** Cuts the network's bounding box into side × side tiles, and leaves out the empty ones. */
  public static List<Area> districts(Network network, int side) {
    int[] column = tiles(network, side, network::middleX);
    int[] row = tiles(network, side, network::middleY);
    return IntStream.range(0, side * side)
        .mapToObj(d -> new Area(network, link -> row[link] * side + column[link] == d))
        .filter(district -> district.links.length > 0)
        .toList();
  }

  public int[] links() {
    return links;
  }

  public boolean contains(int link) {
    return member[link];
  }

  public boolean isWholeNetwork() {
    return links.length == member.length;
  }

  public double laneKm() {
    return laneKm;
  }

  private static IntPredicate membership(
      ControlSpec.Region spec, Network network, @Nullable Grid grid) {
    Integer ring = spec.ring();
    if (ring != null) {
      if (grid == null) {
        throw new InputException(
            "control.region.ring: only a grid has rings; use polygon_m or links");
      }
      return link -> grid.sideOfRing(network, link, ring, "control.region.ring") < 0;
    }
    List<List<Double>> corners = spec.polygonM();
    if (corners != null) {
      if (corners.size() < 3 || corners.stream().anyMatch(corner -> corner.size() != 2)) {
        throw new InputException("control.region.polygon_m: needs three or more [x, y] corners");
      }
      return link -> inside(corners, network.middleX(link), network.middleY(link));
    }
    if (spec.links() != null) {
      Set<Integer> named = new HashSet<>();
      spec.links().forEach(id -> named.add(network.link(id, "control.region.links")));
      return named::contains;
    }
    return link -> true;
  }

  /** The even-odd rule: a ray to the east crosses the outline an odd number of times. */
  private static boolean inside(List<List<Double>> corners, double x, double y) {
    boolean inside = false;
    List<Double> a = corners.get(corners.size() - 1);
    for (List<Double> b : corners) {
      if ((a.get(1) > y) != (b.get(1) > y)) {
        double share = (y - a.get(1)) / (b.get(1) - a.get(1));
        inside ^= x < a.get(0) + share * (b.get(0) - a.get(0));
      }
      a = b;
    }
    return inside;
  }

  private static int[] tiles(Network network, int side, IntToDoubleFunction coordinate) {
    double[] values = IntStream.range(0, network.linkCount()).mapToDouble(coordinate).toArray();
    java.util.DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
    double width = Math.max(range.getMax() - range.getMin(), 1e-9);
    return DoubleStream.of(values)
        .mapToInt(v -> Math.min(side - 1, (int) (side * (v - range.getMin()) / width)))
        .toArray();
  }
}
