package org.holdgym.gym;

import static org.assertj.core.api.Assertions.assertThat;

import org.holdgym.Roads;
import org.holdgym.scenario.Scenario;
import org.junit.jupiter.api.Test;

/** The score, worked out by hand on two links of 10 s each, with a lot half way along the first. */
class EpisodeTest {
  private static final String HOLD = "fixed+threshold:phi=0,rho=0,tau=100";

  private static Roads road() {
    return new Roads().link("AB", 100).link("BC", 100).join("AB>BC");
  }

  @Test
  void heldAndUnfinishedTripsCountUpToTheHorizon() {
    // The first is held from 5 to 105 s and arrives at 120 s. The second is held from 65 s on.
    // The third has driven for 2 s.
    Scenario scenario =
        road()
            .trips(1, 0, "AB", "BC")
            .trips(1, 60, "AB", "BC")
            .trips(1, 128, "AB", "BC")
            .scenario("horizon_s=130");
    Episode episode = Roads.play(scenario, HOLD);
    assertThat(episode.meanTripTimeS()).isEqualTo((120 + 70 + 2) / 3.0);
    assertThat(episode.meanFinishedTripTimeS()).isEqualTo(120);
    assertThat(episode.meanDelayS()).isEqualTo((100 + 50) / 3.0);
    assertThat(episode.maxDelayS()).isEqualTo(100);
    assertThat(episode.meanHoldS()).isEqualTo((100 + 65) / 3.0);
    assertThat(episode.maxHoldS()).isEqualTo(100);
    assertThat(episode.meanDistanceM()).isEqualTo(200);
    assertThat(episode.finishedShare()).isEqualTo(1 / 3.0);
    assertThat(episode.heldShare()).isEqualTo(2 / 3.0);
  }

  @Test
  void theWaitForAGapIsPartOfAHold() {
    // One leaves its lot at 105 s and stands at a red, on a link that stores three beyond the lot.
    // So do the next two. The fourth is released at 135 s, and has no room until the horizon.
    Roads roads =
        new Roads().link("AB", 30).link("BC", 100).join("AB>BC").redThenGreen("AB>BC", 900, 10);
    for (int departS = 0; departS < 40; departS += 10) {
      roads.trips(1, departS + 3.5, "AB", "BC");
    }
    Episode episode = Roads.play(roads.scenario("horizon_s=200"), HOLD);
    assertThat(episode.meanRejoinS()).isEqualTo(65 / 4.0);
    assertThat(episode.meanHoldS()).isEqualTo(100 + 65 / 4.0);
    assertThat(episode.maxHoldS()).isEqualTo(165);
  }

  @Test
  void aPhaseThatTheShortestGreenForbidsIsCounted() {
    Scenario scenario =
        road()
            .link("DB", 100)
            .join("DB>BC")
            .signal("AB>BC", "DB>BC")
            .trips(1, 35, "AB", "BC")
            .scenario("horizon_s=40", "signals.min_green_s=60");
    // The agent asks for 0, 1, 0 and 1. The first choice has to stay, so two are replaced.
    Episode episode =
        new TrafficEnv(scenario, Mode.SIGNALS)
            .play((observation, action) -> action.phases()[0] = observation.timeS() / 10 % 2, 1);
    assertThat(episode.overriddenPhases()).isEqualTo(2);
  }
}
