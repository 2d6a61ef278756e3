package org.holdgym.formats.sumo;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Ways;
import org.holdgym.formats.sumo.files.SumoConfig;
import org.holdgym.io.Names;
import org.holdgym.io.XmlElement;
import org.holdgym.network.Network;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.VehiclesSpec;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a SUMO vehicle of some class goes: between edges, zones or junctions, or on a route.
 */
final class SumoWays {
  private final SumoNet net;
  private final SumoGraph graph;
  private final Network network;
  private final Notes notes;
  private final boolean zonesFirst;
  private final Map<String, Ways> byClass = new HashMap<>();
  private final Map<String, Boolean> followsCars = new HashMap<>();
  private final Map<String, String> lastNoted = new HashMap<>();
  private final Ways anyTurn;

  /** By zone, the edges that trips start on and those that they end on. */
  private final Map<String, Zone> zones = new HashMap<>();

  private final Map<String, Zone> junctions = new HashMap<>();

  private record Zone(List<String> sources, List<String> sinks) {
    Zone() {
      this(new ArrayList<>(), new ArrayList<>());
    }
  }

  /** Where a vehicle goes: from and to, or a route with its stops. */
  record Way(
      @Nullable String from,
      @Nullable String to,
      @Nullable List<String> route,
      @Nullable String midLink,
      @Nullable List<DemandSpec.Stop> stops) {}

  SumoWays(SumoNet net, SumoGraph graph, Network network, SumoConfig config, Notes notes) {
    this.net = net;
    this.graph = graph;
    this.network = network;
    this.notes = notes;
    zonesFirst = config.isOn("device.rerouting.with-taz");
    anyTurn = new Ways(network, m -> true);
    for (SumoNet.Edge edge : net.links()) {
      junctions.computeIfAbsent(edge.from(), id -> new Zone()).sources.add(edge.id());
      junctions.computeIfAbsent(edge.to(), id -> new Zone()).sinks.add(edge.id());
    }
  }

  /** As in SUMO's own router, the weights of a zone's edges play no part. */
  void addZone(XmlElement taz) {
    Function<String, List<String>> edges =
        kind ->
            Stream.concat(
                    taz.words("edges").stream(),
                    taz.children(kind).stream().map(end -> end.text("id")))
                .filter(id -> !net.edge(taz, id).used().isEmpty())
                .toList();
    zones.put(taz.text("id"), new Zone(edges.apply("tazSource"), edges.apply("tazSink")));
  }

  private Ways waysOf(String vehicleClass) {
    return byClass.computeIfAbsent(
        vehicleClass,
        id -> {
          BitSet open = new BitSet();
          IntStream.range(0, network.movementCount())
              .forEach(m -> open.set(m, graph.isOpen(network.movementId(m), id)));
          followsCars.put(
              id,
              IntStream.range(0, network.movementCount())
                  .allMatch(m -> network.isRestricted(m) || open.get(m)));
          return new Ways(network, open::get);
        });
  }

  /** The way of a vehicle that has no route; a quantile picks among the edges of its zones. */
  Optional<Way> ofTrip(
      XmlElement trip, String vehicleClass, List<DemandSpec.Stop> stops, double quantile) {
    List<List<String>> ends = new ArrayList<>();
    end(trip, "from", Zone::sources).ifPresent(ends::add);
    trip.words("via").forEach(edge -> ends.add(List.of(edge)));
    trip.words("viaJunctions").forEach(id -> ends.add(zone(trip, "junction", id).sinks));
    if (!trip.has("via")) {
      stops.forEach(stop -> ends.add(List.of(stop.link())));
    }
    end(trip, "to", Zone::sinks).ifPresent(ends::add);
    boolean byCoordinates =
        Stream.of("fromXY", "toXY", "fromLonLat", "toLonLat").anyMatch(trip::has);
    if (byCoordinates || (stops.isEmpty() && end(trip, "from", Zone::sources).isEmpty())) {
      throw trip.mistake(
          "needs a route, or 'from' and 'to' as edges, zones or junctions; for coordinates, run duarouter first");
    }
    if (ends.stream().allMatch(edges -> edges.size() == 1)) {
      return planned(trip, vehicleClass, ends.stream().map(edges -> edges.get(0)).toList(), stops);
    }
    List<String> anchors = new ArrayList<>();
    List<String> from =
        ends.get(0).stream()
            .filter(id -> !net.edge(trip, id).openTo(vehicleClass).isEmpty())
            .toList();
    for (List<String> to : ends.size() == 1 ? ends : ends.subList(1, ends.size())) {
      List<String> pair = waysOf(vehicleClass).pair(from, to, quantile, place(trip));
      if (pair.isEmpty()) {
        return leftOut("trips whose destination cannot be reached", trip);
      }
      anchors.addAll(anchors.isEmpty() ? pair : pair.subList(1, 2));
      from = pair.subList(1, 2);
    }
    note(
        "approximated: trips between zones or junctions, whose first and last edges are chosen in free flow",
        idOf(trip));
    return planned(trip, vehicleClass, anchors, stops);
  }

  private Optional<List<String>> end(
      XmlElement trip, String key, Function<Zone, List<String>> edges) {
    if (trip.has(key + "Taz") && (zonesFirst || !trip.has(key))) {
      return Optional.of(edges.apply(zone(trip, "zone", trip.text(key + "Taz"))));
    }
    if (trip.has(key) && trip.text(key).isBlank()) {
      throw trip.mistake("'from' or 'to' is empty");
    }
    return trip.has(key)
        ? Optional.of(List.of(trip.text(key).strip()))
        : trip.has(key + "Junction")
            ? Optional.of(edges.apply(zone(trip, "junction", trip.text(key + "Junction"))))
            : Optional.empty();
  }

  private Zone zone(XmlElement trip, String kind, String id) {
    Zone zone = kind.equals("zone") && zones.containsKey(id) ? zones.get(id) : junctions.get(id);
    if (zone == null && !net.nodes().containsKey(id)) {
      throw trip.mistake(
          Names.unknown(kind, id, (kind.equals("zone") ? zones : junctions).keySet()));
    }
    return zone == null ? new Zone() : zone;
  }

  /**
   * The way of a vehicle that finds its own route by way of some edges. The router knows the turns
   * of cars alone, and no stops; other vehicles get the route that is quickest in free flow.
   */
  Optional<Way> planned(
      XmlElement vehicle, String vehicleClass, List<String> anchors, List<DemandSpec.Stop> stops) {
    if (isClosed(vehicle, vehicleClass, anchors)) {
      return Optional.empty();
    }
    String from = anchors.get(0);
    String to = anchors.get(anchors.size() - 1);
    Ways own = waysOf(vehicleClass);
    boolean direct = anchors.size() <= 2 && stops.isEmpty();
    if (direct
        && Boolean.TRUE.equals(followsCars.get(vehicleClass))
        && waysOf(VehiclesSpec.CARS).joins(from, to, place(vehicle))
        && (vehicleClass.equals(VehiclesSpec.CARS)
            || own.through(anchors, place(vehicle))
                .equals(waysOf(VehiclesSpec.CARS).through(anchors, place(vehicle))))) {
      return Optional.of(new Way(from, to, null, midLink(vehicle, from, to), null));
    }
    Optional<List<String>> route = own.through(anchors, place(vehicle));
    if (route.isEmpty()) {
      return leftOut("trips whose destination cannot be reached", vehicle);
    }
    note(
        "approximated: trips with stops, waypoints or turns of their own class, routed in free flow",
        idOf(vehicle));
    return Optional.of(along(vehicle, route.get(), stops));
  }

  /** The way of a vehicle that keeps to a route. */
  Optional<Way> given(
      XmlElement vehicle, String vehicleClass, List<String> edges, List<DemandSpec.Stop> stops) {
    if (isClosed(vehicle, vehicleClass, edges)) {
      return Optional.empty();
    }
    Optional<List<String>> route = waysOf(vehicleClass).through(edges, place(vehicle));
    if (route.isEmpty()) {
      route = anyTurn.through(edges, place(vehicle));
      route.ifPresent(
          links ->
              notes.add(
                  "approximated: routes with turns that are closed to their class, driven all the same",
                  idOf(vehicle)));
    } else if (route.get().size() > edges.size()) {
      notes.add(
          "approximated: routes with gaps or closed turns, which were led round", idOf(vehicle));
    }
    return route.isEmpty()
        ? leftOut("trips whose destination cannot be reached", vehicle)
        : Optional.of(along(vehicle, route.get(), stops));
  }

  private boolean isClosed(XmlElement vehicle, String vehicleClass, List<String> edges) {
    edges.forEach(edge -> net.edge(vehicle, edge));
    if (!edges.stream().allMatch(net::isLink)) {
      leftOut("trips on edges that are closed to motor traffic", vehicle);
      return true;
    }
    if (net.edge(vehicle, edges.get(0)).openTo(vehicleClass).isEmpty()) {
      leftOut("trips that start on an edge that is closed to their class", vehicle);
      return true;
    }
    return false;
  }

  /** A route with those stops that lie on it, in their order. */
  private Way along(XmlElement vehicle, List<String> route, List<DemandSpec.Stop> stops) {
    List<DemandSpec.Stop> made = new ArrayList<>();
    int at = 0;
    for (DemandSpec.Stop stop : stops.stream().filter(SumoStops::halts).toList()) {
      int ahead = route.subList(at, route.size()).indexOf(stop.link());
      if (ahead < 0) {
        notes.add("left out: stops that are not along the route", idOf(vehicle));
      } else {
        at += ahead;
        made.add(stop);
      }
    }
    return new Way(
        null,
        null,
        route,
        midLink(vehicle, route.get(0), route.get(route.size() - 1)),
        made.isEmpty() ? null : made);
  }

  private @Nullable String midLink(XmlElement vehicle, String from, String to) {
    boolean start = isMidLink(vehicle, "departPos", from);
    boolean end = isMidLink(vehicle, "arrivalPos", to);
    return start ? (end ? "both" : "start") : end ? "end" : null;
  }

  /** Whether a position is nearer the middle of its link than the end that is usual for it. */
  private boolean isMidLink(XmlElement vehicle, String key, String link) {
    String position = vehicle.text(key, "").strip();
    if (!XmlElement.isNumber(position)) {
      return position.startsWith("random") || position.equals("center");
    }
    double share = Double.parseDouble(position) / network.lengthM(network.link(link, ""));
    share = Math.min(1, share < 0 ? 1 + share : share);
    double fromUsualEnd = key.equals("departPos") ? share : 1 - share;
    if (fromUsualEnd > 0.75) {
      notes.add(
          "approximated: a " + key + " at the far end of its edge, moved to the middle",
          idOf(vehicle));
    }
    return fromUsualEnd > 0.25;
  }

  /** A flow may be asked about in several parts, and counts once. */
  private void note(String what, String id) {
    if (!id.equals(lastNoted.put(what, id))) {
      notes.add(what, id);
    }
  }

  private Optional<Way> leftOut(String what, XmlElement vehicle) {
    notes.add("left out: " + what, idOf(vehicle));
    return Optional.empty();
  }

  static boolean hasZones(XmlElement trip) {
    return Stream.of("fromTaz", "toTaz", "fromJunction", "toJunction", "viaJunctions")
        .anyMatch(trip::has);
  }

  static String idOf(XmlElement vehicle) {
    return vehicle.text("id", "line " + vehicle.line());
  }

  private static String place(XmlElement vehicle) {
    return "line " + vehicle.line() + ": " + vehicle.label();
  }
}
