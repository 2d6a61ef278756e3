package org.holdgym.policies;

import org.holdgym.InputException;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Policy;
import org.holdgym.gym.Spaces;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.ControlSpec;
import org.holdgym.spec.ScenarioSpec;

/**
 * Internal: runs a {@link PolicyFile}, always taking its best action.
 *
 * @param transfer whether a holding net may run on another network than its own
 */
public record SavedPolicy(String name, PolicyFile file, boolean transfer) implements Policy {
  @Override
  public Mode mode() {
    return Mode.parse(file.mode());
  }

  @Override
  public String rule() {
    return file.rule();
  }

  @Override
  public Scenario fit(Scenario scenario) {
    ScenarioSpec spec = scenario.spec();
    if (file.holds()) {
      spec = spec.with(ControlSpec::districts, file.districts());
    }
    try {
      for (Head head : file.heads()) {
        if (!head.isPortable() && !transfer && !file.origin().hasNetworkOf(scenario)) {
          throw new InputException(
              "it learned thresholds for %s. Train on this network, or write %s:transfer=true to try it anyway"
                  .formatted(file.origin().against(scenario), name));
        }
        spec = head.pin(spec);
      }
      return spec.control().equals(scenario.spec().control())
          ? scenario
          : new Scenario(spec, scenario);
    } catch (InputException e) {
      throw misfit(e);
    }
  }

  @Override
  public Actor newActor(Spaces spaces) {
    try {
      Actor[] actors = file.heads().stream().map(h -> h.newActor(spaces)).toArray(Actor[]::new);
      return (observation, action) -> {
        for (Actor actor : actors) {
          actor.act(observation, action);
        }
      };
    } catch (InputException e) {
      throw misfit(e);
    }
  }

  private InputException misfit(InputException reason) {
    return reason.in("policy '" + name + "' does not fit the scenario");
  }
}
