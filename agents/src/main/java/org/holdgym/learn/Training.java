package org.holdgym.learn;

import java.util.List;
import org.holdgym.InputException;
import org.holdgym.control.Rule;
import org.holdgym.gym.Mode;
import org.holdgym.io.Key;
import org.holdgym.io.Names;

/**
 * What a training run is asked to do. With the scenario, this fixes its result.
 *
 * @param rule what runs the part that the agent does not, and what a signal agent starts from
 * @param episodes the training episodes; validation plays about a tenth more
 */
public record Training(
    String mode,
    @Key(oneOf = {"ppo", "dqn"}) String algorithm,
    String rule,
    int episodes,
    double learningRate,
    long seed) {

  public Training {
    Rule.parse(rule);
    if (Mode.parse(mode) == Mode.RULES) {
      throw new InputException("mode: there is nothing to learn in 'rules'; see tune");
    }
    if (!List.of("ppo", "dqn").contains(algorithm)) {
      throw new InputException(Names.unknown("algorithm", algorithm, List.of("ppo", "dqn")));
    }
    if (algorithm.equals("dqn") && Mode.parse(mode) != Mode.SIGNALS) {
      throw new InputException(
          "dqn chooses among phases, so it needs --mode signals; ppo does all modes");
    }
    if (episodes < 1) {
      throw new InputException("episodes: " + episodes + " is out of range; allowed: 1 or more");
    }
    if (!(learningRate > 0 && Double.isFinite(learningRate))) {
      throw new InputException(
          "learning rate: " + learningRate + " is out of range; allowed: above 0");
    }
  }

  public static Training defaults(Mode mode) {
    return mode.setsPhases()
        ? new Training(mode.label(), "ppo", "qmp-sticky", 1200, 2e-3, 1)
        : new Training(mode.label(), "ppo", "qmp", 1600, 2e-3, 1);
  }
}
