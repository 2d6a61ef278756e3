package org.holdgym.formats;

import java.util.List;
import org.holdgym.io.Records;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ProgramSpec;
import org.holdgym.spec.ScenarioSpec;

/** Moves a scenario's time zero, so that signals and changing streets keep to the time of day. */
public final class Clock {
  private Clock() {}

  /** The scenario's signals and changes, counted from a time that much later. */
  public static ScenarioSpec shifted(ScenarioSpec spec, double shiftS) {
    return spec.withValue(
            "network.signals",
            spec.network().signals().stream().map(s -> shifted(s, shiftS)).toList())
        .withValue(
            "changes.speeds",
            spec.changes().speeds().stream()
                .map(s -> Records.withValue(s, "from_s", since(shiftS, s.fromS())))
                .toList())
        .withValue(
            "changes.closures",
            spec.changes().closures().stream()
                .map(
                    c ->
                        Records.withValue(
                            Records.withValue(c, "begin_s", since(shiftS, c.beginS())),
                            "end_s",
                            since(shiftS, c.endS())))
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
                .map(p -> Records.withValue(p, "offset_s", since(shiftS, p.offsetS())))
                .toList(),
        switches == null
            ? null
            : switches.stream()
                .map(s -> Records.withValue(s, "at_s", since(shiftS, s.atS())))
                .toList());
  }

  /** A clock time as seconds since a start, to the microsecond. */
  static double since(double startS, double clockS) {
    return Math.round(1e6 * Math.max(-1e9, Math.min(1e9, clockS - startS))) / 1e6;
  }
}
