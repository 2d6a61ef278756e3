package org.holdgym.formats.cityflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holdgym.Roads;
import org.holdgym.loading.Sources;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.TrafficSpec;
import org.holdgym.traffic.engine.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A CityFlow crossing with the arms w, e, s and n. */
class JunctionsTest {
  private static final Map<String, String> ARMS =
      Map.of(
          "w",
          "{'x': -200, 'y': 0}",
          "e",
          "{'x': 200, 'y': 0}",
          "s",
          "{'x': 0, 'y': -200}",
          "n",
          "{'x': 0, 'y': 200}");
  private static final String CENTRE = "{'x': 0, 'y': 0}";
  private static final String CAR =
      "{'length': 5, 'minGap': 2.5, 'maxSpeed': 10, 'maxPosAcc': 2.5, 'usualPosAcc': 1, 'headwayTime': 1.5}";

  @TempDir Path folder;

  private static String entry(String vehicle, String route, int startS, int endS) {
    return "{'vehicle': %s, 'route': [%s], 'interval': 2, 'startTime': %d, 'endTime': %d}"
        .formatted(vehicle, route, startS, endS);
  }

  /** Its road links are w-e, s-n, e-s (left), w-n (left) and s-e (right). */
  private Scenario load(String phases, String... entries) throws IOException {
    String link =
        "{'type': '%s', 'startRoad': '%sx', 'endRoad': 'x%s', 'laneLinks': [{'startLaneIndex': 0, 'endLaneIndex': 0}]}";
    String links =
        Stream.of(
                "go_straight w e",
                "go_straight s n",
                "turn_left e s",
                "turn_left w n",
                "turn_right s e")
            .map(words -> link.formatted((Object[]) words.split(" ", -1)))
            .collect(Collectors.joining(","));
    List<String> nodes = new ArrayList<>();
    List<String> roads = new ArrayList<>();
    nodes.add(
        "{'id': 'x', 'point': %s, 'width': 10, 'roadLinks': [%s], 'trafficLight': {'lightphases': [%s]}}"
            .formatted(CENTRE, links, phases));
    String road =
        "{'id': '%1$s%2$s', 'startIntersection': '%1$s', 'endIntersection': '%2$s', 'points': [%3$s, %4$s], 'lanes': [{'maxSpeed': 10}]}";
    new TreeMap<>(ARMS)
        .forEach(
            (arm, point) -> {
              nodes.add("{'id': '%s', 'point': %s, 'virtual': true}".formatted(arm, point));
              roads.addAll(
                  List.of(
                      road.formatted(arm, "x", point, CENTRE),
                      road.formatted("x", arm, CENTRE, point)));
            });
    String roadnet = "{'intersections': %s, 'roads': %s}".formatted(nodes, roads);
    return Sources.fromFiles(
        List.of(
            Files.writeString(folder.resolve("roadnet.json"), roadnet.replace('\'', '"')),
            Files.writeString(
                folder.resolve("flow.json"), List.of(entries).toString().replace('\'', '"'))),
        note -> {});
  }

  private static String phase(int timeS, String green) {
    return "{'time': %d, 'availableRoadLinks': [%s]}".formatted(timeS, green);
  }

  @Test
  void straightOnGoesBeforeLeftAndLeftBeforeRightAndEqualsTakeTurns() throws IOException {
    Scenario scenario =
        load(
            phase(30, "0, 1, 2, 3, 4"),
            entry(CAR, "'wx', 'xe'", 0, -1),
            entry(CAR, "'sx', 'xn'", 0, -1));
    assertThat(scenario.network().signals()).isEmpty();
    assertThat(scenario.spec().network().movements())
        .map(NetworkSpec.Movement::yieldsTo)
        .containsExactly(
            List.of("sx>xn"),
            List.of("wx>xe"),
            List.of("wx>xe", "sx>xn"),
            List.of("sx>xn"),
            List.of("wx>xe"));
    Engine engine = Roads.runTo(scenario.with("traffic.entry_headway_s=0"), 1000);
    int west = engine.crossings(scenario.network().movement("wx>xe", ""));
    // Alone, a stream would have 490 through by then.
    assertThat(west)
        .isBetween(200, 350)
        .isCloseTo(engine.crossings(scenario.network().movement("sx>xn", "")), withinPercentage(5));
  }

  @Test
  void aRoadLinkInNoPhaseIsClosedAndAPhaseOfNoTimeIsSkipped() throws IOException {
    Scenario scenario =
        load(
            String.join(",", phase(30, "0"), phase(0, "2"), phase(30, "1")),
            entry(CAR, "'wx', 'xe'", 0, 9));
    assertThat(scenario.spec().network().signals().get(0).plan()).hasSize(2);
    assertThat(scenario.spec().network().movements())
        .map(NetworkSpec.Movement::restricted)
        .containsExactly(null, null, true, true, true);
  }

  @Test
  void entriesCountAsInCityFlowAndOneSlowLorrySlowsNobodyElse() throws IOException {
    Scenario scenario =
        load(
            phase(30, "0, 1"),
            entry(CAR, "'wx', 'xe'", 3600, -1),
            entry(CAR.replace("'maxSpeed': 10", "'maxSpeed': 4"), "'sx', 'xn'", 0, 0),
            entry(CAR, "'wx'", 0, 9),
            entry(CAR, "'wx', 'xe'", 9, 0));
    assertThat(Roads.play(scenario, "fixed").trips()).isEqualTo(1800 + 1);
    assertThat(scenario.network().speedMPerS(0)).isEqualTo(10);
    // v / 2a, with the greatest acceleration.
    TrafficSpec traffic = scenario.spec().traffic();
    assertThat(traffic.startupLossS() + traffic.accelerationLossS())
        .isCloseTo(2, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"2, 1.5, 13", "2, 2, 12", "2, 1, 13", "1, 1.5, 10"})
  void aQueueSendsAsManyThroughAGreenAsCityFlowsRulesOfMotionDo(
      String acceleration, String timeGapS, int perGreen) throws IOException {
    // The counts come from stepping those rules through for a queue at a green of 30 s.
    String car =
        CAR.replace("Acc': 2.5", "Acc': " + acceleration)
            .replace("Time': 1.5", "Time': " + timeGapS);
    Scenario scenario =
        load(phase(150, "1") + "," + phase(30, "0"), entry(car, "'wx', 'xe'", 0, -1));
    assertThat(
            Roads.runTo(scenario, 5 * 180 + 10).crossings(scenario.network().movement("wx>xe", "")))
        .isEqualTo(5 * perGreen);
  }

  @Test
  void aLaneTakesInAVehicleOnceTheLastHasMovedOnByASpacing() throws IOException {
    // At 2.5 m/s², a vehicle has gone 5 m after two steps, and is past 7.5 m after three.
    Engine engine = Roads.runTo(load(phase(30, "0"), entry(CAR, "'wx', 'xe'", 0, -1)), 300);
    assertThat(engine.started() - engine.waiting()).isEqualTo(100);
  }
}
