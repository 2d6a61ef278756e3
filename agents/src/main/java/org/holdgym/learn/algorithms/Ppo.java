package org.holdgym.learn.algorithms;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.DataType;
import ai.djl.ndarray.types.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.holdgym.io.Key;
import org.holdgym.io.StateStream;
import org.holdgym.learn.nets.DivergedException;
import org.holdgym.learn.nets.Torch;
import org.holdgym.learn.nets.TrainableNet;
import org.holdgym.learn.rollout.Diagnostics;
import org.holdgym.learn.rollout.Noise;
import org.holdgym.learn.rollout.Rows;
import org.holdgym.learn.rollout.Trajectory;
import org.holdgym.policies.Net;
import org.jspecify.annotations.Nullable;

/**
 * Proximal policy optimisation (Schulman et al., 2017), with separate actor and critic. The actor
 * is either a Gaussian with a learned standard deviation, or a softmax over choices that one net
 * scores. {@link #update} is the algorithm, and its steps follow it in order.
 */
public final class Ppo {
  /**
   * The settings.
   *
   * @param hidden the width of the actor's two hidden layers; at 0 it has none, and is linear
   * @param criticHidden the width of the critic's two hidden layers
   * @param outputGain scales the first weights of the actor's last layer; at 0, the untrained actor
   *     gives constants
   * @param gamma the discount for each decision
   * @param gaeLambda the λ of generalised advantage estimation
   * @param epochs the passes over a round's samples
   * @param minibatch the least samples for a gradient step, if the round has so many
   * @param clip how far the probability ratio may move from 1 and still be rewarded
   * @param criticRateFactor the critic's learning rate, as a multiple of the actor's
   * @param maxGradientNorm a longer gradient is scaled down to this
   */
  public record Settings(
      @Key(value = "32", min = 0, max = 512) int hidden,
      @Key(value = "64", min = 1, max = 512) int criticHidden,
      @Key(value = "0.01", min = 0, max = 10) double outputGain,
      @Key(value = "0.99", min = 0, max = 1) double gamma,
      @Key(value = "0.9", min = 0, max = 1) double gaeLambda,
      @Key(value = "4", min = 1, max = 100) int epochs,
      @Key(value = "40", min = 2, max = 65536) int minibatch,
      @Key(value = "0.2", min = 0.001, max = 1) float clip,
      @Key(value = "2", min = 0, max = 100) double criticRateFactor,
      @Key(value = "0.5", min = 0.001, max = 1000) double maxGradientNorm) {}

  private static final double STANDARD_NORMAL_ENTROPY = Math.log(2 * Math.PI * Math.E) / 2;

  private final Settings settings;
  private final TrainableNet actor;
  private final TrainableNet critic;

  /** The critic predicts returns less this mean and over this spread, both from the first batch. */
  private double returnMean;

  private double returnSd;

  /** A step of some trajectory, with its advantage and the critic's target. */
  private record Sample(Trajectory trajectory, int step, float advantage, float target) {}

  /** Collects an update's diagnostics, a value for each minibatch. */
  private record Log(
      SummaryStatistics entropy, SummaryStatistics approxKl, SummaryStatistics valueLoss) {
    Log() {
      this(new SummaryStatistics(), new SummaryStatistics(), new SummaryStatistics());
    }

    Diagnostics means() {
      return new Diagnostics(mean(entropy), mean(approxKl), mean(valueLoss));
    }

    private static @Nullable Double mean(SummaryStatistics values) {
      if (values.getN() == 0) {
        return null;
      }
      DivergedException.unlessFinite(values.getMean());
      return values.getMean();
    }
  }

  private Ppo(
      Settings settings, int inputs, int criticInputs, int outputs, float[] logSd, long key) {
    this.settings = settings;
    int hidden = settings.hidden();
    int[] actorSizes =
        hidden == 0 ? new int[] {inputs, outputs} : new int[] {inputs, hidden, hidden, outputs};
    actor = new TrainableNet(actorSizes, settings.outputGain(), logSd, key);
    int[] criticSizes = {criticInputs, settings.criticHidden(), settings.criticHidden(), 1};
    critic = new TrainableNet(criticSizes, 0.1, new float[0], key + 1);
  }

  /** With an actor that gives the means of continuous actions. */
  public static Ppo gaussian(
      Settings settings, int inputs, int criticInputs, int outputs, double initialSd, long key) {
    float[] logSd = new float[outputs];
    Arrays.fill(logSd, (float) Math.log(initialSd));
    return new Ppo(settings, inputs, criticInputs, outputs, logSd, key);
  }

  /** With an actor that scores one choice at a time, from that choice's own inputs. */
  public static Ppo categorical(Settings settings, int inputs, int criticInputs, long key) {
    return new Ppo(settings, inputs, criticInputs, 1, new float[0], key);
  }

  public TrainableNet actor() {
    return actor;
  }

  /** The logarithm of each standard deviation of a Gaussian actor. */
  public float[] logSd() {
    return actor.extras();
  }

  /** Draws a Gaussian action about a mean, and returns its log-probability less a constant. */
  public static float sampleGaussian(
      float[] mean, float[] logSd, Noise noise, int step, float[] action) {
    double logProbability = 0;
    for (int i = 0; i < action.length; i++) {
      double z = noise.normal(step, i);
      action[i] = (float) (mean[i] + z * Math.exp(logSd[i]));
      DivergedException.unlessFinite(action[i]);
      logProbability -= z * z / 2 + logSd[i];
    }
    return (float) logProbability;
  }

  /**
   * Learns from trajectories that the current actor played.
   *
   * @param groupSize so many trajectories in a row faced the same demand, and serve each other as a
   *     baseline: the luck that they share drops out of the advantages
   */
  public Diagnostics update(
      List<Trajectory> batch, int groupSize, double learningRate, Random random) {
    // Update the normalisation. The actor's loss keeps the one that the episodes were played with.
    Net oldActor = actor.freeze();
    batch.forEach(trajectory -> trajectory.updateNormalisation(actor, critic));
    boolean firstBatch = returnSd == 0;
    if (firstBatch) {
      scaleReturns(batch);
    }

    // Estimate the advantages. While the critic is untrained, λ = 1 relies on it least.
    Net oldCritic = critic.freeze();
    List<Sample> samples =
        samples(batch, groupSize, oldCritic, firstBatch ? 1 : settings.gaeLambda());

    // Descend on both losses, a minibatch at a time.
    Log log = new Log();
    int minibatches = Math.max(1, samples.size() / settings.minibatch());
    for (int epoch = 0; epoch < settings.epochs(); epoch++) {
      Collections.shuffle(samples, random);
      for (int b = 0; b < minibatches; b++) {
        List<Sample> minibatch =
            samples.subList(
                (int) ((long) b * samples.size() / minibatches),
                (int) ((b + 1L) * samples.size() / minibatches));
        critic.descend(
            (manager, weights) -> valueLoss(manager, weights, minibatch, oldCritic, log),
            settings.criticRateFactor() * learningRate,
            settings.maxGradientNorm());
        // The first batch only sets the actor's scales: it was played with unscaled inputs.
        if (!firstBatch) {
          actor.descend(
              (manager, weights) -> policyLoss(manager, weights, minibatch, oldActor, log),
              learningRate,
              settings.maxGradientNorm());
        }
      }
    }
    return log.means();
  }

  private void scaleReturns(List<Trajectory> batch) {
    SummaryStatistics returns = new SummaryStatistics();
    for (Trajectory trajectory : batch) {
      for (float value :
          advantages(trajectory, new float[trajectory.steps() + 1], settings.gamma(), 1)) {
        returns.addValue(value);
      }
    }
    returnMean = returns.getMean();
    returnSd = returns.getStandardDeviation() + 1e-6;
  }

  private List<Sample> samples(
      List<Trajectory> batch, int groupSize, Net oldCritic, double lambda) {
    int longest = batch.stream().mapToInt(Trajectory::steps).max().orElseThrow();
    Net.Runner runner = new Net.Runner(oldCritic, longest + 1);
    float[][] advantages = new float[batch.size()][];
    float[][] targets = new float[batch.size()][];
    for (int i = 0; i < batch.size(); i++) {
      Trajectory trajectory = batch.get(i);
      float[] values = runner.run(trajectory.criticInputs().values(), trajectory.steps() + 1)[0];
      for (int t = 0; t <= trajectory.steps(); t++) {
        values[t] = (float) (values[t] * returnSd + returnMean);
      }
      advantages[i] = advantages(trajectory, values, settings.gamma(), lambda);
      targets[i] = new float[trajectory.steps()];
      for (int t = 0; t < trajectory.steps(); t++) {
        targets[i][t] = (float) ((values[t] + advantages[i][t] - returnMean) / returnSd);
      }
    }
    List<Sample> samples = new ArrayList<>();
    for (int first = 0; first < batch.size(); first += groupSize) {
      int end = Math.min(batch.size(), first + groupSize);
      float[][] compared = subtractGroupBaseline(Arrays.copyOfRange(advantages, first, end));
      for (int i = first; i < end; i++) {
        for (int t = 0; t < targets[i].length; t++) {
          samples.add(new Sample(batch.get(i), t, compared[i - first][t], targets[i][t]));
        }
      }
    }
    return samples;
  }

  /**
   * Generalised advantage estimates.
   *
   * @param values the value of each state, the one after the last step included. That one counts as
   *     zero only if the episode terminated: a time limit does not end the costs
   */
  public static float[] advantages(
      Trajectory trajectory, float[] values, double gamma, double lambda) {
    float[] rewards = trajectory.rewards().values();
    float[] advantages = new float[trajectory.steps()];
    double nextValue = trajectory.terminated() ? 0 : values[trajectory.steps()];
    double advantage = 0;
    for (int t = trajectory.steps() - 1; t >= 0; t--) {
      advantage = rewards[t] + gamma * nextValue - values[t] + gamma * lambda * advantage;
      advantages[t] = (float) advantage;
      nextValue = values[t];
    }
    return advantages;
  }

  /**
   * A group's advantages, less the others' mean at each step and scaled to a root mean square of
   * one, so that a heavy demand does not drown a light one. A lone trajectory stays as it is.
   */
  public static float[][] subtractGroupBaseline(float[][] group) {
    if (group.length == 1) {
      return group;
    }
    float[][] compared = new float[group.length][];
    double squares = 0;
    int count = 0;
    for (int i = 0; i < group.length; i++) {
      compared[i] = new float[group[i].length];
      for (int t = 0; t < group[i].length; t++, count++) {
        compared[i][t] = group[i][t] - meanOfOthers(group, i, t);
        squares += (double) compared[i][t] * compared[i][t];
      }
    }
    float rootMeanSquare = (float) Math.sqrt(squares / count + 1e-12);
    for (float[] row : compared) {
      for (int t = 0; t < row.length; t++) {
        row[t] /= rootMeanSquare;
      }
    }
    return compared;
  }

  private static float meanOfOthers(float[][] group, int own, int step) {
    float sum = 0;
    int others = 0;
    for (int i = 0; i < group.length; i++) {
      if (i != own && step < group[i].length) {
        sum += group[i][step];
        others++;
      }
    }
    return sum / Math.max(1, others);
  }

  /** The critic's mean squared error. */
  private NDArray valueLoss(
      NDManager manager, NDArray weights, List<Sample> minibatch, Net oldCritic, Log log) {
    NDArray inputs = gather(manager, minibatch, Trajectory::criticInputs, oldCritic);
    NDArray values = Torch.forward(critic.sizes(), weights, inputs).reshape(-1);
    NDArray loss = values.sub(column(manager, minibatch, Sample::target)).square().mean();
    log.valueLoss.addValue(loss.getFloat());
    return loss;
  }

  /** Minus the clipped surrogate objective. */
  private NDArray policyLoss(
      NDManager manager, NDArray weights, List<Sample> minibatch, Net oldActor, Log log) {
    NDArray inputs =
        gather(manager, minibatch, Trajectory::inputs, oldActor).reshape(-1, oldActor.inputs());
    NDArray outputs = Torch.forward(actor.sizes(), weights, inputs);
    NDArray actions = gather(manager, minibatch, Trajectory::actions, null);
    int choices = minibatch.get(0).trajectory.offsets().width();
    NDArray logProbability;
    if (choices == 0) {
      NDArray logSd = weights.split(new long[] {Net.weightCount(actor.sizes())}).get(1);
      NDArray z = actions.sub(outputs).div(logSd.exp());
      logProbability = z.square().div(2).add(logSd).neg().sum(new int[] {1});
      log.entropy.addValue(logSd.add(STANDARD_NORMAL_ENTROPY).sum().getFloat());
    } else {
      NDArray offsets = gather(manager, minibatch, Trajectory::offsets, null);
      NDArray all = outputs.reshape(-1, choices).add(offsets).logSoftmax(1);
      logProbability = all.gather(actions.toType(DataType.INT64, false), 1).reshape(-1);
      log.entropy.addValue(-all.exp().mul(all).sum().getFloat() / minibatch.size());
    }
    NDArray oldLogProbability =
        gather(manager, minibatch, Trajectory::logProbabilities, null).reshape(-1);
    NDArray logRatio = logProbability.sub(oldLogProbability);
    NDArray ratio = logRatio.exp();
    log.approxKl.addValue(approxKl(logRatio.toFloatArray()));

    NDArray advantage = column(manager, minibatch, Sample::advantage);
    advantage = advantage.sub(advantage.mean());
    advantage = advantage.div(advantage.square().mean().sqrt().add(1e-8f));
    NDArray unclipped = ratio.mul(advantage);
    NDArray clipped = ratio.clip(1 - settings.clip(), 1 + settings.clip()).mul(advantage);
    return unclipped.minimum(clipped).mean().neg();
  }

  /** The mean of r - 1 - log r, in doubles: floats would lose it for r near 1. */
  private static double approxKl(float[] logRatios) {
    double sum = 0;
    for (float logRatio : logRatios) {
      sum += Math.expm1(logRatio) - logRatio;
    }
    return sum / logRatios.length;
  }

  /** The samples' rows of one table, normalised as a net's inputs if one is given. */
  private static NDArray gather(
      NDManager manager,
      List<Sample> minibatch,
      Function<Trajectory, Rows> table,
      @Nullable Net scaling) {
    int width = table.apply(minibatch.get(0).trajectory).width();
    float[] rows = new float[minibatch.size() * width];
    for (int i = 0; i < minibatch.size(); i++) {
      Sample sample = minibatch.get(i);
      System.arraycopy(
          table.apply(sample.trajectory).values(), sample.step * width, rows, i * width, width);
    }
    return manager.create(
        scaling == null ? rows : scaling.normalise(rows), new Shape(minibatch.size(), width));
  }

  private static NDArray column(
      NDManager manager, List<Sample> minibatch, ToDoubleFunction<Sample> value) {
    float[] column = new float[minibatch.size()];
    for (int i = 0; i < column.length; i++) {
      column[i] = (float) value.applyAsDouble(minibatch.get(i));
    }
    return manager.create(column);
  }

  public void serialize(StateStream state) {
    actor.serialize(state);
    critic.serialize(state);
    returnMean = state.serialize(returnMean);
    returnSd = state.serialize(returnSd);
  }
}
