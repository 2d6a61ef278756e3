package org.holdgym.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.holdgym.InputException;
import org.holdgym.evaluation.Seeds;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Policy;
import org.holdgym.gym.Workers;
import org.holdgym.io.Names;
import org.holdgym.learn.Episodes;
import org.holdgym.learn.ScenarioSet;
import org.holdgym.learn.Trainer;
import org.holdgym.learn.Training;
import org.holdgym.policies.Policies;
import org.holdgym.policies.PolicyFile;
import org.holdgym.policies.SavedPolicy;
import org.holdgym.report.Folders;
import org.holdgym.report.ResultFiles;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.ScenarioSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "train",
    description = "Trains a policy, and compares it with the rules on seeds that it never saw.")
final class TrainCommand implements Runnable {
  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description = "holding (the default), prices, signals, joint or signals_and_prices.")
  @Nullable String mode;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "ppo (the default), or dqn for signals.")
  @Nullable String algorithm;

  @Option(
      names = "--episodes",
      paramLabel = "N",
      description =
          "The most to play. Default: 640 for holding, 1200 for signals and joint, otherwise 1600; fewer on a large scenario.")
  @Nullable Integer episodes;

  @Option(names = "--seed", paramLabel = "N", description = "Fixes the whole run. Default: 1.")
  @Nullable Long seed;

  @Option(
      names = "--rule",
      paramLabel = "RULE",
      description =
          "Runs what the agent does not, and is what a signal agent corrects. Default: qmp for holding and prices, spillback-mp for signals_and_prices, otherwise qmp-sticky.")
  @Nullable String rule;

  @Option(
      names = "--learning-rate",
      paramLabel = "RATE",
      description = "Where it starts; it falls to zero. Default: 0.002.")
  @Nullable Double learningRate;

  @Option(
      names = "--param",
      paramLabel = "KEY=VALUE",
      description =
          "Changes a setting of the learner, as in holding.ppo.gamma=0.95; may be repeated. An unknown key lists those of the run, with their values.")
  List<String> params = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "POLICY",
      description =
          "Refines a shipped or saved policy. It sets the mode, the rule and the shape of the nets.")
  @Nullable String from;

  @Option(
      names = "--resume",
      description =
          "Goes on from the checkpoint in --out, or in the latest folder of this command.")
  boolean resume;

  @Mixin Searching searching;

  @Mixin Common common;

  @Override
  public void run() {
    long[] seeds = Seeds.parse(searching.seedList);
    ScenarioSet given = given();
    String name = "train-" + given.first().name();
    Path earlier = resume ? earlierRun(name) : null;
    SavedPolicy start = from == null || resume ? null : start(from, given.first());
    ScenarioSet set =
        earlier == null ? given.map(common::withVariedDepartures) : resumed(earlier, given);
    Training training =
        training(earlier != null ? Trainer.trainingIn(earlier) : defaults(start), set);
    try (Workers workers = new Workers(common.threads);
        Episodes player = searching.episodes(workers, common)) {
      String command = "holdgym train " + searching.text(common) + " " + training.options();
      Trainer trainer =
          new Trainer(start == null ? set : set.map(start::fit), training, command, player);
      if (start != null) {
        trainer.startFrom(start.file());
      }
      Path folder = earlier == null ? common.folder(name) : earlier;
      if (resume) {
        trainer.resume(folder);
      }
      Scenario scenario = trainer.scenario();
      PolicyFile best = train(trainer, training, new ResultFiles(folder, scenario.name()));
      if (trainer.episodesDone() < training.episodes()) {
        common.note(
            "Validation was flat, so training ended after %d episodes."
                .formatted(trainer.episodesDone()));
      }
      List<Policy> policies =
          new ArrayList<>(
              Baselines.around(new SavedPolicy("trained", best, false), training, scenario));
      if (start != null) {
        policies.add(policies.size() - 1, start);
      }
      common.note("Policy: " + folder);
      common.publish(common.compare(scenario, policies, seeds, workers, trainer.curve()), folder);
    }
  }

  /** The scenarios that are named, or else those of the run that is resumed. */
  private ScenarioSet given() {
    Path out = common.out;
    if (!resume || out == null || !searching.sources.isEmpty() || !common.settings.isEmpty()) {
      return searching.load(common);
    }
    Training stored = Trainer.trainingIn(out);
    return ScenarioSet.in(out, stored.scenarios(), stored.towns());
  }

  /** Whatever network a policy was made on, it is to be fitted to this one. */
  private SavedPolicy start(String name, Scenario scenario) {
    PolicyFile file = new Policies(scenario).findToRefine(name).file();
    if (mode != null && Mode.parse(file.mode()) != Mode.RULES && !mode.equals(file.mode())) {
      throw new InputException(
          "--from: %s has the mode %s; leave out --mode".formatted(Names.quote(name), file.mode()));
    }
    return new SavedPolicy(name, file, true);
  }

  private Training defaults(@Nullable SavedPolicy start) {
    if (start != null && start.mode() != Mode.RULES) {
      return Training.refining(start.name(), start.file());
    }
    Training usual = Training.defaults(Mode.parse(Objects.requireNonNullElse(mode, "holding")));
    return start == null ? usual : usual.with(Training::rule, start.rule());
  }

  /** A run goes on with its departures varied as they were, whatever the default is now. */
  private ScenarioSet resumed(Path folder, ScenarioSet given) {
    ScenarioSpec stored = PolicyFile.scenarioBeside(folder.resolve(Trainer.CHECKPOINT));
    boolean wasVaried = given.isVaried() || (stored != null && stored.demand().jitterS() > 0);
    return Trainer.scenariosIn(folder, wasVaried ? given.map(common::withVariedDepartures) : given);
  }

  private Path earlierRun(String name) {
    return Optional.ofNullable(common.out)
        .or(() -> Folders.latest(name))
        .orElseThrow(
            () ->
                new InputException(
                    "--resume: there is no runs/" + name + "; name the folder with --out"));
  }

  private PolicyFile train(Trainer trainer, Training training, ResultFiles files) {
    try (Progress progress = common.progress("training", training.episodes())) {
      progress.stepTo(trainer.episodesDone());
      return trainer.run(
          files.folder(),
          point -> {
            progress.stepTo(point.episodes());
            if (point.validationCostS() != null) {
              progress.say("validation " + Math.round(point.validationCostS()) + " s");
              files.writeCurve(trainer.curve());
            }
          });
    }
  }

  /** An option that is left out takes the value of the run being resumed, or else its default. */
  private Training training(Training base, ScenarioSet set) {
    Training training =
        new Training(
            Objects.requireNonNullElse(mode, base.mode()),
            Objects.requireNonNullElse(algorithm, base.algorithm()),
            Objects.requireNonNullElse(rule, base.rule()),
            Objects.requireNonNullElse(
                episodes, resume ? base.episodes() : set.affordable(base.episodes())),
            Objects.requireNonNullElse(learningRate, base.learningRate()),
            Objects.requireNonNullElse(seed, base.seed()),
            base.settings(),
            Objects.requireNonNullElse(searching.batch, base.batch()),
            base.stopsEarly() && !searching.exhaustive,
            set.scenarios().size(),
            set.drawsTowns(),
            base.from());
    if (searching.ray != null && training.algorithm().equals("dqn")) {
      throw new InputException("--ray: dqn's replay buffer is too large to send; use ppo");
    }
    return training.withParams(params);
  }
}
