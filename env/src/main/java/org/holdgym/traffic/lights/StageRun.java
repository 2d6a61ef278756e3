package org.holdgym.traffic.lights;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.holdgym.io.StateStream;
import org.holdgym.network.Program;
import org.holdgym.network.Signal;

/** A program of stages, which end by the clock, at a gap in the traffic or with its delay. */
final class StageRun implements ProgramRun {
  /** Where there is a choice, a detector of the running stage counts as this many that wait. */
  private static final int RUNNING_WEIGHT = 10;

  /** A stage that has had no green for this long goes before all others. */
  private static final int STARVED_MS = 180_000;

  private final Program program;
  private final List<Program.Step> stages;
  private final Detectors detectors;
  private final int[] allDetectors;
  private final int[] servedMs;
  private int stage;
  private int sinceMs;

  StageRun(Program program, Detectors detectors) {
    this.program = program;
    this.detectors = detectors;
    stages = program.steps();
    allDetectors = IntStream.range(0, program.detectors().size()).toArray();
    servedMs = new int[stages.size()];
  }

  @Override
  public void start(int nowMs) {
    detectors.reset();
    Arrays.fill(servedMs, nowMs);
    long cycleMs = IntStream.range(0, stages.size()).mapToLong(this::nominalMs).sum();
    long intoMs = Math.floorMod(nowMs - Math.round(1000 * program.spec().offsetS()), cycleMs);
    for (stage = 0; intoMs >= nominalMs(stage); stage++) {
      intoMs -= nominalMs(stage);
    }
    sinceMs = isActuated(stage) ? nowMs : nowMs - (int) intoMs;
  }

  private int nominalMs(int index) {
    return Program.ms(program.spec().stages().get(index).durationS());
  }

  private boolean isActuated(int index) {
    return stages.get(index).minMs() < stages.get(index).maxMs();
  }

  @Override
  public boolean advance(int nowMs) {
    detectors.read(nowMs);
    int before = stage;
    while (nowMs - sinceMs >= stages.get(stage).minMs()) {
      servedMs[stage] = nowMs;
      int next = choose(nowMs);
      if (next == stage && isActuated(stage)) {
        break;
      }
      sinceMs = isActuated(stage) ? nowMs : sinceMs + stages.get(stage).minMs();
      stage = next;
    }
    return stage != before;
  }

  private int choose(int nowMs) {
    Program.Step running = stages.get(stage);
    boolean mayGoOn = isActuated(stage) && nowMs - sinceMs < running.maxMs();
    int own = mayGoOn ? RUNNING_WEIGHT * detectors.extending(running.detectors(), nowMs) : 0;
    if (mayGoOn
        && program.spec().control().equals("delays")
        && detectors.calling(allDetectors) == detectors.calling(running.detectors())) {
      return stage;
    }
    if (running.next().length == 1) {
      return own > 0 ? stage : running.next()[0];
    }
    int best = own > 0 ? stage : running.next()[0];
    int highest = own;
    for (int next : running.next()) {
      int demand = next == stage ? 0 : demand(target(next), nowMs);
      if (demand > highest) {
        best = next;
        highest = demand;
      }
    }
    // A stage that is no direct target is reached by way of the first.
    for (int other = 0; other < stages.size(); other++) {
      if (other != stage && demand(other, nowMs) > highest && running.next()[0] != stage) {
        return running.next()[0];
      }
    }
    return best;
  }

  private int demand(int index, int nowMs) {
    int waitedMs = nowMs - servedMs[index];
    return detectors.calling(stages.get(index).detectors())
        * (waitedMs > STARVED_MS ? waitedMs / 1000 : 1);
  }

  /** The first stage with detectors that a change leads to. */
  private int target(int index) {
    for (int i = 0; i < stages.size() && stages.get(index).detectors().length == 0; i++) {
      index = stages.get(index).next()[0];
    }
    return index;
  }

  @Override
  public int[] green() {
    return stages.get(stage).green();
  }

  @Override
  public int phase(Signal signal) {
    int index = stage;
    for (int ahead = 0; ahead < stages.size(); ahead++) {
      int phase = signal.phaseShownBy(stages.get(index).green());
      if (phase >= 0) {
        return phase;
      }
      index = stages.get(index).next()[0];
    }
    return 0;
  }

  @Override
  public void serialize(StateStream state) {
    detectors.serialize(state);
    state.serialize(servedMs);
    stage = state.serialize(stage);
    sinceMs = state.serialize(sinceMs);
  }
}
