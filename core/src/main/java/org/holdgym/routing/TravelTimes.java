package org.holdgym.routing;

import java.util.Arrays;
import org.holdgym.io.StateStream;
import org.holdgym.network.Changes;
import org.holdgym.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * What drivers believe each movement costs: the time from entering its first link to entering its
 * second. It is the mean of the last belief and of what was seen since. Vehicles that are still on
 * the link count too, or a link on which nothing moves would look empty.
 */
public final class TravelTimes {
  private static final int PRESENT = 0;
  private static final int PRESENT_SINCE_MS = 1;
  private static final int CROSSINGS = 2;
  private static final int SPENT_MS = 3;
  private static final int TALLIES = 4;

  private final float[] freeFlowMs;
  private final float[] believedMs;
  private final int[] crossingsBefore;

  /** What every crossing changes, side by side for each movement. */
  private final long[] tallies;

  private final @Nullable LinkSpeeds speeds;

  public TravelTimes(Network network) {
    this(network, false, null);
  }

  /**
   * {@code bySpeeds} has the beliefs follow the mean speeds that {@link #sample} is shown, and the
   * speed signs if they are given.
   */
  public TravelTimes(Network network, boolean bySpeeds, @Nullable Changes signs) {
    speeds = bySpeeds ? new LinkSpeeds(network, signs) : null;
    int movements = network.movementCount();
    freeFlowMs = new float[movements];
    for (int m = 0; m < movements; m++) {
      freeFlowMs[m] = network.freeFlowMs(m);
    }
    believedMs = new float[movements];
    crossingsBefore = new int[movements];
    tallies = new long[movements * TALLIES];
  }

  public void reset() {
    System.arraycopy(freeFlowMs, 0, believedMs, 0, believedMs.length);
    Arrays.fill(crossingsBefore, 0);
    Arrays.fill(tallies, 0);
    if (speeds != null) {
      speeds.reset();
      update(0);
    }
  }

  /** Whether drivers see a speed sign change in the second that ends at a time. */
  boolean seesNewSign(int nowMs) {
    return speeds != null && speeds.seesNewSign(nowMs);
  }

  /** Takes the queue of each movement, every {@link LinkSpeeds#SAMPLE_S}. */
  public void sample(float[] queued, int nowMs) {
    if (speeds != null) {
      speeds.sample(queued, this, nowMs);
    }
  }

  /** A vehicle that is bound for the movement has entered its link. */
  public void entered(int movement, int enteredMs) {
    tallies[movement * TALLIES + PRESENT]++;
    tallies[movement * TALLIES + PRESENT_SINCE_MS] += enteredMs;
  }

  /** Such a vehicle has left the road before the junction. */
  public void left(int movement, int enteredMs) {
    tallies[movement * TALLIES + PRESENT]--;
    tallies[movement * TALLIES + PRESENT_SINCE_MS] -= enteredMs;
  }

  /** Such a vehicle has made the movement. */
  public void crossed(int movement, int enteredMs, int nowMs) {
    tallies[movement * TALLIES + SPENT_MS] += nowMs - enteredMs;
    left(movement, enteredMs);
    tallies[movement * TALLIES + CROSSINGS]++;
  }

  public int present(int movement) {
    return (int) tallies[movement * TALLIES + PRESENT];
  }

  public int crossings(int movement) {
    return (int) tallies[movement * TALLIES + CROSSINGS];
  }

  /** Blends in what was seen since the last call. */
  void update(int nowMs) {
    if (speeds != null) {
      for (int m = 0; m < believedMs.length; m++) {
        believedMs[m] = speeds.timeMs(m, nowMs);
      }
      return;
    }
    for (int m = 0; m < believedMs.length; m++) {
      int at = m * TALLIES;
      float seen = freeFlowMs[m];
      int crossed = crossings(m) - crossingsBefore[m];
      if (crossed > 0) {
        seen = Math.max(seen, (float) tallies[at + SPENT_MS] / crossed);
      }
      if (present(m) > 0) {
        seen = Math.max(seen, nowMs - (float) tallies[at + PRESENT_SINCE_MS] / present(m));
      }
      believedMs[m] = (believedMs[m] + seen) / 2;
      crossingsBefore[m] = crossings(m);
      tallies[at + SPENT_MS] = 0;
    }
  }

  float believedMs(int movement) {
    return believedMs[movement];
  }

  public void serialize(StateStream state) {
    state.serialize(believedMs);
    state.serialize(crossingsBefore);
    state.serialize(tallies);
    if (speeds != null) {
      speeds.serialize(state);
    }
  }
}
