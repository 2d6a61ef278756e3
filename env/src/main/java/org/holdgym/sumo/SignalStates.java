package org.holdgym.sumo;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.holdgym.formats.sumo.export.Priorities;
import org.holdgym.network.Network;
import org.holdgym.network.Signal;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.lights.Lights;

/**
 * What our {@link Lights} show, as a SUMO letter for each movement; a dot leaves it to its plan.
 */
final class SignalStates {
  private final Network network;
  private final List<Signal> signals;
  private final Lights lights;
  private final Priorities priorities;
  private final int yellowMs;
  private final int[] lastGreenMs;
  private final char[] letters;

  SignalStates(Scenario scenario, Lights lights) {
    this.lights = lights;
    network = scenario.network();
    signals = network.signals();
    priorities = new Priorities(scenario);
    yellowMs = (int) Math.round(1000 * scenario.spec().signals().yellowS());
    lastGreenMs = new int[scenario.network().movementCount()];
    letters = new char[lastGreenMs.length];
  }

  void reset() {
    Arrays.fill(lastGreenMs, -60_000);
    Arrays.fill(letters, '-');
  }

  /** Call once a second. */
  String at(int nowMs) {
    IntPredicate isGreen = m -> lights.greenFromMs(m) <= nowMs;
    for (int s = 0; s < signals.size(); s++) {
      for (int m : signals.get(s).movements()) {
        lastGreenMs[m] = isGreen.test(m) ? nowMs : lastGreenMs[m];
        char shown =
            isGreen.test(m)
                ? mustHalt(m, isGreen) ? 's' : priorities.green(m, isGreen)
                : nowMs - lastGreenMs[m] <= yellowMs ? 'y' : 'r';
        letters[m] = lights.phase(s) == Lights.PLAN ? '.' : shown;
      }
    }
    return new String(letters);
  }

  private boolean mustHalt(int movement, IntPredicate isGreen) {
    int[] unless = network.turn(movement).stopsUnlessGreen();
    return unless != null && IntStream.of(unless).noneMatch(isGreen);
  }
}
