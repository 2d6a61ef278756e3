package org.holdgym.traffic.engine;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import org.holdgym.demand.Fleet;
import org.holdgym.demand.Stop;
import org.holdgym.demand.Trips;
import org.holdgym.io.StateStream;
import org.holdgym.network.Changes;
import org.holdgym.network.Passage;
import org.holdgym.network.Permissions;
import org.holdgym.network.Program;
import org.holdgym.spec.VehiclesSpec;
import org.holdgym.traffic.lots.Stops;
import org.holdgym.traffic.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * Vehicles that are not all alike, that choose their lanes, and that need time to get up to speed.
 *
 * <p>With a gradual start, a vehicle that crosses a line below its speed carries a <em>lag</em>:
 * the time that it has yet to lose in accelerating. The first of a queue has all of it ahead. Each
 * one behind has a spacing more to accelerate in, so it crosses later and with less lag, and
 * further on the platoon is exactly a headway apart.
 */
class DetailedDynamics extends PlainDynamics {
  /** Braking for a stop loses about this share of what getting away from it does. */
  private static final double BRAKING_SHARE = 0.5;

  /** A vehicle that is held up for this long at the line has come to a halt. */
  private static final int HALTED_MS = 1000;

  /**
   * With interactions, this share of the drivers' differences in speed is left where they can pass.
   */
  private static final double PACE_ON_WIDE_LINKS = 0.65;

  /** With interactions, what a vehicle that enters at speed loses in finding its place. */
  private static final int ENTRY_AT_SPEED_MS = 500;

  final LaneChoice laneChoice;
  private final Changes changes;
  private final Fleet fleet;
  private final Trips trips;
  private final @Nullable Stops stops;
  private final double widePace;

  /** By lane: when the next vehicle of a moving queue crosses, and with what lag. */
  private final int[] followsAtMs;

  private final int[] followerLagMs;
  private Fleet.Kind[] kinds = new Fleet.Kind[0];
  private double[] paces = new double[0];

  DetailedDynamics(Simulation simulation, Lanes lanes, Vehicles vehicles) {
    super(simulation, lanes, vehicles);
    laneChoice = new LaneChoice(simulation, lanes, vehicles, this);
    trips = simulation.trips;
    stops = simulation.stops;
    changes = simulation.scenario.changes();
    fleet = simulation.scenario.fleet();
    widePace = spec.interacts() ? PACE_ON_WIDE_LINKS : 0;
    followsAtMs = new int[lanes.count()];
    followerLagMs = new int[lanes.count()];
  }

  @Override
  public void reset() {
    kinds = new Fleet.Kind[trips.count()];
    paces = new double[trips.count()];
    Arrays.setAll(kinds, trip -> fleet.kind(trips, trip));
    Arrays.setAll(paces, trip -> fleet.pace(trips, trip, kinds[trip]));
    Arrays.fill(followsAtMs, 0);
    Arrays.fill(followerLagMs, 0);
  }

  @Override
  public boolean isUniform() {
    return false;
  }

  @Override
  public int wantedLanes(int asking, int first, int movement, int nowMs) {
    return laneChoice.wanted(asking, lanes.head(asking), first, movement, nowMs);
  }

  @Override
  public boolean isFilled(int lane, int nowMs) {
    return laneChoice.isFilled(lane, nowMs);
  }

  @Override
  public boolean isBarred(int vehicle, int link, int nowMs) {
    return laneChoice.open(vehicle, link, nowMs) == 0;
  }

  @Override
  public boolean isBeside(int lane, int vehicle) {
    return laneChoice.isBeside(lane, vehicle);
  }

  @Override
  public int changeLane(int lane, int vehicle, int nowMs) {
    return laneChoice.change(lane, vehicle, nowMs);
  }

  @Override
  public int followMs(int lane, int nowMs) {
    return headwayMs(lane, lanes.head(lane), lanes.headwayMs(), nowMs);
  }

  @Override
  public double speed(int vehicle, double usual) {
    return speed(vehicle, usual, 1);
  }

  Permissions permissions(int vehicle) {
    return kinds[vehicle].permissions();
  }

  @Override
  public double spacingM(int vehicle) {
    return requireNonNullElse(kinds[vehicle].type().spacingM(), spacingM);
  }

  /** The speed of a vehicle's type, at a pace, where that of the usual vehicle is the given one. */
  private double speed(int vehicle, double usual, double pace) {
    VehiclesSpec.Type type = kinds[vehicle].type();
    return Math.min(
        requireNonNullElse(type.topSpeedMPerS(), 100.0), usual * type.speedFactor() * pace);
  }

  /**
   * How much longer than the usual vehicle one takes along a lane, with its stops there. Where
   * there are two lanes, the quick pass the slow, so drivers of one type differ less, or not at
   * all.
   */
  @Override
  public int extraMs(int lane, int vehicle, int enteredMs) {
    int link = lanes.link(lane);
    boolean atLine = lanes.kind(lane) == Lanes.STOP_LINE;
    int fromCm = atLine && lanes.isCut(link) ? network.accessCm(link) : 0;
    int toCm = atLine ? network.lengthCm(link) : network.accessCm(link);
    double pace =
        Integer.bitCount(permissions(vehicle).lanes(link)) > 1
            ? 1 + widePace * (paces[vehicle] - 1)
            : paces[vehicle];
    double timeMs = enteredMs;
    for (Stop stop; stops != null && (stop = stops.next(vehicle, link)) != null; ) {
      if (stop.parks() || (stop.atCm() > toCm && vehicles.beyondCm(vehicle) >= 0)) {
        break;
      }
      int atCm = Math.max(fromCm, Math.min(toCm, stop.atCm()));
      timeMs = driveMs(lane, vehicle, pace, timeMs, atCm - fromCm);
      double lossMs = startLossMs(vehicle, link, accelerationLossMs);
      timeMs = stops.make(vehicle, (int) (timeMs + BRAKING_SHARE * lossMs)) + lossMs;
      fromCm = atCm;
    }
    timeMs = driveMs(lane, vehicle, pace, timeMs, toCm - fromCm);
    return (int) Math.round(Math.min(1e9, timeMs)) - enteredMs - lanes.travelMs(lane);
  }

  /** When a vehicle has covered a distance, at the speeds that hold on the way. */
  private double driveMs(int lane, int vehicle, double pace, double timeMs, double distanceCm) {
    int link = lanes.link(lane);
    while (true) {
      double cmPerMs =
          speed(vehicle, changes.speedMPerS(link, lanes.index(lane), timeMs), pace) / 10;
      double changeMs = changes.nextSpeedMs(link, lanes.index(lane), timeMs);
      if (timeMs + distanceCm / cmPerMs <= changeMs) {
        return timeMs + distanceCm / cmPerMs;
      }
      distanceCm -= (changeMs - timeMs) * cmPerMs;
      timeMs = changeMs;
    }
  }

  /** What a vehicle loses in starting, where the usual one loses the given time: v / 2a. */
  private int startLossMs(int vehicle, int link, int usualMs) {
    double usual = network.speedMPerS(link);
    return (int)
        (usualMs * speed(vehicle, usual, 1) / usual / kinds[vehicle].type().accelerationFactor());
  }

  /**
   * What a vehicle loses on pulling out. With a gradual start and no entry headway, it comes at
   * speed.
   */
  @Override
  public int entryLossMs(int vehicle, int link) {
    if (spec.startsGradually() && spec.entryHeadwayS() == 0) {
      return spec.interacts() ? ENTRY_AT_SPEED_MS : 0;
    }
    return startLossMs(vehicle, link, accelerationLossMs);
  }

  /** The time until the next vehicle can follow this one, where it is the given one as a rule. */
  private int headwayMs(int lane, int vehicle, int usualMs, int nowMs) {
    int link = lanes.link(lane);
    double own = speed(vehicle, changes.speedMPerS(link, lanes.index(lane), nowMs), 1);
    double extraS =
        kinds[vehicle].type().extraHeadwayS()
            + spacingM(vehicle) / Math.max(1, own)
            - spacingM / Math.max(1, network.speedMPerS(link));
    return Math.max(usualMs / 2, usualMs + Program.ms(extraS));
  }

  @Override
  public int cross(int lane, int vehicle, int movement, int target, int nowMs) {
    int next = network.toLink(movement);
    int usualMs = Math.max(lanes.headwayMs(), network.headwayMs(movement));
    if (network.turn(movement).yieldingHeadwayMs() > usualMs
        && anyIsGreen(network.yieldsTo(movement), nowMs)) {
      usualMs = network.turn(movement).yieldingHeadwayMs();
    }
    int headwayMs = headwayMs(lane, vehicle, usualMs, nowMs);
    int fullMs =
        startLossMs(vehicle, next, network.turn(movement).restartLossMs(accelerationLossMs));
    int lateMs = nowMs - vehicles.readyMs(vehicle);
    // A vehicle that was only slowed loses no more than it had to wait.
    int lagMs = Math.min(fullMs, lateMs);
    if (haltsAtRed(movement, nowMs)) {
      lagMs = (int) (fullMs * (1 + BRAKING_SHARE));
      headwayMs = Math.max(headwayMs, Program.ms(spec.stopHeadwayS()));
      followerLagMs[lane] = 0;
    } else if (spec.startsGradually()) {
      int heldMs = Math.min(lateMs, nowMs - followsAtMs[lane]);
      lagMs = Math.max(Math.min(fullMs, heldMs), Math.min(followerLagMs[lane], lateMs));
      followerLagMs[lane] =
          followerLagMs(
              lagMs, Math.max(fullMs, lagMs), spacingM(vehicle) / network.speedMPerS(next));
      headwayMs += lagMs - followerLagMs[lane];
    }
    followsAtMs[lane] = nowMs + headwayMs;
    lanes.pop(lane, nowMs, headwayMs);
    if (stops != null) {
      stops.leftLink(vehicle);
    }
    double usual = network.speedMPerS(next);
    return (int) (network.crossingMs(movement) * usual / speed(vehicle, usual, 1)) + lagMs;
  }

  /**
   * How long the first vehicle of a lane would occupy the junction if it crossed now. That is
   * longer the slower it comes to the line, the longer it is, and the weaker it accelerates.
   */
  int passageMs(int lane, int movement, int nowMs) {
    int vehicle = lanes.head(lane);
    int lateMs = nowMs - vehicles.readyMs(vehicle);
    double held = (double) Math.min(lateMs, nowMs - followsAtMs[lane]) / HALTED_MS;
    double lagging =
        Math.min(followerLagMs[lane], lateMs)
            / (network.turn(movement).restartLossMs(accelerationLossMs) + 1.0);
    double standing =
        haltsAtRed(movement, nowMs) ? 1 : Math.min(1, Math.max(held, Math.sqrt(lagging)));
    Passage passage = network.turn(movement).passage();
    double usualMs = passage.movingMs() + standing * (passage.standingMs() - passage.movingMs());
    // The usual vehicle's own length is about a third of the way that it has to clear.
    double distance = (2 + spacingM(vehicle) / spacingM) / 3;
    return (int) (usualMs * Math.sqrt(distance / kinds[vehicle].type().accelerationFactor()));
  }

  /** When the next vehicle of a lane can follow the last that crossed. */
  int followsAtMs(int lane) {
    return followsAtMs[lane];
  }

  /** Whether a turn on red has a green of its own. */
  boolean isSparedHalt(int movement, int nowMs) {
    int[] unless = network.turn(movement).stopsUnlessGreen();
    return unless != null && anyIsGreen(unless, nowMs);
  }

  private boolean haltsAtRed(int movement, int nowMs) {
    return network.turn(movement).stopsUnlessGreen() != null && !isSparedHalt(movement, nowMs);
  }

  /**
   * At a share u of its speed v, a vehicle has yet to lose (1 - u)² of the full loss v / 2a. One
   * spacing s further back, u² is greater by 2as / v².
   */
  private static int followerLagMs(int lagMs, int fullMs, double spacingS) {
    if (lagMs == 0) {
      return 0;
    }
    double share = 1 - Math.sqrt((double) lagMs / fullMs);
    double left = 1 - Math.sqrt(Math.min(1, share * share + 1000 * spacingS / fullMs));
    return (int) (fullMs * left * left);
  }

  /** Whether a vehicle at a red is too near to stop. One below its speed can stop sooner. */
  @Override
  public boolean usesYellow(int lane, int vehicle, int nowMs) {
    int lagMs = Math.min(followerLagMs[lane], nowMs - vehicles.readyMs(vehicle));
    double lessMs =
        1000 * spec.yellowUseS() * Math.sqrt(Math.min(1, lagMs / (accelerationLossMs + 1.0)));
    return !lanes.isBlocked(lane)
        && lights.isUsable(vehicles.movement(vehicle), nowMs + (int) lessMs);
  }

  private boolean anyIsGreen(int[] movements, int nowMs) {
    for (int movement : movements) {
      if (lights.greenFromMs(movement) <= nowMs) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void serialize(StateStream state) {
    state.serialize(followsAtMs, followerLagMs);
  }
}
