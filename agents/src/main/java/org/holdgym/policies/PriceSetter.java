package org.holdgym.policies;

import java.util.List;
import org.holdgym.gym.Action;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Policy;
import org.holdgym.gym.Spaces;
import org.holdgym.io.Key;
import org.holdgym.parts.PriceRule;
import org.holdgym.spec.ScenarioSpec;

/**
 * Corrects the prices of the rule {@code route}:
 *
 * <pre>price = rule's price × exp(Σ weight × input)</pre>
 *
 * <p>The weights before those correct its levels. The rule's gate stays.
 */
public final class PriceSetter extends SharedLayer {
  private static final int LEVELS = PriceRule.LEVELS.size();

  /** What a weight of 1 does to a level's logarithm, or adds to the price of distance. */
  private static final float RELEASE_UNIT = 0.6f;

  private static final float AGEING_UNIT = 2;
  private static final float OUTFLOW_UNIT = 1.5f;
  private static final float DISTANCE_UNIT = 0.03f;

  private final float[] inputs;

  public PriceSetter(Spaces spaces, List<String> names) {
    super(spaces, names, weightCount(names.size()));
    inputs = new float[names.size()];
  }

  static int weightCount(int inputs) {
    return LEVELS + inputs;
  }

  @Override
  public void act(Observation observation, Action action) {
    float[] rule = observation.rulePrices();
    float[] prices = action.holding();
    int levels = rule.length - LEVELS;
    for (int m = 0; m < levels; m++) {
      prices[m] = 0;
      if (rule[m] > 0) {
        movements.read(observation.movements(), m, inputs);
        prices[m] = (float) Math.min(1, rule[m] * MovementInputs.factor(inputs, weights, LEVELS));
      }
    }
    float both = weights[PriceRule.HOLD];
    int hold = levels + PriceRule.HOLD;
    prices[hold] = rule[hold] == PriceRule.NOBODY ? rule[hold] : scaled(rule[hold], both);
    int release = levels + PriceRule.RELEASE;
    prices[release] = scaled(rule[release], both + RELEASE_UNIT * weights[PriceRule.RELEASE]);
    int distance = levels + PriceRule.DISTANCE;
    prices[distance] = rule[distance] + DISTANCE_UNIT * weights[PriceRule.DISTANCE];
    int ageing = levels + PriceRule.AGEING;
    prices[ageing] = scaled(rule[ageing], AGEING_UNIT * weights[PriceRule.AGEING]);
    int outflow = levels + PriceRule.OUTFLOW;
    prices[outflow] = scaled(rule[outflow], OUTFLOW_UNIT * weights[PriceRule.OUTFLOW]);
  }

  private static float scaled(float level, float logFactor) {
    return (float) Math.min(1, level * StrictMath.exp(logFactor));
  }

  @Override
  public Head head(int intervalS, List<String> inputs, List<String> movementInputs, Net net) {
    return new Saved(intervalS, inputs, movementInputs, net);
  }

  /** The head that sets prices. */
  public record Saved(
      @Key(min = 1, max = 3600) int intervalS,
      List<String> inputs,
      List<String> movementInputs,
      Net net)
      implements Head {
    public Saved {
      check("price", net, inputs, weightCount(movementInputs.size()));
    }

    @Override
    public Mode lever() {
      return Mode.PRICES;
    }

    @Override
    public ScenarioSpec pin(ScenarioSpec spec) {
      return withOnly(spec, inputs, movementInputs);
    }

    @Override
    public Policy.Actor newActor(Spaces spaces) {
      return new PriceSetter(spaces, movementInputs).actor(spaces, intervalS, inputs, net);
    }

    @Override
    public List<String> refiningParams() {
      return params("prices", inputs, movementInputs, net);
    }
  }
}
