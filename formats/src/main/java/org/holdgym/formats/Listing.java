package org.holdgym.formats;

import static org.holdgym.formats.Clock.since;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.DemandSpec.Flow;
import org.holdgym.spec.MatrixSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.SourceSpec;
import org.jspecify.annotations.Nullable;

/** Trips, flows and matrices whose times are still clock times. */
public record Listing(List<DemandSpec.Trip> trips, List<Flow> flows, List<MatrixSpec> matrices) {
  private static final int HOUR_S = 3600;

  public Listing(List<DemandSpec.Trip> trips, List<Flow> flows) {
    this(trips, flows, List.of());
  }

  public boolean isEmpty() {
    return trips.isEmpty() && flows.isEmpty() && matrices.isEmpty();
  }

  public double firstS() {
    return times(Flow::beginS, MatrixSpec::beginS).min().orElse(0);
  }

  public double lastS() {
    return times(Flow::endS, MatrixSpec::endS).max().orElse(0);
  }

  private DoubleStream times(ToDoubleFunction<Flow> ofFlow, ToDoubleFunction<MatrixSpec> ofMatrix) {
    return DoubleStream.concat(
        trips.stream().mapToDouble(DemandSpec.Trip::departS),
        DoubleStream.concat(
            flows.stream().mapToDouble(ofFlow), matrices.stream().mapToDouble(ofMatrix)));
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
                        m.with(MatrixSpec::beginS, since(startS, m.beginS()))
                            .with(MatrixSpec::endS, since(startS, m.endS())))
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
                        f.with(Flow::beginS, since(startS, f.beginS()))
                            .with(Flow::endS, since(startS, f.endS()))
                            .with(Flow::stops, later(f.stops(), -startS)))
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
