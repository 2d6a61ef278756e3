package org.holdgym.demand;

import java.util.SplittableRandom;

/**
 * The separate random streams of an episode. A draw is a pure function of the seed, the stream and
 * what it is for (SplitMix64's output function over a counter). So it has no state to save, and a
 * trip gets the same luck under every policy, whatever happened before it.
 */
public enum Draws {
  DEMAND(1),
  CAV(2),
  COST_NOISE(3),
  ROUTE(4),
  RECHOICE(5),
  LOTS(6),
  MANEUVER(7),
  POLICY(8),
  VEHICLE(9),
  TOWN(20);

  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final int id;

  Draws(int id) {
    this.id = id;
  }

  /** The key of this stream in the episode with the given seed. */
  public long key(long seed) {
    return mix(mix(seed) + id * GOLDEN_RATIO);
  }

  /** This stream as a sequence, for draws that are all made in one go. */
  public SplittableRandom sequence(long seed) {
    return new SplittableRandom(key(seed));
  }

  /** A number in [0, 1) for the n-th draw about a subject, such as a trip. */
  public static double uniform(long key, int subject, int n) {
    return (mix(key + ((long) subject << 32 | n) * GOLDEN_RATIO) >>> 11) * 0x1p-53;
  }

  /** A standard normal number for the n-th draw about a subject (Box-Muller). */
  public static double normal(long key, int subject, int n) {
    return Math.sqrt(-2 * Math.log(1 - uniform(key, subject, 2 * n)))
        * Math.cos(2 * Math.PI * uniform(key, subject, 2 * n + 1));
  }

  /** The time to the next event of a Poisson process. */
  static double gap(SplittableRandom random, double perS) {
    return -Math.log(1 - random.nextDouble()) / perS;
  }

  private static long mix(long z) {
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
