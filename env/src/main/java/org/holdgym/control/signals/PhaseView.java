package org.holdgym.control.signals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holdgym.network.Graph;
import org.holdgym.traffic.LaneReading;

/** Which movements a phase of a signal lets go. One view is turned to each phase in turn. */
final class PhaseView {
  private static final int NOBODY = -1;

  /** By movement: its signal, and a bit for each phase that gives it green. */
  private final int[] owner;

  private final long[] phasesWith;
  private int signal;
  private long phase;
  private long running;

  PhaseView(Graph graph) {
    owner = new int[graph.movementCount()];
    phasesWith = new long[owner.length];
    Arrays.fill(owner, NOBODY);
    for (int s = 0; s < graph.signalCount(); s++) {
      for (int m : graph.movementsOfSignal(s)) {
        owner[m] = s;
      }
      for (int p = 0; p < graph.phaseCount(s); p++) {
        for (int m : graph.movementsOfPhase(s, p)) {
          phasesWith[m] |= 1L << p;
        }
      }
    }
  }

  /** The movements that the signals control, signal by signal. */
  static IntStream signalled(Graph graph) {
    return IntStream.range(0, graph.signalCount())
        .flatMap(s -> IntStream.of(graph.movementsOfSignal(s)));
  }

  /** The running phase is below zero while the signal follows its plan. */
  void turnTo(int signal, int phase, int running) {
    this.signal = signal;
    this.phase = 1L << phase;
    this.running = running < 0 ? 0 : 1L << running;
  }

  boolean controls(int movement) {
    return movement != LaneReading.ARRIVES && owner[movement] == signal;
  }

  /** Whether the signal would not stop the movement in this phase. */
  boolean lets(int movement) {
    return !controls(movement) || (phasesWith[movement] & phase) != 0;
  }

  /** The same for the phase that runs now. */
  boolean letsNow(int movement) {
    return !controls(movement) || (phasesWith[movement] & running) != 0;
  }
}
