package org.holdgym.traffic.lots;

import java.util.Arrays;
import java.util.List;
import org.holdgym.io.StateStream;
import org.holdgym.parking.Parking;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.Traffic;

/**
 * The places in an episode's lots, and how many of them are taken. Ordinary customers are not
 * simulated: they are a number of places, set anew each minute.
 */
final class LotPlaces {
  private static final int NO_LOT = -1;

  private static final int MINUTE_S = 60;

  private final Traffic traffic;
  private final double startTimeS;
  private final int[] lotOf;
  private final int[] capacity;

  /** By lot, the vehicles that are held there, or released and not yet back on the road. */
  private final int[] occupancy;

  /** By lot, the places that ordinary customers leave free now. */
  private final int[] free;

  private final boolean hasCustomers;
  private List<Parking.Lot> lots = List.of();

  LotPlaces(Scenario scenario, Traffic traffic) {
    this.traffic = traffic;
    Parking parking = scenario.parking();
    startTimeS = scenario.spec().source().startTimeS();
    lotOf = new int[scenario.network().linkCount()];
    capacity = new int[parking.lotCount()];
    occupancy = new int[parking.lotCount()];
    free = new int[parking.lotCount()];
    hasCustomers = parking.sites().stream().anyMatch(lot -> !lot.occupancy().isEmpty());
  }

  /** Opens some lots, with no vehicle held in them. */
  void reset(List<Parking.Lot> open) {
    lots = open;
    Arrays.fill(lotOf, NO_LOT);
    for (int lot = 0; lot < lots.size(); lot++) {
      capacity[lot] = lots.get(lot).capacity();
      for (int link : lots.get(lot).links()) {
        lotOf[link] = lot;
      }
    }
    Arrays.fill(occupancy, 0);
    countFreePlaces();
  }

  List<Parking.Lot> lots() {
    return lots;
  }

  /** The lot that is reached from a link; negative if there is none. */
  int lotOf(int link) {
    return lotOf[link];
  }

  /** Whether ordinary customers come and go in this second. */
  boolean customersMove() {
    return hasCustomers && traffic.timeS() % MINUTE_S == 0;
  }

  void countFreePlaces() {
    int minuteBeganS = traffic.timeS() - traffic.timeS() % MINUTE_S;
    double clockS = startTimeS + minuteBeganS;
    for (int lot = 0; lot < lots.size(); lot++) {
      free[lot] = lots.get(lot).occupancy().freePlaces(capacity[lot], clockS);
    }
  }

  boolean hasRoomAt(int link) {
    int lot = lotOf[link];
    return lot != NO_LOT && traffic.lotOccupancy(lot) < free[lot];
  }

  /** The places of a lot that neither ordinary customers nor trips at a stop of their own take. */
  int leftForHolding(int lot) {
    return free[lot] - (traffic.lotOccupancy(lot) - occupancy[lot]);
  }

  /** Counts a held vehicle into (1) or out of (-1) the lot of a link. */
  void count(int link, int change) {
    occupancy[lotOf[link]] += change;
  }

  int occupancy(int lot) {
    return occupancy[lot];
  }

  double fullness(int link) {
    int lot = lotOf[link];
    if (lot == NO_LOT || free[lot] == 0) {
      return 1;
    }
    int taken = capacity[lot] - free[lot] + occupancy[lot];
    return capacity[lot] == Parking.UNLIMITED ? 0 : Math.min(1, (double) taken / capacity[lot]);
  }

  void serialize(StateStream state) {
    state.serialize(occupancy);
    countFreePlaces();
  }
}
