package org.holdgym.traffic.engine;

import org.holdgym.network.Network;
import org.holdgym.traffic.Surveyor;
import org.holdgym.traffic.simulation.Simulation;

/**
 * Works out positions, speeds and waiting times, which the engine does not keep: it only knows when
 * each vehicle would reach the end of its lane.
 *
 * <p>A vehicle is where free flow has taken it, or a jam spacing behind the one ahead if that is
 * further back. There it has that one's speed, and at the end of the lane it has none. So it halts
 * from when it reaches the back of a queue, and all the time that it has lost on the link is
 * waiting.
 */
final class Positions {
  private final Simulation simulation;
  private final Network network;
  private final Lanes lanes;
  private final Vehicles vehicles;
  private final Dynamics dynamics;

  Positions(Simulation simulation, Lanes lanes, Vehicles vehicles, Dynamics dynamics) {
    this.simulation = simulation;
    this.lanes = lanes;
    this.vehicles = vehicles;
    this.dynamics = dynamics;
    network = simulation.network;
  }

  void surveyRoads(Surveyor surveyor) {
    for (int link = 0; link < network.linkCount(); link++) {
      float cutM = lanes.isCut(link) ? network.accessCm(link) / 100f : 0;
      float lengthM = network.lengthCm(link) / 100f;
      for (int i = 0; i < lanes.width(link); i++) {
        surveyPart(link, i, lanes.downstream(link) + i, cutM, lengthM, surveyor);
        if (lanes.isCut(link)) {
          surveyPart(link, i, lanes.upstream(link) + i, 0, cutM, surveyor);
        }
      }
    }
  }

  private void surveyPart(
      int link, int index, int lane, float startM, float endM, Surveyor surveyor) {
    int v = lanes.head(lane);
    if (v == Vehicles.NONE) {
      return;
    }
    int nowMs = simulation.timeS() * 1000;
    float limit = (float) simulation.scenario.changes().speedMPerS(link, index, nowMs);
    float secondsPerM = 1 / limit;
    float furthestM = endM;
    float speedAhead = 0;
    for (; v != Vehicles.NONE; v = vehicles.behind(v)) {
      float own = (float) dynamics.speed(v, limit);
      float freeM = endM - (vehicles.readyMs(v) - nowMs) * 0.001f * own;
      boolean follows = freeM > furthestM;
      float speed = follows && speedAhead < own ? speedAhead : own;
      float unboundedM = follows ? furthestM : freeM;
      float atM = unboundedM < startM ? startM : unboundedM;
      float lostS = (nowMs - vehicles.enteredMs(v)) * 0.001f - atM * secondsPerM;
      surveyor.see(v, link, index, atM, speed, speed == 0 && lostS > 0 ? lostS : 0);
      furthestM = unboundedM - (float) dynamics.spacingM(v);
      speedAhead = speed;
    }
  }

  void surveyDriveways(Surveyor surveyor) {
    for (int link = 0; link < network.linkCount(); link++) {
      for (int i = 0; i < lanes.entries(link); i++) {
        surveyDriveway(link, lanes.entry(link, i), 0, surveyor);
      }
      surveyDriveway(link, lanes.driveway(link, true), network.accessCm(link) / 100f, surveyor);
    }
  }

  private void surveyDriveway(int link, int driveway, float atM, Surveyor surveyor) {
    for (int v = lanes.head(driveway); v != Vehicles.NONE; v = vehicles.behind(v)) {
      surveyor.see(v, link, Surveyor.NO_LANE, atM, 0, 0);
    }
  }
}
