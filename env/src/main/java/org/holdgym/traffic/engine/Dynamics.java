package org.holdgym.traffic.engine;

import org.holdgym.io.StateStream;

/**
 * How vehicles drive: which lane they take, when they may go, and how long things take. The {@link
 * Engine} asks, and does the moving. What has a default here does not happen in the plain model.
 */
interface Dynamics {
  /** A bit for each of the lanes from {@code first} on that a lane's first vehicle would enter. */
  int wantedLanes(int asking, int first, int movement, int nowMs);

  /** Whether the first vehicle of a lane may cross on its green. If not, it is set to wait. */
  boolean mayCross(int lane, int movement, int nowMs);

  /** Takes it across the line for the target lane, and returns its time to the next link. */
  int cross(int lane, int vehicle, int movement, int target, int nowMs);

  /** Now, if a vehicle can pull out of a driveway into the target lane; or when to look again. */
  int pullOutMs(int driveway, int target, int nowMs);

  /** The time that a vehicle loses on pulling out. */
  int entryLossMs(int vehicle, int link);

  /** The time until the second vehicle of a lane can follow the first, away from a junction. */
  int followMs(int lane, int nowMs);

  /** A vehicle's length with the gap that it leaves in a queue. */
  double spacingM(int vehicle);

  /** A vehicle's speed where that of the usual one is the given one. */
  default double speed(int vehicle, double usual) {
    return usual;
  }

  /** How much longer than the usual vehicle one takes along a lane, with its stops there. */
  default int extraMs(int lane, int vehicle, int enteredMs) {
    return 0;
  }

  /** Whether all vehicles are alike, and a lane has room exactly while its count says so. */
  default boolean isUniform() {
    return true;
  }

  /** Whether a lane has no room although its count is below its storage. */
  default boolean isFilled(int lane, int nowMs) {
    return false;
  }

  default boolean isBarred(int vehicle, int link, int nowMs) {
    return false;
  }

  /** Whether a vehicle at the line is in a lane that does not serve its turn. */
  default boolean isBeside(int lane, int vehicle) {
    return false;
  }

  /** Moves such a vehicle into a lane of its turn and returns that, or has it wait. */
  default int changeLane(int lane, int vehicle, int nowMs) {
    return Lanes.NONE;
  }

  /** Whether a vehicle at a red is too near to stop. */
  default boolean usesYellow(int lane, int vehicle, int nowMs) {
    return false;
  }

  default void reset() {}

  default void serialize(StateStream state) {}
}
