package org.holdgym.spec;

import java.util.List;
import org.holdgym.io.Editable;
import org.holdgym.io.Key;
import org.jspecify.annotations.Nullable;

/**
 * A signal program that is more than one cycle of fixed stages.
 *
 * @param control what ends a green. {@code time}: its duration. {@code gaps}: a gap in the traffic
 *     at its detectors. {@code delays}: the last delayed vehicle has left. {@code rings}: a
 *     ring-and-barrier controller, which has {@code ringPhases} in place of stages
 * @param offsetS the time at which the first stage, or a coordinated cycle, starts
 * @param cycleS the cycle of a coordinated ring-and-barrier controller
 */
public record ProgramSpec(
    @Key(
            value = "time",
            oneOf = {"time", "gaps", "delays", "rings"})
        String control,
    @Key(value = "0", min = -1e9, max = 1e9) double offsetS,
    @Key("[]") List<Stage> stages,
    @Key("[]") List<RingPhase> ringPhases,
    @Key(min = 1, max = 1e6) @Nullable Double cycleS)
    implements Editable<ProgramSpec> {

  /**
   * A stage, which its detectors keep running from {@code minS} up to {@code maxS}.
   *
   * @param next the stages that may follow, from 0; of several, the one with the most demand
   */
  public record Stage(
      @Key(min = 0.1, max = 1e6) double durationS,
      List<String> green,
      @Key(min = 0, max = 1e6) @Nullable Double minS,
      @Key(min = 0, max = 1e6) @Nullable Double maxS,
      @Key(min = 0) @Nullable List<Integer> next,
      @Key("[]") List<Detector> detectors) {}

  /**
   * A phase of one ring. Those of a ring are served in the order given, and the rings cross the
   * barrier between the two sides together.
   *
   * @param clearanceS its yellow and all-red
   * @param recall {@code min}: it is served without a call. {@code max}: and for its longest green
   * @param dualEntry whether its ring shows it when only the other ring has a call on this side
   * @param forceOffS the time in a coordinated cycle at which its green ends at the latest
   */
  public record RingPhase(
      @Key(min = 0, max = 1) int ring,
      @Key(min = 0, max = 1) int side,
      List<String> green,
      @Key(min = 0, max = 1e6) double minS,
      @Key(min = 0, max = 1e6) double maxS,
      @Key(min = 0, max = 1000) double clearanceS,
      @Key(
              value = "none",
              oneOf = {"none", "min", "max"})
          String recall,
      @Key("false") boolean dualEntry,
      @Key(min = 0, max = 1e6) @Nullable Double forceOffS,
      @Key("[]") List<Detector> detectors) {}

  /**
   * A detector before a stop line. Under {@code gaps} it is a loop at that distance; otherwise it
   * covers the lane from there to the line.
   *
   * @param thresholdS the gap that ends a green or, under {@code delays}, the delay that counts
   */
  public record Detector(
      String link,
      @Key(min = 0, max = 15) int lane,
      @Key(min = 0, max = 100_000) double distanceM,
      @Key(min = 0, max = 1e6) double thresholdS) {}

  /**
   * A change of program by the time of day.
   *
   * @param program its place among the signal's programs, from 0
   * @param everyS the period after which the change is made again
   */
  public record Switch(
      @Key(min = -1e9, max = 1e9) double atS,
      @Key(min = 0) int program,
      @Key(min = 1, max = 1e9) @Nullable Double everyS)
      implements Editable<Switch> {}
}
