package org.holdgym.control.signals;

import java.util.List;
import org.holdgym.parts.Context;
import org.holdgym.parts.Parameter;
import org.holdgym.parts.SignalRule;
import org.holdgym.scenario.Scenario;

/**
 * Max pressure with gates: while the protected region is above its critical density, movements into
 * it are held at red and left out of the pressures.
 */
public final class BangBang implements SignalRule {
  @Override
  public String name() {
    return "bang-bang";
  }

  @Override
  public String description() {
    return "Max pressure, with movements into the region held at red while it is above rho.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Perimeter.RHO);
  }

  @Override
  public void check(Scenario scenario) {
    Perimeter.require(scenario, this);
  }

  @Override
  public Actor newActor(Context context) {
    Perimeter perimeter = new Perimeter(context);
    return new MaxPressure(context, 1) {
      @Override
      public void update() {
        super.update();
        boolean shut = perimeter.excess() > 0;
        for (int m : perimeter.inbound()) {
          context.meter(m, shut);
          weight[m] = shut ? 0 : weight[m];
        }
      }
    };
  }
}
