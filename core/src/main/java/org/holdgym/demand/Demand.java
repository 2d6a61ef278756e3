package org.holdgym.demand;

import static java.util.Objects.requireNonNullElse;
import static org.holdgym.demand.Draws.gap;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.network.Area;
import org.holdgym.network.Network;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.VehiclesSpec;
import org.jspecify.annotations.Nullable;

/** A scenario's demand, checked. It draws the trips of an episode from a seed. */
public final class Demand {
  public static final int MAX_TRIPS = 20_000_000;

  /** Copies of a listed trip, made by a scale above 1, leave within this time of it. */
  private static final double COPY_SPREAD_S = 120;

  private final DemandSpec spec;
  private final Network network;
  private final int horizonS;
  private final Journeys journeys;
  private final Matrices matrices;
  private final List<String> leftOut;
  private final List<FlowGroup> streams;
  private final int[] destinations;
  private final double expectedTrips;
  private final double meanDistanceM;

  /** {@code earlier} is a demand on the same network, which may spare searches. */
  public Demand(
      DemandSpec spec,
      Network network,
      Area region,
      int horizonS,
      boolean keepGivenRoutes,
      @Nullable Demand earlier) {
    this.spec = spec;
    this.network = network;
    this.horizonS = horizonS;
    boolean concentrated = spec.pattern().equals("concentrated");
    if (concentrated && region.isWholeNetwork()) {
      throw new InputException("demand.pattern: 'concentrated' needs a control.region to head for");
    }
    matrices = new Matrices(spec, network, horizonS, earlier == null ? null : earlier.matrices);
    leftOut = matrices.leftOut();
    journeys =
        new Journeys(
            network, requests(spec), !spec.pattern().equals("listed"), matrices, keepGivenRoutes);
    streams = FlowGroup.of(spec.flows(), spec.trips().size());
    destinations =
        IntStream.range(0, journeys.streets())
            .filter(s -> !concentrated || region.contains(journeys.places().get(s).links()[0]))
            .toArray();
    double[] tripsAndMetres = new double[2];
    forEachJourney(
        (journey, trips) -> {
          tripsAndMetres[0] += trips;
          tripsAndMetres[1] += trips * journeys.shortestM(journey);
        });
    expectedTrips = tripsAndMetres[0];
    meanDistanceM = tripsAndMetres[1] / expectedTrips;
    if (expectedTrips == 0 && !leftOut.isEmpty()) {
      throw new InputException("demand: no trip is left; " + String.join("; ", leftOut));
    }
    if (expectedTrips == 0) {
      throw new InputException(
          "demand: no trip leaves before the horizon of %d s; see horizon_s and demand.scale, or add a route file, a table or --set demand.pattern=uniform"
              .formatted(horizonS));
    }
    requireWithinLimit(expectedTrips);
  }

  static void requireWithinLimit(double expectedTrips) {
    if (expectedTrips > MAX_TRIPS) {
      throw new InputException(
          "demand: about %.0f trips an episode; the limit is %d. Lower demand.scale or horizon_s"
              .formatted(expectedTrips, MAX_TRIPS));
    }
  }

  /** Takes a journey with the mean number of its trips in an episode. */
  public interface JourneyVisitor {
    void accept(int journey, double trips);
  }

  public Journeys journeys() {
    return journeys;
  }

  public double expectedTrips() {
    return expectedTrips;
  }

  /** A line for each reason that some trips of the matrices are never made. */
  public List<String> leftOut() {
    return leftOut;
  }

  /** The mean length of a trip's quickest route. */
  public double meanDistanceM() {
    return meanDistanceM;
  }

  /** The vehicle type that a journey had in SUMO's files, if any. */
  public @Nullable String sumoType(int journey) {
    int flow = journey - spec.trips().size();
    return flow < 0
        ? spec.trips().get(journey).sumoType()
        : flow < spec.flows().size() ? spec.flows().get(flow).sumoType() : null;
  }

  /** The id of a journey's vehicle type. */
  String type(int journey) {
    int flow = journey - spec.trips().size();
    String own =
        flow < 0
            ? spec.trips().get(journey).type()
            : flow < spec.flows().size() ? spec.flows().get(flow).type() : null;
    return own == null ? VehiclesSpec.DEFAULT_TYPE : own;
  }

  /** When the first trip may leave. */
  public double firstDepartureS() {
    return destinations.length > 0
        ? 0
        : DoubleStream.concat(
                spec.trips().stream().mapToDouble(DemandSpec.Trip::departS),
                DoubleStream.concat(
                    spec.flows().stream().mapToDouble(DemandSpec.Flow::beginS), matrices.beginsS()))
            .min()
            .orElse(0);
  }

  /** Visits every journey that can occur, leaving aside what the variation draws. */
  public void forEachJourney(JourneyVisitor visitor) {
    int journey = 0;
    for (DemandSpec.Trip trip : spec.trips()) {
      visitor.accept(journey++, trip.departS() < horizonS ? spec.scale() : 0);
    }
    for (FlowGroup stream : streams) {
      stream.visit(spec.scale(), horizonS, visitor);
    }
    double perPair =
        spec.scale() * spec.tripsPerPairPerH() * Math.min(spec.durationS(), horizonS) / 3600;
    for (int to : destinations) {
      for (int from = 0; from < journeys.streets(); from++) {
        if (from != to && journeys.isPossible(journeys.between(from, to))) {
          visitor.accept(journeys.between(from, to), perPair);
        }
      }
    }
    matrices.visit((own, trips) -> visitor.accept(journeys.ofMatrices(own), spec.scale() * trips));
  }

  /** Fills {@code trips} with all that want to leave before the horizon. */
  public void draw(long seed, Trips trips) {
    SplittableRandom random = Draws.DEMAND.sequence(seed);
    trips.clear(seed, spec.cavShare());
    double scale = spec.scale() * (1 + spec.variation().level() * signed(random));
    int journey = 0;
    for (DemandSpec.Trip trip : spec.trips()) {
      int copies = (int) (scale + random.nextDouble());
      for (int copy = 0; copy < copies; copy++) {
        double spread = copy == 0 ? spec.jitterS() : Math.max(spec.jitterS(), COPY_SPREAD_S);
        add(trips, Math.abs(trip.departS() + spread * signed(random)), journey);
      }
      journey++;
    }
    for (FlowGroup stream : streams) {
      drawFlow(stream, scale, random, trips);
    }
    if (destinations.length > 0) {
      drawPattern(scale, random, trips);
    }
    matrices.draw(scale, random, (departS, own) -> add(trips, departS, journeys.ofMatrices(own)));
    trips.sort();
  }

  private void drawFlow(FlowGroup stream, double scale, SplittableRandom random, Trips trips) {
    DemandSpec.Flow flow = stream.first();
    double perS = scale * stream.tripsPerH() / 3600;
    double end = Math.min(flow.endS(), horizonS);
    if (perS == 0) {
      return;
    }
    long most = flow.count() == null ? Long.MAX_VALUE : Math.round(scale * flow.count());
    double slotS = requireNonNullElse(flow.slotS(), 0.0);
    if (flow.arrivals().equals("even")) {
      for (int n = 0; n < most && flow.beginS() + n / perS < end - 1e-6; n++) {
        add(
            trips,
            Math.abs(flow.beginS() + n / perS + spec.jitterS() * signed(random)),
            stream.draw(random));
      }
    } else if (slotS > 0 && perS * slotS <= 1 + 1e-9) {
      // The number of empty slots before a vehicle is geometric: an exponential one, rounded down.
      double perSlot = -Math.log(Math.max(0, 1 - perS * slotS));
      double slot = Math.floor(gap(random, perSlot));
      for (long n = 0; n < most && flow.beginS() + slot * slotS < end - 1e-6; n++) {
        add(trips, flow.beginS() + slot * slotS, stream.draw(random));
        slot += 1 + Math.floor(gap(random, perSlot));
      }
    } else {
      double t = flow.beginS() + gap(random, perS);
      for (long n = 0; n < most && t < end; n++, t += gap(random, perS)) {
        add(trips, t, stream.draw(random));
      }
    }
  }

  /** One Poisson process over all pairs is the same as one for each pair, and comes out sorted. */
  private void drawPattern(double scale, SplittableRandom random, Trips trips) {
    DemandSpec.Variation variation = spec.variation();
    double end = Math.min(horizonS, spec.durationS() * (1 + variation.duration() * signed(random)));
    double hotShare = variation.hotSpotShare() * random.nextDouble();
    int[] hotSpot = near(destinations[random.nextInt(destinations.length)]);
    double perS = scale * spec.tripsPerPairPerH() * journeys.streets() * destinations.length / 3600;
    for (double t = gap(random, perS); t < end; t += gap(random, perS)) {
      int from = random.nextInt(journeys.streets());
      int[] targets = random.nextDouble() < hotShare ? hotSpot : destinations;
      int to = targets[random.nextInt(targets.length)];
      if (from != to && journeys.isPossible(journeys.between(from, to))) {
        add(trips, t, journeys.between(from, to));
      }
    }
  }

  private int[] near(int street) {
    int centre = journeys.places().get(street).links()[0];
    return IntStream.of(destinations)
        .filter(
            other -> {
              int link = journeys.places().get(other).links()[0];
              return Math.hypot(
                      network.middleX(link) - network.middleX(centre),
                      network.middleY(link) - network.middleY(centre))
                  <= spec.variation().hotSpotRadiusM();
            })
        .toArray();
  }

  private void add(Trips trips, double departS, int journey) {
    if (departS < horizonS - 1e-6) {
      trips.add(departS, journey);
    }
  }

  private static double signed(SplittableRandom random) {
    return 2 * random.nextDouble() - 1;
  }

  private static List<Journeys.Request> requests(DemandSpec spec) {
    List<Journeys.Request> requests = new ArrayList<>();
    for (DemandSpec.Trip trip : spec.trips()) {
      requests.add(
          new Journeys.Request(
              "trips",
              requests.size(),
              trip.from(),
              trip.to(),
              trip.route(),
              trip.midLink(),
              trip.stops(),
              null));
    }
    for (int i = 0; i < spec.flows().size(); i++) {
      DemandSpec.Flow flow = spec.flows().get(i);
      if (flow.endS() < flow.beginS()) {
        throw new InputException("demand.flows[" + i + "]: end_s lies before begin_s");
      }
      requests.add(
          new Journeys.Request(
              "flows",
              i,
              flow.from(),
              flow.to(),
              flow.route(),
              flow.midLink(),
              flow.stops(),
              flow.beginS()));
    }
    return requests;
  }
}
