package org.holdgym.formats.planning;

import java.util.List;
import org.holdgym.spec.NetworkSpec;
import org.jspecify.annotations.Nullable;

/**
 * A way from one road into the next.
 *
 * @param lanes those of the first road that serve it, 0 being the right one; null for all
 * @param capacityPerH infinite if only the road limits it
 */
public record Turn(
    Road from, Road to, @Nullable List<Integer> lanes, double penaltyS, double capacityPerH) {

  Turn(Road from, Road to) {
    this(from, to, null, 0, Double.POSITIVE_INFINITY);
  }

  public String id() {
    return NetworkSpec.Movement.id(from.id(), to.id());
  }

  boolean isBack() {
    return to.to().equals(from.from());
  }

  double headwayS() {
    return Math.max(
        from.headwayS(), 3600 * (lanes == null ? from.lanes() : lanes.size()) / capacityPerH);
  }
}
