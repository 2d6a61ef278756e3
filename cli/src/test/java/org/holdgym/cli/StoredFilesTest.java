package org.holdgym.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.holdgym.evaluation.Comparison;
import org.holdgym.evaluation.Seeds;
import org.holdgym.policies.Policies;
import org.holdgym.policies.PolicyFile;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.ScenarioSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that earlier releases stored must open, whole, in this one. */
class StoredFilesTest {
  private static final Path V1 = Path.of("src/test/resources/stored/v1");

  @TempDir Path folder;

  @Test
  void aScenarioKeepsEveryValue() throws IOException {
    for (String name :
        List.of(
            "scenario.json",
            "imported.json",
            "../v2/imported.json",
            "../v3/imported.json",
            "../v2/unfinished/scenario.json")) {
      Path file = V1.resolve(name);
      JsonObject stored = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
      stored.addProperty("format_version", ScenarioSpec.VERSION);
      assertHolds(JsonParser.parseString(Scenario.load(file.toString()).toJson()), stored);
    }
  }

  private static void assertHolds(JsonElement now, JsonElement stored) {
    if (stored.isJsonObject()) {
      stored
          .getAsJsonObject()
          .asMap()
          .forEach((key, value) -> assertHolds(now.getAsJsonObject().get(key), value));
    } else {
      assertThat(now).isEqualTo(stored);
    }
  }

  @Test
  void aPolicyOfVersion1GetsItsDistrictsAndTimeScale() {
    assertThat(PolicyFile.read(V1.resolve("tuned-by-district/policy.json")).districts())
        .isEqualTo(3);
    PolicyFile joint = PolicyFile.read(V1.resolve("policy.json"));
    assertThat(joint.holding().timeScaleS()).isEqualTo(900);
    assertThat(joint.signals().linearNet().outputs()).isEqualTo(12);
  }

  @Test
  void aPolicyRunsAndACheckpointGoesOn() throws IOException {
    Scenario scenario = Scenario.load(V1.resolve("scenario.json").toString());
    Comparison comparison =
        Comparison.run(
            scenario, List.of(Policies.load(V1.toString(), scenario)), Seeds.range(1, 2));
    assertThat(comparison.results().get(0).finishedShare()).isEqualTo(1);

    org.apache.commons.io.FileUtils.copyDirectory(V1.toFile(), folder.toFile());
    Files.delete(folder.resolve("policy.json"));
    StringWriter said = new StringWriter();
    int code =
        Main.run(
            new PrintWriter(said),
            new PrintWriter(said),
            "train",
            "--resume",
            "--seeds=1",
            "--out",
            folder.toString());
    assertThat(code).as(said.toString()).isZero();
    assertThat(PolicyFile.parse(Files.readString(folder.resolve("policy.json"))))
        .usingRecursiveComparison()
        .isEqualTo(PolicyFile.parse(Files.readString(V1.resolve("policy.json"))));
  }
}
