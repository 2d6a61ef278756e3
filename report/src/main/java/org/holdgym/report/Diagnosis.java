package org.holdgym.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.holdgym.gym.Episode;
import org.holdgym.measures.Control;
import org.holdgym.measures.Gridlock;
import org.holdgym.measures.Run;
import org.holdgym.measures.Trace;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.ScenarioSpec;

/**
 * Why a policy stranded trips, and what to try.
 *
 * @param lockedEpisodes how many of its episodes ended with a lock
 * @param seed the episode that finished the smallest share of its trips, which the rest describes
 */
public record Diagnosis(
    String policy,
    int lockedEpisodes,
    long seed,
    int unfinished,
    List<Gridlock> locks,
    List<String> advice) {
  static final String HEADING = "Where traffic locked";
  private static final String SPILLBACK_MP = "spillback-mp";

  /** Empty if no episode of the run ended with a lock. */
  static Optional<Diagnosis> of(Scenario scenario, Run run) {
    List<Trace> locked = run.traces().stream().filter(t -> !t.locks().isEmpty()).toList();
    return locked.stream()
        .min(Comparator.comparingDouble(trace -> trace.episode().finishedShare()))
        .map(
            worst ->
                new Diagnosis(
                    run.name(),
                    locked.size(),
                    worst.episode().seed(),
                    worst.episode().trips() - worst.episode().finished(),
                    worst.locks(),
                    advice(scenario, run, worst.locks().get(0))));
  }

  private static List<String> advice(Scenario scenario, Run run, Gridlock lock) {
    ScenarioSpec spec = scenario.spec();
    boolean atRed = lock.cause().equals(Gridlock.RED);
    if (atRed
        && scenario.network().signals().stream().noneMatch(s -> s.id().equals(lock.signal()))) {
      return List.of("adding " + lock.signal() + " to signals.controlled, or mending its plan");
    }
    // A name does not tell: a tuned policy may run spillback-mp, and an agent be called "fixed-2".
    Control control = run.traces().get(0).control();
    String rule = control == null || control.agentSetsPhases() ? "" : control.signalRule();
    List<String> advice = new ArrayList<>();
    if (scenario.network().signalCount() > 0 && !rule.startsWith(SPILLBACK_MP)) {
      advice.add("the signal rule " + SPILLBACK_MP + ", which gives green only to what can move");
    }
    if (atRed) {
      advice.add(
          rule.startsWith("fixed")
              ? "a plan for " + lock.signal() + " that gives this turn a green"
              : "a longest red, as with --set signals.max_red_s=120");
      return advice;
    }
    if (scenario.parking().lotCount() > 0 && run.mean(Episode::held) == 0) {
      advice.add("holding, as with --policy " + SPILLBACK_MP + "+route");
    }
    if (spec.routing().keepGivenRoutes()
        && (spec.demand().trips().stream().anyMatch(trip -> trip.route() != null)
            || spec.demand().flows().stream().anyMatch(flow -> flow.route() != null))) {
      advice.add("--set routing.keep_given_routes=false, so that drivers can go round a jam");
    }
    if (lock.cause().equals(Gridlock.NO_GAP)) {
      advice.add("a signal, or a phase of its own, for that turn");
    }
    advice.add("a lower demand.scale, if the streets cannot carry this demand");
    return advice;
  }

  /** What happened, each lock, and the advice. */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Under %s, traffic locked %s %d, and %d of its trips did not finish."
            .formatted(
                policy,
                lockedEpisodes == 1
                    ? "on seed"
                    : "on " + lockedEpisodes + " seeds, and worst on seed",
                seed,
                unfinished));
    locks.forEach(lock -> sentences.add(sentence(lock)));
    sentences.add("Try " + String.join("; or ", advice) + ".");
    return sentences;
  }

  String paragraph() {
    return String.join(" ", sentences());
  }

  private static String sentence(Gridlock lock) {
    String turn = "the turn from " + String.join(" to ", lock.links());
    String what =
        switch (lock.cause()) {
          case Gridlock.RING ->
              "the full links %s have each waited for the next"
                  .formatted(String.join(", ", lock.links()));
          case Gridlock.RED -> "signal " + lock.signal() + " has kept " + turn + " waiting at red";
          default -> turn + " has found no gap";
        };
    return "Since %d s, %s; vehicles in that queue: %d."
        .formatted(lock.sinceS(), what, lock.vehicles());
  }
}
