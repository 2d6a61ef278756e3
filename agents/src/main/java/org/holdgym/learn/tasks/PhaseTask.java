package org.holdgym.learn.tasks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.demand.Draws;
import org.holdgym.gym.Action;
import org.holdgym.gym.Feature;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Spaces;
import org.holdgym.gym.Step;
import org.holdgym.io.Key;
import org.holdgym.learn.nets.DivergedException;
import org.holdgym.learn.rollout.Learner.Explorer;
import org.holdgym.learn.rollout.Noise;
import org.holdgym.learn.rollout.Trajectory;
import org.holdgym.network.Network;
import org.holdgym.network.Signal;
import org.holdgym.policies.Head;
import org.holdgym.policies.Net;
import org.holdgym.policies.PhaseScorer;

/**
 * The phase of every signal, as a choice among phases that one net scores.
 *
 * @param spaces those of the run's first scenario
 * @param choices the most phases of a signal in any scenario of the run
 */
public record PhaseTask(Spaces spaces, int choices, Reward reward) {
  /** The inputs that describe one choice. */
  public static final int WIDTH = PhaseScorer.WIDTH;

  /** For the critic: the running and the mean phase, the queues around, and the demand's state. */
  public static final int CRITIC_INPUTS = 2 * WIDTH + 6;

  /**
   * What a signal learns from: minus the vehicles queued at it and, in part, at its neighbours.
   *
   * @param neighbourWeight what a vehicle queued at a neighbour counts for
   * @param recordedSignals the most signals whose experience an episode records
   */
  public record Reward(
      @Key(value = "0.5", min = 0, max = 10) float neighbourWeight,
      @Key(value = "24", min = 1, max = 1000) int recordedSignals) {}

  /** Draws phases from a softmax of the net's scores, in an episode with the spaces {@code own}. */
  public Explorer explorer(Spaces own, Net net, float ruleBonus, double temperature, Noise noise) {
    PhaseScorer scorer = new PhaseScorer(own, net, ruleBonus);
    return new SignalExplorer(own, choices, scorer, temperature, reward, noise.ownKey());
  }

  public Head head(Net net, float ruleBonus) {
    return PhaseScorer.Saved.of(spaces, net, ruleBonus, null);
  }

  /** The task of setting the scorer's linear weights by the network's density, over a fixed net. */
  public static ContinuousTask linearWeights(Spaces own, Net net, float ruleBonus) {
    PhaseScorer scorer = new PhaseScorer(own, net, ruleBonus);
    return new ContinuousTask() {
      @Override
      public int inputCount() {
        return 1;
      }

      @Override
      public float[] initialOutputs() {
        return new float[PhaseScorer.LINEAR_WIDTH];
      }

      @Override
      public float[] inputs(Observation observation) {
        return scorer.linearNetInputs(observation);
      }

      @Override
      public void act(float[] outputs, Observation observation, Action action) {
        scorer.setLinearWeights(outputs);
        scorer.choose(observation, action);
      }

      @Override
      public Head head(Net actor) {
        return PhaseScorer.Saved.of(own, net, ruleBonus, actor);
      }
    };
  }

  /**
   * Draws every signal's phase from a softmax of its scores, and records a sample of the signals.
   *
   * <p>One signal's effect on the whole network's reward drowns in that of the others. So a signal
   * learns from a local one: minus the vehicles queued at it and, in part, at its neighbours.
   */
  private static final class SignalExplorer implements Explorer {
    private final Spaces spaces;
    private final PhaseScorer scorer;
    private final double temperature;
    private final float neighbourWeight;
    private final long key;
    private final int[] recorded;
    private final int[][] neighbours;
    private final List<Trajectory> trajectories;
    private final int queuedAt;
    private final int vehiclesAt;
    private final int runningAt = PhaseScorer.INPUTS.indexOf("running");
    private final int departuresAt;
    private final float[] queued;
    private final float[] vehicles;
    private final float[] logProbability;
    private final double[] weights;
    private final float[] criticRow = new float[CRITIC_INPUTS];
    private float time;
    private float departureRate;

    /** Records {@code choices} phases a signal, which is the most in any scenario of the run. */
    SignalExplorer(
        Spaces spaces,
        int choices,
        PhaseScorer scorer,
        double temperature,
        Reward reward,
        long key) {
      this.spaces = spaces;
      this.temperature = temperature;
      this.key = key;
      this.scorer = scorer;
      neighbourWeight = reward.neighbourWeight();
      recorded =
          IntStream.range(0, spaces.signalCount())
              .boxed()
              .sorted(Comparator.comparingDouble(s -> Draws.uniform(~key, s, 0)))
              .limit(reward.recordedSignals())
              .mapToInt(Integer::intValue)
              .toArray();
      neighbours = neighbours(spaces.scenario().network());
      trajectories =
          Stream.generate(() -> new Trajectory(PhaseScorer.WIDTH, choices, CRITIC_INPUTS, 1))
              .limit(recorded.length)
              .toList();
      queuedAt = Feature.indexOf("queued", spaces.movementFeatures());
      vehiclesAt = Feature.indexOf("vehicles", spaces.movementFeatures());
      departuresAt = Feature.indexOf("departure_rate_1min", spaces.networkFeatures());
      queued = new float[spaces.signalCount()];
      vehicles = new float[spaces.signalCount()];
      logProbability = new float[spaces.signalCount()];
      weights = new double[spaces.maxPhases()];
    }

    /** For each signal, the others that share a link with it. */
    private static int[][] neighbours(Network network) {
      Map<Integer, Integer> signalAtEnd = new HashMap<>();
      List<Set<Integer>> sets = new ArrayList<>();
      for (Signal signal : network.signals()) {
        IntStream.of(signal.movements())
            .forEach(m -> signalAtEnd.put(network.fromLink(m), sets.size()));
        sets.add(new TreeSet<>());
      }
      for (int s = 0; s < sets.size(); s++) {
        for (int movement : network.signals().get(s).movements()) {
          Integer other = signalAtEnd.get(network.toLink(movement));
          if (other != null && other != s) {
            sets.get(s).add(other);
            sets.get(other).add(s);
          }
        }
      }
      return sets.stream()
          .map(set -> set.stream().mapToInt(s -> s).toArray())
          .toArray(int[][]::new);
    }

    @Override
    public void act(Observation observation, Action action) {
      float[] scores = scorer.score(observation);
      for (int s = 0; s < action.phases().length; s++) {
        action.phases()[s] = draw(s, scores, Draws.uniform(key, observation.timeS(), s));
      }
      recordStates(observation);
      for (int i = 0; i < recorded.length; i++) {
        trajectories.get(i).actions().add((float) action.phases()[recorded[i]]);
        trajectories.get(i).logProbabilities().add(logProbability[recorded[i]]);
      }
    }

    private int draw(int signal, float[] scores, double uniform) {
      int first = signal * spaces.maxPhases();
      int best = scorer.best(signal);
      double total = 0;
      for (int p = 0; p < spaces.phaseCount(signal); p++) {
        weights[p] = Math.exp((scores[first + p] - scores[first + best]) / temperature);
        total += weights[p];
      }
      DivergedException.unlessFinite(total);
      int chosen = best;
      double remainder = uniform * total;
      for (int p = 0; p < spaces.phaseCount(signal) && remainder >= 0; p++) {
        remainder -= weights[p];
        chosen = remainder < 0 ? p : chosen;
      }
      logProbability[signal] = (float) Math.log(weights[chosen] / total);
      return chosen;
    }

    @Override
    public void observe(Step step) {
      float[] rows = step.observation().signals();
      int width = spaces.movementFeatures().size();
      for (int s = 0; s < queued.length; s++) {
        queued[s] = 0;
        vehicles[s] = 0;
        int row = s * spaces.signalFeatures().size();
        for (int at = row; at < row + spaces.movementCount(s) * width; at += width) {
          queued[s] += rows[at + queuedAt];
          vehicles[s] += rows[at + vehiclesAt];
        }
      }
      for (int i = 0; i < recorded.length; i++) {
        float cost = queued[recorded[i]] + neighbourWeight * around(queued, recorded[i]);
        trajectories.get(i).rewards().add(-cost);
        trajectories.get(i).setTerminated(step.terminated());
      }
      if (step.done()) {
        scorer.score(step.observation());
        recordStates(step.observation());
      }
    }

    @Override
    public List<Trajectory> trajectories() {
      return trajectories;
    }

    private float around(float[] values, int signal) {
      float sum = 0;
      for (int neighbour : neighbours[signal]) {
        sum += values[neighbour];
      }
      return sum;
    }

    private void recordStates(Observation observation) {
      if (observation.timeS() % spaces.scenario().spec().control().holdingIntervalS() == 0) {
        departureRate = observation.network()[departuresAt];
      }
      time = (float) observation.timeS() / spaces.scenario().spec().horizonS();
      for (int i = 0; i < recorded.length; i++) {
        int first = recorded[i] * spaces.maxPhases();
        Trajectory trajectory = trajectories.get(i);
        trajectory
            .inputs()
            .add(
                scorer.inputs(),
                first * PhaseScorer.WIDTH,
                spaces.maxPhases() * PhaseScorer.WIDTH,
                0);
        trajectory
            .offsets()
            .add(scorer.offsets(), first, spaces.maxPhases(), PhaseScorer.FORBIDDEN);
        trajectory.criticInputs().add(criticRow(recorded[i]));
      }
    }

    private float[] criticRow(int signal) {
      Arrays.fill(criticRow, 0);
      int width = PhaseScorer.WIDTH;
      int phases = spaces.phaseCount(signal);
      for (int p = 0; p < phases; p++) {
        int at = (signal * spaces.maxPhases() + p) * width;
        float running = scorer.inputs()[at + runningAt];
        for (int i = 0; i < width; i++) {
          criticRow[i] += running * scorer.inputs()[at + i];
          criticRow[width + i] += scorer.inputs()[at + i] / phases;
        }
      }
      int at = 2 * width;
      criticRow[at++] = queued[signal];
      criticRow[at++] = vehicles[signal];
      criticRow[at++] = around(queued, signal);
      criticRow[at++] = around(vehicles, signal);
      criticRow[at++] = time;
      criticRow[at] = departureRate;
      return criticRow;
    }
  }
}
