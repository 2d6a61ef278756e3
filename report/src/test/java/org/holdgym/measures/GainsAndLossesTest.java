package org.holdgym.measures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.holdgym.gym.Episode;
import org.junit.jupiter.api.Test;

class GainsAndLossesTest {
  private static Run run(int[] tripS, int[] heldS) {
    Episode episode = new Episode(1, 4, 4, 0, 0, null, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    Trace.TripTimes trips =
        new Trace.TripTimes(
            IntStream.of(tripS).map(s -> 1000 * s).toArray(),
            heldS,
            new int[] {2, 2, 9, 9},
            new int[4]);
    return new Run("p", List.of(new Trace(episode, List.of(), trips, null, null, null)));
  }

  @Test
  void eachTripIsSetAgainstItself() {
    // The four trips gain 60, 20, -100 and -400 s; the last two were held.
    GainsAndLosses gains =
        GainsAndLosses.of(
            run(new int[] {40, 80, 600, 900}, new int[] {0, 0, 1, 1}),
            run(new int[] {100, 100, 500, 500}, new int[4]));
    assertThat(gains.worseShare().mean()).isEqualTo(0.5);
    assertThat(gains.meanLossS().mean()).isEqualTo(250);
    assertThat(gains.muchWorseShare().mean()).isEqualTo(0.25);
    assertThat(gains.lossPerGain().mean()).isEqualTo(500.0 / 80);
    assertThat(gains.groups())
        .map(g -> g.links() + " " + g.held() + " " + g.meanGainS().mean())
        .containsExactly("2 false 40.0", "9 true -250.0");
  }

  @Test
  void aSeedOnWhichNobodyLosesDoesNotLowerTheMeanLoss() {
    Trace base = run(new int[] {100, 100, 100, 100}, new int[4]).traces().get(0);
    Trace oneLoses = run(new int[] {160, 100, 100, 100}, new int[4]).traces().get(0);
    GainsAndLosses gains =
        GainsAndLosses.of(
            new Run("p", List.of(oneLoses, base)), new Run("base", List.of(base, base)));
    assertThat(gains.meanLossS().mean()).isEqualTo(60);
  }
}
