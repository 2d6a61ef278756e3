package org.holdgym.gym;

import java.util.Optional;
import org.holdgym.InputException;
import org.holdgym.features.Features;
import org.holdgym.parts.PriceRule;
import org.holdgym.traffic.Traffic;
import org.holdgym.traffic.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * What an agent sees, laid out as {@link Spaces} says. An environment has one, which it refills at
 * each step, so copy what you want to keep. A part is only measured when it is asked for.
 */
public final class Observation {
  private final Spaces spaces;
  private final Traffic traffic;
  private final SignalRows signalRows;
  private final PriceRows priceRows;
  private final float[] network;
  private @Nullable EpisodeParts parts;
  private boolean networkIsRead;
  private float @Nullable [] signals;
  private float @Nullable [] movements;

  Observation(Spaces spaces, Simulation simulation) {
    this.spaces = spaces;
    traffic = simulation;
    signalRows = new SignalRows(spaces, simulation);
    priceRows = new PriceRows(spaces);
    network = new float[spaces.networkFeatures().size()];
  }

  void start(EpisodeParts parts) {
    this.parts = parts;
  }

  EpisodeParts parts() {
    if (parts == null) {
      throw new InputException("there is no episode yet; call reset");
    }
    return parts;
  }

  void expire() {
    networkIsRead = false;
    signals = null;
    movements = null;
  }

  public Spaces spaces() {
    return spaces;
  }

  public int timeS() {
    return traffic.timeS();
  }

  /** The state of the whole network; see {@link Spaces#networkFeatures}. */
  public float[] network() {
    if (!networkIsRead) {
      parts().network().read(network);
      networkIsRead = true;
    }
    return network;
  }

  /** One entry of {@link #network}, by its name. */
  public float get(String feature) {
    return parts().network().read(Feature.indexOf(feature, spaces.networkFeatures()));
  }

  /** Internal: the density of the whole network, in the unit of the feature {@code density}. */
  public float meanDensity() {
    return (float) (traffic.density() / Features.DENSITY_UNIT);
  }

  /** One row after another, a row for each signal; see {@link Spaces#signalFeatures}. */
  public float[] signals() {
    if (signals == null) {
      signals = signalRows.read(parts().atSignals(), parts().controller());
    }
    return signals;
  }

  /** One row after another, a row for each movement; see {@link Spaces#priceFeatures}. */
  public float[] movements() {
    if (movements == null) {
      movements = priceRows.read(parts().forPrices(), rulePrices());
    }
    return movements;
  }

  /** The action that the holding rule would take now; see {@link Spaces#priceRanges}. */
  public float[] rulePrices() {
    if (parts().controller().holding() instanceof PriceRule.Steered holding) {
      return holding.ruleValues();
    }
    throw new InputException("there are no prices in mode '" + spaces.mode().label() + "'");
  }

  /** The mask: false for a phase that the signal lacks, or that the green limits forbid now. */
  public boolean allows(int signal, int phase) {
    return parts().controller().allows(signal, phase);
  }

  /** The phase that the environment's rule, Q-MP unless another was named, would run now. */
  public int rulePhase(int signal) {
    return parts().controller().ruleChoice(signal);
  }

  /** What a part of this episode has shared through its context, such as a rule's own measures. */
  public <T> Optional<T> shared(Class<T> type) {
    return parts().controller().context().shared(type);
  }

  /** Internal: the phase that a rule with these scores would choose. */
  public int bestAllowed(int signal, double[] scores) {
    return parts().controller().bestAllowed(signal, scores);
  }

  /** Internal: the phase that runs now; negative before the first decision. */
  public int runningPhase(int signal) {
    return parts().controller().runningPhase(signal);
  }
}
