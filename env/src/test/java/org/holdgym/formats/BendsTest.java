package org.holdgym.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.holdgym.Samples;
import org.holdgym.formats.sumo.export.SumoExport;
import org.holdgym.loading.Sources;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.NetworkSpec.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BendsTest {
  private static final Node START = new Node("a", 0, 0);
  private static final List<List<Double>> BENDS =
      List.of(List.of(50.0, 40.1), List.of(150.0, 40.1));

  @TempDir Path folder;

  @Test
  void aNearlyStraightLinkHasNone() {
    assertThat(Bends.between(START, List.of(new double[] {50, 0.9}), new Node("b", 99, 0)))
        .isNull();
  }

  @Property(tries = 30, seed = "1")
  void noPointLiesMoreThanAMetreAndTheRoundingFromTheLine(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<double[]> shape = new ArrayList<>();
    for (int i = 1, count = random.nextInt(600); i <= count; i++) {
      shape.add(
          new double[] {i + random.nextDouble(), 30 * Math.sin(i / 40.0) + random.nextDouble()});
    }
    List<List<Double>> bends =
        Objects.requireNonNullElse(Bends.between(START, shape, new Node("b", 601, 0)), List.of());
    DoubleStream.Builder points = DoubleStream.builder().add(0).add(0);
    bends.forEach(bend -> bend.forEach(points::add));
    double[] line = points.add(601).add(0).build().toArray();
    assertThat(shape).allMatch(point -> Polylines.distanceM(line, point[0], point[1]) < 1.08);
    assertThat(bends.size()).isLessThanOrEqualTo(1 + shape.size() / 4);
  }

  @Test
  void theyComeBackFromSumoFiles() throws IOException {
    String json =
        Files.readString(Samples.path("scenarios/line.json"))
            .replaceFirst("\"length_m\"", "\"bends_m\": " + BENDS + ", $0");
    Path config = new SumoExport(Scenario.fromJson(json), folder).write(1);
    assertThat(Scenario.load(config.toString()).spec().network().links().get(0).bendsM())
        .isEqualTo(BENDS);
  }

  @Test
  void aCityFlowRoadKeepsItsCorner() throws IOException {
    String roadnet =
        Files.readString(Samples.path("cityflow/roadnet.json"))
            .replaceFirst(
                "(?s)(\"roads\":\\s*\\[\\s*\\{.*?\"points\":\\s*\\[\\s*\\{.*?},)",
                "$1{\"x\": 7.04, \"y\": 77},");
    List<Path> files =
        List.of(
            Files.writeString(folder.resolve("r.json"), roadnet),
            Samples.path("cityflow/flow.json"));
    assertThat(Sources.fromFiles(files, note -> {}).spec().network().links().get(0).bendsM())
        .containsExactly(List.of(7.0, 77.0));
  }
}
