package org.holdgym.learn.tasks;

import org.holdgym.gym.Action;
import org.holdgym.gym.Observation;
import org.holdgym.policies.Head;
import org.holdgym.policies.Net;

/**
 * A task whose action is a few numbers for the whole network: what the actor sees, and what becomes
 * of its outputs. Each episode gets an instance of its own, so one may keep state.
 */
public interface ContinuousTask {
  int inputCount();

  /** What the actor gives before training: a value for each output, on a scale of about ±1. */
  float[] initialOutputs();

  /** The actor's raw inputs. The next call may use the same array again. */
  float[] inputs(Observation observation);

  /** Fills in its part of the action, at every step, from the latest outputs. */
  void act(float[] outputs, Observation observation, Action action);

  /** The part of a saved policy that runs an actor as this task does. */
  Head head(Net actor);
}
