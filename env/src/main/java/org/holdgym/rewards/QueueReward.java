package org.holdgym.rewards;

import java.util.List;
import org.holdgym.network.Signal;
import org.holdgym.parts.Context;
import org.holdgym.traffic.sensing.Pressures;

/** Minus the vehicles that at free flow would have reached a signal's stop lines by now. */
public final class QueueReward implements LocalReward {
  @Override
  public String name() {
    return "queue";
  }

  @Override
  public String description() {
    return "For a signal, minus the vehicles queued at it; for the network, the mean of those.";
  }

  @Override
  public Meter newMeter(Context context) {
    Pressures pressures = context.pressures();
    List<Signal> signals = context.scenario().network().signals();
    return new BySignal(context) {
      @Override
      double measure(int signal) {
        float[] queued = pressures.due(context.traffic());
        double reward = 0;
        for (int movement : signals.get(signal).movements()) {
          reward -= queued[movement];
        }
        return reward;
      }
    };
  }
}
