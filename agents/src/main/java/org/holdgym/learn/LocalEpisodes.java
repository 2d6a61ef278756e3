package org.holdgym.learn;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.holdgym.evaluation.Evaluator;
import org.holdgym.gym.Action;
import org.holdgym.gym.Episode;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Policy;
import org.holdgym.gym.Step;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.gym.Workers;
import org.holdgym.learn.rollout.Learner.Explorer;
import org.holdgym.policies.PolicyFile;
import org.holdgym.policies.SavedPolicy;
import org.holdgym.scenario.Scenario;

/** Plays episodes on this machine's threads, each with an environment that it uses again. */
public final class LocalEpisodes implements Episodes {
  private final Workers workers;
  private final Map<Integer, Kept> envs = new ConcurrentHashMap<>();

  private record Setup(Scenario scenario, String mode, String rule) {}

  private record Kept(Setup setup, TrafficEnv env) {}

  public LocalEpisodes(Workers workers) {
    this.workers = workers;
  }

  @Override
  public double[] play(ScenarioSet set, List<Trial> trials) {
    Map<Long, Scenario> scenarios = draw(set, trials.stream().mapToLong(Trial::seed));
    double[] costs = new double[trials.size()];
    workers.run(
        costs.length,
        (worker, i) -> {
          PolicyFile file = trials.get(i).policy();
          long seed = trials.get(i).seed();
          Scenario scenario = requireNonNull(scenarios.get(seed));
          TrafficEnv env = env(worker, new Setup(scenario, file.mode(), file.rule()));
          Policy.Actor actor = new SavedPolicy("in training", file, true).newActor(env.spaces());
          costs[i] = Evaluator.cost(scenario, List.of(env.play(actor, seed)));
        });
    return costs;
  }

  @Override
  public List<Explored> explore(Learners learners, int round, int from, int to) {
    Training training = learners.training();
    Map<Long, Scenario> scenarios =
        draw(learners.set(), IntStream.range(from, to).mapToLong(training::seedOf));
    Explored[] explored = new Explored[to - from];
    workers.run(
        explored.length,
        (worker, i) -> {
          long seed = training.seedOf(from + i);
          Scenario scenario = requireNonNull(scenarios.get(seed));
          TrafficEnv env = env(worker, new Setup(scenario, training.mode(), training.rule()));
          List<Explorer> explorers = learners.explorers(env.spaces(), round, from + i);
          double cost = Evaluator.cost(scenario, List.of(play(env, explorers, seed)));
          explored[i] = new Explored(cost, explorers.stream().map(Explorer::trajectories).toList());
        });
    return List.of(explored);
  }

  private static Episode play(TrafficEnv env, List<Explorer> explorers, long seed) {
    Observation observation = env.reset(seed);
    Action action = env.spaces().newAction();
    Step step;
    do {
      for (Explorer explorer : explorers) {
        explorer.act(observation, action);
      }
      step = env.step(action);
      for (Explorer explorer : explorers) {
        explorer.observe(step);
      }
    } while (!step.done());
    return env.episode();
  }

  /** The scenario of each seed. A town takes a while to draw, so all threads help. */
  private Map<Long, Scenario> draw(ScenarioSet set, LongStream seeds) {
    long[] distinct = seeds.distinct().toArray();
    Map<Long, Scenario> scenarios = new ConcurrentHashMap<>();
    workers.run(
        distinct.length, (worker, i) -> scenarios.put(distinct[i], set.forSeed(distinct[i])));
    return scenarios;
  }

  private TrafficEnv env(int worker, Setup setup) {
    Kept kept = envs.get(worker);
    if (kept == null || !kept.setup.equals(setup)) {
      kept = new Kept(setup, new TrafficEnv(setup.scenario, Mode.parse(setup.mode), setup.rule));
      envs.put(worker, kept);
    }
    return kept.env;
  }
}
