package org.holdgym.features;

import org.holdgym.parts.Context;
import org.holdgym.parts.MovementFeature;
import org.holdgym.traffic.lights.GreenLimits;

/** What the longest red limits. */
final class RedTime implements MovementFeature {
  @Override
  public String name() {
    return "red_time";
  }

  @Override
  public String description() {
    return "The minutes for which a vehicle has waited for its green.";
  }

  @Override
  public double high() {
    return Features.MOST;
  }

  @Override
  public Reader newReader(Context context) {
    GreenLimits limits = context.limits();
    return values -> {
      int nowS = context.traffic().timeS();
      for (int m = 0; m < values.length; m++) {
        values[m] = limits.redS(m, nowS) * (1 / 60f);
      }
    };
  }
}
