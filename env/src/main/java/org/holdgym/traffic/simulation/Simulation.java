package org.holdgym.traffic.simulation;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.holdgym.demand.Stop;
import org.holdgym.demand.Trips;
import org.holdgym.io.StateStream;
import org.holdgym.network.Area;
import org.holdgym.network.Network;
import org.holdgym.network.Permissions;
import org.holdgym.routing.Detours;
import org.holdgym.routing.LinkSpeeds;
import org.holdgym.routing.Route;
import org.holdgym.routing.Router;
import org.holdgym.routing.TravelTimes;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.Surveyor;
import org.holdgym.traffic.lights.Lights;
import org.holdgym.traffic.log.TripLog;
import org.holdgym.traffic.lots.Lots;
import org.holdgym.traffic.lots.Roads;
import org.holdgym.traffic.lots.Stops;
import org.jspecify.annotations.Nullable;

/**
 * Something that moves vehicles: our engine, or another simulator. It obeys the {@link Lights} and
 * the {@link Lots}, which controllers command, takes its routes from the {@link Router}, and tells
 * the {@link TripLog} what becomes of each trip. So all but the driving has one implementation.
 */
public abstract class Simulation implements Roads, AutoCloseable {
  public final Scenario scenario;
  public final Network network;
  public final Trips trips;
  public final Lights lights;
  public final Lots lots;
  public final TravelTimes times;
  public final Router router;
  public final TripLog log;

  /** Null if no trip has a stop. */
  public final @Nullable Stops stops;

  private final @Nullable Detours detours;

  /** Room for {@link #countDue}, where drivers go by speeds. */
  private final float @Nullable [][] queues;

  private final double laneKm;
  private int seconds;
  private int routedAtS;
  private int onRoad;

  protected Simulation(Scenario scenario) {
    this.scenario = scenario;
    network = scenario.network();
    trips = new Trips(scenario.demand().journeys());
    lights = new Lights(scenario, this, this::onGreen);
    log = new TripLog(trips);
    lots = new Lots(scenario, this, log);
    laneKm = new Area(network, link -> true).laneKm();
    boolean bySpeeds = scenario.spec().routing().beliefs().equals("speeds");
    boolean seesSigns = scenario.spec().routing().seesSpeedSigns();
    times = new TravelTimes(network, bySpeeds, seesSigns ? scenario.changes() : null);
    queues = bySpeeds ? new float[2][network.movementCount()] : null;
    router = new Router(network, scenario.landmarks(), scenario.spec().routing(), times, trips);
    stops = trips.journeys().hasStops() ? new Stops(scenario, trips, lots) : null;
    detours =
        scenario.changes().closures().isEmpty()
            ? null
            : new Detours(network, scenario.changes(), times);
  }

  /** Empties the roads for an episode whose trips are drawn. */
  protected abstract void clear(long seed);

  /** Takes a trip whose time has come. */
  protected abstract void depart(int trip, Route route);

  /** Moves the vehicles on for the second that starts now. */
  protected abstract void drive();

  /** Shows the vehicles that wait for a gap to pull out into. */
  public abstract void surveyDriveways(Surveyor surveyor);

  /** Hears of a movement that is promised a green. */
  protected void onGreen(int movement) {}

  public final void reset(long seed) {
    scenario.demand().draw(seed, trips);
    seconds = 0;
    routedAtS = -1;
    onRoad = 0;
    clear(seed);
    lights.reset();
    lots.reset(seed);
    if (stops != null) {
      stops.reset();
    }
    router.reset(seed);
    log.reset();
  }

  /**
   * Updates the drivers' routes for the second that starts now. No decision of this instant bears
   * on them, so a caller that waits for one may do this ahead of {@link #tick}, and then must not
   * take a snapshot before that.
   */
  public final void updateRoutes() {
    if (routedAtS == seconds) {
      return;
    }
    routedAtS = seconds;
    if (queues != null && seconds % LinkSpeeds.SAMPLE_S == 0) {
      countDue(0, queues[0], queues[1]);
      times.sample(queues[0], seconds * 1000);
    }
    if (detours != null) {
      detours.forget();
    }
    router.tick(seconds);
  }

  /** Simulates one second. */
  public final void tick() {
    int nowMs = seconds * 1000;
    updateRoutes();
    lights.followPlans(nowMs);
    lots.releaseDue();
    while (log.anyDepartsBefore(nowMs + 1000)) {
      int trip = log.startNext();
      Route route = router.depart(trip);
      log.extendRoute(
          trip, route.lengthCm() - trips.origin(trip).departureCm(network, route.firstLink()));
      depart(trip, route);
    }
    drive();
    seconds++;
    lots.followClock();
    lights.followPrograms(seconds * 1000);
  }

  /** Whether a driver who enters a link may learn of a closure there. */
  public final boolean mayLearnOfClosure(int link, boolean planning) {
    return detours != null && (planning || detours.isSigned(link));
  }

  /**
   * The way round the closures that a driver knows of on entering a link, or null if it keeps its
   * route.
   *
   * @param ahead the links that it means to take after that one
   * @param planning whether it has just chosen its route
   */
  public final @Nullable Route detour(int trip, int link, IntStream ahead, boolean planning) {
    Permissions own = scenario.fleet().kind(trips, trip).permissions();
    BitSet closed = requireNonNull(detours).known(trips, trip, own, link, planning, seconds * 1000);
    int[] links = ahead.toArray();
    if (IntStream.of(links).noneMatch(closed::get)) {
      return null;
    }
    IntStream stopLinks =
        stops == null
            ? IntStream.empty()
            : stops.ahead(trip).stream()
                .mapToInt(Stop::link)
                .filter(at -> IntStream.of(links).anyMatch(l -> l == at));
    int[] anchors = IntStream.concat(stopLinks, IntStream.of(links[links.length - 1])).toArray();
    int[] movements = detours.around(closed, own, link, anchors);
    return movements == null ? null : router.follow(link, movements, trips.destination(trip));
  }

  /** Whether a vehicle at the access point of a link is asked to wait, and has a place to do so. */
  protected final boolean isWanted(int trip, int link) {
    return lots.wants(trip, link);
  }

  @Override
  public int plannedPhase(int signal) {
    return lights.plannedPhase(signal, seconds * 1000);
  }

  /** Books a vehicle that has left its origin or its lot. */
  protected final void enteredRoad(int trip, int nowMs) {
    if (log.isBeingHeld(trip)) {
      lots.vacate(trip);
      log.endHold(trip, nowMs);
    }
    onRoad++;
  }

  protected final void leftRoad() {
    onRoad--;
  }

  /** Books a vehicle that is off the road into the lot of a link. */
  protected final void hold(int trip, int link, int nowMs) {
    log.beginHold(trip, nowMs);
    lots.admit(trip, link, nowMs);
  }

  /** The collisions so far; the engine has none. */
  public int collisions() {
    return 0;
  }

  /** How many vehicles have stood for so long that SUMO would teleport them; only SUMO counts. */
  public int stuck() {
    return 0;
  }

  public final Lights lights() {
    return lights;
  }

  public final Lots lots() {
    return lots;
  }

  public final TripLog log() {
    return log;
  }

  @Override
  public final int timeS() {
    return seconds;
  }

  @Override
  public final int onRoad() {
    return onRoad;
  }

  @Override
  public final int started() {
    return log.started();
  }

  @Override
  public final int finished() {
    return log.finished();
  }

  @Override
  public final int parked() {
    return lots.parked();
  }

  @Override
  public final int waiting() {
    return started() - finished() - parked() - onRoad - (stops == null ? 0 : stops.parked());
  }

  @Override
  public final int vehiclesFor(int movement) {
    return times.present(movement);
  }

  @Override
  public final int crossings(int movement) {
    return times.crossings(movement);
  }

  @Override
  public final int lotOccupancy(int lot) {
    return lots.occupancy(lot) + (stops == null ? 0 : stops.visitors(lot));
  }

  @Override
  public final double lotFullness(int link) {
    return stops == null
        ? lots.fullness(link)
        : Math.min(1, lots.fullness(link) + stops.fullness(link));
  }

  @Override
  public final long totalTripMs() {
    return log.totalTripMs(seconds * 1000);
  }

  @Override
  public final long totalHeldMs() {
    return log.totalHeldMs(seconds * 1000);
  }

  @Override
  public final double density() {
    return onRoad / laneKm;
  }

  /** Saves or restores an episode; before restoring, reset with that episode's seed. */
  public void serialize(StateStream state) {
    seconds = state.serialize(seconds);
    onRoad = state.serialize(onRoad);
    lights.serialize(state);
    lots.serialize(state);
    if (stops != null) {
      stops.serialize(state);
    }
    router.serialize(state);
    log.serialize(state);
  }

  @Override
  public void close() {}
}
