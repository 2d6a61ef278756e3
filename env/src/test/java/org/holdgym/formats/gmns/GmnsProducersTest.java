package org.holdgym.formats.gmns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.holdgym.formats.planning.Model.freeFlowS;
import static org.holdgym.formats.planning.Model.notes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.holdgym.Roads;
import org.holdgym.formats.planning.Model;
import org.holdgym.gym.Episode;
import org.holdgym.loading.Sources;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.NetworkSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The habits of AequilibraE and osm2gmns. */
class GmnsProducersTest {
  private static final String LINKS =
      "link_id,from_node_id,to_node_id,directed,length,free_speed,allowed_uses";

  @TempDir Path folder;

  /** Nodes as "id,x,y,ctrl_type" in metres, and streets as "a-b", or "a>b" if one-way. */
  private Model map(String nodes, String streets) {
    List<String> links = new ArrayList<>(List.of("from_node_id,to_node_id,directed"));
    for (String street : streets.split(" ", -1)) {
      links.add(street.replaceAll("[->]", ",") + "," + street.contains(">"));
    }
    return new Model(folder)
        .write("config.csv", "crs", "32632")
        .write("node.csv", "node_id,x_coord,y_coord,ctrl_type", nodes.replace(' ', '\n'))
        .write("link.csv", links.toArray(String[]::new));
  }

  private Model pair(String... links) {
    return map("a,0,0, b,500,0,", "a-b").write("link.csv", LINKS, String.join("\n", links));
  }

  private static List<String> streets(Scenario scenario) {
    return scenario.spec().network().links().stream()
        .map(NetworkSpec.Link::id)
        .filter(id -> !id.startsWith("zone"))
        .toList();
  }

  private static List<String> signals(Scenario scenario) {
    return scenario.spec().network().signals().stream().map(NetworkSpec.Signal::id).toList();
  }

  @Test
  void twoRowsUnderOneIdAreTheTwoDirections() {
    Scenario scenario = pair("7,a,b,0,0.5,50,c", "7,b,a,1,0.5,30,c").load();
    assertThat(streets(scenario)).containsExactly("7", "-7");
    assertThat(freeFlowS(scenario, "-7")).isCloseTo(60, within(0.01));
    assertThat(streets(pair("7,a,b,0,0.5,50,c", "7,b,a,1,0.5,30,w").load())).containsExactly("7");
    assertThatThrownBy(pair("7,a,b,0,0.5,50,c", "7,b,a,1,0.5,30,c", "7,b,a,1,0.5,30,c")::load)
        .hasMessageContaining("line 4: link '7' is defined twice");
  }

  @Test
  void centroidsWithNoZoneIdAreZonesForAUsersMatrix() {
    pair("1,a,b,0,0.5,50,c")
        .write("node.csv", "node_id,x_coord,y_coord,is_centroid", "a,0,0,1", "b,500,0,1")
        .write("od.csv", "origin,destination,trips", "a,b,70");
    Scenario scenario =
        Sources.fromFiles(List.of(folder.resolve("link.csv"), folder.resolve("od.csv")), n -> {});
    assertThat(scenario.demand().expectedTrips()).isCloseTo(70, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"wb,1", "tw,1", "wcb,2", "xw,2", "Tb,1", "a,1", "bus,1", "auto;bike,2"})
  void lettersStandForModes(String uses, int streets) {
    Scenario scenario =
        pair("1,a,b,1,0.5,50,c", "2,b,a,1,0.5,50," + uses)
            .write("use_definition.csv", "use,mode_id", "sov,x", "trucks,T", "light rail,a")
            .load();
    assertThat(streets(scenario)).hasSize(streets);
    assertThat(notes(scenario)).doesNotContain("not known");
  }

  @ParameterizedTest
  @CsvSource({"15,m-p p-s,1", "35,s>p p>m,1", "15,m>p p>s,0", "60,m-p p-s,0"})
  void aSignalJustBeforeAJunctionBelongsToIt(int metres, String approach, int count) {
    Scenario scenario =
        map(
                "m,0,0, n,0,300, e,300,0, w,-300,0, p,0,-8, s,0,-%d,signal z,0,-300,"
                    .formatted(metres),
                "m-n m-e m-w s-z " + approach)
            .load();
    assertThat(signals(scenario)).hasSize(count).allMatch("m"::equals);
  }

  @Test
  void theTwoNodesOfADividedRoadsJunctionShareASignal() {
    Scenario scenario =
        map(
                "a,0,0, b,0,14, w,-300,7, e,300,7, n,0,300, s,0,-300,"
                    + " p,-12,0,signal q,12,14,signal r,0,-12,signal t,0,26,signal",
                "w>p p>a a>e e>q q>b b>w s-r r-a a-b t-b t-n")
            .write(
                "demand.csv",
                "o_zone_id,d_zone_id,volume",
                "w,n,150",
                "e,s,150",
                "s,w,150",
                "n,e,150")
            .load();
    assertThat(signals(scenario)).containsExactly("a");
    assertThat(
            scenario.spec().network().signals().get(0).phases().stream()
                .map(phase -> phase.stream().map(turn -> turn.substring(0, 1)).distinct().toList()))
        .containsExactly(List.of("p", "q"), List.of("r", "t"));
    Episode episode = Roads.play(scenario, "fixed");
    assertThat(episode.finished()).isEqualTo(episode.trips());
    assertThat(episode.meanDelayS()).isLessThan(30);
  }
}
