package org.holdgym.learn;

import java.util.Arrays;

/** A growing table of floats. */
final class Rows {
  private final int width;
  private float[] values;
  private int count;

  Rows(int width) {
    this.width = width;
    values = new float[64 * width];
  }

  /** Adds a row, taken from an offset in an array. */
  void add(float[] source, int offset) {
    if ((count + 1) * width > values.length) {
      values = Arrays.copyOf(values, 2 * values.length);
    }
    System.arraycopy(source, offset, values, count++ * width, width);
  }

  void add(float... row) {
    add(row, 0);
  }

  int width() {
    return width;
  }

  int count() {
    return count;
  }

  /** The rows one after another, with room to spare behind them. */
  float[] values() {
    return values;
  }
}
