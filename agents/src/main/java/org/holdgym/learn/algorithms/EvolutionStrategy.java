package org.holdgym.learn.algorithms;

import java.util.List;
import org.holdgym.io.Key;
import org.holdgym.learn.nets.DivergedException;
import org.holdgym.learn.nets.TrainableNet;
import org.holdgym.learn.rollout.Noise;
import org.holdgym.learn.rollout.Rows;
import org.holdgym.learn.rollout.Trajectory;
import org.holdgym.policies.Net;
import org.jspecify.annotations.Nullable;

/**
 * An evolution strategy with mirrored sampling and ranked returns. Each episode plays the actor
 * with one perturbation from start to end, and the weights move towards the perturbations that did
 * best. A perturbation that lasts shows in the return far more clearly than PPO's short draws.
 */
public final class EvolutionStrategy {
  /**
   * The settings.
   *
   * @param search {@code biases} for the output biases only, or {@code all} for every weight
   * @param sd the standard deviation of the perturbation of an output bias
   * @param weightSd the same for each other weight, if all are searched
   * @param firstStep the step size at the start of the stage, as a multiple of the rank-weighted
   *     mean of the perturbations
   * @param lastStep the step size at its end; it changes linearly in between
   * @param biasLimit keeps the output biases within this either way; null for no limit
   * @param nearTie two returns that differ by less than this share of their mean are ranked apart
   *     only in part
   */
  public record Settings(
      @Key(
              value = "biases",
              oneOf = {"biases", "all"})
          String search,
      @Key(value = "0.11", min = 0, max = 10) double sd,
      @Key(value = "0.02", min = 0, max = 10) double weightSd,
      @Key(value = "0.55", min = 0, max = 100) double firstStep,
      @Key(value = "0", min = 0, max = 100) double lastStep,
      @Key(min = 0, max = 1000) @Nullable Double biasLimit,
      @Key(value = "0", min = 0, max = 1) double nearTie) {}

  /** Step sizes are given for this many candidates. */
  private static final double USUAL_BATCH = 8;

  private final TrainableNet actor;
  private final Settings settings;
  private final boolean searchesAll;

  public EvolutionStrategy(TrainableNet actor, Settings settings) {
    this.actor = actor;
    this.settings = settings;
    searchesAll = settings.search().equals("all");
  }

  /** The actor under one perturbation, for one episode. */
  public final class Candidate {
    private final Net.Runner runner;
    private final float[] perturbation;
    private final int firstBias;
    private final Trajectory trajectory;

    /** Draws the perturbation: of the other weights if they are searched, then of the biases. */
    private Candidate(Noise noise) {
      Net net = actor.freeze();
      perturbation = new float[searchesAll ? net.weights().length : net.outputs()];
      firstBias = perturbation.length - net.outputs();
      for (int i = 0; i < perturbation.length; i++) {
        double sd = i < firstBias ? settings.weightSd() : settings.sd();
        perturbation[i] = (float) (sd * noise.normal(0, i));
      }
      for (int i = 0; i < firstBias; i++) {
        net.weights()[i] += perturbation[i];
      }
      runner = new Net.Runner(net, 1);
      trajectory = new Trajectory(net.inputs(), 0, 0, perturbation.length);
      trajectory.actions().add(perturbation);
    }

    /** The outputs, in an array that the next call uses again. */
    public float[] run(float[] inputs) {
      trajectory.inputs().add(inputs);
      float[] outputs = runner.runOne(inputs);
      for (int i = 0; i < outputs.length; i++) {
        outputs[i] += perturbation[firstBias + i];
        DivergedException.unlessFinite(outputs[i]);
      }
      return outputs;
    }

    /** Ends the episode, as one step whose action is the perturbation and reward the return. */
    public Trajectory finish(double episodeReturn) {
      trajectory.rewards().add((float) episodeReturn);
      return trajectory;
    }
  }

  public Candidate candidate(Noise noise) {
    return new Candidate(noise);
  }

  /**
   * Steps along the perturbations, each weighted by the rank of its return. Ranks keep one gridlock
   * from deciding the step.
   *
   * @param batch the finished candidates
   * @param groupSize so many in a row faced the same trips, and are ranked among themselves
   */
  public void update(List<Trajectory> batch, int groupSize, double stepSize) {
    // A larger batch is surer of its way, and has fewer rounds to get there.
    double stride = stepSize * Math.sqrt(Math.max(1, batch.size() / USUAL_BATCH));
    float[] step = new float[batch.get(0).actions().width()];
    for (int i = 0; i < batch.size(); i++) {
      Trajectory own = batch.get(i);
      int first = i - i % groupSize;
      double rank = 0;
      for (Trajectory other : batch.subList(first, Math.min(batch.size(), first + groupSize))) {
        rank += lead(own.rewards().values()[0], other.rewards().values()[0]);
      }
      for (int k = 0; k < step.length; k++) {
        step[k] += (float) (stride * rank * own.actions().values()[k] / (2 * batch.size()));
      }
    }
    actor.addToLastWeights(step);
    Double limit = settings.biasLimit();
    if (limit != null) {
      actor.clipOutputBiases(limit.floatValue());
    }

    // One standard deviation suits all the first layer's weights only if its inputs are normalised.
    if (searchesAll) {
      for (Trajectory trajectory : batch) {
        Rows inputs = trajectory.inputs();
        for (int row = 0; row < inputs.count(); row++) {
          actor.observe(inputs.values(), row * inputs.width());
        }
      }
    }
  }

  /**
   * 1 for the higher of two returns and -1 for the lower, or less in a near tie. Where traffic is
   * light, no candidate changes much, and full ranks would give its noise the weight of a jam.
   */
  private double lead(float own, float other) {
    double tie = settings.nearTie() * Math.abs(own + other) / 2;
    return Math.abs(own - other) < tie ? (own - other) / tie : Math.signum(own - other);
  }
}
