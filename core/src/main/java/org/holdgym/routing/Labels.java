package org.holdgym.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.holdgym.network.Network;
import org.holdgym.network.Place;

/**
 * Shortest paths from every link to every landmark, by Bellman-Ford on all landmarks at once.
 *
 * <p>A link has a row of labels, one for each landmark, so relaxing a movement is one loop over two
 * arrays, which the JIT vectorises. A label is one {@code int}: the choice of movement in its
 * lowest four bits, and the cost in those above. So the minimum of two labels picks the next hop
 * too. Labels only fall and costs are positive, so the paths are free of loops after any number of
 * rounds.
 */
final class Labels {
  static final int CHOICE_BITS = 4;
  static final int CHOICE_MASK = (1 << CHOICE_BITS) - 1;
  static final int ARRIVE = CHOICE_MASK;

  /** Set in no label but {@link #UNREACHED}, and low enough that adding a step cannot overflow. */
  private static final int UNREACHED_BIT = 30;

  /** Its choice reads as {@link #ARRIVE}, so a walk stops there too. */
  private static final int UNREACHED = (1 << UNREACHED_BIT) | ARRIVE;

  /** Rounds stop once one shortens the paths by less than this share. */
  private static final double TOLERANCE = 0.01;

  /** Progress is judged on this many rows. */
  private static final int SAMPLED_ROWS = 24;

  private static final int MS_PER_COST = 10;
  private static final int MAX_COST = 1 << 20;

  private final Network network;
  private final Landmarks landmarks;
  private final int[][] labels;

  /** For each movement, a label with its own cost and its place among its link's movements. */
  private final int[] step;

  /** Of the sampled labels after the latest round: how many are unreached, and the rest's sum. */
  private int sampledUnreached;

  private long sampledTotal;

  Labels(Network network, Landmarks landmarks) {
    this.network = network;
    this.landmarks = landmarks;
    labels = new int[network.linkCount()][width(landmarks)];
    step = new int[network.movementCount()];
  }

  /** The length of a row. Whole vectors leave the loops the least to do one by one. */
  static int width(Landmarks landmarks) {
    return (landmarks.all().size() + 7) / 8 * 8;
  }

  /**
   * The order of one round: four sweeps, one against each diagonal, over the movements that advance
   * along it. A path that keeps to one quadrant is found in a single sweep.
   */
  static int[] sweepOrder(Network network) {
    IntStream.Builder order = IntStream.builder();
    for (int[] diagonal : new int[][] {{1, 1}, {-1, -1}, {1, -1}, {-1, 1}}) {
      IntToDoubleFunction along =
          link -> diagonal[0] * network.middleX(link) + diagonal[1] * network.middleY(link);
      IntStream.range(0, network.movementCount())
          .filter(m -> !network.isRestricted(m))
          .filter(
              m ->
                  along.applyAsDouble(network.toLink(m)) > along.applyAsDouble(network.fromLink(m))
                      || (diagonal[1] == 1 && staysInPlace(network, m)))
          .boxed()
          .sorted(Comparator.comparingDouble(m -> -along.applyAsDouble(network.fromLink(m))))
          .forEach(order::add);
    }
    return order.build().toArray();
  }

  private static boolean staysInPlace(Network network, int movement) {
    int from = network.fromLink(movement);
    int to = network.toLink(movement);
    return Math.abs(network.middleX(from) - network.middleX(to)) < 1e-3
        && Math.abs(network.middleY(from) - network.middleY(to)) < 1e-3;
  }

  /** A link's labels, by landmark and then some to spare. They hold until the next search. */
  int[] of(int link) {
    return labels[link];
  }

  /** Finds the paths for the given time of each movement, from link start to link start. */
  void search(float[] costMs) {
    for (int m = 0; m < step.length; m++) {
      step[m] = label(costMs[m]) | (m - network.firstMovement(network.fromLink(m)));
    }
    for (int[] row : labels) {
      Arrays.fill(row, UNREACHED);
    }
    for (int k = 0; k < landmarks.all().size(); k++) {
      Place place = landmarks.all().get(k);
      for (int link : place.links()) {
        labels[link][k] = label(network.travelMs(link, place.arrivalCm(network, link))) | ARRIVE;
      }
    }
    round();
    sampleProgress();
    do {
      round();
    } while (sampleProgress());
  }

  /** A label with this cost, and a choice of 0. */
  static int label(float ms) {
    return Math.min(MAX_COST, 1 + (int) (ms / MS_PER_COST)) << CHOICE_BITS;
  }

  /** The label without its choice. */
  private static int cost(int label) {
    return label & ~CHOICE_MASK;
  }

  private void round() {
    int[] sweep = landmarks.sweep();
    for (int i = 0; i < sweep.length; i++) {
      int m = sweep[i];
      int link = network.fromLink(m);
      if (i + 1 < sweep.length && network.fromLink(sweep[i + 1]) == link) {
        int other = sweep[++i];
        relax(
            labels[link],
            labels[network.toLink(m)],
            step[m],
            labels[network.toLink(other)],
            step[other]);
      } else {
        relax(labels[link], labels[network.toLink(m)], step[m]);
      }
    }
  }

  /** Lowers a link's labels to those by way of one movement, where these are less. */
  static void relax(int[] row, int[] onward, int step) {
    for (int k = 0; k < row.length; k++) {
      row[k] = BranchFree.min(row[k], cost(onward[k]) + step);
    }
  }

  /** Two movements of one link in one pass. */
  private static void relax(int[] row, int[] onward, int step, int[] other, int otherStep) {
    for (int k = 0; k < row.length; k++) {
      int least = BranchFree.min(row[k], cost(onward[k]) + step);
      row[k] = BranchFree.min(least, cost(other[k]) + otherStep);
    }
  }

  /** Whether the sampled rows reach more landmarks than at the last call, or by shorter paths. */
  private boolean sampleProgress() {
    long total = 0;
    int unreached = 0;
    // An odd stride, so that the sample has both directions of streets.
    int stride = labels.length / SAMPLED_ROWS / 2 * 2 + 1;
    for (int link = 0; link < labels.length; link += stride) {
      for (int label : labels[link]) {
        total += label;
        // Counts without a branch, so that the loop vectorises.
        unreached += label >>> UNREACHED_BIT;
      }
    }
    total -= (long) unreached * UNREACHED;
    boolean progress = unreached < sampledUnreached || sampledTotal - total > TOLERANCE * total;
    sampledUnreached = unreached;
    sampledTotal = total;
    return progress;
  }
}
