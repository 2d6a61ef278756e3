package org.holdgym.traffic;

import java.util.Arrays;
import org.holdgym.network.LaneIndex;

/** Internal: the counts, speeds and waiting times of every lane, as of the last {@link #take}. */
public final class LaneTotals {
  private final LaneIndex index;
  private final int[] vehicles;
  private final int[] halting;
  private final float[] speeds;
  private final float[] waitingS;

  public LaneTotals(LaneIndex index) {
    this.index = index;
    vehicles = new int[index.count()];
    halting = new int[index.count()];
    speeds = new float[index.count()];
    waitingS = new float[index.count()];
  }

  public void take(Traffic traffic) {
    Arrays.fill(vehicles, 0);
    Arrays.fill(halting, 0);
    Arrays.fill(speeds, 0);
    Arrays.fill(waitingS, 0);
    traffic.totalLanes(this);
  }

  /** Adds one vehicle; this is a {@link Surveyor}. */
  public void see(int trip, int link, int lane, float positionM, float speedMPerS, float stoodS) {
    if (lane != Surveyor.NO_LANE) {
      add(link, lane, 1, speedMPerS < Surveyor.HALTING_M_PER_S ? 1 : 0, speedMPerS, stoodS);
    }
  }

  public void add(int link, int lane, int count, int standing, float speedSum, float stoodS) {
    int at = index.of(link, lane);
    vehicles[at] += count;
    halting[at] += standing;
    speeds[at] += speedSum;
    waitingS[at] += stoodS;
  }

  public int vehicles(int lane) {
    return vehicles[lane];
  }

  public int halting(int lane) {
    return halting[lane];
  }

  public float meanSpeedMPerS(int lane, float ifEmpty) {
    return vehicles[lane] == 0 ? ifEmpty : speeds[lane] / vehicles[lane];
  }

  /** Summed over the vehicles that are in the lane. */
  public float waitingS(int lane) {
    return waitingS[lane];
  }
}
