package org.holdgym.learn;

import static org.holdgym.gym.Mode.HOLDING;
import static org.holdgym.gym.Mode.JOINT;
import static org.holdgym.gym.Mode.PRICES;
import static org.holdgym.gym.Mode.SIGNALS;
import static org.holdgym.gym.Mode.SIGNALS_AND_PRICES;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Spaces;
import org.holdgym.io.Names;
import org.holdgym.learn.algorithms.DoubleDqn;
import org.holdgym.learn.algorithms.SignalPpo;
import org.holdgym.learn.algorithms.Stages;
import org.holdgym.learn.rollout.Learner;
import org.holdgym.learn.tasks.HoldingTask;
import org.holdgym.learn.tasks.LayerTask;
import org.holdgym.learn.tasks.PhaseTask;
import org.holdgym.policies.PhaseWeigher;
import org.holdgym.policies.PriceSetter;

/** Every learner that there is: a task, and the algorithm that learns it. */
final class LearnerTable {
  /** A run has the rows of its {@code --algorithm} and {@code --mode}. They act in this order. */
  private static final List<Row<?>> ROWS =
      List.of(
          new Row<>(
              "holding",
              "ppo",
              List.of(HOLDING, JOINT),
              List.of("holding"),
              Hyperparameters::holding,
              (run, own) -> new Stages(run.spaces, HoldingTask::new, own, run.rate, run.key)),
          new Row<>(
              "prices",
              "ppo",
              List.of(PRICES, SIGNALS_AND_PRICES),
              List.of("prices"),
              Hyperparameters::prices,
              (run, own) ->
                  new Stages(
                      run.spaces,
                      s -> new LayerTask(s, PriceSetter::new, own),
                      own.stages(),
                      run.rate,
                      run.key)),
          new Row<>(
              "signals",
              "ppo",
              List.of(SIGNALS_AND_PRICES),
              List.of("factors"),
              Hyperparameters::factors,
              (run, own) ->
                  new Stages(
                      run.spaces,
                      s -> new LayerTask(s, PhaseWeigher::new, own),
                      own.stages(),
                      run.rate,
                      ~run.key)),
          new Row<>(
              "signals",
              "ppo",
              List.of(SIGNALS, JOINT),
              List.of("signals", "local_reward"),
              Hyperparameters::signals,
              (run, own) -> new SignalPpo(run.phases, own, run.rate, ~run.key)),
          new Row<>(
              "signals",
              "dqn",
              List.of(SIGNALS),
              List.of("dqn", "local_reward"),
              Hyperparameters::dqn,
              (run, own) -> DoubleDqn.learner(run.phases, own, run.rate, ~run.key)));

  static final List<String> ALGORITHMS = ROWS.stream().map(Row::algorithm).distinct().toList();

  private LearnerTable() {}

  /** What a run gives its learners. The key fixes their first weights. */
  record Run(Spaces spaces, PhaseTask phases, double rate, long key) {}

  /**
   * One learner.
   *
   * @param name what its diagnostics are logged under
   * @param groups the first steps of the {@code --param} keys that it reads
   */
  record Row<S>(
      String name,
      String algorithm,
      List<Mode> modes,
      List<String> groups,
      Function<Hyperparameters, S> settings,
      BiFunction<Run, S, Learner> factory) {
    Learner newLearner(Run run, Hyperparameters all) {
      return factory.apply(run, settings.apply(all));
    }
  }

  static List<Row<?>> rows(Mode mode, String algorithm) {
    return ROWS.stream()
        .filter(r -> r.algorithm.equals(algorithm) && r.modes.contains(mode))
        .toList();
  }

  /** The groups of settings that a run reads. */
  static List<String> groups(Mode mode, String algorithm) {
    return rows(mode, algorithm).stream().flatMap(row -> row.groups.stream()).toList();
  }

  /** The algorithm that reads all of some {@code key=value} settings in a mode, if any does. */
  static Optional<String> algorithmOf(Mode mode, List<String> params) {
    List<String> groups = params.stream().map(param -> param.split("\\.", 2)[0]).toList();
    return ALGORITHMS.stream().filter(name -> groups(mode, name).containsAll(groups)).findFirst();
  }

  /** Refuses an algorithm that is unknown, or has no learner for a mode. */
  static void check(Mode mode, String algorithm) {
    if (!ALGORITHMS.contains(algorithm)) {
      throw new InputException(Names.unknown("algorithm", algorithm, ALGORITHMS));
    }
    if (rows(mode, algorithm).isEmpty()) {
      String modes =
          Stream.of(Mode.values())
              .filter(other -> !rows(other, algorithm).isEmpty())
              .map(Mode::label)
              .collect(Collectors.joining(" or "));
      throw new InputException(algorithm + " needs --mode " + modes + "; ppo does all modes");
    }
  }
}
