package org.holdgym.traffic.engine;

import java.util.stream.IntStream;
import org.holdgym.network.Network;
import org.holdgym.traffic.LaneTotals;
import org.holdgym.traffic.simulation.Simulation;

/**
 * The sums by lane of what {@link Positions} finds, where all vehicles are alike. Behind the first
 * that drives, all do, so only the queues are walked.
 *
 * <p>Walking one queue waits for memory at every vehicle. So all are walked abreast, a vehicle of
 * each in every round, and those waits overlap.
 */
final class QueueWalk {
  private final Network network;
  private final Lanes lanes;
  private final Vehicles vehicles;

  /** The lanes on the road. The other arrays follow this one. */
  private final int[] parts;

  private final int[] index;

  /** Free-flow times: from the start of the link to that of the lane, and along the lane. */
  private final int[] startMs;

  private final int[] lengthMs;

  /** That along a jam spacing, in 1/1024 ms, so that rounding does not add up along a queue. */
  private final long[] spacing;

  private final int[] cursor;
  private final int[] halting;
  private final long[] waitingMs;
  private final int[] open;

  QueueWalk(Simulation simulation, Lanes lanes, Vehicles vehicles) {
    this.lanes = lanes;
    this.vehicles = vehicles;
    network = simulation.network;
    parts =
        IntStream.range(0, lanes.count()).filter(l -> lanes.kind(l) != Lanes.DRIVEWAY).toArray();
    index = IntStream.of(parts).map(lanes::index).toArray();
    lengthMs = IntStream.of(parts).map(lanes::travelMs).toArray();
    startMs = IntStream.of(parts).map(this::startMsOf).toArray();
    double spacingM = 1000 / simulation.scenario.spec().traffic().jamDensityVehPerLaneKm();
    spacing =
        IntStream.of(parts)
            .mapToLong(l -> Math.round(1024_000 * spacingM / network.speedMPerS(lanes.link(l))))
            .toArray();
    cursor = new int[parts.length];
    halting = new int[parts.length];
    waitingMs = new long[parts.length];
    open = new int[parts.length];
  }

  private int startMsOf(int lane) {
    int link = lanes.link(lane);
    return lane < lanes.upstream(link) + lanes.width(link)
        ? 0
        : lanes.travelMs(lanes.upstream(link));
  }

  void total(int nowMs, LaneTotals totals) {
    int count = 0;
    for (int p = 0; p < parts.length; p++) {
      cursor[p] = lanes.head(parts[p]);
      halting[p] = 0;
      waitingMs[p] = 0;
      open[count] = p;
      count += cursor[p] == Vehicles.NONE ? 0 : 1;
    }
    for (int place = 0; count > 0; place++) {
      count = advance(count, place, nowMs);
    }
    for (int p = 0; p < parts.length; p++) {
      int link = lanes.link(parts[p]);
      int all = lanes.vehiclesOn(parts[p]);
      float speeds = (all - halting[p]) * (float) network.speedMPerS(link);
      totals.add(link, index[p], all, halting[p], speeds, waitingMs[p] * 0.001f);
    }
  }

  /** Looks at one place of every open queue, and returns how many of them go on. */
  private int advance(int count, int place, int nowMs) {
    int left = 0;
    for (int i = 0; i < count; i++) {
      int p = open[i];
      int vehicle = cursor[p];
      int queueMs = (int) ((place * spacing[p]) >> 10);
      // The sign bit, as a mispredicted branch would end the overlap.
      int halts = (vehicles.readyMs(vehicle) - nowMs - queueMs) >>> 31;
      int drivenMs = startMs[p] + Math.max(0, lengthMs[p] - queueMs);
      waitingMs[p] += -halts & Math.max(0, nowMs - vehicles.enteredMs(vehicle) - drivenMs);
      halting[p] += halts;
      cursor[p] = vehicles.behind(vehicle);
      open[left] = p;
      left += halts & (~cursor[p] >>> 31);
    }
    return left;
  }
}
