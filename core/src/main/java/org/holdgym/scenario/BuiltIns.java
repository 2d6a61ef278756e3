package org.holdgym.scenario;

import java.util.List;
import org.holdgym.spec.ScenarioSpec;

/** The scenarios that need no file: the study's grid, with a few keys changed, and a town. */
public final class BuiltIns {
  public static final List<String> NAMES =
      List.of("grid", "grid-concentrated", "grid-varied", "grid-rush", "city");

  private BuiltIns() {}

  public static ScenarioSpec spec(String name) {
    return name.equals("city") ? city() : grid(name);
  }

  /** A car takes 7 m of a queue here, as on real streets. */
  private static ScenarioSpec city() {
    return ScenarioSpec.named("city")
        .with("horizon_s", "10800")
        .with("network.kind", "town")
        .with("network.seed", "1")
        .with("network.size", "12")
        .with("traffic.jam_density_veh_per_lane_km", "140")
        .with("demand.pattern", "commute")
        .with("parking.layout", "town");
  }

  private static ScenarioSpec grid(String name) {
    ScenarioSpec grid =
        ScenarioSpec.named(name)
            .with("control.phi_range_links", "[2, 18]")
            .with("control.rho_range_veh_per_lane_km", "[5, 45]");
    return switch (name) {
      case "grid-concentrated" ->
          grid.with("demand.pattern", "concentrated")
              .with("demand.trips_per_pair_per_h", "2.1")
              .with("control.region.ring", "7")
              .with("control.rho_range_veh_per_lane_km", "[10, 70]")
              .with("parking.layout", "ring:7");
      case "grid-varied" ->
          grid.with("demand.variation.level", "0.25")
              .with("demand.variation.duration", "0.25")
              .with("demand.variation.hot_spot_share", "0.15");
      case "grid-rush" -> grid.with("demand.trips_per_pair_per_h", "1.5");
      default -> grid;
    };
  }
}
