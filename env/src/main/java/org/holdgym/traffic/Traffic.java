package org.holdgym.traffic;

import org.holdgym.network.Area;

/** What an operator could measure. Parts read the traffic through this alone. */
public interface Traffic {
  int timeS();

  /** Trips whose wanted departure has passed. */
  int started();

  int finished();

  int onRoad();

  /** Vehicles in lots, with those that are released but have not yet found a gap. */
  int parked();

  /** Vehicles that have not yet been able to leave their origin. */
  int waiting();

  int vehiclesOn(int link);

  /** Vehicles on the movement's first link that will make it. */
  int vehiclesFor(int movement);

  /** How many have made the movement so far. */
  int crossings(int movement);

  /**
   * Counts, for each movement, the vehicles that are <em>due</em>: at free flow they would have
   * reached the stop line by now. {@code dueSoon} also takes those due within the given time.
   */
  void countDue(int withinS, float[] due, float[] dueSoon);

  /** The phase that a signal's own plan shows now, or is changing to. */
  int plannedPhase(int signal);

  /** Lists the vehicles in a lane of a link, 0 being the right one. */
  void readLane(int link, int lane, LaneReading reading);

  /** Internal: shows every vehicle that is on the road. */
  void surveyRoads(Surveyor surveyor);

  /** Internal: adds up those vehicles by lane. */
  default void totalLanes(LaneTotals totals) {
    surveyRoads(totals::see);
  }

  /** Whether a lane is not full at the start of its link. */
  boolean hasRoom(int link, int lane);

  /**
   * Internal: counts the vehicles on the road by remaining distance; the last bin takes all beyond
   * it.
   */
  void countByRemainingDistance(int binCm, int[] bins);

  /** Internal: the simulated vehicles in a lot, which ordinary customers are not. */
  int lotOccupancy(int lot);

  /**
   * The share of places taken in a link's lot, by ordinary customers too: 0 if it has no limit, and
   * 1 if there is no lot.
   */
  double lotFullness(int link);

  /** The time spent so far by all started trips. */
  long totalTripMs();

  /** The part of that time spent in lots. */
  long totalHeldMs();

  /** Vehicles on the road for each lane-kilometre of the network. */
  double density();

  /** The same for an area. */
  default double density(Area area) {
    if (area.isWholeNetwork()) {
      return density();
    }
    int vehicles = 0;
    for (int link : area.links()) {
      vehicles += vehiclesOn(link);
    }
    return vehicles / area.laneKm();
  }
}
