package org.holdgym.policies;

import java.util.List;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Policy;
import org.holdgym.gym.Spaces;
import org.holdgym.spec.ScenarioSpec;

/**
 * A part of a policy: a net, with the layout of what it sees, that sets one part of the action.
 * Each kind of head is a record, and is stored as a component of {@link PolicyFile}.
 */
public interface Head {
  Net net();

  /** The mode in which it would be the only head. */
  Mode lever();

  /**
   * Sets the keys that give the net's inputs and outputs the meaning that they had in training.
   *
   * @throws InputException with the reason, if no keys can
   */
  ScenarioSpec pin(ScenarioSpec spec);

  /** An actor for one episode, which always takes the best action. */
  Policy.Actor newActor(Spaces spaces);

  /** The values of {@code train --param} with which a run can go on from this head. */
  List<String> refiningParams();

  /** Whether it is meant for other networks than the one that it learned on. */
  default boolean isPortable() {
    return true;
  }
}
