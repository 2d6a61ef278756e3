package org.holdgym.learn;

import java.util.List;
import org.holdgym.gym.Action;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Spaces;
import org.holdgym.gym.Step;
import org.holdgym.policies.Net;

/** Draws thresholds about the actor's once a holding interval, and learns from the true reward. */
final class HoldingExplorer implements Explorer {
  private final Net.Runner runner;
  private final float[] logSd;
  private final long key;
  private final int intervalS;
  private final float[] drawn;
  private final Trajectory trajectory;
  private double reward;

  HoldingExplorer(Spaces spaces, Net actor, float[] logSd, long key) {
    this.logSd = logSd;
    this.key = key;
    runner = new Net.Runner(actor, 1);
    intervalS = (int) Hp.get("rep",1) * spaces.scenario().spec().control().holdingIntervalS();
    drawn = new float[actor.outputs()];
    trajectory = new Trajectory(actor.inputs(), 0, actor.inputs(), drawn.length);
  }

  @Override
  public void act(Observation observation, Action action) {
    if (observation.timeS() % intervalS == 0) {
      recordState(observation);
      float[][] mean = runner.run(observation.network(), 1);
      trajectory.logProbabilities.add(Ppo.sampleGaussian(mean, logSd, key, observation.timeS(), drawn));
      trajectory.actions.add(drawn);
    }
    System.arraycopy(drawn, 0, action.holding(), 0, drawn.length);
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
    trajectory.inputs.add(observation.network());
    trajectory.criticInputs.add(observation.network());
  }
}
