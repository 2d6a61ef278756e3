package org.holdgym.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.io.Names;
import org.holdgym.network.Network;
import org.holdgym.network.Place;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.MatrixSpec;
import org.jspecify.annotations.Nullable;

/** The demand between zones. Its journeys are counted from 0 here. */
final class Matrices {
  private final DemandSpec spec;
  private final int horizonS;
  private final Zones zones;
  private final List<Matrix> matrices = new ArrayList<>();
  private final ZonePairs pairs;
  private final ZoneJourneys journeys;

  /** Takes a trip that was drawn. */
  interface TripVisitor {
    void accept(double departS, int journey);
  }

  /** {@code earlier} had the same network, if it is given. Its searches may serve again. */
  Matrices(DemandSpec spec, Network network, int horizonS, @Nullable Matrices earlier) {
    this.spec = spec;
    this.horizonS = horizonS;
    Matrices same =
        earlier != null
                && earlier.spec.zones().equals(spec.zones())
                && earlier.spec.matrices().equals(spec.matrices())
            ? earlier
            : null;
    zones = same == null ? new Zones(spec.zones(), network) : same.zones;
    long cells = 0;
    for (MatrixSpec own : spec.matrices()) {
      Matrix matrix = new Matrix(own, zones, "demand.matrices[" + matrices.size() + "]");
      matrices.add(matrix);
      cells += matrix.cells();
    }
    if (cells > MatrixSpec.MAX_CELLS) {
      throw new InputException(
          "demand.matrices: %d cells have trips; the limit is %d"
              .formatted(cells, MatrixSpec.MAX_CELLS));
    }
    Demand.requireWithinLimit(
        spec.scale()
            * matrices.stream().mapToDouble(m -> m.trips() * m.shareBefore(horizonS)).sum());
    pairs = new ZonePairs(matrices, horizonS);
    journeys = same == null ? new ZoneJourneys(zones, pairs, network) : same.journeys;
  }

  List<Place> places() {
    return zones.places();
  }

  ZoneJourneys journeys() {
    return journeys;
  }

  /** When the first trip of each slice of time may leave. */
  DoubleStream beginsS() {
    DoubleStream.Builder begins = DoubleStream.builder();
    matrices.forEach(m -> m.forEachSlice(horizonS, (beginS, endS, perS) -> begins.add(beginS)));
    return begins.build();
  }

  /** Visits each journey with the mean number of its trips at a scale of 1. */
  void visit(Demand.JourneyVisitor visitor) {
    for (int pair = 0; pair < pairs.count(); pair++) {
      for (int k = 0; k < journeys.count(pair); k++) {
        visitor.accept(
            journeys.first(pair) + k, pairs.tripsBeforeHorizon(pair) / journeys.count(pair));
      }
    }
  }

  /** One Poisson process whose trips draw their cell is the same as one for each cell. */
  void draw(double scale, SplittableRandom random, TripVisitor visitor) {
    for (Matrix matrix : matrices) {
      matrix.forEachSlice(
          horizonS,
          (beginS, endS, sharePerS) -> {
            double perS = scale * matrix.trips() * sharePerS;
            double t = beginS + Draws.gap(random, perS);
            for (; t < endS; t += Draws.gap(random, perS)) {
              int pair = pairs.of(matrix.draw(random));
              if (journeys.count(pair) > 0) {
                visitor.accept(t, journeys.first(pair) + random.nextInt(journeys.count(pair)));
              }
            }
          });
    }
  }

  /** A line for each reason that some trips of the matrices are never made. */
  List<String> leftOut() {
    List<String> lines = new ArrayList<>();
    note(lines, "between zones that no way joins", pair -> unjoined(pair, false));
    note(lines, "within a zone that no way leads back to", pair -> unjoined(pair, true));
    note(
        lines,
        "that leave after the horizon",
        pair -> journeys.count(pair) == 0 ? 0 : pairs.trips(pair) - pairs.tripsBeforeHorizon(pair));
    return List.copyOf(lines);
  }

  private double unjoined(int pair, boolean within) {
    return journeys.count(pair) == 0 && (pairs.from(pair) == pairs.to(pair)) == within
        ? pairs.trips(pair)
        : 0;
  }

  private void note(List<String> lines, String why, IntToDoubleFunction lost) {
    int[] hit =
        IntStream.range(0, pairs.count())
            .filter(pair -> lost.applyAsDouble(pair) > 1e-9 * pairs.trips(pair))
            .toArray();
    if (hit.length > 0) {
      lines.add(
          String.format(
              Locale.ROOT,
              "left out: trips %s: %.1f of the matrices' %.1f (first: from %s to %s)",
              why,
              IntStream.of(hit).mapToDouble(lost).sum(),
              matrices.stream().mapToDouble(Matrix::trips).sum(),
              Names.quote(zones.id(pairs.from(hit[0]))),
              Names.quote(zones.id(pairs.to(hit[0])))));
    }
  }
}
