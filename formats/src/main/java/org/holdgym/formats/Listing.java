package org.holdgym.formats;

import static org.holdgym.formats.Clock.since;

import java.util.List;
import java.util.stream.DoubleStream;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.MatrixSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.SourceSpec;
import org.jspecify.annotations.Nullable;

/** Trips, flows and matrices whose times are still clock times. */
public record Listing(
    List<DemandSpec.Trip> trips, List<DemandSpec.Flow> flows, List<MatrixSpec> matrices) {
  private static final int HOUR_S = 3600;

  public Listing(List<DemandSpec.Trip> trips, List<DemandSpec.Flow> flows) {
    this(trips, flows, List.of());
  }

  public boolean isEmpty() {
    return trips.isEmpty() && flows.isEmpty() && matrices.isEmpty();
  }

  public double firstS() {
    return DoubleStream.concat(
            trips.stream().mapToDouble(DemandSpec.Trip::departS),
            DoubleStream.concat(
                flows.stream().mapToDouble(DemandSpec.Flow::beginS),
                matrices.stream().mapToDouble(MatrixSpec::beginS)))
        .min()
        .orElse(0);
  }

  public double lastS() {
    return DoubleStream.concat(
            trips.stream().mapToDouble(DemandSpec.Trip::departS),
            DoubleStream.concat(
                flows.stream().mapToDouble(DemandSpec.Flow::endS),
                matrices.stream().mapToDouble(MatrixSpec::endS)))
        .max()
        .orElse(0);
  }

  /** The full hour at or before the first departure: a start that spares empty hours. */
  public double firstHourS() {
    return Math.floor(firstS() / HOUR_S) * HOUR_S;
  }

  /** A horizon that gives the last trip two hours. An episode ends sooner if all have arrived. */
  public int horizonS(double startS) {
    return (int)
        Math.min(ScenarioSpec.MAX_TIME_S, Math.ceil((lastS() - startS) / 60) * 60 + 2 * HOUR_S);
  }

  /** The scenario with this demand in place of its own, and its time zero at a clock time. */
  public ScenarioSpec into(ScenarioSpec spec, double startS) {
    return spec.with(DemandSpec::pattern, "listed")
        .with(
            DemandSpec::matrices,
            matrices.stream()
                .map(
                    m ->
                        new MatrixSpec(
                            since(startS, m.beginS()),
                            since(startS, m.endS()),
                            m.profile(),
                            m.rows()))
                .toList())
        .with(DemandSpec::synthetic, false)
        .with(SourceSpec::startTimeS, startS)
        .with(
            DemandSpec::trips,
            trips.stream()
                .map(
                    t ->
                        new DemandSpec.Trip(
                            since(startS, t.departS()),
                            t.from(),
                            t.to(),
                            t.route(),
                            t.midLink(),
                            t.sumoType(),
                            t.type(),
                            later(t.stops(), -startS)))
                .toList())
        .with(
            DemandSpec::flows,
            flows.stream()
                .map(
                    f ->
                        new DemandSpec.Flow(
                            since(startS, f.beginS()),
                            since(startS, f.endS()),
                            f.tripsPerH(),
                            f.arrivals(),
                            f.from(),
                            f.to(),
                            f.route(),
                            f.midLink(),
                            f.sumoType(),
                            f.type(),
                            later(f.stops(), -startS),
                            f.group(),
                            f.count(),
                            f.slotS()))
                .toList());
  }

  /** The stops with their timetable moved by a time. */
  public static @Nullable List<DemandSpec.Stop> later(
      @Nullable List<DemandSpec.Stop> stops, double byS) {
    return stops == null ? null : stops.stream().map(stop -> later(stop, byS)).toList();
  }

  public static DemandSpec.Stop later(DemandSpec.Stop stop, double byS) {
    Double untilS = stop.untilS();
    return untilS == null ? stop : stop.with(DemandSpec.Stop::untilS, since(-byS, untilS));
  }
}
