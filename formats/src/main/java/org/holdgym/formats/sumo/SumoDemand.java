package org.holdgym.formats.sumo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.holdgym.demand.Demand;
import org.holdgym.formats.Listing;
import org.holdgym.formats.Notes;
import org.holdgym.formats.sumo.files.SumoConfig;
import org.holdgym.io.XmlElement;
import org.holdgym.spec.DemandSpec;
import org.jspecify.annotations.Nullable;

/** Reads SUMO's vehicles, trips and flows. Their times are clock times. */
final class SumoDemand {
  private static final Set<String> ELEMENTS =
      Set.of(
          "vType",
          "vTypeDistribution",
          "route",
          "routeDistribution",
          "vehicle",
          "trip",
          "flow",
          "interval",
          "taz");

  /** A flow between zones is shared out among their edges in this many parts. */
  private static final int ZONE_PARTS = 10;

  private final SumoConfig config;
  private final SumoTypes types;
  private final SumoStops stops;
  private final SumoRoutes routes;
  private final SumoWays ways;
  private final Notes notes;
  private final SumoDevices devices;
  private final List<DemandSpec.Trip> trips = new ArrayList<>();
  private final List<DemandSpec.Flow> flows = new ArrayList<>();
  private final SplittableRandom draws = new SplittableRandom(0);

  /** By type, the fraction of a vehicle yet to be made: at scale 1.5, trips make 2, 1, 2, 1. */
  private final Map<String, Double> owed = new HashMap<>();

  private double inOneLane;
  private double standing;
  private double all;

  /** One outcome of a vehicle's draws, such as a truck on the second route, not rerouting. */
  private record Variant(
      SumoTypes.Mix mix, SumoRoutes.@Nullable Choice route, boolean reroutes, double share) {}

  SumoDemand(SumoConfig config, SumoTypes types, SumoStops stops, SumoWays ways, Notes notes) {
    this.config = config;
    this.types = types;
    this.stops = stops;
    this.ways = ways;
    this.notes = notes;
    routes = new SumoRoutes(stops, notes);
    devices = new SumoDevices(config, notes);
  }

  static boolean isDemand(XmlElement element) {
    return ELEMENTS.contains(element.name());
  }

  void read(XmlElement element) {
    switch (element.name()) {
      case "vType" -> types.addType(element);
      case "vTypeDistribution" -> types.addDistribution(element);
      case "route", "routeDistribution" -> routes.add(element);
      case "taz" -> ways.addZone(element);
      case "vehicle", "trip" -> addTrip(element);
      case "flow" -> addFlow(element);
      case "interval" -> element.children().forEach(child -> read(inInterval(element, child)));
      default -> {}
    }
  }

  private static XmlElement inInterval(XmlElement interval, XmlElement child) {
    Map<String, String> attributes = new LinkedHashMap<>(child.attributes());
    Stream.of("begin", "end")
        .filter(interval::has)
        .forEach(key -> attributes.putIfAbsent(key, interval.text(key)));
    return new XmlElement(child.name(), attributes, child.children(), child.line());
  }

  /** The shares add up to the scale of the vehicle's type. */
  private List<Variant> variants(XmlElement vehicle) {
    List<Variant> variants = new ArrayList<>();
    List<SumoRoutes.Choice> given = routes.of(vehicle);
    for (SumoTypes.Mix mix : types.of(vehicle)) {
      if (given.isEmpty()) {
        variants.add(new Variant(mix, null, true, mix.share()));
      }
      double equipped =
          XmlElement.isTrue(vehicle.text("reroute", ""))
              ? 1
              : Math.max(0, devices.equippedShare(vehicle, mix));
      for (SumoRoutes.Choice route : given) {
        variants.add(new Variant(mix, route, true, mix.share() * route.share() * equipped));
        variants.add(new Variant(mix, route, false, mix.share() * route.share() * (1 - equipped)));
      }
    }
    variants.removeIf(variant -> variant.share == 0);
    return variants;
  }

  private Optional<SumoWays.Way> way(XmlElement vehicle, Variant variant, double quantile) {
    if (!variant.mix.isMotor()) {
      notes.add("left out: bicycles, trams, trains and ships", SumoWays.idOf(vehicle));
      return Optional.empty();
    }
    String vehicleClass = variant.mix.vehicleClass();
    SumoRoutes.Choice route = variant.route;
    List<DemandSpec.Stop> own = new ArrayList<>();
    if (route != null) {
      // The timetable of a route that stands by itself counts from the departure.
      String key = vehicle.has("depart") ? "depart" : "begin";
      double shiftS =
          vehicle.has("route") && vehicle.text(key, "").matches("[\\d.:eE+]+")
              ? vehicle.time(key)
              : 0;
      route.stops().forEach(stop -> own.add(Listing.later(stop, shiftS)));
    }
    own.addAll(stops.of(vehicle));
    if (route == null) {
      if (vehicle.has("departEdge") || vehicle.has("arrivalEdge")) {
        notes.add(
            "ignored: departEdge and arrivalEdge of trips with no route", SumoWays.idOf(vehicle));
      }
      return ways.ofTrip(vehicle, vehicleClass, own, quantile);
    }
    if (!variant.reroutes) {
      return ways.given(vehicle, vehicleClass, route.edges(), own);
    }
    List<String> anchors =
        new ArrayList<>(
            vehicle.has("via")
                ? vehicle.words("via")
                : own.stream().map(DemandSpec.Stop::link).toList());
    anchors.add(0, route.edges().get(0));
    anchors.add(route.edges().get(route.edges().size() - 1));
    return ways.planned(vehicle, vehicleClass, anchors, own);
  }

  private void addTrip(XmlElement vehicle) {
    String id = SumoWays.idOf(vehicle);
    List<Variant> variants = variants(vehicle);
    if (vehicle.text("depart").matches("triggered|containerTriggered|split")) {
      notes.add("left out: vehicles that wait for a passenger", id);
      return;
    }
    double departS =
        vehicle.text("depart").matches("begin|now") ? config.beginS() : vehicle.time("depart");
    if (departS < config.beginS() || departS >= Math.min(1e9, config.endS())) {
      notes.addHarmless("left out, as in SUMO: vehicles before the begin or after the end", id);
      return;
    }
    double scale = variants.stream().mapToDouble(Variant::share).sum();
    double due = owed.getOrDefault(vehicle.text("type", ""), 0.5) + scale;
    owed.put(vehicle.text("type", ""), due % 1);
    for (int copy = 0; copy < (int) due; copy++) {
      Variant variant = draw(variants, scale);
      way(vehicle, variant, SumoWays.hasZones(vehicle) ? draws.nextDouble() : 0)
          .ifPresent(
              way ->
                  trips.add(
                      new DemandSpec.Trip(
                          departS,
                          way.from(),
                          way.to(),
                          way.route(),
                          way.midLink(),
                          vehicle.attributes().get("type"),
                          count(vehicle, variant, way, 1),
                          way.stops())));
    }
    if (trips.size() > Demand.MAX_TRIPS) {
      throw vehicle.mistake("the limit is " + Demand.MAX_TRIPS + " trips");
    }
  }

  private Variant draw(List<Variant> variants, double total) {
    double left = variants.size() == 1 ? 0 : total * draws.nextDouble();
    for (Variant variant : variants) {
      left -= variant.share;
      if (left < 0) {
        return variant;
      }
    }
    return variants.get(0);
  }

  private void addFlow(XmlElement flow) {
    if (flow.text("begin", "").matches("triggered|containerTriggered")) {
      notes.add("left out: vehicles that wait for a passenger", SumoWays.idOf(flow));
      return;
    }
    List<Variant> variants = new ArrayList<>();
    List<SumoWays.Way> found = new ArrayList<>();
    for (Variant variant : variants(flow)) {
      int parts = SumoWays.hasZones(flow) && variant.route == null ? ZONE_PARTS : 1;
      Map<SumoWays.Way, Integer> counts = new LinkedHashMap<>();
      for (int part = 0; part < parts && (part == 0 || !counts.isEmpty()); part++) {
        way(flow, variant, (part + 0.5) / parts)
            .ifPresent(way -> counts.merge(way, 1, Integer::sum));
      }
      found.addAll(counts.keySet());
      for (int count : counts.values()) {
        variants.add(
            new Variant(
                variant.mix, variant.route, variant.reroutes, variant.share * count / parts));
      }
    }
    SumoFlow timing = SumoFlow.of(flow, config);
    if (timing.isEmpty()) {
      notes.addHarmless(
          "left out, as in SUMO: flows with no vehicle between the begin and the end",
          SumoWays.idOf(flow));
      return;
    }
    double scale = variants.stream().mapToDouble(Variant::share).sum();
    if (timing.perS() * scale > 2000) {
      throw flow.mistake("asks for more than the limit of 2000 vehicles a second");
    }
    String group = variants.size() > 1 ? SumoWays.idOf(flow) + " " + flows.size() : null;
    // A timetable is that of the flow's first vehicle, even if that leaves before the begin.
    double skippedS =
        flow.text("begin", "begin").matches("begin|now") ? 0 : timing.fromS() - flow.time("begin");
    for (int i = 0; i < variants.size(); i++) {
      Variant variant = variants.get(i);
      SumoWays.Way way = found.get(i);
      flows.add(
          new DemandSpec.Flow(
              timing.fromS(),
              timing.untilS(),
              3600 * timing.perS() * variant.share,
              timing.even() ? "even" : "random",
              way.from(),
              way.to(),
              way.route(),
              way.midLink(),
              flow.attributes().get("type"),
              count(flow, variant, way, timing.vehicles() * variant.share),
              Listing.later(way.stops(), skippedS),
              group,
              timing.count() == null
                  ? null
                  : (int) Math.round(Math.min(1e9, timing.count() * scale)),
              timing.slotS()));
    }
  }

  /** Books vehicles, and returns their type in the scenario. */
  private @Nullable String count(
      XmlElement vehicle, Variant variant, SumoWays.Way way, double number) {
    all += number;
    String speed = vehicle.text("departSpeed", config.text("default.departspeed", "avg"));
    standing += speed.matches("0*\\.?0*") ? number : 0;
    String lane = vehicle.text("departLane", config.text("default.departlane", "best_prob"));
    inOneLane += lane.matches("first|\\d+") ? number : 0;
    if (way.route() == null) {
      devices.count(vehicle, variant.mix, variant.route != null, number);
    }
    return types.use(variant.mix, number);
  }

  /** Whether most vehicles are put on one lane of their first edge, as by departLane="0". */
  boolean entersByOneLane() {
    return mostDo(inOneLane, "choose their first lane");
  }

  /** Whether most vehicles start from a standstill, as by departSpeed="0". */
  boolean entersStanding() {
    return mostDo(standing, "choose their first speed");
  }

  private boolean mostDo(double some, String what) {
    long others = Math.round(Math.min(some, all - some));
    if (others > 0) {
      notes.add(
          "approximated: ways in which vehicles " + what + ", replaced by the commonest",
          "about " + others + " vehicles");
    }
    return 2 * some > all;
  }

  SumoDevices devices() {
    return devices;
  }

  Listing listing() {
    return new Listing(trips, flows);
  }
}
