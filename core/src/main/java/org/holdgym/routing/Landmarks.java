package org.holdgym.routing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.holdgym.demand.Demand;
import org.holdgym.demand.Journeys;
import org.holdgym.network.FreeFlowSearch;
import org.holdgym.network.Network;
import org.holdgym.network.Place;

/**
 * The places that shortest paths are kept to. While destinations are few, each is a landmark of its
 * own. Beyond that the work would grow with links × destinations, so neighbours share a landmark: a
 * route follows current travel times towards it until it meets the destination's <em>approach</em>,
 * the links close by, and takes the free-flow path from there.
 */
public final class Landmarks {
  /** Up to this many destinations are routed to exactly. */
  static final int MOST_EXACT = 256;

  private static final int ZONES = 64;

  /** An approach reaches this many times as far as the landmark is from its destination. */
  private static final double APPROACH_REACH = 1.5;

  private static final LinkRanks NO_SLOTS = new LinkRanks(new BitSet(), 0);
  private static final byte[] NO_APPROACH = {0};

  private final Network network;
  private final Journeys journeys;
  private final List<Place> places;
  private final List<Place> landmarks = new ArrayList<>();
  private final Target[] targets;
  private final int[] sweep;

  /**
   * All that a walk to one destination looks up, side by side.
   *
   * @param slots numbers the links on any approach of the landmark
   * @param approach by slot, the {@link PathTree} choice plus one for the links near this place
   * @param link one of the place's links
   * @param otherLink its last link, or the first again
   */
  record Target(
      int landmark,
      LinkRanks slots,
      byte[] approach,
      int link,
      int otherLink,
      boolean midLink,
      int[] links) {
    /** The choice plus one on a link of the approach, and 0 on any other. */
    int near(int onLink) {
      return approach.length == 1 ? 0 : approach[slots.of(onLink)];
    }
  }

  public Landmarks(Network network, Demand demand) {
    this.network = network;
    journeys = demand.journeys();
    places = journeys.places();
    BitSet wanted = new BitSet();
    demand.forEachJourney(
        (journey, trips) -> {
          if (journeys.givenRoute(journey) == null) {
            wanted.set(journeys.destination(journey));
          }
        });
    targets = new Target[places.size()];
    List<Integer> destinations = wanted.stream().boxed().toList();
    if (destinations.size() <= MOST_EXACT) {
      for (int place : destinations) {
        landmarks.add(places.get(place));
        addTarget(place, NO_SLOTS, NO_APPROACH);
      }
    } else {
      divide(destinations, ZONES, new FreeFlowSearch(network));
    }
    sweep = Labels.sweepOrder(network);
  }

  List<Place> all() {
    return landmarks;
  }

  /** Where trips begin and end. */
  List<Place> places() {
    return places;
  }

  Target target(int place) {
    return targets[place];
  }

  int[] sweep() {
    return sweep;
  }

  /** Ties a place to the landmark that was added last. */
  private void addTarget(int place, LinkRanks slots, byte[] approach) {
    int[] links = places.get(place).links();
    targets[place] =
        new Target(
            landmarks.size() - 1,
            slots,
            approach,
            links[0],
            links[links.length - 1],
            places.get(place).midLink(),
            links);
  }

  /** Halves the destinations across their longer side until there are enough zones. */
  private void divide(List<Integer> destinations, int zones, FreeFlowSearch search) {
    if (zones == 1) {
      addZone(destinations, search);
      return;
    }
    ToDoubleFunction<Integer> axis =
        extent(destinations, this::x) >= extent(destinations, this::y) ? this::x : this::y;
    List<Integer> sorted = destinations.stream().sorted(Comparator.comparingDouble(axis)).toList();
    divide(sorted.subList(0, sorted.size() / 2), zones / 2, search);
    divide(sorted.subList(sorted.size() / 2, sorted.size()), zones / 2, search);
  }

  private void addZone(List<Integer> zone, FreeFlowSearch search) {
    double x = zone.stream().mapToDouble(this::x).average().orElseThrow();
    double y = zone.stream().mapToDouble(this::y).average().orElseThrow();
    Comparator<Integer> central =
        Comparator.comparing(this::isDeadEnd)
            .thenComparingDouble(p -> Math.hypot(x(p) - x, y(p) - y));
    int centre = Collections.min(zone, central);
    Place landmark = journeys.isConnector(centre) ? before(places.get(centre)) : places.get(centre);
    landmarks.add(landmark);
    BitSet near = new BitSet();
    int[][] links = new int[zone.size()][];
    int[][] choices = new int[zone.size()][];
    for (int i = 0; i < links.length; i++) {
      links[i] = linksNear(places.get(zone.get(i)), landmark, search);
      choices[i] = IntStream.of(links[i]).map(link -> choice(link, search)).toArray();
      IntStream.of(links[i]).forEach(near::set);
    }
    LinkRanks slots = new LinkRanks(near, network.linkCount());
    for (int i = 0; i < links.length; i++) {
      byte[] approach = new byte[near.cardinality() + 1];
      for (int k = 0; k < links[i].length; k++) {
        approach[slots.of(links[i][k])] = (byte) (choices[i][k] + 1);
      }
      addTarget(zone.get(i), slots, approach);
    }
  }

  /** No way leads on from a zone's exit, so its neighbours head for the street before it. */
  private Place before(Place exits) {
    return IntStream.of(network.movementsInto(exits.links()[0]))
        .map(network::fromLink)
        .filter(link -> network.movementsInto(link).length > 0)
        .mapToObj(link -> new Place(new int[] {link}, false))
        .findFirst()
        .orElse(exits);
  }

  private int choice(int link, FreeFlowSearch search) {
    int movement = search.nextMovement(link);
    return movement == FreeFlowSearch.ARRIVE
        ? Labels.ARRIVE
        : movement - network.firstMovement(link);
  }

  /** The links of a place's approach; the search then holds the ways from them. */
  private int[] linksNear(Place place, Place landmark, FreeFlowSearch search) {
    if (place.equals(landmark)) {
      return new int[0];
    }
    search.start(place);
    int farthestMs = 0;
    for (int link : landmark.links()) {
      farthestMs = Math.max(farthestMs, search.reaches(link) ? search.timeMs(link) : 0);
    }
    return search.linksWithin((long) (APPROACH_REACH * farthestMs));
  }

  private boolean isDeadEnd(int place) {
    int link = places.get(place).links()[0];
    return network.firstMovement(link) == network.endMovement(link)
        || network.movementsInto(link).length == 0;
  }

  private static double extent(List<Integer> destinations, ToDoubleFunction<Integer> axis) {
    java.util.DoubleSummaryStatistics range =
        destinations.stream().mapToDouble(axis).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private double x(int place) {
    return network.middleX(places.get(place).links()[0]);
  }

  private double y(int place) {
    return network.middleY(places.get(place).links()[0]);
  }
}
