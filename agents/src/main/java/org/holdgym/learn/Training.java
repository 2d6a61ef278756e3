package org.holdgym.learn;

import java.util.List;
import java.util.stream.Collectors;
import org.holdgym.InputException;
import org.holdgym.control.Rule;
import org.holdgym.control.signals.SpillbackMp;
import org.holdgym.evaluation.Seeds;
import org.holdgym.gym.Mode;
import org.holdgym.io.Editable;
import org.holdgym.io.Key;
import org.holdgym.io.Names;
import org.holdgym.learn.rollout.Learner;
import org.holdgym.policies.PolicyFile;
import org.jspecify.annotations.Nullable;

/**
 * What a training run is asked to do. With the scenario, this fixes its result.
 *
 * @param rule what runs the part that the agent does not, and what a signal agent starts from
 * @param episodes the training episodes; validation plays about a tenth more
 * @param learningRate Adam's, for every learner; it falls linearly to zero over a stage
 * @param batch the episodes of a round
 * @param stopsEarly whether the run ends once validation is flat
 * @param scenarios how many take turns
 * @param towns whether each town among them is drawn anew for each seed
 * @param from the name of the policy that the run started from
 */
public record Training(
    String mode,
    String algorithm,
    String rule,
    int episodes,
    double learningRate,
    long seed,
    @Key("{}") Hyperparameters settings,
    @Key("8") int batch,
    @Key("false") boolean stopsEarly,
    @Key(value = "1", min = 1) int scenarios,
    @Key("false") boolean towns,
    @Nullable String from)
    implements Editable<Training> {
  public static final int USUAL_BATCH = 8;

  private static final int LARGEST_BATCH = 4096;

  /**
   * For a policy that is to work anywhere: constant weights, on inputs that mean the same there.
   * Weights that follow the whole network gain nothing in towns, and go astray elsewhere. The steps
   * are short, or they would wander on the luck of single towns.
   */
  private static final List<String> PORTABLE_PRICES =
      List.of(
          "prices.inputs=queue_share,queue_share_5min,queue_share_before,link_queue_share,queue_share_beyond,flow",
          "prices.network_inputs=cav_share",
          "prices.stages.warm_up_share=0.7",
          "prices.stages.ppo_share=0",
          "prices.stages.ppo.hidden=0",
          "prices.stages.ppo.output_gain=0",
          "prices.stages.warm_up.sd=0.14",
          "prices.stages.warm_up.first_step=0.45",
          "prices.stages.warm_up.last_step=0.15",
          "prices.stages.warm_up.near_tie=0.04",
          "prices.stages.fine_tuning.sd=0.12",
          "prices.stages.fine_tuning.first_step=0.15",
          "prices.stages.fine_tuning.near_tie=0.04");

  public Training {
    Rule.parse(rule);
    if (Mode.parse(mode) == Mode.RULES) {
      throw new InputException("mode: there is nothing to learn in 'rules'; see tune");
    }
    checkBatch(batch);
    LearnerTable.check(Mode.parse(mode), algorithm);
    if (Mode.parse(mode) == Mode.SIGNALS_AND_PRICES
        && !(Rule.parse(rule).signals().part() instanceof SpillbackMp)) {
      throw new InputException(
          "--rule: the learner of signals_and_prices corrects spillback-mp, and no other signal rule");
    }
    if (episodes < 1) {
      throw new InputException("episodes: " + episodes + " is out of range; allowed: 1 or more");
    }
    if (!(learningRate > 0 && Double.isFinite(learningRate))) {
      throw new InputException(
          "learning rate: " + learningRate + " is out of range; allowed: above 0");
    }
    settings.check();
  }

  public static void checkBatch(int batch) {
    if (batch < 1 || batch > LARGEST_BATCH || batch % Learner.EPISODES_PER_SEED != 0) {
      throw new InputException(
          "batch: %d is out of range; allowed: a multiple of %d up to %d"
              .formatted(batch, Learner.EPISODES_PER_SEED, LARGEST_BATCH));
    }
  }

  public static Training defaults(Mode mode) {
    return switch (mode) {
      case SIGNALS, JOINT -> usual(mode.label(), "qmp-sticky", 1200);
      case SIGNALS_AND_PRICES ->
          usual(mode.label(), "spillback-mp", 1600).withParams(PORTABLE_PRICES);
      case PRICES -> usual(mode.label(), "qmp", 1600);
      case HOLDING, RULES -> usual(mode.label(), "qmp", 640);
    };
  }

  private static Training usual(String mode, String rule, int episodes) {
    Hyperparameters settings = Hyperparameters.DEFAULTS;
    return new Training(
        mode, "ppo", rule, episodes, 2e-3, 1, settings, USUAL_BATCH, true, 1, false, null);
  }

  /** The defaults for going on from a policy with nets: its mode, its rule and its nets' shapes. */
  public static Training refining(String name, PolicyFile policy) {
    Mode mode = Mode.parse(policy.mode());
    List<String> params =
        policy.heads().stream().flatMap(head -> head.refiningParams().stream()).toList();
    String algorithm =
        LearnerTable.algorithmOf(mode, params)
            .orElseThrow(
                () ->
                    new InputException(
                        "--from: refine the two halves of " + Names.quote(name) + " one by one"));
    return defaults(mode)
        .with(Training::algorithm, algorithm)
        .with(Training::rule, policy.rule())
        .with(Training::from, name)
        .withParams(params);
  }

  /** The seed of an episode's trips, and of its scenario. */
  long seedOf(int episode) {
    return Seeds.training(seed, episode / Learner.EPISODES_PER_SEED);
  }

  /** A copy with some of the learners' settings changed, each given as {@code key=value}. */
  public Training withParams(List<String> changes) {
    Hyperparameters changed = settings;
    for (String change : changes) {
      changed = changed.with(change, settingGroups());
    }
    return with(changed);
  }

  /** The options of {@code train} that ask for this run. */
  public String options() {
    return "--mode %s --algorithm %s --rule %s --episodes %s --learning-rate %s --seed %s"
            .formatted(
                mode, algorithm, Names.forShell(rule), episodes, Names.number(learningRate), seed)
        + searchOptions(batch, stopsEarly, towns)
        + (from == null ? "" : " --from " + Names.forShell(from))
        + settings.changesFrom(defaults(Mode.parse(mode)).settings, settingGroups()).stream()
            .map(change -> " --param " + Names.forShell(change))
            .collect(Collectors.joining());
  }

  /** Those that {@code tune} has too, where they differ from the defaults. */
  public static String searchOptions(int batch, boolean stopsEarly, boolean towns) {
    return (batch == USUAL_BATCH ? "" : " --batch " + batch)
        + (stopsEarly ? "" : " --exhaustive")
        + (towns ? " --towns" : "");
  }

  private List<String> settingGroups() {
    return LearnerTable.groups(Mode.parse(mode), algorithm);
  }
}
