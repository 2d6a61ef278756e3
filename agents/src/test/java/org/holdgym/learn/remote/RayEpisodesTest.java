package org.holdgym.learn.remote;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.holdgym.SmallGrid;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Workers;
import org.holdgym.io.Json;
import org.holdgym.learn.CurvePoint;
import org.holdgym.learn.Episodes;
import org.holdgym.learn.LocalEpisodes;
import org.holdgym.learn.ScenarioSet;
import org.holdgym.learn.Trainer;
import org.holdgym.learn.Training;
import org.holdgym.policies.Policies;
import org.holdgym.tuning.Tuner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The messages to workers, with two servers in this process in place of a cluster. */
class RayEpisodesTest {
  private final ScenarioSet set =
      new ScenarioSet(
          List.of(
              SmallGrid.scenario("horizon_s=600"),
              SmallGrid.scenario("horizon_s=600", "network.size=3")),
          false);
  private final Workers workers = new Workers(1);
  private final List<EpisodeServer> servers =
      Stream.generate(() -> new EpisodeServer(new LocalEpisodes(workers))).limit(2).toList();
  private final Episodes remote = new RayEpisodes(this::broker, () -> {}, note -> {});
  @TempDir Path folder;

  private String broker(String line) {
    JsonObject request = JsonParser.parseString(line).getAsJsonObject();
    if (request.has("setup")) {
      servers.forEach(server -> server.answer(request.get("setup").getAsString()));
    }
    List<String> answers = new ArrayList<>();
    for (JsonElement job : request.getAsJsonArray("jobs")) {
      answers.add(servers.get(answers.size() % 2).answer(job.getAsString()));
    }
    return Json.compact(Map.of("answers", answers));
  }

  @ParameterizedTest
  @ValueSource(strings = {"joint", "signals_and_prices"})
  void trainingEndsWithTheSameBytes(String mode) throws IOException {
    Training training = Training.defaults(Mode.parse(mode)).with(Training::episodes, 32);
    new Trainer(set, training, "", remote).run(folder.resolve("remote"), point -> {});
    new Trainer(set, training, "", new LocalEpisodes(workers))
        .run(folder.resolve("local"), point -> {});
    Path file = Path.of(Trainer.CHECKPOINT);
    assertThat(
            Files.mismatch(
                folder.resolve("remote").resolve(file), folder.resolve("local").resolve(file)))
        .isEqualTo(-1);
  }

  @Test
  void tuningGivesTheSameCurve() {
    assertThat(tune(remote)).isEqualTo(tune(new LocalEpisodes(workers))).hasSize(20);
  }

  private List<CurvePoint> tune(Episodes episodes) {
    Tuner tuner = new Tuner(set, new Policies(set.first()).find("qmp-sticky+route"), episodes);
    tuner.run(new Tuner.Search(20, 1, 8, true), "", point -> {});
    return tuner.curve();
  }
}
