package org.holdgym.traffic.lights;

import java.util.Objects;
import org.holdgym.io.StateStream;
import org.holdgym.network.Signal;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.SignalsSpec;
import org.holdgym.traffic.Traffic;

/** The shortest green and the longest red, as a set of phases that each signal may run next. */
public final class GreenLimits {
  private final Signal[] signals;
  private final Lights lights;
  private final int leastPhaseMs;
  private double maxRedS;

  /** For each movement, when it was last seen empty or in the running phase. */
  private final int[] servedS;

  /** For each movement, a bit for each phase that gives it green. */
  private final long[] phasesWith;

  private final long[] allowed;

  public GreenLimits(Scenario scenario, Lights lights) {
    SignalsSpec spec = scenario.spec().signals();
    this.lights = lights;
    signals = scenario.network().signals().toArray(Signal[]::new);
    leastPhaseMs = (int) Math.round((spec.minGreenS() + spec.clearanceS()) * 1000);
    maxRedS = Objects.requireNonNullElse(spec.maxRedS(), Double.POSITIVE_INFINITY);
    servedS = new int[scenario.network().movementCount()];
    phasesWith = new long[servedS.length];
    allowed = new long[signals.length];
    for (Signal signal : signals) {
      for (int phase = 0; phase < signal.phases().length; phase++) {
        for (int movement : signal.phases()[phase]) {
          phasesWith[movement] |= 1L << phase;
        }
      }
    }
  }

  /** Shortens the scenario's longest red to a rule's own. */
  public void capRed(double seconds) {
    maxRedS = Math.min(maxRedS, seconds);
  }

  /**
   * Works out what is allowed now. A green that is too young must go on; otherwise, if a vehicle
   * has waited for the longest red, the one that has waited longest must get its green.
   *
   * @param trackReds whether to keep {@link #redS} up to date even with no longest red
   */
  public void update(Traffic traffic, boolean trackReds) {
    int nowS = traffic.timeS();
    boolean track = trackReds || Double.isFinite(maxRedS);
    for (int s = 0; s < signals.length; s++) {
      int phase = lights.phase(s);
      allowed[s] = everyPhase(s);
      if (track) {
        serveLongestWait(s, phase == Lights.PLAN ? 0 : 1L << phase, traffic);
      }
      if (phase != Lights.PLAN && nowS * 1000 - lights.phaseSinceMs(s) < leastPhaseMs) {
        allowed[s] = 1L << phase;
      }
    }
  }

  private void serveLongestWait(int signal, long running, Traffic traffic) {
    int nowS = traffic.timeS();
    int longestS = 0;
    for (int m : signals[signal].movements()) {
      if ((phasesWith[m] & running) != 0 || phasesWith[m] == 0 || traffic.vehiclesFor(m) == 0) {
        servedS[m] = nowS;
      } else if (nowS - servedS[m] >= maxRedS && nowS - servedS[m] > longestS) {
        longestS = nowS - servedS[m];
        allowed[signal] = phasesWith[m];
      }
    }
  }

  /** A bit for each phase that the signal may run next. */
  public long allowed(int signal) {
    return allowed[signal];
  }

  /** A bit for each phase that the signal has. */
  public long everyPhase(int signal) {
    return -1L >>> (Long.SIZE - signals[signal].phases().length);
  }

  /** How long a vehicle has been waiting for the movement's green. */
  public int redS(int movement, int nowS) {
    return nowS - servedS[movement];
  }

  public void serialize(StateStream state) {
    state.serialize(servedS);
    state.serialize(allowed);
  }
}
