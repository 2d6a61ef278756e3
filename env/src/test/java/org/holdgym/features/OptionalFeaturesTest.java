package org.holdgym.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.holdgym.Roads;
import org.holdgym.gym.Action;
import org.holdgym.gym.Feature;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Step;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionalFeaturesTest {
  private static float feature(Observation observation, int movement, String name) {
    List<Feature> features = observation.spaces().priceFeatures();
    return observation.movements()[movement * features.size() + Feature.indexOf(name, features)];
  }

  @Test
  void aStreetsFeaturesAreThoseOfItsLink() {
    Scenario road =
        new Roads()
            .link("AB", 300)
            .link("BC", 2000)
            .link("CD", 100)
            .join("AB>BC", "BC>CD")
            .flow(600, "even", 600, "AB", "CD")
            .scenario("control.movement_features=[\"link_length\", \"multi_lane\", \"gives_way\"]");
    Observation observation = new TrafficEnv(road, Mode.PRICES, "fixed").reset(1);
    int first = road.network().movement("AB>BC", "");
    int second = road.network().movement("BC>CD", "");
    assertThat(feature(observation, first, "link_length")).isEqualTo(0.25f);
    assertThat(feature(observation, second, "link_length")).isEqualTo(1);
    assertThat(feature(observation, first, "multi_lane")).isZero();
    assertThat(feature(observation, first, "gives_way")).isZero();
  }

  @ParameterizedTest
  @CsvSource({"10, 1", "50, 1", "100, 0.25", "500, 0.01"})
  void shortnessFallsWithTheSquareOfTheLength(int lengthM, float expected) {
    Scenario road =
        new Roads()
            .link("AB", lengthM)
            .link("BC", 200)
            .join("AB>BC")
            .flow(600, "even", 600, "AB", "BC")
            .scenario("control.movement_features=[\"short_link\"]");
    Observation observation = new TrafficEnv(road, Mode.PRICES, "fixed").reset(1);
    assertThat(feature(observation, road.network().movement("AB>BC", ""), "short_link"))
        .isEqualTo(expected);
  }

  @Test
  void theLotsRoomIsAShareOfTheirPlacesAndTheVehiclesOnTheRoad() {
    Scenario grid =
        Scenario.load(
            "grid",
            "parking.layout=random:5",
            "parking.capacity=20",
            "control.features=[\"lot_room\"]");
    TrafficEnv env = new TrafficEnv(grid, Mode.RULES, "qmp");
    env.reset(1);
    Observation observation = env.step(env.spaces().newAction()).observation();
    assertThat(observation.get("lot_room"))
        .isLessThan(1)
        .isCloseTo(100f / (100 + env.simulation().onRoad()), within(1e-6f));
  }

  @Test
  void heldDemandComesAndGoesWithTheHeldVehicles() {
    Scenario town =
        Scenario.load("city", "network.size=7", "control.movement_features=[\"held_demand\"]");
    TrafficEnv env = new TrafficEnv(town, Mode.PRICES, "spillback-mp");
    Observation observation = env.reset(1);
    double most = 0;
    double vehicles;
    Step step;
    do {
      step = env.step(Action.ofHolding(observation.rulePrices()));
      vehicles = 0;
      for (int m = 0; m < town.network().movementCount(); m++) {
        double own =
            270.0 * town.network().movementLanes(m) * feature(observation, m, "held_demand");
        assertThat(own).isLessThan(env.simulation().parked() + 0.01);
        vehicles += own;
      }
      most = Math.max(most, vehicles);
    } while (!step.done());
    assertThat(most).isGreaterThan(100);
    assertThat(vehicles).isZero();
  }
}
