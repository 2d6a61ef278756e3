package org.holdgym.control.signals;

import java.util.stream.IntStream;
import org.holdgym.io.StateStream;
import org.holdgym.network.Graph;
import org.holdgym.parts.Context;
import org.holdgym.traffic.LaneReading;

/**
 * Internal: the terms of {@link SpillbackMp}'s latest scores, for a policy that weighs them anew.
 * The lanes that lead to the signals are numbered signal by signal.
 */
public final class LanePressures {
  private static final int SERVED = 0;
  private static final int URGENCY = 1;
  private static final int FLOWING = 2;
  private static final int TERMS = 3;

  private final int[] firstLane;
  private final int mostPhases;
  private final double bonus;
  private final double stepS;
  private final double headwayS;
  private final int[] movement;
  private final int[] green;
  private final float[] fill;
  private final float[] delayS;
  private final double[] terms;

  LanePressures(Context context, int[][] approaches) {
    Graph graph = context.graph();
    bonus = context.get(SpillbackMp.BONUS);
    stepS = context.intervalS();
    headwayS = context.saturationHeadwayS();
    firstLane = new int[approaches.length + 1];
    for (int s = 0; s < approaches.length; s++) {
      firstLane[s + 1] = firstLane[s] + IntStream.of(approaches[s]).map(graph::lanes).sum();
    }
    mostPhases = IntStream.range(0, approaches.length).map(graph::phaseCount).max().orElse(0);
    int lanes = firstLane[approaches.length];
    movement = new int[lanes];
    green = new int[lanes];
    fill = new float[lanes];
    delayS = new float[lanes];
    terms = new double[lanes * mostPhases * TERMS];
  }

  void setLane(int lane, LaneReading vehicles, double ownFill, PhaseView view) {
    int first = vehicles.firstToCross();
    movement[lane] = first < 0 ? LaneReading.ARRIVES : vehicles.movement(first);
    green[lane] = view.letsNow(movement[lane]) ? 1 : 0;
    fill[lane] = (float) ownFill;
    delayS[lane] = first < 0 ? 0 : (float) Math.max(0, -0.001 * vehicles.dueInMs(first));
  }

  /** The view is turned to the phase. */
  void setTerms(
      int lane, int phase, double served, double urgency, LaneReading vehicles, PhaseView view) {
    int at = (lane * mostPhases + phase) * TERMS;
    terms[at + SERVED] = served;
    terms[at + URGENCY] = urgency;
    terms[at + FLOWING] = served + urgency > 0 ? busyShare(vehicles, view) : 0;
  }

  /** The share of a step for which a lane would discharge, if it had the phase's green already. */
  private double busyShare(LaneReading vehicles, PhaseView view) {
    double busyS = 0;
    double clearS = 0;
    for (int v = 0; v < vehicles.size() && view.lets(vehicles.movement(v)); v++) {
      clearS = Math.max(clearS, vehicles.dueInMs(v) * 0.001);
      if (clearS >= stepS) {
        break;
      }
      clearS += headwayS;
      busyS += headwayS;
    }
    return Math.min(1, busyS / stepS);
  }

  /** A signal's lanes run from its first up to the next signal's first. */
  public int firstLane(int signal) {
    return firstLane[signal];
  }

  /** What the running phase gets besides its lanes' terms. */
  public double bonus() {
    return bonus;
  }

  /** The movement of the first vehicle that will cross the line; negative if none will. */
  public int movement(int lane) {
    return movement[lane];
  }

  /** Whether that movement has green now. */
  public boolean hasGreen(int lane) {
    return green[lane] != 0;
  }

  /** How long that vehicle has been delayed on its link. */
  public float delayS(int lane) {
    return delayS[lane];
  }

  /** The share of the lane that its queue takes. */
  public float fill(int lane) {
    return fill[lane];
  }

  /** The vehicles that a phase would let cross, each discounted by when. */
  public double served(int lane, int phase) {
    return terms[(lane * mostPhases + phase) * TERMS + SERVED];
  }

  /** How near the lane is to spilling back, times how fast a phase would drain it. */
  public double urgency(int lane, int phase) {
    return terms[(lane * mostPhases + phase) * TERMS + URGENCY];
  }

  /** The share of a step's saturation flow that the lane has ready for a phase. */
  public double flowing(int lane, int phase) {
    return terms[(lane * mostPhases + phase) * TERMS + FLOWING];
  }

  void serialize(StateStream state) {
    state.serialize(movement, green);
    state.serialize(fill, delayS);
    state.serialize(terms);
  }
}
