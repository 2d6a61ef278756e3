package org.holdgym.measures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.holdgym.evaluation.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * Who gains and who pays. Two policies on one seed face the very same trips, so each trip is set
 * against itself under the baseline. Intervals are over seeds.
 *
 * @param worseShare the share of trips that take longer than under the baseline
 * @param meanLossS how much longer, on average, those take, over the seeds that have any
 * @param muchWorseShare the share of trips that take more than five minutes longer
 * @param lossPerGain the minutes that those trips lose for each minute that the others gain: the
 *     share of the gains that would compensate them. Null if no trip gains
 */
public record GainsAndLosses(
    String policy,
    Estimate worseShare,
    Estimate meanLossS,
    Estimate muchWorseShare,
    @Nullable Estimate lossPerGain,
    List<Group> groups) {

  private static final int MUCH_WORSE_MS = 300_000;

  /**
   * The trips of one length, in links, that were held or were not.
   *
   * @param trips how many an episode has
   * @param totalGainH the delay that they are spared in an episode, in vehicle-hours
   * @param meanGainS the same for one trip, over the seeds that have such trips
   */
  public record Group(
      int links, boolean held, Estimate trips, Estimate totalGainH, Estimate meanGainS) {}

  /** Sums by group for one seed; a group's index is twice its links, plus one if held. */
  private record Tally(
      Map<Integer, double[]> tripsAndGainS,
      double worse,
      double lossS,
      double muchWorse,
      double lostS,
      double gainedS) {}

  /** Groups trips by the length of their quickest route, which no policy changes. */
  public static GainsAndLosses of(Run run, Run baseline) {
    return of(run, baseline, Trace.TripTimes::links);
  }

  /** Groups trips by a length that is taken from the baseline. */
  public static GainsAndLosses of(Run run, Run baseline, Function<Trace.TripTimes, int[]> length) {
    List<Tally> tallies = new ArrayList<>();
    for (int i = 0; i < run.traces().size(); i++) {
      Trace.TripTimes own = run.traces().get(i).trips();
      Trace.TripTimes base = baseline.traces().get(i).trips();
      if (own != null && base != null) {
        tallies.add(tally(own, base, length.apply(base)));
      }
    }
    List<Group> groups = new ArrayList<>();
    for (int key :
        tallies.stream()
            .flatMap(t -> t.tripsAndGainS.keySet().stream())
            .distinct()
            .sorted()
            .toList()) {
      List<double[]> sums =
          tallies.stream().map(t -> t.tripsAndGainS.getOrDefault(key, new double[2])).toList();
      groups.add(
          new Group(
              key / 2,
              key % 2 == 1,
              estimate(sums, s -> s[0]),
              estimate(sums, s -> s[1] / 3600),
              estimate(sums.stream().filter(s -> s[0] > 0).toList(), s -> s[1] / s[0])));
    }
    List<Tally> withLosers = tallies.stream().filter(t -> t.worse > 0).toList();
    return new GainsAndLosses(
        run.name(),
        estimate(tallies, Tally::worse),
        estimate(withLosers.isEmpty() ? tallies : withLosers, Tally::lossS),
        estimate(tallies, Tally::muchWorse),
        tallies.stream().allMatch(t -> t.gainedS == 0)
            ? null
            : Estimate.ofRatio(
                tallies.stream().mapToDouble(Tally::lostS).toArray(),
                tallies.stream().mapToDouble(Tally::gainedS).toArray()),
        groups);
  }

  private static Tally tally(Trace.TripTimes own, Trace.TripTimes base, int[] links) {
    Map<Integer, double[]> groups = new HashMap<>();
    int trips = own.tripMs().length;
    int worse = 0;
    int muchWorse = 0;
    double lossS = 0;
    double gainS = 0;
    for (int trip = 0; trip < trips; trip++) {
      int gainMs = base.tripMs()[trip] - own.tripMs()[trip];
      double[] sums =
          groups.computeIfAbsent(
              2 * links[trip] + (own.heldMs()[trip] > 0 ? 1 : 0), k -> new double[2]);
      sums[0]++;
      sums[1] += gainMs / 1000.0;
      worse += gainMs < 0 ? 1 : 0;
      muchWorse += gainMs < -MUCH_WORSE_MS ? 1 : 0;
      gainS += Math.max(0, gainMs) / 1000.0;
      lossS += Math.max(0, -gainMs) / 1000.0;
    }
    double all = Math.max(1, trips);
    return new Tally(
        groups, worse / all, lossS / Math.max(1, worse), muchWorse / all, lossS, gainS);
  }

  private static <T> Estimate estimate(List<T> seeds, ToDoubleFunction<T> value) {
    return Estimate.of(seeds.stream().mapToDouble(value).toArray());
  }
}
