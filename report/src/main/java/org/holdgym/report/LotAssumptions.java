package org.holdgym.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.gym.Episode;
import org.holdgym.io.ClockTime;
import org.holdgym.measures.Run;
import org.holdgym.parking.Parking;
import org.holdgym.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What a result assumed of the lots.
 *
 * @param unlimited how many of them have no limit
 * @param places the places of the others
 * @param summary the same in words, with the ordinary occupancy
 * @param warning present if vehicles were held in lots that no city has
 */
public record LotAssumptions(
    int count, int unlimited, long places, String summary, @Nullable String warning) {
  public static final String HEADING = "What was assumed of lots";

  /** Of the scenario's own lots. A random layout's are alike on every seed, but for their sites. */
  public static LotAssumptions of(Scenario scenario, List<Run> runs) {
    return of(scenario, scenario.parking().lots(0), runs);
  }

  static LotAssumptions of(Scenario scenario, List<Parking.Lot> lots, List<Run> runs) {
    if (lots.isEmpty()) {
      return new LotAssumptions(0, 0, 0, "Assumed: no lots, so nobody can be held.", null);
    }
    List<Parking.Lot> limited =
        lots.stream().filter(lot -> lot.capacity() != Parking.UNLIMITED).toList();
    int unlimited = lots.size() - limited.size();
    long places = limited.stream().mapToLong(Parking.Lot::capacity).sum();
    boolean everywhere =
        lots.stream().mapToInt(lot -> lot.links().length).sum() == scenario.network().linkCount();
    String size =
        limited.isEmpty()
            ? "no limit on places"
            : counted(places, "place")
                + (unlimited == 0 ? "" : " in " + limited.size() + " and no limit in " + unlimited);
    String summary =
        "Assumed: %s%s, with %s; %s."
            .formatted(
                counted(lots.size(), "lot"),
                everywhere ? ", one on every street" : "",
                size,
                customers(scenario, lots, limited, places));
    boolean held = runs.stream().anyMatch(run -> run.mean(Episode::held) > 0);
    String warning =
        held && everywhere && unlimited > 0
            ? "Warning: any gain from holding rests on unlimited lots on every street, which no city has. Set parking.layout and parking.capacity to the real ones."
            : null;
    return new LotAssumptions(lots.size(), unlimited, places, summary, warning);
  }

  private static String customers(
      Scenario scenario, List<Parking.Lot> lots, List<Parking.Lot> limited, long places) {
    if (lots.stream().allMatch(lot -> lot.occupancy().isEmpty())) {
      return "no ordinary customers";
    }
    String noEffect = "ordinary occupancy below 100 % takes nothing from a lot with no limit";
    if (places == 0) {
      return noEffect + ", so set parking.capacity";
    }
    double startS = scenario.spec().source().startTimeS();
    int horizonS = scenario.spec().horizonS();
    DoubleSummaryStatistics percent =
        IntStream.rangeClosed(0, Math.min(24 * 60, horizonS / 60))
            .mapToDouble(minute -> 100 - 100.0 * freePlaces(limited, startS + 60 * minute) / places)
            .summaryStatistics();
    String least = String.format(Locale.ROOT, "%.0f", percent.getMin());
    String most = String.format(Locale.ROOT, "%.0f", percent.getMax());
    String when =
        horizonS >= 86_400
            ? "over the day"
            : "from "
                + ClockTime.timeOfDay(startS)
                + " to "
                + ClockTime.timeOfDay(startS + horizonS);
    return "ordinary occupancy is %s %% %s%s"
        .formatted(
            least.equals(most) ? least : least + " to " + most,
            when,
            limited.size() < lots.size() ? "; " + noEffect : "");
  }

  private static long freePlaces(List<Parking.Lot> lots, double clockS) {
    return lots.stream().mapToLong(lot -> lot.occupancy().freePlaces(lot.capacity(), clockS)).sum();
  }

  static String counted(long number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }

  public List<String> sentences() {
    return Stream.concat(Stream.of(summary), Stream.ofNullable(warning)).toList();
  }
}
