package org.holdgym.traffic.lots;

import org.holdgym.traffic.Traffic;
import org.holdgym.traffic.Vehicle;

/** What the lots need of the simulation that moves the vehicles. */
public interface Roads extends Traffic {
  /** Takes a vehicle whose hold is over; it has yet to find a gap. */
  void release(int trip);

  /** A vehicle's distance to go from the access point of a link that it is on, or is nearing. */
  int remainingCm(int trip, int link);

  /** As {@link Vehicle#route}, from the end of such a link. */
  int route(int trip, int link, int[] movements);
}
