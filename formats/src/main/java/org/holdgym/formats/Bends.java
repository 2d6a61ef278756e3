package org.holdgym.formats;

import java.awt.geom.Line2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.holdgym.network.Network;
import org.holdgym.spec.NetworkSpec.Node;
import org.jspecify.annotations.Nullable;

/** Reduces the shape of a link to the few points that a map needs (Douglas and Peucker). */
public final class Bends {
  private static final double TOLERANCE_M = 1;

  /** A longer shape is simplified piece by piece, since the worst case is quadratic. */
  private static final int PIECE = 256;

  private Bends() {}

  /** The bends of a shape of points {x, y} between two nodes, to 0.1 m; null if it is straight. */
  public static @Nullable List<List<Double>> between(Node from, List<double[]> shape, Node to) {
    List<double[]> line = new ArrayList<>();
    line.add(new double[] {from.xM(), from.yM()});
    line.addAll(shape);
    line.add(new double[] {to.xM(), to.yM()});
    int last = line.size() - 1;
    BitSet kept = new BitSet();
    Deque<int[]> open = new ArrayDeque<>();
    for (int first = 0; first < last; first += PIECE) {
      kept.set(first, first > 0);
      open.push(new int[] {first, Math.min(last, first + PIECE)});
    }
    while (!open.isEmpty()) {
      int[] ends = open.pop();
      double[] a = line.get(ends[0]);
      double[] b = line.get(ends[1]);
      int farthest = -1;
      double mostM = TOLERANCE_M;
      for (int i = ends[0] + 1; i < ends[1]; i++) {
        double offM = Line2D.ptSegDist(a[0], a[1], b[0], b[1], line.get(i)[0], line.get(i)[1]);
        if (offM > mostM) {
          mostM = offM;
          farthest = i;
        }
      }
      if (farthest >= 0) {
        kept.set(farthest);
        open.push(new int[] {ends[0], farthest});
        open.push(new int[] {farthest, ends[1]});
      }
    }
    return kept.isEmpty()
        ? null
        : kept.stream()
            .mapToObj(i -> List.of(rounded(line.get(i)[0]), rounded(line.get(i)[1])))
            .toList();
  }

  /** The points {x, y} of a link, from node to node. */
  public static List<double[]> line(Network network, int link) {
    double[] xy = Polylines.of(network, link);
    return IntStream.range(0, xy.length / 2)
        .mapToObj(i -> new double[] {xy[2 * i], xy[2 * i + 1]})
        .toList();
  }

  /** To 0.1 m. */
  public static double rounded(double metres) {
    return Math.round(10 * metres) / 10.0;
  }
}
