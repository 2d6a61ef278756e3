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
import org.holdgym.io.Section;
import org.holdgym.learn.algorithms.DoubleDqn;
import org.holdgym.learn.algorithms.SignalPpo;
import org.holdgym.learn.algorithms.Stages;
import org.holdgym.learn.tasks.LayerTask;
import org.holdgym.learn.tasks.PhaseTask;
import org.jspecify.annotations.Nullable;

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
    @Key("{}") Stages.Settings holding,
    @Key("{}") PriceSettings prices,
    @Key("{}") FactorSettings factors,
    @Key("{}") SignalPpo.Settings signals,
    @Key("{}") DoubleDqn.Settings dqn,
    @Key("{}") PhaseTask.Reward localReward)
    implements Section<Training> {

  /** The settings of the learner of prices. */
  public record PriceSettings(
      @Key(
              "queue_share,queue_share_now,queue_share_5min,link_queue_share,junction_queue_share,flow")
          String inputs,
      @Nullable String networkInputs,
      @Key(
              """
            {"warm_up_share": 0.4, "ppo_share": 0.3, "fine_tuning_share": 0.3, "initial_sd": 0.15,
             "warm_up": {"sd": 0.2, "first_step": 1.2, "last_step": 0.25},
             "fine_tuning": {"sd": 0.15, "first_step": 0.45}}
            """)
          Stages.Settings stages)
      implements LayerTask.Inputs {}

  /** The settings of the learner of factors on the signal rule's terms. */
  public record FactorSettings(
      @Key(
              "queue_share_5min,queue_share_before,queue_share_beyond,flow,queue_share_ahead,link_length,short_link,multi_lane,gives_way,held_demand")
          String inputs,
      @Key("cav_share") String networkInputs,
      @Key(
              """
            {"warm_up_share": 0.7, "ppo_share": 0, "fine_tuning_share": 0.3,
             "ppo": {"hidden": 0, "output_gain": 0},
             "warm_up": {"sd": 0.2, "first_step": 0.33, "last_step": 0.11, "near_tie": 0.04},
             "fine_tuning": {"sd": 0.17, "first_step": 0.11, "near_tie": 0.04}}
            """)
          Stages.Settings stages)
      implements LayerTask.Inputs {}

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
    Map<String, Double> shares = new LinkedHashMap<>();
    values()
        .forEach(
            (key, value) -> {
              String stages = key.replaceFirst("\\.(warm_up|ppo|fine_tuning)_share$", "");
              if (!stages.equals(key)) {
                shares.merge(stages, Double.valueOf(value), Double::sum);
              }
            });
    shares.forEach(
        (stages, total) -> {
          if (total == 0) {
            throw new InputException(
                stages
                    + ": warm_up_share, ppo_share and fine_tuning_share are all 0; one must be above 0");
          }
        });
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
