package org.holdgym.spec;

import java.util.List;
import org.holdgym.io.Key;
import org.holdgym.io.Section;
import org.jspecify.annotations.Nullable;

/**
 * The timing of signals under a controller.
 *
 * @param intervalS the time between two decisions
 * @param minGreenS the shortest green
 * @param maxRedS the longest red for a waiting vehicle; no limit if not given
 * @param controlled the ids of the signals that rules and agents run; all if not given
 */
public record SignalsSpec(
    @Key(value = "10", min = 1, max = 120) int intervalS,
    @Key(value = "3", min = 0, max = 10) double yellowS,
    @Key(value = "1", min = 0, max = 10) double allRedS,
    @Key(value = "0", min = 0, max = 300) double minGreenS,
    @Key(min = 10, max = ScenarioSpec.MAX_TIME_S) @Nullable Double maxRedS,
    @Nullable List<String> controlled)
    implements Section<ScenarioSpec> {

  /** What a change of phase costs. */
  public double clearanceS() {
    return yellowS + allRedS;
  }
}
