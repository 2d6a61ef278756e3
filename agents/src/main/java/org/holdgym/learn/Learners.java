package org.holdgym.learn;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.holdgym.InputException;
import org.holdgym.control.Rule;
import org.holdgym.demand.Draws;
import org.holdgym.evaluation.Seeds;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Spaces;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.io.Names;
import org.holdgym.io.StateStream;
import org.holdgym.learn.rollout.Learner;
import org.holdgym.learn.rollout.Learner.Explorer;
import org.holdgym.learn.rollout.Noise;
import org.holdgym.learn.rollout.Trajectory;
import org.holdgym.learn.tasks.LayerTask;
import org.holdgym.learn.tasks.PhaseTask;
import org.holdgym.policies.PolicyFile;
import org.holdgym.policies.SharedLayer;
import org.holdgym.scenario.Scenario;
import org.holdgym.scenario.Towns;
import org.holdgym.spec.ScenarioSpec;

/** The learners of a run: one for each head of its policy, from the {@link LearnerTable}. */
public final class Learners {
  private final Training training;
  private final ScenarioSet set;
  private final Mode mode;
  private final Spaces spaces;

  /** By the name that their diagnostics are logged under, in the order in which they act. */
  private final Map<String, Learner> all = new LinkedHashMap<>();

  /** Sets up untrained nets. The set that they learn on is {@link #set}. */
  public Learners(ScenarioSet given, Training training) {
    this.training = training;
    mode = Mode.parse(training.mode());
    Hyperparameters settings = training.settings();
    List<LearnerTable.Row<?>> rows = LearnerTable.rows(mode, training.algorithm());
    spaces = spacesOf(withInputs(given.first(), rows, settings));
    int phases = given.scenarios().stream().mapToInt(Learners::mostPhases).max().orElseThrow();
    phases = Math.max(phases, given.drawsTowns() ? Towns.MOST_PHASES : 0);
    LearnerTable.Run run =
        new LearnerTable.Run(
            spaces,
            new PhaseTask(spaces, phases, settings.localReward()),
            training.learningRate(),
            Draws.POLICY.key(training.seed()));
    rows.forEach(row -> all.put(row.name(), row.newLearner(run, settings)));
    set = given.isVaried() ? given.map(this::fitted) : ScenarioSet.of(spaces.scenario());
  }

  private static int mostPhases(Scenario scenario) {
    return scenario.network().signals().stream().mapToInt(s -> s.phases().length).max().orElse(0);
  }

  /** The scenario with any feature that the settings name and that is not a usual one. */
  private static Scenario withInputs(
      Scenario scenario, List<LearnerTable.Row<?>> rows, Hyperparameters settings) {
    ScenarioSpec spec = scenario.spec();
    for (LearnerTable.Row<?> row : rows) {
      if (row.settings().apply(settings) instanceof LayerTask.Inputs layer) {
        spec = SharedLayer.withAlso(spec, layer.networkNames(), layer.movementNames());
      }
    }
    return spec.control().equals(scenario.spec().control())
        ? scenario
        : new Scenario(spec, scenario);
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
    for (Learner learner : all.values()) {
      policy.heads().stream()
          .filter(learner.head().getClass()::isInstance)
          .forEach(learner::startFrom);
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
    return PolicyFile.of(
        mode,
        Rule.parse(training.rule()),
        set.first().spec().control().districts(),
        set.origin(command, episodes),
        all.values().stream().map(Learner::head).toList());
  }

  public void serialize(StateStream state) {
    all.values().forEach(learner -> learner.serialize(state));
  }
}
