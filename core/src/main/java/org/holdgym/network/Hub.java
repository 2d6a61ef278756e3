package org.holdgym.network;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The link with the most turns, and the links that are joined to it. Nearly every pair of links is
 * joined by way of it, which spares a search for each.
 */
public final class Hub {
  private final BitSet toHub;
  private final BitSet fromHub;

  public Hub(Network network, IntPredicate isOpen) {
    int hub =
        IntStream.range(0, network.linkCount())
            .boxed()
            .max(
                Comparator.comparingInt(
                    l ->
                        network.movementsInto(l).length
                            * (network.endMovement(l) - network.firstMovement(l))))
            .orElseThrow();
    toHub =
        reach(
            hub,
            link ->
                IntStream.of(network.movementsInto(link)).filter(isOpen).map(network::fromLink));
    fromHub =
        reach(
            hub,
            link ->
                IntStream.range(network.firstMovement(link), network.endMovement(link))
                    .filter(isOpen)
                    .map(network::toLink));
  }

  public boolean isReachedFrom(int link) {
    return toHub.get(link);
  }

  public boolean reaches(int link) {
    return fromHub.get(link);
  }

  private static BitSet reach(int start, IntFunction<IntStream> neighbours) {
    BitSet seen = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      int link = open.pop();
      if (!seen.get(link)) {
        seen.set(link);
        neighbours.apply(link).forEach(open::push);
      }
    }
    return seen;
  }
}
