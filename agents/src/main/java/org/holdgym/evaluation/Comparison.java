package org.holdgym.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.holdgym.InputException;
import org.holdgym.gym.Episode;
import org.holdgym.gym.Policy;
import org.holdgym.gym.Workers;
import org.holdgym.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Policies scored on the same seeds. Differences are paired by seed, against the first policy. */
public record Comparison(String scenario, long[] seeds, List<Result> results) {

  /**
   * One policy's line.
   *
   * @param differenceS its mean trip time less the first policy's; null for the first
   * @param differencePercent the same, as a share of the first policy's mean
   */
  public record Result(
      String policy,
      Estimate meanTripTimeS,
      @Nullable Estimate differenceS,
      @Nullable Estimate differencePercent,
      double finishedShare,
      double heldShare,
      double maxHoldS,
      double maxDelayS,
      List<Episode> episodes) {

    public double[] values(ToDoubleFunction<Episode> measure) {
      return episodes.stream().mapToDouble(measure).toArray();
    }

    /** The paired change in mean trip time against another result, in per cent of its mean. */
    public Estimate percentAgainst(Result baseline) {
      return percent(values(Episode::meanTripTimeS), baseline.values(Episode::meanTripTimeS));
    }
  }

  /** Runs every policy on every seed, on all cores. */
  public static Comparison run(Scenario scenario, List<Policy> policies, long[] seeds) {
    Seeds.checked(seeds);
    try (Workers workers = new Workers(Workers.cores())) {
      return of(
          scenario.name(),
          policies.stream().map(Policy::name).toList(),
          policies.stream().map(p -> new Evaluator(workers).episodes(scenario, p, seeds)).toList());
    }
  }

  /** Summarises episodes that were played elsewhere: for each policy, those of the same seeds. */
  public static Comparison of(
      String scenario, List<String> policies, List<List<Episode>> episodes) {
    if (policies.isEmpty()) {
      throw new InputException("give at least one policy");
    }
    long[] seeds = episodes.get(0).stream().mapToLong(Episode::seed).toArray();
    double[] baseline = episodes.get(0).stream().mapToDouble(Episode::meanTripTimeS).toArray();
    List<Result> results = new ArrayList<>();
    for (int p = 0; p < policies.size(); p++) {
      List<Episode> own = episodes.get(p);
      if (!Arrays.equals(seeds, own.stream().mapToLong(Episode::seed).toArray())) {
        throw new InputException(
            "policy '" + policies.get(p) + "' was run on other seeds than the first");
      }
      double[] times = own.stream().mapToDouble(Episode::meanTripTimeS).toArray();
      double trips = Math.max(1, own.stream().mapToDouble(Episode::trips).sum());
      results.add(
          new Result(
              policies.get(p),
              Estimate.of(times),
              p == 0 ? null : Estimate.ofDifferences(times, baseline),
              p == 0 ? null : percent(times, baseline),
              own.stream().mapToDouble(Episode::finished).sum() / trips,
              own.stream().mapToDouble(Episode::held).sum() / trips,
              own.stream().mapToDouble(Episode::maxHoldS).max().orElseThrow(),
              own.stream().mapToDouble(Episode::maxDelayS).max().orElseThrow(),
              own));
    }
    return new Comparison(scenario, seeds, results);
  }

  /**
   * The paired change from a baseline, in per cent of the baseline's mean. The interval allows for
   * the error of that mean too.
   */
  public static Estimate percent(double[] values, double[] baseline) {
    return Estimate.ofRatio(Estimate.differences(values, baseline), baseline).times(100);
  }

  /** Internal. Rounded down, so that 100 % means every trip; 1e4 * 0.57 is a hair below 5700. */
  public static String share(double share) {
    return String.format(Locale.ROOT, "%.2f %%", Math.floor(1e4 * share + 1e-9) / 100);
  }

  /** Whether there are several seeds and all gave the same result, so that there is no interval. */
  public boolean seedsAreAlike() {
    return seeds.length > 1
        && results.stream().noneMatch(r -> Estimate.varies(r.values(Episode::meanTripTimeS)));
  }

  /** The results as rows of text, the heading first. */
  public List<List<String>> rows() {
    return rows("policy");
  }

  /** Internal: the same, for results that differ in something else than their policy. */
  public List<List<String>> rows(String subject) {
    List<List<String>> rows = new ArrayList<>();
    String versus = "vs " + results.get(0).policy + " (%)";
    rows.add(List.of(subject, "trip time (s)", versus, "finished", "held", "longest hold (s)"));
    for (Result r : results) {
      Estimate change = r.differencePercent;
      rows.add(
          List.of(
              r.policy,
              r.meanTripTimeS.format(1),
              change == null ? "" : (change.mean() > 0 ? "+" : "") + change.format(1),
              share(r.finishedShare),
              String.format(Locale.ROOT, "%.1f %%", 100 * r.heldShare),
              String.format(Locale.ROOT, "%.0f", r.maxHoldS)));
    }
    return rows;
  }

  /** The results as a table for a terminal. */
  @Override
  public String toString() {
    return describe("policy");
  }

  /** Internal: the table of {@link #rows(String)}. */
  public String describe(String subject) {
    String note =
        seedsAreAlike()
            ? "Every seed gave the same result, as nothing here is random; set demand.jitter_s to vary it.\n"
            : "";
    String count =
        seeds.length == 1
            ? "seed " + seeds[0]
            : seeds.length
                + (seedsAreAlike() ? " seeds, no intervals" : " paired seeds, 95 % intervals");
    return scenario + ", " + count + "\n" + TextTable.of(rows(subject)) + note;
  }
}
