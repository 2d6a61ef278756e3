package org.holdgym.policies;

import java.util.List;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.features.Features;
import org.holdgym.gym.Policy;
import org.holdgym.gym.Spaces;
import org.holdgym.spec.ControlSpec;
import org.holdgym.spec.ScenarioSpec;

/**
 * Corrects a rule from the features of each movement, with the same weights on all streets. So it
 * fits any network, and weights of zero give the rule itself. A net sets the weights now and then,
 * from features of the whole network.
 */
public abstract class SharedLayer implements Policy.Actor {
  final MovementInputs movements;
  final float[] weights;

  SharedLayer(Spaces spaces, List<String> names, int weightCount) {
    movements = new MovementInputs(spaces, names);
    weights = new float[weightCount];
  }

  public int weightCount() {
    return weights.length;
  }

  /** Takes the net's latest outputs. */
  public void update(float[] latest) {
    System.arraycopy(latest, 0, weights, 0, weights.length);
  }

  /** The head that runs it: a net that sees the named features of the network and of a movement. */
  public abstract Head head(
      int intervalS, List<String> inputs, List<String> movementInputs, Net net);

  static void check(String name, Net net, List<String> inputs, int weightCount) {
    if (inputs.size() != net.inputs() || weightCount != net.outputs()) {
      throw new InputException(
          "the " + name + " net does not match its layout; the file is damaged");
    }
  }

  /** The net runs every {@code intervalS}, and the layer at every decision instant. */
  Policy.Actor actor(Spaces spaces, int intervalS, List<String> names, Net net) {
    Net.Runner runner = new Net.Runner(net, 1);
    NetworkInputs inputs = new NetworkInputs(spaces, names);
    return (observation, action) -> {
      if (observation.timeS() % intervalS < spaces.stepS()) {
        update(runner.runOne(inputs.read(observation)));
      }
      act(observation, action);
    };
  }

  /** A scenario whose optional features are those among the named ones. */
  static ScenarioSpec withOnly(
      ScenarioSpec spec, List<String> ofNetwork, List<String> ofMovements) {
    return spec.with(ControlSpec::features, Features.optionalOfNetwork(ofNetwork))
        .with(ControlSpec::movementFeatures, Features.optionalOfMovements(ofMovements));
  }

  /** A scenario that has the named features as well as its own. */
  public static ScenarioSpec withAlso(
      ScenarioSpec spec, List<String> ofNetwork, List<String> ofMovements) {
    return spec.with(
            ControlSpec::features,
            both(spec.control().features(), Features.optionalOfNetwork(ofNetwork)))
        .with(
            ControlSpec::movementFeatures,
            both(spec.control().movementFeatures(), Features.optionalOfMovements(ofMovements)));
  }

  private static List<String> both(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  static List<String> params(
      String group, List<String> inputs, List<String> movementInputs, Net net) {
    return List.of(
        group + ".network_inputs=" + String.join(",", inputs),
        group + ".inputs=" + String.join(",", movementInputs),
        group + ".stages.ppo.hidden=" + net.hidden());
  }
}
