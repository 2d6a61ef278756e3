package org.holdgym.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.holdgym.InputException;
import org.holdgym.demand.Draws;
import org.holdgym.io.Names;

/**
 * Keeps three sets of seeds apart. Training and validation take theirs from below -2^62, where
 * evaluation is not allowed to go.
 */
public final class Seeds {
  private static final long LOWEST_FOR_EVALUATION = -(1L << 62);
  private static final long FIRST_FOR_VALIDATION = LOWEST_FOR_EVALUATION - (1L << 32);
  private static final int MOST = 100_000;
  private static final Pattern PART = Pattern.compile("(-?\\d{1,19})(?:\\.\\.(-?\\d{1,19}))?");

  private Seeds() {}

  /** Reads a list of seeds and ranges, such as {@code 1..20} or {@code 3,7,10..12}. */
  public static long[] parse(String text) {
    List<Long> seeds = new ArrayList<>();
    String place = "seeds " + Names.quote(text) + ": ";
    for (String part : text.split(",", -1)) {
      Matcher range = PART.matcher(part.strip());
      long first;
      long last;
      try {
        first = Long.parseLong(range.matches() ? range.group(1) : "");
        last = range.group(2) == null ? first : Long.parseLong(range.group(2));
      } catch (NumberFormatException e) {
        throw new InputException(
            place + "write 64-bit whole numbers, as in 1..20 or 3,7,10..12", e);
      }
      if (last < first || (double) last - first + seeds.size() >= MOST) {
        throw new InputException(
            place + "a range runs upwards, and the limit is " + MOST + " seeds");
      }
      LongStream.rangeClosed(first, last).forEach(seeds::add);
    }
    return checked(seeds.stream().mapToLong(Long::longValue).toArray());
  }

  /** The text that {@link #parse} turns into these seeds. */
  public static String describe(long[] seeds) {
    boolean consecutive = IntStream.range(0, seeds.length).allMatch(i -> seeds[i] == seeds[0] + i);
    return consecutive && seeds.length > 2
        ? seeds[0] + ".." + seeds[seeds.length - 1]
        : LongStream.of(seeds).mapToObj(String::valueOf).collect(Collectors.joining(","));
  }

  public static long[] range(long first, long last) {
    return LongStream.rangeClosed(first, last).toArray();
  }

  /** The seeds, if they may be evaluated on. */
  public static long[] checked(long... seeds) {
    if (seeds.length == 0) {
      throw new InputException("seeds: give at least one");
    }
    if (LongStream.of(seeds).distinct().count() < seeds.length) {
      throw new InputException("seeds: one is named twice, which would narrow the intervals");
    }
    if (LongStream.of(seeds).anyMatch(seed -> seed < LOWEST_FOR_EVALUATION)) {
      throw new InputException("seeds: those below -2^62 are kept for training");
    }
    return seeds;
  }

  /** The seed of the n-th training episode of a run. */
  public static long training(long runSeed, int n) {
    return Long.MIN_VALUE + (Draws.POLICY.key(runSeed) >>> 4) + n;
  }

  public static long[] validation(int count) {
    return range(FIRST_FOR_VALIDATION, FIRST_FOR_VALIDATION + count - 1);
  }
}
