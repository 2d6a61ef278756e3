package org.holdgym.network;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Dijkstra's search on free-flow times, backwards from one destination. It settles links on demand
 * and can be used again, so that a short search costs little on a large network.
 */
public final class FreeFlowSearch {
  /** In place of a movement: the trip ends on this link. */
  public static final int ARRIVE = -1;

  private static final int UNSEEN = Integer.MAX_VALUE;

  private final Network network;
  private final int[] costMs;
  private final int[] timeMs;
  private final int[] distanceCm;
  private final int[] nextMovement;
  private final boolean[] settled;
  private final int[] seen;
  private final LongHeap frontier = new LongHeap(64);
  private int seenCount;

  /** A search on the movements that are open to cars. */
  public FreeFlowSearch(Network network) {
    this(network, m -> !network.isRestricted(m));
  }

  public FreeFlowSearch(Network network, IntPredicate isOpen) {
    this(network, isOpen, network::freeFlowMs);
  }

  /** A search on other times than those of free flow. */
  public FreeFlowSearch(Network network, IntPredicate isOpen, IntUnaryOperator movementMs) {
    this.network = network;
    costMs =
        IntStream.range(0, network.movementCount())
            .map(m -> isOpen.test(m) ? movementMs.applyAsInt(m) : UNSEEN)
            .toArray();
    timeMs = new int[network.linkCount()];
    distanceCm = new int[network.linkCount()];
    nextMovement = new int[network.linkCount()];
    settled = new boolean[network.linkCount()];
    seen = new int[network.linkCount()];
    Arrays.fill(timeMs, UNSEEN);
  }

  public void start(Place destination) {
    while (seenCount > 0) {
      int link = seen[--seenCount];
      timeMs[link] = UNSEEN;
      settled[link] = false;
    }
    frontier.clear();
    for (int link : destination.links()) {
      int cm = destination.arrivalCm(network, link);
      offer(link, network.travelMs(link, cm), cm, ARRIVE);
    }
  }

  /** Searches on until the link is settled; false if the destination cannot be reached from it. */
  public boolean reaches(int link) {
    while (!settled[link] && !frontier.isEmpty()) {
      settleNearest();
    }
    return settled[link];
  }

  /** Searches on, and returns every link from whose start the destination is within the time. */
  public int[] linksWithin(long limitMs) {
    while (!frontier.isEmpty() && frontier.leastKey() <= limitMs) {
      settleNearest();
    }
    return Arrays.stream(seen, 0, seenCount).filter(link -> settled[link]).toArray();
  }

  /** The link of an origin with the quickest way to the destination, if any has a way. */
  public OptionalInt bestLink(Place origin) {
    int best = -1;
    for (int link : origin.links()) {
      if (reaches(link) && (best < 0 || timeMs(origin, link) < timeMs(origin, best))) {
        best = link;
      }
    }
    return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
  }

  /** The time from the start of a settled link. */
  public int timeMs(int link) {
    return timeMs[link];
  }

  public int timeMs(Place origin, int link) {
    return timeMs[link] - network.travelMs(link, origin.departureCm(network, link));
  }

  public int distanceCm(Place origin, int link) {
    return distanceCm[link] - origin.departureCm(network, link);
  }

  public int nextMovement(int link) {
    return nextMovement[link];
  }

  /** Where the way from a settled link ends. */
  public int lastLink(int first) {
    int link = first;
    while (nextMovement[link] != ARRIVE) {
      link = network.toLink(nextMovement[link]);
    }
    return link;
  }

  private void settleNearest() {
    int link = frontier.poll();
    if (settled[link]) {
      return;
    }
    settled[link] = true;
    for (int movement : network.movementsInto(link)) {
      int before = network.fromLink(movement);
      long time = (long) timeMs[link] + costMs[movement];
      if (time < timeMs[before]) {
        offer(before, (int) time, distanceCm[link] + network.lengthCm(before), movement);
      }
    }
  }

  private void offer(int link, int time, int distance, int movement) {
    if (timeMs[link] == UNSEEN) {
      seen[seenCount++] = link;
    }
    timeMs[link] = time;
    distanceCm[link] = distance;
    nextMovement[link] = movement;
    frontier.add(time, link);
  }
}
