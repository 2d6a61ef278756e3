package org.holdgym;

import org.holdgym.scenario.Scenario;

/** A 4 × 4 grid that congests and clears within half an hour. */
public final class SmallGrid {
  private SmallGrid() {}

  public static Scenario scenario(String... settings) {
    return Scenario.load(
            "grid",
            "network.size=4",
            "demand.trips_per_pair_per_h=22",
            "demand.duration_s=600",
            "horizon_s=1800",
            "control.phi_range_links=[1,5]")
        .with(settings);
  }
}
