package org.holdgym.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.holdgym.RandomCity;
import org.holdgym.Roads;
import org.holdgym.demand.Trips;
import org.holdgym.network.Grid;
import org.holdgym.network.Network;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.MatrixSpec;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.ZoneSpec;
import org.junit.jupiter.api.Test;

class RoutingTest {
  /** From SA to DE by way of B or of C. */
  private static Roads diamond(double viaCM) {
    return new Roads()
        .link("SA", 100)
        .link("AB", 300)
        .link("BD", 300)
        .link("AC", viaCM)
        .link("CD", 300)
        .link("DE", 100)
        .join("SA>AB", "SA>AC", "AB>BD", "AC>CD", "BD>DE", "CD>DE");
  }

  private static Route route(Network network, String... movements) {
    Route route = new Route();
    route.start(0);
    Stream.of(movements).forEach(id -> route.add(network, network.movement(id, "")));
    route.end(0);
    return route;
  }

  @Test
  void cLogitWeighsTimeAndCountsARepeatedPathOnce() {
    // The way by C takes 60 s more, so its weight is e^-1. The two ways share no movement, and the
    // way by B, offered twice, has half its weight each time: P(C) = e^-1 / (1 + e^-1) = 0.269.
    Scenario scenario = diamond(900).trips(1, 0, "SA", "DE").scenario();
    Network network = scenario.network();
    TravelTimes times = new TravelTimes(network);
    times.reset();
    CLogit logit = new CLogit(network, times, scenario.spec().routing());
    Route byB = route(network, "SA>AB", "AB>BD", "BD>DE");
    Route[] routes = {byB, route(network, "SA>AC", "AC>CD", "CD>DE"), byB};
    assertThat(IntStream.range(0, 1000).filter(i -> logit.choose(routes, i / 1000.0) == 1).count())
        .isCloseTo(269, within(1L));
  }

  @Test
  void vehiclesLearnToAvoidABlockedRoad() {
    // The short way never gets green. Those who set out before the news spreads are lost to it.
    Scenario scenario =
        diamond(900).redThenGreen("BD>DE", 9000, 1).flow(300, "even", 3600, "SA", "DE").scenario();
    assertThat(Roads.play(scenario, "fixed").finishedShare()).isBetween(0.85, 0.99);
  }

  @Test
  void aGivenRouteIsKeptUnlessTheScenarioSaysOtherwise() {
    Scenario scenario =
        diamond(2000)
            .trips(1, 0, "SA", "DE")
            .scenario(
                "demand.trips=[{\"depart_s\": 0, \"route\": [\"SA\", \"AC\", \"CD\", \"DE\"]}]");
    assertThat(Roads.play(scenario, "fixed").meanDistanceM()).isEqualTo(2500);
    assertThat(Roads.play(scenario, "fixed").meanDelayS()).isEqualTo(170);
    assertThat(
            Roads.play(scenario.with("routing.keep_given_routes=false"), "fixed").meanDistanceM())
        .isEqualTo(800);
  }

  @Property(tries = 100, seed = "1")
  void treesAgreeWithDijkstra(@ForAll long seed) {
    Scenario scenario = RandomCity.of(seed).with("routing.cost_noise=0");
    assertThat(meanStretch(scenario)).isBetween(0.9999, 1.005);
  }

  @Test
  void sharedLandmarksCostLittleDetour() {
    Scenario scenario = Scenario.load("grid", "network.size=16", "demand.scale=0.02");
    assertThat(scenario.demand().journeys().streets()).isGreaterThan(Landmarks.MOST_EXACT);
    assertThat(meanStretch(scenario)).isBetween(1.0, 1.1);
  }

  /** Each junction of a grid is a centroid's, with connectors that no route can pass through. */
  @Test
  void sharedLandmarksLeadToTheExitsOfZones() {
    ScenarioSpec spec = ScenarioSpec.named("centroids").with("network.size", "17");
    NetworkSpec grid = Grid.of(spec.network()).graph();
    List<NetworkSpec.Node> nodes = new ArrayList<>(grid.nodes());
    List<NetworkSpec.Link> links = new ArrayList<>(grid.links());
    List<NetworkSpec.Movement> movements = new ArrayList<>(grid.movements());
    List<ZoneSpec> zones = new ArrayList<>();
    for (NetworkSpec.Node node : grid.nodes()) {
      String zone = "z" + node.id();
      nodes.add(new NetworkSpec.Node(zone, node.xM() + 20, node.yM() + 20));
      List<String> entries = new ArrayList<>();
      List<String> exits = new ArrayList<>();
      for (NetworkSpec.Link street : grid.links()) {
        if (street.from().equals(node.id())) {
          entries.add("to" + street.id());
          links.add(new NetworkSpec.Link("to" + street.id(), zone, node.id(), 30, 1, 10, null));
          movements.add(
              new NetworkSpec.Movement("to" + street.id(), street.id(), null, 0, null, null, null));
        } else if (street.to().equals(node.id())) {
          exits.add("off" + street.id());
          links.add(new NetworkSpec.Link("off" + street.id(), node.id(), zone, 30, 1, 10, null));
          movements.add(
              new NetworkSpec.Movement(
                  street.id(), "off" + street.id(), null, 0, null, null, null));
        }
      }
      zones.add(new ZoneSpec(zone, List.of(), entries, exits, true));
    }
    List<String> ids = zones.stream().map(ZoneSpec::id).toList();
    List<Double> trips = Collections.nCopies(ids.size(), 0.02);
    List<MatrixSpec.Row> rows = ids.stream().map(id -> new MatrixSpec.Row(id, ids, trips)).toList();
    Scenario scenario =
        new Scenario(
            spec.with(NetworkSpec.graph(nodes, links, movements, List.of()))
                .with("demand.pattern", "listed")
                .with(DemandSpec::zones, zones)
                .with(DemandSpec::matrices, List.of(new MatrixSpec(0, 600, List.of(1.0), rows))));
    assertThat(scenario.landmarks().all())
        .hasSize(64)
        .allMatch(place -> !scenario.network().linkId(place.links()[0]).startsWith("off"));
    assertThat(meanStretch(scenario)).isBetween(1.0, 1.1);
  }

  /** The free-flow time of the routes that trips set out on, over that of the quickest. */
  private static double meanStretch(Scenario scenario) {
    Network network = scenario.network();
    Trips trips = new Trips(scenario.demand().journeys());
    scenario.demand().draw(1, trips);
    Router router =
        new Router(
            network,
            scenario.landmarks(),
            scenario.spec().routing(),
            new TravelTimes(network),
            trips);
    router.reset(1);
    double takenS = 0;
    double quickestS = 0;
    for (int trip = 0; trip < trips.count(); trip++) {
      Route route = router.depart(trip);
      int link = route.firstLink();
      assertThat(trips.origin(trip).links()).contains(link);
      takenS -= network.travelMs(link, trips.origin(trip).departureCm(network, link)) / 1000.0;
      for (int i = 0; i < route.size(); i++) {
        assertThat(network.fromLink(route.movement(i))).isEqualTo(link);
        takenS += network.freeFlowMs(route.movement(i)) / 1000.0;
        link = network.toLink(route.movement(i));
      }
      assertThat(trips.destination(trip).links()).contains(link);
      takenS += network.travelMs(link, trips.destination(trip).arrivalCm(network, link)) / 1000.0;
      quickestS += trips.journeys().freeFlowS(trips.journey(trip));
    }
    return (takenS + trips.count()) / (quickestS + trips.count());
  }

  @Property(tries = 50, seed = "1")
  void cLogitFollowsItsFormulaForPathsThatOverlap(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 1 + random.nextInt(8);
    Scenario scenario = Roads.smallGrid("routing.paths=" + count);
    Network network = scenario.network();
    TravelTimes times = new TravelTimes(network);
    times.reset();
    // Any few of the first twelve movements will do for a path.
    int[][] movements = new int[count][];
    Arrays.setAll(movements, k -> random.ints(6, 0, 12).distinct().toArray());
    Route[] routes =
        Stream.of(movements)
            .map(
                own ->
                    route(
                        network,
                        IntStream.of(own).mapToObj(network::movementId).toArray(String[]::new)))
            .toArray(Route[]::new);
    double[] weights =
        Stream.of(movements).mapToDouble(own -> weight(network, own, movements)).toArray();
    CLogit logit = new CLogit(network, times, scenario.spec().routing());
    int[] chosen = new int[count];
    IntStream.range(0, 1000).forEach(i -> chosen[logit.choose(routes, i / 1000.0)]++);
    for (int k = 0; k < count; k++) {
      assertThat((double) chosen[k])
          .isCloseTo(1000 * weights[k] / DoubleStream.of(weights).sum(), within(1.01));
    }
  }

  private static double weight(Network network, int[] own, int[][] all) {
    double commonality = 0;
    for (int[] other : all) {
      commonality +=
          sharedCm(network, own, other)
              / Math.sqrt(sharedCm(network, own, own) * sharedCm(network, other, other));
    }
    return Math.exp(-IntStream.of(own).map(network::freeFlowMs).sum() / 60_000.0) / commonality;
  }

  private static double sharedCm(Network network, int[] own, int[] other) {
    return IntStream.of(own)
        .filter(m -> IntStream.of(other).anyMatch(o -> o == m))
        .map(m -> network.lengthCm(network.fromLink(m)))
        .sum();
  }

  @Property(tries = 50, seed = "1")
  void linkRanksCountTheMembersInOrder(@ForAll long seed) {
    BitSet members = new BitSet();
    new Random(seed).ints(80, 0, 130).forEach(members::set);
    LinkRanks ranks = new LinkRanks(members, 130);
    for (int link = 0, count = 0; link < 130; link++) {
      assertThat(ranks.of(link)).isEqualTo(members.get(link) ? ++count : 0);
    }
  }
}
