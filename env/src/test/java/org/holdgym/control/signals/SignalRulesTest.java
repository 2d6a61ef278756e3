package org.holdgym.control.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.holdgym.Roads;
import org.holdgym.control.Controller;
import org.holdgym.control.Rule;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.lights.Lights;
import org.holdgym.traffic.sensing.Pressures;
import org.junit.jupiter.api.Test;

/** The signal rules on cases worked out on paper. */
class SignalRulesTest {
  /**
   * Junction X has phase 0 for AX>XY and phase 1 for BX>XE. Beyond it, junction Y splits XY into YC
   * and YD. The protected region is XY, 1 lane-km, so its density is its number of vehicles.
   */
  private static final Scenario CROSSING =
      new Roads()
          .link("AX", 100)
          .link("BX", 100)
          .link("XY", 1000)
          .link("XE", 100)
          .link("YC", 100)
          .link("YD", 100)
          .join("AX>XY", "BX>XE", "XY>YC", "XY>YD")
          .signal("AX>XY", "BX>XE")
          .trips(1, 0, "AX", "YC")
          .scenario("control.region.links=[\"XY\"]");

  private Lights lights;

  /**
   * The rule's choice with the given queues and past turns, in the order of the movements above.
   */
  private int choice(String text, int running, int timeS, int[] queues, int... turnsAtY) {
    Standstill traffic = new Standstill(CROSSING);
    traffic.reset(1);
    lights = traffic.lights();
    lights.choose(0, running, 0);
    while (traffic.timeS() < timeS) {
      traffic.tick();
    }
    for (int m = 0; m < queues.length; m++) {
      traffic.put(m, queues[m], m >= 2 && turnsAtY.length > 0 ? turnsAtY[m - 2] : 0);
    }
    Pressures pressures = new Pressures(CROSSING.network(), 10);
    Controller controller = new Controller(CROSSING, traffic, pressures, Rule.parse(text), false);
    controller.measure();
    return controller.ruleChoice(0);
  }

  @Test
  void qmpSubtractsTheQueueBeyondByTurningRatios() {
    // With equal ratios, 10 - (8 + 2) / 2 = 5 beats 4 and loses to 6.
    assertThat(choice("qmp", 1, 10, new int[] {10, 4, 8, 2})).isZero();
    assertThat(choice("qmp", 0, 10, new int[] {10, 6, 8, 2})).isEqualTo(1);
    // After 90 turns to C and 10 to D, 10 - (0.9 × 8 + 0.1 × 2) = 2.6 loses to 4.
    assertThat(choice("qmp", 0, 10, new int[] {10, 4, 8, 2}, 90, 10)).isEqualTo(1);
  }

  @Test
  void aTieKeepsTheRunningPhase() {
    assertThat(choice("qmp", 0, 10, new int[] {10, 5, 8, 2})).isZero();
    assertThat(choice("qmp", 1, 10, new int[] {10, 5, 8, 2})).isEqualTo(1);
  }

  @Test
  void theStickyRuleFavoursTheRunningPhaseUntilTheLongestRed() {
    // (5 - 0.3 × 10) × 2.5 + 3 = 8 beats 7 and loses to 9.
    assertThat(choice("qmp-sticky", 0, 170, new int[] {5, 7, 10, 10})).isZero();
    assertThat(choice("qmp-sticky", 0, 170, new int[] {5, 9, 10, 10})).isEqualTo(1);
    assertThat(choice("qmp-sticky", 0, 180, new int[] {50, 1, 0, 0})).isEqualTo(1);
    assertThat(choice("qmp-sticky", 0, 180, new int[] {50, 0, 0, 0})).isZero();
  }

  @Test
  void bangBangShutsInboundMovementsAboveTheCriticalDensity() {
    assertThat(choice("bang-bang:rho=10", 0, 10, new int[] {50, 1, 5, 5})).isZero();
    assertThat(lights.isMetered(0)).isFalse();
    assertThat(choice("bang-bang:rho=10", 0, 10, new int[] {50, 1, 6, 5})).isEqualTo(1);
    // The meter stays red even if nothing else wants the green.
    assertThat(choice("bang-bang:rho=10", 0, 10, new int[] {50, 0, 6, 5})).isZero();
    assertThat(lights.greenFromMs(0)).isEqualTo(Lights.NEVER);
  }

  @Test
  void nmpLowersInboundWeightsByPsi() {
    // Ψ = 1.4 × 1² × (1 / (1 + e^(-100/400)) - 0.5) × 1000 = 1400 × 0.0621765 = 87.05.
    assertThat(Nmp.psi(1.4, 1, 100)).isCloseTo(87.05, within(0.01));
    // So the weight is 100 - 5.5 - 87.05 = 7.45, which beats 7 and loses to 8.
    assertThat(choice("n-mp:rho=10", 1, 10, new int[] {100, 7, 6, 5})).isZero();
    assertThat(choice("n-mp:rho=10", 0, 10, new int[] {100, 8, 6, 5})).isEqualTo(1);
    assertThat(choice("n-mp:rho=12", 1, 10, new int[] {100, 90, 6, 5})).isZero();
  }
}
