package org.holdgym.policies;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.holdgym.evaluation.Comparison;
import org.holdgym.evaluation.Seeds;
import org.holdgym.gym.Policy;
import org.holdgym.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A change to the engine must not leave the shipped policies behind the rules that they beat. */
class ShippedPoliciesTest {
  @ParameterizedTest
  @CsvSource({
    "grid, tuned-holding, qmp-h",
    "grid, learned-holding, qmp-h",
    "grid, tuned-route, learned-holding",
    "grid, learned-prices, qmp+route",
    "grid, tuned-sticky, qmp-sticky",
    "grid, learned-signals, tuned-sticky",
    "grid-rush, tuned-sticky-holding, qmp-sticky-h",
    "grid-rush, learned-joint, tuned-sticky-holding",
    "city, tuned-city, spillback-mp+route",
    "city, learned-city, tuned-city",
    "grid-rush, tuned-sticky-route, learned-joint"
  })
  void aShippedPolicyBeatsItsBaseline(String name, String policy, String baseline) {
    Scenario scenario = Scenario.load(name);
    Comparison comparison =
        Comparison.run(
            scenario,
            List.of(Policies.load(baseline, scenario), Policies.load(policy, scenario)),
            Seeds.range(1, 8));
    assertThat(comparison.results().get(1).differenceS().isClearlyBelow(0))
        .as(comparison.toString())
        .isTrue();
    assertThat(comparison.results().get(1).finishedShare()).isEqualTo(1);
  }

  @Test
  void withNoSignalToRunTheCitysPolicyStillHolds() {
    Scenario town = Scenario.load("city", "network.size=7", "signals.controlled=[]");
    List<String> notes = new ArrayList<>();
    Policies policies = new Policies(town, Path.of(""), notes::add);
    Policy whole = policies.find("learned-city");
    assertThat(notes).singleElement().asString().contains("only holds");
    List<Comparison.Result> results =
        Comparison.run(town, List.of(policies.find("fixed+learned-city"), whole), Seeds.range(1, 2))
            .results();
    assertThat(results.get(1).heldShare()).isPositive();
    assertThat(results.get(1).differenceS().mean()).isZero();
  }

  @Test
  void theLearnerBeatsTunedConstantsOnVariedDemand() {
    // The heaviest seeds jam under every policy, so not all trips finish.
    Scenario scenario = Scenario.load("grid-varied");
    Comparison comparison =
        Comparison.run(
            scenario,
            List.of(
                Policies.load("tuned-holding", scenario),
                Policies.load("learned-holding", scenario)),
            Seeds.range(1, 16));
    assertThat(comparison.results().get(1).differenceS().isClearlyBelow(0))
        .as(comparison.toString())
        .isTrue();
    assertThat(comparison.results().get(1).finishedShare())
        .isGreaterThanOrEqualTo(comparison.results().get(0).finishedShare());
  }

  @Test
  void aScenarioGetsItsOwnFileIfThereIsOne() {
    Function<String, String> madeOn =
        name ->
            ((SavedPolicy) Policies.load("learned-holding", Scenario.load(name)))
                .file()
                .origin()
                .scenario();
    assertThat(madeOn.apply("grid-varied")).isEqualTo("grid-varied");
    assertThat(madeOn.apply("grid-concentrated")).isEqualTo("grid");
  }
}
