package org.holdgym.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.holdgym.Roads;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Spaces;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.network.Signal;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.engine.Engine;
import org.junit.jupiter.api.Test;

/** The key {@code signals.controlled}. */
class ControlledSignalsTest {
  private static final Scenario TWO = Roads.smallGrid("signals.controlled=[\"x2y2\",\"x1y0\"]");

  @Test
  void thePlansRunAlikeWhicheverSignalsAreListed() {
    assertThat(Roads.play(TWO, "fixed"))
        .isEqualTo(Roads.play(Roads.smallGrid(), "fixed"))
        .isEqualTo(Roads.play(Roads.smallGrid("signals.controlled=[]"), "spillback-mp"))
        .isNotEqualTo(Roads.play(TWO, "spillback-mp"));
  }

  @Test
  void theOthersKeepTheirPlansAndAreNotMetered() {
    Scenario scenario = TWO.with("control.region.links=[\"x1y0E\",\"x0y1E\"]");
    TrafficEnv env = new TrafficEnv(scenario, Mode.RULES, "bang-bang:rho=0");
    Engine plans = Roads.runTo(scenario, 0);
    int[] others =
        scenario.network().allSignals().stream()
            .filter(signal -> !scenario.network().signals().contains(signal))
            .map(Signal::movements)
            .flatMapToInt(IntStream::of)
            .toArray();
    env.watch(
        () -> {
          Roads.runTo(plans, env.simulation().timeS());
          for (int m : others) {
            assertThat(env.simulation().lights().greenFromMs(m))
                .isEqualTo(plans.lights().greenFromMs(m));
          }
        });
    env.play((observation, action) -> {}, 1);
  }

  @Test
  void anAgentHasOnlyTheListedOnesInTheNetworksOrder() {
    TrafficEnv env = new TrafficEnv(TWO, Mode.SIGNALS);
    Spaces spaces = env.spaces();
    assertThat(IntStream.range(0, spaces.signalCount()).mapToObj(spaces::signalId))
        .containsExactly("x1y0", "x2y2");
    assertThat(env.reset(1).signals()).hasSize(2 * spaces.signalFeatures().size());
  }

  @Test
  void aWrongListIsRefused() {
    assertThatThrownBy(() -> TWO.with("signals.controlled=[\"x9y9\"]"))
        .hasMessageContainingAll("signals.controlled", "x9y9");
    assertThatThrownBy(() -> TWO.with("signals.controlled=[\"x1y1\",\"x1y1\"]"))
        .hasMessageContaining("'x1y1' is listed twice");
    assertThatThrownBy(() -> new TrafficEnv(TWO.with("signals.controlled=[]"), Mode.SIGNALS))
        .hasMessageContaining("has none in signals.controlled");
  }
}
