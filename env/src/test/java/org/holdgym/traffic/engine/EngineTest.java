package org.holdgym.traffic.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.holdgym.Roads;
import org.holdgym.gym.Mode;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.NetworkSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine's bookkeeping, and what drivers do before a full link. */
class EngineTest {
  /** BC stores 20 vehicles, and is at red until 590 s. B, D, C is a longer way round. */
  private static Roads blockedAndOpenWay() {
    return new Roads()
        .link("AB", 100)
        .link("BC", 100)
        .link("BD", 2000)
        .link("DC", 2000)
        .link("CE", 100)
        .join("AB>BC", "AB>BD", "BD>DC", "DC>CE", "BC>CE")
        .redThenGreen("BC>CE", 590, 10)
        .trips(21, 0, "AB", "CE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "detailed", "interacting"})
  void aDriverBeforeAFullLinkTurnsAwayOnceItsPatienceIsOver(String model) {
    Scenario scenario =
        blockedAndOpenWay().scenario("traffic.model=" + model, "routing.patience_s=100");
    // The 21st comes to the line at 50 s, and looks up at least every 15 s, the time of a wave.
    Engine engine = Roads.runTo(scenario, 149);
    assertThat(engine.hasRoom(1, 0)).isFalse();
    assertThat(engine.hasRoom(2, 0)).isTrue();
    assertThat(engine.vehiclesOn(2)).isZero();
    assertThat(Roads.runTo(engine, 180).vehiclesOn(2)).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "detailed", "interacting"})
  void aResetInTheMiddleOfAJamLeavesNothingBehind(String model) {
    Scenario scenario = blockedAndOpenWay().scenario("traffic.model=" + model);
    Engine used = Roads.runTo(scenario, 80);
    used.reset(1);
    assertThat(Roads.runTo(used, 3000).totalTripMs())
        .isEqualTo(Roads.runTo(scenario, 3000).totalTripMs());
    assertThat(used.finished()).isEqualTo(21);
  }

  @Test
  void aHeldVehicleIsNotCountedForItsNextMovement() {
    Scenario scenario =
        new Roads()
            .link("AB", 100)
            .link("BC", 100)
            .join("AB>BC")
            .trips(3, 0, "AB", "BC")
            .scenario();
    TrafficEnv env = new TrafficEnv(scenario, Mode.RULES, "fixed+threshold:phi=0,rho=0,tau=100");
    env.reset(1);
    env.step(env.spaces().newAction());
    assertThat(env.simulation().parked()).isEqualTo(3);
    assertThat(env.simulation().vehiclesFor(0)).isZero();
  }

  @Test
  void aDriverBesideItsFullLaneHoldsThatOneUpAndThenChanges() {
    // BC stores two in a lane. Its left lane has a red for 100 s, and AB leads into its right one.
    Scenario plain =
        new Roads()
            .link("AB", 100)
            .link("BC", 10, 2)
            .link("CD", 100)
            .link("CE", 100)
            .movement("AB>BC", List.of(0), 0)
            .movement("BC>CD", List.of(0), 0)
            .movement("BC>CE", List.of(1), 0)
            .redThenGreen("BC>CE", 100, 100)
            .trips(3, 0, "AB", "CE")
            .trips(1, 20, "AB", "CD")
            .scenario("traffic.model=detailed");
    NetworkSpec.Movement[] movements =
        plain.spec().network().movements().toArray(NetworkSpec.Movement[]::new);
    movements[0] = movements[0].with(NetworkSpec.Movement::toLanes, List.of(List.of(0)));
    Engine engine =
        Roads.runTo(
            new Scenario(plain.spec().with(NetworkSpec::movements, List.of(movements))), 99);
    assertThat(engine.vehiclesOn(1)).isEqualTo(4);
    assertThat(engine.finished()).isZero();
    assertThat(Roads.runTo(engine, 130).finished()).isEqualTo(4);
  }
}
