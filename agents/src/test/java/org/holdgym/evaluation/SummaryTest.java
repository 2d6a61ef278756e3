package org.holdgym.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.holdgym.SmallGrid;
import org.holdgym.gym.Episode;
import org.junit.jupiter.api.Test;

/** The figures and tables that are made from episodes whose numbers are given. */
class SummaryTest {
  /** Seeds from 1 on. Each has 150 trips: 149 finish, and 30 are held, for 6 s a trip in all. */
  private static List<Episode> episodes(double... timesS) {
    return IntStream.range(0, timesS.length)
        .mapToObj(
            i ->
                new Episode(
                    i + 1, 150, 149, 30, timesS[i], null, 0, 70 + i, 6, 40 + i, 0, 0, 0, 0, 0, 0))
        .toList();
  }

  private static Comparison of(List<Episode> first, List<Episode> second) {
    return Comparison.of("grid", List.of("a", "b"), List.of(first, second));
  }

  @Test
  void theTableShowsEachPolicyAgainstTheFirst() {
    // Standard errors of 10 s and 11 s, and t(1) = 12.706. b takes a tenth longer on both seeds.
    Comparison both = of(episodes(90, 110), episodes(99, 121));
    assertThat(both.toString())
        .isEqualTo(
            """
            grid, 2 paired seeds, 95 % intervals
            policy   trip time (s)      vs a (%)   finished     held   longest hold (s)
            a        100.0 ± 127.1                  99.33 %   20.0 %                 41
            b        110.0 ± 139.8   +10.0 ± 0.0    99.33 %   20.0 %                 41
            """);
    Comparison.Result a = both.results().get(0);
    Comparison.Result b = both.results().get(1);
    assertThat(a.differenceS()).isNull();
    assertThat(b.differenceS()).extracting("mean").isEqualTo(10.0);
    assertThat(b.maxDelayS()).isEqualTo(71);
    assertThat(a.percentAgainst(b).mean()).isCloseTo(-100.0 / 11, within(1e-9));
  }

  @Test
  void theHeadingSaysWhyThereIsNoInterval() {
    assertThat(of(episodes(90, 90), episodes(80, 80)).toString())
        .startsWith("grid, 2 seeds, no intervals")
        .contains("Every seed gave the same result");
    Comparison one = of(episodes(90), episodes(90));
    assertThat(one.toString()).startsWith("grid, seed 1\n").doesNotContain("Every seed");
    assertThat(one.rows().get(2).get(2)).isEqualTo("0.0");
  }

  @Test
  void onlyTheSameSeedsCanBePaired() {
    assertThatThrownBy(() -> of(episodes(90, 110), episodes(90)))
        .hasMessageContaining("other seeds");
    assertThatThrownBy(() -> Comparison.run(SmallGrid.scenario(), List.of(), new long[] {1, 1}))
        .hasMessageContaining("twice");
  }

  @Test
  void anIntervalThatTouchesAValueIsNotClearOfIt() {
    Estimate estimate = new Estimate(2, 1.0, 3.0);
    assertThat(estimate.isClearlyAbove(1) || estimate.isClearlyBelow(3)).isFalse();
    assertThat(estimate.isClearlyAbove(0.9) && estimate.isClearlyBelow(3.1)).isTrue();
  }

  @Test
  void theCostAddsTheChargeForTimeInLots() {
    // 100 s, and half of 6 s.
    assertThat(
            Evaluator.cost(SmallGrid.scenario("control.held_time_charge=0.5"), episodes(90, 110)))
        .isEqualTo(103);
  }

  @Test
  void seedsAreWrittenAsTheyAreRead() {
    for (String text : List.of("3..5", "3,4", "3,4,6", "7", String.valueOf(-(1L << 62)))) {
      assertThat(Seeds.describe(Seeds.parse(text))).isEqualTo(text);
    }
    assertThat(Seeds.parse("0,5..100003").length).isEqualTo(100_000);
    assertThatThrownBy(() -> Seeds.parse("0,5..100004")).hasMessageContaining("the limit is");
    assertThat(Seeds.validation(3).length).isEqualTo(3);
    assertThat(Seeds.training(1, 5) - Seeds.training(1, 0)).isEqualTo(5);
  }
}
