package org.holdgym.policies;

import java.util.ArrayList;
import java.util.List;
import org.holdgym.InputException;
import org.holdgym.features.Features;
import org.holdgym.gym.Feature;
import org.holdgym.gym.HoldingRanges;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Policy;
import org.holdgym.gym.Spaces;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.ScenarioSpec;
import org.jspecify.annotations.Nullable;

/**
 * Internal: runs a {@link PolicyFile}, always taking its best action.
 *
 * @param transfer whether a holding net may run on another network than its own
 */
public record SavedPolicy(String name, PolicyFile file, boolean transfer) implements Policy {
  private static final int LINEAR_INTERVAL_S = 60;

  @Override
  public Mode mode() {
    return Mode.parse(file.mode());
  }

  @Override
  public String rule() {
    return file.rule();
  }

  @Override
  public Scenario fit(Scenario scenario) {
    PolicyFile.Signals signals = file.signals();
    int intervalS = scenario.spec().signals().intervalS();
    if (signals != null && signals.intervalS() != intervalS) {
      throw misfit(
          "it decides every %d s, and signals.interval_s is %d"
              .formatted(signals.intervalS(), intervalS));
    }
    ScenarioSpec spec = scenario.spec();
    if (file.holds()) {
      spec = spec.withValue("control.districts", file.districts());
    }
    if (file.holding() != null) {
      if (!transfer && !file.origin().hasNetworkOf(scenario)) {
        throw misfit(
            "it learned thresholds for %s. Train on this network, or write %s:transfer=true to try it anyway"
                .formatted(file.origin().against(scenario), name));
      }
      spec = pin(spec, file.holding());
    }
    if (file.prices() != null) {
      spec = pin(spec, file.prices(), file.factors());
    }
    try {
      return spec.control().equals(scenario.spec().control())
          ? scenario
          : new Scenario(spec, scenario);
    } catch (InputException e) {
      throw misfit(String.valueOf(e.getMessage()));
    }
  }

  /** Sets the keys that give the net's inputs and outputs the meaning that they had in training. */
  private static ScenarioSpec pin(ScenarioSpec spec, PolicyFile.Holding holding) {
    for (int i = 0; i < HoldingRanges.KEYS.size(); i++) {
      spec = spec.with("control." + HoldingRanges.KEYS.get(i), ends(holding.outputs().get(i)));
    }
    return spec.withValue("control.holding_interval_s", holding.intervalS())
        .withValue("control.time_scale_s", holding.timeScaleS())
        .withValue("control.features", Features.optionalOfNetwork(holding.inputs()));
  }

  private static ScenarioSpec pin(
      ScenarioSpec spec, PolicyFile.Layer prices, PolicyFile.@Nullable Layer factors) {
    List<String> ofNetwork = new ArrayList<>(prices.inputs());
    List<String> ofMovements = new ArrayList<>(prices.movementInputs());
    if (factors != null) {
      ofNetwork.addAll(factors.inputs());
      ofMovements.addAll(factors.movementInputs());
    }
    return spec.withValue("control.features", Features.optionalOfNetwork(ofNetwork))
        .withValue("control.movement_features", Features.optionalOfMovements(ofMovements));
  }

  @Override
  public Actor newActor(Spaces spaces) {
    Actor holding =
        file.prices() == null
            ? holdingActor(spaces)
            : actor(spaces, SharedLayer.Kind.PRICES, file.prices());
    Actor signals =
        file.factors() == null
            ? signalActor(spaces)
            : actor(spaces, SharedLayer.Kind.FACTORS, file.factors());
    return (observation, action) -> {
      holding.act(observation, action);
      signals.act(observation, action);
    };
  }

  private Actor holdingActor(Spaces spaces) {
    PolicyFile.Holding holding = file.holding();
    if (holding == null) {
      return (observation, action) -> {};
    }
    if (holding.outputs().size() != spaces.holdingRanges().size()) {
      throw misfit(
          "it sets the thresholds of %d districts, and %d here have streets"
              .formatted(holding.outputs().size() / 3, spaces.holdingRanges().size() / 3));
    }
    if (!holding.outputs().equals(spaces.holdingRanges())) {
      throw misfit("its actions are " + holding.outputs() + ", not " + spaces.holdingRanges());
    }
    Net.Runner runner = new Net.Runner(holding.net(), 1);
    ThresholdSetter setter = new ThresholdSetter(spaces, holding.inputs());
    return (observation, action) -> {
      if (observation.timeS() % holding.intervalS() == 0) {
        setter.update(runner.runOne(setter.inputs(observation)), observation);
      }
      setter.act(action);
    };
  }

  private static Actor actor(Spaces spaces, SharedLayer.Kind kind, PolicyFile.Layer saved) {
    Net.Runner runner = new Net.Runner(saved.net(), 1);
    NetworkInputs inputs = new NetworkInputs(spaces, saved.inputs());
    SharedLayer layer = kind.newLayer(spaces, saved.movementInputs());
    return (observation, action) -> {
      if (observation.timeS() % saved.intervalS() < spaces.stepS()) {
        layer.update(runner.runOne(inputs.read(observation)));
      }
      layer.act(observation, action);
    };
  }

  private Actor signalActor(Spaces spaces) {
    PolicyFile.Signals signals = file.signals();
    if (signals == null) {
      return (observation, action) -> {};
    }
    PhaseScorer scorer =
        new PhaseScorer(spaces, signals.inputs(), signals.net(), signals.ruleBonus());
    Net linear = signals.linearNet();
    if (linear == null) {
      return scorer::choose;
    }
    Net.Runner runner = new Net.Runner(linear, 1);
    return (observation, action) -> {
      if (observation.timeS() % LINEAR_INTERVAL_S < signals.intervalS()) {
        scorer.setLinearWeights(runner.runOne(scorer.linearNetInputs(observation)));
      }
      scorer.choose(observation, action);
    };
  }

  private static String ends(Feature range) {
    return "[" + range.low() + ", " + range.high() + "]";
  }

  private InputException misfit(String reason) {
    return new InputException("policy '" + name + "' does not fit the scenario: " + reason);
  }
}
