package org.holdgym.traffic.engine;

import org.holdgym.network.Network;
import org.holdgym.spec.TrafficSpec;
import org.holdgym.traffic.lights.Lights;

/** Gap acceptance: when a vehicle that has to give way may go. */
final class RightOfWay {
  /** How long after a vehicle with priority the one that waited for it looks again. */
  private static final int REACTION_MS = 1000;

  /** Joining a stream takes a longer gap than crossing it, as one must get up to its speed. */
  private static final float MERGING_GAP = 1.6f;

  /** A driver who has waited this long pushes into a queue, as SUMO's do. */
  private static final int IMPATIENT_MS = 180_000;

  /** Behind a junction shorter than this, any vehicle at a line is too near to pull out before. */
  private static final double LEAST_GAP_M = 1.5;

  private static final int ANY = -2;

  private final Network network;
  private final Lanes lanes;
  private final Vehicles vehicles;
  private final Lights lights;
  private final int criticalGapMs;
  private final int startupLossMs;
  private final boolean entryNeedsGap;
  private final boolean gradualStart;
  private final boolean takeTurns;
  private final boolean keepClear;
  private final boolean interactions;

  RightOfWay(Network network, TrafficSpec spec, Lanes lanes, Vehicles vehicles, Lights lights) {
    this.network = network;
    this.lanes = lanes;
    this.vehicles = vehicles;
    this.lights = lights;
    criticalGapMs = (int) Math.round(spec.criticalGapS() * 1000);
    keepClear = spec.keepsClear();
    interactions = spec.interacts();
    takeTurns = spec.takesTurns();
    gradualStart = spec.startsGradually();
    entryNeedsGap = spec.entryNeedsGap();
    startupLossMs = (int) Math.round(spec.startupLossS() * 1000);
  }

  /**
   * Now, if the movement can be made; or else when to look again. A vehicle that is itself blocked
   * has no claim, so a ring of vehicles that all give way to the next cannot lock.
   */
  int crossingClearMs(int lane, int movement, int nowMs) {
    int clearMs = nowMs;
    int gapMs = network.turn(movement).criticalGapMs(criticalGapMs);
    for (int foe : network.yieldsTo(movement)) {
      if (takeTurns && lanes.isInJunction(lane) && yieldsTo(foe, movement)) {
        continue;
      }
      boolean merges =
          network.toLink(foe) == network.toLink(movement)
              && (gradualStart || lanes.width(network.toLink(foe)) == 1);
      int gapEndMs = nowMs + (merges ? (int) (MERGING_GAP * gapMs) : gapMs);
      if (lights.greenFromMs(foe) <= nowMs) {
        int dueMs =
            merges && claimsRoom(foe, lane, nowMs)
                ? nowMs
                : nextOfStreamMs(foe, network.laneMask(foe), nowMs, gapEndMs);
        clearMs = dueMs < gapEndMs ? Math.max(clearMs, dueMs + REACTION_MS) : clearMs;
      }
    }
    return clearMs;
  }

  private boolean yieldsTo(int movement, int other) {
    for (int foe : network.yieldsTo(movement)) {
      if (foe == other) {
        return true;
      }
    }
    return false;
  }

  /** Whether a vehicle with priority waits for room beyond the junction, and so gets it first. */
  private boolean claimsRoom(int foe, int lane, int nowMs) {
    if (!keepClear || nowMs - vehicles.readyMs(lanes.head(lane)) > IMPATIENT_MS) {
      return false;
    }
    int first = lanes.downstream(network.fromLink(foe));
    for (int mask = network.laneMask(foe); mask != 0; mask &= mask - 1) {
      int other = first + Integer.numberOfTrailingZeros(mask);
      if (lanes.isBlocked(other)
          && !lanes.isInJunction(other)
          && vehicles.movement(lanes.head(other)) == foe) {
        return true;
      }
    }
    return false;
  }

  /**
   * When the next vehicle will make a movement from some of its lanes. On a short link it may still
   * be on the one before.
   */
  int nextOfStreamMs(int movement, int mask, int nowMs, int untilMs) {
    int link = network.fromLink(movement);
    int dueMs = nextDueMs(movement, mask, ANY, nowMs, untilMs);
    int linkMs = network.freeFlowMs(movement) - network.crossingMs(movement);
    if (nowMs + linkMs < dueMs && !isOccupied(movement, mask)) {
      for (int before : network.movementsInto(link)) {
        int wayMs = network.crossingMs(before) + linkMs;
        if (lights.greenFromMs(before) <= nowMs) {
          int feeding =
              mask == network.laneMask(movement)
                  ? network.laneMask(before)
                  : network.turn(before).lanesInto(mask);
          dueMs = wayMs + nextDueMs(before, feeding, movement, nowMs, dueMs - wayMs);
        }
      }
    }
    return dueMs;
  }

  /**
   * Whether each of some lanes of a movement has a vehicle, which those further back cannot pass.
   */
  private boolean isOccupied(int movement, int mask) {
    int first = lanes.downstream(network.fromLink(movement));
    boolean occupied = true;
    for (; mask != 0; mask &= mask - 1) {
      occupied &= lanes.head(first + Integer.numberOfTrailingZeros(mask)) != Vehicles.NONE;
    }
    return occupied;
  }

  /**
   * When a vehicle will next make a movement and then another, or {@code untilMs} if not by then.
   */
  private int nextDueMs(int movement, int mask, int then, int nowMs, int untilMs) {
    int first = lanes.downstream(network.fromLink(movement));
    for (; mask != 0; mask &= mask - 1) {
      untilMs =
          nextInLaneMs(first + Integer.numberOfTrailingZeros(mask), movement, then, nowMs, untilMs);
    }
    return untilMs;
  }

  private int nextInLaneMs(int lane, int movement, int then, int nowMs, int untilMs) {
    if (lanes.isBlocked(lane)) {
      return untilMs;
    }
    int link = lanes.link(lane);
    int dueMs =
        Math.max(Math.max(nowMs, lanes.dueMs(lane)), lights.greenFromMs(movement) + startupLossMs);
    for (int part = lane; part >= lanes.upstream(link); part -= lanes.width(link)) {
      if (interactions && lanes.isBlocked(part)) {
        break;
      }
      int restMs = part == lane ? 0 : lanes.travelMs(lane);
      for (int v = lanes.head(part); v != Vehicles.NONE; v = vehicles.behind(v)) {
        int own = vehicles.movement(v);
        dueMs = Math.max(dueMs, vehicles.readyMs(v) + restMs);
        if (dueMs >= untilMs || (own != Vehicles.END && lights.greenFromMs(own) > nowMs)) {
          return untilMs;
        }
        if (own == movement
            && (then == ANY || vehicles.movementAfter(v, network.toLink(own)) == then)) {
          return dueMs;
        }
        dueMs += lanes.headwayMs();
      }
    }
    return untilMs;
  }

  /**
   * Now, if a vehicle can pull out of a driveway into a downstream lane; or else when to look
   * again. It lets moving traffic pass, and takes turns with a queue unless it needs a gap.
   */
  int mergeClearMs(int link, int lane, int nowMs) {
    int feeder = lane - lanes.width(link);
    if (feeder < lanes.upstream(link)
        || lanes.head(feeder) == Vehicles.NONE
        || (lanes.isBlocked(feeder) && !entryNeedsGap)) {
      return nowMs;
    }
    int dueMs = lanes.dueMs(feeder);
    return dueMs < nowMs + lanes.headwayMs() ? Math.max(dueMs, nowMs) + lanes.headwayMs() : nowMs;
  }

  /**
   * The same for a vehicle that enters at the start of a link, where those who come through the
   * junction go first.
   */
  int entryClearMs(int link, int lane, int nowMs) {
    int untilMs = nowMs + REACTION_MS;
    int dueMs = untilMs;
    for (int before : network.movementsInto(link)) {
      int feeding = network.turn(before).lanesInto(1 << lanes.index(lane));
      boolean green = lights.greenFromMs(before) <= nowMs;
      boolean adjoins = network.turn(before).passage().lengthM() < LEAST_GAP_M;
      int from = network.fromLink(before);
      if ((green && lanes.waitsForRoom(from, feeding, before))
          || (adjoins && anyIsAtLine(from, feeding, untilMs))) {
        return nowMs + REACTION_MS;
      }
      dueMs = green ? nextOfStreamMs(before, feeding, nowMs, dueMs) : dueMs;
    }
    return dueMs < untilMs ? dueMs + REACTION_MS / 2 : nowMs;
  }

  private boolean anyIsAtLine(int link, int mask, int byMs) {
    for (; mask != 0; mask &= mask - 1) {
      int head = lanes.head(lanes.downstream(link) + Integer.numberOfTrailingZeros(mask));
      if (head != Vehicles.NONE && vehicles.readyMs(head) < byMs) {
        return true;
      }
    }
    return false;
  }
}
