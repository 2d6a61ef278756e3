package org.holdgym.routing;

import org.holdgym.io.StateStream;
import org.holdgym.network.Changes;
import org.holdgym.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Each link's speed as a share of its own, averaged over time: the share of vehicles that move.
 *
 * <p>Speed signs count as in SUMO. No link is believed quicker than its right lane allows now, so a
 * lower limit is known at once. A higher one shows only in the mean, which starts from the limits
 * at time zero and stands still until the link has had its first vehicle.
 */
public final class LinkSpeeds {
  /** The traffic is sampled this often. */
  public static final int SAMPLE_S = 5;

  /** The weight of a sample that gives the memory of SUMO's mean over three minutes. */
  private static final float WEIGHT = 2f * SAMPLE_S / (180 + SAMPLE_S);

  /**
   * An empty link counts at its limit, and a lone driver, who dawdles and brakes, at this share.
   */
  private static final float IN_USE = 0.9f;

  private static final float SLOWEST = 0.01f;

  /** The share that a sign of 0 counts as: far worse than any jam, and still finite. */
  private static final float STOPPED = 0.001f;

  private final Network network;
  private final float[] share;

  /** Null if drivers do not see them. */
  private final @Nullable Changes signs;

  LinkSpeeds(Network network, @Nullable Changes signs) {
    this.signs = signs;
    this.network = network;
    share = new float[network.linkCount()];
  }

  void reset() {
    for (int link = 0; link < share.length; link++) {
      share[link] = meanLimit(link, 0);
    }
  }

  /** Whether drivers see a sign change in the second that ends at a time. */
  boolean seesNewSign(int nowMs) {
    return signs != null && signs.anySpeedIsSet(nowMs - 1000, nowMs);
  }

  /** What a lane's sign shows, as a share of its link's own speed. */
  private float limit(int link, int lane, int nowMs) {
    return signs == null
        ? 1
        : (float) (signs.speedMPerS(link, lane, nowMs) / network.speedMPerS(link));
  }

  private float meanLimit(int link, int nowMs) {
    float sum = 0;
    for (int lane = 0; lane < network.lanes(link); lane++) {
      sum += limit(link, lane, nowMs);
    }
    return sum / network.lanes(link);
  }

  /** Takes the queue of each movement. */
  void sample(float[] queued, TravelTimes times, int nowMs) {
    for (int link = 0; link < share.length; link++) {
      float standing = 0;
      int present = 0;
      int lanes = 0;
      int crossed = 0;
      for (int m = network.firstMovement(link); m < network.endMovement(link); m++) {
        standing += queued[m];
        present += times.present(m);
        crossed += times.crossings(m);
        lanes |= times.present(m) > 0 ? network.laneMask(m) : 0;
      }
      if (signs != null && present + crossed == 0) {
        continue;
      }
      // As in SUMO, an empty lane counts as one vehicle at the limit.
      int empty = network.lanes(link) - Math.min(present, Integer.bitCount(lanes));
      float moving = (empty + IN_USE * (present - standing)) / (empty + present);
      share[link] += WEIGHT * (moving * meanLimit(link, nowMs) - share[link]);
    }
  }

  /** The time from the start of a movement's first link to the start of its second. */
  float timeMs(int movement, int nowMs) {
    int link = network.fromLink(movement);
    int crossingMs = network.crossingMs(movement);
    return crossingMs
        + (network.freeFlowMs(movement) - crossingMs)
            / Math.max(STOPPED, Math.min(Math.max(SLOWEST, share[link]), limit(link, 0, nowMs)));
  }

  void serialize(StateStream state) {
    state.serialize(share);
  }
}
