package org.holdgym.sumo;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.holdgym.demand.Draws;
import org.holdgym.demand.Stop;
import org.holdgym.demand.Trips;
import org.holdgym.formats.sumo.SumoNet;
import org.holdgym.formats.sumo.export.SumoExport;
import org.holdgym.io.Json;
import org.holdgym.io.Names;
import org.holdgym.io.PythonProcess;
import org.holdgym.network.Network;
import org.holdgym.scenario.Scenario;

/** A running worker with the files that it drives on, and the orders that need those files. */
final class Session implements AutoCloseable {
  private final Network network;
  private final Path folder;
  private final SumoExport export;
  private final Path net;
  private final Map<String, List<String>> lanes;
  private final PythonProcess worker;

  /** {@code programs} asks for the greens, which only SUMO knows of its actuated programs. */
  private record Start(
      List<String> options,
      List<String> links,
      List<List<String>> lanes,
      List<int[]> movements,
      boolean programs) {}

  Session(Scenario scenario, String python) {
    network = scenario.network();
    try {
      folder = Files.createTempDirectory("holdgym-sumo-");
      export = new SumoExport(scenario, folder);
      net = export.writeRoads(false);
      lanes = SumoNet.laneIds(net, network);
      worker = new PythonProcess("SUMO", python, "holdgym._workers.sumo_backend");
      // For an environment that is never closed. The folder is named first, and so goes last.
      try (Stream<Path> files = Files.walk(folder)) {
        files.forEach(file -> file.toFile().deleteOnExit());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Starts an episode. */
  void start(long seed) {
    Map<String, String> options = new LinkedHashMap<>(export.options());
    options.put("net-file", net.toString());
    options.put("additional-files", export.typesFile().toString());
    options.put("begin", Names.number(export.beginS()));
    options.put("seed", String.valueOf(Draws.POLICY.key(seed) >>> 33));
    List<String> links = IntStream.range(0, network.linkCount()).mapToObj(network::linkId).toList();
    ask(
        new Start(
            options.entrySet().stream()
                .flatMap(e -> Stream.of("--" + e.getKey(), e.getValue()))
                .toList(),
            links,
            links.stream().map(link -> requireNonNull(lanes.get(link))).toList(),
            IntStream.range(0, network.movementCount())
                .mapToObj(m -> new int[] {network.fromLink(m), network.toLink(m)})
                .toList(),
            network.signals().stream().anyMatch(signal -> !signal.programs().isEmpty())));
  }

  JsonObject ask(Object request) {
    return JsonParser.parseString(worker.ask(Json.compact(request))).getAsJsonObject();
  }

  /** The order that puts a car on its link, with the stops that lie ahead of it. */
  List<Object> insertion(Car car, Trips trips, boolean midLink) {
    int[] ahead = car.linksAhead();
    List<List<Object>> stops = new ArrayList<>();
    List<Stop> all = trips.journeys().stops(trips.journey(car.trip));
    // From the end back, as a route may pass a link more than once.
    int at = ahead.length - 1;
    for (int i = all.size() - 1; i >= 0; i--) {
      Stop stop = all.get(i);
      while (at >= 0 && ahead[at] != stop.link()) {
        at--;
      }
      if (at > 0 || (at == 0 && stop.atCm() > car.positionCm)) {
        double untilS =
            export.beginS() + stop.endMs(-stop.durationMs(), trips.departMs(car.trip)) / 1000.0;
        stops.add(
            0,
            List.of(
                export.laneOf(lanes, stop),
                stop.atCm() / 100.0,
                stop.durationMs() / 1000.0,
                untilS,
                stop.parks()));
      }
      at -= stop.startsPass() ? 1 : 0;
    }
    return List.of(
        "add",
        car.trip,
        ahead,
        export.typeOf(trips, car.trip),
        export.departLane(),
        export.departPos(midLink, car.link()),
        export.departSpeed(),
        export.arrivalPos(trips.destination(car.trip), ahead[ahead.length - 1]),
        stops);
  }

  @Override
  public void close() {
    worker.close();
    FileUtils.deleteQuietly(folder.toFile());
  }
}
