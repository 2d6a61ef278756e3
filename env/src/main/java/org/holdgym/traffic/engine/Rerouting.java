package org.holdgym.traffic.engine;

import org.holdgym.network.Network;
import org.holdgym.routing.Route;
import org.holdgym.routing.Router;
import org.holdgym.routing.TravelTimes;
import org.holdgym.traffic.log.TripLog;
import org.holdgym.traffic.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/** When the engine's vehicles change their routes on the way. */
final class Rerouting {
  private final Simulation simulation;
  private final Network network;
  private final Router router;
  private final TravelTimes times;
  private final TripLog log;
  private final Lanes lanes;
  private final Vehicles vehicles;
  private final Dynamics dynamics;
  private final int patienceMs;

  Rerouting(Simulation simulation, Lanes lanes, Vehicles vehicles, Dynamics dynamics) {
    this.simulation = simulation;
    this.lanes = lanes;
    this.vehicles = vehicles;
    this.dynamics = dynamics;
    network = simulation.network;
    router = simulation.router;
    times = simulation.times;
    log = simulation.log;
    patienceMs = (int) Math.round(simulation.scenario.spec().routing().patienceS() * 1000);
  }

  /** Lets a vehicle that is about to make a movement choose anew from the next link on. */
  void atJunction(int vehicle, int movement, int next) {
    Route route = reconsider(vehicle, next);
    if (route != null) {
      turn(vehicle, movement, route);
    }
    if (simulation.mayLearnOfClosure(next, route != null)) {
      route = simulation.detour(vehicle, next, vehicles.linksAhead(vehicle).skip(1), route != null);
      if (route != null) {
        turn(vehicle, movement, route);
        vehicles.fixRoute(vehicle);
      }
    }
  }

  /** The same for one that is about to leave its origin or a lot. */
  void onPullingOut(int vehicle, int link) {
    Route route = reconsider(vehicle, link);
    if (route != null) {
      setOut(vehicle, link, route);
    }
    if (simulation.mayLearnOfClosure(link, true)) {
      route =
          simulation.detour(vehicle, link, vehicles.linksAhead(vehicle), router.isFree(vehicle));
      if (route != null) {
        setOut(vehicle, link, route);
        vehicles.fixRoute(vehicle);
      }
    }
  }

  /** Lets a vehicle that finds no room beyond its junction look for another turn. */
  void whenBlocked(int lane, int vehicle, int movement, int nowMs) {
    if (dynamics.isBarred(vehicle, network.toLink(movement), nowMs)) {
      turnAway(lane, vehicle, movement, nowMs);
    } else if (nowMs - vehicles.readyMs(vehicle) > patienceMs && router.isFree(vehicle)) {
      divert(lane, vehicle, movement, nowMs);
    }
  }

  /** Whether no lane at the start of a link is full. */
  private boolean hasRoom(int link, int nowMs) {
    boolean room = true;
    for (int lane = lanes.upstream(link); lane < lanes.upstream(link) + lanes.width(link); lane++) {
      room &= lanes.hasRoom(lane) && !dynamics.isFilled(lane, nowMs);
    }
    return room || simulation.scenario.spec().traffic().pointQueues();
  }

  /** Sends a vehicle that has lost patience into another turn of its lane, if one has room. */
  private void divert(int lane, int vehicle, int blocked, int nowMs) {
    int link = lanes.link(lane);
    int ownLane = 1 << (lane - lanes.downstream(link));
    if (hasRoom(network.toLink(blocked), nowMs)) {
      return;
    }
    for (int m = network.firstMovement(link); m < network.endMovement(link); m++) {
      boolean open =
          (network.laneMask(m) & ownLane) != 0
              && !network.isRestricted(m)
              && hasRoom(network.toLink(m), nowMs);
      Route route = open ? router.newest(vehicle, network.toLink(m)) : null;
      if (route != null) {
        times.left(blocked, vehicles.enteredMs(vehicle));
        times.entered(m, vehicles.enteredMs(vehicle));
        turn(vehicle, m, route);
        return;
      }
    }
  }

  /**
   * A driver before a barred link takes another turn of its lane, at a sign or for want of
   * patience.
   */
  private void turnAway(int lane, int vehicle, int barred, int nowMs) {
    int link = lanes.link(lane);
    boolean impatient = nowMs - vehicles.readyMs(vehicle) > patienceMs;
    Route route = simulation.detour(vehicle, link, vehicles.linksAhead(vehicle), impatient);
    if (route != null
        && route.size() > 0
        && (network.laneMask(route.movement(0)) >> lanes.index(lane) & 1) != 0) {
      times.left(barred, vehicles.enteredMs(vehicle));
      times.entered(route.movement(0), vehicles.enteredMs(vehicle));
      setOut(vehicle, link, route);
      vehicles.fixRoute(vehicle);
    }
  }

  private void turn(int vehicle, int movement, Route onward) {
    log.extendRoute(vehicle, onward.lengthCm() - vehicles.beyondCm(vehicle));
    vehicles.setRouteOnward(vehicle, movement, onward);
  }

  private void setOut(int vehicle, int link, Route route) {
    log.extendRoute(
        vehicle, route.lengthCm() - network.lengthCm(link) - vehicles.beyondCm(vehicle));
    vehicles.setRoute(vehicle, route);
  }

  /**
   * A vehicle reconsiders its route once on each link, and once more at each refresh while it is
   * stuck.
   */
  private @Nullable Route reconsider(int vehicle, int fromLink) {
    if (!vehicles.hasUnseenTree(vehicle, router.treeCount())) {
      return null;
    }
    vehicles.markTreesSeen(vehicle, router.treeCount());
    // The same tree would give the same way again; but a new plan can bring news of a closure.
    if (vehicles.followsNewest(vehicle) && !simulation.mayLearnOfClosure(fromLink, true)) {
      return null;
    }
    Route route = router.reconsider(vehicle, fromLink);
    if (route != null) {
      vehicles.markFollowsNewest(vehicle);
    }
    return route;
  }
}
