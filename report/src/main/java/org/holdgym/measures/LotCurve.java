package org.holdgym.measures;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.evaluation.Evaluator;
import org.holdgym.gym.Policy;
import org.holdgym.gym.Workers;
import org.holdgym.parking.Parking;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.engine.Engine;
import org.jspecify.annotations.Nullable;

/**
 * A policy played with more and more of a ranked list of lots, from none to all.
 *
 * @param best the runs by their number of lots
 * @param random as many lots as were chosen, drawn anew for each seed; null if all were chosen
 */
public record LotCurve(
    String policy, List<Parking.Lot> chosen, SortedMap<Integer, Run> best, @Nullable Run random) {

  private static int[] counts(int wanted, int candidates) {
    return IntStream.of(0, wanted / 4, wanted / 2, 3 * wanted / 4, wanted, 2 * wanted, candidates)
        .filter(count -> count <= candidates)
        .distinct()
        .toArray();
  }

  /** How many layouts {@link #play} plays on each seed. */
  public static int layouts(int wanted, int candidates) {
    return counts(wanted, candidates).length + (wanted < candidates ? 1 : 0);
  }

  /**
   * Takes all of the scenario's lots, the best first; {@code played} is called after each episode.
   */
  public static LotCurve play(
      Scenario scenario,
      Policy policy,
      List<Parking.Lot> ranked,
      int wanted,
      long[] seeds,
      Workers workers,
      Runnable played) {
    BiFunction<String, LongFunction<List<Parking.Lot>>, Run> run =
        (name, layout) -> {
          Evaluator evaluator = new Evaluator(workers, fitted -> engine(fitted, layout));
          return new Run(name, Tracer.play(evaluator, scenario, policy, seeds, 0, played));
        };
    SortedMap<Integer, Run> best = new TreeMap<>();
    for (int count : counts(wanted, ranked.size())) {
      String name = count == 0 ? "no lots" : (count == ranked.size() ? "all " : "best ") + count;
      best.put(count, run.apply(name, seed -> ranked.subList(0, count)));
    }
    Run random =
        wanted == ranked.size()
            ? null
            : run.apply("random " + wanted, seed -> scenario.parking().drawn(wanted, seed));
    return new LotCurve(policy.name(), ranked.subList(0, wanted), best, random);
  }

  private static Engine engine(Scenario scenario, LongFunction<List<Parking.Lot>> layout) {
    Engine engine = new Engine(scenario);
    engine.lots().keepOnly(layout);
    return engine;
  }

  public Run ofNone() {
    return requireNonNull(best.get(0));
  }

  public Run ofChosen() {
    return requireNonNull(best.get(chosen.size()));
  }

  /** All runs, the one with no lots first. */
  public List<Run> runs() {
    return Stream.concat(best.values().stream(), Stream.ofNullable(random)).toList();
  }
}
