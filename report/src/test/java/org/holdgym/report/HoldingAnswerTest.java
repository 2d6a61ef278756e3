package org.holdgym.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.gym.Episode;
import org.holdgym.gym.Workers;
import org.holdgym.measures.Control;
import org.holdgym.measures.Gridlock;
import org.holdgym.measures.Run;
import org.holdgym.measures.Trace;
import org.holdgym.measures.Tracer;
import org.holdgym.policies.Policies;
import org.holdgym.scenario.Scenario;
import org.junit.jupiter.api.Test;

class HoldingAnswerTest {
  private static final Scenario TINY = Scenario.load("grid", "network.size=3", "horizon_s=60");
  private static final Run FIXED = run("fixed", 1000, 1800, 2000, 2200);
  private static final Run PLAIN = run("qmp", 1000, 900, 1000, 1100);

  /** Episodes of 1,000 trips. A name with a plus holds some of them. */
  private static Run run(String name, int finished, double... tripTimesS) {
    boolean holds = name.contains("+");
    Control control = new Control(name.split("\\+", 2)[0], false, null, holds);
    return new Run(
        name,
        IntStream.range(0, tripTimesS.length)
            .mapToObj(
                i ->
                    new Episode(
                        i,
                        1000,
                        finished,
                        holds ? 50 : 0,
                        tripTimesS[i],
                        null,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0))
            .map(episode -> new Trace(episode, List.of(), null, null, null, control))
            .toList());
  }

  private static List<String> answer(Run... runs) {
    return new HoldingAnswer(TINY, List.of(runs)).sentences(runs[0]);
  }

  private static String withHolding(int finished, double... tripTimesS) {
    return answer(FIXED, PLAIN, run("qmp+route", finished, tripTimesS)).get(0);
  }

  private static String played(Scenario scenario, String... names) {
    try (Workers workers = new Workers(1)) {
      List<Run> runs =
          Stream.of(names)
              .map(name -> new Policies(scenario, Path.of(""), note -> {}).find(name))
              .map(
                  p ->
                      new Run(
                          p.name(), Tracer.play(scenario, p, new long[] {1}, workers, () -> {})))
              .toList();
      return new HoldingAnswer(scenario, runs).sentences(runs.get(0)).get(0);
    }
  }

  @Test
  void holdingIsNotCreditedWithTheGainOfTheSignals() {
    // The signals halve every episode, and holding takes off a tenth of the rest: 55 % in all.
    assertThat(answer(FIXED, PLAIN, run("qmp+route", 1000, 810, 900, 990)))
        .containsExactly(
            "Holding helps here: trips take 10.0 ± 0.0 % less time with it (qmp+route) than under the same signals without it (qmp).",
            "From the change of signals alone, trips take 50.0 ± 0.0 % less time under qmp than under fixed.");
    assertThat(withHolding(1000, 990, 1100, 1210))
        .startsWith("Holding does harm here: trips take 10.0 ± 0.0 % more time");
  }

  @Test
  void theIntervalDecides() {
    // Differences of -150, -50 and 50 s leave residuals of -105, 0 and 105 s around -5 %.
    // So the interval is 4.303 * 105 / sqrt(3) s of 1,000 s.
    assertThat(withHolding(1000, 750, 950, 1150))
        .startsWith("It is unclear whether holding helps here: trips take 5.0 ± 26.1 % less")
        .contains("more seeds");
    assertThat(withHolding(1000, 901, 999, 1100)).startsWith("Holding makes no real difference");
    assertThat(withHolding(1000, 895, 995, 1095)).startsWith("Holding helps only a little");
    assertThat(answer(run("qmp", 1000, 900), run("qmp+route", 1000, 450)).get(0))
        .startsWith("One seed cannot tell")
        .contains("50.0 % less", "--seeds");
    assertThat(answer(run("qmp", 1000, 900, 900), run("qmp+route", 1000, 450, 450)).get(0))
        .contains("cannot tell", "demand.jitter_s");
  }

  @Test
  void shorterTripsAreNoGainIfFewerFinish() {
    assertThat(withHolding(750, 810, 900, 990))
        .startsWith("It is unclear")
        .contains("75.00 % of them finish, against 100.00 %", "horizon_s");
    Run jammed = run("qmp", 500, 900, 1000, 1100);
    assertThat(answer(jammed, run("qmp+route", 750, 810, 900, 990)).get(0))
        .startsWith("Holding helps here")
        .contains("75.00 % of them finish, against 50.00 %");
    assertThat(answer(jammed, run("qmp+route", 750, 990, 1100, 1210)).get(0))
        .startsWith("It is unclear");
  }

  @Test
  void theStandingsAlwaysTellOfStrandedTrips() {
    assertThat(ComparisonReport.versus(run("a", 570, 900), run("b", 1000, 1000)))
        .endsWith("(one sample, so no interval), but finishes fewer trips.");
    assertThat(ComparisonReport.versus(run("a", 570, 990, 1100, 1210), PLAIN))
        .endsWith("above qmp in mean trip time (± 0.0), and finishes fewer trips.");
    assertThat(withHolding(570, 810, 900, 990)).contains("57.00 % of them finish");
  }

  @Test
  void adviceGoesByWhatAPolicyRunsAndNotByItsName() {
    Gridlock ring = new Gridlock(Gridlock.RING, List.of("a", "b"), null, 0, 9);
    for (String rule : List.of("qmp", "spillback-mp")) {
      Trace free = run(rule, 500, 900).traces().get(0);
      Trace locked =
          new Trace(free.episode(), List.of(), null, null, List.of(ring), free.control());
      String advice =
          Diagnosis.of(TINY, new Run("mine", List.of(locked))).orElseThrow().paragraph();
      assertThat(advice.contains("the signal rule spillback-mp")).isEqualTo(rule.equals("qmp"));
    }
  }

  @Test
  void aPolicyNamedLikeAVerdictGetsNoBadge() {
    List<List<String>> table = List.of(List.of("policy", "verdict"), List.of("holds", "holds"));
    List<Section> sections = List.of(new Section("s", null, List.of(), table, List.of()));
    assertThat(new Page("t", List.of(), List.of(), sections, null, "").html())
        .contains("<td>holds</td><td><span class=\"badge yes\">");
  }

  @Test
  void eachWayToRunTheSignalsGetsItsOwnAnswer() {
    Run fixedHeld = run("fixed+route", 1000, 1350, 1500, 1650);
    List<String> both = answer(FIXED, fixedHeld, PLAIN, run("qmp+route", 1000, 990, 1100, 1210));
    assertThat(both.get(0)).startsWith("Holding does harm here");
    assertThat(both.get(1)).startsWith("Holding helps under fixed: trips take 25.0");
    assertThat(answer(FIXED, fixedHeld, PLAIN).get(1))
        .startsWith("Other signals do more, with no holding: trips take 33.3");
  }

  @Test
  void withoutAPairItSaysWhatToAdd() {
    assertThat(answer(FIXED, run("qmp+route", 1000, 810, 900, 990)))
        .containsExactly(
            "This comparison cannot tell whether holding helps here: add --policy qmp, which is qmp+route without holding.");
    assertThat(answer(FIXED, PLAIN).get(0)).endsWith("add --policy qmp+route.");
    assertThat(answer(PLAIN).get(0)).endsWith("compare with --policy qmp --policy qmp+route.");
  }

  @Test
  void policiesAreMatchedByWhatTheyRunAndNotByName() {
    String matched = "Holding makes no difference here";
    assertThat(played(TINY, "qmp", "tuned-route")).startsWith(matched);
    assertThat(played(TINY, "qmp", "learned-prices")).startsWith(matched);
    assertThat(played(TINY, "learned-signals", "learned-signals+route")).startsWith(matched);
    assertThat(played(TINY, "tuned-sticky", "qmp-sticky-h")).contains("add --policy qmp-sticky,");
    assertThat(played(TINY, "qmp-sticky", "learned-signals+route"))
        .contains("add --policy learned-signals,");
  }
}
