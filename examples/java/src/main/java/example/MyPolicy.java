package example;

import java.util.List;
import org.holdgym.evaluation.Comparison;
import org.holdgym.evaluation.Seeds;
import org.holdgym.gym.Policy;
import org.holdgym.policies.Policies;
import org.holdgym.scenario.Scenario;
import org.jspecify.annotations.NullMarked;

/** A holding policy of one's own, scored beside ours. */
@NullMarked
public final class MyPolicy {
  private MyPolicy() {}

  public static void main(String[] args) {
    Scenario grid = Scenario.load("grid");
    // φ in links, τ in seconds, ρcr in veh/lane-km: shorter holds once few trips are starting.
    Policy mine =
        Policy.ofHolding(
            "my-rule", o -> new double[] {7, o.get("departure_rate_5min") > 0.5 ? 600 : 300, 14});
    List<Policy> policies = List.of(Policies.load("qmp-h", grid), mine);
    System.out.print(Comparison.run(grid, policies, Seeds.parse("1..20")));
  }
}
