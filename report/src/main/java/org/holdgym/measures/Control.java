package org.holdgym.measures;

import java.util.List;
import org.holdgym.control.Configured;
import org.holdgym.control.Rule;
import org.holdgym.gym.Policy;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.io.Json;
import org.holdgym.parts.Arguments;
import org.holdgym.parts.Parameter;
import org.holdgym.parts.SignalRule;
import org.holdgym.policies.PhaseScorer;
import org.holdgym.policies.SavedPolicy;
import org.jspecify.annotations.Nullable;

/**
 * What controlled an episode. A policy's name does not tell: {@code tuned-route} runs Q-MP.
 *
 * @param signalRule as {@code --policy} takes it, without the parameters that have their defaults
 * @param agentSetsPhases whether an agent overrules that rule
 * @param signalNetHash tells saved agents apart; null for any other
 * @param holds whether there is a holding rule, even if it held nobody
 */
public record Control(
    String signalRule, boolean agentSetsPhases, @Nullable Integer signalNetHash, boolean holds) {

  /** The policy is null if it runs outside Java. */
  static Control of(TrafficEnv env, @Nullable Policy policy) {
    Rule rule = env.rule();
    PhaseScorer.Saved net = policy instanceof SavedPolicy saved ? saved.file().signals() : null;
    return new Control(
        withoutDefaults(rule.signals()),
        env.spaces().mode().setsPhases(),
        net == null ? null : Json.compact(net).hashCode(),
        rule.holding() != null);
  }

  private static String withoutDefaults(Configured<SignalRule> rule) {
    List<Parameter> changed =
        rule.part().parameters().stream()
            .filter(p -> !rule.arguments().get(p).equals(Arguments.NONE.get(p)))
            .toList();
    return new Configured<>(rule.part(), rule.arguments().only(changed)).toString();
  }

  /** Whether both are known to run the signals alike. */
  public boolean hasSignalsOf(Control other) {
    boolean sameAgent =
        agentSetsPhases
            ? signalNetHash != null && signalNetHash.equals(other.signalNetHash)
            : !other.agentSetsPhases;
    return sameAgent && signalRule.equals(other.signalRule);
  }
}
