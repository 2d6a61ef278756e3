package org.holdgym.learn;

import java.util.List;
import java.util.function.Function;
import org.holdgym.gym.Action;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Spaces;
import org.holdgym.gym.Step;
import org.holdgym.policies.Net;
import org.holdgym.policies.ThresholdSetter;

/** Draws a few numbers for the whole network about an actor's, and learns from the true reward. */
final class GaussianExplorer implements Explorer {
  /**
   * A draw is kept for this many holding intervals. The effect of one minute's choice is lost in
   * the noise of traffic, and fresh noise on τ each minute would release every vehicle early.
   */
  private static final int INTERVALS_PER_DRAW = 5;

  /** Turns the numbers drawn into a step's action. */
  interface Use {
    void act(float[] drawn, Observation observation, Action action);
  }

  /** A part of a policy: what its net sees, and what becomes of the outputs. */
  record Part(Function<Observation, float[]> inputs, Use use) {}

  private final Net.Runner runner;
  private final float[] logSd;
  private final Part part;
  private final Noise noise;
  private final int intervalS;
  private final float[] drawn;
  private final Trajectory trajectory;
  private double reward;

  GaussianExplorer(Spaces spaces, Ppo ppo, Part part, Noise noise) {
    this.part = part;
    this.noise = noise;
    Net actor = ppo.actor();
    logSd = ppo.logSd();
    runner = new Net.Runner(actor, 1);
    intervalS = INTERVALS_PER_DRAW * spaces.scenario().spec().control().holdingIntervalS();
    drawn = new float[actor.outputs()];
    trajectory =
        new Trajectory(actor.inputs(), 0, ThresholdSetter.inputNames(spaces).size(), drawn.length);
  }

  @Override
  public void act(Observation observation, Action action) {
    if (observation.timeS() % intervalS == 0) {
      recordState(observation);
      float[] mean = runner.runOne(part.inputs.apply(observation));
      trajectory.logProbabilities.add(
          Ppo.sampleGaussian(mean, logSd, noise, observation.timeS(), drawn));
      trajectory.actions.add(drawn);
    }
    part.use.act(drawn, observation, action);
  }

  @Override
  public void observe(Step step) {
    reward += step.reward();
    if (step.done() || step.observation().timeS() % intervalS == 0) {
      trajectory.rewards.add((float) reward);
      reward = 0;
    }
    if (step.done()) {
      recordState(step.observation());
      trajectory.terminated = step.terminated();
    }
  }

  @Override
  public List<Trajectory> trajectories() {
    return List.of(trajectory);
  }

  private void recordState(Observation observation) {
    trajectory.inputs.add(part.inputs.apply(observation));
    trajectory.criticInputs.add(observation.network());
  }
}
