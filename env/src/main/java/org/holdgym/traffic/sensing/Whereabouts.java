package org.holdgym.traffic.sensing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.holdgym.network.Network;
import org.holdgym.traffic.Surveyor;
import org.holdgym.traffic.simulation.Simulation;

/** Internal: every trip that is under way at one instant, on the road or off it. */
public final class Whereabouts {
  private final Simulation simulation;
  private final Network network;
  private final List<Entry> entries = new ArrayList<>();
  private int[] route = new int[64];

  /** What a vehicle is doing. */
  public enum State {
    ON_ROAD(0),
    AT_ORIGIN(1),
    HELD(2),
    RELEASED(3),
    AT_STOP(4);

    private final int code;

    State(int code) {
      this.code = code;
    }

    /** Its number in Python's table of vehicles. */
    public int code() {
      return code;
    }
  }

  /** One vehicle, with the values of {@link Surveyor#see}. */
  public record Entry(
      int trip,
      State state,
      int link,
      int lane,
      float positionM,
      float speedMPerS,
      float waitingS) {}

  public Whereabouts(Simulation simulation) {
    this.simulation = simulation;
    network = simulation.network;
    simulation.surveyRoads(
        (trip, link, lane, positionM, speed, waitingS) ->
            entries.add(new Entry(trip, State.ON_ROAD, link, lane, positionM, speed, waitingS)));
    simulation.surveyDriveways(
        (trip, link, lane, positionM, speed, waitingS) -> {
          if (stopOf(trip) < 0) {
            State state = simulation.log.isBeingHeld(trip) ? State.RELEASED : State.AT_ORIGIN;
            entries.add(new Entry(trip, state, link, lane, positionM, 0, 0));
          }
        });
    simulation.lots.forEach(vehicle -> addParked(vehicle.trip(), State.HELD, vehicle.link()));
    for (int trip = 0; simulation.stops != null && trip < simulation.started(); trip++) {
      if (stopOf(trip) >= 0) {
        addParked(trip, State.AT_STOP, stopOf(trip));
      }
    }
    entries.sort(Comparator.comparingInt(Entry::trip));
  }

  private int stopOf(int trip) {
    return simulation.stops == null ? -1 : simulation.stops.parkedAt(trip);
  }

  private void addParked(int trip, State state, int link) {
    entries.add(
        new Entry(trip, state, link, Surveyor.NO_LANE, network.accessCm(link) / 100f, 0, 0));
  }

  /** In order of departure. */
  public List<Entry> entries() {
    return entries;
  }

  /** The distance to its destination, along its route. */
  public float remainingM(Entry entry) {
    int fromStartCm = simulation.remainingCm(entry.trip, entry.link) + network.accessCm(entry.link);
    return Math.max(0, fromStartCm / 100f - entry.positionM);
  }

  /** The movement at the end of its link, or -1 if its trip ends there. */
  public int nextMovement(Entry entry) {
    int[] first = {-1};
    simulation.route(entry.trip, entry.link, first);
    return first[0];
  }

  /** The movements that it has yet to make. */
  public int[] route(Entry entry) {
    int size;
    while ((size = simulation.route(entry.trip, entry.link, route)) == route.length) {
      route = new int[4 * size];
    }
    return Arrays.copyOf(route, size);
  }
}
