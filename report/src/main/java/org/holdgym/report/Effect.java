package org.holdgym.report;

import java.util.Locale;
import org.holdgym.evaluation.Comparison;
import org.holdgym.evaluation.Estimate;
import org.holdgym.gym.Episode;
import org.holdgym.measures.Run;
import org.holdgym.scenario.Scenario;

/**
 * What one policy changes against another, in a planner's words. An unfinished trip counts only up
 * to the horizon, so shorter trips are no gain where fewer of them finish.
 */
final class Effect {
  /** A change in trip time of less than this many per cent is called small. */
  private static final double SMALL_PERCENT = 1;

  /** A fall in the finished share by this much casts doubt, even where chance could explain it. */
  private static final double STRANDED_SHARE = 0.001;

  private final Run run;
  private final Run other;
  private final Estimate percent;
  private final Estimate finished;

  Effect(Run run, Run other) {
    this.run = run;
    this.other = other;
    percent = run.percentAgainst(other);
    Estimate shares =
        Estimate.ofDifferences(
            run.values(Episode::finishedShare), other.values(Episode::finishedShare));
    // Say 75 % finish against 50 % on each of three seeds: equal values give no interval. If trip
    // times differ, the seeds are true samples all the same, and the change counts as certain.
    finished =
        shares.high() == null && percent.high() != null
            ? new Estimate(shares.mean(), shares.mean(), shares.mean())
            : shares;
  }

  boolean isClearGain() {
    return percent.isClearlyBelow(0) && !finishesFewer();
  }

  private boolean finishesFewer() {
    return finished.isClearlyBelow(0) || finished.mean() <= -STRANDED_SHARE;
  }

  /** The answer where the two differ only in that the first holds; {@code where} is "here". */
  String ofHolding(Scenario scenario, String where) {
    if (run.mean(Episode::held) == 0) {
      return "Holding makes no difference %s: %s held no vehicle%s."
          .formatted(
              where,
              run.name(),
              scenario.parking().lotCount() == 0
                  ? ", as there are no car parks; add some with parking.layout"
                  : ". A rule holds only in a jam, and only CAVs that pass a car park with a free place");
    }
    String facts =
        " %s: %s."
            .formatted(
                where,
                facts(
                    "with it (" + run.name() + ")",
                    "under the same signals without it (" + other.name() + ")"));
    if (percent.high() == null) {
      return run.traces().size() == 1
          ? "One seed cannot tell whether holding helps"
              + facts
              + " Add seeds, as in --seeds 1..20."
          : "Seeds that all play alike cannot tell whether holding helps"
              + facts
              + " Vary them, as with --set demand.jitter_s=60.";
    }
    boolean shorter = percent.isClearlyBelow(0);
    boolean longer = percent.isClearlyAbove(0);
    String unclear = "It is unclear whether holding helps" + facts;
    if ((shorter && finishesFewer()) || (!shorter && finished.isClearlyAbove(0))) {
      return unclear + " Unfinished trips count only up to the horizon; try a longer horizon_s.";
    }
    if (shorter) {
      return (percent.mean() > -SMALL_PERCENT ? "Holding helps only a little" : "Holding helps")
          + facts;
    }
    if (longer || finished.isClearlyBelow(0)) {
      return "Holding does harm" + facts;
    }
    return percent.isClearlyAbove(-SMALL_PERCENT)
            && percent.isClearlyBelow(SMALL_PERCENT)
            && !finishesFewer()
        ? "Holding makes no real difference" + facts
        : unclear + " Chance could explain that; more seeds would narrow the interval.";
  }

  /** The change in trip time and, unless all finish, the finished trips, as a clause. */
  String facts() {
    return facts("under " + run.name(), "under " + other.name());
  }

  private String facts(String under, String underOther) {
    Double high = percent.high();
    double size = Math.abs(percent.mean());
    // A small change gets a second decimal, so that it does not read as none.
    String number = size < 0.05 ? "%.2f" : "%.1f";
    String amount =
        high == null
            ? String.format(Locale.ROOT, number, size)
            : String.format(Locale.ROOT, number + " ± " + number, size, high - percent.mean());
    String time =
        size == 0
            ? "trips take as long %s as %s".formatted(under, underOther)
            : "trips take %s %% %s time %s than %s"
                .formatted(amount, percent.mean() < 0 ? "less" : "more", under, underOther);
    if (run.finishedShare() == 1 && other.finishedShare() == 1) {
      return time;
    }
    return "%s; %s of them finish, against %s"
        .formatted(
            time, Comparison.share(run.finishedShare()), Comparison.share(other.finishedShare()));
  }
}
