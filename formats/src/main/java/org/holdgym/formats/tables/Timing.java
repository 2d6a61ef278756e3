package org.holdgym.formats.tables;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.formats.Clock;
import org.holdgym.formats.Listing;
import org.holdgym.formats.Notes;
import org.holdgym.formats.matrices.Period;
import org.holdgym.io.Names;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.MatrixSpec;
import org.holdgym.spec.ScenarioSpec;

/** Puts demand on the clock, and gives a matrix the period and the profile that the user sets. */
final class Timing {
  private Timing() {}

  /**
   * The clock starts at the full hour before the first trip, and signal plans keep to the clock.
   */
  static ScenarioSpec withDemand(ScenarioSpec spec, Listing listing) {
    double startS = listing.firstHourS();
    spec = Clock.shifted(spec, startS - spec.source().startTimeS());
    return listing.into(spec, startS).with(ScenarioSpec::horizonS, listing.horizonS(startS));
  }

  /**
   * Gives the periods of a file their ends. One with only a start is as long as the least gap
   * between starts: 07:00, 07:15 and 08:00 each last 15 minutes.
   */
  static UnaryOperator<Period> settle(
      Set<Period> periods, ScenarioSpec spec, Object file, Notes notes) {
    String set = spec.demand().period();
    if (set != null) {
      requireOne(periods.size(), "demand.period");
      Period period = parse(set);
      return written -> period;
    }
    double[] starts = periods.stream().mapToDouble(Period::beginS).distinct().sorted().toArray();
    double lengthS =
        IntStream.range(1, starts.length)
            .mapToDouble(i -> starts[i] - starts[i - 1])
            .min()
            .orElse(Period.HOUR_S);
    if (!(lengthS >= 60) && !periods.stream().allMatch(Period::hasEnd)) {
      throw new InputException(
          file
              + ": its periods have no ends, and begin less than a minute apart. Times are seconds or hh:mm");
    }
    return written -> {
      if (written.hasEnd()) {
        return written;
      }
      double beginS =
          written.equals(Period.UNSTATED) ? spec.source().startTimeS() : written.beginS();
      Period period = new Period(beginS, beginS + lengthS);
      if (starts.length == 1) {
        notes.add(
            "assumed: a matrix with no period is one hour's (if not, --set demand.period=07:00-09:00)",
            period.toString());
      }
      return period;
    };
  }

  /** Works {@code demand.period} and {@code demand.profile} into the scenario's matrix. */
  static ScenarioSpec retimed(ScenarioSpec spec) {
    DemandSpec demand = spec.demand();
    String set = demand.period();
    if (set != null) {
      requireOne(demand.matrices().size(), "demand.period");
      if (!demand.trips().isEmpty()
          || !demand.flows().isEmpty()
          || !demand.pattern().equals("listed")) {
        throw new InputException(
            "demand.period: would move the matrix, but not the other demand; change its begin_s and end_s");
      }
      Period period = parse(set);
      MatrixSpec old = demand.matrices().get(0);
      MatrixSpec moved = new MatrixSpec(period.beginS(), period.endS(), old.profile(), old.rows());
      spec =
          withDemand(spec, new Listing(List.of(), List.of(), List.of(moved)))
              .with(DemandSpec::synthetic, demand.synthetic())
              .with(DemandSpec::period, null);
    }
    List<Double> profile = demand.profile();
    if (profile != null) {
      requireOne(demand.matrices().size(), "demand.profile");
      if (profile.stream().noneMatch(weight -> weight > 0)) {
        throw new InputException("demand.profile: needs a weight above 0, as in [1,3,2]");
      }
      MatrixSpec old = spec.demand().matrices().get(0);
      spec =
          spec.with(DemandSpec::matrices, List.of(old.with(MatrixSpec::profile, profile)))
              .with(DemandSpec::profile, null);
    }
    return spec;
  }

  private static void requireOne(int periods, String key) {
    if (periods != 1) {
      throw new InputException(
          key
              + ": is for a matrix with one period, but the demand has "
              + (periods == 0 ? "no matrix" : periods + " periods"));
    }
  }

  private static Period parse(String text) {
    return Period.parse(text)
        .filter(Period::hasEnd)
        .orElseThrow(
            () ->
                new InputException(
                    "demand.period: expected two clock times, as in 07:00-09:00 or 23:00-24:30, found "
                        + Names.quote(text)));
  }
}
