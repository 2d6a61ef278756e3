package org.holdgym.formats;

import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.TrafficSpec;

/** Carries another simulator's vehicle parameters over to a scenario. */
public final class Physics {
  /** The longest start-up loss that leaves some green in a controller's usual interval. */
  public static final double MAX_STARTUP_S = 5;

  private Physics() {}

  /** Sets the traffic keys, each rounded and kept within what the engine allows. */
  public static ScenarioSpec of(
      ScenarioSpec spec, double headwayS, double spacingM, double startupS) {
    return spec.with(TrafficSpec::saturationHeadwayS, clamp(headwayS, 0.5, 10))
        .with(TrafficSpec::jamDensityVehPerLaneKm, clamp(1000 / spacingM, 20, 400))
        .with(TrafficSpec::startupLossS, clamp(startupS, 0, MAX_STARTUP_S));
  }

  public static double clamp(double value, double min, double max) {
    return Math.round(100 * Math.max(min, Math.min(max, value))) / 100.0;
  }
}
