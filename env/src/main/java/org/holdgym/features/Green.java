package org.holdgym.features;

import org.holdgym.parts.Context;
import org.holdgym.parts.MovementFeature;
import org.holdgym.traffic.lights.Lights;

/** A green that is promised after the yellow counts, and so does having no signal. */
final class Green implements MovementFeature {
  @Override
  public String name() {
    return "green";
  }

  @Override
  public String description() {
    return "Whether the movement has green.";
  }

  @Override
  public double high() {
    return 1;
  }

  @Override
  public Reader newReader(Context context) {
    Lights lights = context.lights();
    return values -> {
      for (int m = 0; m < values.length; m++) {
        values[m] = lights.greenFromMs(m) == Lights.NEVER ? 0 : 1;
      }
    };
  }
}
