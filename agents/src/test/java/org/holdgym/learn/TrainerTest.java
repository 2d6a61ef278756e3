package org.holdgym.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.holdgym.SmallGrid;
import org.holdgym.evaluation.Comparison;
import org.holdgym.evaluation.Evaluator;
import org.holdgym.evaluation.Seeds;
import org.holdgym.gym.Episode;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Policy;
import org.holdgym.gym.Workers;
import org.holdgym.io.Json;
import org.holdgym.learn.nets.DivergedException;
import org.holdgym.network.Signal;
import org.holdgym.policies.Net;
import org.holdgym.policies.Policies;
import org.holdgym.policies.PolicyFile;
import org.holdgym.policies.SavedPolicy;
import org.holdgym.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrainerTest {
  private final Scenario grid = SmallGrid.scenario("horizon_s=900");
  @TempDir Path folder;

  private static Training training(String mode, String algorithm, int episodes, double rate) {
    return Training.defaults(Mode.parse(mode))
        .with(Training::algorithm, algorithm)
        .with(Training::episodes, episodes)
        .with(Training::learningRate, rate)
        .with(Training::stopsEarly, false)
        .with(Hyperparameters.DEFAULTS);
  }

  @ParameterizedTest
  @CsvSource({
    "holding, ppo, 1",
    "prices, ppo, 1",
    "signals, ppo, 1",
    "joint, ppo, 2",
    "signals, dqn, 1"
  })
  void aResumedRunOnOtherThreadsEndsWithTheSameBytes(String mode, String algorithm, int districts)
      throws IOException {
    Scenario cut = grid.with("control.districts=" + districts);
    Training training = training(mode, algorithm, 150, 1e-3);
    try (Workers one = new Workers(1);
        Workers three = new Workers(3)) {
      new Trainer(cut, training, "", three).run(folder.resolve("whole"), point -> {});
      Consumer<CurvePoint> crash =
          point -> {
            if (point.episodes() > 135) {
              throw new IllegalStateException("power cut");
            }
          };
      assertThatThrownBy(
              () -> new Trainer(cut, training, "", one).run(folder.resolve("broken"), crash))
          .hasMessage("power cut");
      Trainer resumed = new Trainer(cut, training, "", one);
      resumed.resume(folder.resolve("broken"));
      assertThat(resumed.episodesDone()).isBetween(1, 135);
      resumed.run(folder.resolve("broken"), point -> {});
    }
    for (String name : List.of(Trainer.CHECKPOINT, PolicyFile.NAME)) {
      assertThat(Files.mismatch(folder.resolve("whole/" + name), folder.resolve("broken/" + name)))
          .isEqualTo(-1);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0,   0,   biases, 0, false",
    "0,   0,   0.3, biases, 0, false",
    "0.1, 0,   0.2, biases, 0, false",
    "1,   0,   0,   all,    0, true",
    "0,   0.2, 0,   biases, 4, true",
    "0.3, 0.5, 0,   biases, 2, true"
  })
  void theStagesDivideTheRunByTheirShares(
      String warmUp,
      String ppo,
      String fineTuning,
      String search,
      int ppoRounds,
      boolean followsTraffic) {
    Training training =
        training("holding", "ppo", 32, 1e-3)
            .withParams(
                List.of(
                    "holding.warm_up_share=" + warmUp,
                    "holding.ppo_share=" + ppo,
                    "holding.fine_tuning_share=" + fineTuning,
                    "holding.warm_up.search=" + search,
                    "holding.ppo.output_gain=0"));
    try (Workers workers = new Workers(2)) {
      // With a low ρcr vehicles are held from the start, so that the episodes' returns differ.
      Scenario holding = grid.with("control.rho_range_veh_per_lane_km=[0,10]");
      Trainer trainer = new Trainer(holding, training, "", workers);
      Net net = Objects.requireNonNull(trainer.run(folder, point -> {}).holding()).net();
      assertThat(trainer.curve())
          .filteredOn(point -> point.diagnostics("holding").valueLoss() != null)
          .hasSize(ppoRounds);
      float[] inputs = new float[net.inputs()];
      float[] empty = new Net.Runner(net, 1).runOne(inputs);
      Arrays.fill(inputs, 1);
      assertThat(Arrays.equals(new Net.Runner(net, 1).runOne(inputs), empty))
          .isEqualTo(!followsTraffic);
      assertThat(empty).doesNotContain(0f);
    }
  }

  private List<CurvePoint> curve(
      ScenarioSet set, Training training, int threads, PolicyFile start) {
    try (Workers workers = new Workers(threads)) {
      Trainer trainer = new Trainer(set, training, "", new LocalEpisodes(workers));
      if (start != null) {
        trainer.startFrom(start);
      }
      trainer.run(folder, point -> {});
      return trainer.curve();
    }
  }

  @Test
  void theResultDependsOnTheBatchAndNotOnTheThreads() {
    ScenarioSet set = ScenarioSet.of(grid.with("control.rho_range_veh_per_lane_km=[0,10]"));
    Training usual = training("holding", "ppo", 32, 1e-3);
    Training wide = usual.with(Training::batch, 16);
    List<CurvePoint> curve = curve(set, wide, 1, null);
    assertThat(curve).extracting(CurvePoint::episodes).containsExactly(16, 32);
    assertThat(curve(set, wide, 5, null)).isEqualTo(curve);
    assertThat(curve(set, usual, 2, null).get(3).validationCostS())
        .isNotEqualTo(curve.get(1).validationCostS());
    assertThatThrownBy(() -> usual.with(Training::batch, 6)).hasMessageContaining("multiple of 4");
  }

  @Test
  void theDefaultEpisodesFallOnALargeScenario() {
    Scenario study = Scenario.load("grid");
    // Its 33,800 trips of about 1.27 km make 43,000 km, and four times that go 582 times into 100
    // million.
    assertThat(ScenarioSet.of(study).affordable(1600)).isEqualTo(1600);
    assertThat(ScenarioSet.of(study.with("demand.scale=4")).affordable(1600)).isEqualTo(560);
    assertThat(ScenarioSet.of(study.with("demand.scale=40")).affordable(1600)).isEqualTo(400);
  }

  @Test
  void aRunThatCannotGainEndsAfterSevenValidations() {
    // No density reaches this ρcr, so all policies are alike.
    Scenario idle = grid.with("horizon_s=60", "control.rho_range_veh_per_lane_km=[300,300]");
    Training training =
        training("holding", "ppo", 1100, 1e-3)
            .with(Training::stopsEarly, true)
            .withParams(List.of("holding.ppo_share=0"));
    assertThat(curve(ScenarioSet.of(idle), training, 2, null)).hasSize(7 * 96 / 8);
  }

  @ParameterizedTest
  @CsvSource({"signals, ppo", "signals, dqn"})
  void oneNetLearnsOnJunctionsOfDifferentKinds(String mode, String algorithm) {
    Scenario town = Scenario.load("city", "network.size=6", "horizon_s=600");
    List<String> twoPhases =
        town.network().signals().stream()
            .filter(s -> s.phases().length == 2)
            .map(Signal::id)
            .toList();
    Scenario small = town.with("signals.controlled=" + Json.compact(twoPhases));
    List<CurvePoint> curve =
        curve(
            new ScenarioSet(List.of(small, grid), false),
            training(mode, algorithm, 16, 1e-3),
            2,
            null);
    assertThat(curve.get(0).diagnostics("signals").valueLoss()).isPositive();
    assertThat(PolicyFile.read(folder.resolve(PolicyFile.NAME)).origin().varied()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"learned-holding", "learned-prices", "learned-signals", "learned-joint"})
  void refiningStartsWithThePolicyAsItIs(String name) {
    Scenario other = Scenario.load("grid", "horizon_s=300", "network.link_length_m=150");
    SavedPolicy start = new Policies(other).findToRefine(name);
    Scenario fitted = start.fit(other);
    Training training = Training.refining(name, start.file()).with(Training::episodes, 4);
    List<CurvePoint> curve = curve(ScenarioSet.of(fitted), training, 2, start.file());
    try (Workers workers = new Workers(2)) {
      List<Episode> own = new Evaluator(workers).episodes(fitted, start, Seeds.validation(8));
      assertThat(curve.get(0).episodes()).isZero();
      assertThat(curve.get(0).validationCostS())
          .isCloseTo(Evaluator.cost(fitted, own), withinPercentage(0.1));
    }
  }

  @Test
  void aCheckpointOfAnotherRunOrADamagedOneIsRefused() throws IOException {
    try (Workers workers = new Workers(2)) {
      Training training = training("holding", "ppo", 4, 1e-3);
      new Trainer(grid, training, "", workers).run(folder, point -> {});
      assertThatThrownBy(
              () -> Trainer.scenariosIn(folder, ScenarioSet.of(grid.with("demand.scale=2"))))
          .hasMessageContaining("another scenario");
      assertThatThrownBy(
              () ->
                  new Trainer(grid, training("holding", "ppo", 5, 1e-3), "", workers)
                      .resume(folder))
          .hasMessageContaining("options that differ");
      Path file = folder.resolve(Trainer.CHECKPOINT);
      Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 9));
      assertThatThrownBy(() -> Trainer.trainingIn(folder)).hasMessageContaining("damaged");
    }
  }

  @Test
  void aDivergingRunStopsWithAMessage() {
    try (Workers workers = new Workers(2)) {
      assertThatThrownBy(
              () ->
                  new Trainer(grid, training("holding", "ppo", 200, 1e20), "", workers)
                      .run(folder, point -> {}))
          .isInstanceOf(DivergedException.class)
          .hasMessageContaining("lower --learning-rate");
    }
  }

  @Test
  void aSignalAgentImprovesOnTheRuleThatItStartsFrom() {
    try (Workers workers = new Workers(2)) {
      PolicyFile file =
          new Trainer(
                  grid,
                  training("signals", "ppo", 600, 3e-3).with(Training::rule, "qmp"),
                  "",
                  workers)
              .run(folder, point -> {});
      Comparison comparison =
          Comparison.run(
              grid,
              List.of(Policy.ofRule("qmp"), new SavedPolicy("new", file, false)),
              Seeds.range(1, 10));
      assertThat(comparison.results().get(1).differencePercent().isClearlyBelow(-5))
          .as(comparison.toString())
          .isTrue();
    }
  }
}
