package org.holdgym.policies;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.holdgym.InputException;
import org.holdgym.control.Configured;
import org.holdgym.control.Rule;
import org.holdgym.control.holding.ByRoute;
import org.holdgym.control.holding.Threshold;
import org.holdgym.gym.Feature;
import org.holdgym.gym.HoldingRanges;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Policy;
import org.holdgym.gym.Spaces;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.parts.HoldingRule;
import org.holdgym.parts.Parameter;
import org.holdgym.parts.PriceRule;
import org.holdgym.parts.ThresholdRule;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.ControlSpec;

/**
 * Internal: a rule or a saved policy in the place of an environment's agent. What the policy leaves
 * to its rule becomes an action too, so that the episode is the one of a comparison.
 */
public final class PolicyAsAgent {
  private static final List<String> THRESHOLDS = List.of("phi", "tau", "rho");

  private final SavedPolicy policy;
  private final boolean holdsNobody;

  /** The rule's thresholds as an action; empty unless the agent has to give them. */
  private final float[] thresholds;

  /** Refuses an environment in which the policy would not do what it does in a comparison. */
  public PolicyAsAgent(SavedPolicy policy, TrafficEnv env) {
    this.policy = policy;
    Spaces spaces = env.spaces();
    Mode own = policy.mode();
    Mode mode = spaces.mode();
    Rule rule = own.complete(Rule.parse(policy.rule()));
    if ((own.setsHolding() && !mode.setsHolding())
        || (own.setsPrices() && !mode.setsPrices())
        || (own.setsPhases() && !mode.setsPhases())) {
      throw misfit("it needs mode='%s'".formatted(own.label()));
    }
    if (!unsteered(mode.complete(rule), mode).equals(unsteered(env.rule(), mode))) {
      throw misfit("it needs rule='%s'".formatted(rule));
    }
    checkControl(spaces);
    // A net that does not fit is refused now, and not at the first step.
    policy.newActor(spaces);
    holdsNobody = rule.holding() == null;
    thresholds = mode.setsHolding() && !own.setsHolding() ? thresholdAction(spaces) : new float[0];
  }

  /** An environment that fits the policy. A rule gets the mode in which it has most to say. */
  public static TrafficEnv environment(SavedPolicy policy, Scenario given) {
    Scenario scenario = policy.fit(given);
    Configured<HoldingRule> holding = Rule.parse(policy.rule()).holding();
    Mode mode = policy.mode();
    if (mode == Mode.RULES) {
      if (holding != null && holding.part() instanceof ByRoute) {
        mode = Mode.PRICES;
      } else if (holding != null && !(holding.part() instanceof Threshold)) {
        mode = Mode.SIGNALS;
      } else if (holding == null && scenario.network().signalCount() > 0) {
        mode = Mode.SIGNALS;
      } else {
        mode = Mode.HOLDING;
        scenario = withRoomFor(thresholdsOf(policy, scenario), scenario);
      }
    }
    return new TrafficEnv(scenario, mode, policy.rule());
  }

  /** An actor for one episode. */
  public Policy.Actor newActor(Spaces spaces) {
    Policy.Actor learned = policy.newActor(spaces);
    boolean rulePrices = spaces.mode().setsPrices() && !policy.mode().setsPrices();
    return (observation, action) -> {
      float[] holding = action.holding();
      float[] ofRule = rulePrices ? observation.rulePrices() : thresholds;
      System.arraycopy(ofRule, 0, holding, 0, ofRule.length);
      if (rulePrices && holdsNobody) {
        holding[spaces.pricedMovements() + PriceRule.HOLD] = PriceRule.NOBODY;
      }
      Arrays.setAll(action.phases(), observation::rulePhase);
      learned.act(observation, action);
    };
  }

  /** The rule's text, with the same value for every parameter that the mode's actions replace. */
  private static String unsteered(Rule rule, Mode mode) {
    if (!mode.setsHolding()) {
      return rule.toString();
    }
    Configured<HoldingRule> holding = requireNonNull(rule.holding());
    for (Parameter parameter : holding.part().parameters()) {
      holding = THRESHOLDS.contains(parameter.name()) ? holding.with(parameter, 0) : holding;
    }
    return new Rule(rule.signals(), holding).toString();
  }

  /** Nets find their inputs by name, so the environment may have more features than they need. */
  private void checkControl(Spaces spaces) {
    Scenario fitted = policy.fit(spaces.scenario());
    ControlSpec have = spaces.scenario().spec().control();
    ControlSpec need = fitted.spec().control();
    boolean hasFeatures =
        have.features().containsAll(need.features())
            && have.movementFeatures().containsAll(need.movementFeatures());
    try (TrafficEnv right = new TrafficEnv(fitted, spaces.mode(), policy.rule())) {
      List<String> lacking =
          right.spaces().pinnedSettings().stream()
              .filter(setting -> !spaces.pinnedSettings().contains(setting))
              .filter(setting -> !(hasFeatures && setting.contains("features=")))
              .toList();
      if (!lacking.isEmpty()) {
        throw misfit("it needs " + String.join(", ", lacking));
      }
    }
  }

  private float[] thresholdAction(Spaces spaces) {
    double[] values = thresholdsOf(policy, spaces.scenario());
    for (int i = 0; i < values.length; i++) {
      if (!contains(spaces.holdingRanges().get(i), values[i])) {
        throw misfit(
            "it needs %s within control.%s".formatted(values[i], HoldingRanges.KEYS.get(i)));
      }
    }
    return spaces.holdingAction(values[0], values[1], values[2]);
  }

  /** φ, τ and ρcr of a rule. One that holds nobody has a τ of zero. */
  private static double[] thresholdsOf(SavedPolicy policy, Scenario scenario) {
    try (TrafficEnv env = new TrafficEnv(scenario, Mode.RULES, policy.rule())) {
      env.reset(0);
      if (env.holding() instanceof ThresholdRule.Steered rule) {
        ThresholdRule.Values values = rule.means();
        return new double[] {values.phiLinks(), values.tauS(), values.density()};
      }
    }
    List<Feature> ranges = HoldingRanges.of(scenario);
    return new double[] {ranges.get(0).high(), 0, ranges.get(2).high()};
  }

  private static Scenario withRoomFor(double[] values, Scenario given) {
    Scenario scenario = given;
    for (int i = 0; i < values.length; i++) {
      Feature range = HoldingRanges.of(given).get(i);
      if (!contains(range, values[i])) {
        List<Double> ends =
            List.of(Math.min(range.low(), values[i]), Math.max(range.high(), values[i]));
        scenario =
            new Scenario(scenario.spec().with(ThresholdSetter.RANGES.get(i), ends), scenario);
      }
    }
    return scenario;
  }

  /** The rule rounds its thresholds, which can move one just past an end of its range. */
  private static boolean contains(Feature range, double value) {
    return value > range.low() - 1e-3 && value < range.high() + 1e-3;
  }

  private InputException misfit(String reason) {
    return new InputException(
        "policy '%s' does not fit this environment: %s. Loaded with a scenario, it makes one that fits"
            .formatted(policy.name(), reason));
  }
}
