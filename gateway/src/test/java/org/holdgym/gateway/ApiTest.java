package org.holdgym.gateway;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import org.holdgym.gym.Action;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Step;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.scenario.Scenario;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uses the calls and the shared files as the Python package does. */
class ApiTest {
  private static final String OPEN =
      """
      {"scenario": {"name": "grid", "settings": ["network.size=3", "horizon_s=200"]}, "count": 2,
       "mode": "joint", "rule": "qmp", "working_folder": ".", "backend": "engine", "threads": 2}""";
  private static final byte STEP = 1;
  private static final byte RESET = 2;

  private final Api api = new Api("python3");

  /** A client's view of a shared table. */
  private record Table(JsonObject layout) {
    Path file() {
      return Path.of(layout.get("file").getAsString());
    }

    ByteBuffer row(String name, int row) throws IOException {
      JsonObject column = layout.getAsJsonObject("columns").getAsJsonObject(name);
      long bytes =
          column.get("width").getAsLong() * (column.get("type").getAsString().charAt(1) - '0');
      long start = column.get("offset").getAsLong() + row * bytes;
      try (FileChannel in =
          FileChannel.open(file(), StandardOpenOption.READ, StandardOpenOption.WRITE)) {
        return in.map(FileChannel.MapMode.READ_WRITE, start, bytes).order(ByteOrder.nativeOrder());
      }
    }

    float[] floats(String name, int row) throws IOException {
      ByteBuffer bytes = row(name, row);
      float[] values = new float[bytes.limit() / Float.BYTES];
      bytes.asFloatBuffer().get(values);
      return values;
    }
  }

  private String call(String method, String... args) {
    return requireNonNull(api.call(method, List.of(args)));
  }

  private JsonObject json(String method, String... args) {
    return JsonParser.parseString(call(method, args)).getAsJsonObject();
  }

  /** Opens the batch with handle 1, starts seeds 7 and 8, and orders steps from then on. */
  private Table started() throws IOException {
    Table table = new Table(json("open", OPEN).getAsJsonObject("layout"));
    for (int row = 0; row < 2; row++) {
      table.row("command", row).put(RESET);
      table.row("seed", row).putLong(7L + row);
    }
    assertThat(call("advance", "1")).isEmpty();
    table.row("command", 0).put(STEP);
    table.row("command", 1).put(STEP);
    return table;
  }

  @AfterEach
  void close() {
    api.closeAll();
  }

  @Test
  void aRowOfABatchStepsLikeAnEnvironmentOfItsOwn() throws IOException {
    Table table = started();
    Scenario scenario = Scenario.load("grid", "network.size=3", "horizon_s=200");
    try (TrafficEnv env = new TrafficEnv(scenario, Mode.JOINT, "qmp")) {
      env.reset(8);
      Action action = env.spaces().newAction();
      Random random = new Random(1);
      String ended = "";
      while (!env.latest().done()) {
        assertThat(ended).isEmpty();
        ByteBuffer phases = table.row("phases", 1);
        for (int s = 0; s < action.phases().length; s++) {
          action.phases()[s] = random.nextInt(env.spaces().phaseCount(s));
          phases.putLong(action.phases()[s]);
        }
        action.holding()[0] = random.nextFloat(-1, 1);
        table.row("holding", 1).asFloatBuffer().put(action.holding());
        ended = call("advance", "1");
        Step step = env.step(action);
        assertThat(table.row("reward", 1).getDouble()).isEqualTo(step.reward());
        assertThat(table.floats("network", 1)).isEqualTo(step.observation().network());
        assertThat(table.floats("signals", 1)).isEqualTo(step.observation().signals());
        assertThat(table.row("ended", 1).get(1) == 1).isEqualTo(step.truncated());
      }
      JsonObject score = JsonParser.parseString(ended).getAsJsonObject().getAsJsonObject("1");
      assertThat(score.get("mean_trip_time_s").getAsDouble())
          .isPositive()
          .isEqualTo(env.episode().meanTripTimeS());
      assertThat(table.floats("signals", 0)).isNotEqualTo(table.floats("signals", 1));
    }
  }

  @Test
  void oneWrongActionLeavesEveryEnvironmentWhereItWas() throws IOException {
    Table table = started();
    // Cut to an int, this would be phase 0.
    table.row("phases", 1).putLong(1L << 32);
    assertThat(call("advance", "1")).startsWith("!I").contains("phase");
    assertThat(table.row("time_s", 0).getInt()).isZero();
  }

  @Test
  void aStepWritesATableUnaskedOnlyAfterItWasRead() throws IOException {
    started();
    Table signals = new Table(json("read", "1", "0", "signals", ""));
    // Nine signals, each with an int and a float.
    assertThat(signals.row("size", 0).getInt()).isEqualTo(72);
    assertThat(call("read", "1", "0", "signals", signals.file().toString())).isEmpty();
    signals.row("wanted", 0).put((byte) 1);
    assertThat(call("advance", "1")).isEmpty();
    assertThat(signals.row("size", 0).getInt()).isEqualTo(72);
    assertThat(signals.row("size", 1).getInt()).isEqualTo(-1);
    assertThat(call("advance", "1")).isEmpty();
    assertThat(signals.row("size", 0).getInt()).isEqualTo(-1);
  }

  @Test
  void closingLeavesNeitherAFileNorAHandle() throws IOException {
    Table table = started();
    assertThat(call("close", "1")).isEmpty();
    assertThat(table.file()).doesNotExist();
    assertThat(call("advance", "1")).isEqualTo("!Ithe environment is closed");
  }

  @ParameterizedTest
  @CsvSource({
    "'\"count\": 2', '\"count\": 0', count",
    "engine, motor, backend",
    "threads, thread, thread",
    "qmp, learned-signals, learned policy",
    "2}, 2, not valid JSON"
  })
  void aWrongRequestIsAMistakeThatNamesItsCause(String right, String wrong, String cause) {
    assertThat(call("open", OPEN.replace(right, wrong))).startsWith("!I").contains(cause);
  }

  @Test
  void columnsStartOnCacheLinesAndEndWithinTwoGibibytes() {
    SharedTable table = new SharedTable(3);
    table.add("a", "f8", 3);
    // Three rows of 24 bytes take two lines of 64; the third row is 2 * 4 bytes further on.
    assertThat(SharedTable.at(table.add("b", "i4", 1), 2)).isEqualTo(136);
    assertThatThrownBy(() -> table.add("c", "f4", 200_000_000)).hasMessageContaining("2 GiB");
  }
}
