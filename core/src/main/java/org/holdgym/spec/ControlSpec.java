package org.holdgym.spec;

import java.util.List;
import org.holdgym.io.Key;
import org.holdgym.io.Section;
import org.jspecify.annotations.Nullable;

/**
 * What controllers watch, and what an agent may choose.
 *
 * @param region the protected region; the whole network if not given
 * @param holdingIntervalS the length of a step in holding mode
 * @param phiRangeLinks fitted to the trips if not given
 * @param rhoRangeVehPerLaneKm fitted to the exit function if not given
 * @param districts the network is cut into this many by this many, each with its own thresholds
 * @param timeScaleS the time at which the feature {@code time} reaches 1; the horizon if not given
 * @param features the network's features beyond the usual ones, by name
 * @param movementFeatures the same for each movement
 * @param reward what an agent learns from, by name
 * @param heldTimeCharge the extra weight of a held second in the reward
 */
public record ControlSpec(
    @Key("{}") Region region,
    @Key(value = "60", min = 1, max = 3600) int holdingIntervalS,
    @Key(min = 0, max = 10_000) @Nullable List<Double> phiRangeLinks,
    @Key(value = "[0, 600]", min = 0, max = 86_400) List<Double> tauRangeS,
    @Key(min = 0, max = 400) @Nullable List<Double> rhoRangeVehPerLaneKm,
    @Key(value = "1", min = 1, max = 8) int districts,
    @Key(value = "0", min = 0, max = 100) double heldTimeCharge,
    @Key(min = 1, max = ScenarioSpec.MAX_TIME_S) @Nullable Integer timeScaleS,
    @Key("[]") List<String> features,
    @Key("[]") List<String> movementFeatures,
    @Key("trip-time") String reward)
    implements Section<ScenarioSpec> {

  /**
   * A set of links, given in one of three ways.
   *
   * @param ring on a grid, the links strictly inside the central square of this many blocks a side
   * @param polygonM the links whose middle lies inside these [x, y] corners
   */
  public record Region(
      @Key(min = 1, max = 1000) @Nullable Integer ring,
      @Nullable List<List<Double>> polygonM,
      @Nullable List<String> links)
      implements Section<ScenarioSpec> {}
}
