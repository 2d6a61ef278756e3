package org.holdgym.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.evaluation.Estimate;
import org.holdgym.gym.Episode;
import org.holdgym.gym.ExitFunction;
import org.holdgym.learn.CurvePoint;
import org.holdgym.learn.rollout.Diagnostics;
import org.holdgym.measures.GainsAndLosses;
import org.holdgym.measures.Run;
import org.holdgym.measures.Trace;
import org.jspecify.annotations.Nullable;

/** The charts that are made from runs. Bands and whiskers are 95 % intervals over seeds. */
public final class Charts {
  private static final String MINUTES = "time (min)";
  private static final String DENSITY = "density (veh/lane-km)";
  private static final String LENGTH = "trip length (links)";
  private static final int MOST_POINTS = 600;

  /** Groups with fewer trips an episode than this are too noisy to draw a mean for. */
  public static final int LEAST_GROUP = 20;

  private Charts() {}

  /** One dot for each run. */
  public static Chart byRun(
      String title,
      String xLabel,
      String yLabel,
      List<Run> runs,
      ToDoubleFunction<Episode> measure) {
    List<Chart.Point> points =
        IntStream.range(0, runs.size())
            .mapToObj(
                i ->
                    Chart.Point.of(i, runs.get(i).name(), Estimate.of(runs.get(i).values(measure))))
            .toList();
    return new Chart(
        title, xLabel, yLabel, List.of(new Chart.Series(yLabel, Chart.Style.DOTS, points)));
  }

  public static Chart delay(String xLabel, List<Run> runs) {
    return byRun("Mean delay", xLabel, "delay (s)", runs, Episode::meanDelayS);
  }

  /** One line for each run. */
  public static Chart overTime(
      String title, String yLabel, List<Run> runs, ToDoubleFunction<Trace.Window> measure) {
    return new Chart(
        title,
        MINUTES,
        yLabel,
        runs.stream().map(run -> course(run.name(), run, measure)).toList());
  }

  public static Chart density(List<Run> runs) {
    return overTime("Density", DENSITY, runs, Trace.Window::density);
  }

  /** The φ, τ and ρcr in force, for as long as every episode runs. */
  public static List<Chart> thresholds(List<Run> runs) {
    return List.of(
        threshold("φ", "links", runs, Trace.Window::phiLinks),
        threshold("τ", "s", runs, Trace.Window::tauS),
        threshold("ρcr", "veh/lane-km", runs, Trace.Window::rho));
  }

  private static Chart threshold(
      String name, String unit, List<Run> runs, ToDoubleFunction<Trace.Window> measure) {
    List<Chart.Series> series = new ArrayList<>();
    for (Run run : runs) {
      int common = run.traces().stream().mapToInt(t -> t.windows().size()).min().orElseThrow();
      List<Trace.Window> windows = run.longest().subList(0, common);
      series.add(line(run.name(), windows, w -> Estimate.of(run.at(w, measure, episode -> 0))));
    }
    return new Chart(name + " over time", MINUTES, name + " (" + unit + ")", series);
  }

  /** How many more trips each run has finished than the baseline, paired by seed. */
  public static Chart extraExits(String title, List<Run> runs, Run baseline) {
    List<Chart.Series> series = new ArrayList<>();
    for (Run run : runs) {
      List<Trace.Window> windows =
          run.longest().size() > baseline.longest().size() ? run.longest() : baseline.longest();
      series.add(
          line(
              run.name(),
              windows,
              w ->
                  Estimate.ofDifferences(
                      run.at(w, Trace.Window::finished, Episode::finished),
                      baseline.at(w, Trace.Window::finished, Episode::finished))));
    }
    return new Chart(title, MINUTES, "more trips finished than " + baseline.name(), series);
  }

  public static Chart exitFunction(List<Run> runs) {
    List<Chart.Series> series = new ArrayList<>();
    for (Run run : runs) {
      List<ExitFunction.Point> all =
          run.traces().stream().flatMap(t -> t.exitFunction().points().stream()).toList();
      series.add(new Chart.Series(run.name(), Chart.Style.CLOUD, thinned(all, MOST_POINTS)));
      series.add(
          new Chart.Series(run.name(), Chart.Style.LINE, thinned(run.loading().smoothed(), 60)));
    }
    return new Chart("Exit function", DENSITY, "trips finished an hour", series);
  }

  /** The least, mean and most vehicles in a lot. */
  public static Chart lots(List<Run> runs) {
    List<Chart.Series> series = new ArrayList<>();
    for (Run run : runs) {
      String suffix = runs.size() == 1 ? "" : ", " + run.name();
      series.add(course("most" + suffix, run, Trace.Window::mostInLot));
      series.add(course("mean" + suffix, run, Trace.Window::meanInLot));
      series.add(course("least" + suffix, run, Trace.Window::leastInLot));
    }
    return new Chart(
        "Vehicles in a lot" + (runs.size() == 1 ? ": " + runs.get(0).name() : ""),
        MINUTES,
        "vehicles",
        series);
  }

  /** Held and other trips by length: how many, and what they gain in all and each. */
  public static List<Chart> gains(GainsAndLosses gains) {
    String of = ": " + gains.policy();
    return List.of(
        byLength(
            "Trips" + of,
            "trips an episode",
            Chart.Style.BARS,
            gains,
            0,
            GainsAndLosses.Group::trips),
        byLength(
            "Delay saved in all" + of,
            "vehicle-hours",
            Chart.Style.LINE,
            gains,
            0,
            GainsAndLosses.Group::totalGainH),
        byLength(
            "Delay saved a trip" + of,
            "seconds",
            Chart.Style.LINE,
            gains,
            LEAST_GROUP,
            GainsAndLosses.Group::meanGainS));
  }

  /** Held and other trips together, by length. */
  public static Chart totalByLength(
      String title,
      String yLabel,
      GainsAndLosses gains,
      ToDoubleFunction<List<GainsAndLosses.Group>> value) {
    List<Chart.Point> points = new ArrayList<>();
    gains.groups().stream()
        .collect(
            Collectors.groupingBy(GainsAndLosses.Group::links, TreeMap::new, Collectors.toList()))
        .forEach((links, groups) -> points.add(Chart.Point.of(links, value.applyAsDouble(groups))));
    return new Chart(
        title, LENGTH, yLabel, List.of(new Chart.Series(yLabel, Chart.Style.BARS, points)));
  }

  /** The learning curve, and a chart of each diagnostic that some learner has logged. */
  public static List<Chart> training(List<CurvePoint> curve) {
    return Stream.of(
            learningCurve(curve),
            diagnostic("Entropy of the policy", "nats", false, curve, Diagnostics::entropy),
            diagnostic("Approximate KL of an update", "nats", true, curve, Diagnostics::approxKl),
            diagnostic(
                "Value loss", "loss, on scaled returns", true, curve, Diagnostics::valueLoss))
        .filter(chart -> !chart.series().isEmpty())
        .toList();
  }

  /** A line breaks where a round has no figure, as when a learner goes on to another net. */
  private static Chart diagnostic(
      String title,
      String yLabel,
      boolean logarithmic,
      List<CurvePoint> curve,
      Function<Diagnostics, @Nullable Double> measure) {
    List<Chart.Series> series = new ArrayList<>();
    for (String learner : CurvePoint.learners(curve)) {
      List<Chart.Point> points = new ArrayList<>();
      for (CurvePoint point : curve) {
        Double value = measure.apply(point.diagnostics(learner));
        if (value != null) {
          // A KL is often below the thousandth that Point.of rounds to.
          double rounded = BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue();
          points.add(new Chart.Point(point.episodes(), null, rounded, null, null));
        } else if (!points.isEmpty()) {
          series.add(new Chart.Series(learner, Chart.Style.LINE, points));
          points = new ArrayList<>();
        }
      }
      if (!points.isEmpty()) {
        series.add(new Chart.Series(learner, Chart.Style.LINE, points));
      }
    }
    return new Chart(title, "episodes", yLabel, series, logarithmic);
  }

  private static Chart learningCurve(List<CurvePoint> curve) {
    List<Chart.Point> training = new ArrayList<>();
    List<Chart.Point> validation = new ArrayList<>();
    for (CurvePoint point : curve) {
      training.add(Chart.Point.of(point.episodes(), point.trainingCostS()));
      if (point.validationCostS() != null) {
        validation.add(Chart.Point.of(point.episodes(), point.validationCostS()));
      }
    }
    return new Chart(
        "Learning curve",
        "episodes",
        "mean trip time (s)",
        List.of(
            new Chart.Series("training, while exploring", Chart.Style.LINE, training),
            new Chart.Series("validation seeds", Chart.Style.DOTS, validation)));
  }

  private static Chart byLength(
      String title,
      String yLabel,
      Chart.Style style,
      GainsAndLosses gains,
      int leastTrips,
      Function<GainsAndLosses.Group, Estimate> value) {
    List<Chart.Series> series = new ArrayList<>();
    for (boolean held : new boolean[] {false, true}) {
      List<Chart.Point> points =
          gains.groups().stream()
              .filter(g -> g.held() == held && g.trips().mean() >= leastTrips)
              .map(g -> Chart.Point.of(g.links(), value.apply(g)))
              .toList();
      if (!points.isEmpty()) {
        series.add(new Chart.Series(held ? "held" : "not held", style, points));
      }
    }
    return new Chart(title, LENGTH, yLabel, series);
  }

  private static Chart.Series course(String name, Run run, ToDoubleFunction<Trace.Window> measure) {
    return line(name, run.longest(), w -> Estimate.of(run.at(w, measure, episode -> 0)));
  }

  private static Chart.Series line(
      String name, List<Trace.Window> windows, IntFunction<Estimate> value) {
    int stride = 1 + windows.size() / MOST_POINTS;
    List<Chart.Point> points =
        IntStream.iterate(0, w -> w < windows.size(), w -> w + stride)
            .mapToObj(w -> Chart.Point.of(windows.get(w).timeS() / 60.0, value.apply(w)))
            .toList();
    return new Chart.Series(name, Chart.Style.LINE, points);
  }

  private static List<Chart.Point> thinned(List<ExitFunction.Point> points, int most) {
    int stride = 1 + points.size() / most;
    return IntStream.iterate(0, i -> i < points.size(), i -> i + stride)
        .mapToObj(i -> Chart.Point.of(points.get(i).density(), points.get(i).exitsPerH()))
        .toList();
  }
}
