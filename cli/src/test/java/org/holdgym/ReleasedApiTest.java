package org.holdgym;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.holdgym.cli.CommandSurface;
import org.holdgym.evaluation.Comparison;
import org.holdgym.evaluation.Seeds;
import org.holdgym.gym.Action;
import org.holdgym.gym.Episode;
import org.holdgym.gym.Feature;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Policy;
import org.holdgym.gym.Snapshot;
import org.holdgym.gym.Spaces;
import org.holdgym.gym.Step;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.gym.VectorEnv;
import org.holdgym.policies.Policies;
import org.holdgym.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** What the releases offered and computed. Nothing here may change when the code does. */
class ReleasedApiTest {
  @TempDir Path folder;

  @Test
  void theJavaSurfaceHoldsAllThatWasReleased() throws IOException {
    assertHolds(JavaSurface.of(Path.of("..")), "java.txt");
  }

  @Test
  void theCommandsTakeAllThatWasReleased() throws IOException {
    assertHolds(CommandSurface.current(), "commands.txt");
  }

  /** Also writes the present list, which a release stores; see docs/developing.md. */
  private static void assertHolds(Surface now, String list) throws IOException {
    Files.write(Files.createDirectories(Path.of("target/released")).resolve(list), now.lines());
    List<String> released = Files.readAllLines(Path.of("src/test/resources/released", list));
    assertThat(released).isNotEmpty();
    assertThat(now.breaks(released)).as("breaks of docs/compatibility.md").isEmpty();
  }

  /** The expected values are that release's own: a released rule keeps its result for a seed. */
  @ParameterizedTest
  @CsvFileSource(resources = "/stored/v1/episodes.csv", numLinesToSkip = 1)
  void aRuleKeepsItsEpisode(
      String name, String rule, int trips, int finished, int held, double meanTripTimeS) {
    Policy policy = Policy.ofRule(rule);
    TrafficEnv env = new TrafficEnv(Scenario.load(name), policy.mode(), policy.rule());
    Episode episode = env.play(policy.newActor(env.spaces()), 1);
    assertThat(List.of(episode.trips(), episode.finished(), episode.held()))
        .containsExactly(trips, finished, held);
    assertThat(episode.meanTripTimeS()).isEqualTo(meanTripTimeS);
  }

  @Test
  void aProgramAgainstThatSurfaceCompilesAndRuns() {
    Scenario small =
        Scenario.load("grid", "network.size=3", "demand.scale=20").with("demand.duration_s=200");
    small.save(folder.resolve("small.json"));
    assertThat(Scenario.fromJson(small.toJson()).name()).isEqualTo("grid");

    try (VectorEnv envs = new VectorEnv(() -> new TrafficEnv(small, Mode.JOINT, "qmp-h"), 2, 2)) {
      Observation observation = envs.reset(1000).get(0);
      Spaces spaces = observation.spaces();
      assertThat(spaces.networkFeatures()).hasSize(20).first().isEqualTo(new Feature("time", 0, 1));
      assertThat(spaces.signalFeatures()).hasSize(12 * 8 + 4 + 1);
      Action action = new Action(spaces.holdingAction(2, 60, 5), new int[spaces.signalCount()]);
      Snapshot start = Snapshot.fromBytes(envs.envs().get(0).snapshot().toBytes());
      Step step = envs.step(List.of(action, action)).get(0);
      assertThat(step.reward()).isNegative();
      assertThat(envs.envs().get(0).restore(start).timeS()).isZero();
    }

    Policy own = Policy.ofHolding("own", o -> new double[] {8, 360, 20});
    Comparison comparison =
        Comparison.run(small, List.of(Policies.load("qmp-h", small), own), Seeds.parse("1..2"));
    assertThat(comparison.results().get(1).differenceS().mean()).isZero();
    assertThatThrownBy(() -> Policies.load("qmp-x", small)).isInstanceOf(InputException.class);
  }
}
