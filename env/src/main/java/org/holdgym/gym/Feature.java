package org.holdgym.gym;

/** One number of an observation or an action, and the bounds that it stays within. */
public record Feature(String name, double low, double high) {
  float clip(double value) {
    return (float) (value < low ? low : value > high ? high : value);
  }
}
