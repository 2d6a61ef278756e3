package org.holdgym.traffic.engine;

import org.holdgym.network.Network;
import org.holdgym.network.Program;
import org.holdgym.spec.TrafficSpec;
import org.holdgym.traffic.lights.Lights;
import org.holdgym.traffic.simulation.Simulation;

/** Vehicles that are all alike, and that pass a junction at their full speed or not at all. */
class PlainDynamics implements Dynamics {
  final Network network;
  final Lights lights;
  final TrafficSpec spec;
  final Lanes lanes;
  final Vehicles vehicles;
  final RightOfWay rightOfWay;
  final double spacingM;
  final int accelerationLossMs;

  PlainDynamics(Simulation simulation, Lanes lanes, Vehicles vehicles) {
    this.lanes = lanes;
    this.vehicles = vehicles;
    network = simulation.network;
    lights = simulation.lights;
    spec = simulation.scenario.spec().traffic();
    rightOfWay = new RightOfWay(network, spec, lanes, vehicles, lights);
    spacingM = 1000 / spec.jamDensityVehPerLaneKm();
    accelerationLossMs = Program.ms(spec.accelerationLossS());
  }

  @Override
  public int wantedLanes(int asking, int first, int movement, int nowMs) {
    return movement == Vehicles.END
        ? (1 << lanes.width(lanes.link(first))) - 1
        : network.laneMask(movement);
  }

  @Override
  public boolean mayCross(int lane, int movement, int nowMs) {
    int clearMs =
        network.yields(movement) ? rightOfWay.crossingClearMs(lane, movement, nowMs) : nowMs;
    if (clearMs > nowMs) {
      lanes.waitInJunction(lane, clearMs);
    }
    return clearMs <= nowMs;
  }

  @Override
  public int cross(int lane, int vehicle, int movement, int target, int nowMs) {
    // A vehicle that was only slowed loses no more than it had to wait.
    int lostMs = Math.min(accelerationLossMs, nowMs - vehicles.readyMs(vehicle));
    lanes.pop(lane, nowMs, Math.max(lanes.headwayMs(), network.headwayMs(movement)));
    return network.crossingMs(movement) + lostMs;
  }

  @Override
  public int pullOutMs(int driveway, int target, int nowMs) {
    return rightOfWay.mergeClearMs(lanes.link(driveway), target, nowMs);
  }

  @Override
  public int entryLossMs(int vehicle, int link) {
    return accelerationLossMs;
  }

  @Override
  public int followMs(int lane, int nowMs) {
    return lanes.headwayMs();
  }

  @Override
  public double spacingM(int vehicle) {
    return spacingM;
  }
}
