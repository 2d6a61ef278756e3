package org.holdgym.gateway;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.holdgym.demand.Fleet;
import org.holdgym.demand.Trips;
import org.holdgym.formats.sumo.SumoOriginal;
import org.holdgym.network.LaneIndex;
import org.holdgym.network.Network;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.Surveyor;
import org.holdgym.traffic.simulation.Simulation;

/** Sums up the vehicles in the lanes that {@code holdgym.sumo_rl} reads, and on all roads. */
final class SumoRlSurvey implements Surveyor {
  static final int VEHICLES = 0;
  static final int HALTING = 1;
  static final int SPEED_SHARES = 2;
  static final int WAITING_S = 3;
  static final int LENGTH_M = 4;
  private static final int SUMS = 5;

  private final Scenario scenario;
  private final SumoOriginal original;
  private final LaneIndex index;
  private final int memoryS;

  /** For each lane of the reading, ours; one without motor traffic gets an empty one at the end. */
  private final int[] columns;

  private final IdentityHashMap<Fleet.Kind, Double> kindLengthsM = new IdentityHashMap<>();
  private final double[] sums;
  private double[] lengthsM = new double[0];
  private int halting;
  private double waitingS;
  private double speeds;

  SumoRlSurvey(Scenario scenario, SumoOriginal original, SumoRlRun.Request request) {
    this.scenario = scenario;
    this.original = original;
    memoryS = request.waitingTimeMemory();
    Network network = scenario.network();
    index = new LaneIndex(network);
    Map<String, List<String>> ids = original.laneIds();
    Map<String, Integer> ours = new HashMap<>();
    for (int link = 0; link < network.linkCount(); link++) {
      List<String> own = requireNonNull(ids.get(network.linkId(link)));
      for (int lane = 0; lane < own.size(); lane++) {
        ours.put(own.get(lane), index.of(link, lane));
      }
    }
    int none = index.count();
    columns =
        request.spans().stream()
            .flatMap(List::stream)
            .mapToInt(lane -> ours.getOrDefault(lane.id(), none))
            .toArray();
    sums = new double[SUMS * (none + 1)];
  }

  /** Call after each reset, which draws the vehicles' types. */
  void start(Simulation simulation) {
    Trips trips = simulation.log().trips();
    lengthsM = new double[trips.count()];
    Arrays.setAll(
        lengthsM,
        trip ->
            kindLengthsM.computeIfAbsent(
                scenario.fleet().kind(trips, trip), kind -> original.lengthM(kind.type())));
  }

  void take(Simulation simulation) {
    Arrays.fill(sums, 0);
    halting = 0;
    waitingS = 0;
    speeds = 0;
    simulation.surveyRoads(this);
  }

  /** One of the sums, for a lane of the request's spans. */
  double sum(int row, int column) {
    return sums[SUMS * columns[column] + row];
  }

  int halting() {
    return halting;
  }

  double waitingS() {
    return waitingS;
  }

  double speeds() {
    return speeds;
  }

  @Override
  public void see(int trip, int link, int lane, float positionM, float speedMPerS, float stoodS) {
    int halts = speedMPerS < HALTING_M_PER_S ? 1 : 0;
    halting += halts;
    waitingS += stoodS;
    speeds += speedMPerS;
    if (lane != NO_LANE) {
      int at = SUMS * index.of(link, lane);
      sums[at + VEHICLES]++;
      sums[at + HALTING] += halts;
      sums[at + SPEED_SHARES] += Math.min(1, speedMPerS / scenario.network().speedMPerS(link));
      sums[at + WAITING_S] += Math.min(memoryS, stoodS);
      sums[at + LENGTH_M] += lengthsM[trip];
    }
  }
}
