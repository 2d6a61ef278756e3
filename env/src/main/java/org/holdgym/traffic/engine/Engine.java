package org.holdgym.traffic.engine;

import org.holdgym.io.StateStream;
import org.holdgym.routing.Route;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.traffic.LaneReading;
import org.holdgym.traffic.LaneTotals;
import org.holdgym.traffic.Surveyor;
import org.holdgym.traffic.lights.Lights;
import org.holdgym.traffic.lots.Stops;
import org.holdgym.traffic.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * The mesoscopic engine. It ticks by the second, but within a tick every vehicle moves at its own
 * millisecond, and may pass several short links. Only lanes whose first vehicle could move are
 * looked at. Nothing is teleported or dropped, so queues spill back and can lock.
 */
public final class Engine extends Simulation {
  private static final int TICK_MS = 1000;

  private final Vehicles vehicles;
  private final Lanes lanes;
  private final Agenda agenda;
  private final Dynamics dynamics;
  private final BlockedLanes blocked;
  private final Census census;
  private final Positions positions;
  private final Rerouting rerouting;
  private final int startupLossMs;
  private final int entryHeadwayMs;
  private final boolean entryByOneLane;
  private @Nullable QueueWalk queueWalk;
  private int tickMs;
  private long moves;

  public Engine(Scenario scenario) {
    super(scenario);
    ScenarioSpec spec = scenario.spec();
    vehicles = new Vehicles(network);
    lanes = new Lanes(network, spec.traffic(), vehicles);
    agenda = new Agenda(lanes.count());
    dynamics = dynamics(scenario);
    blocked =
        new BlockedLanes(
            spec.traffic().sleepsWhenBlocked(),
            network.linkCount(),
            lanes,
            agenda,
            this::serve,
            this::wakeUnlessRed);
    census = new Census(network, lanes, vehicles);
    positions = new Positions(this, lanes, vehicles, dynamics);
    rerouting = new Rerouting(this, lanes, vehicles, dynamics);
    startupLossMs = (int) Math.round(spec.traffic().startupLossS() * 1000);
    entryHeadwayMs = (int) Math.round(spec.traffic().entryHeadwayS() * 1000);
    entryByOneLane = spec.traffic().entryByOneLane();
  }

  private Dynamics dynamics(Scenario scenario) {
    if (scenario.spec().traffic().interacts()) {
      return new InteractingDynamics(this, lanes, vehicles);
    }
    return scenario.spec().traffic().isDetailed() || scenario.detail().isPresent()
        ? new DetailedDynamics(this, lanes, vehicles)
        : new PlainDynamics(this, lanes, vehicles);
  }

  @Override
  protected void clear(long seed) {
    tickMs = 0;
    moves = 0;
    vehicles.reset(trips.count());
    lanes.reset();
    agenda.reset();
    blocked.reset();
    dynamics.reset();
  }

  @Override
  protected void depart(int vehicle, Route route) {
    int link = route.firstLink();
    vehicles.add(vehicle, router.isFree(vehicle));
    vehicles.setRoute(vehicle, route);
    vehicles.markTreesSeen(vehicle, router.treeCount());
    boolean midLink = trips.origin(vehicle).midLink();
    if (midLink && isWanted(vehicle, link)) {
      hold(vehicle, link, trips.departMs(vehicle));
    } else {
      int driveway =
          midLink
              ? lanes.driveway(link, true)
              : lanes.entry(link, Integer.numberOfTrailingZeros(entryLanes(vehicle, link)));
      push(driveway, vehicle, trips.departMs(vehicle), 0);
    }
  }

  /** A bit for each lane that a vehicle's queue to enter a link feeds. */
  private int entryLanes(int vehicle, int link) {
    int movement = vehicles.movement(vehicle);
    return lanes.entries(link) == 1 || movement == Vehicles.END
        ? (1 << lanes.width(link)) - 1
        : network.laneMask(movement);
  }

  @Override
  public void release(int vehicle) {
    push(lanes.driveway(lots.linkOf(vehicle), true), vehicle, tickMs, 0);
  }

  @Override
  protected void drive() {
    for (int vehicle; stops != null && (vehicle = stops.takeLeaving(tickMs + TICK_MS)) >= 0; ) {
      push(lanes.driveway(stops.parkedAt(vehicle), true), vehicle, tickMs, 0);
    }
    blocked.serve(timeS());
    tickMs += TICK_MS;
  }

  /**
   * Moves the vehicles at the head of a lane for as long as they can move within this tick.
   *
   * @return whether one is left that is due later, and that nothing else will wake
   */
  private boolean serve(int lane) {
    for (int vehicle; (vehicle = lanes.head(lane)) != Vehicles.NONE; ) {
      int nowMs = Math.max(tickMs, lanes.dueMs(lane));
      if (nowMs >= tickMs + TICK_MS) {
        return true;
      }
      int kind = lanes.kind(lane);
      if (stops != null && kind != Lanes.DRIVEWAY && stops.parksOn(vehicle, lanes.link(lane))) {
        parkForStop(stops, lane, vehicle, nowMs);
      } else if (kind == Lanes.ACCESS_POINT) {
        passAccessPoint(lane, vehicle, nowMs);
      } else if (kind == Lanes.DRIVEWAY) {
        pullOut(lane, vehicle, nowMs);
      } else if (!reachStopLine(lane, vehicle, nowMs)) {
        return false;
      }
      if (blocked.fallsAsleep(lane)) {
        return false;
      }
    }
    return false;
  }

  private void passAccessPoint(int lane, int vehicle, int nowMs) {
    int link = lanes.link(lane);
    if (vehicles.beyondCm(vehicle) < 0) {
      finish(lane, vehicle, nowMs);
    } else if (isWanted(vehicle, link)) {
      park(lane, vehicle, nowMs);
    } else {
      int target = findLane(lane, link, lanes.onward(lane), vehicles.movement(vehicle), nowMs);
      if (target != Lanes.NONE) {
        pop(lane, nowMs);
        push(target, vehicle, nowMs, 0);
      }
    }
  }

  /** Returns false if the vehicle stands at a red, so that the lane can sleep until its green. */
  private boolean reachStopLine(int lane, int vehicle, int nowMs) {
    int movement = vehicles.movement(vehicle);
    int link = lanes.link(lane);
    if (movement == Vehicles.END) {
      finish(lane, vehicle, nowMs);
    } else if (!lanes.isCut(link) && isWanted(vehicle, link)) {
      park(lane, vehicle, nowMs);
    } else if (dynamics.isBeside(lane, vehicle)) {
      int target = dynamics.changeLane(lane, vehicle, nowMs);
      if (target != Lanes.NONE) {
        wakeUnlessRed(target);
      }
    } else if (lanes.isInJunction(lane)) {
      cross(lane, vehicle, movement, nowMs);
    } else if (lights.greenFromMs(movement) == Lights.NEVER) {
      if (!dynamics.usesYellow(lane, vehicle, nowMs)) {
        return false;
      }
      cross(lane, vehicle, movement, nowMs);
    } else if (lights.greenFromMs(movement) + startupLossMs > nowMs) {
      lanes.delay(lane, lights.greenFromMs(movement) + startupLossMs);
    } else {
      cross(lane, vehicle, movement, nowMs);
    }
    return true;
  }

  /** Lets a vehicle with green cross, if it has the right of way and there is room beyond. */
  private void cross(int lane, int vehicle, int movement, int nowMs) {
    if (!dynamics.mayCross(lane, movement, nowMs)) {
      return;
    }
    int next = network.toLink(movement);
    rerouting.atJunction(vehicle, movement, next);
    int target =
        findLane(lane, next, lanes.upstream(next), vehicles.movementAfter(vehicle, next), nowMs);
    if (target != Lanes.NONE) {
      int crossingMs = dynamics.cross(lane, vehicle, movement, target, nowMs);
      moves++;
      times.crossed(movement, vehicles.enteredMs(vehicle), nowMs + crossingMs);
      vehicles.advance(vehicle, next);
      enterLink(vehicle, nowMs + crossingMs);
      push(target, vehicle, nowMs, crossingMs);
    } else {
      rerouting.whenBlocked(lane, vehicle, movement, nowMs);
      if (vehicles.movement(vehicle) != movement) {
        blocked.keepAwake();
      }
    }
  }

  /** Lets a vehicle leave its origin or its lot, if there is a gap. */
  private void pullOut(int driveway, int vehicle, int nowMs) {
    int link = lanes.link(driveway);
    rerouting.onPullingOut(vehicle, link);
    int first = lanes.onward(driveway);
    int target = findLane(driveway, link, first, vehicles.movement(vehicle), nowMs);
    if (target == Lanes.NONE) {
      return;
    }
    int clearMs = dynamics.pullOutMs(driveway, target, nowMs);
    if (clearMs > nowMs) {
      lanes.block(driveway, clearMs);
      return;
    }
    lanes.pop(
        driveway,
        nowMs,
        entryHeadwayMs / (entryByOneLane ? 1 : Integer.bitCount(entryLanes(vehicle, link))));
    enteredRoad(vehicle, nowMs);
    int skippedMs = first == lanes.upstream(link) ? 0 : lanes.travelMs(lanes.upstream(link));
    enterLink(vehicle, nowMs - skippedMs);
    if (stops != null) {
      stops.vacate(vehicle);
    }
    push(target, vehicle, nowMs, dynamics.entryLossMs(vehicle, link));
  }

  /**
   * The emptiest open lane that serves a movement, among the lanes from {@code first} on. If none
   * is open, it blocks the lane that asks until one could be, and returns {@link Lanes#NONE}.
   */
  private int findLane(int asking, int link, int first, int movement, int nowMs) {
    int mask = dynamics.wantedLanes(asking, first, movement, nowMs);
    int best = Lanes.NONE;
    int soonestMs = dynamics.isUniform() ? Integer.MAX_VALUE : tickMs + TICK_MS;
    for (int rest = mask; rest != 0; rest &= rest - 1) {
      int lane = first + Integer.numberOfTrailingZeros(rest);
      int openMs = lanes.openMs(lane, tickMs);
      soonestMs = Math.min(soonestMs, openMs);
      if (openMs <= nowMs
          && (best == Lanes.NONE || lanes.vehiclesOn(lane) < lanes.vehiclesOn(best))) {
        best = lane;
      }
    }
    if (best == Lanes.NONE) {
      lanes.block(asking, soonestMs);
      blocked.sleepIfFull(link, first, mask);
    }
    return best;
  }

  @Override
  public int remainingCm(int vehicle, int link) {
    return vehicles.beyondCm(vehicle) + network.lengthCm(link) - network.accessCm(link);
  }

  @Override
  public int route(int vehicle, int link, int[] movements) {
    return vehicles.route(vehicle, movements);
  }

  private void park(int lane, int vehicle, int nowMs) {
    leaveRoad(lane, vehicle, nowMs);
    hold(vehicle, lanes.link(lane), nowMs);
  }

  /** A vehicle whose lot is full waits on the road for a place. */
  private void parkForStop(Stops stops, int lane, int vehicle, int nowMs) {
    if (stops.mustWait(lanes.link(lane))) {
      lanes.block(lane, tickMs + TICK_MS);
    } else {
      leaveRoad(lane, vehicle, nowMs);
      stops.park(vehicle, lanes.link(lane), nowMs);
    }
  }

  private void finish(int lane, int vehicle, int nowMs) {
    leaveRoad(lane, vehicle, nowMs);
    log.finish(vehicle, nowMs);
    vehicles.remove(vehicle);
  }

  private void leaveRoad(int lane, int vehicle, int nowMs) {
    pop(lane, nowMs);
    leftRoad();
    if (vehicles.movement(vehicle) != Vehicles.END) {
      times.left(vehicles.movement(vehicle), vehicles.enteredMs(vehicle));
    }
  }

  private void enterLink(int vehicle, int enteredMs) {
    vehicles.setEnteredMs(vehicle, enteredMs);
    if (vehicles.movement(vehicle) != Vehicles.END) {
      times.entered(vehicles.movement(vehicle), enteredMs);
    }
  }

  private void pop(int lane, int nowMs) {
    lanes.pop(lane, nowMs, dynamics.followMs(lane, nowMs));
    moves++;
  }

  private void push(int lane, int vehicle, int nowMs, int extraMs) {
    if (lanes.kind(lane) != Lanes.DRIVEWAY) {
      extraMs += dynamics.extraMs(lane, vehicle, nowMs + extraMs);
    }
    if (lanes.push(lane, vehicle, nowMs, extraMs)) {
      wakeUnlessRed(lane);
    }
  }

  /** A lane whose first vehicle has a red sleeps until its green, unless a lot lies at its head. */
  private void wakeUnlessRed(int lane) {
    if (lanes.kind(lane) == Lanes.STOP_LINE
        && lanes.isCut(lanes.link(lane))
        && !lanes.isInJunction(lane)) {
      int movement = vehicles.movement(lanes.head(lane));
      if (movement != Vehicles.END
          && lights.greenFromMs(movement) == Lights.NEVER
          && !lights.isUsable(movement, lanes.dueMs(lane))) {
        return;
      }
    }
    agenda.wake(lane, lanes.dueMs(lane), timeS());
  }

  @Override
  protected void onGreen(int movement) {
    int greenMs = lights.greenFromMs(movement);
    if (!dynamics.isUniform()) {
      // A queue that is about to move no longer counts as filling its lane.
      blocked.wake(network.fromLink(movement), greenMs, timeS());
    }
    int first = lanes.downstream(network.fromLink(movement));
    for (int mask = network.laneMask(movement); mask != 0; mask &= mask - 1) {
      int lane = first + Integer.numberOfTrailingZeros(mask);
      if (lanes.head(lane) != Vehicles.NONE && vehicles.movement(lanes.head(lane)) == movement) {
        agenda.wake(lane, Math.max(greenMs, lanes.dueMs(lane)), timeS());
      }
    }
  }

  /** How often a vehicle has left a lane in this episode: the engine's unit of work. */
  public long moves() {
    return moves;
  }

  Lanes lanes() {
    return lanes;
  }

  @Override
  public int vehiclesOn(int link) {
    return census.vehiclesOn(link);
  }

  @Override
  public void countDue(int withinS, float[] due, float[] dueSoon) {
    census.countDue(tickMs, withinS * 1000, due, dueSoon);
  }

  @Override
  public void readLane(int link, int lane, LaneReading reading) {
    census.readLane(link, lane, tickMs, reading);
  }

  @Override
  public void surveyRoads(Surveyor surveyor) {
    positions.surveyRoads(surveyor);
  }

  @Override
  public void totalLanes(LaneTotals totals) {
    if (!dynamics.isUniform()) {
      super.totalLanes(totals);
      return;
    }
    if (queueWalk == null) {
      queueWalk = new QueueWalk(this, lanes, vehicles);
    }
    queueWalk.total(tickMs, totals);
  }

  @Override
  public void surveyDriveways(Surveyor surveyor) {
    positions.surveyDriveways(surveyor);
  }

  @Override
  public boolean hasRoom(int link, int lane) {
    int first = lanes.upstream(link) + lane;
    return lanes.hasRoom(first) && !dynamics.isFilled(first, tickMs);
  }

  @Override
  public void countByRemainingDistance(int binCm, int[] bins) {
    census.countByRemainingDistance(binCm, bins);
  }

  @Override
  public void serialize(StateStream state) {
    super.serialize(state);
    tickMs = timeS() * TICK_MS;
    moves = state.serialize(moves);
    vehicles.serialize(state);
    lanes.serialize(state);
    agenda.serialize(state);
    blocked.serialize(state);
    dynamics.serialize(state);
  }
}
