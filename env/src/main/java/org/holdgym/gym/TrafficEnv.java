package org.holdgym.gym;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Function;
import org.holdgym.InputException;
import org.holdgym.Version;
import org.holdgym.control.Controller;
import org.holdgym.control.Rule;
import org.holdgym.io.Json;
import org.holdgym.io.StateStream;
import org.holdgym.parts.HoldingRule;
import org.holdgym.parts.PriceRule;
import org.holdgym.parts.ThresholdRule;
import org.holdgym.rewards.TripTimeReward;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.engine.Engine;
import org.holdgym.traffic.sensing.Pressures;
import org.holdgym.traffic.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * A scenario as a reinforcement-learning environment. A seed and the actions fix the whole episode.
 * One environment belongs to one thread at a time; {@link VectorEnv} runs many.
 */
public final class TrafficEnv implements AutoCloseable {
  /** Raised whenever what a snapshot holds changes, so that older ones are refused. */
  private static final int SNAPSHOT_LAYOUT = 4;

  private final Scenario scenario;
  private final Rule rule;
  private final Spaces spaces;
  private final Simulation simulation;
  private final Pressures pressures;
  private final Step step;
  private Runnable watcher = () -> {};
  private long seed;
  private long fingerprint;
  private int peakOnRoad;

  /** An environment in which Q-MP runs the signals, or nobody is held, as the mode requires. */
  public TrafficEnv(Scenario scenario, Mode mode) {
    this(scenario, mode, "qmp");
  }

  /** An environment in which a rule, such as {@code qmp-h}, runs what the mode leaves open. */
  public TrafficEnv(Scenario scenario, Mode mode, String rule) {
    this(scenario, mode, rule, Engine::new);
  }

  /** Internal: an environment on another simulator. */
  public TrafficEnv(
      Scenario scenario, Mode mode, String rule, Function<Scenario, Simulation> simulator) {
    this.scenario = scenario;
    this.rule = mode.complete(Rule.parse(rule));
    this.rule.check(scenario);
    spaces = new Spaces(scenario, mode);
    simulation = simulator.apply(scenario);
    pressures = new Pressures(scenario.network(), scenario.spec().signals().intervalS());
    step = new Step(new Observation(spaces, simulation));
  }

  public Spaces spaces() {
    return spaces;
  }

  /** Internal: the rule that runs what the mode leaves open, with the holding that it steers. */
  public Rule rule() {
    return rule;
  }

  /** The vehicle-seconds that make a reward of -1: a minute for each trip of a mean episode. */
  public double rewardUnitS() {
    return TripTimeReward.unitS(scenario);
  }

  /** Starts the episode of a seed, on an empty network. */
  public Observation reset(long seed) {
    this.seed = seed;
    simulation.reset(seed);
    Controller controller =
        new Controller(scenario, simulation, pressures, rule, spaces.mode().setsPhases());
    step.observation().start(EpisodeParts.start(spaces, controller));
    controller.measure();
    peakOnRoad = 0;
    Arrays.fill(step.signalRewards(), 0);
    step.set(0, false, false);
    return step.observation();
  }

  /**
   * Simulates one step. Holding values beyond ±1 are clipped, and the rule replaces a phase that
   * the mask forbids.
   *
   * @throws InputException if the action is not valid; the episode is then as it was
   */
  public Step step(Action action) {
    check(action);
    EpisodeParts parts = parts();
    if (parts.controller().holding() instanceof ThresholdRule.Steered thresholds) {
      setThresholds(thresholds, action.holding());
    } else if (spaces.mode().setsPrices()
        && parts.controller().holding() instanceof PriceRule.Steered prices) {
      prices.steer(action.holding());
    }
    int horizonS = scenario.spec().horizonS();
    int endS = Math.min(horizonS, simulation.timeS() + spaces.stepS());
    while (simulation.timeS() < endS) {
      parts.controller().decide(action.phases());
      int seconds = Math.min(scenario.spec().signals().intervalS(), endS - simulation.timeS());
      advance(seconds);
      parts.update(seconds);
      watcher.run();
    }
    double reward = finite(parts.reward().read());
    for (int s = 0; s < spaces.signalCount(); s++) {
      step.signalRewards()[s] = finite(parts.reward().atSignal(s, reward));
    }
    boolean terminated = simulation.finished() == simulation.log().trips().count();
    step.set(reward, terminated, !terminated && endS == horizonS);
    return step;
  }

  private void setThresholds(ThresholdRule.Steered thresholds, float[] holding) {
    for (int i = 0; i < holding.length; i += 3) {
      double phiM = spaces.threshold(holding, i) * scenario.network().meanLinkLengthM();
      thresholds.set(
          i / 3, phiM, spaces.threshold(holding, i + 1), spaces.threshold(holding, i + 2));
    }
  }

  private double finite(double reward) {
    if (!Double.isFinite(reward)) {
      throw new InputException("reward '" + spaces.reward() + "' is " + reward);
    }
    return reward;
  }

  /** The running episode's parts; refuses if there has been no reset. */
  private EpisodeParts parts() {
    return step.observation().parts();
  }

  /** Throws what {@link #step} would throw for this action, and changes nothing. */
  public void check(Action action) {
    parts();
    if (step.done()) {
      throw new InputException("the episode is over; call reset");
    }
    spaces.check(action);
  }

  /** The outcome of the latest step, reset or restore. */
  public Step latest() {
    return step;
  }

  /** The score of the episode so far. */
  public Episode episode() {
    double peakDensity = peakOnRoad / scenario.network().laneKm();
    return Episode.of(seed, simulation, peakDensity, parts().controller().overridden());
  }

  /** Runs the whole episode of a seed. */
  public Episode play(Policy.Actor actor, long seed) {
    Observation observation = reset(seed);
    Action action = spaces.newAction();
    do {
      actor.act(observation, action);
    } while (!step(action).done());
    return episode();
  }

  public Snapshot snapshot() {
    parts();
    return Snapshot.of(fingerprint(), StateStream.save(this::serialize));
  }

  /** Goes back, or across, to a snapshot. The same actions then give the same future. */
  public Observation restore(Snapshot snapshot) {
    StateStream.restore(snapshot.stateFor(fingerprint()), this::serialize);
    return step.observation();
  }

  /** Internal: the simulation behind the environment. */
  public Simulation simulation() {
    return simulation;
  }

  /** Internal: the holding rule of the running episode, if there is one. */
  public HoldingRule.@Nullable Actor holding() {
    return parts().controller().holding();
  }

  /** Internal: has something run after every signal interval. */
  public void watch(Runnable watcher) {
    this.watcher = watcher;
  }

  @Override
  public void close() {
    simulation.close();
  }

  private void advance(int seconds) {
    for (int i = 0; i < seconds; i++) {
      simulation.tick();
      peakOnRoad = Math.max(peakOnRoad, simulation.onRoad());
    }
  }

  private long fingerprint() {
    if (fingerprint == 0) {
      String identity =
          Version.current()
              + SNAPSHOT_LAYOUT
              + spaces.mode()
              + rule
              + Json.compact(scenario.spec());
      fingerprint = 1 + StateStream.checksum(StandardCharsets.UTF_8.encode(identity));
    }
    return fingerprint;
  }

  private void serialize(StateStream state) {
    long savedSeed = state.serialize(seed);
    if (state.restoring()) {
      reset(savedSeed);
    }
    simulation.serialize(state);
    parts().serialize(state);
    peakOnRoad = state.serialize(peakOnRoad);
    state.serialize(step.signalRewards());
    step.set(
        state.serialize(step.reward()),
        state.serialize(step.terminated()),
        state.serialize(step.truncated()));
  }
}
