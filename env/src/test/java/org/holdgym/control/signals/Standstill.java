package org.holdgym.control.signals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.holdgym.routing.Route;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.LaneReading;
import org.holdgym.traffic.Surveyor;
import org.holdgym.traffic.simulation.Simulation;

/** Traffic that stays as a test sets it up. */
final class Standstill extends Simulation {
  private final List<InLane> lined = new ArrayList<>();

  private record InLane(int movement, int lane, int dueInMs) {}

  Standstill(Scenario scenario) {
    super(scenario);
  }

  /** Gives a movement a queue, and a number of vehicles that have made it. */
  void put(int movement, int queue, int crossings) {
    IntStream.range(0, queue + crossings).forEach(i -> times.entered(movement, 0));
    IntStream.range(0, crossings).forEach(i -> times.crossed(movement, 0, 0));
  }

  /** Adds a vehicle at the tail of a lane. */
  void line(int movement, int lane, int dueInMs) {
    times.entered(movement, 0);
    lined.add(new InLane(movement, lane, dueInMs));
  }

  @Override
  public int vehiclesOn(int link) {
    return IntStream.range(network.firstMovement(link), network.endMovement(link))
        .map(this::vehiclesFor)
        .sum();
  }

  @Override
  protected void clear(long seed) {}

  @Override
  protected void depart(int trip, Route route) {}

  @Override
  public void release(int trip) {}

  @Override
  protected void drive() {}

  @Override
  public void surveyRoads(Surveyor surveyor) {
    throw new AssertionError();
  }

  @Override
  public void surveyDriveways(Surveyor surveyor) {
    throw new AssertionError();
  }

  @Override
  public int remainingCm(int trip, int link) {
    throw new AssertionError();
  }

  @Override
  public int route(int trip, int link, int[] movements) {
    throw new AssertionError();
  }

  @Override
  public void countDue(int withinS, float[] due, float[] dueSoon) {
    Arrays.fill(due, 0);
    Arrays.fill(dueSoon, 0);
    for (InLane vehicle : lined) {
      due[vehicle.movement] += vehicle.dueInMs <= 0 ? 1 : 0;
      dueSoon[vehicle.movement] += vehicle.dueInMs < 1000 * withinS ? 1 : 0;
    }
  }

  @Override
  public void readLane(int link, int lane, LaneReading reading) {
    reading.clear();
    lined.stream()
        .filter(vehicle -> network.fromLink(vehicle.movement) == link && vehicle.lane == lane)
        .forEach(vehicle -> reading.add(vehicle.movement, vehicle.dueInMs));
  }

  @Override
  public boolean hasRoom(int link, int lane) {
    return true;
  }

  @Override
  public void countByRemainingDistance(int binCm, int[] bins) {
    throw new AssertionError();
  }
}
