package org.holdgym.learn.algorithms;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.holdgym.gym.Spaces;
import org.holdgym.io.Key;
import org.holdgym.io.StateStream;
import org.holdgym.learn.rollout.Diagnostics;
import org.holdgym.learn.rollout.Learner;
import org.holdgym.learn.rollout.Noise;
import org.holdgym.learn.rollout.Trajectory;
import org.holdgym.learn.tasks.ContinuousTask;
import org.holdgym.learn.tasks.PhaseTask;
import org.holdgym.policies.Head;
import org.holdgym.policies.PhaseScorer;

/**
 * PPO for the phases, in two stages.
 *
 * <p>First, the net that all signals share learns from their local rewards. That is quick, but in
 * the long run it makes the signals selfish: each changes phase too often for the good of the rest.
 *
 * <p>So the net is then kept as it is, and a second one learns linear weights: one on each of a
 * phase's inputs, the same at every signal, as a function of density. As all signals try the same
 * weights at once, their effect shows in the true reward.
 */
public final class SignalPpo implements Learner {
  /**
   * The settings.
   *
   * @param localShare the share of the run for the first stage, on local rewards
   * @param ruleBonus is added to the score of the rule's choice. The default makes the untrained
   *     policy follow its rule nine times in ten among four phases
   * @param ppo for the first stage
   * @param linear for the second stage. Linear weights of zero are a good start, so it has no
   *     warm-up
   */
  public record Settings(
      @Key(value = "0.2", min = 0, max = 1) double localShare,
      @Key(value = "3.3", min = 0, max = 100) float ruleBonus,
      @Key("{\"gamma\": 0.9, \"gae_lambda\": 0.8, \"epochs\": 1, \"minibatch\": 1024}")
          Ppo.Settings ppo,
      @Key("{\"warm_up_share\": 0, \"ppo_share\": 0.75}") Stages.Settings linear) {}

  private final PhaseTask task;
  private final Settings settings;
  private final double learningRate;
  private final double linearShare;
  private final Ppo local;
  private final Stages linear;

  public SignalPpo(PhaseTask task, Settings settings, double learningRate, long key) {
    this.task = task;
    this.settings = settings;
    this.learningRate = learningRate;
    linearShare = 1 - settings.localShare();
    local = Ppo.categorical(settings.ppo(), PhaseTask.WIDTH, PhaseTask.CRITIC_INPUTS, key);
    Function<Spaces, ContinuousTask> weights =
        own -> PhaseTask.linearWeights(own, local.actor().freeze(), settings.ruleBonus());
    linear = new Stages(task.spaces(), weights, settings.linear(), learningRate, key + 2);
  }

  @Override
  public Explorer explorer(Spaces own, double progressRemaining, Noise noise) {
    return progressRemaining > linearShare
        ? task.explorer(
            own, local.actor().freeze(), settings.ruleBonus(), /* temperature= */ 1, noise)
        : linear.explorer(own, progressRemaining / linearShare, noise);
  }

  @Override
  public Diagnostics update(List<Trajectory> batch, double progressRemaining, Random random) {
    if (progressRemaining > linearShare) {
      double rate = learningRate * (progressRemaining - linearShare) / (1 - linearShare);
      return local.update(batch, /* groupSize= */ 1, rate, random);
    }
    return linear.update(batch, progressRemaining / linearShare, random);
  }

  @Override
  public Head head() {
    return linear.head();
  }

  @Override
  public void startFrom(Head head) {
    local.actor().startFrom(head.net());
    if (head instanceof PhaseScorer.Saved saved && saved.linearNet() != null) {
      linear.startFrom(saved.linearNet());
    }
  }

  @Override
  public void serialize(StateStream state) {
    local.serialize(state);
    linear.serialize(state);
  }
}
