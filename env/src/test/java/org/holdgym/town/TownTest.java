package org.holdgym.town;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.holdgym.InputException;
import org.holdgym.Roads;
import org.holdgym.gym.Episode;
import org.holdgym.network.Network;
import org.holdgym.network.Signal;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ScenarioSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TownTest {
  private static Scenario city(int seed, int size, String... settings) {
    return Scenario.load("city", "network.seed=" + seed, "network.size=" + size).with(settings);
  }

  @Property(tries = 15, seed = "1")
  void anyTownHasCarParksAndSoundPlansAndClearsLightTraffic(
      @ForAll @IntRange(max = Integer.MAX_VALUE) int seed,
      @ForAll @IntRange(min = 6, max = 10) int size) {
    Scenario city = city(seed, size, "demand.scale=0.05");
    assertThat(city.parking().lots(1))
        .hasSizeGreaterThanOrEqualTo(12)
        .allMatch(lot -> lot.capacity() >= 150 && lot.capacity() <= 600);
    for (Signal signal : city.network().signals()) {
      // 64 s of green and four changes of 4 s.
      assertThat(IntStream.of(signal.stageMs()).sum()).isEqualTo(80_000);
      assertThat(IntStream.of(signal.stageMs()).filter(ms -> ms >= 10_000))
          .hasSize(signal.phases().length);
    }
    assertThat(Roads.play(city, "fixed").finishedShare()).isEqualTo(1);
  }

  @Property(tries = 15, seed = "2")
  void ofTwoStreamsThatMergeAtOnceJustOneGivesWay(@ForAll @IntRange(max = 9999) int seed) {
    Network network = city(seed, 7).network();
    int[] phase = new int[network.movementCount()];
    for (Signal signal : network.signals()) {
      for (int p = 0; p < signal.phases().length; p++) {
        for (int m : signal.phases()[p]) {
          phase[m] = p;
        }
      }
    }
    for (int a = 0; a < phase.length; a++) {
      for (int b : network.movementsInto(network.toLink(a))) {
        if (a < b && phase[a] == phase[b]) {
          assertThat(yields(network, a, b)).isNotEqualTo(yields(network, b, a));
        }
      }
    }
  }

  private static boolean yields(Network network, int movement, int to) {
    return IntStream.of(network.yieldsTo(movement)).anyMatch(foe -> foe == to);
  }

  @Test
  void theDefaultTownHasTheTroublesOfRealStreets() {
    Network network = Scenario.load("city").network();
    List<NetworkSpec.Link> links = network.spec().links();
    assertThat(links).anyMatch(l -> l.lengthM() < 75).anyMatch(l -> l.lengthM() > 250);
    assertThat(links).extracting(NetworkSpec.Link::lanes).contains(1, 2, 3);
    assertThat(network.streets()).as("one-way streets").anyMatch(street -> street.length == 1);
    assertThat(network.signalCount()).isBetween(20, network.spec().nodes().size() / 2);
  }

  @Test
  void theGreenWaveBeatsPlansThatAllStartTogether() {
    ScenarioSpec town = Town.writtenOut(city(1, 12, "demand.scale=0.3").spec());
    List<NetworkSpec.Signal> together =
        town.network().signals().stream()
            .map(s -> new NetworkSpec.Signal(s.id(), s.phases(), s.plan(), 0))
            .toList();
    assertThat(Roads.play(new Scenario(town), "fixed").meanDelayS())
        .isLessThan(
            Roads.play(new Scenario(town.with(NetworkSpec::signals, together)), "fixed")
                .meanDelayS());
  }

  @Test
  void aScenarioFileGivesTheSameTownAndAnotherSeedAnother() {
    Scenario city = city(5, 6, "horizon_s=900");
    Episode episode = Roads.play(city, "spillback-mp");
    assertThat(Roads.play(Scenario.fromJson(city.toJson()), "spillback-mp")).isEqualTo(episode);
    assertThat(city.with("network.seed=6").network().spec()).isNotEqualTo(city.network().spec());
  }

  /** Stored scenarios name a town by its seed, so these sums are a record and must never change. */
  @ParameterizedTest
  @CsvSource({"1, 12, 3321961680", "2, 7, 47285883"})
  void aSeedKeepsItsTown(int seed, int size, long checksum) {
    ScenarioSpec town = Town.writtenOut(city(seed, size).spec());
    StringBuilder text = new StringBuilder();
    NetworkSpec roads = town.network();
    roads.nodes().forEach(n -> text.append(List.of(n.id(), n.xM(), n.yM())));
    roads
        .links()
        .forEach(l -> text.append(List.of(l.id(), l.lengthM(), l.lanes(), l.speedMPerS())));
    roads.movements().forEach(m -> text.append(m.from() + m.to() + m.lanes() + m.yieldsTo()));
    for (NetworkSpec.Signal signal : roads.signals()) {
      text.append(signal.offsetS());
      signal.plan().forEach(stage -> text.append(List.of(stage.durationS(), stage.green())));
    }
    town.demand()
        .flows()
        .forEach(f -> text.append(List.of(f.from(), f.to(), f.beginS(), f.endS(), f.tripsPerH())));
    town.parking().lots().forEach(lot -> text.append(List.of(lot.links(), lot.capacity())));
    CRC32 sum = new CRC32();
    sum.update(text.toString().getBytes(StandardCharsets.UTF_8));
    assertThat(sum.getValue()).isEqualTo(checksum);
  }

  @ParameterizedTest
  @CsvSource({
    "city, network.size=5, network.size: 5 is too small",
    "city, network.green_s=20, do not apply to a town",
    "city, parking.layout=ring:3, only a grid has rings",
    "grid, network.seed=2, network.seed: only a town",
    "grid, demand.pattern=commute, demand.pattern: only a town",
    "grid, parking.layout=town, parking.layout: only a town"
  })
  void aKeyOfTheWrongKindOfNetworkIsRefused(String scenario, String setting, String message) {
    assertThatThrownBy(() -> Scenario.load(scenario, setting))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
