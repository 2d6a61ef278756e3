package org.holdgym.formats.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.Roads;
import org.holdgym.Samples;
import org.holdgym.demand.Trips;
import org.holdgym.formats.sumo.export.SumoExport;
import org.holdgym.loading.Sources;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ParkingSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.traffic.engine.Engine;
import org.holdgym.traffic.lights.Lights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SumoTest {
  private final List<String> notes = new ArrayList<>();
  private final Scenario cross =
      Scenario.load(Samples.path("sumo/cross.sumocfg").toString(), notes::add);
  @TempDir Path folder;

  private NetworkSpec.Movement movement(String from, String to) {
    return cross.spec().network().movements().stream()
        .filter(m -> m.from().equals(from) && m.to().equals(to))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void lanesTurnsAndRightsOfWayAreRead() {
    assertThat(cross.spec().network().links())
        .map(NetworkSpec.Link::id)
        .doesNotContain("path", ":X_0")
        .contains("busway");
    assertThat(cross.network().lanes(cross.network().link("west", ""))).isEqualTo(2);
    assertThat(movement("west", "Mühlweg").lanes()).containsExactly(1);
    assertThat(movement("west", "toEast").crossingS()).isEqualTo(2);
    assertThat(movement("toEast", "busway").restricted()).isTrue();
    assertThat(movement("side", "east").yieldsTo()).containsExactly("far>east");
    // Both have the other in their response, but only the left turn ever shows a yielding green.
    assertThat(movement("west", "Mühlweg").yieldsTo()).containsExactly("east>toWest");
    assertThat(movement("east", "toWest").yieldsTo()).isNull();
  }

  @Test
  void phasesComeFromTheProgramAndItKeepsToTheClock() {
    NetworkSpec.Signal signal = cross.spec().network().signals().get(0);
    assertThat(signal.phases())
        .containsExactly(
            List.of("west>toEast", "west>Mühlweg", "east>toWest"), List.of("west>Mühlweg"));
    assertThat(signal.plan()).map(NetworkSpec.Stage::durationS).containsExactly(30.0, 13.0, 7.0);
    // The cycle of 50 s starts at 5 s, and so at 3605 s, which is 5 s into the scenario.
    Engine engine = Roads.runTo(cross, 5);
    int through = cross.network().movement("west>toEast", "");
    assertThat(engine.lights().greenFromMs(through)).isEqualTo(Lights.NEVER);
    assertThat(Roads.runTo(engine, 6).lights().greenFromMs(through)).isEqualTo(5000);
  }

  @Test
  void demandIsCountedAsSumoWouldAndTheRestIsReported() {
    DemandSpec demand = cross.spec().demand();
    assertThat(demand.trips()).map(DemandSpec.Trip::departS).containsExactly(10.0, 20.0, 30.0);
    assertThat(demand.trips().get(2).route()).containsExactly("west", "toEast", "busway");
    assertThat(demand.flows())
        .map(
            f -> f.beginS() + "-" + f.endS() + " " + Math.round(f.tripsPerH()) + " " + f.arrivals())
        .containsExactly(
            "10.0-100.0 180 even",
            "0.0-600.0 60 even",
            "0.0-100.0 144 even",
            "0.0-600.0 270 random",
            "0.0-600.0 90 random");
    assertThat(cross.spec().traffic().jamDensityVehPerLaneKm()).isCloseTo(1000 / 7.0, within(0.01));
    assertThat(String.join("\n", notes))
        .contains(
            "before the begin or after the end: 1 (first: early)",
            "cannot be reached: 1 (first: barred)",
            "bicycles",
            "'departsped': 1",
            "<busStop> elements: 1");
  }

  @Test
  void parkingAreasBecomeLots() {
    assertThat(cross.spec().parking().lots())
        .containsExactly(new ParkingSpec.Lot("market", List.of("west"), 5 + 1 + 2));
    assertThat(cross.network().accessCm(cross.network().link("west", ""))).isEqualTo(6000);
  }

  private Scenario withRoutes(byte[] routes) throws IOException {
    Path file = Files.write(folder.resolve("r.xml"), routes);
    return Sources.fromFiles(
        List.of(Samples.path("sumo/cross.net.xml"), Samples.path("sumo/cross.add.xml"), file),
        note -> {});
  }

  @Test
  void aFileReadsTheSameHoweverItWasSaved() throws IOException {
    String text = Files.readString(Samples.path("sumo/cross.rou.xml"));
    java.io.ByteArrayOutputStream packed = new java.io.ByteArrayOutputStream();
    try (java.util.zip.GZIPOutputStream out = new java.util.zip.GZIPOutputStream(packed)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    ScenarioSpec clean = withRoutes(text.getBytes(StandardCharsets.UTF_8)).spec();
    for (byte[] bytes :
        List.of(
            packed.toByteArray(),
            ("\uFEFF\r\n" + text).getBytes(StandardCharsets.UTF_8),
            text.getBytes(StandardCharsets.UTF_16),
            text.replace("UTF-8", "windows-1252").getBytes(Charset.forName("windows-1252")))) {
      assertThat(withRoutes(bytes).spec()).isEqualTo(clean);
    }
  }

  @Test
  void entitiesAndDeepNestingAreRefused() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "west");
    Map<String, String> cases =
        Map.of(
            "<!DOCTYPE routes [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]><routes>&x;</routes>",
            "has a DOCTYPE",
            "<routes>" + "<a>".repeat(100_000),
            "nested deeper than the limit",
            "<routes>\n<trip id='t' depart='soon' from='west' to='west'/></routes>",
            "line 2: <trip id='t'>: depart: expected a number",
            "<routes><trip id='t' depart='0' from='wets' to='west'/></routes>",
            "did you mean 'west'",
            "<routes><trip",
            "not valid XML");
    cases.forEach(
        (xml, message) ->
            assertThatThrownBy(() -> withRoutes(xml.getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("r.xml", message));
  }

  @Test
  void anExportImportsAsTheSameNetworkTripsAndLots() {
    Scenario grid =
        Roads.smallGrid(
            "parking.layout=ring:1",
            "parking.capacity=7",
            "parking.occupancy=00:00=0.2 00:20=0.6",
            "traffic.saturation_headway_s=2.2");
    Scenario back = Scenario.load(new SumoExport(grid, folder).write(3).toString());
    assertThat(back.network().spec())
        .usingRecursiveComparison()
        .ignoringFields("movements", "signals")
        .isEqualTo(grid.network().spec());
    assertThat(back.network().spec().movements())
        .containsExactlyInAnyOrderElementsOf(grid.network().spec().movements());
    assertThat(back.network().spec().signals())
        .usingRecursiveComparison()
        .ignoringCollectionOrder()
        .isEqualTo(grid.network().spec().signals());
    assertThat(back.spec().traffic()).isEqualTo(grid.spec().traffic());
    assertThat(back.parking().lots(3)).usingRecursiveComparison().isEqualTo(grid.parking().lots(3));

    Trips before = new Trips(grid.demand().journeys());
    Trips after = new Trips(back.demand().journeys());
    grid.demand().draw(3, before);
    back.demand().draw(99, after);
    BiFunction<Trips, Integer, String> streets =
        (trips, t) ->
            trips.departMs(t)
                + " "
                + Stream.of(trips.origin(t), trips.destination(t))
                    .map(
                        p ->
                            p.midLink()
                                + " "
                                + grid.network().middleX(p.links()[0])
                                + " "
                                + grid.network().middleY(p.links()[0]))
                    .toList();
    assertThat(
            IntStream.range(0, after.count())
                .mapToObj(t -> streets.apply(after, t))
                .sorted()
                .toList())
        .isEqualTo(
            IntStream.range(0, before.count())
                .mapToObj(t -> streets.apply(before, t))
                .sorted()
                .toList());
  }

  /** The file and the figure are those of holdgym 0.1.0. */
  @Test
  void aScenarioThatTheFirstReleaseImportedKeepsItsResult() {
    Scenario stored = Scenario.load(Samples.path("stored/imported-v1.json").toString());
    assertThat(Roads.play(stored, "fixed").meanTripTimeS()).isEqualTo(64.93091902834009);
  }
}
