package org.holdgym.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.holdgym.evaluation.Evaluator;
import org.holdgym.evaluation.Seeds;
import org.holdgym.gym.Action;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Policy;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.gym.VectorEnv;
import org.holdgym.gym.Workers;
import org.holdgym.io.Json;
import org.holdgym.policies.Policies;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.engine.Engine;

/** The Java side of {@code benchmarks/run.py}: one measurement a call, printed as JSON. */
public final class Timings {
  private static final int ROUNDS = 20;

  private Timings() {}

  /** Takes the name of a measurement, and then its arguments. */
  public static void main(String[] args) {
    String[] rest = Arrays.copyOfRange(args, 1, args.length);
    Object result =
        switch (args[0]) {
          case "episodes" ->
              episodes(Integer.parseInt(rest[0]), List.of(rest).subList(1, rest.length));
          case "threads" -> threads();
          case "memory" -> memory();
          default ->
              steps(Mode.parse(args[0]), Integer.parseInt(rest[0]), Integer.parseInt(rest[1]));
        };
    System.out.println(Json.compact(result));
  }

  /**
   * For each case, the median CPU time of the later half of its episodes, resets included. The
   * cases take turns, so that a busy moment weighs on all alike.
   *
   * @param cases each a policy, a scenario and settings, with tabs between them
   */
  private static List<Map<String, Object>> episodes(int count, List<String> cases) {
    List<TrafficEnv> envs = new ArrayList<>();
    List<Policy> policies = new ArrayList<>();
    for (String text : cases) {
      String[] words = text.split("\t", -1);
      String[] settings = Arrays.copyOfRange(words, 2, words.length);
      Scenario scenario =
          words[1].equals("metropolis") ? Metropolis.scenario() : Scenario.load(words[1], settings);
      Policy policy = Policies.load(words[0], scenario);
      policies.add(policy);
      envs.add(new TrafficEnv(policy.fit(scenario), policy.mode(), policy.rule()));
    }
    java.lang.management.ThreadMXBean clock =
        java.lang.management.ManagementFactory.getThreadMXBean();
    double[][] seconds = new double[cases.size()][count];
    for (int round = 0; round < count; round++) {
      for (int i = 0; i < seconds.length; i++) {
        long startNs = clock.getCurrentThreadCpuTime();
        envs.get(i).play(policies.get(i).newActor(envs.get(i).spaces()), 1);
        seconds[i][round] = (clock.getCurrentThreadCpuTime() - startNs) / 1e9;
      }
    }
    List<Map<String, Object>> results = new ArrayList<>();
    for (int i = 0; i < seconds.length; i++) {
      Arrays.sort(seconds[i], count / 2, count);
      results.add(
          Map.of(
              "seconds", seconds[i][count * 3 / 4],
              "links", envs.get(i).spaces().scenario().network().linkCount(),
              "moves", ((Engine) envs.get(i).simulation()).moves(),
              "score", envs.get(i).episode()));
    }
    return results;
  }

  /** Episodes a second on one thread and on two, measured in turn. */
  private static double[] threads() {
    Scenario grid = Scenario.load("grid");
    double[] rates = new double[2];
    for (int round = 0; round < 8; round++) {
      int threads = 1 + round % 2;
      try (Workers workers = new Workers(threads)) {
        long startNs = System.nanoTime();
        int episodes =
            new Evaluator(workers)
                .episodes(grid, Policy.ofRule("qmp-h"), Seeds.range(1, 20L * threads))
                .size();
        rates[threads - 1] += round < 2 ? 0 : episodes / ((System.nanoTime() - startNs) / 1e9) / 3;
      }
    }
    return rates;
  }

  /** The bytes of heap for each environment that has played an episode. */
  private static long memory() {
    Scenario grid = Scenario.load("grid");
    java.lang.management.MemoryMXBean memory =
        java.lang.management.ManagementFactory.getMemoryMXBean();
    memory.gc();
    long before = memory.getHeapMemoryUsage().getUsed();
    List<TrafficEnv> envs =
        Stream.generate(() -> new TrafficEnv(grid, Mode.JOINT)).limit(4).toList();
    envs.forEach(env -> env.play((o, a) -> Arrays.setAll(a.phases(), o::rulePhase), 1));
    memory.gc();
    try {
      return (memory.getHeapMemoryUsage().getUsed() - before) / envs.size();
    } finally {
      java.lang.ref.Reference.reachabilityFence(envs);
    }
  }

  /** Steps a second, with observations, for the actions that the Python side also takes. */
  private static double steps(Mode mode, int count, int steps) {
    Scenario grid = Scenario.load("grid");
    try (VectorEnv envs = new VectorEnv(() -> new TrafficEnv(grid, mode), count, Workers.cores())) {
      List<Action> actions = envs.envs().stream().map(env -> env.spaces().newAction()).toList();
      double[] rates = new double[ROUNDS];
      for (int round = 0; round < rates.length; round++) {
        List<Observation> observations = envs.reset(1_000_000);
        long startNs = System.nanoTime();
        for (int step = 0; step < steps; step++) {
          for (int i = 0; i < count; i++) {
            Arrays.setAll(actions.get(i).phases(), observations.get(i)::rulePhase);
          }
          envs.step(actions);
        }
        rates[round] = steps * count / ((System.nanoTime() - startNs) / 1e9);
      }
      Arrays.sort(rates, rates.length / 2, rates.length);
      return rates[rates.length * 3 / 4];
    }
  }
}
