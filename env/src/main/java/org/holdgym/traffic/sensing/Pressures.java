package org.holdgym.traffic.sensing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.holdgym.io.StateStream;
import org.holdgym.network.Network;
import org.holdgym.traffic.Traffic;

/**
 * The terms of max pressure. A movement's weight is its queue less the queue that it feeds, the
 * latter averaged by turning ratios. An operator cannot see routes, so the ratios come from the
 * turns of the last few minutes.
 *
 * <p>Real networks often end a street with a link of a few metres. A signal would see one vehicle
 * of its queue, so an approach is followed upstream to 100 m, or to the signal before.
 */
public final class Pressures {
  private static final int RATIO_REFRESH_S = 60;

  /** What is left of a count after a refresh: a memory of about five minutes. */
  private static final float RETENTION = 0.8f;

  /** Added to every count, so that an unused link has equal ratios. */
  private static final float PRIOR_TURNS = 0.5f;

  private static final int SHORT_APPROACH_CM = 10_000;

  private final Network network;
  private final int[] feeders;
  private final int[] crossingsBefore;
  private final float[] recentTurns;
  private final float[] ratio;
  private final float[] queue;
  private final float[] meanQueue;
  private final float[] beyond;
  private final float[] due;
  private final float[] dueSoon;
  private final int intervalS;
  private int dueCountedAtS;
  private int ratiosDueS;
  private boolean started;

  public Pressures(Network network, int intervalS) {
    this.intervalS = intervalS;
    due = new float[network.movementCount()];
    dueSoon = new float[network.movementCount()];
    this.network = network;
    feeders = findFeeders(network);
    crossingsBefore = new int[network.movementCount()];
    recentTurns = new float[network.movementCount()];
    ratio = new float[network.movementCount()];
    queue = new float[network.movementCount()];
    meanQueue = new float[network.linkCount()];
    beyond = new float[network.movementCount()];
  }

  public void reset() {
    Arrays.fill(crossingsBefore, 0);
    Arrays.fill(recentTurns, 0);
    ratiosDueS = 0;
    dueCountedAtS = -1;
    started = false;
  }

  /** Starts measuring. An episode in which no part asks for pressures is spared their cost. */
  public void start(Traffic traffic) {
    if (!started) {
      started = true;
      update(traffic);
    }
  }

  /** Reads the queues as they are now. */
  public void update(Traffic traffic) {
    if (!started) {
      return;
    }
    if (traffic.timeS() >= ratiosDueS) {
      ratiosDueS = traffic.timeS() + RATIO_REFRESH_S;
      updateRatios(traffic);
    }
    Arrays.fill(meanQueue, 0);
    for (int m = 0; m < queue.length; m++) {
      queue[m] = traffic.vehiclesFor(m);
    }
    extend(queue);
    for (int m = 0; m < queue.length; m++) {
      meanQueue[network.fromLink(m)] += ratio[m] * queue[m];
    }
  }

  /** The links without a signal that feed short approaches. */
  public IntStream feederLinks() {
    return IntStream.of(feeders).map(network::fromLink);
  }

  /** Adds to the counts of each short approach its share of those on the links that feed it. */
  public void extend(float[] counts) {
    for (int feeder : feeders) {
      int link = network.toLink(feeder);
      for (int m = network.firstMovement(link); m < network.endMovement(link); m++) {
        counts[m] += ratio[m] * counts[feeder];
      }
    }
  }

  /** The movements without a signal that lead into short approaches, the farthest first. */
  private static int[] findFeeders(Network network) {
    BitSet signalled = new BitSet();
    network
        .allSignals()
        .forEach(signal -> IntStream.of(signal.movements()).forEach(signalled::set));
    Map<Integer, Integer> reachCm = new LinkedHashMap<>();
    signalled.stream()
        .forEach(m -> reachCm.put(network.fromLink(m), network.lengthCm(network.fromLink(m))));
    Deque<Integer> open = new ArrayDeque<>(reachCm.keySet());
    Deque<Integer> feeders = new ArrayDeque<>();
    while (!open.isEmpty()) {
      int link = open.poll();
      int cm = requireNonNull(reachCm.get(link));
      for (int m : cm < SHORT_APPROACH_CM ? network.movementsInto(link) : new int[0]) {
        int before = network.fromLink(m);
        if (!signalled.get(m)) {
          feeders.push(m);
          if (reachCm.putIfAbsent(before, cm + network.lengthCm(before)) == null) {
            open.add(before);
          }
        }
      }
    }
    return feeders.stream().mapToInt(m -> m).toArray();
  }

  public float queue(int movement) {
    return queue[movement];
  }

  /** By movement, {@link #queue}. */
  public float[] queues() {
    return queue;
  }

  /** By movement, {@link #queueBeyond}. */
  public float[] queuesBeyond() {
    for (int m = 0; m < beyond.length; m++) {
      beyond[m] = queueBeyond(m);
    }
    return beyond;
  }

  /** By movement, the vehicles that at free flow would have reached the stop line by now. */
  public float[] due(Traffic traffic) {
    countDue(traffic);
    return due;
  }

  /** The same by the next decision instant. */
  public float[] dueSoon(Traffic traffic) {
    countDue(traffic);
    return dueSoon;
  }

  private void countDue(Traffic traffic) {
    if (dueCountedAtS != traffic.timeS()) {
      dueCountedAtS = traffic.timeS();
      traffic.countDue(intervalS, due, dueSoon);
      extend(due);
      extend(dueSoon);
    }
  }

  /** The queue that a vehicle making the movement can expect to join. */
  public float queueBeyond(int movement) {
    return meanQueue[network.toLink(movement)];
  }

  private void updateRatios(Traffic traffic) {
    for (int link = 0; link < network.linkCount(); link++) {
      float total = 0;
      for (int m = network.firstMovement(link); m < network.endMovement(link); m++) {
        recentTurns[m] = RETENTION * recentTurns[m] + (traffic.crossings(m) - crossingsBefore[m]);
        crossingsBefore[m] = traffic.crossings(m);
        total += recentTurns[m] + PRIOR_TURNS;
      }
      for (int m = network.firstMovement(link); m < network.endMovement(link); m++) {
        ratio[m] = (recentTurns[m] + PRIOR_TURNS) / total;
      }
    }
  }

  public void serialize(StateStream state) {
    state.serialize(crossingsBefore);
    state.serialize(recentTurns, ratio, queue, meanQueue);
    ratiosDueS = state.serialize(ratiosDueS);
    started = state.serialize(started);
  }
}
