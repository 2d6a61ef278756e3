package org.holdgym.learn;

import java.util.List;
import java.util.function.Function;
import org.holdgym.gym.Action;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Spaces;
import org.holdgym.gym.Step;
import org.holdgym.policies.Net;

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

  private final Net.Runner runner;
  private final float[] logSd;
  private final Function<Observation, float[]> inputs;
  private final Use use;
  private final long key;
  private final int intervalS;
  private final float[] drawn;
  private final Trajectory trajectory;
  private double reward;

  GaussianExplorer(
      Spaces spaces, Ppo ppo, Function<Observation, float[]> inputs, Use use, long key) {
    this.inputs = inputs;
    this.use = use;
    this.key = key;
    Net actor = ppo.actor();
    logSd = ppo.logSd();
    runner = new Net.Runner(actor, 1);
    intervalS = INTERVALS_PER_DRAW * spaces.scenario().spec().control().holdingIntervalS();
    drawn = new float[actor.outputs()];
    trajectory = new Trajectory(actor.inputs(), 0, spaces.networkFeatures().size(), drawn.length);
  }

  /** PPO as it is set up for such draws; its critic sees the whole network. */
  static Ppo newPpo(Spaces spaces, int inputs, int outputs, long key) {
    int criticInputs = spaces.networkFeatures().size();
    return new Ppo(
        new Ppo.Settings(
            inputs,
            criticInputs,
            0,
            outputs,
            32,
            0.22,
            0.99,
            0.9,
            4,
            40,
            Trainer.EPISODES_PER_SEED),
        key);
  }

  @Override
  public void act(Observation observation, Action action) {
    if (observation.timeS() % intervalS == 0) {
      recordState(observation);
      float[] mean = runner.runOne(inputs.apply(observation));
      trajectory.logProbabilities.add(
          Ppo.sampleGaussian(mean, logSd, key, observation.timeS(), drawn));
      trajectory.actions.add(drawn);
    }
    use.act(drawn, observation, action);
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
    trajectory.inputs.add(inputs.apply(observation));
    trajectory.criticInputs.add(observation.network());
  }
}
