package org.holdgym.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.holdgym.InputException;
import org.holdgym.evaluation.Seeds;
import org.holdgym.gym.Policy;
import org.holdgym.gym.Workers;
import org.holdgym.io.Names;
import org.holdgym.learn.Episodes;
import org.holdgym.learn.ScenarioSet;
import org.holdgym.learn.Training;
import org.holdgym.policies.PolicyFile;
import org.holdgym.policies.SavedPolicy;
import org.holdgym.scenario.Scenario;
import org.holdgym.tuning.Tuner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "tune",
    description = "Searches a rule's parameters with CMA-ES, and saves the result as a policy.")
final class TuneCommand implements Runnable {
  /** A rule with a longer text than this would not fit a table. */
  private static final int LONGEST_NAME = 100;

  @Option(
      names = "--policy",
      paramLabel = "RULE",
      description =
          "SIGNALS or SIGNALS+HOLDING. Default: qmp-h. Parameters that you give, as in qmp-h:tau=360, stay fixed.")
  String rule = "qmp-h";

  @Option(
      names = "--episodes",
      paramLabel = "N",
      description = "The most that the search plays. Default: 1600, or fewer on a large scenario.")
  @Nullable Integer episodes;

  @Option(names = "--seed", paramLabel = "N", description = "Fixes the whole search. Default: 1.")
  long seed = 1;

  @Mixin Searching searching;

  @Mixin Common common;

  @Override
  public void run() {
    long[] seeds = Seeds.parse(searching.seedList);
    if (episodes != null && episodes < 1) {
      throw new InputException("--episodes: " + episodes + " is out of range; allowed: 1 or more");
    }
    int batch = Objects.requireNonNullElse(searching.batch, Training.USUAL_BATCH);
    ScenarioSet set = searching.load(common).map(common::withVariedDepartures);
    int most = Objects.requireNonNullElse(episodes, set.affordable(Tuner.USUAL_EPISODES));
    Tuner.Search search = new Tuner.Search(most, seed, batch, !searching.exhaustive);
    Scenario scenario = set.first();
    SavedPolicy start = common.policy(rule, scenario);
    try (Workers workers = new Workers(common.threads);
        Episodes player = searching.episodes(workers, common)) {
      Tuner tuner = new Tuner(set, start, player);
      Path folder = common.folder("tune-" + scenario.name());
      set.save(folder);
      String command =
          "holdgym tune %s --policy %s --episodes %d --seed %d"
                  .formatted(searching.text(common), Names.forShell(rule), most, seed)
              + Training.searchOptions(batch, !searching.exhaustive, searching.towns);
      PolicyFile best;
      try (Progress progress = common.progress("candidates", tuner.candidates(search))) {
        best = tuner.run(search, command, point -> progress.step());
      }
      best.save(folder);
      common.note("Policy: " + folder + " (" + best.rule() + ")");
      String name = best.rule().length() > LONGEST_NAME ? "tuned" : best.rule();
      List<Policy> policies =
          Baselines.around(new SavedPolicy(name, best, false), List.of(start), scenario);
      common.publish(common.compare(scenario, policies, seeds, workers, tuner.curve()), folder);
    }
  }
}
