package org.holdgym.traffic.lights;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.holdgym.Roads;
import org.holdgym.traffic.engine.Engine;
import org.junit.jupiter.api.Test;

/**
 * Programs at a crossing of two streets of 200 m at 10 m/s, so a vehicle is at the line after 20 s.
 */
class ProgramsTest {
  private static final String MAIN =
      "'green': ['WX>XE'], 'detectors': [{'link': 'WX', 'lane': 0, 'distance_m': 20, 'threshold_s': 3}]";
  private static final String SIDE = MAIN.replace("WX>XE", "SX>XN").replace("WX", "SX");

  private static Roads crossing() {
    return new Roads()
        .link("WX", 200)
        .link("XE", 100)
        .link("SX", 200)
        .link("XN", 100)
        .join("WX>XE", "SX>XN");
  }

  private static String stages(String control) {
    return "'programs': [{'control': '%s', 'stages': [{'duration_s': 30, 'min_s': 5, 'max_s': 40, %s}, {'duration_s': 30, 'min_s': 5, 'max_s': 40, %s}]}]"
        .formatted(control, MAIN, SIDE);
  }

  /** The seconds, up to a time, at which the main street gains or loses its green. */
  private static List<Integer> changes(Roads roads, String programs, int untilS) {
    String signal = "[{'id': 'X', 'phases': [['WX>XE'], ['SX>XN']], " + programs + "}]";
    Engine engine = Roads.runTo(roads.scenario("network.signals=" + signal.replace('\'', '"')), 0);
    List<Integer> changes = new ArrayList<>();
    while (engine.timeS() < untilS) {
      engine.tick();
      if ((engine.lights().greenFromMs(0) == Lights.NEVER) == (changes.size() % 2 == 0)) {
        changes.add(engine.timeS());
      }
    }
    return changes;
  }

  @Test
  void aGreenLastsItsShortestWithNoTrafficAndItsLongestWithNoGap() {
    // The stream reaches the loop at 18 s, and the green from 20 s on never has a gap of 3 s.
    assertThat(changes(crossing().flow(1800, "even", 600, "WX", "XE"), stages("gaps"), 70))
        .containsExactly(5, 10, 15, 20, 60, 65);
  }

  @Test
  void aDelayBasedGreenRestsUntilSomebodyComesToARed() {
    // The side street's vehicle is within 20 m at 28 s. Its own green then rests for its longest.
    assertThat(changes(crossing().trips(1, 10, "SX", "XN"), stages("delays"), 100))
        .containsExactly(28, 68);
  }

  @Test
  void aRingServesACallAndReturnsToItsRecall() {
    String phase =
        "{'ring': 0, 'side': %d, 'min_s': 5, 'max_s': 30, 'clearance_s': 4, 'recall': '%s', %s}";
    String rings =
        "'programs': [{'control': 'rings', 'ring_phases': [%s, %s]}]"
            .formatted(phase.formatted(0, "min", MAIN), phase.formatted(1, "none", SIDE));
    // The call at 48 s, then 4 s to clear, the shortest green of 5 s, and 4 s to clear.
    assertThat(changes(crossing().trips(1, 30, "SX", "XN"), rings, 200)).containsExactly(48, 61);
  }

  @Test
  void stagesJumpAndProgramsSwitchByTheClock() {
    String programs =
        """
        'programs': [
          {'stages': [{'duration_s': 10, 'green': ['WX>XE'], 'next': [2]}, {'duration_s': 99, 'green': []}, {'duration_s': 20, 'green': ['SX>XN']}]},
          {'stages': [{'duration_s': 1, 'green': ['WX>XE', 'SX>XN']}]}],
        'switches': [{'at_s': 50, 'program': 1, 'every_s': 129}, {'at_s': 129, 'program': 0, 'every_s': 129}]
        """;
    assertThat(changes(crossing().trips(1, 0, "WX", "XE"), programs, 200))
        .containsExactly(10, 30, 40, 50, 139, 159, 169, 179);
  }
}
