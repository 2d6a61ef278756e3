package org.holdgym.network;

import java.util.ArrayList;
import java.util.List;
import org.holdgym.spec.NetworkSpec;
import org.jspecify.annotations.Nullable;

/** Fixed-time plans for signals that come without one. */
public final class Plans {
  private static final int DEFAULT_GREEN_S = 30;

  private Plans() {}

  /** The graph with a plan for every signal. */
  public static NetworkSpec completed(
      NetworkSpec graph, int clearanceMs, @Nullable Integer greenS) {
    List<NetworkSpec.Signal> signals = new ArrayList<>();
    for (NetworkSpec.Signal signal : graph.signals()) {
      List<NetworkSpec.Stage> plan =
          signal.plan().isEmpty()
              ? inTurn(signal.phases(), greenS == null ? DEFAULT_GREEN_S : greenS, clearanceMs)
              : signal.plan();
      signals.add(
          new NetworkSpec.Signal(
              signal.id(),
              signal.phases(),
              plan,
              signal.offsetS(),
              signal.programs(),
              signal.switches()));
    }
    return NetworkSpec.graph(graph.nodes(), graph.links(), graph.movements(), signals);
  }

  private static List<NetworkSpec.Stage> inTurn(
      List<List<String>> phases, int greenS, int clearanceMs) {
    List<NetworkSpec.Stage> plan = new ArrayList<>();
    for (int i = 0; i < phases.size(); i++) {
      List<String> next = phases.get((i + 1) % phases.size());
      plan.add(new NetworkSpec.Stage(greenS, phases.get(i)));
      if (clearanceMs > 0) {
        List<String> kept = phases.get(i).stream().filter(next::contains).toList();
        plan.add(new NetworkSpec.Stage(clearanceMs / 1000.0, kept));
      }
    }
    return plan;
  }
}
