package org.holdgym.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.holdgym.InputException;
import org.holdgym.SmallGrid;
import org.holdgym.gym.Policy;
import org.holdgym.scenario.Scenario;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private final Scenario grid = SmallGrid.scenario();

  @Test
  void theIntervalIsStudents() {
    // Mean 3, standard deviation 1.581, and t(4) = 2.776: 2.776 × 1.581 / √5 = 1.963.
    assertThat(Estimate.of(1, 2, 3, 4, 5).high()).isCloseTo(4.963, within(0.001));
    assertThat(Estimate.of(7).low()).isNull();
  }

  @Test
  void pairingRemovesWhatTheSeedsShare() {
    Estimate change = Comparison.percent(new double[] {90, 490, 290}, new double[] {100, 500, 300});
    assertThat(change.mean()).isCloseTo(-100 / 30.0, within(1e-9));
    assertThat(change.high()).isEqualTo(change.mean());
  }

  @Test
  void aUsersPolicyIsScoredLikeARule() {
    Policy mine = Policy.ofHolding("mine", observation -> new double[] {2, 120, 10});
    Comparison comparison =
        Comparison.run(
            grid, List.of(Policy.ofRule("qmp-h:phi=2,tau=120,rho=10"), mine), Seeds.parse("1..3"));
    assertThat(comparison.results().get(1).episodes())
        .isEqualTo(comparison.results().get(0).episodes());
    assertThat(comparison.results().get(1).heldShare()).isPositive();
  }

  @Property(tries = 200, seed = "1")
  void evaluationCannotUseTrainingOrValidationSeeds(
      @ForAll long runSeed, @ForAll @net.jqwik.api.constraints.IntRange int n) {
    long training = Seeds.training(runSeed, n);
    assertThat(training).isLessThan(Seeds.validation(1)[0]);
    assertThatThrownBy(() -> Seeds.checked(training)).hasMessageContaining("kept for training");
    assertThatThrownBy(() -> Seeds.checked(Seeds.validation(16)[15]))
        .hasMessageContaining("kept for training");
  }

  @Test
  void seedsAreListsAndRanges() {
    assertThat(Seeds.parse("3, 7,10..12,9223372036854775807"))
        .containsExactly(3, 7, 10, 11, 12, Long.MAX_VALUE);
    for (String wrong :
        List.of("", "5..1", "1..3,2", "one", "1..99999999", "99999999999999999999")) {
      assertThatThrownBy(() -> Seeds.parse(wrong)).isInstanceOf(InputException.class);
    }
  }
}
