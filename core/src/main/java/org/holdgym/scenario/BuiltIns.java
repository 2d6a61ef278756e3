package org.holdgym.scenario;

import java.util.List;
import org.holdgym.spec.ControlSpec;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ParkingSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.TrafficSpec;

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
        .with(ScenarioSpec::horizonS, 10800)
        .with(NetworkSpec::kind, "town")
        .with(NetworkSpec::seed, 1)
        .with(NetworkSpec::size, 12)
        .with(TrafficSpec::jamDensityVehPerLaneKm, 140)
        .with(DemandSpec::pattern, "commute")
        .with(ParkingSpec::layout, "town");
  }

  private static ScenarioSpec grid(String name) {
    ScenarioSpec grid =
        ScenarioSpec.named(name)
            .with(ControlSpec::phiRangeLinks, List.of(2.0, 18.0))
            .with(ControlSpec::rhoRangeVehPerLaneKm, List.of(5.0, 45.0));
    return switch (name) {
      case "grid-concentrated" ->
          grid.with(DemandSpec::pattern, "concentrated")
              .with(DemandSpec::tripsPerPairPerH, 2.1)
              .with(ControlSpec.Region::ring, 7)
              .with(ControlSpec::rhoRangeVehPerLaneKm, List.of(10.0, 70.0))
              .with(ParkingSpec::layout, "ring:7");
      case "grid-varied" ->
          grid.with(DemandSpec.Variation::level, 0.25)
              .with(DemandSpec.Variation::duration, 0.25)
              .with(DemandSpec.Variation::hotSpotShare, 0.15);
      case "grid-rush" -> grid.with(DemandSpec::tripsPerPairPerH, 1.5);
      default -> grid;
    };
  }
}
