package org.holdgym.traffic.lights;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.holdgym.io.StateStream;
import org.holdgym.network.Program;
import org.holdgym.network.Signal;
import org.holdgym.spec.ProgramSpec;
import org.holdgym.spec.TrafficSpec;
import org.holdgym.traffic.Traffic;

/** The programs of one signal, and which of them runs at the time of day. */
final class Schedule {
  private final Signal signal;
  private final List<ProgramRun> runs = new ArrayList<>();
  private int running;

  Schedule(Signal signal, TrafficSpec spec, Traffic traffic) {
    this.signal = signal;
    for (Program program : signal.programs()) {
      Detectors detectors = new Detectors(program, spec, traffic);
      runs.add(
          program.spec().control().equals("rings")
              ? new RingRun(program, detectors)
              : new StageRun(program, detectors));
    }
  }

  void reset() {
    runs.forEach(run -> run.start(0));
    running = programAt(0);
  }

  /** Moves on to the second that starts now; true if the greens may have changed. */
  boolean advance(int nowMs) {
    int due = programAt(nowMs / 1000.0);
    if (due == running) {
      return runs.get(running).advance(nowMs);
    }
    running = due;
    runs.get(running).start(nowMs);
    return true;
  }

  /** The program of the latest switch; before any, the first. */
  private int programAt(double nowS) {
    int program = 0;
    double leastS = Double.POSITIVE_INFINITY;
    for (ProgramSpec.Switch change : signal.switches()) {
      double agoS =
          (nowS - change.atS()) % requireNonNullElse(change.everyS(), Double.POSITIVE_INFINITY);
      if (nowS >= change.atS() && agoS <= leastS) {
        program = change.program();
        leastS = agoS;
      }
    }
    return program;
  }

  int[] green() {
    return runs.get(running).green();
  }

  int phase() {
    return runs.get(running).phase(signal);
  }

  void serialize(StateStream state) {
    running = state.serialize(running);
    runs.forEach(run -> run.serialize(state));
  }
}
