package org.holdgym.policies;

import java.util.List;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.features.DistrictDensity;
import org.holdgym.features.Features;
import org.holdgym.gym.Action;
import org.holdgym.gym.Feature;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Policy;
import org.holdgym.gym.Spaces;
import org.holdgym.io.Editable;
import org.holdgym.io.Key;
import org.holdgym.spec.ControlSpec;
import org.holdgym.spec.ScenarioSpec;
import org.jspecify.annotations.Nullable;

/**
 * Turns a holding net's outputs into the thresholds of every district.
 *
 * <p>The first three are the <em>intercepts</em> of φ, τ and ρcr. With several districts, three
 * <em>slopes</em> follow: each shifts its threshold by how much denser a district is than the mean.
 * So all districts learn together, and the net does not grow with their number.
 */
public final class ThresholdSetter {
  private static final int THRESHOLDS = 3;

  /** The keys of the ranges of φ, τ and ρcr. */
  static final List<Editable.Accessor<ControlSpec, List<Double>>> RANGES =
      List.of(
          ControlSpec::phiRangeLinks, ControlSpec::tauRangeS, ControlSpec::rhoRangeVehPerLaneKm);

  /** A slope of 1 then shifts a district with 2.3 times the mean density by half the range. */
  private static final float SLOPE_UNIT = 2.5f;

  /** In units of the observation; keeps the contrast small while the roads are nearly empty. */
  private static final float LEAST_DENSITY = 0.05f;

  private final NetworkInputs inputs;
  private final int[] districtAt;
  private final float[] thresholds;

  /** For a net that sees {@link #inputNames}. */
  public ThresholdSetter(Spaces spaces) {
    this(spaces, inputNames(spaces));
  }

  /** For a net that sees the named features, wherever they stand in the observation. */
  ThresholdSetter(Spaces spaces, List<String> names) {
    thresholds = new float[spaces.holdingRanges().size()];
    inputs = new NetworkInputs(spaces, names);
    districtAt = Feature.indicesOf(districtNames(spaces), spaces.networkFeatures());
  }

  private static List<String> districtNames(Spaces spaces) {
    int districts = spaces.scenario().districts().size();
    return IntStream.range(0, districts == 1 ? 0 : districts)
        .mapToObj(d -> new DistrictDensity(d).name())
        .toList();
  }

  /** What a new net sees: the network's features, up to those of single districts. */
  public static List<String> inputNames(Spaces spaces) {
    List<String> all = spaces.networkFeatures().stream().map(Feature::name).toList();
    return all.subList(0, all.size() - districtNames(spaces).size());
  }

  /** The width of the net's output, for an action of so many thresholds. */
  public static int outputCount(int thresholds) {
    return Math.min(thresholds, 2 * THRESHOLDS);
  }

  /** The net's inputs, in an array that the next call uses again. */
  public float[] inputs(Observation observation) {
    return inputs.read(observation);
  }

  /** Works out the thresholds for the interval that starts now. */
  public void update(float[] outputs, Observation observation) {
    if (districtAt.length == 0) {
      System.arraycopy(outputs, 0, thresholds, 0, THRESHOLDS);
      return;
    }
    float mean = observation.meanDensity();
    for (int d = 0; d < districtAt.length; d++) {
      float own = observation.network()[districtAt[d]];
      float contrast = (own - mean) / (own + mean + LEAST_DENSITY);
      for (int i = 0; i < THRESHOLDS; i++) {
        thresholds[d * THRESHOLDS + i] =
            outputs[i] + SLOPE_UNIT * contrast * outputs[THRESHOLDS + i];
      }
    }
  }

  /** Puts the latest thresholds into an action. */
  public void act(Action action) {
    System.arraycopy(thresholds, 0, action.holding(), 0, thresholds.length);
  }

  /**
   * The head that sets thresholds.
   *
   * @param timeScaleS what the feature {@code time} is a share of. Null, for the horizon at hand,
   *     only in a file of version 1 that gave no clue to it
   * @param inputs the features that it observes, by name
   * @param outputs the range of each threshold
   */
  public record Saved(
      @Key(min = 1, max = 3600) int intervalS,
      @Key(min = 1, max = ScenarioSpec.MAX_TIME_S) @Nullable Integer timeScaleS,
      List<String> inputs,
      List<Feature> outputs,
      Net net)
      implements Head {

    public Saved {
      if (inputs.size() != net.inputs()
          || outputCount(outputs.size()) != net.outputs()
          || outputs.size() % 3 != 0) {
        throw new InputException("the holding net does not match its layout; the file is damaged");
      }
    }

    public static Saved of(Spaces spaces, Net net) {
      ScenarioSpec spec = spaces.scenario().spec();
      List<String> inputs = inputNames(spaces);
      return new Saved(
          spec.control().holdingIntervalS(),
          spec.timeScaleS(),
          inputs,
          spaces.holdingRanges(),
          net);
    }

    @Override
    public Mode lever() {
      return Mode.HOLDING;
    }

    @Override
    public boolean isPortable() {
      return false;
    }

    @Override
    public ScenarioSpec pin(ScenarioSpec given) {
      ScenarioSpec spec = given;
      for (int i = 0; i < THRESHOLDS; i++) {
        spec = spec.with(RANGES.get(i), List.of(outputs.get(i).low(), outputs.get(i).high()));
      }
      return spec.with(ControlSpec::holdingIntervalS, intervalS)
          .with(ControlSpec::timeScaleS, timeScaleS)
          .with(ControlSpec::features, Features.optionalOfNetwork(inputs));
    }

    @Override
    public Policy.Actor newActor(Spaces spaces) {
      if (outputs.size() != spaces.holdingRanges().size()) {
        throw new InputException(
            "it sets the thresholds of %d districts, and %d here have streets"
                .formatted(
                    outputs.size() / THRESHOLDS, spaces.holdingRanges().size() / THRESHOLDS));
      }
      if (!outputs.equals(spaces.holdingRanges())) {
        throw new InputException("its actions are " + outputs + ", not " + spaces.holdingRanges());
      }
      Net.Runner runner = new Net.Runner(net, 1);
      ThresholdSetter setter = new ThresholdSetter(spaces, inputs);
      return (observation, action) -> {
        if (observation.timeS() % intervalS == 0) {
          setter.update(runner.runOne(setter.inputs(observation)), observation);
        }
        setter.act(action);
      };
    }

    @Override
    public List<String> refiningParams() {
      return List.of("holding.ppo.hidden=" + net.hidden(), "holding.warm_up_share=0");
    }
  }
}
