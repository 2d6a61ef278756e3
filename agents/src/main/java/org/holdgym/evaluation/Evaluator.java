package org.holdgym.evaluation;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.holdgym.gym.Episode;
import org.holdgym.gym.Policy;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.gym.Workers;
import org.holdgym.scenario.Scenario;

/** Plays a policy's episodes on a team of threads, each with an environment that it uses again. */
public final class Evaluator {
  private Evaluator() {}

  /** Plays one episode, and returns what the caller wants of it. */
  public interface Player<T> {
    T play(TrafficEnv env, Policy.Actor actor, long seed);
  }

  public static List<Episode> episodes(Scenario scenario, Policy policy, long[] seeds, Workers workers) {
    return run(scenario, policy, seeds, workers, TrafficEnv::play);
  }

  /** The player's results, in the order of the seeds. */
  public static <T> List<T> run(
      Scenario scenario, Policy policy, long[] seeds, Workers workers, Player<T> player) {
    Scenario fitted = policy.fit(scenario);
    Map<Integer, TrafficEnv> envs = new ConcurrentHashMap<>();
    Map<Integer, T> results = new java.util.concurrent.ConcurrentSkipListMap<>();
    workers.run(
        seeds.length,
        (worker, i) -> {
          TrafficEnv env =
              envs.computeIfAbsent(worker, w -> new TrafficEnv(fitted, policy.mode(), policy.rule()));
          results.put(i, player.play(env, policy.newActor(env.spaces()), seeds[i]));
        });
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
