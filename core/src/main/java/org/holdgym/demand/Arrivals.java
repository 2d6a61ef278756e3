package org.holdgym.demand;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.holdgym.network.Hub;
import org.holdgym.network.Network;

/**
 * Picks the places where the trips of matrices end. Each costs a search of the whole network, so
 * beyond {@link #MOST} of them the zones get a sample, in proportion to the trips that they
 * attract.
 */
final class Arrivals {
  /** But every zone that attracts trips has at least one. */
  static final int MOST = 4000;

  private Arrivals() {}

  /** The places of each zone. */
  static int[][] pick(Zones zones, ZonePairs pairs, Network network, SplittableRandom random) {
    double[] attracted = new double[zones.count()];
    for (int pair = 0; pair < pairs.count(); pair++) {
      attracted[pairs.to(pair)] += pairs.trips(pair);
    }
    int[] counts = counts(zones, attracted);
    Hub hub = new Hub(network, m -> !network.isRestricted(m));
    int[][] picked = new int[zones.count()][];
    for (int zone = 0; zone < picked.length; zone++) {
      int[] all = shuffled(zones.destinations(zone), random);
      int[] joined =
          IntStream.of(all)
              .filter(p -> IntStream.of(zones.places().get(p).links()).anyMatch(hub::reaches))
              .toArray();
      // A sample is not spent on streets that few can reach.
      int[] pool = counts[zone] < all.length && joined.length > 0 ? joined : all;
      picked[zone] = Arrays.copyOf(pool, Math.min(pool.length, counts[zone]));
    }
    return picked;
  }

  /** Finds, by bisection, the most places for each trip that keep to the limit. */
  private static int[] counts(Zones zones, double[] attracted) {
    double low = 1e-30;
    double high = 1e30;
    for (int step = 0; step < 40; step++) {
      double middle = Math.sqrt(low * high);
      if (IntStream.of(counts(zones, attracted, middle)).sum() <= MOST) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return counts(zones, attracted, low);
  }

  private static int[] counts(Zones zones, double[] attracted, double perTrip) {
    return IntStream.range(0, attracted.length)
        .map(z -> (int) Math.min(zones.destinations(z).length, Math.ceil(perTrip * attracted[z])))
        .toArray();
  }

  static int[] shuffled(int[] places, SplittableRandom random) {
    int[] mixed = new int[places.length];
    for (int i = 0; i < mixed.length; i++) {
      int other = random.nextInt(i + 1);
      mixed[i] = mixed[other];
      mixed[other] = places[i];
    }
    return mixed;
  }
}
