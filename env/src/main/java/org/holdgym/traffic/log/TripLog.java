package org.holdgym.traffic.log;

import java.util.Arrays;
import org.holdgym.demand.Trips;
import org.holdgym.io.StateStream;

/** What has become of each trip of an episode. The score is computed from this alone. */
public final class TripLog {
  private static final int NOT_YET = -1;

  private final Trips trips;
  private int[] arrivalMs = new int[0];
  private int[] heldSinceMs = new int[0];
  private int[] heldMs = new int[0];
  private int[] holds = new int[0];
  private int[] routeCm = new int[0];
  private int started;
  private int finished;
  private int holding;

  /** Ends less beginnings. Adding the current time for each open span gives the total. */
  private long tripSpansMs;

  private long holdSpansMs;

  /** The same for the part of the holds between the release and the return to the road. */
  private long rejoinSpansMs;

  private int rejoining;

  public TripLog(Trips trips) {
    this.trips = trips;
  }

  /** Call once the episode's trips are drawn. */
  public void reset() {
    if (arrivalMs.length < trips.count()) {
      int room = trips.count() * 9 / 8;
      arrivalMs = new int[room];
      heldSinceMs = new int[room];
      heldMs = new int[room];
      holds = new int[room];
      routeCm = new int[room];
    }
    Arrays.fill(arrivalMs, NOT_YET);
    Arrays.fill(heldSinceMs, NOT_YET);
    Arrays.fill(heldMs, 0);
    Arrays.fill(holds, 0);
    Arrays.fill(routeCm, 0);
    started = 0;
    finished = 0;
    holding = 0;
    tripSpansMs = 0;
    holdSpansMs = 0;
    rejoinSpansMs = 0;
    rejoining = 0;
  }

  public boolean anyDepartsBefore(int timeMs) {
    return started < trips.count() && trips.departMs(started) < timeMs;
  }

  /** Starts the clock of the next trip, and returns it. */
  public int startNext() {
    tripSpansMs -= trips.departMs(started);
    return started++;
  }

  /** Lengthens a trip's route, or shortens it by a negative distance. */
  public void extendRoute(int trip, int distanceCm) {
    routeCm[trip] += distanceCm;
  }

  public void beginHold(int trip, int nowMs) {
    heldSinceMs[trip] = nowMs;
    holds[trip]++;
    holding++;
    holdSpansMs -= nowMs;
  }

  /** Notes that a hold is over but for the wait for a gap. */
  public void beginRejoin(int nowMs) {
    rejoining++;
    rejoinSpansMs -= nowMs;
  }

  public void endHold(int trip, int nowMs) {
    rejoining--;
    rejoinSpansMs += nowMs;
    heldMs[trip] += nowMs - heldSinceMs[trip];
    heldSinceMs[trip] = NOT_YET;
    holding--;
    holdSpansMs += nowMs;
  }

  public void finish(int trip, int nowMs) {
    arrivalMs[trip] = nowMs;
    finished++;
    tripSpansMs += nowMs;
  }

  public Trips trips() {
    return trips;
  }

  public int started() {
    return started;
  }

  public int finished() {
    return finished;
  }

  public boolean isFinished(int trip) {
    return arrivalMs[trip] != NOT_YET;
  }

  public boolean isBeingHeld(int trip) {
    return heldSinceMs[trip] != NOT_YET;
  }

  public int holds(int trip) {
    return holds[trip];
  }

  public boolean wasHeld(int trip) {
    return holds[trip] > 0;
  }

  /** From the wanted departure to the arrival or, for an unfinished trip, to now. */
  public int tripMs(int trip, int nowMs) {
    return (isFinished(trip) ? arrivalMs[trip] : nowMs) - trips.departMs(trip);
  }

  /** The time in lots, over all the trip's holds. */
  public int heldMs(int trip, int nowMs) {
    return heldMs[trip] + (isBeingHeld(trip) ? nowMs - heldSinceMs[trip] : 0);
  }

  public int routeCm(int trip) {
    return routeCm[trip];
  }

  /** The time spent so far by all started trips. */
  public long totalTripMs(int nowMs) {
    return tripSpansMs + (long) (started - finished) * nowMs;
  }

  /** The part of that time spent in lots. */
  public long totalHeldMs(int nowMs) {
    return holdSpansMs + (long) holding * nowMs;
  }

  /** The part of the time in lots that released vehicles spent waiting for a gap. */
  public long totalRejoinMs(int nowMs) {
    return rejoinSpansMs + (long) rejoining * nowMs;
  }

  public void serialize(StateStream state) {
    started = state.serialize(started);
    for (int[] column : new int[][] {arrivalMs, heldSinceMs, heldMs, holds, routeCm}) {
      state.serialize(column, started);
    }
    finished = state.serialize(finished);
    holding = state.serialize(holding);
    tripSpansMs = state.serialize(tripSpansMs);
    holdSpansMs = state.serialize(holdSpansMs);
    rejoinSpansMs = state.serialize(rejoinSpansMs);
    rejoining = state.serialize(rejoining);
  }
}
