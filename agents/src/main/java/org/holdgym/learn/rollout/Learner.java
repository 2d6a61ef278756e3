package org.holdgym.learn.rollout;

import java.util.List;
import java.util.Random;
import org.holdgym.gym.Policy;
import org.holdgym.gym.Spaces;
import org.holdgym.gym.Step;
import org.holdgym.io.StateStream;
import org.holdgym.policies.Head;

/** Learns one head of a policy from episodes that it explores. */
public interface Learner {
  /** So many episodes in a row face the same trips, and differ only in what they explore. */
  int EPISODES_PER_SEED = 4;

  /**
   * An explorer for one episode. It may be made and used on any thread between two updates.
   *
   * @param spaces those of the episode's scenario
   * @param progressRemaining the share of the run that is still to come, from 1 down to 0
   */
  Explorer explorer(Spaces spaces, double progressRemaining, Noise noise);

  /** Learns from a round of episodes that were explored at the same progress. */
  Diagnostics update(List<Trajectory> batch, double progressRemaining, Random random);

  /** Its part of the policy, as it is now. */
  Head head();

  /** Goes on from a head of the kind that it makes. */
  void startFrom(Head head);

  void serialize(StateStream state);

  /** Plays one part of the action for one training episode, and records what it needs to learn. */
  interface Explorer extends Policy.Actor {
    /** Sees the outcome of the step that it has just acted in. */
    void observe(Step step);

    List<Trajectory> trajectories();
  }
}
