package org.holdgym.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.evaluation.Comparison;
import org.holdgym.formats.osm.MapStreets;
import org.holdgym.gym.Mode;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.gym.Workers;
import org.holdgym.io.Faults;
import org.holdgym.learn.LocalEpisodes;
import org.holdgym.learn.ScenarioSet;
import org.holdgym.learn.Trainer;
import org.holdgym.loading.Sources;
import org.holdgym.policies.Policies;
import org.holdgym.scenario.Scenario;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever has happened to a file, reading and running it ends in a result or in our own error, and
 * what is imported loads again. A new reader joins with one line in {@link #samples}.
 */
class DamagedFilesTest {
  private static final int TRIES = Integer.getInteger("holdgym.fuzz.tries", 12);
  private static final long FIRST_SEED = Long.getLong("holdgym.fuzz.seed", 1);
  private static final String ONLY = System.getProperty("holdgym.fuzz.only", "");

  /** Hundreds of times what a sample takes: past either, a reader is running away. */
  private static final Duration MOST_TIME = Duration.ofSeconds(30);

  private static final long MOST_BYTES_ALLOCATED = 1L << 30;

  private static final List<Path> SAMPLE_FOLDERS =
      List.of(Path.of("../env/src/test/resources"), Path.of("src/test/resources/stored"));

  @TempDir Path folder;

  /** Files that are read together, with spaces between their names. The first is damaged. */
  private record Sample(String names, Consumer<List<Path>> reader) {
    @Override
    public String toString() {
      return names;
    }
  }

  static Stream<Sample> samples() {
    return Stream.of(
            imported("scenarios/line.json"),
            imported("v2/imported.json"),
            imported("sumo/cross.net.xml sumo/cross.add.xml sumo/cross.rou.xml"),
            imported("sumo/cross.rou.xml sumo/cross.add.xml sumo/cross.net.xml"),
            imported("sumo/cross.add.xml sumo/cross.rou.xml sumo/cross.net.xml"),
            imported("sumo/cross.sumocfg"),
            imported("cityflow/roadnet.json cityflow/flow.json"),
            imported("cityflow/flow.json cityflow/roadnet.json"),
            imported("cityflow/config.json"),
            imported("tntp/bypass_net.tntp"),
            imported("tntp/bypass_trips.tntp"),
            imported("tntp/bypass_node.tntp"),
            imported("gmns/link.csv"),
            imported("gmns/node.csv gmns/link.csv"),
            imported("gmns/config.csv gmns/link.csv"),
            imported("gmns/demand.csv gmns/link.csv"),
            imported("gmns/lane.csv gmns/link.csv"),
            imported("gmns/movement.csv gmns/link.csv"),
            imported("gmns/signal_coordination.csv gmns/link.csv"),
            imported("gmns/signal_phase_mvmt.csv gmns/link.csv"),
            imported("gmns/signal_timing_phase.csv gmns/link.csv"),
            imported("gmns/signal_timing_plan.csv gmns/link.csv"),
            imported("tables/lots.csv grid.json"),
            imported("lots/portal.csv lots/town.json"),
            imported("lots/lots.geojson lots/town.json"),
            imported("tables/rates.csv grid.json"),
            imported("tables/trips.csv grid.json"),
            imported("tables/zones.csv tables/matrix.csv grid.json"),
            imported("tables/matrix.csv tables/zones.csv grid.json"),
            imported("tables/square.csv tables/zones.csv grid.json"),
            imported("tables/city.xlsx grid.json"),
            imported("matrices/one.omx matrices/zones.taz.xml grid.json"),
            imported("matrices/rows.mtx matrices/zones.taz.xml grid.json"),
            imported("matrices/pairs.mtx matrices/zones.taz.xml grid.json"),
            imported("matrices/relations.xml matrices/zones.taz.xml grid.json"),
            imported("matrices/zones.taz.xml matrices/pairs.mtx grid.json"),
            imported("gis/zones.shp tables/matrix.csv grid.json"),
            imported("gis/zones.dbf gis/zones.shp tables/matrix.csv grid.json"),
            imported("gis/zones.prj gis/zones.shp tables/matrix.csv grid.json"),
            imported("gis/zones.gpkg tables/matrix.csv grid.json"),
            imported("zones/zones.geojson tables/matrix.csv grid.json"),
            new Sample("osm/blocks.osm.pbf", MapStreets::read),
            new Sample("osm/blocks.osm", MapStreets::read),
            new Sample("osm/blocks.osm.bz2", MapStreets::read),
            new Sample("osm/blocks.json", MapStreets::read),
            new Sample("v1/tuned-by-district/policy.json", DamagedFilesTest::playPolicy),
            new Sample("v2/unfinished/unbroken-policy.json", DamagedFilesTest::playPolicy),
            new Sample("v2/unfinished/checkpoint.bin", DamagedFilesTest::resume))
        .filter(sample -> sample.names.split(" ", -1)[0].contains(ONLY));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aDamagedFileGivesAResultOrOurOwnError(Sample sample) throws IOException {
    List<Path> files = copy(sample);
    byte[] whole = Files.readAllBytes(files.get(0));
    sample.reader.accept(files);
    // The first seed for each place in the code that fails.
    Map<String, String> faults = new TreeMap<>();
    for (long seed = FIRST_SEED; seed < FIRST_SEED + TRIES; seed++) {
      Files.write(files.get(0), new Damage(seed + sample.names.hashCode()).to(whole));
      Throwable fault =
          assertTimeoutPreemptively(
              MOST_TIME, () -> catchThrowable(() -> read(sample, files)), "seed " + seed);
      if (fault != null) {
        faults.putIfAbsent(place(fault), "seed " + seed + ": " + Faults.trace(fault));
      }
    }
    assertThat(faults.values()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"17, shorter", "2, longer"})
  void aCheckpointWhoseStateIsOfOtherNetsIsRefused(int hidden, String how) throws IOException {
    List<Path> files = copy(new Sample("v2/unfinished/checkpoint.bin", DamagedFilesTest::resume));
    String text = Files.readString(files.get(0), ISO_8859_1);
    Files.writeString(
        files.get(0), text.replace("\"hidden\":8", "\"hidden\":" + hidden), ISO_8859_1);
    assertThat(catchThrowable(() -> resume(files)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("checkpoint.bin: is damaged: its state is " + how);
  }

  private static void read(Sample sample, List<Path> files) {
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = thread.getCurrentThreadAllocatedBytes();
    try {
      sample.reader.accept(files);
    } catch (InputException e) {
      assertThat(e.getMessage()).doesNotContain("Exception", "java.").hasSizeLessThan(100_000);
    }
    assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(MOST_BYTES_ALLOCATED);
  }

  private static String place(Throwable fault) {
    return fault.getCause() != null
        ? place(fault.getCause())
        : Stream.of(fault.getStackTrace())
            .map(StackTraceElement::toString)
            .filter(frame -> frame.contains("org.holdgym"))
            .findFirst()
            .orElse("");
  }

  /** Copies the folders of a sample's files, since a reader may look beside them. */
  private List<Path> copy(Sample sample) throws IOException {
    Scenario.load("grid", "network.size=7", "demand.scale=0.1").save(folder.resolve("grid.json"));
    List<String> names = List.of(sample.names.split(" ", -1));
    for (String name : names) {
      for (Path from : SAMPLE_FOLDERS) {
        if (Files.exists(from.resolve(name)) && !Files.exists(folder.resolve(name))) {
          Path to = Files.createDirectories(folder.resolve(name).getParent());
          try (Stream<Path> beside = Files.list(from.resolve(name).getParent())) {
            for (Path file : beside.filter(Files::isRegularFile).toList()) {
              Files.copy(file, to.resolve(file.getFileName()));
            }
          }
        }
      }
    }
    return names.stream().map(folder::resolve).toList();
  }

  private static Sample imported(String names) {
    return new Sample(names, DamagedFilesTest::importAndRun);
  }

  private static void importAndRun(List<Path> files) {
    Scenario scenario = Sources.fromFiles(files, note -> {}, "horizon_s=120");
    Path written = files.get(0).resolveSibling("written.json");
    scenario.save(written);
    try {
      assertThat(Scenario.load(written.toString()).toJson()).isEqualTo(scenario.toJson());
    } catch (InputException e) {
      throw new AssertionError("what was imported does not load", e);
    }
    // A damaged rate may ask for millions of trips, which is no fault.
    if (scenario.demand().expectedTrips() < 10_000) {
      for (String rule : List.of("fixed", "qmp-h:phi=1,rho=0,tau=20")) {
        TrafficEnv env = new TrafficEnv(scenario, Mode.RULES, rule);
        assertThat(env.play((observation, action) -> {}, 1).meanTripTimeS()).isBetween(0.0, 120.0);
      }
    }
  }

  private static void playPolicy(List<Path> files) {
    Scenario grid = Scenario.load("grid", "network.size=4", "horizon_s=120");
    Comparison played =
        Comparison.run(
            grid,
            List.of(new Policies(grid, Path.of(""), note -> {}).find(files.get(0).toString())),
            new long[] {1});
    assertThat(played.results().get(0).finishedShare()).isBetween(0.0, 1.0);
  }

  private static void resume(List<Path> files) {
    Path run = files.get(0).getParent();
    var training = Trainer.trainingIn(run);
    ScenarioSet set =
        Trainer.scenariosIn(run, ScenarioSet.in(run, training.scenarios(), training.towns()));
    try (Workers workers = new Workers(1)) {
      new Trainer(set, training, "", new LocalEpisodes(workers)).resume(run);
    }
  }
}
