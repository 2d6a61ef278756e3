package org.holdgym.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.holdgym.Roads;
import org.holdgym.gym.Episode;
import org.holdgym.gym.Mode;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.loading.Sources;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.sensing.Whereabouts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's networks, where they are at hand. */
class RealNetworksTest {
  // The accuracy targets, in per cent of microscopic SUMO's figure.
  private static final double TRIP_TIME = 10;
  private static final double FINISHED_TRIPS = 3;

  private static Scenario config(String name, String... settings) throws IOException {
    try (Stream<Path> files = Files.list(Roads.outside("sumo/" + name))) {
      return Scenario.load(
          files.filter(f -> f.toString().endsWith(".sumocfg")).findFirst().orElseThrow().toString(),
          settings);
    }
  }

  /** The figures are means over three seeds of SUMO 1.28. */
  @ParameterizedTest
  @CsvSource({
    "cologne1, 2015, 1999, 66.0",
    "cologne8, 2046, 2004, 114.9",
    "ingolstadt7, 3031, 2802, 159.5",
    "grid4x4, 1473, 1440, 203.2",
    "bologna-acosta, 8779, 8779, 447.0"
  })
  void tripTimesAreCloseToMicroscopicSumos(String name, int trips, double finished, double tripS)
      throws IOException {
    Episode episode = Roads.play(config(name), "fixed");
    assertThat(episode.trips()).isEqualTo(trips);
    assertThat((double) episode.finished()).isCloseTo(finished, withinPercentage(FINISHED_TRIPS));
    assertThat(episode.meanFinishedTripTimeS()).isCloseTo(tripS, withinPercentage(TRIP_TIME));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bologna-acosta",
        "cologne1",
        "cologne8",
        "flows-4x4",
        "flows-single",
        "grid4x4",
        "ingolstadt7",
        "study-grid"
      })
  void aSumoScenarioRunsUnderEveryRuleAndMode(String name) throws IOException {
    runsEverywhere(config(name, "horizon_s=900"));
  }

  @ParameterizedTest
  @CsvSource({
    "cityflow/example/roadnet.json, cityflow/example/flow.json",
    "cityflow/jinan/roadnet_3_4.json, cityflow/jinan/anon_3_4_jinan_real.json",
    "sumo/flows-2way/single-intersection.net.xml, sumo/flows-2way/single-intersection-gen.rou.xml",
    "sumo/flows-2way/single-intersection.net.xml, sumo/flows-2way/single-intersection-vhvh.rou.xml",
    "sumo/flows-2way/single-intersection.net.xml, sumo/flows-2way/single-intersection-vertical.rou.xml",
    "sumo/flows-4x4/4x4.net.xml, sumo/flows-4x4/4x4c1c2c1c2.rou.xml"
  })
  void aNetworkWithItsDemandFileRunsUnderEveryRuleAndMode(String network, String demand) {
    runsEverywhere(
        Sources.fromFiles(
            List.of(Roads.outside(network), Roads.outside(demand)), note -> {}, "horizon_s=900"));
  }

  @Test
  void aConfigurationThatNamesAMissingFileSaysSo() {
    Roads.outside("sumo/flows-2way");
    assertThatThrownBy(() -> config("flows-2way"))
        .hasMessageContainingAll("single-intersection.rou.xml", "no such file");
  }

  private static void runsEverywhere(Scenario scenario) {
    assertThat(Scenario.fromJson(scenario.toJson()).spec()).isEqualTo(scenario.spec());
    Episode own = Roads.play(scenario, "fixed");
    for (String rule : List.of("spillback-mp", "qmp", "qmp-h")) {
      isSound(Roads.play(scenario, rule), own);
    }
    for (Mode mode : List.of(Mode.HOLDING, Mode.SIGNALS, Mode.JOINT)) {
      TrafficEnv env = new TrafficEnv(scenario, mode, "spillback-mp");
      Episode episode = env.play((o, a) -> Arrays.setAll(a.phases(), o::rulePhase), 1);
      isSound(episode, own);
      assertThat(new Whereabouts(env.simulation()).entries())
          .hasSize(episode.trips() - episode.finished());
    }
    assertThat(Roads.play(scenario, "spillback-mp").finished())
        .isGreaterThanOrEqualTo((int) (0.9 * own.finished()));
  }

  /** It has the same trips as under the signals' own plans, and serves a good part of them. */
  private static void isSound(Episode episode, Episode own) {
    assertThat(episode.trips()).isEqualTo(own.trips());
    assertThat(episode.finished()).isGreaterThan(own.finished() / 4);
  }
}
