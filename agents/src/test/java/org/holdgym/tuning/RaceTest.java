package org.holdgym.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.holdgym.SmallGrid;
import org.holdgym.control.Rule;
import org.holdgym.evaluation.Seeds;
import org.holdgym.learn.Episodes;
import org.holdgym.learn.Learners;
import org.holdgym.learn.Plateau;
import org.holdgym.learn.ScenarioSet;
import org.holdgym.policies.PolicyFile;
import org.holdgym.scenario.Scenario;
import org.junit.jupiter.api.Test;

class RaceTest {
  private final Scenario grid = SmallGrid.scenario();
  private final List<PolicyFile> policies =
      Stream.of(40, 10, 30, 20)
          .map(tau -> PolicyFile.ofRule(grid, Rule.parse("qmp-h:tau=" + tau), "", tau))
          .toList();

  /** An episode costs the policy's number plus the seed. */
  private final Episodes sums =
      new Episodes() {
        @Override
        public double[] play(ScenarioSet set, List<Trial> trials) {
          return trials.stream()
              .mapToDouble(t -> t.policy().origin().episodes() + t.seed())
              .toArray();
        }

        @Override
        public List<Explored> explore(Learners learners, int round, int from, int to) {
          throw new AssertionError();
        }
      };

  @Test
  void theWorseHalfPlaysAQuarterOfTheSeedsAndKeepsItsOrder() {
    Race race = new Race(ScenarioSet.of(grid), sums, true);
    double[] costs = race.run(policies, Seeds.range(0, 7));
    assertThat(race.played()).isEqualTo(2 * 8 + 2 * 2);
    // The seeds average 3.5, and the first two 0.5.
    assertThat(costs)
        .containsExactly(
            new double[] {23.5 * 40.5 / 20.5, 13.5, 23.5 * 30.5 / 20.5, 23.5}, within(1e-9));
  }

  @Test
  void anExhaustiveRacePlaysAll() {
    Race race = new Race(ScenarioSet.of(grid), sums, false);
    assertThat(race.run(policies, Seeds.range(0, 7))).containsExactly(43.5, 13.5, 33.5, 23.5);
    assertThat(race.played()).isEqualTo(32);
  }

  @Test
  void ofTwoPoliciesNeitherDropsOut() {
    Race race = new Race(ScenarioSet.of(grid), sums, true);
    assertThat(race.run(policies.subList(0, 2), Seeds.range(0, 7))).containsExactly(43.5, 13.5);
  }

  @Test
  void aPlateauNeedsAsManyCostsWithoutAGainAsItsPatience() {
    assertThat(Plateau.isReached(List.of(100.0, 101.0, 99.9), 2)).isTrue();
    assertThat(Plateau.isReached(List.of(100.0, 101.0, 99.7), 2)).isFalse();
    assertThat(Plateau.isReached(List.of(100.0, 101.0), 2)).isFalse();
  }
}
