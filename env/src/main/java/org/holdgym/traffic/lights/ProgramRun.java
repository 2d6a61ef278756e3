package org.holdgym.traffic.lights;

import org.holdgym.io.StateStream;
import org.holdgym.network.Signal;

/** A signal program as it runs. */
interface ProgramRun {
  /** Takes up the program at a time, where its offset puts it. */
  void start(int nowMs);

  /** Moves on to the second that starts now; true if the greens have changed. */
  boolean advance(int nowMs);

  int[] green();

  /** The phase of the signal that it shows or is changing to. */
  int phase(Signal signal);

  void serialize(StateStream state);
}
