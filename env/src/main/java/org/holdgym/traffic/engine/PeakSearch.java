package org.holdgym.traffic.engine;

import org.holdgym.scenario.PeakSize;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.RoutingSpec;
import org.holdgym.spec.ScenarioSpec;

/**
 * Finds, by simulation, how many trips a network can just carry under its own signal plans. A
 * static assignment would miss what usually sets the limit: queues that block other streets.
 */
public final class PeakSearch implements PeakSize {
  /** A peak is carried if trips take at most this many times as long as in light traffic, */
  private static final double MOST_SLOWING = 4;

  /** and the last of them ends at most this much later. */
  private static final int MOST_OVERRUN_S = 2700;

  /** Far from the seeds that policies are scored on. */
  private static final long SEED = 900_000_000;

  private static final double MOST_TRIPS = 2_000_000;
  private static final double LIGHT_SCALE = 0.05;
  private static final double STEP = 1.6;
  private static final double PRECISION = 0.07;

  /** Beyond this, routes are renewed less often in the trials, and the search stops sooner. */
  private static final double MOST_LINKS_IN_FULL = 8000;

  private record Outcome(double meanTripS, int endS) {
    boolean isWithin(Outcome limit) {
      return meanTripS <= limit.meanTripS && endS < limit.endS;
    }
  }

  @Override
  public double scale(ScenarioSpec spec) {
    double coarse = Math.max(1, spec.network().links().size() / MOST_LINKS_IN_FULL);
    Scenario first =
        new Scenario(
            spec.with(RoutingSpec::refreshS, (int) (spec.routing().refreshS() * coarse))
                .with(RoutingSpec::rechoiceShare, spec.routing().rechoiceShare() / coarse));
    double trips = first.demand().expectedTrips();
    double least = FEWEST_TRIPS / trips;
    // In light traffic, no route needs a second look.
    ScenarioSpec few =
        first
            .spec()
            .with(DemandSpec::scale, Math.max(least, LIGHT_SCALE))
            .with(RoutingSpec::refreshS, spec.horizonS());
    Outcome light =
        play(new Scenario(few, first), new Outcome(Double.POSITIVE_INFINITY, spec.horizonS()));
    Outcome limit = new Outcome(MOST_SLOWING * light.meanTripS, light.endS + MOST_OVERRUN_S);
    double precision = Math.min(1.01 * STEP, 1 + PRECISION * coarse * coarse);
    double carried = 0;
    double jammed = Double.POSITIVE_INFINITY;
    double scale = 1;
    while (jammed > Math.max(least, precision * carried) && scale * trips < MOST_TRIPS) {
      Scenario trial = new Scenario(first.spec().with(DemandSpec::scale, scale), first);
      if (play(trial, limit).isWithin(limit)) {
        carried = scale;
      } else {
        jammed = scale;
      }
      scale = carried == 0 ? scale / STEP : Math.min(STEP * carried, Math.sqrt(carried * jammed));
    }
    return Math.max(least, carried);
  }

  /** Stops as soon as the limit is passed. */
  private static Outcome play(Scenario scenario, Outcome limit) {
    try (Engine engine = new Engine(scenario)) {
      engine.reset(SEED);
      int trips = engine.log().trips().count();
      Outcome outcome = new Outcome(0, 0);
      while (engine.finished() < trips && outcome.isWithin(limit)) {
        for (int second = 0; second < 60; second++) {
          engine.tick();
        }
        outcome = new Outcome(engine.totalTripMs() / 1000.0 / trips, engine.timeS());
      }
      return outcome;
    }
  }
}
