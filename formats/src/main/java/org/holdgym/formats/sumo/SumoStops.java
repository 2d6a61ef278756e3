package org.holdgym.formats.sumo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.holdgym.formats.LotList;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Physics;
import org.holdgym.formats.sumo.files.SumoParams;
import org.holdgym.io.Names;
import org.holdgym.io.XmlElement;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.ScenarioSpec;

/** SUMO's stopping places, the lots among them, and the stops that vehicles make. */
final class SumoStops {
  private static final List<String> PLACES =
      List.of("parkingArea", "busStop", "trainStop", "containerStop", "chargingStation");

  private final SumoNet net;
  private final Notes notes;
  private final LotList lots;
  private final Map<String, Double> accessM = new HashMap<>();
  private final Map<String, Map<String, XmlElement>> places = new HashMap<>();

  private final Set<XmlElement> visited = new HashSet<>();

  SumoStops(SumoNet net, Notes notes) {
    this.net = net;
    this.notes = notes;
    lots = new LotList(notes);
  }

  LotList lots() {
    return lots;
  }

  /** By link, where its lot lies. */
  Map<String, Double> accessM() {
    return accessM;
  }

  /** Returns false for an element that is no stopping place. */
  boolean read(XmlElement element) {
    if (!PLACES.contains(element.name())) {
      return false;
    }
    placesOf(element.name()).put(element.text("id"), element);
    if (element.name().equals("parkingArea")) {
      addLot(element);
    }
    return true;
  }

  private Map<String, XmlElement> placesOf(String kind) {
    return places.computeIfAbsent(
        kind.equals("trainStop") ? "busStop" : kind, k -> new LinkedHashMap<>());
  }

  private void addLot(XmlElement area) {
    SumoNet.Lane lane = net.lane(area, area.text("lane"));
    if (!net.isLink(lane.edge())) {
      notes.addHarmless(
          "left out: parking areas on edges that are closed to motor traffic", area.text("id"));
      return;
    }
    accessM.putIfAbsent(
        lane.edge(),
        (positionM(area, "startPos", 0, lane) + positionM(area, "endPos", lane.lengthM(), lane))
            / 2);
    int count =
        (int)
            Math.min(
                1e6, area.number("roadsideCapacity", 0, 1e6, 0) + area.children("space").size());
    Integer capacity = area.param(SumoParams.UNLIMITED).isPresent() ? null : count;
    String occupancy = area.param(SumoParams.OCCUPANCY).map(p -> p.text("value")).orElse(null);
    area.param(SumoParams.LOT)
        .ifPresentOrElse(
            lot -> lots.addEntrance(lot.text("value"), lane.edge(), capacity, occupancy),
            () -> lots.add(area.text("id"), List.of(lane.edge()), capacity, occupancy));
  }

  private static double positionM(
      XmlElement element, String key, double otherwise, SumoNet.Lane lane) {
    double atM = element.number(key, -1e6, 1e6, otherwise);
    return atM < 0 ? lane.lengthM() + atM : atM;
  }

  /** The stops among an element's children, with their times on the clock. */
  List<DemandSpec.Stop> of(XmlElement owner) {
    List<DemandSpec.Stop> stops = new ArrayList<>();
    String example = SumoWays.idOf(owner);
    for (XmlElement stop : owner.children("stop")) {
      XmlElement place =
          PLACES.stream().filter(stop::has).findFirst().map(kind -> place(stop, kind)).orElse(stop);
      if (!place.has("lane") && !place.has("edge")) {
        notes.add("left out: stops with no lane, edge or stopping place", example);
        continue;
      }
      SumoNet.Edge edge =
          net.edge(
              place,
              place.has("lane") ? net.lane(place, place.text("lane")).edge() : place.text("edge"));
      SumoNet.Lane lane =
          place.has("lane") ? net.lane(place, place.text("lane")) : edge.lanes().get(0);
      boolean triggered =
          Stream.of("triggered", "containerTriggered")
              .anyMatch(key -> !stop.text(key, "0").matches("(?i)false|0|"));
      if (triggered || stop.number("speed", 0, 1e6, 0) > 0) {
        notes.add(
            triggered
                ? "approximated: stops that wait for a passenger or a load, made for their duration alone"
                : "approximated: waypoints, passed at the street's speed",
            example);
      }
      boolean parks =
          stop.has("parkingArea")
              ? !XmlElement.isTrue(place.text("onRoad", ""))
              : XmlElement.isTrue(stop.text("parking", String.valueOf(triggered)))
                  || stop.text("parking", "").equals("opportunistic");
      stops.add(
          new DemandSpec.Stop(
              edge.id(),
              Physics.clamp(positionM(place, "endPos", lane.lengthM(), lane), 0, lane.lengthM()),
              place.has("lane") && lane.slot() >= 0 ? lane.slot() : null,
              Physics.clamp(stop.time("duration", 0), 0, ScenarioSpec.MAX_TIME_S),
              stop.time("until", -1) >= 0 ? Math.min(1e9, stop.time("until")) : null,
              parks));
    }
    return stops;
  }

  private XmlElement place(XmlElement stop, String kind) {
    XmlElement place = placesOf(kind).get(stop.text(kind));
    if (place == null) {
      throw stop.mistake(
          Names.unknown(kind, stop.text(kind), placesOf(kind).keySet())
              + "; is an additional file missing?");
    }
    visited.add(place);
    return place;
  }

  /** Call once all vehicles are read. */
  void noteUnused() {
    places.values().stream()
        .flatMap(byId -> byId.values().stream())
        .filter(place -> !visited.contains(place) && !place.name().equals("parkingArea"))
        .forEach(
            place ->
                notes.addHarmless(
                    "left out: unused <" + place.name() + "> elements", place.text("id")));
  }

  /** Whether a stop makes the vehicle halt; any other only shows the way. */
  static boolean halts(DemandSpec.Stop stop) {
    return stop.durationS() > 0 || stop.untilS() != null;
  }
}
