package org.holdgym.traffic.lots;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.holdgym.demand.Stop;
import org.holdgym.demand.Trips;
import org.holdgym.io.StateStream;
import org.holdgym.parking.Parking;
import org.holdgym.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * How far each trip is with its stops. A stop on the lane lengthens the vehicle's time there, and
 * so holds up those behind it. One that parks takes it off the road, into the link's lot if there
 * is one.
 */
public final class Stops {
  private static final int NONE = -1;

  private final Trips trips;
  private final Lots lots;
  private final int[] lotOf;
  private final int[] visitors;
  private final PriorityQueue<Long> leaving = new PriorityQueue<>();
  private int[] made = new int[0];

  /** Whether the trip's next stop is on a later pass along the link that it is on: 1 or 0. */
  private int[] nextPass = new int[0];

  /** When a parked trip leaves; {@link #NONE} once it wants to, and for all others. */
  private int[] leaveMs = new int[0];

  private int[] parkedAt = new int[0];
  private int parked;

  public Stops(Scenario scenario, Trips trips, Lots lots) {
    this.trips = trips;
    this.lots = lots;
    lotOf = new int[scenario.network().linkCount()];
    visitors = new int[scenario.parking().lotCount()];
  }

  /** Call once the lots are laid out. */
  public void reset() {
    made = new int[trips.count()];
    nextPass = new int[trips.count()];
    leaveMs = new int[trips.count()];
    parkedAt = new int[trips.count()];
    Arrays.fill(leaveMs, NONE);
    Arrays.fill(parkedAt, NONE);
    Arrays.fill(visitors, 0);
    Arrays.fill(lotOf, NONE);
    for (int lot = 0; lot < lots.all().size(); lot++) {
      for (int link : lots.all().get(lot).links()) {
        lotOf[link] = lot;
      }
    }
    leaving.clear();
    parked = 0;
  }

  public List<Stop> ahead(int trip) {
    List<Stop> all = trips.journeys().stops(trips.journey(trip));
    return made[trip] == 0 ? all : all.subList(made[trip], all.size());
  }

  /** The trip's next stop, if it is on this pass along the link. */
  public @Nullable Stop next(int trip, int link) {
    List<Stop> ahead = ahead(trip);
    return !ahead.isEmpty() && ahead.get(0).link() == link && nextPass[trip] == 0
        ? ahead.get(0)
        : null;
  }

  /** Books the next stop as made, and returns when it ends. */
  public int make(int trip, int arrivalMs) {
    int endMs = ahead(trip).get(0).endMs(arrivalMs, trips.departMs(trip));
    made[trip]++;
    nextPass[trip] = !ahead(trip).isEmpty() && ahead(trip).get(0).startsPass() ? 1 : 0;
    return endMs;
  }

  public void leftLink(int trip) {
    nextPass[trip] = 0;
  }

  public boolean parksOn(int trip, int link) {
    Stop stop = next(trip, link);
    return stop != null && stop.parks();
  }

  /** Whether the link's lot has a place that neither a held vehicle nor a visitor takes. */
  private boolean hasPlace(int link) {
    int lot = lotOf[link];
    return lot == NONE || lots.occupancy(lot) + visitors[lot] < lots.all().get(lot).capacity();
  }

  /** A lot with no place at all is not waited for. */
  public boolean mustWait(int link) {
    return !hasPlace(link) && lots.all().get(lotOf[link]).capacity() > 0;
  }

  public void park(int trip, int link, int nowMs) {
    leaveMs[trip] = make(trip, nowMs);
    leaving.add((long) leaveMs[trip] << 32 | trip);
    parkedAt[trip] = link;
    count(link, 1);
  }

  /** A parked trip whose stop ends before a time, or a negative number. */
  public int takeLeaving(int beforeMs) {
    if (leaving.isEmpty() || leaving.element() >>> 32 >= beforeMs) {
      return NONE;
    }
    int trip = leaving.remove().intValue();
    leaveMs[trip] = NONE;
    return trip;
  }

  /** The link at which a trip is parked for a stop; negative if it is not. */
  public int parkedAt(int trip) {
    return parkedAt[trip];
  }

  /** Frees the place, if it had one, of a trip that is back on the road. */
  public void vacate(int trip) {
    if (parkedAt[trip] != NONE) {
      count(parkedAt[trip], -1);
      parkedAt[trip] = NONE;
    }
  }

  private void count(int link, int change) {
    parked += change;
    if (lotOf[link] != NONE) {
      visitors[lotOf[link]] += change;
    }
  }

  public int parked() {
    return parked;
  }

  public int visitors(int lot) {
    return visitors[lot];
  }

  /** The share of the link's lot that visitors take. */
  public double fullness(int link) {
    int lot = lotOf[link];
    int capacity = lot == NONE ? 0 : lots.all().get(lot).capacity();
    return capacity == 0 || capacity == Parking.UNLIMITED ? 0 : (double) visitors[lot] / capacity;
  }

  public void serialize(StateStream state) {
    state.serialize(made, nextPass, leaveMs, parkedAt, visitors);
    parked = state.serialize(parked);
    leaving.clear();
    for (int trip = 0; trip < leaveMs.length; trip++) {
      if (leaveMs[trip] != NONE) {
        leaving.add((long) leaveMs[trip] << 32 | trip);
      }
    }
  }
}
