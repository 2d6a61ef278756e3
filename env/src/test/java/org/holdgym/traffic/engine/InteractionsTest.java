package org.holdgym.traffic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.holdgym.Roads;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.NetworkSpec.Passage;
import org.junit.jupiter.api.Test;

/** Junctions in the interacting model. Links are 100 m long, and take 10 s. */
class InteractionsTest {
  private static Roads crossing() {
    return new Roads().link("WX", 100).link("XE", 100).link("SX", 100).link("XN", 100);
  }

  private static Passage passage(int places, String control, String... blocks) {
    return new Passage(15, 2, 4, places, control, null, List.of(blocks));
  }

  /** Gives the first movements these passages. */
  private static Scenario scenario(Roads roads, Passage... passages) {
    Scenario plain = roads.scenario("traffic.model=interacting", "traffic.gradual_start=false");
    NetworkSpec.Movement[] movements =
        plain.spec().network().movements().toArray(NetworkSpec.Movement[]::new);
    for (int m = 0; m < passages.length; m++) {
      movements[m] = movements[m].with(passages[m]);
    }
    return new Scenario(plain.spec().with(NetworkSpec::movements, List.of(movements)));
  }

  private static double tripS(Scenario scenario, int trip) {
    return Roads.runTo(scenario, 600).log().tripMs(trip, 600_000) / 1000.0;
  }

  @Test
  void aDriverNeedsAGapAsLongAsItsPassageAndAMargin() {
    // The passage takes 2 s and the margin 1.6 s, so one with priority 4 s later is no hindrance.
    Roads roads = crossing().movement("SX>XN", null, 0, "WX>XE").join("WX>XE");
    assertThat(tripS(scenario(roads.trips(1, 0, "SX", "XN").trips(1, 4, "WX", "XE")), 0))
        .isCloseTo(20.0, within(0.01));
    // One 3 s later is. It closes the path for 0.75 of its own 2 s and for 0.3 s of reaction.
    roads = crossing().movement("SX>XN", null, 0, "WX>XE").join("WX>XE");
    assertThat(tripS(scenario(roads.trips(1, 0, "SX", "XN").trips(1, 3, "WX", "XE")), 0))
        .isCloseTo(20 + 3 + 1.5 + 0.3, within(0.01));
  }

  @Test
  void atAnAllWayStopDriversGoInTheOrderOfTheirArrival() {
    Roads roads =
        crossing()
            .movement("SX>XN", null, 0, "WX>XE")
            .movement("WX>XE", null, 0, "SX>XN")
            .trips(20, 0, "SX", "XN")
            .trips(20, 0.5, "WX", "XE");
    Passage stop = passage(0, "all_way_stop");
    Engine engine = Roads.runTo(scenario(roads, stop, stop), 60);
    // Each that stood closes the other path for 0.66 of 4 s, so 19 cross between 10 s and 60 s.
    assertThat(engine.crossings(0) + engine.crossings(1)).isBetween(18, 20);
    assertThat(engine.crossings(0)).isCloseTo(engine.crossings(1), within(1));
  }

  @Test
  void aQueueAtAZipperTakesTurnsAtItsOwnHeadway() {
    Roads roads =
        crossing().join("SX>XE", "WX>XE").trips(60, 0, "SX", "XE").trips(60, 0, "WX", "XE");
    Scenario plain = scenario(roads, passage(0, "zipper"), passage(0, "zipper"));
    List<NetworkSpec.Movement> slow =
        plain.spec().network().movements().stream()
            .map(movement -> movement.with(NetworkSpec.Movement::headwayS, 2.5))
            .toList();
    Engine engine = Roads.runTo(new Scenario(plain.spec().with(NetworkSpec::movements, slow)), 210);
    // 200 s at one vehicle in 2.5 s, where the lane alone would take one in 2 s.
    assertThat(engine.crossings(0)).isCloseTo(40, within(1));
    assertThat(engine.crossings(1)).isCloseTo(40, within(1));
  }

  @Test
  void aDriverPassesOneWhoWaitsInsideOnlyIfThereIsRoom() {
    Roads roads =
        crossing()
            .link("XS", 100)
            .link("NX", 100)
            .movement("SX>XE", null, 0, "NX>XS")
            .join("NX>XS", "SX>XN")
            .trips(10, 0, "NX", "XS")
            .trips(1, 1, "SX", "XE")
            .trips(1, 4, "SX", "XN");
    assertThat(tripS(scenario(roads, passage(2, null)), 11)).isCloseTo(20.0, within(0.01));
    // The oncoming ten pass until 28 s.
    assertThat(tripS(scenario(roads, passage(1, null)), 11)).isGreaterThan(28 - 4 + 10);
  }

  @Test
  void aDriverWhoDoesNotKeepClearBlocksCrossingTrafficForAMinute() {
    Roads roads =
        crossing()
            .link("EF", 100)
            .join("WX>XE", "SX>XN", "XE>EF")
            .redThenGreen("XE>EF", 590, 10)
            .trips(40, 0, "WX", "EF")
            .trips(1, 200, "SX", "XN");
    assertThat(tripS(scenario(roads, passage(0, null)), 40)).isCloseTo(20.0, within(0.01));
    assertThat(tripS(scenario(roads, passage(0, null, "SX>XN")), 40)).isCloseTo(80.0, within(1.0));
  }

  @Test
  void aModelSetsItsFlagsUnlessTheyAreGivenAfterIt() {
    Scenario old =
        crossing().join("WX>XE").trips(1, 0, "WX", "XE").scenario("traffic.keep_clear=false");
    assertThat(old.with("traffic.model=detailed").spec().traffic().keepsClear()).isTrue();
    assertThat(
            old.with("traffic.model=detailed", "traffic.keep_clear=false")
                .spec()
                .traffic()
                .keepsClear())
        .isFalse();
    assertThatThrownBy(() -> old.with("traffic.model=plain", "traffic.yellow_use_s=1"))
        .hasMessageContaining("the plain model has no yellow_use_s");
  }

  @Test
  void withAQueueForEachLaneTurnersEnterPastAFullLane() {
    Roads roads =
        new Roads()
            .link("WX", 100, 2)
            .link("XE", 100)
            .link("XN", 100)
            .movement("WX>XE", List.of(0), 0)
            .movement("WX>XN", List.of(1), 0)
            .redThenGreen("WX>XE", 590, 10)
            .trips(40, 0, "WX", "XE")
            .trips(1, 200, "WX", "XN");
    assertThat(tripS(roads.scenario("traffic.entry_queues_by_lane=true"), 40)).isEqualTo(20);
    assertThat(tripS(roads.scenario(), 40)).isEqualTo(400);
  }
}
