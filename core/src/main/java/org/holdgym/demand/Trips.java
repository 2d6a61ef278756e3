package org.holdgym.demand;

import java.util.Arrays;
import org.holdgym.network.Place;

/** The trips of one episode, in order of departure. Its arrays are used again by the next. */
public final class Trips {
  private final Journeys journeys;
  private long[] departureAndJourney = new long[1024];
  private int[] originAndDestination = new int[0];
  private final Place[] places;
  private int count;
  private long cavKey;
  private long vehicleKey;
  private double cavShare;

  public Trips(Journeys journeys) {
    this.journeys = journeys;
    places = journeys.places().toArray(Place[]::new);
  }

  void clear(long seed, double share) {
    count = 0;
    cavKey = Draws.CAV.key(seed);
    vehicleKey = Draws.VEHICLE.key(seed);
    cavShare = share;
  }

  void add(double departS, int journey) {
    if (count == departureAndJourney.length) {
      departureAndJourney = Arrays.copyOf(departureAndJourney, 2 * count);
    }
    departureAndJourney[count++] = (long) (departS * 1000 + 1e-6) << 32 | journey;
  }

  void sort() {
    Arrays.sort(departureAndJourney, 0, count);
    if (originAndDestination.length < 2 * count) {
      originAndDestination = new int[2 * departureAndJourney.length];
    }
    for (int trip = 0; trip < count; trip++) {
      originAndDestination[2 * trip] = journeys.origin(journey(trip));
      originAndDestination[2 * trip + 1] = journeys.destination(journey(trip));
    }
  }

  public Journeys journeys() {
    return journeys;
  }

  /** The key of the draws about each trip's vehicle and driver. */
  public long vehicleKey() {
    return vehicleKey;
  }

  public int count() {
    return count;
  }

  /** When the trip wants to leave. */
  public int departMs(int trip) {
    return (int) (departureAndJourney[trip] >>> 32);
  }

  public int journey(int trip) {
    return (int) departureAndJourney[trip];
  }

  public Place origin(int trip) {
    return places[originAndDestination[2 * trip]];
  }

  public Place destination(int trip) {
    return places[destinationIndex(trip)];
  }

  /** The destination's position among {@link Journeys#places}. */
  public int destinationIndex(int trip) {
    return originAndDestination[2 * trip + 1];
  }

  /** Whether the vehicle obeys a request to hold. A larger share only ever adds vehicles. */
  public boolean isCav(int trip) {
    return cavShare >= 1 || Draws.uniform(cavKey, trip, 0) < cavShare;
  }
}
