package org.holdgym.learn;

import com.google.gson.JsonElement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.holdgym.InputException;
import org.holdgym.io.Json;
import org.holdgym.io.Key;
import org.holdgym.io.Names;
import org.holdgym.io.Records;
import org.holdgym.learn.dqn.DqnSettings;
import org.holdgym.learn.gaussian.GaussianSettings;
import org.holdgym.learn.layers.FactorSettings;
import org.holdgym.learn.layers.PriceSettings;
import org.holdgym.learn.signals.LocalRewardSettings;
import org.holdgym.learn.signals.SignalPpoSettings;

/**
 * The settings of all learners, as {@code train --param} changes them. A key is a path of
 * components in snake case, such as {@code holding.ppo.gae_lambda}; its first step is its group.
 *
 * @param holding for the holding thresholds
 * @param prices for the prices of holding by route
 * @param factors for the phases beside prices
 * @param signals for the phases under PPO
 * @param dqn for the phases under Double DQN
 * @param localReward for the phases under either
 */
public record Hyperparameters(
    @Key("{}") GaussianSettings holding,
    @Key("{}") PriceSettings prices,
    @Key("{}") FactorSettings factors,
    @Key("{}") SignalPpoSettings signals,
    @Key("{}") DqnSettings dqn,
    @Key("{}") LocalRewardSettings localReward) {

  public static final Hyperparameters DEFAULTS = Records.defaults(Hyperparameters.class);

  /** Every key with its value, as one would type them. */
  public Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    flatten("", Json.treeWithNulls(this), values);
    return values;
  }

  /**
   * The settings of some groups that differ from others, each as {@code key=value}. A checkpoint
   * has the unused groups too, with the defaults of its own release.
   */
  List<String> changesFrom(Hyperparameters others, List<String> groups) {
    Map<String, String> defaults = others.values();
    return values().entrySet().stream()
        .filter(entry -> isIn(groups, entry.getKey()))
        .filter(entry -> !entry.getValue().equals(defaults.get(entry.getKey())))
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .toList();
  }

  /** A copy with one {@code key=value} applied, whose key must be in one of the groups. */
  Hyperparameters with(String change, List<String> groups) {
    String[] parts = change.split("=", 2);
    String key = parts[0].strip();
    Map<String, String> known = values();
    known.keySet().removeIf(other -> !isIn(groups, other));
    if (!known.containsKey(key)) {
      String fault =
          values().containsKey(key)
              ? Names.quote(key) + " is a setting of a learner that this run does not use."
              : Names.unknown("key", key, known.keySet());
      throw new InputException(
          "--param: "
              + fault
              + " The settings of this run are:"
              + known.entrySet().stream()
                  .map(entry -> "\n  " + entry.getKey() + "=" + entry.getValue())
                  .collect(Collectors.joining()));
    }
    if (parts.length < 2) {
      throw new InputException("--param: expected KEY=VALUE, as in " + key + "=" + known.get(key));
    }
    try {
      return Records.with(this, key, parts[1]);
    } catch (InputException e) {
      throw e.in("--param");
    }
  }

  /**
   * Checks what no single range can. The records' constructors do not, as changes arrive one at a
   * time and their order should not matter.
   */
  void check() {
    holding.requireAStage("holding");
    prices.stages().requireAStage("prices.stages");
    factors.stages().requireAStage("factors.stages");
    signals.linear().requireAStage("signals.linear");
  }

  private static boolean isIn(List<String> groups, String key) {
    return groups.stream().anyMatch(group -> key.startsWith(group + "."));
  }

  private static void flatten(String path, JsonElement value, Map<String, String> values) {
    if (value.isJsonObject()) {
      String prefix = path.isEmpty() ? "" : path + ".";
      value.getAsJsonObject().asMap().forEach((key, inner) -> flatten(prefix + key, inner, values));
    } else if (value.isJsonNull()) {
      values.put(path, "null");
    } else if (value.getAsJsonPrimitive().isNumber()) {
      // By way of its text, so that a float is shown as it was typed.
      values.put(path, Names.number(Double.parseDouble(value.getAsString())));
    } else {
      values.put(path, value.getAsString());
    }
  }
}
