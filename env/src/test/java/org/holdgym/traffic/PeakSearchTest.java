package org.holdgym.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.engine.PeakSearch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeakSearchTest {
  /**
   * A lane serves 1,800 vehicles an hour. If x times as many come for an hour, they wait (x - 1) ×
   * 1,800 s on average. A free trip takes 200 s, and four times that leaves 600 s for waiting: x is
   * 4/3, or 2,400 trips. The search may stop 7 % short of that.
   */
  @ParameterizedTest
  @ValueSource(ints = {900, 9000})
  void findsWhatABottleneckCanJustCarryFromAnyGuess(int guess) {
    Scenario line =
        Scenario.fromJson(
            """
            {"format_version": 2, "horizon_s": 14400,
             "network": {
               "nodes": [{"id": "a", "x_m": 0, "y_m": 0}, {"id": "b", "x_m": 1, "y_m": 0}, {"id": "c", "x_m": 2, "y_m": 0}],
               "links": [{"id": "ab", "from": "a", "to": "b", "length_m": 1000, "speed_m_per_s": 10},
                         {"id": "bc", "from": "b", "to": "c", "length_m": 1000, "speed_m_per_s": 10}],
               "movements": [{"from": "ab", "to": "bc"}]},
             "demand": {"pattern": "listed",
               "flows": [{"from": "ab", "to": "bc", "trips_per_h": %d, "end_s": 3600, "arrivals": "even"}]}}
            """
                .formatted(guess));
    assertThat(guess * new PeakSearch().scale(line.spec())).isBetween(2400 / 1.07, 2410.0);
  }
}
