package org.holdgym.learn;

import java.util.List;
import java.util.Random;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Spaces;
import org.holdgym.io.StateStream;
import org.holdgym.policies.PolicyFile;

/** PPO for the holding thresholds. */
final class HoldingPpo implements Learner {
  private final Ppo ppo;
  private final double learningRate;

  HoldingPpo(Spaces spaces, double learningRate, long key) {
    ppo =
        GaussianExplorer.newPpo(
            spaces, spaces.networkFeatures().size(), spaces.holdingRanges().size(), key);
    this.learningRate = learningRate;
  }

  @Override
  public Explorer explorer(Spaces spaces, double left, long key) {
    return new GaussianExplorer(
        spaces,
        ppo,
        Observation::network,
        (drawn, observation, action) ->
            System.arraycopy(drawn, 0, action.holding(), 0, drawn.length),
        key);
  }

  @Override
  public void update(List<Trajectory> batch, double left, Random random) {
    ppo.update(batch, learningRate * left, random);
  }

  PolicyFile.Holding policy(Spaces spaces) {
    return PolicyFile.Holding.of(spaces, ppo.actor());
  }

  @Override
  public void sync(StateStream state) {
    ppo.sync(state);
  }
}
