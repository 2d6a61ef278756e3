package org.holdgym.town;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.holdgym.spec.DemandSpec;

/**
 * The morning peak, as many equal flows from homes and gates, mostly to work in the centre. Each
 * starts at its own time, so that their sum rises, stays level and falls.
 */
final class Commuters {
  private static final int RISE_S = 1800;
  private static final int FLOW_S = 2700;
  private static final int FLOWS_PER_ROAD = 4;

  /** Routing costs a tree for each destination, so a town of any size has only so many. */
  private static final int WORKPLACES = 120;

  private static final double FROM_OUTSIDE = 0.4;
  private static final double TO_OUTSIDE = 0.2;
  private static final double SHORTEST_TRIP_M = 400;

  /** The remoteness at which jobs are half as dense as in the middle. */
  private static final double CENTRE = 0.5;

  private final RoadLayout streets;
  private final List<Commute> commutes = new ArrayList<>();

  /** A flow between two roads. */
  record Commute(int from, int to, int beginS) {}

  Commuters(RoadLayout streets, Random random) {
    this.streets = streets;
    BitSet core = streets.core();
    double[] entries = cumulative(road -> streets.road(road).entersTown() ? 1 : 0);
    double[] exits = cumulative(road -> streets.road(road).leavesTown() ? 1 : 0);
    double[] homes = cumulative(road -> core.get(road) ? homes(streets.road(road)) : 0);
    double[] jobs = cumulative(road -> core.get(road) ? jobs(streets.road(road)) : 0);
    int[] workplaces = IntStream.range(0, WORKPLACES).map(i -> draw(jobs, random)).toArray();
    while (commutes.size() < FLOWS_PER_ROAD * streets.roads().size()) {
      int from = draw(random.nextDouble() < FROM_OUTSIDE ? entries : homes, random);
      int to =
          random.nextDouble() < TO_OUTSIDE
              ? draw(exits, random)
              : workplaces[random.nextInt(WORKPLACES)];
      if (streets.road(from).from().distanceM(streets.road(to).to()) >= SHORTEST_TRIP_M) {
        commutes.add(new Commute(from, to, random.nextInt(RISE_S)));
      }
    }
  }

  private static double homes(Road road) {
    return road.arterial() ? 0 : road.lengthM();
  }

  /** Jobs thin out from the centre. */
  private static double jobs(Road road) {
    double far = road.remoteness() / CENTRE;
    return 1 / (1 + far * far * far * far);
  }

  private double[] cumulative(IntToDoubleFunction weight) {
    double[] sums = IntStream.range(0, streets.roads().size()).mapToDouble(weight).toArray();
    for (int road = 1; road < sums.length; road++) {
      sums[road] += sums[road - 1];
    }
    return sums;
  }

  private static int draw(double[] cumulative, Random random) {
    double drawn = random.nextDouble() * cumulative[cumulative.length - 1];
    int road = 0;
    while (cumulative[road] <= drawn) {
      road++;
    }
    return road;
  }

  List<Commute> commutes() {
    return commutes;
  }

  /** The flows of a peak at whose height so many trips start in an hour. */
  List<DemandSpec.Flow> flows(double peakTripsPerH) {
    double tripsPerH = Math.round(1000 * peakTripsPerH / commutes.size()) / 1000.0;
    return commutes.stream().map(commute -> flow(commute, tripsPerH)).toList();
  }

  private DemandSpec.Flow flow(Commute commute, double tripsPerH) {
    Road from = streets.road(commute.from);
    Road to = streets.road(commute.to);
    String midLink =
        from.entersTown() ? (to.leavesTown() ? null : "end") : (to.leavesTown() ? "start" : "both");
    return new DemandSpec.Flow(
        commute.beginS,
        commute.beginS + FLOW_S,
        tripsPerH,
        "random",
        from.id(),
        to.id(),
        null,
        midLink,
        null);
  }
}
