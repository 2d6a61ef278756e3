package org.holdgym.control;

import java.util.Arrays;
import org.holdgym.io.StateStream;
import org.holdgym.network.Network;
import org.holdgym.traffic.Traffic;

/**
 * The terms of max pressure. A movement's weight is its queue less the queue that it feeds, the
 * latter averaged by turning ratios. An operator cannot see routes, so the ratios come from the
 * turns of the last few minutes.
 */
public final class Pressures {
  private static final int RATIO_REFRESH_S = 60;

  /** What is left of a count after a refresh: a memory of about five minutes. */
  private static final float RETENTION = 0.8f;

  /** Added to every count, so that an unused link has equal ratios. */
  private static final float PRIOR_TURNS = 0.5f;

  private final Network network;
  private final int[] crossingsBefore;
  private final float[] recentTurns;
  private final float[] ratio;
  private final float[] queue;
  private final float[] meanQueue;
  private int ratiosDueS;

  public Pressures(Network network) {
    this.network = network;
    crossingsBefore = new int[network.movementCount()];
    recentTurns = new float[network.movementCount()];
    ratio = new float[network.movementCount()];
    queue = new float[network.movementCount()];
    meanQueue = new float[network.linkCount()];
  }

  public void reset() {
    Arrays.fill(crossingsBefore, 0);
    Arrays.fill(recentTurns, 0);
    ratiosDueS = 0;
  }

  /** Reads the queues as they are now. */
  public void update(Traffic traffic) {
    if (traffic.timeS() >= ratiosDueS) {
      ratiosDueS = traffic.timeS() + RATIO_REFRESH_S;
      updateRatios(traffic);
    }
    Arrays.fill(meanQueue, 0);
    for (int m = 0; m < queue.length; m++) {
      queue[m] = traffic.vehiclesFor(m);
      meanQueue[network.fromLink(m)] += ratio[m] * queue[m];
    }
  }

  public float queue(int movement) {
    return queue[movement];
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

  public void sync(StateStream state) {
    state.sync(crossingsBefore);
    state.sync(recentTurns, ratio, queue, meanQueue);
    ratiosDueS = state.sync(ratiosDueS);
  }
}
