package org.holdgym.demand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.network.FreeFlowSearch;
import org.holdgym.network.Network;
import org.holdgym.network.Place;
import org.holdgym.spec.DemandSpec;
import org.jspecify.annotations.Nullable;

/**
 * Every kind of trip that a scenario can produce: an origin, a destination, perhaps a given route,
 * and the shortest way between the two. A trip is a departure time and an index into this table.
 *
 * <p>Listed trips and flows come first. A pattern's pairs of streets follow as one square block,
 * whose origins and destinations are worked out from the index. Those of the matrices come last.
 */
public final class Journeys {
  private static final int MAX_PATTERN_STREETS = 5000;
  private static final int UNREACHABLE = -1;

  private final List<Place> places = new ArrayList<>();
  private final int streets;
  private final int listed;
  private final int[] origin;
  private final int[] destination;
  private final int[] @Nullable [] route;
  private final Map<Integer, List<Stop>> stops = new HashMap<>();
  private final int[] freeFlowMs;
  private final int[] shortestCm;
  private final ZoneJourneys zoned;
  private final int firstZoned;
  private final int firstZonePlace;

  /** One listed trip or flow, and its place in the file. */
  record Request(
      String list,
      int index,
      @Nullable String from,
      @Nullable String to,
      @Nullable List<String> route,
      @Nullable String midLink,
      @Nullable List<DemandSpec.Stop> stops,
      @Nullable Double flowBeginS) {
    boolean isMidLinkAt(String end) {
      return "both".equals(midLink) || end.equals(midLink);
    }

    String place() {
      return "demand." + list + "[" + index + "]";
    }
  }

  Journeys(
      Network network,
      List<Request> requests,
      boolean withPattern,
      Matrices matrices,
      boolean keepGivenRoutes) {
    if (withPattern) {
      network.streets().forEach(links -> places.add(new Place(links, true)));
    }
    streets = places.size();
    if (streets > MAX_PATTERN_STREETS) {
      throw new InputException(
          "demand.pattern: the network has %d streets, and the limit for a pattern is %d; list flows"
              .formatted(streets, MAX_PATTERN_STREETS));
    }
    listed = requests.size();
    origin = new int[listed];
    destination = new int[listed];
    route = new int[listed][];
    Map<Integer, Integer> placeOfLink = new HashMap<>();
    for (int j = 0; j < listed; j++) {
      int[] links = linksOf(requests.get(j), network);
      origin[j] = place(placeOfLink, links[0], requests.get(j).isMidLinkAt("start"));
      destination[j] =
          place(placeOfLink, links[links.length - 1], requests.get(j).isMidLinkAt("end"));
      if (requests.get(j).route() != null) {
        route[j] = movementsAlong(links, network, requests.get(j).place());
      }
      addStops(j, requests.get(j), links, network);
    }
    zoned = matrices.journeys();
    firstZoned = listed + streets * streets;
    firstZonePlace = places.size();
    places.addAll(matrices.places());
    freeFlowMs = new int[firstZoned];
    shortestCm = new int[freeFlowMs.length];
    measure(network);
    for (int j = 0; j < listed; j++) {
      int[] given = route[j];
      if (given != null) {
        route[j] = keepGivenRoutes || !isPossible(j) || stops.containsKey(j) ? given : null;
        measureGiven(j, given, network);
      } else if (!isPossible(j)) {
        throw new InputException(
            "%s: no way leads from link '%s' to link '%s'"
                .formatted(requests.get(j).place(), requests.get(j).from(), requests.get(j).to()));
      }
    }
  }

  private void addStops(int journey, Request request, int[] links, Network network) {
    List<DemandSpec.Stop> own = request.stops();
    if (own != null && !own.isEmpty()) {
      if (request.route() == null) {
        throw new InputException(request.place() + ": stops need a route of links");
      }
      stops.put(journey, Stop.along(own, links, request.flowBeginS(), network, request.place()));
    }
  }

  public boolean hasStops() {
    return !stops.isEmpty();
  }

  public List<Stop> stops(int journey) {
    return stops.getOrDefault(journey, List.of());
  }

  public List<Place> places() {
    return places;
  }

  /** The number of streets that a pattern runs between; they are the first places. */
  public int streets() {
    return streets;
  }

  /** Whether a place is where trips leave the network for a zone, or enter it from one. */
  public boolean isConnector(int place) {
    return place >= firstZonePlace && !places.get(place).midLink();
  }

  public int listed() {
    return listed;
  }

  int between(int fromStreet, int toStreet) {
    return listed + toStreet * streets + fromStreet;
  }

  int ofMatrices(int journey) {
    return firstZoned + journey;
  }

  boolean isPossible(int journey) {
    return freeFlowMs[journey] != UNREACHABLE;
  }

  public int origin(int journey) {
    if (journey >= firstZoned) {
      return firstZonePlace + zoned.origin(journey - firstZoned);
    }
    return journey < listed ? origin[journey] : (journey - listed) % streets;
  }

  public int destination(int journey) {
    if (journey >= firstZoned) {
      return firstZonePlace + zoned.destination(journey - firstZoned);
    }
    return journey < listed ? destination[journey] : (journey - listed) / streets;
  }

  /** The movements of the route that the file gave, if the trip is to keep to it. */
  public int @Nullable [] givenRoute(int journey) {
    return journey < listed ? route[journey] : null;
  }

  /** The free-flow time of the quickest route. */
  public double freeFlowS(int journey) {
    return (journey < firstZoned ? freeFlowMs[journey] : zoned.freeFlowMs(journey - firstZoned))
        / 1000.0;
  }

  /** The length of the quickest route. */
  public double shortestM(int journey) {
    return (journey < firstZoned ? shortestCm[journey] : zoned.shortestCm(journey - firstZoned))
        / 100.0;
  }

  private int place(Map<Integer, Integer> known, int link, boolean midLink) {
    return known.computeIfAbsent(
        midLink ? ~link : link,
        key -> {
          places.add(new Place(new int[] {link}, midLink));
          return places.size() - 1;
        });
  }

  /**
   * A route that takes turns closed to cars can be quicker than theirs, or the only one. A journey
   * with stops has no other route, and their durations are no delay.
   */
  private void measureGiven(int journey, int[] movements, Network network) {
    Place from = places.get(origin[journey]);
    Place to = places.get(destination[journey]);
    int skippedCm = from.departureCm(network, from.links()[0]);
    int lastCm = to.arrivalCm(network, to.links()[0]);
    long ms =
        network.travelMs(to.links()[0], lastCm)
            - network.travelMs(from.links()[0], skippedCm)
            + IntStream.of(movements).mapToLong(network::freeFlowMs).sum();
    long cm =
        lastCm
            - skippedCm
            + IntStream.of(movements).mapToLong(m -> network.lengthCm(network.fromLink(m))).sum();
    ms += stops(journey).stream().mapToLong(Stop::durationMs).sum();
    if (!isPossible(journey) || stops.containsKey(journey) || ms < freeFlowMs[journey]) {
      freeFlowMs[journey] = (int) Math.min(Integer.MAX_VALUE, ms);
      shortestCm[journey] = (int) Math.min(Integer.MAX_VALUE, cm);
    }
  }

  private static int[] linksOf(Request request, Network network) {
    List<String> ids;
    if (request.route() != null && request.from() == null && request.to() == null) {
      ids = request.route();
    } else if (request.route() == null && request.from() != null && request.to() != null) {
      ids = List.of(request.from(), request.to());
    } else {
      ids = List.of();
    }
    if (ids.isEmpty()) {
      throw new InputException(request.place() + ": give either from and to, or a route of links");
    }
    String place = request.place();
    return ids.stream().mapToInt(id -> network.link(id, place)).toArray();
  }

  private static int[] movementsAlong(int[] links, Network network, String place) {
    int[] movements = new int[links.length - 1];
    for (int i = 0; i < movements.length; i++) {
      OptionalInt movement = network.movementBetween(links[i], links[i + 1]);
      if (movement.isEmpty()) {
        throw new InputException(
            "%s.route: no movement leads from link '%s' to link '%s'"
                .formatted(place, network.linkId(links[i]), network.linkId(links[i + 1])));
      }
      movements[i] = movement.getAsInt();
    }
    return movements;
  }

  /** One search for each destination serves all the journeys that end there. */
  private void measure(Network network) {
    FreeFlowSearch search = new FreeFlowSearch(network);
    for (int to = 0; to < streets; to++) {
      search.start(places.get(to));
      for (int from = 0; from < streets; from++) {
        measure(between(from, to), search);
      }
    }
    IntStream.range(0, listed)
        .boxed()
        .collect(Collectors.groupingBy(j -> destination[j]))
        .forEach(
            (place, journeys) -> {
              search.start(places.get(place));
              journeys.forEach(journey -> measure(journey, search));
            });
  }

  private void measure(int journey, FreeFlowSearch search) {
    Place from = places.get(origin(journey));
    OptionalInt link = search.bestLink(from);
    freeFlowMs[journey] = link.isPresent() ? search.timeMs(from, link.getAsInt()) : UNREACHABLE;
    shortestCm[journey] = link.isPresent() ? search.distanceCm(from, link.getAsInt()) : 0;
  }
}
