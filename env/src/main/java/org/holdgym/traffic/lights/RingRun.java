package org.holdgym.traffic.lights;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.IntStream;
import org.holdgym.io.StateStream;
import org.holdgym.network.Program;
import org.holdgym.network.Signal;
import org.holdgym.spec.ProgramSpec;

/**
 * A ring-and-barrier (NEMA) controller. Each of two rings serves its phases in order, skips those
 * that nobody calls, and rests in green while nobody does. The rings cross a barrier together. In a
 * coordinated cycle, a phase ends at its force-off at the latest, and the coordinated ones, which
 * have the recall {@code max}, take the time that the others leave.
 */
final class RingRun implements ProgramRun {
  private static final int NONE = -1;

  private final Program program;
  private final List<ProgramSpec.RingPhase> specs;
  private final Detectors detectors;
  private final int cycleMs;

  /** By ring: the phase that runs or is about to, when its green starts, and must end. */
  private final int[] phase = new int[2];

  private final int[] greenFromMs = new int[2];
  private final int[] forceOffMs = new int[2];

  /**
   * By ring: whether its phase has had a gap or its longest green, and waits for the other ring.
   */
  private final boolean[] done = new boolean[2];

  private int side;
  private int nowMs;

  RingRun(Program program, Detectors detectors) {
    this.program = program;
    this.detectors = detectors;
    specs = program.spec().ringPhases();
    cycleMs = Program.ms(requireNonNullElse(program.spec().cycleS(), 0.0));
  }

  @Override
  public void start(int nowMs) {
    this.nowMs = nowMs;
    detectors.reset();
    side = specs.get(0).side();
    for (int ring = 0; ring < 2; ring++) {
      begin(ring, entry(ring, side, nowMs), nowMs);
    }
  }

  private void begin(int ring, int next, int fromMs) {
    phase[ring] = next;
    greenFromMs[ring] = fromMs;
    done[ring] = next == NONE;
    forceOffMs[ring] = next == NONE ? 0 : fromMs + untilForceOffMs(next, fromMs);
  }

  private int untilForceOffMs(int p, int fromMs) {
    Double forceOffS = specs.get(p).forceOffS();
    return cycleMs == 0 || forceOffS == null
        ? program.steps().get(p).maxMs()
        : Math.floorMod(
            Math.round(1000 * (program.spec().offsetS() + forceOffS)) - fromMs, cycleMs);
  }

  @Override
  public boolean advance(int nowMs) {
    this.nowMs = nowMs;
    detectors.read(nowMs);
    boolean changed = false;
    for (int ring = 0; ring < 2; ring++) {
      changed |= nowMs >= greenFromMs[ring] && nowMs - greenFromMs[ring] < 1000;
      done[ring] = phase[ring] == NONE || (done[ring] && isCalledAcross()) || hasEnded(ring);
      int next =
          done[ring] && phase[ring] != NONE
              ? called(ring, side, phase[ring] + 1, clearedMs(ring))
              : NONE;
      if (next != NONE) {
        begin(ring, next, clearedMs(ring));
        changed = true;
      }
    }
    if (done[0] && done[1]) {
      changed |= crossBarrier();
    }
    return changed;
  }

  private boolean hasEnded(int ring) {
    Program.Step step = program.steps().get(phase[ring]);
    int greenMs = nowMs - greenFromMs[ring];
    if (greenMs < step.minMs()) {
      return false;
    }
    if (specs.get(phase[ring]).recall().equals("max")) {
      return nowMs >= forceOffMs[ring];
    }
    return nowMs >= forceOffMs[ring]
        || greenMs >= step.maxMs()
        || detectors.extending(step.detectors(), nowMs) == 0;
  }

  private int clearedMs(int ring) {
    return nowMs + (phase[ring] == NONE ? 0 : Program.ms(specs.get(phase[ring]).clearanceS()));
  }

  private boolean isCalledAcross() {
    int fromMs = Math.max(clearedMs(0), clearedMs(1));
    return called(0, 1 - side, 0, fromMs) != NONE || called(1, 1 - side, 0, fromMs) != NONE;
  }

  /** Goes to the other side if anybody calls there, or else back to a call on this one. */
  private boolean crossBarrier() {
    boolean across = isCalledAcross();
    int fromMs = Math.max(clearedMs(0), clearedMs(1));
    side = across ? 1 - side : side;
    boolean changed = across;
    for (int ring = 0; ring < 2; ring++) {
      int next = across ? entry(ring, side, fromMs) : called(ring, side, 0, fromMs);
      if (across || (next != NONE && next != phase[ring])) {
        begin(ring, next, across ? fromMs : clearedMs(ring));
        changed = true;
      } else if (cycleMs > 0 && phase[ring] != NONE && !mayStillLeave()) {
        begin(ring, phase[ring], nowMs);
      }
    }
    return changed;
  }

  /** Whether a call could still be served in this cycle, so that the rest in green stays open. */
  private boolean mayStillLeave() {
    int fromMs = Math.max(clearedMs(0), clearedMs(1));
    return IntStream.range(0, specs.size())
        .anyMatch(p -> !specs.get(p).recall().equals("max") && fits(p, fromMs));
  }

  /** Whether a phase could have its shortest green before its force-off in this cycle. */
  private boolean fits(int p, int fromMs) {
    if (cycleMs == 0 || specs.get(p).recall().equals("max")) {
      return true;
    }
    int leftMs = untilForceOffMs(p, fromMs);
    for (int other = 0; other < specs.size(); other++) {
      boolean coordinated = specs.get(other).recall().equals("max") && specs.get(other).dualEntry();
      if (coordinated
          && specs.get(other).ring() == specs.get(p).ring()
          && untilForceOffMs(other, fromMs) < leftMs) {
        return false;
      }
    }
    return leftMs >= program.steps().get(p).minMs();
  }

  /** The first phase of a ring and a side, from a place in the list on, that has a call. */
  private int called(int ring, int onSide, int from, int fromMs) {
    for (int p = from; p < specs.size(); p++) {
      ProgramSpec.RingPhase spec = specs.get(p);
      if (spec.ring() == ring
          && spec.side() == onSide
          && (!spec.recall().equals("none")
              || detectors.calling(program.steps().get(p).detectors()) > 0)
          && fits(p, fromMs)) {
        return p;
      }
    }
    return NONE;
  }

  private int entry(int ring, int onSide, int fromMs) {
    int next = called(ring, onSide, 0, fromMs);
    for (int p = 0; next == NONE && p < specs.size(); p++) {
      ProgramSpec.RingPhase spec = specs.get(p);
      next = spec.ring() == ring && spec.side() == onSide && spec.dualEntry() ? p : NONE;
    }
    return next;
  }

  @Override
  public int[] green() {
    return greenBy(nowMs);
  }

  private int[] greenBy(int timeMs) {
    return IntStream.range(0, 2)
        .filter(ring -> phase[ring] != NONE && greenFromMs[ring] <= timeMs)
        .flatMap(ring -> IntStream.of(program.steps().get(phase[ring]).green()))
        .distinct()
        .toArray();
  }

  @Override
  public int phase(Signal signal) {
    return signal.phaseNearest(greenBy(Integer.MAX_VALUE));
  }

  @Override
  public void serialize(StateStream state) {
    detectors.serialize(state);
    state.serialize(phase, greenFromMs, forceOffMs);
    state.serialize(done);
    side = state.serialize(side);
    nowMs = state.serialize(nowMs);
  }
}
