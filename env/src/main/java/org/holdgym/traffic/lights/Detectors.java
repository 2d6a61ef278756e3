package org.holdgym.traffic.lights;

import java.util.Arrays;
import org.holdgym.io.StateStream;
import org.holdgym.network.Program;
import org.holdgym.spec.TrafficSpec;
import org.holdgym.traffic.LaneReading;
import org.holdgym.traffic.Traffic;

/** What the detectors of one signal program see. They are read once a second. */
final class Detectors {
  private static final int LONG_AGO_MS = -1_000_000_000;

  private final Program program;
  private final Traffic traffic;
  private final LaneReading reading = new LaneReading();
  private final int spacingCm;
  private final int headwayMs;
  private final boolean loops;
  private final boolean delays;
  private final int[] seenMs;
  private final boolean[] present;

  /**
   * For a loop: a queue has reached it, and has yet to drive over it. Else: a vehicle is delayed.
   */
  private final boolean[] queued;

  Detectors(Program program, TrafficSpec spec, Traffic traffic) {
    this.program = program;
    this.traffic = traffic;
    spacingCm = (int) (1e5 / spec.jamDensityVehPerLaneKm());
    headwayMs = Program.ms(spec.saturationHeadwayS());
    loops = program.spec().control().equals("gaps");
    delays = program.spec().control().equals("delays");
    seenMs = new int[program.detectors().size()];
    present = new boolean[seenMs.length];
    queued = new boolean[seenMs.length];
  }

  void reset() {
    Arrays.fill(seenMs, LONG_AGO_MS);
    Arrays.fill(present, false);
    Arrays.fill(queued, false);
  }

  void read(int nowMs) {
    for (int d = 0; d < seenMs.length; d++) {
      Program.Detector detector = program.detectors().get(d);
      traffic.readLane(detector.link(), detector.lane(), reading);
      int standing = 0;
      boolean delayed = false;
      present[d] = false;
      // A vehicle has to be seen in some second, however near the line the detector is.
      int reachMs = Math.max(1000, detector.aheadMs());
      for (int v = 0; v < reading.size() && reading.dueInMs(v) <= reachMs; v++) {
        int dueInMs = reading.dueInMs(v);
        present[d] = true;
        standing += dueInMs <= 0 ? 1 : 0;
        delayed |= v * headwayMs - dueInMs > detector.thresholdMs();
        // A loop is free again once the back of the vehicle, 2/3 of a spacing, has passed.
        int leftMs = dueInMs - detector.aheadMs() + occupiedMs(detector);
        seenMs[d] = Math.max(seenMs[d], loops ? nowMs + leftMs : nowMs);
      }
      if (loops) {
        // The last of a queue drives over the loop at about the time that the one before it
        // crosses.
        queued[d] = standing * spacingCm > detector.distanceCm() || (queued[d] && standing > 1);
        seenMs[d] = queued[d] ? Math.max(seenMs[d], nowMs) : seenMs[d];
      } else {
        queued[d] = delayed;
      }
    }
  }

  private int occupiedMs(Program.Detector detector) {
    return (int) (2L * spacingCm * detector.aheadMs() / (3L * Math.max(1, detector.distanceCm())));
  }

  /** How many of the detectors ask for their green to go on. */
  int extending(int[] detectors, int nowMs) {
    int count = 0;
    for (int d : detectors) {
      boolean busy =
          delays
              ? queued[d]
              : nowMs - seenMs[d] < program.detectors().get(d).thresholdMs()
                  || (!loops && present[d]);
      count += busy ? 1 : 0;
    }
    return count;
  }

  /** How many of the detectors have a vehicle between them and the line. */
  int calling(int[] detectors) {
    int count = 0;
    for (int d : detectors) {
      count += present[d] ? 1 : 0;
    }
    return count;
  }

  void serialize(StateStream state) {
    state.serialize(seenMs);
    state.serialize(present);
    state.serialize(queued);
  }
}
