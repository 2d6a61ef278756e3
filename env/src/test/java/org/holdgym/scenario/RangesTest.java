package org.holdgym.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.holdgym.InputException;
import org.holdgym.Roads;
import org.holdgym.Samples;
import org.holdgym.io.Ranges;
import org.holdgym.loading.Sources;
import org.holdgym.spec.ChangesSpec;
import org.holdgym.spec.ControlSpec;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.ParkingSpec;
import org.holdgym.spec.RoutingSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.SourceSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RangesTest {
  @TempDir Path folder;

  @Test
  void aScenarioIsNotMadeOfWhatItsFileCouldNotHold() {
    Scenario grid = Roads.smallGrid();
    DemandSpec.Trip early = new DemandSpec.Trip(-1, "x0y0E", "x1y1N", null, null, null);
    ScenarioSpec spec = grid.spec();
    Map.of(
            spec.with(DemandSpec::scale, 1001.0),
            "demand.scale: 1001.0 is out of range; allowed: 0 to 1000",
            spec.with(DemandSpec::cavShare, Double.NaN),
            "demand.cav_share: NaN",
            spec.with(SourceSpec::offsetXM, Double.POSITIVE_INFINITY),
            "source.offset_x_m: Infinity",
            spec.with(RoutingSpec::beliefs, "hunches"),
            "routing.beliefs: unknown value 'hunches'",
            spec.with(DemandSpec::trips, List.of(early)),
            "demand.trips[0].depart_s: -1.0 is out of range")
        .forEach(
            (change, message) ->
                assertThatThrownBy(() -> new Scenario(change, grid))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith(message));
  }

  @Test
  void clampingMovesAmountsButNotLanes() {
    ScenarioSpec spec =
        ScenarioSpec.named("any")
            .with(ParkingSpec::capacity, 2_000_000)
            .with(ControlSpec::tauRangeS, List.of(-5.0, 60.0));
    List<String> moved = new ArrayList<>();
    ScenarioSpec within = Ranges.clamp(spec, null, (path, from, to) -> moved.add(path));
    assertThat(within.parking().capacity()).isEqualTo(1_000_000);
    assertThat(within.control().tauRangeS()).containsExactly(0.0, 60.0);
    assertThat(moved).containsExactly("parking.capacity", "control.tau_range_s[0]");

    ChangesSpec.Speed onLane16 = new ChangesSpec.Speed("a", List.of(16), 0, null);
    assertThatThrownBy(() -> Ranges.clamp(onLane16, null, (path, from, to) -> {}))
        .hasMessage("lanes[0]: 16 is out of range; allowed: 0 to 15");
  }

  @Test
  void aSpeedSignOfZeroIsImportedAndLoads() throws IOException {
    Path sign =
        Files.writeString(
            folder.resolve("sign.add.xml"),
            """
            <additional><variableSpeedSign id="v" lanes="west_1">
              <step time="10" speed="0"/>
            </variableSpeedSign></additional>""");
    Scenario scenario =
        Sources.fromFiles(
            List.of(Samples.path("sumo/cross.net.xml"), sign),
            note -> {},
            "demand.pattern=uniform");
    assertThat(scenario.spec().changes().speeds()).isNotEmpty();
    assertThat(Scenario.fromJson(scenario.toJson()).spec()).isEqualTo(scenario.spec());
  }
}
