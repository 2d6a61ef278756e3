package org.holdgym.scenario;

import org.holdgym.spec.ScenarioSpec;

/** Internal: how a reader that makes up demand asks the engine how much a network carries. */
public interface PeakSize {
  /** No peak is made smaller than this. */
  double FEWEST_TRIPS = 50;

  /** The largest multiple of a scenario's demand that is carried. */
  double scale(ScenarioSpec spec);
}
