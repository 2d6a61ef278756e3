package org.holdgym.gym;

import java.util.List;
import org.holdgym.InputException;
import org.holdgym.control.Controller;
import org.holdgym.io.Names;
import org.holdgym.traffic.Simulation;
import org.holdgym.traffic.Traffic;
import org.jspecify.annotations.Nullable;

/**
 * What an agent sees, laid out as {@link Spaces} says. An environment has one, which it refills at
 * each step, so copy what you want to keep. A part is only measured when it is asked for.
 */
public final class Observation {
  private final Spaces spaces;
  private final Controller controller;
  private final Traffic traffic;
  private final NetworkSensor networkSensor;
  private final SignalSensor signalSensor;
  private float @Nullable [] network;
  private float @Nullable [] signals;

  Observation(Spaces spaces, Simulation simulation, Controller controller, NetworkSensor sensor) {
    this.spaces = spaces;
    this.controller = controller;
    traffic = simulation;
    networkSensor = sensor;
    signalSensor = new SignalSensor(spaces, simulation, controller);
  }

  void expire() {
    network = null;
    signals = null;
  }

  public Spaces spaces() {
    return spaces;
  }

  public int timeS() {
    return traffic.timeS();
  }

  /** The state of the whole network; see {@link Spaces#networkFeatures}. */
  public float[] network() {
    if (network == null) {
      network = networkSensor.read();
    }
    return network;
  }

  /** One entry of {@link #network}, by its name. */
  public float get(String feature) {
    List<String> names = spaces.networkFeatures().stream().map(Feature::name).toList();
    if (!names.contains(feature)) {
      throw new InputException(Names.unknown("feature", feature, names));
    }
    return network()[names.indexOf(feature)];
  }

  /** One row after another, a row for each signal; see {@link Spaces#signalFeatures}. */
  public float[] signals() {
    if (signals == null) {
      signals = signalSensor.read();
    }
    return signals;
  }

  /** The mask: false for a phase that the signal lacks, or that the green limits forbid now. */
  public boolean allows(int signal, int phase) {
    return controller.limits().allows(signal, phase);
  }

  /** The phase that the environment's rule, Q-MP unless another was named, would run now. */
  public int rulePhase(int signal) {
    return controller.ruleChoice(signal);
  }
}
