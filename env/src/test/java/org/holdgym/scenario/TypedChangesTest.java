package org.holdgym.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.holdgym.spec.ControlSpec;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.ScenarioSpec;
import org.junit.jupiter.api.Test;

class TypedChangesTest {
  private final ScenarioSpec spec = ScenarioSpec.named("plain");

  @Test
  void typedChangeGivesWhatTheSameSettingAsTextGives() {
    ScenarioSpec typed =
        spec.with(ScenarioSpec::horizonS, 60)
            .with(DemandSpec::synthetic, true)
            .with(DemandSpec.Variation::level, 0.5)
            .with(ControlSpec.Region::links, List.of("a"));
    assertThat(typed)
        .isEqualTo(
            spec.with("horizon_s", "60")
                .with("demand.synthetic", "true")
                .with("demand.variation.level", "0.5")
                .with("control.region.links", "[\"a\"]"));
    assertThat(spec.with(typed.demand().variation()))
        .isEqualTo(spec.with("demand.variation.level", "0.5"));
  }

  @Test
  void methodThatIsNoComponentIsNoKey() {
    assertThatThrownBy(() -> spec.with(ScenarioSpec::timeScaleS, 1))
        .hasMessageContaining("timeScaleS is not a key");
  }
}
