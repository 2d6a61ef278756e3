package org.holdgym.formats.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.holdgym.Roads;
import org.holdgym.loading.Sources;
import org.holdgym.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A sign on a street with a way round it. All limits are 10 m/s, so a trip takes 80 s by the street
 * and 100 s round it. The choices are those of SUMO 1.28 on such a fork.
 */
class SpeedSignsTest {
  private static final String TRIP =
      "<trip id='t' depart='%d' from='sa' to='bt' departSpeed='max'/>";
  private static final String ROUTED =
      "<vehicle id='v' depart='0' departSpeed='max'><route edges='sa ab bt'/></vehicle>";

  private final List<String> notes = new ArrayList<>();
  @TempDir Path folder;

  /** Steps are written as time=speed, or as a time alone. */
  private Scenario load(String steps, String demand) throws IOException {
    StringBuilder net = new StringBuilder("<net>");
    for (String edge : List.of("sa 100", "ab 600", "ac 400", "cb 400", "bt 100")) {
      net.append(
          "<edge id='%1$s%2$s' from='%1$s' to='%2$s'><lane id='%1$s%2$s_0' index='0' speed='10' length='%3$s'/></edge>"
              .formatted(edge.charAt(0), edge.charAt(1), edge.substring(3)));
    }
    for (char node : "sacbt".toCharArray()) {
      net.append(
          "<junction id='%s' type='priority' x='%d' y='0'/>"
              .formatted(node, 200 * "sacbt".indexOf(node)));
    }
    for (String way : List.of("sab", "sac", "acb", "abt", "cbt")) {
      net.append(
          "<connection from='%s' to='%s' fromLane='0' toLane='0' state='M'/>"
              .formatted(way.substring(0, 2), way.substring(1)));
    }
    StringBuilder sign = new StringBuilder("<additional><variableSpeedSign id='s' lanes='ab_0'>");
    for (String step : steps.split(" ", -1)) {
      sign.append("<step time='%s'/>".formatted(step.replace("=", "' speed='")));
    }
    String type = "<vType id='DEFAULT_VEHTYPE' sigma='0' speedDev='0'/>";
    return Sources.fromFiles(
        List.of(
            Files.writeString(folder.resolve("n.xml"), net + "</net>"),
            Files.writeString(folder.resolve("a.xml"), sign + "</variableSpeedSign></additional>"),
            Files.writeString(folder.resolve("r.xml"), "<routes>" + type + demand + "</routes>")),
        notes::add);
  }

  private static double tripS(Scenario scenario) {
    return Roads.play(scenario, "fixed").meanTripTimeS();
  }

  @ParameterizedTest
  @CsvSource({
    "0=4, 0, 100",
    "0=0, 0, 100",
    // 600 m at 8 m/s are still quicker than 800 m at 10.
    "0=8, 0, 95",
    "301=4, 200, 80",
    "301=4, 301, 100",
    "301=4 400=-1, 420, 80",
    "301=4 400, 420, 80",
    // The mean speed of a street that nobody has driven stays what it was at first.
    "0=4 100=-1, 900, 100"
  })
  void aTripGoesRoundASlowedStreetIfThatIsQuicker(String steps, int departS, double expectedS)
      throws IOException {
    assertThat(tripS(load(steps, TRIP.formatted(departS)))).isCloseTo(expectedS, within(1.0));
  }

  @Test
  void aScenarioThatDoesNotAskForItDrivesThrough() throws IOException {
    Scenario scenario = load("0=4", TRIP.formatted(0)).with("routing.sees_speed_signs=false");
    assertThat(tripS(scenario)).isCloseTo(20 + 600 / 4.0, within(1.0));
  }

  @Test
  void aSignOfZeroHoldsAVehicleForAsLongAsItShows() throws IOException {
    assertThat(tripS(load("30=0 130=-1", ROUTED))).isCloseTo(80 + 100, within(1.0));
    assertThat(notes).anyMatch(note -> note.contains("speed signs of 0"));
    assertThat(Roads.runTo(load("0=0", ROUTED), 3600).onRoad()).isEqualTo(1);
  }
}
