package org.holdgym.formats.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.holdgym.InputException;
import org.holdgym.Roads;
import org.holdgym.formats.Imported;
import org.holdgym.formats.sumo.export.SumoExport;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.NetworkSpec.Link;
import org.holdgym.spec.ParkingSpec.Lot;
import org.holdgym.spec.ScenarioSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A whole import, with a script in place of netconvert. */
@DisabledOnOs(OS.WINDOWS)
class OsmTest {
  @TempDir Path folder;

  private Imported read(Drawing drawing, Map<String, String> environment) {
    return Osm.read(List.of(drawing.save(folder.resolve("my town.osm"))), null, environment);
  }

  private ScenarioSpec withLots(Drawing drawing) {
    Imported imported = read(drawing, Drawing.mockNetconvert(folder));
    return imported.fallback().into(imported.spec(), imported.spec().with("demand.file", "a.csv"));
  }

  @Test
  void aMapAloneGivesAScenarioThatNeedsNoOtherFile() throws IOException {
    Drawing drawing = Drawing.streets().node(9, 300, 20, "amenity=parking|capacity=50");
    Imported imported = read(drawing, Drawing.mockNetconvert(folder));
    ScenarioSpec spec = imported.fallback().into(imported.spec(), imported.spec());
    assertThat(Path.of(Files.readString(folder.resolve("folder.txt")).strip())).doesNotExist();
    assertThat(spec.demand().synthetic()).isTrue();
    assertThat(spec.source().notes()).anyMatch(note -> note.contains("© OpenStreetMap"));
    Scenario scenario = Scenario.fromJson(new Scenario(spec).toJson());
    assertThat(scenario.demand().leftOut()).isEmpty();
    assertThat(Roads.play(scenario, "fixed").finishedShare()).isEqualTo(1);
    assertThat(new SumoExport(scenario, folder.resolve("sumo")).write(1)).exists();
  }

  @Test
  void theUsersOwnLotsAndDemandReplaceTheMapsWithTheirNotes() {
    Drawing drawing = Drawing.streets().node(9, 300, 20, "amenity=parking");
    Imported imported = read(drawing, Drawing.mockNetconvert(folder));
    ScenarioSpec asked =
        imported.spec().with("parking.layout", "a.csv").with("demand.file", "b.csv");
    assertThat(imported.fallback().into(imported.spec(), asked)).isEqualTo(imported.spec());
    assertThat(imported.notes().weighty()).noneMatch(note -> note.contains("car park"));
  }

  @Test
  void aLotLiesWhereItsDrivewayMeetsAStreetAndNotOnTheNearest() {
    ScenarioSpec spec =
        withLots(
            Drawing.streets()
                .rectangle(10, 900, 150, 60, 50, "amenity=parking|name=Baths")
                .node(20, 910, 160, "")
                .way(20, "highway=service", 2, 20));
    assertThat(spec.parking().lots())
        .extracting(Lot::id, lot -> Set.copyOf(lot.links()), Lot::capacity)
        .containsExactly(tuple("Baths", Set.of("1", "-1"), 120));
    assertThat(spec.network().links()).extracting(Link::accessM).startsWith(700.0, 300.0);
  }

  @Test
  void neighboursShareALotAndAStreetIsCutBetweenOthers() {
    ScenarioSpec spec =
        withLots(
            Drawing.streets()
                .node(10, 100, 20, "amenity=parking|capacity=10")
                .node(11, 120, -20, "amenity=parking|capacity=20")
                .node(12, 680, 20, "amenity=parking|capacity=40")
                .node(13, 0, 900, "amenity=parking|capacity=80")
                .node(14, 10_018_754, 0, "amenity=parking|capacity=160"));
    assertThat(spec.parking().lots())
        .extracting(lot -> lot.links().stream().sorted().toList(), Lot::capacity)
        .containsExactly(tuple(List.of("-1.1", "1"), 30), tuple(List.of("-1", "1.1"), 40));
    // The cut lies half way between 120 m and 680 m, and the signal now stops the second piece.
    assertThat(spec.network().links().get(0).lengthM()).isCloseTo(400, within(0.1));
    assertThat(spec.network().links().get(1).lengthM()).isCloseTo(600, within(0.1));
    assertThat(spec.network().signals().get(0).phases())
        .containsExactly(List.of("1.1>2"), List.of("-2>-1"));
  }

  @Test
  void netconvertGetsTheStreetsWithTheirTurnBansAndNothingElse() {
    Drawing drawing =
        Drawing.streets()
            .rectangle(10, 0, 50, 10, 10, "building=yes")
            .way(3, "highway=tertiary|lanes=0|maxspeed=30|name=A &amp; B", 2, 4)
            .relation(
                1,
                "type=restriction|restriction=no_left_turn",
                "way 1 from",
                "node 3 via",
                "way 2 to");
    read(drawing, Drawing.mockNetconvert(folder));
    assertThat(folder.resolve("given.osm"))
        .content()
        .contains("<tag k='highway' v='tertiary'/><tag k='maxspeed' v='30'/></way>", "no_left_turn")
        .doesNotContain("id='10'");
    assertThat(folder.resolve("options.txt")).content().contains("--xml-validation=never");
  }

  @Test
  void theUserCanStateTheDrivingSide() {
    Map<String, String> environment = Drawing.mockNetconvert(folder);
    assertThat(read(Drawing.streets(), environment).notes().weighty())
        .anyMatch(note -> note.contains("source.driving_side=left"));
    assertThat(folder.resolve("options.txt")).content().doesNotContain("--lefthand");
    Imported left = Osm.read(List.of(folder.resolve("my town.osm")), "left", environment);
    assertThat(left.notes().weighty()).noneMatch(note -> note.contains("traffic keeps"));
    assertThat(folder.resolve("options.txt")).content().contains("--lefthand");
  }

  @Test
  void netconvertsWarningsArePassedOnUnlessTheyAreOnDrawing() {
    Map<String, String> environment = Drawing.mockNetconvert(folder);
    Drawing.program(
        folder.resolve("bin/netconvert"),
        """
        cp "$OUT/made.xml" map.net.xml
        echo "Warning: Found sharp turn with radius 5.00 at the start of edge '1'."
        echo "Warning: New value for oneway found: odd"
        echo "Warning: Something new."
        """);
    Drawing drawing = Drawing.streets().way(3, "highway=primary|oneway=reversible", 2, 4);
    assertThat(read(drawing, environment).notes().weighty())
        .contains(
            "approximated: streets whose direction changes, as two-way: 1 (first: way 3)",
            "ignored by netconvert: tags, turn bans or ways: 1 (first: New value for oneway found: odd)",
            "other warnings of netconvert: 1 (first: Something new.)");
  }

  @Test
  void netconvertIsFoundInSumoHomeOrInPython() {
    Drawing.mockNetconvert(folder);
    Drawing.program(folder.resolve("python/python3"), "echo \"$OUT\"");
    for (Map.Entry<String, String> place :
        Map.of("SUMO_HOME", "" + folder, "PATH", "" + folder.resolve("python")).entrySet()) {
      Map<String, String> environment = Map.ofEntries(place, Map.entry("OUT", "" + folder));
      assertThat(read(Drawing.streets(), environment).spec().network().links()).hasSize(4);
    }
  }

  @Test
  void aMissingOrFailingNetconvertIsExplained() {
    Map<String, String> environment = Map.of("PATH", folder.toString());
    assertThatThrownBy(() -> read(Drawing.streets(), environment))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("my town.osm", "pip install eclipse-sumo");
    Drawing.program(folder.resolve("netconvert"), "echo 'Error: No nodes loaded.' >&2; exit 3");
    assertThatThrownBy(() -> read(Drawing.streets(), environment))
        .hasMessageContainingAll("status 3", "Error: No nodes loaded.");
    Drawing.program(folder.resolve("netconvert"), "echo '<net><edge' > map.net.xml");
    assertThatThrownBy(() -> read(Drawing.streets(), environment))
        .hasMessageContainingAll("the network from netconvert", "not valid XML");
  }
}
