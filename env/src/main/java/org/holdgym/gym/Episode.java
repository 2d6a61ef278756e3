package org.holdgym.gym;

import org.holdgym.demand.Trips;
import org.holdgym.io.Key;
import org.holdgym.traffic.log.TripLog;
import org.holdgym.traffic.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * The score of an episode. Every started trip counts: trip time runs from the wanted departure, and
 * takes in waiting to enter and being held; an unfinished trip counts up to the end.
 *
 * @param held the trips that were held at least once
 * @param meanFinishedTripTimeS the mean over finished trips alone, as most simulators report it;
 *     null if there are none
 * @param meanDelayS trip time less the free-flow time of the quickest route
 * @param meanHoldS time in lots, over all trips
 * @param maxHoldS the most time that one trip spent in lots, with its wait for a gap
 * @param meanDistanceM the distance driven on links; for an unfinished trip, with the rest of its
 *     route
 * @param overriddenPhases how many of an agent's phases the mask forbade, so that the rule's ran
 * @param meanRejoinS the part of {@code meanHoldS} between the release and a gap in the traffic
 * @param collisions the pairs of vehicles that collided in SUMO; 0 in the engine
 * @param stuck the vehicles that stood in SUMO for 300 s on end, which it would teleport by
 *     default; 0 in the engine
 */
public record Episode(
    long seed,
    int trips,
    int finished,
    int held,
    double meanTripTimeS,
    @Nullable Double meanFinishedTripTimeS,
    double meanDelayS,
    double maxDelayS,
    double meanHoldS,
    double maxHoldS,
    double meanDistanceM,
    double peakDensityVehPerLaneKm,
    @Key("0") int overriddenPhases,
    @Key("0") double meanRejoinS,
    @Key("0") int collisions,
    @Key("0") int stuck) {

  static Episode of(long seed, Simulation simulation, double peakDensity, int overridden) {
    TripLog log = simulation.log();
    int nowMs = simulation.timeS() * 1000;
    Trips trips = log.trips();
    int held = 0;
    long finishedMs = 0;
    long routeCm = 0;
    double delayS = 0;
    double maxDelayS = 0;
    int maxHoldMs = 0;
    for (int trip = 0; trip < log.started(); trip++) {
      int tripMs = log.tripMs(trip, nowMs);
      double delay = Math.max(0, tripMs / 1000.0 - trips.journeys().freeFlowS(trips.journey(trip)));
      held += log.wasHeld(trip) ? 1 : 0;
      finishedMs += log.isFinished(trip) ? tripMs : 0;
      routeCm += Math.max(0, log.routeCm(trip));
      delayS += delay;
      maxDelayS = Math.max(maxDelayS, delay);
      maxHoldMs = Math.max(maxHoldMs, log.heldMs(trip, nowMs));
    }
    double count = Math.max(1, log.started());
    return new Episode(
        seed,
        log.started(),
        log.finished(),
        held,
        log.totalTripMs(nowMs) / 1000.0 / count,
        log.finished() == 0 ? null : finishedMs / 1000.0 / log.finished(),
        delayS / count,
        maxDelayS,
        log.totalHeldMs(nowMs) / 1000.0 / count,
        maxHoldMs / 1000.0,
        routeCm / 100.0 / count,
        peakDensity,
        overridden,
        log.totalRejoinMs(nowMs) / 1000.0 / count,
        simulation.collisions(),
        simulation.stuck());
  }

  public double finishedShare() {
    return trips == 0 ? 1 : (double) finished / trips;
  }

  public double heldShare() {
    return trips == 0 ? 0 : (double) held / trips;
  }
}
