package org.holdgym.traffic;

import java.util.Arrays;

/**
 * The vehicles of one lane of a link, from the stop line back. {@link Traffic#readLane} fills it,
 * so one reading serves any number of lanes in turn.
 */
public final class LaneReading {
  /** In place of a movement: the vehicle's trip ends on this link. */
  public static final int ARRIVES = -1;

  private int[] movements = new int[64];
  private int[] dueInMs = new int[64];
  private int size;

  public int size() {
    return size;
  }

  /** The movement that a vehicle will make, or {@link #ARRIVES}. The first vehicle is 0. */
  public int movement(int vehicle) {
    return movements[vehicle];
  }

  /**
   * The time until a vehicle would reach the stop line at free flow. For a queued one it is zero or
   * less, by as much as it has been delayed.
   */
  public int dueInMs(int vehicle) {
    return dueInMs[vehicle];
  }

  /** The first vehicle whose trip goes on beyond the link, or -1. */
  public int firstToCross() {
    for (int vehicle = 0; vehicle < size; vehicle++) {
      if (movements[vehicle] != ARRIVES) {
        return vehicle;
      }
    }
    return -1;
  }

  /** Internal. */
  public void clear() {
    size = 0;
  }

  /** Internal: adds a vehicle behind the others. */
  public void add(int movement, int dueInMs) {
    if (size == movements.length) {
      movements = Arrays.copyOf(movements, 2 * size);
      this.dueInMs = Arrays.copyOf(this.dueInMs, 2 * size);
    }
    movements[size] = movement;
    this.dueInMs[size++] = dueInMs;
  }
}
