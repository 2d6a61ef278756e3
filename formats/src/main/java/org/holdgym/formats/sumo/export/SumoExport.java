package org.holdgym.formats.sumo.export;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.demand.Stop;
import org.holdgym.demand.Trips;
import org.holdgym.formats.sumo.SumoNet;
import org.holdgym.formats.sumo.files.SumoConfig;
import org.holdgym.formats.sumo.files.SumoFiles;
import org.holdgym.formats.sumo.files.SumoParams;
import org.holdgym.io.Json;
import org.holdgym.io.Names;
import org.holdgym.io.TextFiles;
import org.holdgym.io.XmlElement;
import org.holdgym.network.Network;
import org.holdgym.network.Place;
import org.holdgym.parking.Parking;
import org.holdgym.routing.Router;
import org.holdgym.routing.TravelTimes;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.TrafficSpec;

/**
 * Writes a scenario as SUMO files. One that came from SUMO keeps its original network, signal
 * programs, vehicle types, closures and speed signs; only its trips and lots are written anew.
 */
public final class SumoExport {
  public static final String CONFIG = "scenario.sumocfg";
  static final String CAR = "car";

  /** SUMO lays out every place of a lot, so one without a limit gets this many. */
  private static final int PLACES_IF_UNLIMITED = 100;

  private static final double LOT_LENGTH_M = 10;

  /** The loss in accelerating that leaves a green its whole length; measured on one approach. */
  private static final double YELLOW_MAKES_UP_S = 3;

  private final Scenario scenario;
  private final Network network;
  private final Path folder;
  private final List<Path> originals;

  public SumoExport(Scenario scenario, Path folder) {
    this.scenario = scenario;
    this.folder = folder;
    network = scenario.network();
    originals = scenario.spec().source().sumoFiles().stream().map(TextFiles::path).toList();
    for (Path file : originals) {
      if (!Files.exists(file)) {
        throw new InputException(
            file
                + ": the scenario came from this file, which is gone; import it again, or set source.sumo_files=[] to export the network as it is here");
      }
    }
    for (NetworkSpec.Link link :
        originals.isEmpty() ? network.spec().links() : List.<NetworkSpec.Link>of()) {
      if (Stream.of(link.id(), link.from(), link.to())
          .anyMatch(id -> !id.matches("[^:\\s|\\\\'\";,<>&*!?][^\\s|\\\\'\";,<>&*!?]*"))) {
        throw new InputException(
            "link "
                + Names.quote(link.id())
                + ": SUMO takes no spaces, quotes or any of |\\;,<>&*!? in the ids of links and nodes");
      }
    }
  }

  /** Writes everything, with the trips and lots of one seed, and returns the configuration. */
  public Path write(long seed) {
    Path net = writeRoads(true);
    Map<String, List<String>> lanes = SumoNet.laneIds(net, network);
    writeLots(seed, lanes);
    writeTrips(seed, lanes);
    XmlText config = new XmlText("configuration");
    config
        .leaf("net-file")
        .set("value", originals.isEmpty() ? String.valueOf(net.getFileName()) : net);
    config.leaf("route-files").set("value", "trips.rou.xml");
    config.leaf("additional-files").set("value", "types.add.xml,lots.add.xml");
    config.leaf("begin").set("value", beginS());
    config.leaf("end").set("value", beginS() + scenario.spec().horizonS());
    config.leaf("time-to-teleport").set("value", -1);
    options().forEach((name, value) -> config.leaf(name).set("value", value));
    config.save(folder.resolve(CONFIG));
    return folder.resolve(CONFIG);
  }

  /** SUMO's time at our time zero. Original signal programs keep to the original clock. */
  public double beginS() {
    return originals.isEmpty() ? 0 : scenario.spec().source().startTimeS();
  }

  /** The options of the original configuration that change driving. */
  public Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>();
    for (String option :
        originals.isEmpty() ? List.<String>of() : scenario.spec().source().sumoOptions()) {
      String[] pair = option.split("=", 2);
      if (pair.length != 2 || !SumoConfig.DRIVING.contains(pair[0])) {
        throw new InputException(
            "source.sumo_options: " + Names.unknown("option", pair[0], SumoConfig.DRIVING));
      }
      options.put(pair[0], pair[1]);
    }
    return options;
  }

  public Path typesFile() {
    return folder.resolve("types.add.xml");
  }

  /**
   * Writes the vehicle types, and the network unless there is an original; returns the network.
   *
   * @param reroutes whether SUMO leads vehicles round closures, or only closes the streets
   */
  public Path writeRoads(boolean reroutes) {
    XmlText types = new XmlText("additional");
    for (Path file : originals.subList(Math.min(1, originals.size()), originals.size())) {
      SumoFiles.forEach(file, element -> copyIfNeeded(element, reroutes, types));
    }
    if (originals.isEmpty()) {
      writeCar(types);
      NetWriter.write(scenario, folder.resolve("network.net.xml"));
    }
    types.save(typesFile());
    return originals.isEmpty() ? folder.resolve("network.net.xml") : originals.get(0);
  }

  private static void copyIfNeeded(XmlElement element, boolean reroutes, XmlText to) {
    if (element
        .name()
        .matches("vType|vTypeDistribution|tlLogic|WAUT|wautJunction|variableSpeedSign")) {
      to.copy(element);
    } else if (element.name().matches("inductionLoop|e1Detector|laneAreaDetector|e2Detector")) {
      // A signal program may name them.
      to.copy(element.with("file", "NUL"));
    } else if (element.name().equals("rerouter")) {
      element
          .children()
          .forEach(
              interval ->
                  interval.children().removeIf(child -> !child.name().startsWith("closing")));
      to.copy(reroutes ? element : element.with("probability", "0"));
    }
  }

  /** The vehicle type of a trip: the one that it drew, and that its route is open to. */
  public String typeOf(Trips trips, int trip) {
    String drawn = scenario.fleet().kind(trips, trip).type().sumoType();
    String own =
        originals.isEmpty()
            ? CAR
            : drawn != null ? drawn : scenario.demand().sumoType(trips.journey(trip));
    return own == null ? "DEFAULT_VEHTYPE" : own;
  }

  /**
   * A driver who never dawdles. In the Krauss model a platoon's headway is τ plus the time to cover
   * one spacing. The acceleration is such that what is lost at the start of a green, beyond the
   * scenario's start-up loss, is won back in its yellow.
   */
  private void writeCar(XmlText types) {
    TrafficSpec traffic = scenario.spec().traffic();
    double spacingM = 1000 / traffic.jamDensityVehPerLaneKm();
    double speed =
        IntStream.range(0, network.linkCount())
            .mapToDouble(network::speedMPerS)
            .average()
            .orElseThrow();
    double tauS = Math.max(1, traffic.saturationHeadwayS() - spacingM / speed);
    double accel = speed / (2 * (YELLOW_MAKES_UP_S + traffic.startupLossS()));
    types
        .open("vType")
        .set("id", CAR)
        .set("length", rounded(0.8 * spacingM))
        .set("minGap", rounded(0.2 * spacingM))
        .set("tau", rounded(tauS))
        .set("accel", rounded(accel))
        .set("decel", 4.5)
        .set("sigma", 0)
        .set("speedDev", 0)
        .set("lcSpeedGain", 0)
        .set("lcKeepRight", 0)
        .set("lcStrategic", 100);
    types.param(SumoParams.TRAFFIC, Json.compact(traffic));
    types.close();
  }

  private void writeLots(long seed, Map<String, List<String>> lanes) {
    XmlText xml = new XmlText("additional");
    for (Parking.Lot lot : scenario.parking().lots(seed)) {
      for (int link : lot.links()) {
        double accessM = network.accessCm(link) / 100.0;
        double lengthM = network.lengthCm(link) / 100.0;
        double halfM =
            Math.max(0.1, Math.min(LOT_LENGTH_M / 2, Math.min(accessM, lengthM - accessM)));
        boolean unlimited = lot.capacity() == Parking.UNLIMITED;
        xml.open("parkingArea")
            .set("id", "lot_" + network.linkId(link))
            .set(
                "lane",
                requireNonNull(lanes.get(network.linkId(link)))
                    .get(Integer.numberOfTrailingZeros(network.carLanes(link))))
            .set("startPos", rounded(Math.max(0, accessM - halfM)))
            .set("endPos", rounded(accessM + halfM))
            .set("friendlyPos", true)
            .set("roadsideCapacity", unlimited ? PLACES_IF_UNLIMITED : lot.capacity());
        xml.param(SumoParams.LOT, lot.id());
        if (unlimited) {
          xml.param(SumoParams.UNLIMITED, true);
        }
        if (!lot.occupancy().isEmpty()) {
          double aheadS = beginS() - scenario.spec().source().startTimeS();
          xml.param(SumoParams.OCCUPANCY, lot.occupancy().shifted(aheadS).toString());
        }
        xml.close();
      }
    }
    xml.save(folder.resolve("lots.add.xml"));
  }

  /** A trip between two streets starts and ends in the directions of its quickest way. */
  private void writeTrips(long seed, Map<String, List<String>> lanes) {
    Trips trips = new Trips(scenario.demand().journeys());
    scenario.demand().draw(seed, trips);
    Router router =
        new Router(
            network,
            scenario.landmarks(),
            scenario.spec().routing(),
            new TravelTimes(network),
            trips);
    router.reset(seed);
    XmlText xml = new XmlText("routes");
    for (int trip = 0; trip < trips.count(); trip++) {
      int[] links = router.depart(trip).links(network);
      int last = links[links.length - 1];
      boolean free = router.isFree(trip);
      (free ? xml.leaf("trip") : xml.open("vehicle"))
          .set("id", trip)
          .set("type", typeOf(trips, trip))
          .set("depart", rounded(beginS() + trips.departMs(trip) / 1000.0))
          .set("departLane", departLane())
          .set("departSpeed", departSpeed())
          .set("departPos", departPos(trips.origin(trip).midLink(), links[0]))
          .set("arrivalPos", arrivalPos(trips.destination(trip), last));
      if (free) {
        xml.set("from", network.linkId(links[0])).set("to", network.linkId(last));
      } else {
        xml.leaf("route")
            .set(
                "edges",
                IntStream.of(links).mapToObj(network::linkId).collect(Collectors.joining(" ")));
        for (Stop stop : trips.journeys().stops(trips.journey(trip))) {
          int untilMs = stop.endMs(-stop.durationMs(), trips.departMs(trip));
          xml.leaf("stop")
              .set("lane", laneOf(lanes, stop))
              .set("endPos", stop.atCm() / 100.0)
              .set("friendlyPos", true)
              .set("duration", stop.durationMs() / 1000.0)
              .set("until", rounded(beginS() + untilMs / 1000.0))
              .set("parking", stop.parks());
        }
        xml.close();
      }
    }
    xml.save(folder.resolve("trips.rou.xml"));
  }

  /** The id of the lane that a stop is made on, given those of all links. */
  public String laneOf(Map<String, List<String>> lanes, Stop stop) {
    int mask = Integer.bitCount(stop.lanes()) == 1 ? stop.lanes() : network.carLanes(stop.link());
    return requireNonNull(lanes.get(network.linkId(stop.link())))
        .get(Integer.numberOfTrailingZeros(mask));
  }

  public String departLane() {
    return scenario.spec().traffic().entryByOneLane() ? "first" : "best";
  }

  public String departSpeed() {
    return scenario.spec().traffic().entryHeadwayS() > 0 ? "0" : "max";
  }

  public String departPos(boolean midLink, int link) {
    return midLink ? Names.number(network.accessCm(link) / 100.0) : "base";
  }

  public String arrivalPos(Place destination, int link) {
    return destination.midLink() ? Names.number(network.accessCm(link) / 100.0) : "max";
  }

  private static double rounded(double value) {
    return Math.round(1000 * value) / 1000.0;
  }
}
