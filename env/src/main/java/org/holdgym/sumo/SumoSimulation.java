package org.holdgym.sumo;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.io.StateStream;
import org.holdgym.network.Signal;
import org.holdgym.routing.Route;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.LaneReading;
import org.holdgym.traffic.Surveyor;
import org.holdgym.traffic.lights.Lights;
import org.holdgym.traffic.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * Microscopic SUMO in place of our engine. Trips, route choice, lots, lights and the score are the
 * engine's own; SUMO only drives. A held vehicle is taken out of SUMO at the access point, and put
 * back there when SUMO finds it a gap. Teleports are off.
 *
 * <p>Every vehicle is looked at once a signal interval, when controllers read the traffic. Those
 * that a lot is about to take are looked at every second.
 */
public final class SumoSimulation extends Simulation {
  /** A vehicle reconsiders its route when it may reach the junction, with this to spare. */
  private static final int REROUTING_CM = 2500;

  private final String python;
  private final SignalStates states;
  private final CarCensus census;
  private final int intervalS;
  private final int lookAheadCm;
  private final int[] onLink;
  private final Map<Integer, Car> cars = new TreeMap<>();
  private final List<List<Object>> orders = new ArrayList<>();

  /** By signal, the phase that SUMO's own program shows or changes to; negative if not known. */
  private final int[] shownPhase;

  private @Nullable Session session;
  private int collisions;
  private int stuck;

  private record Tick(String lights, List<List<Object>> orders, int[] watched, boolean all) {}

  public SumoSimulation(Scenario scenario, String python) {
    super(scenario);
    this.python = python;
    if (scenario.spec().traffic().pointQueues()) {
      throw new InputException("traffic.point_queues: SUMO has no point queues; use the engine");
    }
    states = new SignalStates(scenario, lights);
    census = new CarCensus(network, scenario.spec().traffic(), cars.values());
    intervalS = scenario.spec().signals().intervalS();
    lookAheadCm =
        (int)
            (150
                * intervalS
                * IntStream.range(0, network.linkCount())
                    .mapToDouble(network::speedMPerS)
                    .max()
                    .orElseThrow());
    onLink = new int[network.linkCount()];
    shownPhase = new int[network.signalCount()];
  }

  @Override
  protected void clear(long seed) {
    states.reset();
    cars.clear();
    census.sortIntoLanes(0);
    orders.clear();
    Arrays.fill(onLink, 0);
    Arrays.fill(shownPhase, -1);
    collisions = 0;
    stuck = 0;
    session().start(seed);
  }

  private Session session() {
    if (session == null) {
      session = new Session(scenario, python);
    }
    return session;
  }

  @Override
  public void release(int trip) {
    Car car = car(trip);
    reroute(car, car.index);
    insert(car, true);
  }

  @Override
  protected void drive() {
    int nowMs = timeS() * 1000;
    boolean all = (timeS() + 1) % intervalS == 0;
    int[] watched =
        cars.values().stream().filter(this::nearsALot).mapToInt(car -> car.trip).toArray();
    JsonObject reply = session().ask(new Tick(states.at(nowMs), orders, watched, all));
    orders.clear();
    reply.getAsJsonArray("entered").forEach(trip -> enterRoad(car(trip.getAsInt())));
    reply.getAsJsonArray("arrived").forEach(trip -> finish(car(trip.getAsInt())));
    JsonArray seen = reply.getAsJsonArray("seen");
    for (int i = 0; i < seen.size(); i += 6) {
      see(
          car(seen.get(i).getAsInt()),
          seen.get(i + 1).getAsInt(),
          seen.get(i + 2).getAsInt(),
          seen.get(i + 3).getAsInt(),
          seen.get(i + 4).getAsInt(),
          seen.get(i + 5).getAsInt());
    }
    if (all) {
      census.sortIntoLanes(seenMs());
    }
    collisions = reply.get("collisions").getAsInt();
    stuck = reply.get("stuck").getAsInt();
    if (reply.has("greens")) {
      seeGreens(
          reply.getAsJsonArray("greens").asList().stream().mapToInt(m -> m.getAsInt()).toArray());
    }
  }

  private void seeGreens(int[] greens) {
    for (int s = 0; s < shownPhase.length; s++) {
      Signal signal = network.signals().get(s);
      shownPhase[s] = signal.programs().isEmpty() ? -1 : signal.phaseShownBy(greens);
    }
  }

  /** Between two phases, and once the signal has left its program, our own run of it stands in. */
  @Override
  public int plannedPhase(int signal) {
    return shownPhase[signal] >= 0 && lights.phase(signal) == Lights.PLAN
        ? shownPhase[signal]
        : super.plannedPhase(signal);
  }

  @Override
  public int collisions() {
    return collisions;
  }

  @Override
  public int stuck() {
    return stuck;
  }

  private Car car(int trip) {
    return requireNonNull(cars.get(trip));
  }

  @Override
  protected void depart(int trip, Route route) {
    Car car = new Car(trip);
    car.links = route.links(network);
    cars.put(trip, car);
    avoidClosures(car, 0, router.isFree(trip));
    boolean midLink = trips.origin(trip).midLink();
    if (midLink && isWanted(car, 0)) {
      hold(trip, car.link(), trips.departMs(trip));
    } else {
      insert(car, midLink);
    }
  }

  /** The end of the second being driven, which is the time of all that SUMO reports. */
  private int seenMs() {
    return (timeS() + 1) * 1000;
  }

  private void insert(Car car, boolean midLink) {
    car.positionCm = midLink ? network.accessCm(car.link()) : 0;
    car.pullingOut = true;
    orders.add(session().insertion(car, trips, midLink));
  }

  private void enterRoad(Car car) {
    enteredRoad(car.trip, seenMs());
    car.onRoad = true;
    car.pullingOut = false;
    enterLink(car, seenMs() - network.travelMs(car.link(), car.positionCm));
  }

  private void enterLink(Car car, int enteredMs) {
    car.enteredMs = enteredMs;
    car.stoodMs = 0;
    onLink[car.link()]++;
    if (!car.isOnLastLink()) {
      times.entered(car.movement(network), enteredMs);
    }
  }

  /** Books the movements that a car has made since the last look, up to a link of its route. */
  private void driveTo(Car car, int link, int enteredMs) {
    while (car.link() != link && !car.isOnLastLink()) {
      int crossedMs = Math.max(car.enteredMs, enteredMs);
      times.crossed(car.movement(network), car.enteredMs, crossedMs);
      onLink[car.link()]--;
      car.index++;
      car.positionCm = -1;
      car.treesSeen = -1;
      enterLink(car, crossedMs);
    }
  }

  private void see(Car car, int link, int lane, int positionCm, int speedCmPerS, int standingMs) {
    driveTo(car, link, seenMs() - network.travelMs(link, positionCm));
    boolean passed =
        car.positionCm < network.accessCm(link) && positionCm >= network.accessCm(link);
    car.positionCm = positionCm;
    car.lane = Math.min(lane, network.lanes(link) - 1);
    car.speedCmPerS = speedCmPerS;
    car.stoodMs += Math.min(standingMs, seenMs() - car.seenMs);
    car.seenMs = seenMs();
    if (passed && isWanted(car, car.index)) {
      leaveRoad(car);
      orders.add(List.of("remove", car.trip));
      hold(car.trip, link, seenMs());
    } else if (!car.isOnLastLink()
        && car.treesSeen < router.treeCount()
        && network.lengthCm(link) - positionCm <= REROUTING_CM + intervalS * speedCmPerS) {
      car.treesSeen = router.treeCount();
      if (reroute(car, car.index + 1)) {
        orders.add(List.of("route", car.trip, car.linksAhead()));
      }
    }
  }

  /** Lets a car choose anew from one of its links on; true if it did. */
  private boolean reroute(Car car, int from) {
    Route route =
        router.isFree(car.trip) && !car.detoured
            ? router.reconsider(car.trip, car.links[from])
            : null;
    int at = from - car.index;
    if (route != null) {
      take(car, from, route);
    }
    return avoidClosures(car, car.index + at, route != null) || route != null;
  }

  private boolean avoidClosures(Car car, int from, boolean planning) {
    Route route =
        mayLearnOfClosure(car.links[from], planning)
            ? detour(
                car.trip,
                car.links[from],
                Arrays.stream(car.links, from + 1, car.links.length),
                planning)
            : null;
    if (route != null) {
      take(car, from, route);
      car.detoured = true;
    }
    return route != null;
  }

  private void take(Car car, int from, Route route) {
    int beforeCm =
        car.remainingCm(network, trips.destination(car.trip), from)
            + network.accessCm(car.links[from]);
    log.extendRoute(car.trip, route.lengthCm() - beforeCm);
    car.links =
        IntStream.concat(
                Arrays.stream(car.links, car.index, from), IntStream.of(route.links(network)))
            .toArray();
    car.index = 0;
  }

  private boolean nearsALot(Car car) {
    int aheadCm = -car.positionCm;
    for (int i = car.index; car.onRoad && i < car.links.length && aheadCm < lookAheadCm; i++) {
      if (aheadCm + network.accessCm(car.links[i]) > 0 && isWanted(car, i)) {
        return true;
      }
      aheadCm += network.lengthCm(car.links[i]);
    }
    return false;
  }

  private boolean isWanted(Car car, int at) {
    return isWanted(car.trip, car.links[at]);
  }

  @Override
  public int remainingCm(int trip, int link) {
    Car car = car(trip);
    return car.remainingCm(network, trips.destination(trip), car.positionOf(link));
  }

  @Override
  public int route(int trip, int link, int[] movements) {
    Car car = car(trip);
    int size = 0;
    for (int i = car.positionOf(link); i < car.links.length - 1 && size < movements.length; i++) {
      movements[size++] = network.movementBetween(car.links[i], car.links[i + 1]).orElseThrow();
    }
    return size;
  }

  private void finish(Car car) {
    int last = car.links[car.links.length - 1];
    driveTo(
        car,
        last,
        seenMs() - network.travelMs(last, trips.destination(car.trip).arrivalCm(network, last)));
    leaveRoad(car);
    log.finish(car.trip, seenMs());
    cars.remove(car.trip);
  }

  private void leaveRoad(Car car) {
    car.onRoad = false;
    leftRoad();
    onLink[car.link()]--;
    if (!car.isOnLastLink()) {
      times.left(car.movement(network), car.enteredMs);
    }
  }

  @Override
  public void countDue(int withinS, float[] due, float[] dueSoon) {
    census.countDue(1000 * timeS(), 1000 * withinS, due, dueSoon);
  }

  @Override
  public void readLane(int link, int lane, LaneReading reading) {
    census.read(link, lane, timeS() * 1000, reading);
  }

  @Override
  public void surveyRoads(Surveyor surveyor) {
    census.surveyRoads(timeS() / intervalS * intervalS * 1000, surveyor);
  }

  @Override
  public void surveyDriveways(Surveyor surveyor) {
    census.surveyDriveways(surveyor);
  }

  @Override
  public boolean hasRoom(int link, int lane) {
    return census.hasRoom(link, lane);
  }

  @Override
  public void countByRemainingDistance(int binCm, int[] bins) {
    census.countByRemainingDistance(trips, binCm, bins);
  }

  @Override
  public int vehiclesOn(int link) {
    return onLink[link];
  }

  @Override
  public void serialize(StateStream state) {
    throw new InputException("snapshots need the engine; the SUMO backend has none");
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
      session = null;
    }
  }
}
