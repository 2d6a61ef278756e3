package org.holdgym.learn;

import org.holdgym.policies.PhaseScorer;

/**
 * One decision maker's episode. The three tables of states end with a row for the state after the
 * last step, from which a truncated episode is bootstrapped.
 */
final class Trajectory {
  /** Raw inputs of the actor: one set, or one for each of several choices. */
  final Rows inputs;

  /** What is added to the score of each choice. */
  final Rows offsets;

  final Rows criticInputs;

  /** The values drawn from a Gaussian, or the index of a choice. */
  final Rows actions;

  final Rows logProbabilities = new Rows(1);
  final Rows rewards = new Rows(1);
  boolean terminated;

  Trajectory(int inputWidth, int choices, int criticWidth, int actionWidth) {
    inputs = new Rows(inputWidth * Math.max(1, choices));
    offsets = new Rows(choices);
    criticInputs = new Rows(criticWidth);
    actions = new Rows(actionWidth);
  }

  int steps() {
    return rewards.count();
  }

  /**
   * Generalised advantage estimates.
   *
   * @param values the value of each state, the one after the last step included. That one counts as
   *     zero only if the episode terminated: a time limit does not end the costs
   */
  float[] advantages(float[] values, double gamma, double lambda) {
    float[] advantages = new float[steps()];
    double next = terminated ? 0 : values[steps()];
    double running = 0;
    for (int t = steps() - 1; t >= 0; t--) {
      running = rewards.values()[t] + gamma * next - values[t] + gamma * lambda * running;
      advantages[t] = (float) running;
      next = values[t];
    }
    return advantages;
  }

  /** Adds every allowed set of the actor's inputs to a net's running moments. */
  void showInputs(Trainable actor) {
    int choices = Math.max(1, offsets.width());
    for (int row = 0; row < steps() * choices; row++) {
      if (offsets.width() == 0 || offsets.values()[row] > PhaseScorer.FORBIDDEN) {
        actor.observe(inputs.values(), row * actor.sizes()[0]);
      }
    }
  }
}
