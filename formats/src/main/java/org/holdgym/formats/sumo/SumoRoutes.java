package org.holdgym.formats.sumo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holdgym.formats.Listing;
import org.holdgym.formats.Notes;
import org.holdgym.io.XmlElement;
import org.holdgym.spec.DemandSpec;

/** SUMO's routes and their distributions. */
final class SumoRoutes {
  private static final int MOST_EDGES = 100_000;

  private final SumoStops stops;
  private final Notes notes;
  private final Map<String, List<Choice>> routes = new HashMap<>();

  /** One route of a distribution, with its share. */
  record Choice(List<String> edges, List<DemandSpec.Stop> stops, double share) {}

  SumoRoutes(SumoStops stops, Notes notes) {
    this.stops = stops;
    this.notes = notes;
  }

  void add(XmlElement route) {
    routes.put(route.text("id"), choices(route));
  }

  /** The routes that a vehicle is given, cut to the part that it drives; none if it is a trip. */
  List<Choice> of(XmlElement vehicle) {
    Optional<XmlElement> inner =
        vehicle.children().stream().filter(c -> c.name().startsWith("route")).findFirst();
    List<Choice> whole =
        inner.isPresent()
            ? choices(inner.get())
            : vehicle.has("route")
                ? vehicle.lookUp("route", vehicle.text("route"), routes)
                : List.of();
    return weighted(whole, 1).stream()
        .map(c -> new Choice(part(vehicle, c.edges), c.stops, c.share))
        .toList();
  }

  /** The edges from {@code departEdge} to {@code arrivalEdge}. */
  private List<String> part(XmlElement vehicle, List<String> edges) {
    int first = index(vehicle, "departEdge", edges.size(), 0);
    int last = index(vehicle, "arrivalEdge", edges.size(), edges.size() - 1);
    return edges.subList(first, last < first ? edges.size() : last + 1);
  }

  private int index(XmlElement vehicle, String key, int size, int otherwise) {
    if (vehicle.text(key, "").equals("random")) {
      notes.add(
          "approximated: a random " + key + ", in place of which the route is driven to that end",
          vehicle.text("id", ""));
      return otherwise;
    }
    // SUMO passes over an index beyond the route.
    double index = vehicle.number(key, 0, 1e9, otherwise);
    return index < size ? (int) index : otherwise;
  }

  private List<Choice> choices(XmlElement route) {
    if (route.name().equals("route")) {
      if (!route.has("refId") && route.words("edges").isEmpty()) {
        throw route.mistake("the attribute 'edges' is missing or empty");
      }
      return weighted(
          route.has("refId")
              ? route.lookUp("route", route.text("refId"), routes)
              : List.of(repeated(route)),
          route.number("probability", 0, 1e12, 1));
    }
    List<Choice> members = new ArrayList<>();
    for (XmlElement member : route.children("route")) {
      members.addAll(choices(member));
      if (member.has("id") && !member.has("refId")) {
        routes.putIfAbsent(member.text("id"), choices(member));
      }
    }
    List<String> ids = route.words("routes");
    List<String> weights = route.words("probabilities");
    for (int i = 0; i < ids.size(); i++) {
      members.addAll(
          weighted(
              route.lookUp("route", ids.get(i), routes),
              i < weights.size() ? route.parse("probabilities", weights.get(i), 0, 1e12) : 1));
    }
    if (total(members) == 0) {
      throw route.mistake("has no route with a probability above 0");
    }
    return members.stream().filter(c -> c.share > 0).toList();
  }

  /** The same routes, with shares that add up to a weight. */
  private static List<Choice> weighted(List<Choice> choices, double weight) {
    double total = total(choices);
    return choices.stream()
        .map(
            c ->
                new Choice(
                    c.edges, c.stops, choices.size() == 1 ? weight : weight * c.share / total))
        .toList();
  }

  private static double total(List<Choice> choices) {
    return choices.stream().mapToDouble(Choice::share).sum();
  }

  /**
   * A route is driven once, and then as often as it is repeated; its timetable moves on each time.
   */
  private Choice repeated(XmlElement route) {
    List<String> once = route.words("edges");
    List<DemandSpec.Stop> stopsOnce = stops.of(route);
    double rounds = 1 + Math.floor(route.number("repeat", 0, 1e18, 0));
    if (rounds > 1 && rounds * Math.max(once.size(), stopsOnce.size()) > MOST_EDGES) {
      throw route.mistake(
          "repeat: makes a route of more than the limit of " + MOST_EDGES + " edges or stops");
    }
    double cycleS = route.time("cycleTime", 0);
    List<String> edges = new ArrayList<>();
    List<DemandSpec.Stop> all = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      edges.addAll(once);
      for (DemandSpec.Stop stop : stopsOnce) {
        all.add(Listing.later(stop, round * cycleS));
      }
    }
    return new Choice(edges, all, 1);
  }
}
