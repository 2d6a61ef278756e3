package org.holdgym.learn.tasks;

import java.util.Arrays;
import org.holdgym.gym.Action;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Spaces;
import org.holdgym.policies.Head;
import org.holdgym.policies.Net;
import org.holdgym.policies.ThresholdSetter;

/**
 * The holding thresholds. The actor sees the features of the whole network. It gives an intercept
 * for each of φ, τ and ρcr and, if there are several districts, a slope for each against a
 * district's density.
 */
public final class HoldingTask implements ContinuousTask {
  /**
   * Intercepts start mid-range. Slopes start so that a denser district holds shorter trips for
   * longer; from zero they can settle on worse ones.
   */
  private static final float[] INITIAL_OUTPUTS = {0, 0, 0, -0.6f, 0.5f, 0.4f};

  private final Spaces spaces;
  private final ThresholdSetter setter;
  private final int intervalS;

  public HoldingTask(Spaces spaces) {
    this.spaces = spaces;
    setter = new ThresholdSetter(spaces);
    intervalS = spaces.scenario().spec().control().holdingIntervalS();
  }

  @Override
  public int inputCount() {
    return ThresholdSetter.inputNames(spaces).size();
  }

  @Override
  public float[] initialOutputs() {
    return Arrays.copyOf(
        INITIAL_OUTPUTS, ThresholdSetter.outputCount(spaces.holdingRanges().size()));
  }

  @Override
  public float[] inputs(Observation observation) {
    return setter.inputs(observation);
  }

  @Override
  public void act(float[] outputs, Observation observation, Action action) {
    if (observation.timeS() % intervalS == 0) {
      setter.update(outputs, observation);
    }
    setter.act(action);
  }

  @Override
  public Head head(Net actor) {
    return ThresholdSetter.Saved.of(spaces, actor);
  }
}
