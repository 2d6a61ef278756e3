package org.holdgym.formats.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.holdgym.formats.planning.Model.freeFlowS;
import static org.holdgym.formats.planning.Model.link;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.Roads;
import org.holdgym.gym.Episode;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.traffic.engine.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other people's planning models, where they are at hand. */
class RealModelsTest {
  private static Scenario load(String name) {
    return Scenario.load(Roads.outside(name).toString());
  }

  /** The cells of the lines that start with a number. */
  private static List<String[]> rows(String file, String separator) throws IOException {
    return Files.readAllLines(Roads.outside(file)).stream()
        .map(String::strip)
        .filter(line -> line.matches("\\d.*"))
        .map(line -> line.replaceAll("\"[^\"]*\"", "").split(separator, -1))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "sioux-falls, SiouxFalls, 360600, 60",
    "anaheim, Anaheim, 104694.4, 60",
    "berlin-friedrichshain, friedrichshain-center, 11205.1, 1"
  })
  void tntpKeepsItsTripsAndTimes(String folder, String city, double trips, double unitS)
      throws IOException {
    Scenario scenario = load("tntp/" + folder);
    assertThat(scenario.demand().expectedTrips()).isCloseTo(trips, within(0.01));
    for (String[] row : rows("tntp/" + folder + "/" + city + "_net.tntp", "\\s+")) {
      double timeS = unitS * Double.parseDouble(row[4]);
      assertThat(freeFlowS(scenario, row[0] + "-" + row[1]))
          .isCloseTo(timeS, within(Math.max(0.0101, 0.001 * timeS)));
    }
  }

  /** Lima's lengths are feet, though its config.csv says miles. */
  @ParameterizedTest
  @CsvSource({"lima, 5280, 6095", "arlington, 1, 10"})
  void gmnsKeepsItsTimes(String folder, double perMile, int links) throws IOException {
    Scenario scenario = load("gmns/" + folder);
    List<String[]> roads =
        rows("gmns/" + folder + "/link.csv", ",").stream()
            .filter(row -> !row[11].matches("BIKEWAY|.*WALK"))
            .toList();
    assertThat(roads).hasSize(links);
    assertThat(scenario.spec().network().links())
        .filteredOn(link -> !link.id().startsWith("zone"))
        .hasSize(links);
    for (String[] row : roads) {
      assertThat(freeFlowS(scenario, row[0]))
          .isCloseTo(
              3600 * Double.parseDouble(row[9]) / perMile / Double.parseDouble(row[13]),
              withinPercentage(0.1));
    }
    if (folder.equals("lima")) {
      assertThat(scenario.demand().expectedTrips()).isCloseTo(32_041, within(0.01));
    }
  }

  @Test
  void arlingtonRunsItsMorningPlanAtBothJunctions() {
    Scenario scenario = load("gmns/arlington");
    List<NetworkSpec.Signal> signals = scenario.spec().network().signals();
    assertThat(signals).extracting(NetworkSpec.Signal::offsetS).containsExactly(-23.0, 104.0);
    assertThat(signals)
        .allMatch(s -> s.plan().stream().mapToDouble(NetworkSpec.Stage::durationS).sum() == 120);
    // Phase 2, eastbound on the main street, has 30 s of green.
    assertThat(
            signals.get(0).plan().stream()
                .filter(s -> s.green().contains("52>32"))
                .mapToDouble(NetworkSpec.Stage::durationS)
                .sum())
        .isEqualTo(30);
    Episode episode = Roads.play(scenario, "fixed");
    assertThat(episode.finished()).isEqualTo(episode.trips());
  }

  @Test
  void anaheimsFlowsAreThoseOfItsPublishedEquilibrium() throws IOException {
    Scenario scenario = load("tntp/anaheim");
    Engine engine = Roads.runTo(scenario, scenario.spec().horizonS());
    assertThat(engine.finished()).isEqualTo(engine.started());
    double[][] flows =
        rows("tntp/anaheim/Anaheim_flow.tntp", "\\s+").stream()
            .map(
                row ->
                    new double[] {
                      Double.parseDouble(row[2]), flow(scenario, engine, row[0] + "-" + row[1])
                    })
            .toArray(double[][]::new);
    assertThat(correlation(flows)).isGreaterThan(0.85);
  }

  /** Counted at either end, as a centroid has no movements to count at. */
  private static int flow(Scenario scenario, Engine engine, String id) {
    int entered =
        IntStream.of(scenario.network().movementsInto(scenario.network().link(id, "")))
            .map(engine::crossings)
            .sum();
    return Math.max(entered, Model.flow(scenario, engine, id));
  }

  private static double correlation(double[][] pairs) {
    return covariance(pairs, 0, 1) / Math.sqrt(covariance(pairs, 0, 0) * covariance(pairs, 1, 1));
  }

  private static double covariance(double[][] pairs, int a, int b) {
    double meanA = Stream.of(pairs).mapToDouble(pair -> pair[a]).average().orElseThrow();
    return Stream.of(pairs).mapToDouble(pair -> (pair[a] - meanA) * pair[b]).sum();
  }
}
