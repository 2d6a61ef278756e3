package org.holdgym.learn;

import java.util.List;
import java.util.Random;
import org.holdgym.gym.Spaces;
import org.holdgym.io.StateStream;
import org.holdgym.policies.Net;

/** Learns one part of a policy, the thresholds or the phases, from episodes that it explores. */
interface Learner {
  /** An explorer for one episode. It may be made and used on any thread between two updates. */
  Explorer explorer(Spaces spaces, long key);

  /** Learns from a round of episodes; {@code pace} falls from 1 to 0 over the run. */
  void update(List<Trajectory> batch, double pace, Random random);

  /** The net of the policy as it is now. */
  Net net();

  /** What is added to the score of the rule's choice, if this learns phases. */
  default float ruleBonus() {
    return 0;
  }

  void sync(StateStream state);
}
