package org.holdgym.network;

import org.holdgym.spec.NetworkSpec;
import org.jspecify.annotations.Nullable;

/** A {@link NetworkSpec.Passage} in the engine's units. */
public record Passage(
    double lengthM,
    int movingMs,
    int standingMs,
    int waitingPlaces,
    boolean isStop,
    boolean isAllWayStop,
    boolean isZipper,
    boolean byLane) {

  /** Through a junction of two-lane streets. */
  private static final Passage USUAL = new Passage(15, 2000, 4000, 1, false, false, false, false);

  static Passage of(NetworkSpec.@Nullable Passage spec) {
    return spec == null
        ? USUAL
        : new Passage(
            spec.lengthM(),
            Program.ms(spec.movingS()),
            Program.ms(spec.standingS()),
            spec.waitingPlaces(),
            "stop".equals(spec.control()),
            "all_way_stop".equals(spec.control()),
            "zipper".equals(spec.control()),
            Boolean.TRUE.equals(spec.byLane()));
  }
}
