package org.holdgym.traffic.engine;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.holdgym.io.StateStream;
import org.holdgym.network.Network;
import org.holdgym.network.Passage;

/**
 * The paths through the junctions, one for each lane of each movement, and which of them are free.
 * A vehicle that crosses closes the paths that meet its own for a share of its time in the
 * junction, whoever has priority.
 */
final class Paths {
  /** The share of a passage after which those who gave way can start, and their reaction time. */
  private static final double MINOR_SHARE = 0.75;

  private static final int MINOR_REACTION_MS = 300;

  /** The share for those with priority, and that for everybody at an all-way stop. */
  private static final double MAJOR_SHARE = 0.6;

  private static final double ALL_WAY_SHARE = 0.66;

  /** The further time that a driver leaves to one whom it will follow on the next link. */
  private static final int MINOR_FOLLOWING_MS = 1300;

  private static final int MAJOR_FOLLOWING_MS = 1200;

  /** Behind one who is slower than this, as on a roundabout, a driver follows sooner. */
  private static final double STREET_M_PER_S = 13.2;

  /** After this long, drivers squeeze past a vehicle that stands in the junction. */
  private static final int SQUEEZE_PAST_MS = 60_000;

  private final Network network;
  private final Lanes lanes;
  private final Vehicles vehicles;

  /** By movement, those that give way to it. */
  private final int[][] minor;

  /** By movement, those that stand in its way while they have no room beyond the junction. */
  private final int[][] blockers;

  private final int[] firstPath;
  private final int[] freeFromMs;

  Paths(Network network, Lanes lanes, Vehicles vehicles) {
    this.network = network;
    this.lanes = lanes;
    this.vehicles = vehicles;
    minor = inverse(network::yieldsTo);
    blockers = inverse(movement -> network.turn(movement).blocks());
    firstPath = new int[minor.length + 1];
    for (int movement = 0; movement < minor.length; movement++) {
      firstPath[movement + 1] = firstPath[movement] + lanes.width(network.fromLink(movement));
    }
    freeFromMs = new int[firstPath[minor.length]];
  }

  private int[][] inverse(IntFunction<int[]> related) {
    int[][] inverse = new int[network.movementCount()][0];
    for (int movement = 0; movement < inverse.length; movement++) {
      for (int other : related.apply(movement)) {
        inverse[other] = Arrays.copyOf(inverse[other], inverse[other].length + 1);
        inverse[other][inverse[other].length - 1] = movement;
      }
    }
    return inverse;
  }

  void reset() {
    Arrays.fill(freeFromMs, 0);
  }

  /** Now, if a movement's path from a lane is free; or else when to look again. */
  int freeFromMs(int lane, int movement, int nowMs) {
    int freeMs = Math.max(nowMs, freeFromMs[firstPath[movement] + lanes.index(lane)]);
    for (int blocker : blockers[movement]) {
      if (lanes.waitsForRoom(network.fromLink(blocker), network.laneMask(blocker), blocker)
          && nowMs - vehicles.readyMs(lanes.head(lane)) < SQUEEZE_PAST_MS) {
        return Math.max(freeMs, nowMs + 1000);
      }
    }
    return freeMs;
  }

  /** Whether any other path meets those of a movement. */
  boolean hasConflicts(int movement) {
    return minor[movement].length > 0 || network.yields(movement);
  }

  /** Closes the paths that meet that of a vehicle which takes a given time through the junction. */
  void occupy(int lane, int movement, int nowMs, int passageMs) {
    boolean allWayStop = network.turn(movement).passage().isAllWayStop();
    for (int other : network.yieldsTo(movement)) {
      int followingMs = merge(movement, other) && !allWayStop ? MAJOR_FOLLOWING_MS : 0;
      close(
          lane,
          movement,
          other,
          nowMs + (int) ((allWayStop ? ALL_WAY_SHARE : MAJOR_SHARE) * passageMs) + followingMs);
    }
    double pace = Math.min(1, network.speedMPerS(network.fromLink(movement)) / STREET_M_PER_S);
    for (int i = 0; i < minor[movement].length && !allWayStop; i++) {
      int other = minor[movement][i];
      int afterMs =
          MINOR_REACTION_MS + (merge(movement, other) ? (int) (MINOR_FOLLOWING_MS * pace) : 0);
      close(lane, movement, other, nowMs + (int) (MINOR_SHARE * passageMs) + afterMs);
    }
  }

  private void close(int lane, int movement, int other, int untilMs) {
    for (int mask = meeting(lane, movement, other); mask != 0; mask &= mask - 1) {
      int path = firstPath[other] + Integer.numberOfTrailingZeros(mask);
      freeFromMs[path] = Math.max(freeFromMs[path], untilMs);
    }
  }

  /** Whether two movements lead into the same link. */
  boolean merge(int movement, int other) {
    return network.toLink(movement) == network.toLink(other);
  }

  /** A bit for each lane of the other movement whose path meets a movement's from a given lane. */
  int meeting(int lane, int movement, int other) {
    Passage own = network.turn(movement).passage();
    if (!merge(movement, other) || !(own.byLane() || network.turn(other).passage().byLane())) {
      return network.laneMask(other);
    }
    // The one that gives way comes from the side of lane 0. To get into lane 1, it meets the paths
    // into lanes 0 and 1; and a path with priority into lane 1 meets those into lanes 1 and up.
    int into = network.turn(movement).toLanes(lanes.index(lane));
    return network
        .turn(other)
        .lanesInto(
            own.byLane() ? 2 * Integer.highestOneBit(into) - 1 : -Integer.lowestOneBit(into));
  }

  void serialize(StateStream state) {
    state.serialize(freeFromMs);
  }
}
