package org.holdgym.routing;

/**
 * A choice by arithmetic, for the inner loops of routing. Which way such a choice goes is close to
 * random, so a branch would often be mispredicted; and Java 17 vectorises a loop of shifts and
 * masks, but not one with a branch or {@code Math.min}.
 */
final class BranchFree {
  private BranchFree() {}

  /** {@code test < 0 ? value : 0}. The shift copies the sign into every bit, which gives a mask. */
  static int ifNegative(int test, int value) {
    return value & (test >> 31);
  }

  /** {@code Math.min(a, b)}, for values whose difference does not overflow. */
  static int min(int a, int b) {
    int difference = b - a;
    return a + ifNegative(difference, difference);
  }

  /** {@code Math.max(value, 0)}. */
  static long atLeastZero(long value) {
    return value & ~(value >> 63);
  }

  /** {@code value == a || value == b}, where none is negative. Only equal values xor to 0. */
  static boolean isEither(int value, int a, int b) {
    return Math.min(value ^ a, value ^ b) == 0;
  }
}
