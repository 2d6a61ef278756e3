package org.holdgym.learn.remote;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import org.holdgym.Version;
import org.holdgym.io.Json;
import org.holdgym.io.Key;
import org.holdgym.io.Records;
import org.holdgym.io.StateStream;
import org.holdgym.learn.Episodes;
import org.holdgym.learn.ScenarioSet;
import org.holdgym.learn.Training;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.ScenarioSpec;
import org.jspecify.annotations.Nullable;

/** What a run and its workers say to each other, each as a line of JSON. */
final class Messages {
  private Messages() {}

  /** Comes first, and again whenever it changes. The release must be the worker's own. */
  record Setup(
      String release, List<ScenarioSpec> scenarios, boolean towns, @Nullable Training training) {
    static Setup of(ScenarioSet set, @Nullable Training training) {
      List<ScenarioSpec> specs = set.scenarios().stream().map(Scenario::spec).toList();
      return new Setup(Version.current(), specs, set.drawsTowns(), training);
    }
  }

  /** Exactly one of these is given. */
  record Job(@Nullable Setup setup, Episodes.@Nullable Trial trial, @Nullable Explore explore) {}

  /** An episode of a round; {@code state} is the learners'. */
  record Explore(String state, int round, int episode) {}

  /**
   * For each learner its trajectories, or else a mistake that a user can mend or a fault's trace.
   */
  record Result(
      @Key("0") double cost,
      @Key("[]") List<List<String>> trajectories,
      @Nullable String error,
      @Nullable String fault) {}

  static <T> T parse(String line, Class<T> type) {
    return Json.parse(line, in -> Records.read(in, type));
  }

  static String pack(Consumer<StateStream> owner) {
    return Base64.getEncoder().encodeToString(StateStream.save(owner));
  }

  static void unpack(String text, Consumer<StateStream> owner) {
    StateStream.restore(ByteBuffer.wrap(Base64.getDecoder().decode(text)), owner);
  }
}
