package org.holdgym.routing;

import java.util.Arrays;
import org.holdgym.io.StateStream;
import org.holdgym.network.Network;

/**
 * What drivers believe each movement costs: the time from entering its first link to entering its
 * second. It is the mean of the last belief and of what was seen since. Vehicles that are still on
 * the link count too, or a link on which nothing moves would look empty.
 */
public final class TravelTimes {
  private final float[] freeFlowMs;
  private final float[] believedMs;
  private final int[] present;
  private final int[] crossings;
  private final int[] crossingsBefore;
  private final long[] presentSinceMs;
  private final long[] spentMs;

  public TravelTimes(Network network) {
    int movements = network.movementCount();
    freeFlowMs = new float[movements];
    for (int m = 0; m < movements; m++) {
      freeFlowMs[m] = network.freeFlowMs(m);
    }
    believedMs = new float[movements];
    present = new int[movements];
    crossings = new int[movements];
    crossingsBefore = new int[movements];
    presentSinceMs = new long[movements];
    spentMs = new long[movements];
  }

  public void reset() {
    System.arraycopy(freeFlowMs, 0, believedMs, 0, believedMs.length);
    Arrays.fill(present, 0);
    Arrays.fill(crossings, 0);
    Arrays.fill(crossingsBefore, 0);
    Arrays.fill(presentSinceMs, 0);
    Arrays.fill(spentMs, 0);
  }

  /** A vehicle that is bound for the movement has entered its link. */
  public void entered(int movement, int enteredMs) {
    present[movement]++;
    presentSinceMs[movement] += enteredMs;
  }

  /** Such a vehicle has left the road before the junction. */
  public void left(int movement, int enteredMs) {
    present[movement]--;
    presentSinceMs[movement] -= enteredMs;
  }

  /** Such a vehicle has made the movement. */
  public void crossed(int movement, int enteredMs, int nowMs) {
    left(movement, enteredMs);
    crossings[movement]++;
    spentMs[movement] += nowMs - enteredMs;
  }

  public int present(int movement) {
    return present[movement];
  }

  public int crossings(int movement) {
    return crossings[movement];
  }

  /** Blends in what was seen since the last call. */
  void update(int nowMs) {
    for (int m = 0; m < believedMs.length; m++) {
      float seen = freeFlowMs[m];
      int crossed = crossings[m] - crossingsBefore[m];
      if (crossed > 0) {
        seen = Math.max(seen, (float) spentMs[m] / crossed);
      }
      if (present[m] > 0) {
        seen = Math.max(seen, nowMs - (float) presentSinceMs[m] / present[m]);
      }
      believedMs[m] = (believedMs[m] + seen) / 2;
      crossingsBefore[m] = crossings[m];
      spentMs[m] = 0;
    }
  }

  float believedMs(int movement) {
    return believedMs[movement];
  }

  public void sync(StateStream state) {
    state.sync(believedMs);
    state.sync(present, crossings, crossingsBefore);
    state.sync(presentSinceMs);
    state.sync(spentMs);
  }
}
