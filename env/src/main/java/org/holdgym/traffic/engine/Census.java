package org.holdgym.traffic.engine;

import java.util.Arrays;
import org.holdgym.network.Network;
import org.holdgym.traffic.LaneReading;

/** Counts that need a walk along the lanes. */
final class Census {
  private final Network network;
  private final Lanes lanes;
  private final Vehicles vehicles;

  Census(Network network, Lanes lanes, Vehicles vehicles) {
    this.network = network;
    this.lanes = lanes;
    this.vehicles = vehicles;
  }

  int vehiclesOn(int link) {
    int count = 0;
    for (int lane = lanes.upstream(link); lane < lanes.driveway(link, false); lane++) {
      count += lanes.vehiclesOn(lane);
    }
    return count;
  }

  void countDue(int nowMs, int withinMs, float[] due, float[] dueSoon) {
    Arrays.fill(due, 0);
    Arrays.fill(dueSoon, 0);
    for (int link = 0; link < network.linkCount(); link++) {
      int downstream = lanes.downstream(link);
      for (int lane = lanes.upstream(link); lane < lanes.driveway(link, false); lane++) {
        int dueByMs = nowMs - (lane < downstream ? lanes.travelMs(downstream) : 0);
        int v = lanes.head(lane);
        for (;
            v != Vehicles.NONE && vehicles.readyMs(v) < dueByMs + withinMs;
            v = vehicles.behind(v)) {
          int movement = vehicles.movement(v);
          if (movement != Vehicles.END) {
            dueSoon[movement]++;
            due[movement] += vehicles.readyMs(v) <= dueByMs ? 1 : 0;
          }
        }
      }
    }
  }

  /** The two parts of a link that is cut are read as one lane. */
  void readLane(int link, int lane, int nowMs, LaneReading reading) {
    reading.clear();
    int atLine = lanes.downstream(link) + lane;
    for (int part = atLine; part >= lanes.upstream(link); part -= lanes.width(link)) {
      int dueByMs = nowMs - (part == atLine ? 0 : lanes.travelMs(atLine));
      for (int v = lanes.head(part); v != Vehicles.NONE; v = vehicles.behind(v)) {
        reading.add(vehicles.movement(v), vehicles.readyMs(v) - dueByMs);
      }
    }
  }

  /** A vehicle's distance is taken from the access point of its link. */
  void countByRemainingDistance(int binCm, int[] bins) {
    Arrays.fill(bins, 0);
    float binsPerCm = 1f / binCm;
    for (int link = 0; link < network.linkCount(); link++) {
      int restCm = network.lengthCm(link) - network.accessCm(link) + 1;
      for (int lane = lanes.upstream(link); lane < lanes.driveway(link, false); lane++) {
        for (int v = lanes.head(lane); v != Vehicles.NONE; v = vehicles.behind(v)) {
          bins[Math.min(bins.length - 1, (int) ((vehicles.beyondCm(v) + restCm) * binsPerCm))]++;
        }
      }
    }
  }
}
