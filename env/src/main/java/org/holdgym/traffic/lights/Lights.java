package org.holdgym.traffic.lights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.io.StateStream;
import org.holdgym.network.Network;
import org.holdgym.network.Signal;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.TrafficSpec;
import org.holdgym.traffic.Traffic;
import org.jspecify.annotations.Nullable;

/**
 * The state of all signals. Each follows its plan, fixed or actuated, until it is first given a
 * phase.
 *
 * <p>Yellow counts as red, but for {@code traffic.yellow_use_s}: on a change, movements that lose
 * their green stop at once, those that gain it start after yellow and all-red, and those in both
 * phases run on.
 */
public final class Lights {
  public static final int NEVER = Integer.MAX_VALUE;

  /** In place of a phase: the signal follows its plan. */
  public static final int PLAN = -1;

  /** The controlled signals, at their indices, and then those that keep to their plans. */
  private final Signal[] signals;

  /** Plans move on in the network's order, so that they run alike whichever are controlled. */
  private final int[] planOrder;

  /** For two phases of a signal, the movements that only the first has, closed by a -1. */
  private final int[] only;

  /** By signal, where each ordered pair of its phases starts in {@link #only}. */
  private final int[][] onlyAt;

  private final int clearanceMs;
  private final IntConsumer onGreen;
  private final int[] greenFromMs;
  private final int[] allowedFromMs;
  private final boolean[] metered;
  private final boolean[] wanted;
  private final int[] phase;
  private final int[] phaseSinceMs;
  private final int[] stage;
  private final int[] stageEndMs;

  /** By signal, its programs if it has any; null if none has. */
  private final @Nullable Schedule @Nullable [] schedules;

  /** By movement, until when its last green can still be used; null if yellow never is. */
  private final int @Nullable [] usableUntilMs;

  private final int yellowUseMs;
  private int nextStageEndMs;

  /** Tells {@code onGreen} of every movement that is promised a green. */
  public Lights(Scenario scenario, Traffic traffic, IntConsumer onGreen) {
    Network network = scenario.network();
    TrafficSpec driving = scenario.spec().traffic();
    this.onGreen = onGreen;
    List<Signal> ordered =
        Stream.concat(network.signals().stream(), network.allSignals().stream())
            .distinct()
            .toList();
    signals = ordered.toArray(Signal[]::new);
    IdentityHashMap<Signal, Integer> index = new IdentityHashMap<>();
    ordered.forEach(signal -> index.put(signal, index.size()));
    planOrder = network.allSignals().stream().mapToInt(index::get).toArray();
    List<Integer> runs = new ArrayList<>();
    onlyAt = Stream.of(signals).map(signal -> addDifferences(signal, runs)).toArray(int[][]::new);
    only = runs.stream().mapToInt(m -> m).toArray();
    clearanceMs = (int) Math.round(scenario.spec().signals().clearanceS() * 1000);
    greenFromMs = new int[network.movementCount()];
    allowedFromMs = new int[network.movementCount()];
    metered = new boolean[network.movementCount()];
    wanted = new boolean[network.movementCount()];
    phase = new int[signals.length];
    phaseSinceMs = new int[signals.length];
    stage = new int[signals.length];
    stageEndMs = new int[signals.length];
    yellowUseMs = (int) Math.round(driving.yellowUseS() * 1000);
    usableUntilMs = yellowUseMs == 0 ? null : new int[network.movementCount()];
    schedules =
        ordered.stream().allMatch(signal -> signal.programs().isEmpty())
            ? null
            : ordered.stream()
                .map(
                    signal ->
                        signal.programs().isEmpty() ? null : new Schedule(signal, driving, traffic))
                .toArray(Schedule[]::new);
  }

  public void reset() {
    // Far enough back that no start-up loss is left at time zero.
    Arrays.fill(greenFromMs, -60_000);
    Arrays.fill(allowedFromMs, -60_000);
    Arrays.fill(metered, false);
    Arrays.fill(phase, PLAN);
    Arrays.fill(phaseSinceMs, 0);
    for (int s : planOrder) {
      Schedule schedule = scheduleOf(s);
      if (schedule != null) {
        schedule.reset();
        stageEndMs[s] = NEVER;
        show(s, schedule.green(), 0);
        continue;
      }
      long cycleMs = IntStream.of(signals[s].stageMs()).asLongStream().sum();
      long endMs = -Math.floorMod(-(long) signals[s].offsetMs(), cycleMs);
      stage[s] = -1;
      while (endMs <= 0) {
        endMs += signals[s].stageMs()[++stage[s]];
      }
      stageEndMs[s] = (int) endMs;
      show(s, signals[s].stages()[stage[s]], 0);
    }
    nextStageEndMs = 0;
    if (usableUntilMs != null) {
      Arrays.fill(usableUntilMs, 0);
    }
  }

  private @Nullable Schedule scheduleOf(int signal) {
    return schedules == null ? null : schedules[signal];
  }

  /**
   * Moves the programs on to the second that starts now, before a controller looks at them. One
   * whose signal has been given a phase runs on unseen, so that it can still be asked.
   */
  public void followPrograms(int nowMs) {
    for (int i = 0; schedules != null && i < planOrder.length; i++) {
      int s = planOrder[i];
      Schedule schedule = schedules[s];
      if (schedule != null && schedule.advance(nowMs) && phase[s] == PLAN) {
        keepUsable(s, nowMs);
        show(s, schedule.green(), nowMs);
      }
    }
  }

  /** The phase that the signal's plan shows, or is changing to. */
  public int plannedPhase(int signal, int nowMs) {
    Schedule schedule = scheduleOf(signal);
    return schedule == null ? signals[signal].plannedPhase(nowMs) : schedule.phase();
  }

  /** Call before a signal changes: what has green now can be used for the start of the yellow. */
  private void keepUsable(int signal, int nowMs) {
    if (usableUntilMs != null) {
      for (int movement : signals[signal].movements()) {
        if (greenFromMs[movement] < nowMs) {
          usableUntilMs[movement] = nowMs + yellowUseMs;
        }
      }
    }
  }

  /** Whether a moving vehicle that comes to the line at a time was too near to stop for the red. */
  public boolean isUsable(int movement, int timeMs) {
    return usableUntilMs != null && timeMs < usableUntilMs[movement];
  }

  /** Moves the plans on; call at the start of every second. */
  public void followPlans(int nowMs) {
    if (nowMs < nextStageEndMs) {
      return;
    }
    nextStageEndMs = NEVER;
    for (int s : planOrder) {
      while (stageEndMs[s] <= nowMs) {
        keepUsable(s, nowMs);
        stage[s] = (stage[s] + 1) % signals[s].stages().length;
        stageEndMs[s] += signals[s].stageMs()[stage[s]];
        show(s, signals[s].stages()[stage[s]], nowMs);
      }
      nextStageEndMs = Math.min(nextStageEndMs, stageEndMs[s]);
    }
  }

  /** Runs a phase. Keeping the current one costs nothing. */
  public void choose(int signal, int chosen, int nowMs) {
    int before = phase[signal];
    if (before == chosen) {
      return;
    }
    keepUsable(signal, nowMs);
    phase[signal] = chosen;
    phaseSinceMs[signal] = nowMs;
    stageEndMs[signal] = NEVER;
    if (before == PLAN) {
      show(signal, signals[signal].phases()[chosen], nowMs + clearanceMs);
      return;
    }
    int phases = signals[signal].phases().length;
    for (int at = onlyAt[signal][before * phases + chosen]; only[at] >= 0; at++) {
      allowedFromMs[only[at]] = NEVER;
      greenFromMs[only[at]] = NEVER;
    }
    for (int at = onlyAt[signal][chosen * phases + before]; only[at] >= 0; at++) {
      allow(only[at], nowMs + clearanceMs);
    }
  }

  /** Holds a movement at red whatever the phase, or lets it go again. */
  public void meter(int movement, boolean closed, int nowMs) {
    if (metered[movement] != closed) {
      metered[movement] = closed;
      setGreenFrom(movement, closed ? NEVER : Math.max(nowMs, allowedFromMs[movement]));
    }
  }

  /** When the movement's current or promised green starts, or {@link #NEVER}. */
  public int greenFromMs(int movement) {
    return greenFromMs[movement];
  }

  public boolean isMetered(int movement) {
    return metered[movement];
  }

  public int phase(int signal) {
    return phase[signal];
  }

  /** When the current phase was chosen. */
  public int phaseSinceMs(int signal) {
    return phaseSinceMs[signal];
  }

  private void show(int signal, int[] green, int fromMs) {
    for (int movement : green) {
      wanted[movement] = true;
    }
    for (int movement : signals[signal].movements()) {
      if (wanted[movement] == (allowedFromMs[movement] == NEVER)) {
        allow(movement, wanted[movement] ? fromMs : NEVER);
      }
      wanted[movement] = false;
    }
  }

  private void allow(int movement, int fromMs) {
    allowedFromMs[movement] = fromMs;
    if (!metered[movement]) {
      setGreenFrom(movement, fromMs);
    }
  }

  private static int[] addDifferences(Signal signal, List<Integer> runs) {
    IntStream.Builder starts = IntStream.builder();
    for (int[] own : signal.phases()) {
      for (int[] other : signal.phases()) {
        starts.add(runs.size());
        IntStream.of(own)
            .filter(m -> IntStream.of(other).noneMatch(o -> o == m))
            .sorted()
            .forEach(runs::add);
        runs.add(-1);
      }
    }
    return starts.build().toArray();
  }

  private void setGreenFrom(int movement, int fromMs) {
    greenFromMs[movement] = fromMs;
    if (fromMs != NEVER) {
      onGreen.accept(movement);
    }
  }

  public void serialize(StateStream state) {
    state.serialize(greenFromMs, allowedFromMs, phase, phaseSinceMs, stage, stageEndMs);
    state.serialize(metered);
    nextStageEndMs = state.serialize(nextStageEndMs);
    if (usableUntilMs != null) {
      state.serialize(usableUntilMs);
    }
    if (schedules != null) {
      Stream.of(schedules).filter(Objects::nonNull).forEach(schedule -> schedule.serialize(state));
    }
  }
}
