package org.holdgym.learn;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.holdgym.InputException;
import org.holdgym.control.Rule;
import org.holdgym.demand.Draws;
import org.holdgym.evaluation.Seeds;
import org.holdgym.features.Features;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Spaces;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.io.Names;
import org.holdgym.io.StateStream;
import org.holdgym.learn.gaussian.GaussianLearner;
import org.holdgym.learn.holding.HoldingTask;
import org.holdgym.learn.layers.LayerSettings;
import org.holdgym.learn.layers.LayerTask;
import org.holdgym.learn.rollout.Explorer;
import org.holdgym.learn.rollout.Learner;
import org.holdgym.learn.rollout.Noise;
import org.holdgym.learn.rollout.Trajectory;
import org.holdgym.learn.signals.SignalDqn;
import org.holdgym.learn.signals.SignalLearner;
import org.holdgym.learn.signals.SignalPpo;
import org.holdgym.policies.PolicyFile;
import org.holdgym.policies.SharedLayer;
import org.holdgym.scenario.Scenario;
import org.holdgym.scenario.Towns;
import org.holdgym.spec.ControlSpec;
import org.holdgym.spec.ScenarioSpec;
import org.jspecify.annotations.Nullable;

/** The learners of a run: one for each part of the action that its mode has. */
public final class Learners {
  private final Training training;
  private final ScenarioSet set;
  private final Mode mode;
  private final Spaces spaces;
  private final @Nullable GaussianLearner holding;
  private final @Nullable GaussianLearner prices;
  private final @Nullable GaussianLearner factors;
  private final @Nullable SignalLearner signals;

  /** By the name that their diagnostics are logged under, in the order in which they act. */
  private final Map<String, Learner> all = new LinkedHashMap<>();

  /** Sets up untrained nets. The set that they learn on is {@link #set}. */
  public Learners(ScenarioSet given, Training training) {
    this.training = training;
    mode = Mode.parse(training.mode());
    Hyperparameters settings = training.settings();
    spaces = spacesOf(withInputs(given.first(), settings));
    long key = Draws.POLICY.key(training.seed());
    double rate = training.learningRate();
    holding =
        mode.setsHolding()
            ? new GaussianLearner(spaces, HoldingTask::new, settings.holding(), rate, key)
            : null;
    prices =
        mode.setsPrices()
            ? new GaussianLearner(spaces, this::priceTask, settings.prices().stages(), rate, key)
            : null;
    factors =
        mode == Mode.SIGNALS_AND_PRICES
            ? new GaussianLearner(spaces, this::factorTask, settings.factors().stages(), rate, ~key)
            : null;
    int phases = given.scenarios().stream().mapToInt(Learners::mostPhases).max().orElseThrow();
    phases = Math.max(phases, given.drawsTowns() ? Towns.MOST_PHASES : 0);
    if (!mode.setsPhases() || factors != null) {
      signals = null;
    } else if (training.algorithm().equals("dqn")) {
      signals = new SignalDqn(spaces, phases, settings.dqn(), settings.localReward(), rate, ~key);
    } else {
      signals =
          new SignalPpo(spaces, phases, settings.signals(), settings.localReward(), rate, ~key);
    }
    add("holding", holding);
    add("prices", prices);
    add("signals", factors != null ? factors : signals);
    set = given.isVaried() ? given.map(this::fitted) : ScenarioSet.of(spaces.scenario());
  }

  private void add(String name, @Nullable Learner learner) {
    if (learner != null) {
      all.put(name, learner);
    }
  }

  private static int mostPhases(Scenario scenario) {
    return scenario.network().signals().stream().mapToInt(s -> s.phases().length).max().orElse(0);
  }

  /** The scenario with any feature that the settings name and that is not a usual one. */
  private Scenario withInputs(Scenario scenario, Hyperparameters settings) {
    ControlSpec own = scenario.spec().control();
    Set<String> ofNetwork = new LinkedHashSet<>(own.features());
    Set<String> ofMovements = new LinkedHashSet<>(own.movementFeatures());
    for (LayerSettings layer : layersIn(settings)) {
      ofNetwork.addAll(Features.optionalOfNetwork(layer.networkNames()));
      ofMovements.addAll(Features.optionalOfMovements(layer.movementNames()));
    }
    ScenarioSpec spec =
        scenario
            .spec()
            .withValue("control.features", List.copyOf(ofNetwork))
            .withValue("control.movement_features", List.copyOf(ofMovements));
    return spec.control().equals(own) ? scenario : new Scenario(spec, scenario);
  }

  private List<LayerSettings> layersIn(Hyperparameters settings) {
    if (mode == Mode.SIGNALS_AND_PRICES) {
      return List.of(settings.prices(), settings.factors());
    }
    return mode.setsPrices() ? List.of(settings.prices()) : List.of();
  }

  private Spaces spacesOf(Scenario scenario) {
    Spaces own = new TrafficEnv(scenario, mode, training.rule()).spaces();
    if ((mode.setsHolding() || mode.setsPrices()) && scenario.parking().lotCount() == 0) {
      throw new InputException("there are no lots to hold vehicles in; see parking.layout");
    }
    return own;
  }

  /** A scenario in which observations and actions mean what they do in the first. */
  private Scenario fitted(Scenario scenario) {
    try {
      Scenario fitted = scenario.with(spaces.pinnedSettings().toArray(String[]::new));
      Spaces own = spacesOf(fitted);
      if (!own.networkFeatures().equals(spaces.networkFeatures())
          || !own.holdingRanges().equals(spaces.holdingRanges())
          || own.stepS() != spaces.stepS()) {
        throw new InputException(
            "its districts or its signals.interval_s are not those of the first scenario, so one net cannot serve both");
      }
      return fitted;
    } catch (InputException e) {
      throw e.in("scenario " + Names.quote(scenario.name()));
    }
  }

  public Training training() {
    return training;
  }

  public ScenarioSet set() {
    return set;
  }

  /** Starts from a policy's nets. The run's settings must be those of {@link Training#refining}. */
  void startFrom(PolicyFile policy) {
    if (holding != null && policy.holding() != null) {
      holding.startFrom(policy.holding().net());
    }
    if (prices != null && policy.prices() != null) {
      prices.startFrom(policy.prices().net());
    }
    if (factors != null && policy.factors() != null) {
      factors.startFrom(policy.factors().net());
    }
    if (signals != null && policy.signals() != null) {
      signals.startFrom(policy.signals());
    }
  }

  /** What plays an episode of the round that starts with episode {@code round}. */
  List<Explorer> explorers(Spaces own, int round, int episode) {
    List<Explorer> explorers = new ArrayList<>();
    for (Learner learner : all.values()) {
      Noise noise = Noise.of(training.seed(), episode, explorers.size());
      explorers.add(learner.explorer(own, progressRemaining(round), noise));
    }
    return explorers;
  }

  /** Lets each learner learn from a round. */
  List<CurvePoint.Update> update(int round, List<Episodes.Explored> episodes) {
    Random random = new Random(Draws.POLICY.key(~Seeds.training(training.seed(), round)));
    List<CurvePoint.Update> updates = new ArrayList<>();
    all.forEach(
        (name, learner) -> {
          int part = updates.size();
          List<Trajectory> batch =
              episodes.stream().flatMap(e -> e.trajectories().get(part).stream()).toList();
          updates.add(
              new CurvePoint.Update(name, learner.update(batch, progressRemaining(round), random)));
        });
    return updates;
  }

  private double progressRemaining(int round) {
    return 1 - (double) round / training.episodes();
  }

  /** The policy as it is now. */
  PolicyFile policy(String command, int episodes) {
    Rule rule = Rule.parse(training.rule());
    return PolicyFile.ofRule(set.first(), rule, command, episodes)
        .withRule(rule, set.origin(command, episodes))
        .withNets(
            mode,
            holding == null ? null : PolicyFile.Holding.of(spaces, holding.actor()),
            signals == null ? null : signals.policy(),
            prices == null ? null : priceTask(spaces).policy(prices.actor()),
            factors == null ? null : factorTask(spaces).policy(factors.actor()));
  }

  private LayerTask priceTask(Spaces own) {
    return new LayerTask(own, SharedLayer.Kind.PRICES, training.settings().prices());
  }

  private LayerTask factorTask(Spaces own) {
    return new LayerTask(own, SharedLayer.Kind.FACTORS, training.settings().factors());
  }

  public void serialize(StateStream state) {
    all.values().forEach(learner -> learner.serialize(state));
  }
}
