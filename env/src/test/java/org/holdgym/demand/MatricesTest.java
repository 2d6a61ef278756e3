package org.holdgym.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.holdgym.InputException;
import org.holdgym.RandomCity;
import org.holdgym.Roads;
import org.holdgym.gym.Episode;
import org.holdgym.network.FreeFlowSearch;
import org.holdgym.network.Grid;
import org.holdgym.network.Network;
import org.holdgym.network.Place;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.MatrixSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.ZoneSpec;
import org.junit.jupiter.api.Test;

class MatricesTest {
  private static final String ZONES =
      """
      demand.zones=[{"id":"a","links":["x0y0E","x0y0N","x1y0N"]},
        {"id":"b","links":["x3y3W","x3y3S"]}, {"id":"c","links":["x0y3E"]}]""";

  private static Scenario grid(String matrices, String... settings) {
    return Roads.smallGrid("demand.pattern=listed", ZONES, "demand.matrices=" + matrices)
        .with(settings);
  }

  private static Trips draw(Scenario scenario, long seed) {
    Trips trips = new Trips(scenario.demand().journeys());
    scenario.demand().draw(seed, trips);
    return trips;
  }

  private static double count(Trips trips, IntPredicate which) {
    return (double) IntStream.range(0, trips.count()).filter(which).count();
  }

  @Test
  void fractionalCellsGivePoissonCounts() {
    Scenario scenario =
        grid(
            "[{'end_s':600,'rows':[{'from':'a','to':['b','c'],'trips':[0.25,2]}]}]"
                .replace('\'', '"'),
            "demand.scale=2");
    assertThat(scenario.demand().expectedTrips()).isCloseTo(4.5, within(1e-9));
    int[] counts = IntStream.range(0, 4000).map(seed -> draw(scenario, seed).count()).toArray();
    double mean = IntStream.of(counts).average().orElseThrow();
    double variance =
        IntStream.of(counts).mapToDouble(n -> (n - mean) * (n - mean)).average().orElseThrow();
    // Four standard errors: sqrt(4.5 / 4000) of the mean, sqrt((4.5 + 2 * 4.5²) / 4000) of the
    // other.
    assertThat(mean).isCloseTo(4.5, within(0.14));
    assertThat(variance).isCloseTo(4.5, within(0.43));
  }

  @Test
  void tripsFollowTheProfileTheCellsAndTheHorizon() {
    Scenario scenario =
        grid(
            """
            [{"begin_s":300,"end_s":2700,"profile":[1,0,4,3],
              "rows":[{"from":"a","to":["b","c"],"trips":[60000,20000]}]}]""");
    // Slices of 600 s. The horizon of 1800 s leaves the first, and half of the third: 3/8.
    assertThat(scenario.demand().expectedTrips()).isCloseTo(30_000, within(1e-6));
    assertThat(scenario.demand().firstDepartureS()).isEqualTo(300);
    assertThat(scenario.demand().leftOut())
        .singleElement()
        .asString()
        .contains("after the horizon: 50000.0 of the matrices' 80000.0");
    Trips trips = draw(scenario, 1);
    assertThat(count(trips, t -> trips.departMs(t) < 900_000)).isCloseTo(10_000, within(400.0));
    assertThat(
            count(trips, t -> trips.departMs(t) / 300_000 % 5 != 0 && trips.departMs(t) >= 900_000))
        .isZero();
    Network network = scenario.network();
    int inC = network.link("x0y3E", "");
    assertThat(count(trips, t -> trips.destination(t).links()[0] == inC))
        .isCloseTo(7500, within(350.0));
    int inA = network.link("x0y0E", "");
    assertThat(count(trips, t -> trips.origin(t).links()[0] == inA))
        .isCloseTo(10_000, within(400.0));
  }

  @Test
  void aChangedScenarioDrawsAsOneThatWasBuiltAnew() {
    Scenario first =
        grid("[{'rows':[{'from':'a','to':['b','c'],'trips':[400,400]}]}]".replace('\'', '"'));
    for (String setting :
        List.of(
            "demand.scale=2",
            "horizon_s=900",
            "network.link_length_m=90",
            ZONES.replace("x0y3E", "x1y3E"))) {
      Scenario changed = first.with(setting);
      assertThat(Roads.play(changed, "qmp"))
          .isEqualTo(Roads.play(new Scenario(changed.spec()), "qmp"));
    }
  }

  @Test
  void theLevelVariesAndAShareObeys() {
    Scenario scenario =
        grid(
            "[{'end_s':600,'rows':[{'from':'a','to':['b'],'trips':[10000]}]}]".replace('\'', '"'),
            "demand.variation.level=0.5",
            "demand.cav_share=0.25");
    int[] counts =
        IntStream.range(0, 30).map(seed -> draw(scenario, seed).count()).sorted().toArray();
    assertThat(counts[0]).isBetween(4700, 7000);
    assertThat(counts[29]).isBetween(13_000, 15_500);
    Trips trips = draw(scenario, 1);
    assertThat(count(trips, trips::isCav) / trips.count()).isCloseTo(0.25, within(0.025));
  }

  @Test
  void beyondTheLimitZonesShareOutTheirDestinationsByTrips() {
    // Size 46 has 4,140 streets. The zones have half each, and the second attracts a tenth of the
    // trips.
    Network network = new Network(new Grid(46, 200, 10, 20).graph());
    List<String> ids = network.streets().stream().map(links -> network.linkId(links[0])).toList();
    Zones zones =
        new Zones(
            List.of(
                new ZoneSpec("a", ids.subList(0, 2070), List.of(), List.of(), false),
                new ZoneSpec("b", ids.subList(2070, 4140), List.of(), List.of(), false)),
            network);
    MatrixSpec.Row row = new MatrixSpec.Row("a", List.of("a", "b"), List.of(900.0, 100.0));
    Matrix matrix = new Matrix(new MatrixSpec(0, 600, List.of(1.0), List.of(row)), zones, "");
    int[][] places =
        Arrivals.pick(zones, new ZonePairs(List.of(matrix), 600), network, new SplittableRandom(1));
    assertThat(places[0]).hasSize(2070).doesNotHaveDuplicates();
    assertThat(places[1]).hasSize(Arrivals.MOST - 2070).doesNotHaveDuplicates();
  }

  @Test
  void tripsWithinAZoneGoSomewhere() {
    Scenario scenario =
        grid(
            """
            [{"end_s":600,"rows":[{"from":"a","to":["a"],"trips":[50]},
              {"from":"c","to":["c"],"trips":[50]}]}]""");
    Trips trips = draw(scenario, 1);
    // To the middle of another street of 200 m, or along the only one.
    assertThat(count(trips, t -> trips.journeys().shortestM(trips.journey(t)) < 200)).isZero();
    Episode episode = Roads.play(scenario, "qmp");
    assertThat(episode.finished()).isEqualTo(trips.count());
  }

  /** Three ways of 30, 20 and 40 s from A to Z, each with its own connectors. */
  private static Scenario centroids(boolean quickest, String rows) {
    return new Roads()
        .link("AB", 10)
        .link("BC", 280)
        .link("CZ", 10)
        .link("AD", 10)
        .link("DE", 180)
        .link("EZ", 10)
        .link("AF", 10)
        .link("FG", 380)
        .link("GZ", 10)
        .join("AB>BC", "BC>CZ", "AD>DE", "DE>EZ", "AF>FG", "FG>GZ")
        .trips(1, 0, "AB", "AB")
        .scenario(
            "demand.trips=[]",
            "routing.cost_noise=0",
            """
            demand.zones=[{"id":"A","entries":["AB","AD","AF"],"quickest":%s},
              {"id":"Z","exits":["CZ","EZ","GZ"],"quickest":%s}]"""
                .formatted(quickest, quickest),
            "demand.matrices=[{\"rows\":[%s]}]".formatted(rows.replace('\'', '"')));
  }

  @Test
  void connectorsAreDrawnOrChosen() {
    String rows = "{'from':'A','to':['Z'],'trips':[90]}";
    assertThat(centroids(false, rows).demand().meanDistanceM()).isCloseTo(300, within(1e-6));
    assertThat(centroids(true, rows).demand().meanDistanceM()).isCloseTo(200, within(1e-6));
    assertThat(Roads.play(centroids(true, rows), "fixed").meanTripTimeS()).isBetween(20.0, 21.5);
  }

  @Test
  void pairsWithNoWayAreNoted() {
    Scenario scenario =
        centroids(
            true, "{'from':'A','to':['Z','A'],'trips':[90,3]},{'from':'Z','to':['A'],'trips':[7]}");
    assertThat(scenario.demand().expectedTrips()).isCloseTo(90, within(1e-9));
    assertThat(scenario.demand().leftOut())
        .containsExactly(
            "left out: trips between zones that no way joins: 7.0 of the matrices' 100.0 (first: from 'Z' to 'A')",
            "left out: trips within a zone that no way leads back to: 3.0 of the matrices' 100.0 (first: from 'A' to 'A')");
    assertThatThrownBy(() -> centroids(true, "{'from':'Z','to':['A'],'trips':[7]}"))
        .hasMessageContaining("no trip is left");
  }

  @Test
  void aSampleThatMissesTheOnlyWayStillFindsIt() {
    // A tenth of a trip gets one journey, and each entry leads to one exit of the three.
    for (String exit : List.of("CZ", "EZ", "GZ")) {
      String entry = Map.of("CZ", "AB", "EZ", "AD", "GZ", "AF").get(exit);
      Scenario scenario =
          centroids(false, "{'from':'A','to':['Z'],'trips':[0.1]}")
              .with(
                  "demand.zones=[{'id':'A','entries':['%s']},{'id':'Z','exits':['CZ','EZ','GZ']}]"
                      .formatted(entry)
                      .replace('\'', '"'));
      assertThat(scenario.demand().expectedTrips()).isCloseTo(0.1, within(1e-9));
    }
  }

  @Test
  void mistakesNameTheirPlace() {
    Map.of(
            "{'rows':[{'from':'a','to':['bb'],'trips':[1]}]}",
            "demand.matrices[0].rows[0]: unknown zone 'bb'; did you mean 'b'?",
            "{'rows':[{'from':'a','to':['b'],'trips':[1,2]}]}",
            "has 1 zones in 'to', but 2 numbers",
            "{'profile':[0],'rows':[]}",
            "profile: needs a weight above 0",
            "{'begin_s':3600,'rows':[]}",
            "end_s must lie after begin_s")
        .forEach(
            (matrix, message) ->
                assertThatThrownBy(() -> grid("[" + matrix.replace('\'', '"') + "]"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
  }

  @Property(tries = 40, seed = "1")
  void everyTripIsKeptAndKnowsItsQuickestWay(@ForAll long seed) {
    Scenario city = RandomCity.of(seed);
    Network network = city.network();
    SplittableRandom random = new SplittableRandom(seed);
    List<ZoneSpec> zones = new ArrayList<>();
    for (String id : List.of("p", "q", "r")) {
      List<String> links =
          random
              .ints(1 + random.nextInt(4), 0, network.linkCount())
              .mapToObj(network::linkId)
              .toList();
      zones.add(
          random.nextBoolean()
              ? new ZoneSpec(id, links, List.of(), List.of(), false)
              : new ZoneSpec(id, List.of(), links, links, random.nextBoolean()));
    }
    Scenario scenario = new Scenario(allPairs(city.spec(), zones, 7.5));
    assertThat(scenario.demand().expectedTrips()).isCloseTo(9 * 7.5, within(1e-9));
    Trips trips = draw(scenario, seed);
    FreeFlowSearch search = new FreeFlowSearch(network);
    for (int trip = 0; trip < trips.count(); trip++) {
      Place from = trips.origin(trip);
      search.start(trips.destination(trip));
      assertThat(trips.journeys().freeFlowS(trips.journey(trip)))
          .isEqualTo(search.timeMs(from, search.bestLink(from).orElseThrow()) / 1000.0);
    }
    assertThat(Roads.play(scenario, "qmp").trips()).isEqualTo(draw(scenario, 1).count());
  }

  private static ScenarioSpec allPairs(ScenarioSpec spec, List<ZoneSpec> zones, double trips) {
    List<String> ids = zones.stream().map(ZoneSpec::id).toList();
    List<MatrixSpec.Row> rows =
        ids.stream()
            .map(id -> new MatrixSpec.Row(id, ids, Collections.nCopies(ids.size(), trips)))
            .toList();
    return spec.with("demand.pattern", "listed")
        .with(DemandSpec::flows, List.of())
        .with(DemandSpec::zones, zones)
        .with(DemandSpec::matrices, List.of(new MatrixSpec(0, 600, List.of(1.0), rows)));
  }
}
