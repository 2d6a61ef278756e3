package org.holdgym.traffic.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.holdgym.Roads;
import org.holdgym.gym.Episode;
import org.holdgym.gym.Mode;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.scenario.Scenario;
import org.junit.jupiter.api.Test;

/** Sleep saves work, and must not cost a queue its turn or its capacity. */
class BlockedLanesTest {
  private static Episode play(Scenario scenario, boolean sleep) {
    Scenario own = scenario.with("traffic.blocked_lanes_sleep=" + sleep);
    return new TrafficEnv(own, Mode.RULES, "fixed").play((observation, action) -> {}, 1);
  }

  @Property(tries = 12, seed = "1")
  void aQueueOverShortLinksDischargesAsIfItWereWatched(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Roads roads = new Roads().link("AB", 300);
    for (String link : List.of("BC", "CD", "DE", "EF")) {
      roads.link(link, List.of(0.5, 6.0, 15.0, 40.0).get(random.nextInt(4)));
    }
    Scenario scenario =
        roads
            .link("FG", 200)
            .link("XF", 100)
            .join("AB>BC", "BC>CD", "CD>DE", "DE>EF", "EF>FG", "XF>FG")
            .signal("EF>FG", "XF>FG")
            .flow(1500, "even", 600, "AB", "FG")
            .scenario("horizon_s=3000", "traffic.keep_clear=" + random.nextBoolean());
    Episode watched = play(scenario, false);
    Episode asleep = play(scenario, true);
    assertThat(watched.meanDelayS()).isGreaterThan(200);
    assertThat(asleep.finished()).isEqualTo(asleep.trips());
    assertThat(asleep.meanTripTimeS()).isCloseTo(watched.meanTripTimeS(), withinPercentage(1));
  }

  @Test
  void twoQueuesBeforeOneFullLinkTakeTurns() {
    Scenario scenario =
        new Roads()
            .link("AC", 200)
            .link("BC", 200)
            .link("CD", 12)
            .link("DE", 200)
            .link("XD", 100)
            .join("AC>CD", "BC>CD", "CD>DE", "XD>DE")
            .signal("CD>DE", "XD>DE")
            .flow(1200, "even", 1800, "AC", "DE")
            .flow(1200, "even", 1800, "BC", "DE")
            .scenario("horizon_s=1800", "traffic.blocked_lanes_sleep=true");
    TrafficEnv env = new TrafficEnv(scenario, Mode.RULES, "fixed");
    env.play((observation, action) -> {}, 1);
    int one = env.simulation().crossings(scenario.network().movement("AC>CD", ""));
    int other = env.simulation().crossings(scenario.network().movement("BC>CD", ""));
    // 26 cycles of 68 s have 30 s of green each, at one vehicle in 2 s.
    assertThat(one + other).isBetween(26 * 15, 27 * 15 + 5);
    assertThat(one).isCloseTo(other, withinPercentage(10));
  }
}
