package org.holdgym.traffic.lots;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.holdgym.InputException;
import org.holdgym.demand.Draws;
import org.holdgym.io.StateStream;
import org.holdgym.parking.Parking;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.ParkingSpec;
import org.holdgym.traffic.Holder;
import org.holdgym.traffic.Parked;
import org.holdgym.traffic.Vehicle;
import org.holdgym.traffic.log.TripLog;
import org.jspecify.annotations.Nullable;

/**
 * The lots during an episode. A simulation asks at every access point and does the moving; a {@link
 * Holder} decides for each vehicle.
 *
 * <p>A vehicle keeps its place, and its hold goes on, until it is back on the road.
 *
 * <p>Ordinary customers come first, so when they return the vehicles that have waited longest are
 * sent on their way.
 */
public final class Lots implements Parked {
  private static final int NONE = -1;

  /** In place of a neighbour in the list of the parked: the trip is not on it. */
  private static final int UNLISTED = -2;

  /** Likewise, for a trip that made way for a customer. It is not held again. */
  private static final int DISPLACED = -3;

  /** A trip's fields: its latest lot's link and hold's start, and its neighbours in the list. */
  private static final int LINK = 0;

  private static final int SINCE_MS = 1;
  private static final int EARLIER = 2;
  private static final int LATER = 3;
  private static final int FIELDS = 4;

  private final Parking parking;
  private final Roads roads;
  private final TripLog log;
  private final LotPlaces places;

  /** By lot, room to count the vehicles that have to make way. */
  private final int[] excess;

  private final View view = new View();
  private @Nullable Holder holder;
  private LongFunction<List<Parking.Lot>> layout;
  private int[] fields = new int[0];
  private long maneuverKey;
  private int first;
  private int last;
  private int parked;

  public Lots(Scenario scenario, Roads roads, TripLog log) {
    this.log = log;
    parking = scenario.parking();
    this.roads = roads;
    layout = parking::lots;
    places = new LotPlaces(scenario, roads);
    excess = new int[parking.lotCount()];
  }

  /**
   * From the next reset on, only those of the scenario's lots exist that a function of the seed
   * picks. This saves building a scenario for each layout that a search tries.
   */
  public void keepOnly(LongFunction<List<Parking.Lot>> layout) {
    this.layout = layout;
  }

  /** Call once the episode's trips are drawn. Nobody is held until there is a holder. */
  public void reset(long seed) {
    holder = null;
    places.reset(layout.apply(seed));
    maneuverKey = Draws.MANEUVER.key(seed);
    if (fields.length < log.trips().count() * FIELDS) {
      fields = new int[log.trips().count() * 9 / 8 * FIELDS];
    }
    Arrays.fill(fields, UNLISTED);
    first = NONE;
    last = NONE;
    parked = 0;
  }

  /** Lets ordinary customers come and go; call whenever a second has passed. */
  public void followClock() {
    if (places.customersMove()) {
      places.countFreePlaces();
    }
  }

  public void obey(Holder holder) {
    this.holder = holder;
  }

  /**
   * Whether a vehicle at the access point of a link is asked to wait, and has a place to do so. It
   * never enters the lot that it has just left, or one at its destination.
   */
  public boolean wants(int trip, int link) {
    return holder != null
        && places.hasRoomAt(link)
        && log.trips().isCav(trip)
        && holder.holds(view.of(trip, link))
        && fields[trip * FIELDS + LATER] != DISPLACED
        && linkOf(trip) != link
        && roads.remainingCm(trip, link) > 0;
  }

  /** Takes in a vehicle that is wanted. As in the study, the time to park comes off its hold. */
  public void admit(int trip, int link, int nowMs) {
    ParkingSpec spec = parking.spec();
    double delayS =
        spec.maneuverDelayS() == 0
            ? 0
            : spec.maneuverDelayS()
                + spec.maneuverDelaySdS() * Draws.normal(maneuverKey, trip, link);
    fields[trip * FIELDS + LINK] = link;
    fields[trip * FIELDS + SINCE_MS] = nowMs - (int) (1000 * Math.max(0, delayS));
    join(last, trip);
    join(trip, NONE);
    places.count(link, 1);
    parked++;
    requireNonNull(holder).admitted(view.of(trip, link));
  }

  /** Lets the holder release vehicles; call at the start of every second. */
  public void releaseDue() {
    if (holder != null) {
      holder.release(this);
      if (places.customersMove()) {
        makeWay();
      }
    }
  }

  /** Releases those beyond a lot's free places. Vehicles that wait for a gap are leaving anyway. */
  private void makeWay() {
    for (int lot = 0; lot < places.lots().size(); lot++) {
      excess[lot] = -places.leftForHolding(lot);
    }
    for (int trip = first; trip >= 0; trip = fields[trip * FIELDS + LATER]) {
      excess[places.lotOf(linkOf(trip))]++;
    }
    for (int trip = first; trip >= 0; ) {
      int later = fields[trip * FIELDS + LATER];
      int lot = places.lotOf(linkOf(trip));
      if (excess[lot] > 0) {
        excess[lot]--;
        sendOn(trip, DISPLACED);
      }
      trip = later;
    }
  }

  @Override
  public void forEach(Consumer<Vehicle> visitor) {
    for (int trip = first; trip >= 0; ) {
      int later = fields[trip * FIELDS + LATER];
      visitor.accept(view.of(trip, linkOf(trip)));
      trip = later;
    }
  }

  @Override
  public void release(int trip) {
    if (trip < 0 || trip >= log.started() || fields[trip * FIELDS + LATER] == UNLISTED) {
      throw new InputException("the holding rule released trip " + trip + ", which is not held");
    }
    // A rule need not know that a vehicle has made way already.
    if (fields[trip * FIELDS + LATER] != DISPLACED) {
      sendOn(trip, UNLISTED);
    }
  }

  private void sendOn(int trip, int mark) {
    join(fields[trip * FIELDS + EARLIER], fields[trip * FIELDS + LATER]);
    fields[trip * FIELDS + LATER] = mark;
    log.beginRejoin(roads.timeS() * 1000);
    roads.release(trip);
  }

  /** Makes two trips neighbours in the list; {@link #NONE} stands for either end. */
  private void join(int earlier, int later) {
    if (earlier == NONE) {
      first = later;
    } else {
      fields[earlier * FIELDS + LATER] = later;
    }
    if (later == NONE) {
      last = earlier;
    } else {
      fields[later * FIELDS + EARLIER] = earlier;
    }
  }

  /** The link at which a vehicle was last held; negative if it never was. */
  public int linkOf(int trip) {
    return fields[trip * FIELDS + LINK];
  }

  /** Frees the place of a released vehicle that is back on the road. */
  public void vacate(int trip) {
    places.count(linkOf(trip), -1);
    parked--;
  }

  public List<Parking.Lot> all() {
    return places.lots();
  }

  public int occupancy(int lot) {
    return places.occupancy(lot);
  }

  public double fullness(int link) {
    return places.fullness(link);
  }

  public int parked() {
    return parked;
  }

  /** Saves or restores the state of an episode that was reset with the same seed. */
  public void serialize(StateStream state) {
    places.serialize(state);
    state.serialize(fields, log.trips().count() * FIELDS);
    first = state.serialize(first);
    last = state.serialize(last);
    parked = state.serialize(parked);
  }

  private final class View implements Vehicle {
    private int trip;
    private int link;

    View of(int trip, int link) {
      this.trip = trip;
      this.link = link;
      return this;
    }

    @Override
    public int trip() {
      return trip;
    }

    @Override
    public int link() {
      return link;
    }

    @Override
    public double remainingM() {
      return roads.remainingCm(trip, link) / 100.0;
    }

    @Override
    public int route(int[] movements) {
      return roads.route(trip, link, movements);
    }

    @Override
    public double tripS() {
      return Math.max(0, log.tripMs(trip, roads.timeS() * 1000)) / 1000.0;
    }

    @Override
    public int holds() {
      return log.holds(trip);
    }

    @Override
    public double totalHeldS() {
      return Math.max(0, log.heldMs(trip, roads.timeS() * 1000)) / 1000.0;
    }

    @Override
    public int heldSinceMs() {
      return fields[trip * FIELDS + SINCE_MS];
    }
  }
}
