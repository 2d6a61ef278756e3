package org.holdgym.learn.algorithms;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.types.Shape;
import java.util.List;
import java.util.Random;
import org.holdgym.gym.Spaces;
import org.holdgym.io.Key;
import org.holdgym.io.StateStream;
import org.holdgym.learn.nets.DivergedException;
import org.holdgym.learn.nets.Torch;
import org.holdgym.learn.nets.TrainableNet;
import org.holdgym.learn.rollout.Diagnostics;
import org.holdgym.learn.rollout.Learner;
import org.holdgym.learn.rollout.Noise;
import org.holdgym.learn.rollout.Trajectory;
import org.holdgym.learn.tasks.PhaseTask;
import org.holdgym.policies.Head;
import org.holdgym.policies.Net;
import org.holdgym.policies.PhaseScorer;

/**
 * Double DQN (van Hasselt et al., 2016) over choices that one net scores: the online net picks the
 * next choice, and a target net, copied at each round, values it.
 *
 * <p>Most of a choice's value is that of its state, which would drown the differences between
 * choices. So, as in a duelling net, Q = V + A - mean A, with one net for the state value V and one
 * for the advantages A.
 */
public final class DoubleDqn {
  /**
   * The settings.
   *
   * @param hidden the width of the advantage net's two hidden layers
   * @param valueHidden the width of the state value net's two hidden layers
   * @param gamma the discount for each decision
   * @param buffer the states that the replay buffer holds
   * @param minibatch the transitions for a gradient step
   * @param transitionsPerStep a gradient step is taken for each so many new transitions
   * @param temperature of the softmax that explores, in units of the mean reward
   * @param ruleBonus is added to the value of the rule's choice, in the same units
   * @param valueRateFactor the state value net's learning rate, as a multiple of the other's
   * @param maxGradientNorm a longer gradient is scaled down to this
   */
  public record Settings(
      @Key(value = "32", min = 1, max = 512) int hidden,
      @Key(value = "64", min = 1, max = 512) int valueHidden,
      @Key(value = "0.9", min = 0, max = 1) float gamma,
      @Key(value = "100000", min = 100, max = 500_000) int buffer,
      @Key(value = "512", min = 1, max = 8192) int minibatch,
      @Key(value = "512", min = 1, max = 1_000_000) int transitionsPerStep,
      @Key(value = "0.02", min = 0.0001, max = 100) double temperature,
      @Key(value = "0.06", min = 0, max = 100) float ruleBonus,
      @Key(value = "2", min = 0, max = 100) double valueRateFactor,
      @Key(value = "0.5", min = 0.001, max = 1000) double maxGradientNorm) {}

  private final Settings settings;
  private final int choices;
  private final TrainableNet advantage;
  private final TrainableNet stateValue;
  private final ReplayBuffer buffer;
  private double rewardScale;

  /** As the learner of a task. It explores by a softmax of the values. */
  public static Learner learner(PhaseTask task, Settings settings, double learningRate, long key) {
    DoubleDqn dqn =
        new DoubleDqn(settings, PhaseTask.WIDTH, PhaseTask.CRITIC_INPUTS, task.choices(), key);
    return new Learner() {
      @Override
      public Explorer explorer(Spaces own, double progressRemaining, Noise noise) {
        return task.explorer(
            own, dqn.advantageNet(), settings.ruleBonus(), settings.temperature(), noise);
      }

      @Override
      public Diagnostics update(List<Trajectory> batch, double progressRemaining, Random random) {
        return dqn.update(batch, learningRate * progressRemaining, random);
      }

      @Override
      public Head head() {
        return task.head(dqn.advantageNet(), settings.ruleBonus());
      }

      @Override
      public void startFrom(Head head) {
        dqn.advantage.startFrom(head.net());
      }

      @Override
      public void serialize(StateStream state) {
        dqn.serialize(state);
      }
    };
  }

  /**
   * Sets up untrained nets and an empty replay buffer.
   *
   * @param choiceWidth the inputs that describe one choice
   * @param stateWidth the inputs that describe a state
   */
  public DoubleDqn(Settings settings, int choiceWidth, int stateWidth, int choices, long key) {
    this.settings = settings;
    this.choices = choices;
    int[] advantageSizes = {choiceWidth, settings.hidden(), settings.hidden(), 1};
    advantage = new TrainableNet(advantageSizes, 0.001, new float[0], key);
    int[] valueSizes = {stateWidth, settings.valueHidden(), settings.valueHidden(), 1};
    stateValue = new TrainableNet(valueSizes, 0.1, new float[0], key + 1);
    buffer = new ReplayBuffer(settings.buffer(), choiceWidth, stateWidth, choices);
  }

  /** The net that scores a choice, as it is now. */
  public Net advantageNet() {
    return advantage.freeze();
  }

  /** Stores a round's trajectories, and learns from minibatches of all that is stored. */
  public Diagnostics update(List<Trajectory> batch, double learningRate, Random random) {
    int transitions = batch.stream().mapToInt(Trajectory::steps).sum();
    if (rewardScale == 0) {
      // Inputs and rewards keep the scales of the first batch, so that old values stay valid.
      double total = 0;
      for (Trajectory trajectory : batch) {
        trajectory.updateNormalisation(advantage, stateValue);
        for (int t = 0; t < trajectory.steps(); t++) {
          total += Math.abs(trajectory.rewards().values()[t]);
        }
      }
      rewardScale = transitions / (total + 1e-6);
    }
    batch.forEach(trajectory -> buffer.add(trajectory, rewardScale));

    Net targetAdvantage = advantage.freeze();
    Net targetValue = stateValue.freeze();
    int steps = 1 + transitions / settings.transitionsPerStep();
    double loss = 0;
    for (int step = 0; step < steps; step++) {
      int[] slots = buffer.sample(settings.minibatch(), random);
      loss += fit(slots, targets(slots, targetAdvantage, targetValue), learningRate);
    }
    DivergedException.unlessFinite(loss);
    return new Diagnostics(null, null, loss / steps);
  }

  /** The reward, plus the discounted target value of the online net's next choice. */
  private float[] targets(int[] slots, Net targetAdvantage, Net targetValue) {
    int[] nextSlots = buffer.next(slots);
    ReplayBuffer.States next = buffer.states(nextSlots);
    float[] offsets = next.offsets();
    float[] online = run(advantage.freeze(), next.inputs());
    float[] coefficients = new float[online.length];
    for (int i = 0; i < slots.length; i++) {
      int best = i * choices;
      for (int c = best + 1; c < (i + 1) * choices; c++) {
        best = online[c] + offsets[c] > online[best] + offsets[best] ? c : best;
      }
      centre(offsets, i, best - i * choices, coefficients);
    }
    float[] advantages = combine(run(targetAdvantage, next.inputs()), offsets, coefficients);
    float[] values = run(targetValue, next.stateInputs());
    float[] targets = new float[slots.length];
    for (int i = 0; i < slots.length; i++) {
      float future = buffer.isTerminal(nextSlots[i]) ? 0 : values[i] + advantages[i];
      targets[i] = buffer.reward(slots[i]) + settings.gamma() * future;
    }
    return targets;
  }

  /** One gradient step of both nets towards the targets. Returns the Huber loss before it. */
  private double fit(int[] slots, float[] targets, double learningRate) {
    ReplayBuffer.States states = buffer.states(slots);
    float[] coefficients = new float[slots.length * choices];
    for (int i = 0; i < slots.length; i++) {
      centre(states.offsets(), i, buffer.action(slots[i]), coefficients);
    }
    float[] advantages =
        combine(run(advantage.freeze(), states.inputs()), states.offsets(), coefficients);
    float[] values = run(stateValue.freeze(), states.stateInputs());

    double loss = 0;
    float[] valueSlopes = new float[slots.length];
    float[] advantageSlopes = new float[coefficients.length];
    for (int i = 0; i < slots.length; i++) {
      float error = values[i] + advantages[i] - targets[i];
      loss += Math.abs(error) < 1 ? error * error / 2 : Math.abs(error) - 0.5;
      valueSlopes[i] = Math.max(-1, Math.min(1, error)) / slots.length;
      for (int c = i * choices; c < (i + 1) * choices; c++) {
        advantageSlopes[c] = coefficients[c] * valueSlopes[i];
      }
    }
    descend(
        stateValue, states.stateInputs(), valueSlopes, settings.valueRateFactor() * learningRate);
    descend(advantage, states.inputs(), advantageSlopes, learningRate);
    return loss / slots.length;
  }

  /** Steps down a loss whose slope with respect to each of the net's outputs is known. */
  private void descend(TrainableNet net, float[] rawInputs, float[] slopes, double learningRate) {
    float[] rows = net.freeze().normalise(rawInputs);
    net.descend(
        (manager, weights) -> {
          NDArray inputs = manager.create(rows, new Shape(slopes.length, net.sizes()[0]));
          return Torch.forward(net.sizes(), weights, inputs)
              .reshape(-1)
              .mul(manager.create(slopes))
              .sum();
        },
        learningRate,
        settings.maxGradientNorm());
  }

  /**
   * Writes A - mean A of a sample's choice as coefficients of its scores: 1 for the choice, less an
   * equal share for each allowed one.
   */
  private void centre(float[] offsets, int sample, int choice, float[] coefficients) {
    int first = sample * choices;
    int allowed = 0;
    for (int c = first; c < first + choices; c++) {
      allowed += offsets[c] > PhaseScorer.FORBIDDEN ? 1 : 0;
    }
    for (int c = first; c < first + choices; c++) {
      coefficients[c] = offsets[c] > PhaseScorer.FORBIDDEN ? -1f / allowed : 0;
    }
    coefficients[first + choice] += 1;
  }

  /** For each sample, the sum of its scores times their coefficients. */
  private float[] combine(float[] outputs, float[] offsets, float[] coefficients) {
    float[] sums = new float[coefficients.length / choices];
    for (int c = 0; c < coefficients.length; c++) {
      sums[c / choices] += coefficients[c] * (outputs[c] + offsets[c]);
    }
    return sums;
  }

  private static float[] run(Net net, float[] rows) {
    int samples = rows.length / net.inputs();
    return new Net.Runner(net, samples).run(rows, samples)[0];
  }

  private void serialize(StateStream state) {
    advantage.serialize(state);
    stateValue.serialize(state);
    buffer.serialize(state);
    rewardScale = state.serialize(rewardScale);
  }
}
