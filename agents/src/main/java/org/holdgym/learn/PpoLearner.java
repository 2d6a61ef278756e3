package org.holdgym.learn;

import java.util.List;
import java.util.Random;
import org.holdgym.gym.Spaces;
import org.holdgym.io.StateStream;
import org.holdgym.policies.Net;
import org.holdgym.policies.PhaseScorer;

/** PPO as it is set up for the two parts of a policy. */
final class PpoLearner implements Learner {
  /** Makes the untrained policy follow its rule nine times in ten among four phases. */
  private static final float RULE_BONUS = (float) Hp.get("rb",3.3);

  private final Ppo ppo;
  private final boolean phases;
  private final double learningRate;

  private PpoLearner(Ppo.Settings settings, double learningRate, long key) {
    ppo = new Ppo(settings, key);
    phases = settings.choices() > 0;
    this.learningRate = learningRate;
  }

  static PpoLearner forHolding(Spaces spaces, int group, double learningRate, long key) {
    int inputs = spaces.networkFeatures().size();
    int outputs = spaces.holdingRanges().size();
    return new PpoLearner(
        new Ppo.Settings(inputs, inputs, 0, outputs, 32, Hp.get("sd",0.4), Hp.get("g",0.99), Hp.get("l",0.95), (int) Hp.get("ep",4), (int) Hp.get("mb",256), group), learningRate, key);
  }

  static PpoLearner forSignals(Spaces spaces, double learningRate, long key) {
    return new PpoLearner(
        new Ppo.Settings(
            PhaseScorer.WIDTH, SignalExplorer.CRITIC_INPUTS, spaces.maxPhases(), 1, 32, 1, Hp.get("sg",0.9), Hp.get("sl",0.8), (int) Hp.get("sep",1), (int) Hp.get("smb",2048), 1),
        learningRate,
        key);
  }

  @Override
  public Explorer explorer(Spaces spaces, long key) {
    return phases
        ? new SignalExplorer(spaces, ppo.actor(), RULE_BONUS, 1, key)
        : new HoldingExplorer(spaces, ppo.actor(), ppo.logSd(), key);
  }

  @Override
  public void update(List<Trajectory> batch, double pace, Random random) {
    ppo.update(batch, learningRate * pace, random);
  }

  @Override
  public Net net() {
    return ppo.actor();
  }

  @Override
  public float ruleBonus() {
    return RULE_BONUS;
  }

  @Override
  public void sync(StateStream state) {
    ppo.sync(state);
  }
}
