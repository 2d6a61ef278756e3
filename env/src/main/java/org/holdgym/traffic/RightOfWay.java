package org.holdgym.traffic;

import org.holdgym.network.Network;
import org.holdgym.spec.TrafficSpec;

/** Gap acceptance: when a vehicle that has to give way may go. */
final class RightOfWay {
  /** How long after a vehicle with priority the one that waited for it looks again. */
  private static final int REACTION_MS = 1000;

  private final Network network;
  private final Lanes lanes;
  private final Vehicles vehicles;
  private final Lights lights;
  private final int criticalGapMs;
  private final int startupLossMs;

  RightOfWay(Network network, TrafficSpec spec, Lanes lanes, Vehicles vehicles, Lights lights) {
    this.network = network;
    this.lanes = lanes;
    this.vehicles = vehicles;
    this.lights = lights;
    criticalGapMs = (int) Math.round(spec.criticalGapS() * 1000);
    startupLossMs = (int) Math.round(spec.startupLossS() * 1000);
  }

  /**
   * Now, if the movement can be made; or else when to look again. A vehicle that is itself blocked
   * has no claim, so a ring of vehicles that all give way to the next cannot lock.
   */
  int crossingClearMs(int movement, int nowMs) {
    int clearMs = nowMs;
    for (int foe : network.yieldsTo(movement)) {
      int greenMs = lights.greenFromMs(foe);
      if (greenMs > nowMs) {
        continue;
      }
      int first = lanes.downstream(network.fromLink(foe));
      for (int mask = network.laneMask(foe); mask != 0; mask &= mask - 1) {
        int lane = first + Integer.numberOfTrailingZeros(mask);
        int head = lanes.head(lane);
        if (head != Vehicles.NONE && vehicles.movement(head) == foe && !lanes.isBlocked(lane)) {
          int dueMs = Math.max(lanes.dueMs(lane), greenMs + startupLossMs);
          if (dueMs < nowMs + criticalGapMs) {
            clearMs = Math.max(clearMs, Math.max(dueMs, nowMs) + REACTION_MS);
          }
        }
      }
    }
    return clearMs;
  }

  /**
   * Now, if a vehicle can pull out of a driveway into a downstream lane; or else when to look
   * again. It lets moving traffic pass, and takes turns with a queue.
   */
  int mergeClearMs(int link, int lane, int nowMs) {
    int feeder = lane - lanes.width(link);
    if (feeder < lanes.upstream(link) || lanes.head(feeder) == Vehicles.NONE || lanes.isBlocked(feeder)) {
      return nowMs;
    }
    int dueMs = lanes.dueMs(feeder);
    return dueMs < nowMs + lanes.headwayMs() ? Math.max(dueMs, nowMs) + lanes.headwayMs() : nowMs;
  }
}
