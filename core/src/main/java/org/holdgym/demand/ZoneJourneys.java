package org.holdgym.demand;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.holdgym.network.FreeFlowSearch;
import org.holdgym.network.Network;
import org.holdgym.network.Place;

/**
 * The journeys that the trips between two zones draw from. Two zones of 300 streets have 90,000
 * pairs of them, so a pair of zones gets a sample that grows with its trips. Each zone's places
 * take turns in the samples, which loads them evenly. The samples are the same on every seed.
 */
final class ZoneJourneys {
  private static final double JOURNEYS_PER_TRIP = 4;

  /** Beyond one for each pair of zones. */
  private static final double MOST_JOURNEYS = 500_000;

  private final Zones zones;
  private final ZonePairs pairs;
  private final int[][] origins;

  /** For each zone, whose turn it is among its origins. */
  private final int[] turn;

  /** For each pair of zones: where the room for its journeys begins, and how many it has. */
  private final int[] first;

  private final int[] count;

  private final int[] origin;
  private final int[] destination;
  private final int[] freeFlowMs;
  private final int[] shortestCm;

  ZoneJourneys(Zones zones, ZonePairs pairs, Network network) {
    this.zones = zones;
    this.pairs = pairs;
    SplittableRandom random = Draws.DEMAND.sequence(0);
    origins = new int[zones.count()][];
    Arrays.setAll(origins, zone -> Arrivals.shuffled(zones.origins(zone), random));
    int[][] arrivals =
        pairs.count() == 0 ? new int[0][] : Arrivals.pick(zones, pairs, network, random);
    turn = new int[zones.count()];
    first = new int[pairs.count() + 1];
    count = new int[pairs.count()];
    double trips = IntStream.range(0, count.length).mapToDouble(pairs::trips).sum();
    double perTrip = Math.min(JOURNEYS_PER_TRIP, MOST_JOURNEYS / trips);
    for (int pair = 0; pair < count.length; pair++) {
      double all = (double) origins[pairs.from(pair)].length * arrivals[pairs.to(pair)].length;
      double wanted = Math.max(1, Math.ceil(perTrip * pairs.trips(pair)));
      first[pair + 1] = first[pair] + (int) Math.min(all, wanted);
    }
    origin = new int[first[count.length]];
    destination = new int[origin.length];
    freeFlowMs = new int[origin.length];
    shortestCm = new int[origin.length];
    if (origin.length > 0) {
      FreeFlowSearch search = new FreeFlowSearch(network);
      for (int zone = 0; zone < arrivals.length; zone++) {
        sample(zone, arrivals[zone], search);
        joinTheRest(zone, true, search, network);
        joinTheRest(zone, false, search, network);
      }
    }
  }

  /** Deals the room of the pairs into a zone out to its places, with one search for each place. */
  private void sample(int zone, int[] arrivals, FreeFlowSearch search) {
    int begin = pairs.firstInto(zone);
    int end = pairs.firstInto(zone + 1);
    for (int k = 0; k < arrivals.length; k++) {
      search.start(zones.places().get(arrivals[k]));
      for (int pair = begin; pair < end; pair++) {
        int from = pairs.from(pair);
        int dealt = dealt(first[pair + 1], k, arrivals.length);
        int wanted = dealt - dealt(first[pair], k, arrivals.length);
        for (int tried = 0; tried < origins[from].length && wanted > 0; tried++) {
          int place = origins[from][turn[from]];
          turn[from] = (turn[from] + 1) % origins[from].length;
          if (!isStandstill(place, arrivals[k]) && add(pair, place, arrivals[k], search)) {
            wanted--;
          }
        }
      }
    }
  }

  /** How many of so many cards the k-th of some players is dealt. */
  private static int dealt(int cards, int k, int players) {
    return (cards + players - 1 - k) / players;
  }

  /**
   * Gives each pair whose sample found no way the quickest one to any street of the zone, or to any
   * of its exits. A trip that has only one street for both ends runs the length of it.
   */
  private void joinTheRest(int zone, boolean midLink, FreeFlowSearch search, Network network) {
    int[] rest =
        IntStream.range(pairs.firstInto(zone), pairs.firstInto(zone + 1))
            .filter(pair -> count[pair] == 0)
            .toArray();
    int[] ends =
        IntStream.of(zones.destinations(zone))
            .filter(place -> zones.places().get(place).midLink() == midLink)
            .toArray();
    if (rest.length == 0 || ends.length == 0) {
      return;
    }
    search.start(new Place(IntStream.of(ends).flatMap(this::links).distinct().toArray(), midLink));
    for (int pair : rest) {
      for (int place : origins[pairs.from(pair)]) {
        OptionalInt start = search.bestLink(zones.places().get(place));
        if (start.isPresent()) {
          int last = search.lastLink(start.getAsInt());
          int end =
              IntStream.of(ends)
                  .filter(p -> links(p).anyMatch(link -> link == last))
                  .findFirst()
                  .orElseThrow();
          if (isStandstill(place, end)) {
            int whole = zones.wholeLinks(last);
            int cm = network.lengthCm(last);
            put(pair, whole, whole, network.travelMs(last, cm), cm);
          } else {
            add(pair, place, end, search);
          }
          break;
        }
      }
    }
  }

  private IntStream links(int place) {
    return IntStream.of(zones.places().get(place).links());
  }

  private boolean isStandstill(int from, int to) {
    return from == to && zones.places().get(from).midLink();
  }

  private boolean add(int pair, int from, int to, FreeFlowSearch search) {
    Place place = zones.places().get(from);
    OptionalInt link = search.bestLink(place);
    if (link.isPresent()) {
      int start = link.getAsInt();
      put(pair, from, to, search.timeMs(place, start), search.distanceCm(place, start));
    }
    return link.isPresent();
  }

  private void put(int pair, int from, int to, int ms, int cm) {
    int journey = first[pair] + count[pair]++;
    origin[journey] = from;
    destination[journey] = to;
    freeFlowMs[journey] = ms;
    shortestCm[journey] = cm;
  }

  /** The journeys of a pair of zones are this one and those that follow it. */
  int first(int pair) {
    return first[pair];
  }

  /** None if no way joins the two zones. */
  int count(int pair) {
    return count[pair];
  }

  /** A position among {@link Zones#places}, as is the destination. */
  int origin(int journey) {
    return origin[journey];
  }

  int destination(int journey) {
    return destination[journey];
  }

  int freeFlowMs(int journey) {
    return freeFlowMs[journey];
  }

  int shortestCm(int journey) {
    return shortestCm[journey];
  }
}
