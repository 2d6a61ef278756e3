package org.holdgym.traffic.engine;

import org.holdgym.demand.Stop;
import org.holdgym.network.Changes;
import org.holdgym.network.Network;
import org.holdgym.network.Permissions;
import org.holdgym.spec.TrafficSpec;
import org.holdgym.traffic.lights.Lights;
import org.holdgym.traffic.lots.Stops;
import org.holdgym.traffic.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * Which lane a vehicle takes where lanes and vehicles differ. Of those that are open to it and
 * serve its turn, it prefers one that leads on to its next turn, and one with nothing slow in it.
 */
final class LaneChoice {
  /** A lane is worth avoiding if its last vehicle would hold a driver up by this much. */
  private static final int OBSTACLE_MS = 5000;

  /** A type that is slower than this share of a link's speed keeps right. */
  private static final double SLOW = 0.85;

  /** With interactions, a driver counts on changing lanes if short links add up to this. */
  private static final int CHANGE_WITHIN_CM = 3000;

  private final Network network;
  private final Changes changes;
  private final Lanes lanes;
  private final Vehicles vehicles;
  private final Lights lights;
  private final DetailedDynamics driving;
  private final @Nullable Stops stops;
  private final boolean keepClear;
  private final boolean entryByFirstLane;
  private final boolean pointQueues;
  private final double spacingM;
  private final int changeWithinCm;
  private final int[] ahead = new int[6];

  LaneChoice(Simulation simulation, Lanes lanes, Vehicles vehicles, DetailedDynamics driving) {
    this.lanes = lanes;
    this.vehicles = vehicles;
    this.driving = driving;
    network = simulation.network;
    lights = simulation.lights;
    stops = simulation.stops;
    changes = simulation.scenario.changes();
    TrafficSpec spec = simulation.scenario.spec().traffic();
    keepClear = spec.keepsClear();
    entryByFirstLane = keepClear && spec.entryByOneLane();
    changeWithinCm = spec.interacts() ? CHANGE_WITHIN_CM : Integer.MAX_VALUE;
    pointQueues = spec.pointQueues();
    spacingM = 1000 / spec.jamDensityVehPerLaneKm();
  }

  /**
   * A bit for each of the lanes from {@code first} on that a vehicle of another lane would enter
   * now. None if the link is barred, or the lanes that it wants are filled by long or standing
   * vehicles.
   */
  int wanted(int asking, int vehicle, int first, int movement, int nowMs) {
    int link = lanes.link(first);
    int open = open(vehicle, link, nowMs);
    if (open == 0 && lanes.kind(asking) != Lanes.ACCESS_POINT) {
      return 0;
    }
    if (entryByFirstLane
        && asking == lanes.driveway(link, false)
        && withRoom(first, Integer.lowestOneBit(open), nowMs) == 0) {
      return 0;
    }
    int serving =
        movement == Vehicles.END ? (1 << lanes.width(link)) - 1 : network.laneMask(movement);
    int mask = prefer(serving, open);
    if (Integer.bitCount(mask) > 1 && movement != Vehicles.END) {
      int size = vehicles.route(vehicle, ahead);
      mask =
          prefer(
              mask, leadingOn(lanes.kind(asking) == Lanes.STOP_LINE ? 1 : 0, size, changeWithinCm));
    }
    boolean mayChangeLater = lanes.kind(first) == Lanes.ACCESS_POINT;
    Stop stop = stops == null ? null : stops.next(vehicle, link);
    if (stop != null) {
      boolean here = mayChangeLater && stop.atCm() <= network.accessCm(link);
      mask = prefer(here ? prefer(open, stop.lanes()) : mask, stop.lanes());
    } else if (lanes.width(link) > 1) {
      int clear = clear(first, open, nowMs);
      mask = mayChangeLater && (mask & clear) == 0 && clear != 0 ? clear : prefer(mask, clear);
    }
    if (lanes.width(link) > 1
        && driving.speed(vehicle, network.speedMPerS(link)) < SLOW * network.speedMPerS(link)) {
      mask = Integer.lowestOneBit(mask);
    }
    int roomy = withRoom(first, mask, nowMs);
    if (roomy != 0 || lanes.kind(asking) != Lanes.STOP_LINE) {
      return roomy;
    }
    // A driver who cannot get into its lane drives on beside it, and holds that lane up too.
    int entered = network.turn(vehicles.movement(vehicle)).toLanes(lanes.index(asking)) & open;
    if (mayChangeLater) {
      return withRoom(first, (mask << 1 | mask >> 1) & entered, nowMs);
    }
    return (entered & serving) == 0 && !anyIsBeside(link) ? withRoom(first, entered, nowMs) : 0;
  }

  boolean isBeside(int lane, int vehicle) {
    int movement = vehicles.movement(vehicle);
    return movement != Vehicles.END && (network.laneMask(movement) >> lanes.index(lane) & 1) == 0;
  }

  /** Two vehicles in the wrong lanes on one link could wait for each other's place for good. */
  private boolean anyIsBeside(int link) {
    for (int lane = lanes.downstream(link); lane < lanes.driveway(link, false); lane++) {
      for (int v = lanes.head(lane); v != Vehicles.NONE; v = vehicles.behind(v)) {
        if (isBeside(lane, v)) {
          return true;
        }
      }
    }
    return false;
  }

  int change(int lane, int vehicle, int nowMs) {
    int first = lanes.downstream(lanes.link(lane));
    for (int rest = withRoom(first, network.laneMask(vehicles.movement(vehicle)), nowMs);
        rest != 0;
        rest &= rest - 1) {
      int target = first + Integer.numberOfTrailingZeros(rest);
      if (lanes.openMs(target, nowMs) <= nowMs) {
        int aheadMs = vehicles.readyMs(vehicle) - nowMs - lanes.travelMs(target);
        lanes.pop(lane, nowMs, lanes.headwayMs());
        if (lanes.push(target, vehicle, nowMs, aheadMs)) {
          lanes.delay(target, Math.max(nowMs, lanes.dueMs(target)));
        }
        return target;
      }
    }
    lanes.block(lane, nowMs + 1000);
    return Lanes.NONE;
  }

  /** Whether a vehicle at a line would find a place on the next link, now or soon. */
  boolean hasRoomBeyond(int lane, int vehicle, int nowMs) {
    int next = network.toLink(vehicles.movement(vehicle));
    int first = lanes.upstream(next);
    int movement = vehicles.movementAfter(vehicle, next);
    return !lanes.areFull(first, wanted(lane, vehicle, first, movement, nowMs));
  }

  /** A bit for each lane of a link that is open to a vehicle. */
  int open(int vehicle, int link, int nowMs) {
    Permissions own = driving.permissions(vehicle);
    return own.lanes(link) & ~changes.closedLanes(link, own.vehicleClass(), nowMs, true);
  }

  /** The lanes of a movement ahead from which no change is needed on the short links after it. */
  private int leadingOn(int at, int size, int withinCm) {
    int movement = ahead[at];
    int serving = network.laneMask(movement);
    int leftCm = withinCm - network.lengthCm(network.toLink(movement));
    if (at + 1 >= size || lanes.isCut(network.toLink(movement)) || leftCm < 0) {
      return serving;
    }
    int beyond = leadingOn(at + 1, size, leftCm);
    int leading = 0;
    for (int rest = serving; rest != 0; rest &= rest - 1) {
      boolean leads =
          (network.turn(movement).toLanes(Integer.numberOfTrailingZeros(rest)) & beyond) != 0;
      leading |= leads ? Integer.lowestOneBit(rest) : 0;
    }
    return prefer(serving, leading);
  }

  private int withRoom(int first, int mask, int nowMs) {
    for (int rest = mask; rest != 0 && !pointQueues; rest &= rest - 1) {
      mask &=
          isFilled(first + Integer.numberOfTrailingZeros(rest), nowMs)
              ? ~Integer.lowestOneBit(rest)
              : -1;
    }
    return mask;
  }

  private static int prefer(int lanes, int better) {
    return (lanes & better) == 0 ? lanes : lanes & better;
  }

  /** Those of some lanes in which no stopping or slow vehicle is ahead. */
  private int clear(int first, int mask, int nowMs) {
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      int lane = first + Integer.numberOfTrailingZeros(rest);
      int freeMs = nowMs + lanes.usualMs(lane);
      for (int v = lanes.head(lane); v != Vehicles.NONE; v = vehicles.behind(v)) {
        mask &= vehicles.readyMs(v) > freeMs + OBSTACLE_MS ? ~Integer.lowestOneBit(rest) : -1;
      }
    }
    return mask;
  }

  /**
   * A lane's storage counts usual vehicles, and those in motion across the junction before it. Long
   * ones fill it sooner, and so does a queue that stands, if drivers keep junctions clear.
   */
  boolean isFilled(int lane, int nowMs) {
    int head = lanes.head(lane);
    if (head == Vehicles.NONE) {
      return false;
    }
    int movement = vehicles.movement(head);
    boolean stands =
        lanes.isBlocked(lane)
            || (lanes.kind(lane) == Lanes.STOP_LINE
                && movement != Vehicles.END
                && lights.greenFromMs(movement) > nowMs);
    if (!stands) {
      return false;
    }
    double takenM = 0;
    for (int v = head; v != Vehicles.NONE; v = vehicles.behind(v)) {
      takenM += driving.spacingM(v);
    }
    return takenM > ((keepClear ? lanes.places(lane) : lanes.storage(lane)) - 0.5) * spacingM;
  }
}
