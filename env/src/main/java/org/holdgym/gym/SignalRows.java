package org.holdgym.gym;

import java.util.stream.IntStream;
import org.holdgym.control.Controller;
import org.holdgym.features.Features;
import org.holdgym.traffic.simulation.Simulation;

/** The signals' part of an observation: a row for each, padded with zeros to the widest. */
final class SignalRows {
  static final Feature PHASE_AGE = new Feature("phase_age", 0, Features.MOST);
  private static final float PER_SECOND = 1 / 60f;

  private final Simulation simulation;
  private final int signals;
  private final int width;
  private final int maxPhases;
  private final int[] movements;
  private final int[] offsets;
  private final float[] values;

  SignalRows(Spaces spaces, Simulation simulation) {
    this.simulation = simulation;
    signals = spaces.signalCount();
    width = spaces.signalFeatures().size();
    maxPhases = spaces.maxPhases();
    values = new float[signals * width];
    IntStream.Builder listed = IntStream.builder();
    IntStream.Builder starts = IntStream.builder();
    for (int s = 0; s < signals; s++) {
      int[] own = spaces.scenario().network().signals().get(s).movements();
      for (int slot = 0; slot < own.length; slot++) {
        listed.add(own[slot]);
        starts.add(s * width + slot * spaces.movementFeatures().size());
      }
    }
    movements = listed.build().toArray();
    offsets = starts.build().toArray();
  }

  float[] read(MovementSensor sensor, Controller controller) {
    sensor.read(movements, offsets, values);
    for (int s = 0; s < signals; s++) {
      int at = (s + 1) * width - 1 - maxPhases;
      int running = controller.runningPhase(s);
      for (int phase = 0; phase < maxPhases; phase++) {
        values[at++] = phase == running ? 1 : 0;
      }
      float ageS = simulation.timeS() - simulation.lights().phaseSinceMs(s) / 1000f;
      values[at] = PHASE_AGE.clip(ageS * PER_SECOND);
    }
    return values;
  }
}
