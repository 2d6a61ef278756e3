package org.holdgym.parts;

/** A holding rule that an agent can steer in the modes {@code holding} and {@code joint}. */
public interface ThresholdRule extends HoldingRule {
  @Override
  Steered newActor(Context context);

  /** The least distance to go, the length of a hold, and the density at which holding starts. */
  record Values(double phiLinks, double tauS, double density) {}

  /** The rule during one episode. */
  interface Steered extends Actor {
    /** Takes an agent's thresholds for a district, before each of its steps. */
    void set(int district, double distanceM, double tauS, double density);

    /** The thresholds in force, as means over the districts. Reports plot them. */
    Values means();
  }
}
