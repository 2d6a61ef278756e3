package org.holdgym.gym;

import java.util.function.Function;
import org.holdgym.InputException;
import org.holdgym.control.Rule;
import org.holdgym.scenario.Scenario;

/** A way to control traffic. Rules, learned policies and your own are all run and scored alike. */
public interface Policy {
  /** Decides the steps of one environment, on one thread. */
  interface Actor {
    /** Writes the decision into {@code action}. A new episode starts at time zero. */
    void act(Observation observation, Action action);
  }

  String name();

  Mode mode();

  /** The rule that runs what the mode leaves open. */
  default String rule() {
    return "qmp";
  }

  /**
   * The scenario with the keys under {@code control} that this policy needs.
   *
   * @throws InputException if the policy does not fit the scenario
   */
  default Scenario fit(Scenario scenario) {
    return scenario;
  }

  /** Called once for each environment that runs the policy. */
  Actor newActor(Spaces spaces);

  /** A rule-based policy, such as {@code qmp} or {@code qmp-h:phi=7,tau=600}. */
  static Policy ofRule(String rule) {
    Rule.parse(rule);
    return of(rule, Mode.RULES, rule, (observation, action) -> {});
  }

  /**
   * A holding policy over Q-MP signals. The function returns φ in links, τ in seconds and ρcr in
   * veh/lane-km, which are clipped to the scenario's ranges. It may be called from several threads
   * at once.
   */
  static Policy ofHolding(String name, Function<Observation, double[]> thresholds) {
    return of(
        name,
        Mode.HOLDING,
        "qmp",
        (observation, action) -> {
          double[] chosen = thresholds.apply(observation);
          if (chosen.length != 3) {
            throw new InputException(
                "policy '%s' returned %d values; expected phi, tau and rho"
                    .formatted(name, chosen.length));
          }
          float[] holding = observation.spaces().holdingAction(chosen[0], chosen[1], chosen[2]);
          System.arraycopy(holding, 0, action.holding(), 0, holding.length);
        });
  }

  /** A policy whose one actor keeps no state, as it is shared by all threads. */
  static Policy of(String name, Mode mode, String rule, Actor actor) {
    return new Policy() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Mode mode() {
        return mode;
      }

      @Override
      public String rule() {
        return rule;
      }

      @Override
      public Actor newActor(Spaces spaces) {
        return actor;
      }
    };
  }
}
