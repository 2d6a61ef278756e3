package org.holdgym.formats;

import java.util.List;
import org.holdgym.spec.ChangesSpec;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ProgramSpec;
import org.holdgym.spec.ScenarioSpec;

/** Moves a scenario's time zero, so that signals and changing streets keep to the time of day. */
public final class Clock {
  private Clock() {}

  /** The scenario's signals and changes, counted from a time that much later. */
  public static ScenarioSpec shifted(ScenarioSpec spec, double shiftS) {
    return spec.with(
            NetworkSpec::signals,
            spec.network().signals().stream().map(s -> shifted(s, shiftS)).toList())
        .with(
            ChangesSpec::speeds,
            spec.changes().speeds().stream()
                .map(s -> s.with(ChangesSpec.Speed::fromS, since(shiftS, s.fromS())))
                .toList())
        .with(
            ChangesSpec::closures,
            spec.changes().closures().stream()
                .map(
                    c ->
                        c.with(ChangesSpec.Closure::beginS, since(shiftS, c.beginS()))
                            .with(ChangesSpec.Closure::endS, since(shiftS, c.endS())))
                .toList());
  }

  private static NetworkSpec.Signal shifted(NetworkSpec.Signal signal, double shiftS) {
    double cycleS = signal.plan().stream().mapToDouble(NetworkSpec.Stage::durationS).sum();
    double offsetS =
        cycleS == 0
            ? signal.offsetS()
            : Math.max(-1e6, Math.min(1e6, (signal.offsetS() - shiftS) % cycleS + 0.0));
    List<ProgramSpec> programs = signal.programs();
    List<ProgramSpec.Switch> switches = signal.switches();
    return new NetworkSpec.Signal(
        signal.id(),
        signal.phases(),
        signal.plan(),
        offsetS,
        programs == null
            ? null
            : programs.stream()
                .map(p -> p.with(ProgramSpec::offsetS, since(shiftS, p.offsetS())))
                .toList(),
        switches == null
            ? null
            : switches.stream()
                .map(s -> s.with(ProgramSpec.Switch::atS, since(shiftS, s.atS())))
                .toList());
  }

  /** A clock time as seconds since a start, to the microsecond. */
  static double since(double startS, double clockS) {
    return Math.round(1e6 * Math.max(-1e9, Math.min(1e9, clockS - startS))) / 1e6;
  }
}
