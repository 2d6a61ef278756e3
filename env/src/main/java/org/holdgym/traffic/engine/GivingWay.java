package org.holdgym.traffic.engine;

import java.util.Arrays;
import org.holdgym.io.StateStream;
import org.holdgym.network.Network;
import org.holdgym.traffic.lights.Lights;

/**
 * Whom a driver gives way to where vehicles interact. It needs a gap as long as its own passage,
 * also waits for those with priority who are themselves waiting, and grows impatient.
 */
final class GivingWay {
  static final int LOOK_AGAIN_MS = 500;

  /**
   * What a gap must have beyond the passage, and what a merge adds for each m/s above a queue's
   * speed.
   */
  private static final int MARGIN_MS = 1600;

  private static final int MERGING_MS_PER_SPEED = 160;
  private static final int LEAST_GAP_MS = 1000;

  /** A driver who has waited this long makes others brake as hard as they can. */
  private static final int PATIENCE_MS = 60_000;

  private static final double BRAKING_M_PER_S2 = 4.5;

  /** How long a driver lets one go first who is waiting for a gap itself. */
  private static final int PATIENCE_WITH_WAITING_MS = 180_000;

  /** How long a driver at a stop sign waits for the lane that it joins to be empty. */
  private static final int PATIENCE_AT_STOP_MS = 15_000;

  /** A stream whose first vehicle is this late is a queue, and comes at the speed of one. */
  private static final int QUEUED_MS = 3000;

  private static final double QUEUE_M_PER_S = 8;

  /** Where drivers all wait for each other, one goes after this long. */
  private static final int STANDOFF_MS = 900;

  private static final int LONGEST_RING = 12;

  private final Network network;
  private final Lanes lanes;
  private final Vehicles vehicles;
  private final Lights lights;
  private final DetailedDynamics driving;
  private final RightOfWay streams;
  private final Paths paths;

  /** By lane: since when its first vehicle has waited, and for the first of which other lane. */
  private final int[] waitsSinceMs;

  private final int[] waitsFor;
  private final int[] inRingSinceMs;

  GivingWay(DetailedDynamics driving, Paths paths) {
    network = driving.network;
    lights = driving.lights;
    lanes = driving.lanes;
    vehicles = driving.vehicles;
    streams = driving.rightOfWay;
    this.driving = driving;
    this.paths = paths;
    waitsSinceMs = new int[lanes.count()];
    waitsFor = new int[lanes.count()];
    inRingSinceMs = new int[lanes.count()];
  }

  void reset() {
    Arrays.fill(waitsSinceMs, 0);
    Arrays.fill(waitsFor, Lanes.NONE);
    Arrays.fill(inRingSinceMs, 0);
  }

  /** Now, if the first vehicle of a lane has nobody to wait for; or else when to look again. */
  int clearMs(int lane, int movement, int nowMs) {
    if (!lanes.isBlocked(lane)) {
      waitsSinceMs[lane] = nowMs;
    }
    boolean allWayStop = network.turn(movement).passage().isAllWayStop();
    waitsFor[lane] = firstWaiting(lane, movement, allWayStop, nowMs);
    if (!isInRing(lane)) {
      inRingSinceMs[lane] = nowMs;
    }
    if (waitsFor[lane] != Lanes.NONE && nowMs - inRingSinceMs[lane] < STANDOFF_MS) {
      return nowMs + (allWayStop ? LOOK_AGAIN_MS / 2 : LOOK_AGAIN_MS);
    }
    return allWayStop ? nowMs : gapFromMs(lane, movement, nowMs);
  }

  /** Whether it was last found to wait for one who has no room beyond the junction. */
  boolean isBehindOneWithoutRoom(int lane) {
    return waitsFor[lane] != Lanes.NONE && !lanes.waitsForGap(waitsFor[lane]);
  }

  /** A lane whose first vehicle stands, and goes before that of the given one; or none. */
  private int firstWaiting(int lane, int movement, boolean inOrderOfArrival, int nowMs) {
    int waitedMs = nowMs - waitsSinceMs[lane];
    for (int foe : network.yieldsTo(movement)) {
      int first = lanes.downstream(network.fromLink(foe));
      boolean green = lights.greenFromMs(foe) <= nowMs;
      for (int mask = paths.meeting(lane, movement, foe); mask != 0; mask &= mask - 1) {
        int other = first + Integer.numberOfTrailingZeros(mask);
        if (!lanes.isBlocked(other)
            || vehicles.movement(lanes.head(other)) != foe
            || !(green || lanes.isInJunction(other))) {
          continue;
        }
        boolean forGap = lanes.waitsForGap(other);
        boolean goesFirst =
            inOrderOfArrival
                ? waitsSinceMs[other] < waitsSinceMs[lane]
                : waitedMs < (forGap ? PATIENCE_WITH_WAITING_MS : PATIENCE_MS);
        // One that has no room beyond the junction only holds up those who want that room too.
        if (goesFirst && (forGap || wantSameLane(lanes.head(lane), lanes.head(other)))) {
          return other;
        }
      }
    }
    return Lanes.NONE;
  }

  private boolean wantSameLane(int vehicle, int other) {
    int next = network.toLink(vehicles.movement(vehicle));
    return next == network.toLink(vehicles.movement(other))
        && (lanesBeyond(vehicle, next) & lanesBeyond(other, next)) != 0;
  }

  private int lanesBeyond(int vehicle, int next) {
    int then = vehicles.movementAfter(vehicle, next);
    return then == Vehicles.END ? -1 : network.laneMask(then);
  }

  /** Whether a lane waits for one that, through others, waits for it. */
  private boolean isInRing(int lane) {
    int other = waitsFor[lane];
    for (int step = 0; step < LONGEST_RING && other != lane; step++) {
      if (other == Lanes.NONE || !lanes.waitsForGap(other)) {
        return false;
      }
      other = waitsFor[other];
    }
    return other == lane;
  }

  /** Now, if no vehicle with priority is due during the passage; or else when to look again. */
  private int gapFromMs(int lane, int movement, int nowMs) {
    int neededMs = driving.passageMs(lane, movement, nowMs) + MARGIN_MS;
    int waitedMs = nowMs - waitsSinceMs[lane];
    double braking = BRAKING_M_PER_S2 * Math.min(1, (waitedMs + 1.0) / PATIENCE_MS);
    boolean wantsEmptyLane =
        network.turn(movement).passage().isStop()
            && !driving.isSparedHalt(movement, nowMs)
            && waitedMs < PATIENCE_AT_STOP_MS;
    int clearMs = nowMs;
    for (int foe : network.yieldsTo(movement)) {
      if (lights.greenFromMs(foe) > nowMs) {
        continue;
      }
      boolean merges = paths.merge(movement, foe);
      double speed = speedOf(foe, nowMs);
      // One who could stop in time, braking as hard as this driver will make it, is no hindrance.
      double stoppingMs = Math.max(LEAST_GAP_MS, 1000 * speed / (2 * braking));
      int gapMs =
          (int)
              Math.min(
                  neededMs + (merges ? MERGING_MS_PER_SPEED * (speed - QUEUE_M_PER_S) : 0),
                  stoppingMs);
      clearMs =
          Math.max(clearMs, afterNextMs(foe, paths.meeting(lane, movement, foe), nowMs, gapMs));
      if (wantsEmptyLane && merges) {
        int joined = network.turn(foe).lanesInto(network.turn(movement).toLanes(lanes.index(lane)));
        int linkMs = network.freeFlowMs(foe) - network.crossingMs(foe);
        int givesUpMs = waitsSinceMs[lane] + PATIENCE_AT_STOP_MS;
        clearMs = Math.max(clearMs, Math.min(givesUpMs, afterNextMs(foe, joined, nowMs, linkMs)));
      }
    }
    return clearMs;
  }

  /** The speed at which a stream comes to the line. */
  private double speedOf(int movement, int nowMs) {
    int link = network.fromLink(movement);
    int lane = lanes.downstream(link) + Integer.numberOfTrailingZeros(network.laneMask(movement));
    int head = lanes.head(lane);
    boolean queued = head != Vehicles.NONE && vehicles.readyMs(head) < nowMs - QUEUED_MS;
    return queued ? Math.min(QUEUE_M_PER_S, network.speedMPerS(link)) : network.speedMPerS(link);
  }

  /** Just after the next vehicle of a stream has crossed; or now, if none is due within a time. */
  private int afterNextMs(int foe, int mask, int nowMs, int withinMs) {
    int dueMs = streams.nextOfStreamMs(foe, mask, nowMs, nowMs + withinMs);
    return dueMs < nowMs + withinMs ? dueMs + 200 : nowMs;
  }

  void serialize(StateStream state) {
    state.serialize(waitsSinceMs, waitsFor, inRingSinceMs);
  }
}
