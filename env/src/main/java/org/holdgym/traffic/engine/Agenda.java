package org.holdgym.traffic.engine;

import java.util.Arrays;
import org.holdgym.io.StateStream;

/**
 * Which lanes to look at in which second: a wheel of first-in first-out lists. A lane that is empty
 * or waits at a red is on no list, and costs nothing. Lanes that compete for one place are served
 * in the order in which they asked, so they take turns.
 */
final class Agenda {
  static final int NONE = -1;

  private static final int ASLEEP = -2;
  private static final int SECONDS = 256;

  /** For each lane, then for each second's list as a dummy first entry, the lane after it. */
  private final int[] next;

  private final int[] last = new int[SECONDS];
  private final int lanes;

  Agenda(int lanes) {
    this.lanes = lanes;
    next = new int[lanes + SECONDS];
  }

  void reset() {
    Arrays.fill(next, 0, lanes, ASLEEP);
    Arrays.fill(next, lanes, next.length, NONE);
    Arrays.setAll(last, second -> lanes + second);
  }

  /** Has a sleeping lane looked at when it is due; one due beyond the wheel is looked at early. */
  void wake(int lane, int dueMs, int nowS) {
    if (next[lane] == ASLEEP) {
      int second = Math.max(nowS, Math.min(dueMs / 1000, nowS + SECONDS - 1)) & (SECONDS - 1);
      next[last[second]] = lane;
      next[lane] = NONE;
      last[second] = lane;
    }
  }

  /** Takes the next lane off this second's list, or returns {@link #NONE}. */
  int take(int nowS) {
    int second = nowS & (SECONDS - 1);
    int lane = next[lanes + second];
    if (lane != NONE) {
      next[lanes + second] = next[lane];
      if (next[lane] == NONE) {
        last[second] = lanes + second;
      }
      next[lane] = ASLEEP;
    }
    return lane;
  }

  void serialize(StateStream state) {
    state.serialize(next, last);
  }
}
