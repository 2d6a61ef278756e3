package org.holdgym.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.Well19937c;
import org.holdgym.InputException;
import org.holdgym.control.Rule;
import org.holdgym.evaluation.Evaluator;
import org.holdgym.evaluation.Seeds;
import org.holdgym.gym.Feature;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Policy;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.gym.Workers;
import org.holdgym.policies.PolicyFile;
import org.holdgym.scenario.Scenario;

/**
 * Searches a rule's parameters with CMA-ES, in the ranges that a learner gets. Every candidate
 * plays the same training seeds; the best few then meet on the validation seeds, since the best of
 * many noisy scores is partly luck.
 */
public final class Tuner {
  private static final int USUAL_SEEDS = 8;
  private static final int LEAST_CANDIDATES = 50;
  private static final int MOST_CANDIDATES = 200;
  private static final int FINALISTS = 8;
  private static final double FIRST_SPREAD = 0.25;

  private final Scenario scenario;
  private final Rule start;
  private final Workers workers;
  private final Map<Rule.Parameter, Feature> ranges = new LinkedHashMap<>();
  private final Map<String, Double> costs = new LinkedHashMap<>();
  private final List<CurvePoint> curve = new ArrayList<>();

  /** Parameters that the rule's text sets are kept as they are; the others are searched. */
  public Tuner(Scenario scenario, String rule, Workers workers) {
    this.scenario = scenario;
    this.workers = workers;
    start = Rule.parse(rule);
    List<Feature> holding = new TrafficEnv(scenario, Mode.HOLDING, rule).spaces().holdingRanges();
    for (Rule.Parameter parameter : start.kind().defaults().keySet()) {
      Feature range =
          switch (parameter) {
            case PHI -> holding.get(0);
            case TAU -> holding.get(1);
            case RHO -> holding.get(2);
            case XI -> new Feature("xi", 0, 2);
            case STICKINESS -> new Feature("stickiness", 1, 6);
            case BONUS -> new Feature("bonus", 0, 20);
            case DOWNSTREAM -> new Feature("downstream", 0, 1.5);
            case REPEAT, SELECT, MAX_RED -> null;
          };
      if (range != null && !start.given().containsKey(parameter)) {
        ranges.put(parameter, range);
      }
    }
    if (ranges.isEmpty()) {
      throw new InputException(
          "policy '" + rule + "' has no parameter left to tune; try qmp-h or qmp-sticky");
    }
  }

  public List<CurvePoint> curve() {
    return List.copyOf(curve);
  }

  /** Spends about so many episodes on the search, and returns the rule that it found. */
  public PolicyFile run(int episodes, long seed, String command, Consumer<CurvePoint> progress) {
    long[] seeds =
        IntStream.range(0, seedCount(episodes)).mapToLong(n -> Seeds.training(seed, n)).toArray();
    int candidates = Math.max(1, episodes / seeds.length);
    Consumer<Double> record =
        cost -> {
          curve.add(new CurvePoint((curve.size() + 1) * seeds.length, cost, null));
          progress.accept(curve.get(curve.size() - 1));
        };
    search(
        point -> {
          double cost = costs.computeIfAbsent(ruleAt(point), rule -> cost(rule, seeds));
          record.accept(cost);
          return cost;
        },
        candidates,
        seed);
    Map<String, Double> validated = new LinkedHashMap<>();
    long[] validation = Seeds.validation(2 * seeds.length);
    costs.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(FINALISTS)
        .forEach(entry -> validated.put(entry.getKey(), cost(entry.getKey(), validation)));
    Map.Entry<String, Double> best =
        Collections.min(validated.entrySet(), Map.Entry.comparingByValue());
    CurvePoint last = curve.remove(curve.size() - 1);
    curve.add(new CurvePoint(last.episodes(), last.trainingCostS(), best.getValue()));
    return PolicyFile.of(
        Mode.RULES,
        best.getKey(),
        PolicyFile.Origin.of(scenario, command, last.episodes()),
        null,
        null);
  }

  /** A small budget saves on seeds, and a large one buys more of them rather than candidates. */
  private static int seedCount(int episodes) {
    int affordable = Math.max(1, Math.min(USUAL_SEEDS, episodes / LEAST_CANDIDATES));
    return Math.max(affordable, episodes / MOST_CANDIDATES);
  }

  /** Points lie in the unit cube; the search starts at the rule's defaults. */
  private void search(MultivariateFunction cost, int candidates, long seed) {
    int n = ranges.size();
    double[] first =
        ranges.entrySet().stream()
            .mapToDouble(
                e -> {
                  Feature range = e.getValue();
                  double share =
                      (start.get(e.getKey(), 0) - range.low())
                          / Math.max(1e-9, range.high() - range.low());
                  return Math.max(0, Math.min(1, share));
                })
            .toArray();
    new CMAESOptimizer(Integer.MAX_VALUE, 0, true, 0, 0, new Well19937c(seed), false, null)
        .optimize(
            new MaxEval(candidates),
            new ObjectiveFunction(cost),
            GoalType.MINIMIZE,
            new InitialGuess(first),
            new SimpleBounds(new double[n], DoubleStream.generate(() -> 1).limit(n).toArray()),
            new CMAESOptimizer.Sigma(DoubleStream.generate(() -> FIRST_SPREAD).limit(n).toArray()),
            new CMAESOptimizer.PopulationSize(6 + (int) (3 * Math.log(n))));
  }

  private String ruleAt(double[] point) {
    Rule rule = start;
    int i = 0;
    for (Map.Entry<Rule.Parameter, Feature> entry : ranges.entrySet()) {
      Feature range = entry.getValue();
      double value = range.low() + point[i++] * (range.high() - range.low());
      rule = rule.with(entry.getKey(), Math.round(100 * value) / 100.0);
    }
    return rule.toString();
  }

  private double cost(String rule, long[] seeds) {
    return Evaluator.cost(
        scenario, new Evaluator(workers).episodes(scenario, Policy.ofRule(rule), seeds));
  }
}
