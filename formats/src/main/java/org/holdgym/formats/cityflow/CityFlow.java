package org.holdgym.formats.cityflow;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.Imported;
import org.holdgym.formats.JsonNode;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Physics;
import org.holdgym.formats.Texts;
import org.holdgym.formats.Ways;
import org.holdgym.io.TextFiles;
import org.holdgym.network.Network;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.TrafficSpec;
import org.holdgym.spec.VehiclesSpec;

/** Makes a scenario of a CityFlow road network and its flow files. */
public final class CityFlow {
  /** CityFlow's files name no horizon; its data sets are an hour long. */
  private static final int HOUR_S = 3600;

  private final List<DemandSpec.Trip> trips = new ArrayList<>();
  private final List<DemandSpec.Flow> flows = new ArrayList<>();
  private final Notes notes;

  /** Each kind of vehicle, with its id in the scenario. */
  private final Map<CityFlowVehicle, String> kinds = new LinkedHashMap<>();

  private double lastStartS;

  private CityFlow(Notes notes) {
    this.notes = notes;
  }

  /** A file is looked for in {@code dir} beside the configuration, then here, then without it. */
  public static Imported fromConfig(Path file, Texts texts) {
    JsonNode config = JsonNode.read(file, texts);
    List<Path> files = new ArrayList<>();
    try {
      String dir = config.has("dir") ? config.get("dir").text() : "";
      for (String key : List.of("roadnetFile", "flowFile")) {
        Path named = TextFiles.path(dir + config.get(key).text());
        Path bare = file.resolveSibling(TextFiles.path(config.get(key).text()));
        files.add(
            Stream.of(file.resolveSibling(named), named, bare)
                .filter(Files::exists)
                .findFirst()
                .orElse(named));
      }
      if (config.isTrue("laneChange")) {
        texts.notes().add("ignored: the option 'laneChange'", "true");
      }
      return fromFiles(files, texts);
    } catch (InputException e) {
      throw e.in(file);
    }
  }

  public static Imported fromFiles(List<Path> files, Texts texts) {
    Map<Path, JsonNode> flowFiles = new LinkedHashMap<>();
    Map<Path, JsonNode> roadnets = new LinkedHashMap<>();
    for (Path file : files) {
      JsonNode root = JsonNode.read(file, texts);
      (root.value().isJsonArray() ? flowFiles : roadnets).put(file, root);
    }
    if (roadnets.size() != 1 || flowFiles.isEmpty()) {
      throw new InputException(
          "%s: CityFlow needs one roadnet file and at least one flow file, as in: import roadnet.json flow.json"
              .formatted(files.get(0)));
    }
    Path roadnet = roadnets.keySet().iterator().next();
    CityFlowVehicle vehicle = meanVehicle(flowFiles);
    NetworkSpec graph;
    Ways ways;
    try {
      graph = CityFlowRoadnet.read(requireNonNull(roadnets.get(roadnet)), vehicle, texts.notes());
      ways = new Ways(new Network(graph));
    } catch (InputException e) {
      throw e.in(roadnet);
    }
    CityFlow reader = new CityFlow(texts.notes());
    forEachEntry(flowFiles, entry -> reader.add(entry, ways, vehicle));
    return new Imported(reader.spec(TextFiles.stem(roadnet), graph, vehicle), true, reader.notes);
  }

  private static void forEachEntry(Map<Path, JsonNode> flowFiles, Consumer<JsonNode> action) {
    flowFiles.forEach(
        (file, root) -> {
          try {
            if (root.items().isEmpty()) {
              throw new InputException("lists no vehicles");
            }
            root.items().forEach(action);
          } catch (InputException e) {
            throw e.in(file);
          }
        });
  }

  private static CityFlowVehicle vehicle(JsonNode entry) {
    JsonNode v = entry.get("vehicle");
    return new CityFlowVehicle(
        v.get("length").number(1, 30),
        v.get("length").number(1, 30) + v.get("minGap").number(0, 20),
        v.get("maxSpeed").number(0.1, 100),
        v.get(v.has("maxPosAcc") ? "maxPosAcc" : "usualPosAcc").number(0.1, 20),
        deceleration(v, "usualNegAcc"),
        deceleration(v, "maxNegAcc"),
        v.get("headwayTime").number(0, 8));
  }

  /** CityFlow's own default stands in for a value that is missing or is no deceleration. */
  private static double deceleration(JsonNode vehicle, String key) {
    double given = vehicle.has(key) ? vehicle.get(key).number(-1e9, 1e9) : 0;
    return given > 0 ? Physics.clamp(given, 0.1, 100) : 4.5;
  }

  private static double startS(JsonNode entry) {
    return entry.has("startTime") ? entry.get("startTime").number(0, 1e9) : 0;
  }

  /** The last time at which a vehicle may still leave; negative if there is no end. */
  private static double endS(JsonNode entry) {
    return entry.has("endTime") ? entry.get("endTime").number(-1, 1e9) : -1;
  }

  /** The mean over the vehicles, an endless flow counting for an hour, at the highest top speed. */
  private static CityFlowVehicle meanVehicle(Map<Path, JsonNode> flowFiles) {
    Map<CityFlowVehicle, Double> counts = new LinkedHashMap<>();
    forEachEntry(
        flowFiles,
        entry -> {
          double spanS = endS(entry) < 0 ? HOUR_S : endS(entry) - startS(entry);
          double count =
              spanS < 0
                  ? 1e-9
                  : spanS == 0
                      ? 1
                      : 1 + Math.floor(spanS / entry.get("interval").number(0.001, 1e9));
          counts.merge(vehicle(entry), count, Double::sum);
        });
    double total = counts.values().stream().mapToDouble(n -> n).sum();
    Function<ToDoubleFunction<CityFlowVehicle>, Double> mean =
        field ->
            Math.round(
                    1000
                        * counts.entrySet().stream()
                            .mapToDouble(e -> field.applyAsDouble(e.getKey()) * e.getValue())
                            .sum()
                        / total)
                / 1000.0;
    return new CityFlowVehicle(
        mean.apply(CityFlowVehicle::lengthM),
        mean.apply(CityFlowVehicle::spacingM),
        counts.keySet().stream().mapToDouble(CityFlowVehicle::topSpeed).max().orElseThrow(),
        mean.apply(CityFlowVehicle::acceleration),
        mean.apply(CityFlowVehicle::deceleration),
        mean.apply(CityFlowVehicle::hardestDeceleration),
        mean.apply(CityFlowVehicle::timeGapS));
  }

  private void add(JsonNode entry, Ways ways, CityFlowVehicle usual) {
    List<String> anchors = entry.get("route").items().stream().map(JsonNode::text).toList();
    if (anchors.isEmpty()) {
      throw entry.get("route").mistake("is empty");
    }
    Optional<List<String>> route = ways.through(anchors, entry.get("route").path());
    double startS = startS(entry);
    double endS = endS(entry);
    if (route.isEmpty()) {
      notes.add("left out: flow entries whose roads no way joins", entry.path());
      return;
    }
    if (route.get().size() == 1 || (endS >= 0 && endS < startS)) {
      notes.addHarmless(
          "left out, as in CityFlow: flow entries "
              + (route.get().size() == 1
                  ? "with a route of one road"
                  : "that end before they start"),
          entry.path());
      return;
    }
    // An endless flow needs time after its start to send anybody.
    lastStartS = Math.max(lastStartS, endS < 0 ? startS + 1 : endS);
    CityFlowVehicle own = vehicle(entry);
    String type =
        own.equals(usual) ? null : kinds.computeIfAbsent(own, kind -> "type " + (kinds.size() + 1));
    if (endS == startS) {
      trips.add(new DemandSpec.Trip(startS, null, null, route.get(), null, null, type, null));
    } else {
      double perH = 3600 / entry.get("interval").number(0.001, 1e9);
      double beforeS = endS < 0 ? 1e9 : Math.min(1e9, endS + 0.001);
      flows.add(
          new DemandSpec.Flow(
              startS,
              beforeS,
              perH,
              "even",
              null,
              null,
              route.get(),
              null,
              null,
              type,
              null,
              null,
              null,
              null));
    }
  }

  private ScenarioSpec spec(String name, NetworkSpec graph, CityFlowVehicle vehicle) {
    double speed =
        graph.links().stream().mapToDouble(NetworkSpec.Link::speedMPerS).average().orElseThrow();
    int hours = (int) Math.max(1, Math.ceil(lastStartS / HOUR_S));
    ScenarioSpec spec =
        ScenarioSpec.named(name)
            .with(
                ScenarioSpec::horizonS, Math.min(ScenarioSpec.MAX_TIME_S / HOUR_S, hours) * HOUR_S)
            .with(graph)
            .with(TrafficSpec::criticalGapS, Physics.clamp(vehicle.criticalGapS(), 0, 20))
            .with(TrafficSpec::takeTurns, true)
            .with(TrafficSpec::entryQueuesByLane, true)
            .with(TrafficSpec::entryHeadwayS, Physics.clamp(vehicle.entryHeadwayS(), 0, 60))
            .with(
                VehiclesSpec::types,
                kinds.entrySet().stream()
                    .map(e -> type(e.getValue(), e.getKey(), vehicle, speed))
                    .toList())
            .with(DemandSpec::pattern, "listed")
            .with(DemandSpec::trips, trips)
            .with(DemandSpec::flows, flows);
    return withQueues(spec, vehicle, speed);
  }

  /**
   * In CityFlow, cars that cannot stop still cross in the first seconds of a red. Here they cannot,
   * so we give that time back at the start: of 2.8 s lost in starting and 1.2 s of red used, 1.6 s
   * are lost at the line and 1.2 s beyond it. A gradual start is hardly more accurate and over
   * twice as slow, so it is kept for vehicles that lose more than a start-up loss may be.
   */
  private static ScenarioSpec withQueues(ScenarioSpec spec, CityFlowVehicle vehicle, double speed) {
    double lossS = vehicle.accelerationLossS(speed);
    double redS = Math.min(vehicle.redUseS(speed), lossS);
    boolean gradual = lossS - redS > Physics.MAX_STARTUP_S;
    return Physics.of(spec, vehicle.headwayS(speed), vehicle.spacingM(), gradual ? 0 : lossS - redS)
        .with(TrafficSpec::gradualStart, gradual)
        .with(TrafficSpec::accelerationLossS, Physics.clamp(gradual ? lossS : redS, 0, 10))
        .with(TrafficSpec::yellowUseS, Physics.clamp(gradual ? redS : 0, 0, 3));
  }

  private static VehiclesSpec.Type type(
      String id, CityFlowVehicle own, CityFlowVehicle usual, double speed) {
    return new VehiclesSpec.Type(
        id,
        1,
        VehiclesSpec.CARS,
        own.spacingM(),
        own.topSpeed(),
        1,
        0,
        Physics.clamp(own.acceleration() / usual.acceleration(), 0.01, 100),
        Physics.clamp(own.reactionS(speed) - usual.reactionS(speed), -10, 100),
        null);
  }
}
