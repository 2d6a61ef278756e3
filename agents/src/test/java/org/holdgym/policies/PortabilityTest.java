package org.holdgym.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.holdgym.SmallGrid;
import org.holdgym.control.Rule;
import org.holdgym.evaluation.Comparison;
import org.holdgym.evaluation.Seeds;
import org.holdgym.gym.Episode;
import org.holdgym.gym.HoldingRanges;
import org.holdgym.gym.Mode;
import org.holdgym.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A policy means the same wherever it runs. */
class PortabilityTest {
  @TempDir Path folder;

  private static Episode play(String policy, Scenario scenario) {
    return Comparison.run(scenario, List.of(Policies.load(policy, scenario)), Seeds.range(1, 1))
        .results()
        .get(0)
        .episodes()
        .get(0);
  }

  @Test
  void aLongerHorizonChangesNothingForAnEpisodeThatEndsBeforeIt() {
    Scenario grid = Scenario.load("grid");
    assertThat(play("learned-holding", grid.with("horizon_s=14400")))
        .isEqualTo(play("learned-holding", grid));
  }

  @Test
  void aTunedRuleBringsItsDistrictsAndLeavesTheScenariosAside() {
    Scenario one = SmallGrid.scenario();
    Scenario nine = one.with("control.districts=3");
    String rule = "qmp-h:phi=2,rho=15";
    assertThat(play(rule, nine)).isNotEqualTo(play(rule, one));
    PolicyFile.ofRule(nine, Rule.parse(rule), "", 0).save(folder);
    assertThat(play(folder.toString(), one)).isEqualTo(play(rule, nine));
    PolicyFile.ofRule(one, Rule.parse(rule), "", 0).save(folder);
    assertThat(play(folder.toString(), nine)).isEqualTo(play(rule, one));
  }

  @Test
  void aNetFindsItsFeaturesByName() {
    // One layer that gives τ = 300 + 300 × density, from inputs in either order.
    Scenario scenario = SmallGrid.scenario();
    BiFunction<List<String>, float[], Episode> play =
        (inputs, weights) -> {
          Net net = new Net(new float[2], new float[] {1, 1}, new int[] {2, 3}, weights);
          ThresholdSetter.Saved holding =
              new ThresholdSetter.Saved(60, 1800, inputs, HoldingRanges.of(scenario), net);
          PolicyFile.Origin origin = PolicyFile.Origin.of(scenario, "", 0);
          PolicyFile.of(Mode.HOLDING, Rule.parse("qmp"), 1, origin, List.of(holding)).save(folder);
          return play(folder.toString(), scenario);
        };
    Episode first =
        play.apply(List.of("density", "time"), new float[] {0, 1, 0, 0, 0, 0, -1, 0, -1});
    assertThat(first.held()).isPositive();
    assertThat(play.apply(List.of("time", "density"), new float[] {0, 0, 0, 0, 1, 0, -1, 0, -1}))
        .isEqualTo(first);
    assertThatThrownBy(() -> play.apply(List.of("time", "mine"), new float[9]))
        .hasMessageContaining("unknown feature 'mine'");
  }

  @Test
  void constantsThatWereTunedElsewhereComeWithAWarning() {
    List<String> notes = new ArrayList<>();
    new Policies(Scenario.load("grid"), folder, notes::add).find("tuned-holding");
    Policies elsewhere = new Policies(SmallGrid.scenario(), folder, notes::add);
    elsewhere.find("tuned-holding:transfer=true");
    assertThat(notes).isEmpty();
    elsewhere.find("fixed+tuned-holding");
    assertThat(notes).singleElement().asString().contains("360 links", "run tune here");
    assertThatThrownBy(() -> elsewhere.find("fixed+learned-holding"))
        .hasMessageContaining("transfer=true");
  }

  @Test
  void savedPoliciesPairLikeRules() {
    Scenario grid = Scenario.load("grid", "demand.duration_s=1200");
    assertThat(play("qmp+learned-holding", grid)).isEqualTo(play("learned-holding", grid));
    assertThat(play("learned-signals+threshold:tau=0", grid))
        .isEqualTo(play("learned-signals", grid));
    assertThat(Policies.load("learned-signals+learned-holding", grid).mode()).isEqualTo(Mode.JOINT);
    assertThat(play("qmp+learned-prices", grid)).isEqualTo(play("learned-prices", grid));
    assertThat(
            play("learned-signals+learned-prices", SmallGrid.scenario("demand.scale=1.5")).held())
        .isPositive();
    assertThat(Policies.load("fixed+tuned-holding", grid).rule())
        .startsWith("fixed+threshold:phi=");
    assertThatThrownBy(() -> Policies.load("qmp+learned-signals", grid))
        .hasMessageContaining("the second holds nobody");
  }

  @Test
  void aFileNeedsOneHeadForEachPartOfItsMode() {
    Scenario grid = SmallGrid.scenario();
    PolicyFile city = new Policies(grid).find("learned-city").file();
    List<Head> heads = city.heads();
    assertThat(heads).extracting(Head::lever).containsExactly(Mode.PRICES, Mode.SIGNALS);
    for (Mode mode : Mode.values()) {
      for (List<Head> some : List.of(heads, heads.subList(0, 1), heads.subList(1, 2))) {
        PolicyFile.of(mode, Rule.parse(city.rule()), 1, city.origin(), some).save(folder);
        Path file = folder.resolve(PolicyFile.NAME);
        if (mode == Mode.SIGNALS_AND_PRICES
            ? some.size() == 2
            : mode == Mode.PRICES && some.equals(heads.subList(0, 1))) {
          assertThat(PolicyFile.read(file).heads()).hasSameSizeAs(some);
        } else {
          assertThatThrownBy(() -> PolicyFile.read(file)).hasMessageContaining("not those of mode");
        }
      }
    }
  }
}
