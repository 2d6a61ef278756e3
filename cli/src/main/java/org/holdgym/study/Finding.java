package org.holdgym.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.holdgym.evaluation.Estimate;
import org.holdgym.measures.Run;
import org.holdgym.report.Chart;
import org.holdgym.report.Charts;

/**
 * What the runs say of one claim: the tests that make it up, and the charts.
 *
 * <p>The tests share a few meanings, all on mean trip time paired by seed; see {@link #RULES}.
 */
public final class Finding {
  public static final String RULES =
      "Every test is on mean trip time, paired by seed. 'Beats': the whole 95 % interval of the difference is below zero."
          + " 'Best': no other setting beats it. 'As good as': the whole interval is below +2 %."
          + " 'Close to': it keeps at least 80 % of the other's gain over Q-MP. A claim holds if all its tests pass.";

  private static final double AS_GOOD_PERCENT = 2;
  private static final double CLOSE_SHARE = 0.8;

  /** One part of a claim, and the figure that decided it. */
  public record Check(String test, boolean passed, String figure) {}

  private final List<Check> checks = new ArrayList<>();
  private final List<Chart> charts = new ArrayList<>();

  public List<Check> checks() {
    return checks;
  }

  public List<Chart> charts() {
    return charts;
  }

  public boolean holds() {
    return !checks.isEmpty() && checks.stream().allMatch(Check::passed);
  }

  void check(String test, boolean passed, String format, Object... figures) {
    checks.add(new Check(test, passed, String.format(Locale.ROOT, format, figures)));
  }

  void beats(Run better, Run worse) {
    versus(" beats ", better, worse, 0);
  }

  void asGoodAs(Run run, Run other) {
    versus(" is as good as ", run, other, AS_GOOD_PERCENT);
  }

  void best(Run favourite, List<Run> all) {
    Run rival =
        all.stream()
            .filter(run -> !run.name().equals(favourite.name()))
            .min(Comparator.comparingDouble(Run::meanTripTimeS))
            .orElseThrow();
    check(
        favourite.name() + " is best",
        all.stream().noneMatch(run -> run.percentAgainst(favourite).isClearlyBelow(0)),
        "%s s; against its nearest rival, %s, %s %%",
        all.stream()
            .map(run -> String.valueOf(Math.round(run.meanTripTimeS())))
            .collect(Collectors.joining(", ")),
        rival.name(),
        favourite.percentAgainst(rival).format(1));
  }

  void closeTo(Run run, Run other, Run qmp) {
    double gain = qmp.meanTripTimeS() - other.meanTripTimeS();
    double kept = gain > 0 ? (qmp.meanTripTimeS() - run.meanTripTimeS()) / gain : 0;
    check(
        run.name() + " is close to " + other.name(),
        kept >= CLOSE_SHARE,
        "keeps %.0f %% of its gain",
        100 * kept);
  }

  void add(Chart... more) {
    charts.addAll(List.of(more));
  }

  /** The study's usual pair of charts for a sweep over one setting. */
  void addSweep(String what, List<Run> runs, Run baseline) {
    add(Charts.extraExits("Cumulative exits by " + what, runs, baseline), Charts.delay(what, runs));
  }

  private void versus(String relation, Run run, Run other, double limitPercent) {
    Estimate change = run.percentAgainst(other);
    check(
        run.name() + relation + other.name(),
        change.isClearlyBelow(limitPercent),
        "%.0f against %.0f s, %s %%",
        run.meanTripTimeS(),
        other.meanTripTimeS(),
        change.format(1));
  }
}
