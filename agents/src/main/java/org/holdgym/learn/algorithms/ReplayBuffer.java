package org.holdgym.learn.algorithms;

import java.util.Random;
import java.util.stream.IntStream;
import org.holdgym.io.StateStream;
import org.holdgym.learn.rollout.Trajectory;

/** A ring of states, in which the state after a transition is the next one. */
final class ReplayBuffer {
  /** These take the place of an action in the state after an episode's last step. */
  private static final int TRUNCATED = -1;

  private static final int TERMINATED = -2;

  private final int capacity;
  private final float[] inputs;
  private final float[] offsets;
  private final float[] stateInputs;
  private final float[] rewards;
  private final int[] actions;
  private long stored;

  /** Some states, row after row, with the tables of a {@link Trajectory}. */
  record States(float[] inputs, float[] offsets, float[] stateInputs) {}

  ReplayBuffer(int capacity, int choiceWidth, int stateWidth, int choices) {
    this.capacity = capacity;
    inputs = new float[capacity * choices * choiceWidth];
    offsets = new float[capacity * choices];
    stateInputs = new float[capacity * stateWidth];
    rewards = new float[capacity];
    actions = new int[capacity];
  }

  void add(Trajectory trajectory, double rewardScale) {
    for (int t = 0; t <= trajectory.steps(); t++) {
      int slot = (int) (stored++ % capacity);
      store(trajectory.inputs().values(), t, inputs, slot);
      store(trajectory.offsets().values(), t, offsets, slot);
      store(trajectory.criticInputs().values(), t, stateInputs, slot);
      if (t < trajectory.steps()) {
        actions[slot] = (int) trajectory.actions().values()[t];
        rewards[slot] = (float) (rewardScale * trajectory.rewards().values()[t]);
      } else {
        actions[slot] = trajectory.terminated() ? TERMINATED : TRUNCATED;
        rewards[slot] = 0;
      }
    }
  }

  /** The slots of so many transitions, drawn with replacement. */
  int[] sample(int count, Random random) {
    return random
        .ints(0, (int) Math.min(stored, capacity))
        .filter(slot -> actions[slot] >= 0)
        .limit(count)
        .toArray();
  }

  int[] next(int[] slots) {
    return IntStream.of(slots).map(slot -> (slot + 1) % capacity).toArray();
  }

  States states(int[] slots) {
    return new States(gather(inputs, slots), gather(offsets, slots), gather(stateInputs, slots));
  }

  int action(int slot) {
    return actions[slot];
  }

  float reward(int slot) {
    return rewards[slot];
  }

  boolean isTerminal(int slot) {
    return actions[slot] == TERMINATED;
  }

  void serialize(StateStream state) {
    state.serialize(inputs, offsets, stateInputs, rewards);
    state.serialize(actions);
    stored = state.serialize(stored);
  }

  private void store(float[] rows, int row, float[] table, int slot) {
    int width = table.length / capacity;
    System.arraycopy(rows, row * width, table, slot * width, width);
  }

  private float[] gather(float[] table, int[] slots) {
    int width = table.length / capacity;
    float[] rows = new float[slots.length * width];
    for (int i = 0; i < slots.length; i++) {
      System.arraycopy(table, slots[i] * width, rows, i * width, width);
    }
    return rows;
  }
}
