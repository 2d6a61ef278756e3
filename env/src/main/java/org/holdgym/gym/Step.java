package org.holdgym.gym;

/** The outcome of the latest step. An environment has one, which it refills. */
public final class Step {
  private final Observation observation;
  private double reward;
  private boolean terminated;
  private boolean truncated;

  Step(Observation observation) {
    this.observation = observation;
  }

  void set(double reward, boolean terminated, boolean truncated) {
    this.reward = reward;
    this.terminated = terminated;
    this.truncated = truncated;
    observation.expire();
  }

  public Observation observation() {
    return observation;
  }

  /** Minus the time that all trips spent in the step, over {@link TrafficEnv#rewardUnitS}. */
  public double reward() {
    return reward;
  }

  /** Whether demand is over and every trip is finished. */
  public boolean terminated() {
    return terminated;
  }

  /** Whether the horizon came first. */
  public boolean truncated() {
    return truncated;
  }

  public boolean done() {
    return terminated || truncated;
  }
}
