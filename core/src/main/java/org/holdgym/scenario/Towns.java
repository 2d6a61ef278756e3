package org.holdgym.scenario;

import java.util.SplittableRandom;
import org.holdgym.demand.Draws;
import org.holdgym.io.Names;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ParkingSpec;
import org.holdgym.spec.RoutingSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.TrafficSpec;

/** Internal: draws towns of many kinds, for a policy that is to work in any. */
public final class Towns {
  /** Towns with a lower {@code network.seed} are never drawn, and so are a fair test. */
  public static final int FIRST_SEED = 1_000_000;

  /** No signal of a town has more phases. */
  public static final int MOST_PHASES = 4;

  private static final int SMALLEST = 7;
  private static final int LARGEST = 12;

  /** At this mean flow on its links, a grid is about past what good signals can carry. */
  private static final double HEAVY_FLOW_PER_H = 1100;

  private Towns() {}

  /** Whether others of its kind can be drawn: a town, or a grid that is the same all over. */
  public static boolean canDraw(ScenarioSpec spec) {
    return spec.network().isTown()
        || (spec.network().isGrid()
            && spec.demand().pattern().equals("uniform")
            && spec.parking().layout().equals("all"));
  }

  /** A scenario with its streets, demand, share of CAVs and lots drawn anew from a seed. */
  public static ScenarioSpec draw(ScenarioSpec spec, long seed) {
    SplittableRandom random = Draws.TOWN.sequence(seed);
    ScenarioSpec drawn =
        (spec.network().isTown() ? town(spec, random) : grid(spec, random))
            .with(DemandSpec::scale, spec.demand().scale() * random.nextDouble(0.5, 1.3))
            .with(DemandSpec::cavShare, random.nextBoolean() ? 1 : random.nextDouble(0.2, 1));
    double occupancy = random.nextBoolean() ? 0 : random.nextInt(20, 80) / 100.0;
    return switch (random.nextInt(4)) {
      case 0 -> drawn.with(ParkingSpec::layout, "all");
      case 1 ->
          drawn
              .with(ParkingSpec::layout, "all")
              .with(ParkingSpec::capacity, random.nextInt(3, 20))
              .with(ParkingSpec::occupancy, Names.number(occupancy));
      default ->
          spec.network().isTown()
              ? drawn.with(ParkingSpec::occupancy, Names.number(occupancy))
              : drawn;
    };
  }

  private static ScenarioSpec town(ScenarioSpec town, SplittableRandom random) {
    return town.with(NetworkSpec::seed, random.nextInt(FIRST_SEED, Integer.MAX_VALUE))
        .with(NetworkSpec::size, random.nextInt(SMALLEST, LARGEST + 1));
  }

  /**
   * A planned town. Its blocks may be so long that a queue blocks nothing, its queues may be slow
   * to start, and its drivers may keep to routes that crowd round one street.
   */
  private static ScenarioSpec grid(ScenarioSpec grid, SplittableRandom random) {
    int size = random.nextInt(4, 7);
    int streets = 2 * size * (size - 1);
    double linksPerTrip = 1 + 2 * size / 3.0;
    double tripsPerH = HEAVY_FLOW_PER_H * 2 * streets / linksPerTrip;
    double blockM = 10.0 * Math.round(15 * StrictMath.pow(6, random.nextDouble()));
    ScenarioSpec drawn =
        grid.with(NetworkSpec::size, size)
            .with(NetworkSpec::linkLengthM, blockM)
            .with(TrafficSpec::jamDensityVehPerLaneKm, random.nextInt(130, 201))
            .with(TrafficSpec::startupLossS, random.nextInt(4))
            .with(DemandSpec::tripsPerPairPerH, tripsPerH / (streets * (streets - 1)));
    return random.nextBoolean()
        ? drawn
        : drawn
            .with(DemandSpec::tripsPerPairPerH, 0.85 * drawn.demand().tripsPerPairPerH())
            .with(DemandSpec.Variation::hotSpotShare, 0.2)
            .with(RoutingSpec::refreshS, ScenarioSpec.MAX_TIME_S)
            .with(RoutingSpec::patienceS, ScenarioSpec.MAX_TIME_S);
  }
}
