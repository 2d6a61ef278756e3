package org.holdgym.control.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.holdgym.RandomCity;
import org.holdgym.Roads;
import org.holdgym.control.Rule;
import org.holdgym.gym.Episode;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Snapshot;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.network.Network;
import org.holdgym.parts.Context;
import org.holdgym.parts.SignalRule;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.LaneReading;
import org.holdgym.traffic.Traffic;
import org.holdgym.traffic.lights.GreenLimits;
import org.holdgym.traffic.sensing.Pressures;
import org.junit.jupiter.api.Test;

/** The rules that read lanes: on cases worked out on paper, and on random networks. */
class LaneRulesTest {
  private static final List<String> RULES = List.of("spillback-mp", "efficient-mp", "advanced-mp");

  /**
   * At X, phase 0 is for AX>XY, and phase 1 for AX>XE, which shares its lane, and BX>XE. XY has two
   * lanes. Every lane is 100 m long, and so has 20 places.
   */
  private static Roads junction() {
    return new Roads()
        .link("AX", 100)
        .link("BX", 100)
        .link("XY", 100, 2)
        .link("XE", 100)
        .link("YC", 100)
        .join("AX>XY", "AX>XE", "BX>XE", "XY>YC")
        .trips(1, 900, "AX", "YC");
  }

  private Scenario scenario = junction().signal("AX>XY", "AX>XE BX>XE").scenario();
  private Standstill traffic = empty(scenario);

  private static Standstill empty(Scenario scenario) {
    Standstill traffic = new Standstill(scenario);
    traffic.reset(1);
    return traffic;
  }

  private void use(Roads roads) {
    scenario = roads.scenario();
    traffic = empty(scenario);
  }

  private void add(int vehicles, String movement, int lane, int dueInS) {
    int m = scenario.network().movement(movement, "");
    IntStream.range(0, vehicles).forEach(i -> traffic.line(m, lane, 1000 * dueInS));
  }

  private double score(String text, int running, int phase) {
    traffic.lights().choose(0, running, 0);
    Pressures pressures = new Pressures(scenario.network(), 10);
    pressures.reset();
    Context context =
        new Context(
            scenario, traffic, pressures, new GreenLimits(scenario, traffic.lights()), false);
    Rule rule = Rule.parse(text);
    SignalRule.Actor actor =
        rule.signals().part().newActor(context.with(rule.signals().arguments()));
    actor.update();
    return actor.score(0, phase);
  }

  private void assertSpillback(int running, int phase, double expected) {
    String rule = "spillback-mp:lookahead=20,full_lane=10,stickiness=3,bonus=0";
    assertThat(score(rule, running, phase)).isCloseTo(expected, within(1e-6));
  }

  @Test
  void vehiclesCountByHowSoonTheyWouldCrossAndAQueueByItsShareOfTheLane() {
    add(2, "AX>XY", 0, 0);
    // After a change they cross at 4 and 6 s, counting 0.8 + 0.7; the queue adds 10 × 2 / 20.
    assertSpillback(1, 0, 1.5 + 1);
    // With green they cross at 0 and 2 s, counting 1 + 0.9, and the queue counts three times.
    assertSpillback(0, 0, 1.9 + 3);
  }

  @Test
  void vehiclesBehindOneThatWantsAnotherTurnDoNotCount() {
    add(1, "AX>XE", 0, 0);
    add(9, "AX>XY", 0, 0);
    assertSpillback(0, 0, 0);
    // The first crosses at 4 s, and its lane is half full.
    assertSpillback(0, 1, 0.8 + 5);
  }

  @Test
  void pressureFallsWithTheSquareOfTheRoomBeyondAndIsNilWithNone() {
    add(2, "AX>XY", 0, 0);
    add(10, "XY>YC", 0, 0);
    add(10, "XY>YC", 1, 0);
    assertSpillback(1, 0, 2.5 / 4);
    add(10, "XY>YC", 0, 0);
    add(10, "XY>YC", 1, 0);
    assertSpillback(1, 0, 0);
  }

  @Test
  void aFullLinkBetweenJunctionsOfOneSignalIsNoObstacleIfThePhaseDrainsIt() {
    use(junction().signal("AX>XY XY>YC", "AX>XY", "BX>XE"));
    add(20, "XY>YC", 0, 0);
    add(20, "XY>YC", 1, 0);
    double inner = score("spillback-mp:lookahead=20,full_lane=10", 2, 0);
    add(2, "AX>XY", 0, 0);
    // The two are also the tailback of XY's two full lanes, which adds 2 × 10 × 2 × 2 / 80.
    assertSpillback(2, 0, inner + 2.5 + 1);
    assertSpillback(2, 1, 0);
  }

  @Test
  void aLaneThatDidNotMoveOnGreenKeepsATenth() {
    add(2, "AX>XY", 0, -11);
    assertSpillback(0, 0, 0.1 * (1.9 + 3));
  }

  @Test
  void aPermittedTurnCountsLessAgainstOncomingTraffic() {
    use(
        junction()
            .link("CX", 100)
            .movement("CX>XE", null, 0, "AX>XY")
            .signal("AX>XY CX>XE", "BX>XE"));
    add(4, "AX>XY", 0, 0);
    // Alone, the four count 0.8 + 0.7 + 0.6 + 0.5, and their queue 2.
    assertSpillback(1, 0, 4.6);
    add(1, "CX>XE", 0, 0);
    // The turn waits 3 s for a gap, so crosses at 7 s, and drains its lane at 2 / 5 of the rate.
    assertSpillback(1, 0, 4.6 + 0.65 + 0.5 * 0.4);
  }

  @Test
  void aTailbackCountsAsFarAsItsLinksAreCrowded() {
    use(
        junction()
            .link("DA", 100)
            .link("FD", 100)
            .join("DA>AX", "FD>DA")
            .signal("AX>XY", "AX>XE BX>XE"));
    add(10, "AX>XY", 0, 0);
    double alone = score("spillback-mp:lookahead=20,full_lane=10", 1, 0);
    add(20, "FD>DA", 0, 0);
    add(4, "DA>AX", 0, 0);
    // Four vehicles do not crowd DA, so FD's do not count: 10 × 2 × 4 / 80 × (1 + 0.5) / 2.
    assertSpillback(1, 0, alone + 0.75);
    add(16, "DA>AX", 0, 0);
    assertSpillback(1, 0, alone + 7.5);
  }

  @Test
  void theQueueBehindAShortApproachCallsForGreen() {
    use(junction().link("DC", 200).link("CX", 2).join("DC>CX", "CX>XY").signal("CX>XY", "BX>XE"));
    add(3, "DC>CX", 0, 0);
    assertSpillback(1, 0, 0.8 + 0.7 + 0.6);
  }

  @Test
  void efficientPressureIsTheQueueLessTheMeanQueueBeyond() {
    add(7, "AX>XY", 0, 0);
    add(3, "AX>XY", 0, 5);
    add(4, "XY>YC", 0, 0);
    add(1, "XY>YC", 1, 0);
    // Moving vehicles are in no queue: 7 - (4 + 1) / 2.
    assertThat(score("efficient-mp", 0, 0)).isEqualTo(4.5);
  }

  @Test
  void advancedMpKeepsAPhaseForTheVehiclesWithinAStepOfTheLine() {
    add(3, "AX>XY", 0, 9);
    add(5, "AX>XY", 0, 11);
    assertThat(score("advanced-mp", 0, 0)).isEqualTo(3);
    assertThat(score("advanced-mp", 1, 0)).isZero();
  }

  @Property(tries = 30, seed = "1")
  void theLanesHoldEveryVehicleOfTheirLink(@ForAll long seed) {
    Scenario scenario = RandomCity.of(seed);
    Network network = scenario.network();
    Traffic engine = Roads.runTo(scenario, 300);
    LaneReading reading = new LaneReading();
    int[] bound = new int[network.movementCount()];
    for (int link = 0; link < network.linkCount(); link++) {
      int vehicles = 0;
      for (int lane = 0; lane < network.lanes(link); lane++) {
        engine.readLane(link, lane, reading);
        vehicles += reading.size();
        IntStream.range(0, reading.size())
            .map(reading::movement)
            .filter(m -> m != LaneReading.ARRIVES)
            .forEach(m -> bound[m]++);
      }
      assertThat(vehicles).isEqualTo(engine.vehiclesOn(link));
    }
    assertThat(bound)
        .isEqualTo(IntStream.range(0, bound.length).map(engine::vehiclesFor).toArray());
  }

  @Property(tries = 40, seed = "2")
  void spillbackMpClearsLightTrafficOnAnyNetwork(@ForAll long seed) {
    Scenario scenario =
        RandomCity.of(seed).with("demand.scale=0.03", "horizon_s=7200", "demand.pattern=listed");
    assertThat(Roads.play(scenario, "spillback-mp").finishedShare()).isEqualTo(1);
  }

  @Property(tries = 20, seed = "3")
  void aSnapshotCarriesEachRulesFuture(@ForAll long seed) {
    for (String rule : RULES) {
      TrafficEnv env = new TrafficEnv(RandomCity.of(seed), Mode.RULES, rule);
      env.reset(seed);
      IntStream.range(0, 4).forEach(i -> env.step(env.spaces().newAction()));
      Snapshot snapshot = env.snapshot();
      Episode future = finish(env);
      env.restore(snapshot);
      assertThat(finish(env)).isEqualTo(future);
    }
  }

  private static Episode finish(TrafficEnv env) {
    while (!env.latest().done()) {
      env.step(env.spaces().newAction());
    }
    return env.episode();
  }
}
