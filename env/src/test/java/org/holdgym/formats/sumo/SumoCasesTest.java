package org.holdgym.formats.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.holdgym.Roads;
import org.holdgym.gym.Episode;
import org.holdgym.gym.Mode;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.io.StateStream;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.engine.Engine;
import org.holdgym.traffic.lights.Lights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small SUMO inputs, one for each feature, against SUMO's own results. */
class SumoCasesTest {
  private static Scenario load(String name) {
    return Scenario.load(Roads.outside("../cases/sumo/" + name + ".sumocfg").toString());
  }

  @Test
  void eachCaseIsWithinFivePerCentInTripsAndTenInTime() throws IOException {
    List<String> rows = Files.readAllLines(Roads.outside("../cases/sumo/expected.csv"));
    assertThat(rows).hasSizeGreaterThan(19);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      Episode episode = Roads.play(load(cells[0]), "fixed");
      assertThat((double) episode.finished())
          .as(cells[0])
          .isCloseTo(Double.parseDouble(cells[1]), withinPercentage(5));
      assertThat(episode.meanFinishedTripTimeS())
          .as(cells[0])
          .isCloseTo(Double.parseDouble(cells[2]), withinPercentage(10));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"actuated", "nema", "plans-by-time-of-day"})
  void anAgentThatTakesTheRulesChoiceLeavesTheProgramRunning(String name) {
    Scenario scenario = load(name);
    TrafficEnv env = new TrafficEnv(scenario, Mode.SIGNALS, "fixed");
    Episode episode =
        env.play(
            (observation, action) -> {
              Arrays.setAll(action.phases(), observation::rulePhase);
              int chosen = action.phases()[0];
              // No phase but the rule's choice ever has green.
              for (int phase = 0; phase < scenario.network().phaseCount(0); phase++) {
                int movement = scenario.network().movementsOfPhase(0, phase)[0];
                assertThat(
                        phase == chosen
                            || env.simulation().lights().greenFromMs(movement) == Lights.NEVER)
                    .isTrue();
              }
            },
            1);
    assertThat(episode.meanTripTimeS()).isEqualTo(Roads.play(scenario, "fixed").meanTripTimeS());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "actuated",
        "nema",
        "parked-cars",
        "bus-stops",
        "closed-street",
        "rerouting-device"
      })
  void aRestoredEpisodeGoesOnAsItWouldHave(String name) {
    Scenario scenario = Scenario.fromJson(load(name).toJson());
    Engine first = Roads.runTo(scenario, 437);
    Engine second = Roads.runTo(scenario, 0);
    StateStream.restore(ByteBuffer.wrap(StateStream.save(first::serialize)), second::serialize);
    assertThat(StateStream.save(Roads.runTo(second, 1200)::serialize))
        .isEqualTo(StateStream.save(Roads.runTo(first, 1200)::serialize));
  }
}
