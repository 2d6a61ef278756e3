package org.holdgym.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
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

  private static final byte[] NO_APPROACH = {0};

  private final Network network;
  private final List<Place> places;
  private final List<Place> landmarks = new ArrayList<>();
  private final int[] landmarkOf;

  /** By landmark, a number from 1 up for each link on any of its approaches, and 0 for the rest. */
  private final List<int[]> slotOfLink = new ArrayList<>();

  private final byte[][] approach;
  private final int[] sweep;

  public Landmarks(Network network, Demand demand) {
    this.network = network;
    Journeys journeys = demand.journeys();
    places = journeys.places();
    BitSet wanted = new BitSet();
    demand.forEachJourney(
        (journey, trips) -> {
          if (journeys.givenRoute(journey) == null) {
            wanted.set(journeys.destination(journey));
          }
        });
    landmarkOf = new int[places.size()];
    approach = new byte[places.size()][];
    Arrays.fill(approach, NO_APPROACH);
    List<Integer> destinations = wanted.stream().boxed().toList();
    if (destinations.size() <= MOST_EXACT) {
      int[] noSlots = new int[network.linkCount()];
      destinations.forEach(place -> addLandmark(place, noSlots));
    } else {
      divide(destinations, ZONES, new FreeFlowSearch(network));
    }
    sweep = PathTree.sweepOrder(network);
  }

  List<Place> all() {
    return landmarks;
  }

  int of(int place) {
    return landmarkOf[place];
  }

  int[] slots(int landmark) {
    return slotOfLink.get(landmark);
  }

  /** By slot, the {@link PathTree} choice plus one for the links near a place, and 0 for others. */
  byte[] approach(int place) {
    return approach[place];
  }

  int[] sweep() {
    return sweep;
  }

  private void addLandmark(int place, int[] slots) {
    slotOfLink.add(slots);
    landmarkOf[place] = landmarks.size();
    landmarks.add(places.get(place));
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
    int[] slots = new int[network.linkCount()];
    addLandmark(centre, slots);
    int used = 1;
    for (int place : zone) {
      landmarkOf[place] = landmarkOf[centre];
      int[] links = place == centre ? new int[0] : linksNear(place, places.get(centre), search);
      for (int link : links) {
        slots[link] = slots[link] == 0 ? used++ : slots[link];
      }
      approach[place] = new byte[used];
      for (int link : links) {
        int movement = search.nextMovement(link);
        int choice =
            movement == FreeFlowSearch.ARRIVE
                ? PathTree.ARRIVE
                : movement - network.firstMovement(link);
        approach[place][slots[link]] = (byte) (choice + 1);
      }
    }
    for (int place : zone) {
      approach[place] = Arrays.copyOf(approach[place], used);
    }
  }

  private int[] linksNear(int place, Place landmark, FreeFlowSearch search) {
    search.start(places.get(place));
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
