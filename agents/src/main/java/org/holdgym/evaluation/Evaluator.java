package org.holdgym.evaluation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.holdgym.gym.Episode;
import org.holdgym.gym.Policy;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.gym.Workers;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.engine.Engine;
import org.holdgym.traffic.simulation.Simulation;

/** Plays a policy's episodes on a team of threads, each with an environment that it uses again. */
public record Evaluator(Workers workers, Function<Scenario, Simulation> simulator) {

  /** Plays one episode, and returns what the caller wants of it. */
  public interface Player<T> {
    T play(TrafficEnv env, Policy.Actor actor, int index);
  }

  public Evaluator(Workers workers) {
    this(workers, Engine::new);
  }

  public List<Episode> episodes(Scenario scenario, Policy policy, long[] seeds) {
    return run(scenario, policy, seeds.length, (env, actor, i) -> env.play(actor, seeds[i]));
  }

  /** The player's results, in order. */
  public <T> List<T> run(Scenario scenario, Policy policy, int count, Player<T> player) {
    Scenario fitted = policy.fit(scenario);
    Map<Integer, TrafficEnv> envs = new ConcurrentHashMap<>();
    Map<Integer, T> results = new java.util.concurrent.ConcurrentSkipListMap<>();
    try {
      workers.run(
          count,
          (worker, i) -> {
            TrafficEnv env =
                envs.computeIfAbsent(
                    worker, w -> new TrafficEnv(fitted, policy.mode(), policy.rule(), simulator));
            results.put(i, player.play(env, policy.newActor(env.spaces()), i));
          });
    } finally {
      envs.values().forEach(TrafficEnv::close);
    }
    return List.copyOf(results.values());
  }

  /** What training and tuning lower: the mean trip time, with any charge for time in lots. */
  public static double cost(Scenario scenario, List<Episode> episodes) {
    double charge = scenario.spec().control().heldTimeCharge();
    return episodes.stream()
        .mapToDouble(e -> e.meanTripTimeS() + charge * e.meanHoldS())
        .average()
        .orElseThrow();
  }
}
