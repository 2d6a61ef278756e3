package org.holdgym.scenario;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.demand.Demand;
import org.holdgym.demand.Fleet;
import org.holdgym.io.AtomicFiles;
import org.holdgym.io.Json;
import org.holdgym.io.Ranges;
import org.holdgym.io.Services;
import org.holdgym.network.Area;
import org.holdgym.network.Changes;
import org.holdgym.network.Graph;
import org.holdgym.network.Grid;
import org.holdgym.network.Network;
import org.holdgym.network.Plans;
import org.holdgym.parking.Parking;
import org.holdgym.routing.Landmarks;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.TrafficSpec;
import org.holdgym.town.Town;
import org.jspecify.annotations.Nullable;

/**
 * A network with its demand, lots and settings: checked, immutable, and shared by any number of
 * environments and threads.
 *
 * <p>{@link #load}, {@link #with}, {@link #save}, {@link #toJson}, {@link #fromJson} and {@link
 * #name} are public API. The other methods hand out internal types.
 */
public final class Scenario {
  /** The name of the scenario file in a result folder. */
  public static final String FILE = "scenario.json";

  private final ScenarioSpec spec;
  private final Network network;
  private final Area region;
  private final List<Area> districts;
  private final Demand demand;
  private final Parking parking;
  private final Landmarks landmarks;
  private final Fleet fleet;
  private final Changes changes;

  /** Looked up on first use, so that a scenario can be built without the readers. */
  private static final class Readers {
    static final Loader LOADER = Services.own(Loader.class);
  }

  /** Checks the range of each key and that the keys agree, and builds the indices. */
  public Scenario(ScenarioSpec spec) {
    this(spec, null);
  }

  /** The same, but it takes over from an earlier scenario what is costly and has not changed. */
  public Scenario(ScenarioSpec spec, @Nullable Scenario earlier) {
    this.spec = spec;
    Ranges.check(spec, earlier == null ? null : earlier.spec);
    checkTiming(spec);
    checkRange("control.phi_range_links", spec.control().phiRangeLinks());
    checkRange("control.tau_range_s", spec.control().tauRangeS());
    checkRange("control.rho_range_veh_per_lane_km", spec.control().rhoRangeVehPerLaneKm());
    ScenarioSpec whole = Town.writtenOut(spec);
    Grid grid = gridOf(whole.network());
    int clearanceMs = (int) Math.round(spec.signals().clearanceS() * 1000);
    network =
        new Network(
            grid == null
                ? Plans.completed(whole.network(), clearanceMs, whole.network().greenS())
                : Plans.completed(grid.graph(), clearanceMs, grid.greenS()),
            spec.signals().controlled());
    region = Area.region(spec.control().region(), network, grid);
    districts = Area.districts(network, spec.control().districts());
    parking = new Parking(whole.parking(), network, grid);
    demand =
        new Demand(
            whole.demand(),
            network,
            region,
            spec.horizonS(),
            spec.routing().keepGivenRoutes(),
            earlier != null && earlier.spec.network().equals(spec.network())
                ? earlier.demand
                : null);
    landmarks =
        earlier != null && haveSameJourneys(spec, earlier.spec)
            ? earlier.landmarks
            : new Landmarks(network, demand);
    fleet = new Fleet(spec.vehicles(), network, demand);
    changes = new Changes(spec.changes(), network);
    if ("plain".equals(spec.traffic().model()) && detail().isPresent()) {
      throw new InputException(
          "traffic.model: the plain model has no " + detail().get() + "; choose detailed");
    }
  }

  /** Internal: something in this scenario that the plain model lacks, if there is any. */
  public Optional<String> detail() {
    TrafficSpec traffic = spec.traffic();
    Map<String, Boolean> uses = new LinkedHashMap<>();
    uses.put("gradual_start or keep_clear", traffic.startsGradually() || traffic.keepsClear());
    uses.put("yellow_use_s", traffic.yellowUseS() > 0);
    uses.put("vehicle types", !fleet.isUniform());
    uses.put("closures or speed signs", !changes.isEmpty());
    uses.put("stops", demand.journeys().hasStops());
    uses.put(
        "reserved lanes", network.spec().links().stream().anyMatch(l -> l.reservedLanes() != null));
    uses.put(
        "finer points of movements, such as to_lanes",
        IntStream.range(0, network.movementCount()).anyMatch(m -> network.turn(m).isDetailed()));
    return uses.keySet().stream().filter(uses::get).findFirst();
  }

  /**
   * Loads a scenario.
   *
   * @param source a built-in name, a scenario JSON, a SUMO configuration, a CityFlow one, or TNTP
   *     or GMNS files
   * @param settings changes to it, each as {@code key=value}
   * @throws InputException if a file or a setting is wrong
   */
  public static Scenario load(String source, String... settings) {
    return load(source, note -> {}, settings);
  }

  /** As {@link #load(String, String...)}; says line by line what an import read and left out. */
  public static Scenario load(String source, Consumer<String> notes, String... settings) {
    return Readers.LOADER.load(source, notes, settings);
  }

  /** The scenario that the text of a scenario file describes. */
  public static Scenario fromJson(String json) {
    return new Scenario(
        Json.parseStored(json, ScenarioSpec.FORMAT, ScenarioSpec.VERSION, ScenarioSpec.class));
  }

  /** A copy with some keys changed, each given as {@code key=value}. */
  public Scenario with(String... settings) {
    return Readers.LOADER.change(this, settings);
  }

  public String name() {
    return spec.name();
  }

  /** The text of a scenario file that gives this scenario, whole. */
  public String toJson() {
    return Json.pretty(spec);
  }

  /**
   * Writes {@link #toJson} atomically, replacing any file of that name. SUMO files are named from
   * the folder of the file, so that they can move together.
   */
  public void save(Path file) {
    AtomicFiles.write(file, Json.pretty(SourceFiles.relativeTo(spec, file)));
  }

  public ScenarioSpec spec() {
    return spec;
  }

  /** The streets, as parts see them. */
  public Graph graph() {
    return network();
  }

  public Network network() {
    return network;
  }

  /** The area whose density controllers watch. */
  public Area region() {
    return region;
  }

  public List<Area> districts() {
    return districts;
  }

  public Demand demand() {
    return demand;
  }

  public Fleet fleet() {
    return fleet;
  }

  public Changes changes() {
    return changes;
  }

  public Parking parking() {
    return parking;
  }

  public Landmarks landmarks() {
    return landmarks;
  }

  /** Whether two scenarios differ at most in how often their journeys are made. */
  private static boolean haveSameJourneys(ScenarioSpec one, ScenarioSpec other) {
    return one.network().equals(other.network())
        && one.horizonS() == other.horizonS()
        && one.control().region().equals(other.control().region())
        && one.routing().keepGivenRoutes() == other.routing().keepGivenRoutes()
        && one.with(DemandSpec::scale, other.demand().scale()).demand().equals(other.demand());
  }

  private static @Nullable Grid gridOf(NetworkSpec spec) {
    if (spec.isGrid()) {
      if (spec.nodes().size() + spec.movements().size() + spec.signals().size() > 0) {
        throw new InputException(
            "network.links: is missing; nodes, movements and signals need links");
      }
      return Grid.of(spec);
    }
    if (spec.size() != null || spec.linkLengthM() != null || spec.speedMPerS() != null) {
      throw new InputException(
          "network: size, link_length_m and speed_m_per_s make a grid, but this network lists its links");
    }
    return null;
  }

  private static void checkTiming(ScenarioSpec spec) {
    int intervalS = spec.signals().intervalS();
    if (spec.signals().clearanceS() + spec.traffic().startupLossS() >= intervalS) {
      throw new InputException(
          "signals.interval_s: must be longer than yellow_s, all_red_s and traffic.startup_loss_s together, or a change leaves no green");
    }
    if (spec.control().holdingIntervalS() % intervalS != 0) {
      throw new InputException(
          "control.holding_interval_s: must be a multiple of signals.interval_s, which is "
              + intervalS);
    }
  }

  private static void checkRange(String key, @Nullable List<Double> range) {
    if (range != null && (range.size() != 2 || range.get(0) > range.get(1))) {
      throw new InputException(key + ": expected [lowest, highest], found " + range);
    }
  }
}
