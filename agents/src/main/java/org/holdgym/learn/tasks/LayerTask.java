package org.holdgym.learn.tasks;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.holdgym.features.Features;
import org.holdgym.gym.Action;
import org.holdgym.gym.Feature;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Spaces;
import org.holdgym.policies.Head;
import org.holdgym.policies.Net;
import org.holdgym.policies.NetworkInputs;
import org.holdgym.policies.SharedLayer;
import org.holdgym.policies.ThresholdSetter;
import org.jspecify.annotations.Nullable;

/**
 * The weights of a {@link SharedLayer}. One street's price or one junction's phase has too little
 * effect to show in the true reward. With shared weights, all of them try the same change at once.
 */
public final class LayerTask implements ContinuousTask {
  /** What the layer and its net see. */
  public interface Inputs {
    /**
     * The features of a movement that the layer sees, with commas between; those of {@code
     * control.movement_features} are added.
     */
    String inputs();

    /** The features of the network that set its weights; all but the time if null. */
    @Nullable String networkInputs();

    default List<String> movementNames() {
      return listed(inputs());
    }

    /** Those that are named. */
    default List<String> networkNames() {
      String names = networkInputs();
      return names == null ? List.of() : listed(names);
    }

    private static List<String> listed(String names) {
      return Stream.of(names.split(",", -1)).map(String::strip).toList();
    }
  }

  private final int intervalS;
  private final List<String> networkNames;
  private final List<String> movementNames;
  private final NetworkInputs inputs;
  private final SharedLayer layer;

  public LayerTask(
      Spaces spaces, BiFunction<Spaces, List<String>, SharedLayer> layers, Inputs settings) {
    intervalS = spaces.scenario().spec().control().holdingIntervalS();
    // The clock would teach it when one scenario's peak ends, which is no use on another.
    networkNames =
        settings.networkInputs() != null
            ? settings.networkNames()
            : ThresholdSetter.inputNames(spaces).stream().filter(n -> !n.equals("time")).toList();
    List<String> all = spaces.priceFeatures().stream().map(Feature::name).toList();
    List<String> added = all.subList(Features.PRICED.size(), all.size() - 1);
    movementNames =
        Stream.concat(settings.movementNames().stream(), added.stream()).distinct().toList();
    inputs = new NetworkInputs(spaces, networkNames);
    layer = layers.apply(spaces, movementNames);
  }

  @Override
  public Head head(Net actor) {
    return layer.head(intervalS, networkNames, movementNames, actor);
  }

  @Override
  public int inputCount() {
    return networkNames.size();
  }

  /** Zeros, which give the rule itself. */
  @Override
  public float[] initialOutputs() {
    return new float[layer.weightCount()];
  }

  @Override
  public float[] inputs(Observation observation) {
    return inputs.read(observation);
  }

  @Override
  public void act(float[] outputs, Observation observation, Action action) {
    layer.update(outputs);
    layer.act(observation, action);
  }
}
