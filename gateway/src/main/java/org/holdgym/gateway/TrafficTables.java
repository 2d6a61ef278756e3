package org.holdgym.gateway;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.holdgym.control.holding.Named;
import org.holdgym.demand.Trips;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.network.LaneIndex;
import org.holdgym.network.Network;
import org.holdgym.parking.Parking;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.LaneTotals;
import org.holdgym.traffic.Surveyor;
import org.holdgym.traffic.lights.Lights;
import org.holdgym.traffic.log.TripLog;
import org.holdgym.traffic.sensing.Whereabouts;
import org.holdgym.traffic.simulation.Simulation;

/** One environment's traffic as tables, each laid out as a NumPy array of records. */
final class TrafficTables {
  private final TrafficEnv env;
  private final Scenario scenario;
  private final Network network;
  private final Simulation simulation;
  private final TripLog log;
  private final LaneIndex lanes;
  private final LaneTotals totals;
  private final int[] siteByLink;
  private ByteBuffer out = ByteBuffer.allocate(0);

  /** A table with its fields as {@code name:type}, in the order in which they are written. */
  enum Kind {
    LANES("vehicles:i4 halting:i4 mean_speed_m_per_s:f4 waiting_s:f4"),
    MOVEMENTS("vehicles:i4 crossings:i4 green:b1"),
    SIGNALS("phase:i4 phase_age_s:f4"),
    LOTS("vehicles:i4 capacity:f4"),
    VEHICLES(
        "trip:i4 state:i4 link:i4 lane:i4 movement:i4 position_m:f4 speed_m_per_s:f4 waiting_s:f4"
            + " remaining_m:f4 trip_time_s:f4 held_s:f4 holds:i4 cav:b1 held:b1 asked:b1"),
    ROUTES("vehicle:i4 movement:i4 ahead_m:f4"),
    TRIPS(
        "trip:i4 origin:i4 destination:i4 depart_s:f8 arrival_s:f8 trip_time_s:f8 delay_s:f8"
            + " held_s:f8 distance_m:f8 holds:i4 cav:b1 finished:b1");

    final String fields;

    Kind(String fields) {
      this.fields = fields;
    }
  }

  TrafficTables(TrafficEnv env) {
    this.env = env;
    scenario = env.spaces().scenario();
    network = scenario.network();
    simulation = env.simulation();
    log = simulation.log();
    lanes = new LaneIndex(network);
    totals = new LaneTotals(lanes);
    siteByLink = GraphArrays.siteByLink(scenario);
  }

  /** The table as it is now. The next call uses the buffer again. */
  ByteBuffer write(Kind kind) {
    // This refuses an environment that has had no reset.
    Named.Roll roll = env.holding() instanceof Named.Roll named ? named : new Named.Roll();
    out.clear();
    switch (kind) {
      case LANES -> writeLanes();
      case MOVEMENTS -> writeMovements();
      case SIGNALS -> writeSignals();
      case LOTS -> writeLots();
      case VEHICLES -> writeVehicles(roll);
      case ROUTES -> writeRoutes();
      case TRIPS -> writeTrips();
    }
    return out.flip();
  }

  private void writeLanes() {
    totals.take(simulation);
    for (int link = 0; link < network.linkCount(); link++) {
      for (int lane = lanes.of(link, 0); lane < lanes.of(link, network.lanes(link)); lane++) {
        row()
            .putInt(totals.vehicles(lane))
            .putInt(totals.halting(lane))
            .putFloat(totals.meanSpeedMPerS(lane, (float) network.speedMPerS(link)))
            .putFloat(totals.waitingS(lane));
      }
    }
  }

  private void writeMovements() {
    for (int m = 0; m < network.movementCount(); m++) {
      row()
          .putInt(simulation.vehiclesFor(m))
          .putInt(simulation.crossings(m))
          .put(flag(simulation.lights().greenFromMs(m) <= nowMs()));
    }
  }

  private void writeSignals() {
    Lights lights = simulation.lights();
    for (int s = 0; s < network.signalCount(); s++) {
      boolean onPlan = lights.phase(s) == Lights.PLAN;
      row()
          .putInt(onPlan ? simulation.plannedPhase(s) : lights.phase(s))
          .putFloat(onPlan ? 0 : (nowMs() - lights.phaseSinceMs(s)) / 1000f);
    }
  }

  private void writeLots() {
    int[] vehicles = new int[scenario.parking().sites().size()];
    float[] capacity = new float[vehicles.length];
    List<Parking.Lot> lots = simulation.lots().all();
    for (int lot = 0; lot < lots.size(); lot++) {
      int site = siteByLink[lots.get(lot).links()[0]];
      int places = lots.get(lot).capacity();
      vehicles[site] = simulation.lotOccupancy(lot);
      capacity[site] = places == Parking.UNLIMITED ? Float.POSITIVE_INFINITY : (float) places;
    }
    for (int site = 0; site < vehicles.length; site++) {
      row().putInt(vehicles[site]).putFloat(capacity[site]);
    }
  }

  private void writeVehicles(Named.Roll roll) {
    Whereabouts all = new Whereabouts(simulation);
    for (Whereabouts.Entry vehicle : all.entries()) {
      int trip = vehicle.trip();
      int lane = vehicle.lane();
      row()
          .putInt(trip)
          .putInt(vehicle.state().code())
          .putInt(vehicle.link())
          .putInt(lane == Surveyor.NO_LANE ? lane : lanes.of(vehicle.link(), lane))
          .putInt(all.nextMovement(vehicle))
          .putFloat(vehicle.positionM())
          .putFloat(vehicle.speedMPerS())
          .putFloat(vehicle.waitingS())
          .putFloat(all.remainingM(vehicle))
          .putFloat(log.tripMs(trip, nowMs()) / 1000f)
          .putFloat(log.heldMs(trip, nowMs()) / 1000f)
          .putInt(log.holds(trip))
          .put(flag(log.trips().isCav(trip)))
          .put(flag(vehicle.state() == Whereabouts.State.HELD))
          .put(flag(roll.isAsked(trip)));
    }
  }

  private void writeRoutes() {
    Whereabouts all = new Whereabouts(simulation);
    for (int i = 0; i < all.entries().size(); i++) {
      Whereabouts.Entry vehicle = all.entries().get(i);
      double aheadM = -vehicle.positionM();
      for (int movement : all.route(vehicle)) {
        aheadM += network.lengthM(network.fromLink(movement));
        row().putInt(i).putInt(movement).putFloat((float) Math.max(0, aheadM));
      }
    }
  }

  private void writeTrips() {
    Trips trips = log.trips();
    for (int trip = 0; trip < log.started(); trip++) {
      int tripMs = log.tripMs(trip, nowMs());
      row()
          .putInt(trip)
          .putInt(trips.origin(trip).links()[0])
          .putInt(trips.destination(trip).links()[0])
          .putDouble(trips.departMs(trip) / 1000.0)
          .putDouble(log.isFinished(trip) ? (trips.departMs(trip) + tripMs) / 1000.0 : Double.NaN)
          .putDouble(tripMs / 1000.0)
          .putDouble(Math.max(0, tripMs / 1000.0 - trips.journeys().freeFlowS(trips.journey(trip))))
          .putDouble(log.heldMs(trip, nowMs()) / 1000.0)
          .putDouble(Math.max(0, log.routeCm(trip)) / 100.0)
          .putInt(log.holds(trip))
          .put(flag(trips.isCav(trip)))
          .put(flag(log.isFinished(trip)));
    }
  }

  /** The buffer, with room for a row of any table. */
  private ByteBuffer row() {
    if (out.remaining() < 128) {
      ByteBuffer larger = ByteBuffer.allocate(Math.multiplyExact(2, out.capacity() + 128));
      out = larger.order(ByteOrder.nativeOrder()).put(out.flip());
    }
    return out;
  }

  private int nowMs() {
    return simulation.timeS() * 1000;
  }

  private static byte flag(boolean value) {
    return (byte) (value ? 1 : 0);
  }
}
