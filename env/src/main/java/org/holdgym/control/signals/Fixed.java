package org.holdgym.control.signals;

import org.holdgym.parts.Context;
import org.holdgym.parts.SignalRule;

/** The signals' own plans. An agent is advised the phase that a plan shows, or is changing to. */
public final class Fixed implements SignalRule {
  @Override
  public String name() {
    return "fixed";
  }

  @Override
  public String description() {
    return "The signals' own plans.";
  }

  @Override
  public Actor newActor(Context context) {
    return new Actor() {
      @Override
      public double score(int signal, int phase) {
        return phase == context.traffic().plannedPhase(signal) ? 1 : 0;
      }

      @Override
      public boolean followsPlans() {
        return true;
      }
    };
  }
}
