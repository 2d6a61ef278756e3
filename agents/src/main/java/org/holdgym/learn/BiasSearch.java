package org.holdgym.learn;

import java.util.List;
import org.holdgym.gym.Action;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Spaces;
import org.holdgym.gym.Step;
import org.holdgym.policies.Net;

/**
 * An evolution strategy on an actor's output biases. An episode adds one offset to the outputs from
 * start to end, and the biases move towards the offsets that did best. An offset that lasts shows
 * in the score far more clearly than one of PPO's short draws.
 */
final class BiasSearch implements Explorer {
  private final Net.Runner runner;
  private final GaussianExplorer.Part part;
  private final int intervalS;
  private final float[] offset;
  private final float[] outputs;
  private final Trajectory trajectory;
  private double reward;

  BiasSearch(Spaces spaces, Net actor, double sd, GaussianExplorer.Part part, Noise noise) {
    this.part = part;
    runner = new Net.Runner(actor, 1);
    intervalS = spaces.scenario().spec().control().holdingIntervalS();
    offset = new float[actor.outputs()];
    outputs = new float[actor.outputs()];
    for (int i = 0; i < offset.length; i++) {
      offset[i] = (float) (sd * noise.normal(0, i));
    }
    trajectory = new Trajectory(0, 0, 0, offset.length);
    trajectory.actions.add(offset);
  }

  /**
   * The step for the biases: the offsets, each weighted by its rank among the episodes that faced
   * the same trips. Ranks keep one gridlock from deciding it.
   */
  static float[] step(List<Trajectory> batch, int group, double stride) {
    float[] step = new float[batch.get(0).actions.width()];
    for (int i = 0; i < batch.size(); i++) {
      Trajectory own = batch.get(i);
      int first = i - i % group;
      double rank = 0;
      for (Trajectory peer : batch.subList(first, Math.min(batch.size(), first + group))) {
        rank += Math.signum(own.rewards.values()[0] - peer.rewards.values()[0]);
      }
      for (int k = 0; k < step.length; k++) {
        step[k] += (float) (stride * rank * own.actions.values()[k] / (2 * batch.size()));
      }
    }
    return step;
  }

  @Override
  public void act(Observation observation, Action action) {
    if (observation.timeS() % intervalS == 0) {
      float[] mean = runner.runOne(part.inputs().apply(observation));
      for (int i = 0; i < outputs.length; i++) {
        outputs[i] = mean[i] + offset[i];
        DivergedException.unlessFinite(outputs[i]);
      }
    }
    part.use().act(outputs, observation, action);
  }

  @Override
  public void observe(Step step) {
    reward += step.reward();
    if (step.done()) {
      trajectory.rewards.add((float) reward);
    }
  }

  @Override
  public List<Trajectory> trajectories() {
    return List.of(trajectory);
  }
}
