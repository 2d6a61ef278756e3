package org.holdgym.traffic.engine;

import java.util.Arrays;
import org.holdgym.io.StateStream;
import org.holdgym.traffic.simulation.Simulation;

/**
 * The detailed dynamics with junctions that take time to pass. A vehicle crosses once its {@link
 * Paths path} is free and it has {@link GivingWay given way}. Until then it waits at the line or,
 * for some turns, inside the junction, where others may drive past it.
 *
 * <p>The constants here and in those two classes were fitted to SUMO, on single junctions and on
 * drawn networks other than those that the accuracy is measured on.
 */
final class InteractingDynamics extends DetailedDynamics {
  /** A vehicle that is this late has been standing in the queue. */
  private static final int QUEUED_MS = 3000;

  /** From this delay on, drivers at a zipper take turns at the headway of a slow queue. */
  private static final int ZIPPING_MS = 1000;

  private final Paths paths;
  private final GivingWay givingWay;

  /** By lane, how many vehicles have followed each other out of the junction at red. */
  private final int[] lateTurns;

  /** By lane, whether its first vehicle is driving past some that wait inside the junction. */
  private final boolean[] passing;

  /** By link, the lane that the last vehicle of a queue came from through a zipper. */
  private final int[] zippedLast;

  InteractingDynamics(Simulation simulation, Lanes lanes, Vehicles vehicles) {
    super(simulation, lanes, vehicles);
    paths = new Paths(network, lanes, vehicles);
    givingWay = new GivingWay(this, paths);
    lateTurns = new int[lanes.count()];
    zippedLast = new int[network.linkCount()];
    passing = new boolean[lanes.count()];
  }

  @Override
  public void reset() {
    super.reset();
    paths.reset();
    givingWay.reset();
    Arrays.fill(lateTurns, 0);
    Arrays.fill(zippedLast, Lanes.NONE);
    Arrays.fill(passing, false);
  }

  @Override
  public int pullOutMs(int driveway, int target, int nowMs) {
    int link = lanes.link(driveway);
    return driveway == lanes.driveway(link, true)
        ? super.pullOutMs(driveway, target, nowMs)
        : rightOfWay.entryClearMs(link, target, nowMs);
  }

  @Override
  public boolean mayCross(int lane, int movement, int nowMs) {
    int clearMs = paths.freeFromMs(lane, movement, nowMs);
    if (network.turn(movement).passage().isZipper() && isAnothersTurn(lane, movement, nowMs)) {
      clearMs = Math.max(clearMs, nowMs + GivingWay.LOOK_AGAIN_MS);
    }
    if (!network.yields(movement)) {
      lanes.delay(lane, clearMs);
      return clearMs == nowMs;
    }
    clearMs = Math.max(clearMs, givingWay.clearMs(lane, movement, nowMs));
    if (clearMs == nowMs) {
      return true;
    }
    int places = waitingPlaces(lanes.head(lane));
    if (!lanes.isInJunction(lane)
        && (givingWay.isBehindOneWithoutRoom(lane)
            || !laneChoice.hasRoomBeyond(lane, lanes.head(lane), nowMs))) {
      lanes.block(lane, clearMs);
    } else if (places > 0) {
      lanes.waitInJunction(lane, clearMs);
      letPass(lane, places, nowMs);
    } else {
      lanes.waitAtLine(lane, clearMs);
    }
    return false;
  }

  /** Whether a lane was the last to go at a zipper, and another waits to get into the same lane. */
  private boolean isAnothersTurn(int lane, int movement, int nowMs) {
    int next = network.toLink(movement);
    if (zippedLast[next] != lane || nowMs > followsAtMs(lane) + QUEUED_MS) {
      return false;
    }
    int into = network.turn(movement).toLanes(lanes.index(lane));
    for (int other : network.movementsInto(next)) {
      int mask =
          network.turn(other).lanesInto(into) & ~(other == movement ? 1 << lanes.index(lane) : 0);
      if (lanes.waitsForRoom(network.fromLink(other), mask, other)) {
        return true;
      }
    }
    return false;
  }

  /** Lets a vehicle drive past those who wait inside the junction, if they leave a place free. */
  private void letPass(int lane, int places, int nowMs) {
    int last = lanes.head(lane);
    int next = vehicles.behind(last);
    int inside = 1;
    for (; inside < places && waitingPlaces(next) > 0; inside++) {
      last = next;
      next = vehicles.behind(next);
    }
    int movement = next == Vehicles.NONE ? Vehicles.END : vehicles.movement(next);
    if (inside == places || movement == Vehicles.END || network.yields(movement)) {
      return;
    }
    int dueMs = Math.max(vehicles.readyMs(next), followsAtMs(lane));
    if (dueMs > nowMs) {
      lanes.delay(lane, Math.min(dueMs, lanes.dueMs(lane)));
    } else if (lights.greenFromMs(movement) <= nowMs
        && !laneChoice.isBeside(lane, next)
        && paths.freeFromMs(lane, movement, nowMs) == nowMs
        && laneChoice.hasRoomBeyond(lane, next, nowMs)) {
      lanes.bringForward(lane, last, nowMs);
      passing[lane] = true;
    }
  }

  /** Those of a vehicle's next turn. */
  private int waitingPlaces(int vehicle) {
    int movement = vehicle == Vehicles.NONE ? Vehicles.END : vehicles.movement(vehicle);
    return movement == Vehicles.END || !network.yields(movement)
        ? 0
        : network.turn(movement).passage().waitingPlaces();
  }

  @Override
  public int cross(int lane, int vehicle, int movement, int target, int nowMs) {
    if (paths.hasConflicts(movement)) {
      paths.occupy(lane, movement, nowMs, passageMs(lane, movement, nowMs));
    }
    if (network.turn(movement).passage().isZipper()
        && nowMs - vehicles.readyMs(vehicle) > ZIPPING_MS) {
      zippedLast[network.toLink(movement)] = lane;
      lanes.shut(target, nowMs + network.headwayMs(movement));
    }
    boolean atRed = lanes.isInJunction(lane) && lights.greenFromMs(movement) > nowMs;
    int crossingMs = super.cross(lane, vehicle, movement, target, nowMs);
    if (atRed || passing[lane]) {
      moveUp(lane, nowMs);
    } else {
      lateTurns[lane] = 0;
    }
    return crossingMs;
  }

  /**
   * The next vehicle is inside the junction already if it was passed there, or if it stood close
   * behind one that has finished its turn at red.
   */
  private void moveUp(int lane, int nowMs) {
    int next = lanes.head(lane);
    if (passing[lane] && waitingPlaces(next) > 0) {
      lanes.waitInJunction(lane, nowMs);
    } else if (++lateTurns[lane] < waitingPlaces(next)
        && vehicles.readyMs(next) < nowMs - QUEUED_MS) {
      lanes.waitInJunction(lane, lanes.dueMs(lane));
    } else {
      lateTurns[lane] = 0;
    }
    passing[lane] = false;
  }

  @Override
  public void serialize(StateStream state) {
    super.serialize(state);
    paths.serialize(state);
    givingWay.serialize(state);
    state.serialize(lateTurns, zippedLast);
    state.serialize(passing);
  }
}
