package org.holdgym.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which signals feed which. Side streets join nearly every signal of a city to every other, so each
 * approach has just one: the nearest upstream, by distance.
 */
public final class SignalNeighbours {
  private static final int NONE = -1;

  private SignalNeighbours() {}

  /** For each signal, the others that feed its approaches, in rising order. */
  public static int[][] upstream(Network network) {
    List<Signal> signals = network.signals();
    int[] nearest = nearestUpstream(network);
    int[][] upstream = new int[signals.size()][];
    Arrays.setAll(
        upstream,
        s ->
            IntStream.of(signals.get(s).movements())
                .map(movement -> nearest[network.fromLink(movement)])
                .filter(other -> other != NONE && other != s)
                .distinct()
                .sorted()
                .toArray());
    return upstream;
  }

  /** By link; one search starts at the exits of all signals. */
  private static int[] nearestUpstream(Network network) {
    int[] nearest = new int[network.linkCount()];
    int[] source = new int[network.movementCount()];
    Arrays.fill(nearest, NONE);
    Arrays.fill(source, NONE);
    LongHeap open = new LongHeap(source.length);
    for (int s = 0; s < network.signalCount(); s++) {
      for (int movement : network.signals().get(s).movements()) {
        source[movement] = s;
        open.add(0, movement);
      }
    }
    while (!open.isEmpty()) {
      int distanceM = open.leastKey();
      int movement = open.poll();
      int link = network.toLink(movement);
      if (nearest[link] == NONE) {
        nearest[link] = source[movement];
        for (int next = network.firstMovement(link); next < network.endMovement(link); next++) {
          if (source[next] == NONE) {
            source[next] = source[movement];
            open.add(distanceM + network.lengthCm(link) / 100, next);
          }
        }
      }
    }
    return nearest;
  }
}
