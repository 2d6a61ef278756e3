package org.holdgym.gym;

import java.util.List;
import org.holdgym.control.Controller;
import org.holdgym.control.Pressures;
import org.holdgym.network.Network;
import org.holdgym.network.Signal;
import org.holdgym.traffic.Lights;
import org.holdgym.traffic.Simulation;
import org.holdgym.traffic.Traffic;

/** The signals' part of an observation: a row for each, padded with zeros to the widest. */
final class SignalSensor {
  private static final float MOST = 16;

  static final List<Feature> MOVEMENT_FEATURES =
      List.of(
          new Feature("vehicles", 0, MOST),
          new Feature("queued", 0, MOST),
          new Feature("due_this_step", 0, MOST),
          new Feature("queue_beyond", 0, MOST),
          new Feature("fill_beyond", 0, 1),
          new Feature("green", 0, 1),
          new Feature("red_time", 0, MOST),
          new Feature("lanes", 0, MOST));
  static final Feature PHASE_AGE = new Feature("phase_age", 0, MOST);

  private static final float PER_VEHICLE = 0.1f;
  private static final float PER_SECOND = 1 / 60f;

  private final Network network;
  private final Signal[] signals;
  private final Traffic traffic;
  private final Lights lights;
  private final Controller controller;
  private final int stepS;
  private final int width;
  private final int maxPhases;
  private final float[] values;
  private final float[] due;
  private final float[] dueSoon;
  private final float[] perPlace;
  private final float[] fill;

  SignalSensor(Spaces spaces, Simulation simulation, Controller controller) {
    this.controller = controller;
    network = spaces.scenario().network();
    signals = network.signals().stream().limit(spaces.signalCount()).toArray(Signal[]::new);
    traffic = simulation;
    lights = simulation.lights();
    stepS = spaces.stepS();
    width = spaces.signalFeatures().size();
    maxPhases = spaces.maxPhases();
    values = new float[signals.length * width];
    due = new float[network.movementCount()];
    dueSoon = new float[network.movementCount()];
    fill = new float[network.linkCount()];
    perPlace = new float[network.linkCount()];
    double jamDensity = spaces.scenario().spec().traffic().jamDensityVehPerLaneKm();
    for (int link = 0; link < perPlace.length; link++) {
      perPlace[link] =
          (float) (1 / Math.max(network.lanes(link), jamDensity * network.laneKm(link)));
    }
  }

  float[] read() {
    traffic.countDue(stepS, due, dueSoon);
    controller.pressures().extend(due);
    controller.pressures().extend(dueSoon);
    for (int link = 0; link < fill.length; link++) {
      fill[link] = atMost(1, traffic.vehiclesOn(link) * perPlace[link]);
    }
    int nowS = traffic.timeS();
    Pressures pressures = controller.pressures();
    for (int s = 0; s < signals.length; s++) {
      int at = s * width;
      for (int m : signals[s].movements()) {
        values[at++] = atMost(MOST, pressures.queue(m) * PER_VEHICLE);
        values[at++] = atMost(MOST, due[m] * PER_VEHICLE);
        values[at++] = atMost(MOST, dueSoon[m] * PER_VEHICLE);
        values[at++] = atMost(MOST, pressures.queueBeyond(m) * PER_VEHICLE);
        values[at++] = fill[network.toLink(m)];
        values[at++] = lights.greenFromMs(m) == Lights.NEVER ? 0 : 1;
        values[at++] = atMost(MOST, controller.limits().redS(m, nowS) * PER_SECOND);
        values[at++] = Integer.bitCount(network.laneMask(m));
      }
      at = (s + 1) * width - 1 - maxPhases;
      for (int phase = 0; phase < maxPhases; phase++) {
        values[at++] = phase == lights.phase(s) ? 1 : 0;
      }
      values[at] = atMost(MOST, (nowS - lights.phaseSinceMs(s) / 1000f) * PER_SECOND);
    }
    return values;
  }

  private static float atMost(float most, float value) {
    return value < most ? value : most;
  }
}
