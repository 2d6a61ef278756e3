package org.holdgym.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.holdgym.Roads;
import org.holdgym.control.holding.ByRoute;
import org.holdgym.gym.Action;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Snapshot;
import org.holdgym.gym.Step;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.io.StateStream;
import org.holdgym.parts.Context;
import org.holdgym.parts.HoldingRule;
import org.holdgym.parts.NetworkFeature;
import org.holdgym.parts.Parameter;
import org.holdgym.parts.PriceRule;
import org.holdgym.parts.Reward;
import org.holdgym.scenario.Scenario;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parts that a user writes, on a road of four 200 m links with a lot half way along each. */
class OwnPartsTest {
  private static final Scenario ROAD =
      new Roads()
          .link("AB", 200)
          .link("BC", 200)
          .link("CD", 200)
          .link("DE", 200)
          .join("AB>BC", "BC>CD", "CD>DE")
          .trips(1, 0, "AB", "DE")
          .scenario();

  private static final Parameter TURNS = Parameter.number("turns", 2, 0, 3, "");

  private record ByTurns(String name) implements HoldingRule {
    @Override
    public List<Parameter> parameters() {
      return List.of(TURNS);
    }

    @Override
    public Actor newActor(Context context) {
      int[] route = new int[8];
      return Actor.holdingWhile(v -> v.route(route) == context.get(TURNS) && v.totalHeldS() < 45);
    }
  }

  /** Counts its updates, as a feature and as a reward. */
  private static final class Counter implements NetworkFeature.Reader, Reward.Meter {
    private int seconds;

    @Override
    public void update(int more) {
      seconds += more;
    }

    @Override
    public double read() {
      return seconds;
    }

    @Override
    public void serialize(StateStream state) {
      seconds = state.serialize(seconds);
    }
  }

  private record Seconds(String name, double high) implements NetworkFeature {
    @Override
    public Reader newReader(Context context) {
      return new Counter();
    }
  }

  private record Constant(String name, double value) implements Reward {
    @Override
    public Meter newMeter(Context context) {
      return () -> value;
    }
  }

  @BeforeAll
  static void register() {
    Parts.register(new ByTurns("by-turns"));
    Parts.register(new Seconds("seconds", 100));
    Parts.register(new Constant("seven", 7));
    Parts.register(new Constant("broken", Double.NaN));
  }

  @ParameterizedTest
  @CsvSource({"fixed+by-turns, 130", "qmp+by-turns:turns=3, 130", "by-turns:turns=0.5, 80"})
  void aHoldingRuleSeesEachVehiclesRoute(String rule, double tripS) {
    // The vehicle parks at 10 or 30 s. It is looked at every 10 s, so it leaves after 50.
    assertThat(Roads.play(ROAD, rule).meanTripTimeS()).isEqualTo(tripS);
  }

  @Test
  void aFeatureIsClippedStartsAnewAndTravelsInASnapshot() {
    TrafficEnv env = new TrafficEnv(ROAD.with("control.features=[\"seconds\"]"), Mode.HOLDING);
    Action none = Action.ofHolding(0, -1, 0);
    env.reset(1);
    assertThat(env.step(none).observation().network()).hasSize(21).endsWith(60);
    Snapshot minute = env.snapshot();
    assertThat(env.step(none).observation().get("seconds")).isEqualTo(100);
    assertThat(env.reset(1).get("seconds")).isZero();
    assertThat(env.restore(minute).get("seconds")).isEqualTo(60);
  }

  @Test
  void aRewardChangesWhatIsLearnedFromAndNotTheScore() {
    TrafficEnv env = new TrafficEnv(ROAD.with("control.reward=seven"), Mode.RULES);
    assertThat(env.play((o, a) -> {}, 1)).isEqualTo(Roads.play(ROAD, "qmp"));
    assertThat(env.latest().reward()).isEqualTo(7);
    assertThatThrownBy(() -> Roads.play(ROAD.with("control.reward=broken"), "qmp"))
        .hasMessage("reward 'broken' is NaN");
  }

  @Test
  void theQueueRewardIsEachSignalsOwn() {
    // Three vehicles stand at the first signal's red; the second has none.
    Scenario scenario =
        new Roads()
            .link("AB", 100)
            .link("EB", 100)
            .link("BC", 100)
            .link("CD", 100)
            .join("AB>BC", "EB>BC", "BC>CD")
            .signal("EB>BC", "AB>BC")
            .signal("BC>CD")
            .trips(3, 0, "AB", "CD")
            .scenario("control.reward=queue");
    TrafficEnv env = new TrafficEnv(scenario, Mode.SIGNALS);
    env.reset(1);
    env.step(Action.ofPhases(0, 0));
    Step step = env.step(Action.ofPhases(0, 0));
    assertThat(step.signalRewards()).containsExactly(-3, 0);
    assertThat(step.reward()).isEqualTo(-1.5);
  }

  @Test
  void mistakesAreNamed() {
    for (String taken : List.of("qmp", "qmp-h", "learned-mine", "seven")) {
      assertThatThrownBy(() -> Parts.register(new ByTurns(taken))).hasMessageContaining("taken");
    }
    assertThatThrownBy(() -> Parts.register(new ByTurns("a+b"))).hasMessageContaining("a name is");
    assertThatThrownBy(() -> Roads.play(ROAD.with("control.features=[\"second\"]"), "qmp"))
        .hasMessageContaining("control.features: unknown feature 'second'; did you mean 'seconds'");
    assertThatThrownBy(() -> new TrafficEnv(ROAD, Mode.HOLDING, "qmp+by-turns"))
        .hasMessageContaining("steers the holding rule 'threshold'");
    assertThatThrownBy(() -> Parameter.number("x", 5, 0, 1, "")).hasMessageContaining("0 to 1");
  }

  private record OwnPrices(String name) implements PriceRule {
    @Override
    public Steered newActor(Context context) {
      return new ByRoute().newActor(context);
    }
  }

  @Test
  void anAgentSteersAUsersRule() {
    Parts.register(new OwnPrices("own-prices"));
    TrafficEnv env = new TrafficEnv(ROAD, Mode.PRICES, "qmp+own-prices");
    // An empty road has no queue to price, so only the agent's level of 0 can hold the vehicle.
    assertThat(env.reset(1).rulePrices()[3 + PriceRule.HOLD]).isEqualTo(PriceRule.NOBODY);
    assertThat(env.play((seen, action) -> Arrays.fill(action.holding(), 0), 1).held()).isEqualTo(1);
  }
}
