package org.holdgym.formats.planning;

import java.util.List;
import org.holdgym.InputException;
import org.holdgym.formats.Bends;
import org.holdgym.formats.Notes;
import org.holdgym.io.Names;
import org.holdgym.spec.NetworkSpec;

/**
 * A link as planning models describe it: by its free-flow time and its capacity.
 *
 * @param capacityPerH of all its lanes; infinite if only they limit it
 * @param bends the points between its ends, in metres
 */
public record Road(
    String id,
    String from,
    String to,
    double lengthM,
    double timeS,
    int lanes,
    double capacityPerH,
    List<Point> bends) {

  public static final int MAX_LANES = 16;
  public static final double LANE_PER_H = 1800;
  public static final double MOST_LANE_PER_H = 2600;
  public static final double USUAL_M_PER_S = 50 / 3.6;

  /**
   * The median speed of a network lies in this range. Its ends are less than a factor of 60 apart,
   * so times that fit it as minutes cannot fit it as seconds or hours.
   */
  public static final double LEAST_MEDIAN_M_PER_S = 8 / 3.6;

  public static final double MOST_MEDIAN_M_PER_S = 200 / 3.6;

  private static final double MOST_S = 86_400;

  /** What stands for no time and no length. */
  private static final double LEAST_S = 0.01;

  private static final double LEAST_M = 0.1;

  /**
   * The lanes that a file states, if they can carry the capacity. Otherwise one for each 1,800
   * veh/h, and up to a quarter of a lane more: 2,250 veh/h is one lane, and 2,300 two.
   */
  public static int lanesFor(double capacityPerH, int stated) {
    if (stated > 0
        && (capacityPerH <= MOST_LANE_PER_H * stated || Double.isInfinite(capacityPerH))) {
      return Math.min(MAX_LANES, stated);
    }
    return (int) Math.max(1, Math.min(MAX_LANES, Math.ceil(capacityPerH / LANE_PER_H - 0.25)));
  }

  /** A link that takes no time, between a zone and its junction. */
  static Road connector(String id, String from, String to, int lanes) {
    return new Road(
        id, from, to, 0, 0, Math.min(MAX_LANES, lanes), Double.POSITIVE_INFINITY, List.of());
  }

  /** The time between vehicles in each lane that gives the capacity. */
  double headwayS() {
    return 3600 * lanes / capacityPerH;
  }

  /** Where the engine cannot have both the length and the time, the time is kept. */
  NetworkSpec.Link link(Notes notes) {
    if (!(timeS <= MOST_S)) {
      throw new InputException(
          "link " + Names.quote(id) + " takes over a day in free flow; are the units right?");
    }
    double keptS = Math.max(LEAST_S, timeS);
    double keptM =
        timeS < LEAST_S
            ? LEAST_M
            : lengthM == 0
                ? keptS * USUAL_M_PER_S
                : Math.max(LEAST_M, Math.max(0.1 * keptS, Math.min(100 * keptS, lengthM)));
    keptM = Math.round(100 * Math.min(100_000, keptM)) / 100.0;
    if (Math.abs(keptM - lengthM) > LEAST_M) {
      notes.add("approximated: lengths that were changed to keep a link's free-flow time", id);
    }
    return new NetworkSpec.Link(
        id,
        from,
        to,
        keptM,
        lanes,
        Math.max(0.1, Math.min(100, Math.round(1e4 * keptM / keptS) / 1e4)),
        null,
        null,
        bends.isEmpty()
            ? null
            : bends.stream()
                .map(p -> List.of(Bends.rounded(p.x()), Bends.rounded(p.y())))
                .toList());
  }
}
