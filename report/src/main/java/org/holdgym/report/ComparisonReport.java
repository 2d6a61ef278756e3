package org.holdgym.report;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.holdgym.Version;
import org.holdgym.evaluation.Comparison;
import org.holdgym.evaluation.Estimate;
import org.holdgym.evaluation.Seeds;
import org.holdgym.gym.Episode;
import org.holdgym.learn.CurvePoint;
import org.holdgym.measures.Run;
import org.holdgym.measures.Trace;
import org.holdgym.scenario.Scenario;

/** The report on one or more policies that played the same seeds. The first is the baseline. */
public final class ComparisonReport {
  private final Scenario scenario;
  private final List<Run> runs;
  private final Comparison comparison;
  private final HoldingAnswer answer;
  private final WhoPays whoPays;
  private final List<CurvePoint> curve;

  /** The parts of the stored result that the comparison itself lacks. */
  private record Measures(
      double criticalDensityVehPerLaneKm,
      List<WhoPays.Row> whoPays,
      List<Diagnosis> gridlocks,
      LotAssumptions lots) {}

  /** Takes the learning curve of the last policy, if it has just been trained or tuned. */
  public ComparisonReport(Scenario scenario, List<Run> runs, List<CurvePoint> curve) {
    this.scenario = scenario;
    this.runs = runs;
    this.curve = curve;
    comparison = Run.compare(scenario.name(), runs);
    answer = new HoldingAnswer(scenario, runs);
    whoPays = new WhoPays(runs, answer);
  }

  public Comparison comparison() {
    return comparison;
  }

  public JsonObject document() {
    return ResultFiles.document(
        comparison, new Measures(criticalDensity(), whoPays.rows(), diagnoses(), lots()));
  }

  /** One for each policy under which traffic locked. */
  public List<Diagnosis> diagnoses() {
    return runs.stream().flatMap(run -> Diagnosis.of(scenario, run).stream()).toList();
  }

  /** The same in words, a paragraph for each. */
  public List<String> troubles() {
    return diagnoses().stream().map(Diagnosis::paragraph).toList();
  }

  public LotAssumptions lots() {
    return LotAssumptions.of(scenario, runs);
  }

  public double criticalDensity() {
    return runs.get(0).loading().criticalDensity();
  }

  public List<String> warnings() {
    return Warnings.of(scenario);
  }

  /** Whether holding helps here, and then the standings. */
  public List<String> verdict() {
    // A new policy that does not hold, such as a trained signal agent, was not made to answer that.
    boolean asked = curve.isEmpty() || answer.withoutHolding(runs.get(runs.size() - 1)).isPresent();
    List<String> sentences = new ArrayList<>(asked ? answer.sentences(runs.get(0)) : List.of());
    sentences.addAll(standings());
    return sentences;
  }

  /** How the new policy, or else the best one, stands against each of the others. */
  private List<String> standings() {
    Run subject =
        curve.isEmpty()
            ? Collections.min(runs, Comparator.comparingDouble(Run::meanTripTimeS))
            : runs.get(runs.size() - 1);
    if (runs.size() == 1) {
      return List.of(
          String.format(
              Locale.ROOT,
              "Under %s a trip takes %.1f s on average, and %s of the trips finish.",
              subject.name(),
              subject.meanTripTimeS(),
              comparison.rows().get(1).get(3)));
    }
    int own = runs.indexOf(subject);
    return IntStream.range(0, runs.size())
        .filter(i -> i != own)
        .mapToObj(i -> versus(subject, runs.get(i)))
        .toList();
  }

  static String versus(Run subject, Run other) {
    Estimate change = subject.percentAgainst(other);
    Double high = change.high();
    String size = String.format(Locale.ROOT, "%.1f %%", Math.abs(change.mean()));
    String sentence =
        change.mean() == 0
            ? "%s equals %s in mean trip time".formatted(subject.name(), other.name())
            : "%s is %s %s %s in mean trip time"
                .formatted(
                    subject.name(), size, change.mean() < 0 ? "below" : "above", other.name());
    if (high == null) {
      sentence += " (one sample, so no interval)";
    } else if (change.mean() == 0 && high == 0) {
      sentence += " on every seed";
    } else {
      boolean clear = change.isClearlyBelow(0) || change.isClearlyAbove(0);
      sentence += String.format(Locale.ROOT, " (± %.1f)", high - change.mean());
      sentence += clear ? "" : ", which chance could explain";
    }
    boolean fewer = subject.mean(Episode::finished) < other.mean(Episode::finished);
    return sentence
        + (fewer ? (change.mean() > 0 ? ", and" : ", but") + " finishes fewer trips." : ".");
  }

  /** Writes the page, the tables, the scenario and the document. */
  public void write(Path folder) {
    ResultFiles files = new ResultFiles(folder, scenario.name());
    scenario.save(folder.resolve(Scenario.FILE));
    if (!curve.isEmpty()) {
      files.writeCurve(curve);
    }
    String seeds = Seeds.describe(comparison.seeds());
    String provenance =
        "Made by holdgym %s on scenario %s with seeds %s. The numbers are in episodes.csv, charts.csv and results.json, beside this page. Charts by Apache ECharts."
            .formatted(Version.current(), scenario.name(), seeds);
    String title =
        String.join(", ", runs.stream().map(Run::name).toList()) + " on " + scenario.name();
    files.write(
        new Page(
            title, verdict(), warnings(), sections(), NetworkMap.of(scenario, runs), provenance),
        runs,
        document());
  }

  private List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    String method =
        "Trip time runs from the wanted departure to arrival, and every trip counts: held, waiting and unfinished ones too. "
            + (comparison.seedsAreAlike() || comparison.seeds().length == 1
                ? "There is only one distinct episode for each policy, so there are no intervals."
                : "± and the bands are 95 %% intervals over %d seeds, paired by seed."
                    .formatted(comparison.seeds().length));
    sections.add(new Section("Scores", null, List.of(method), comparison.rows(), List.of()));
    sections.add(Section.of(LotAssumptions.HEADING, lots().sentences()));
    sections.add(Section.of(Diagnosis.HEADING, troubles()));
    List<String> mishaps =
        runs.stream()
            .filter(run -> run.mean(e -> e.collisions() + e.stuck()) > 0)
            .map(ComparisonReport::mishaps)
            .toList();
    sections.add(Section.of("Collisions and stuck vehicles in SUMO", mishaps));
    sections.add(Warnings.ofImport(scenario));
    if (!curve.isEmpty()) {
      sections.add(
          Section.of(
              "Training",
              "The policy was chosen on validation seeds. Neither they nor the training seeds are among those above."
                  + (CurvePoint.learners(curve).isEmpty()
                      ? ""
                      : " Entropy is how widely a learner still explores, and can be negative for continuous actions. The KL is how far an update moves the policy, and the value loss how badly returns are predicted. A line breaks where a learner has no figure, as between two stages."),
              Charts.training(curve)));
    }
    sections.add(traffic());
    List<Run> holding = runs.stream().filter(run -> run.mean(Episode::held) > 0).toList();
    if (!holding.isEmpty()) {
      sections.add(holding(holding));
    }
    if (runs.size() > 1) {
      sections.add(whoPays.section());
    }
    return sections;
  }

  private static String mishaps(Run run) {
    return String.format(
        Locale.ROOT,
        "Under %s an episode has %.1f collisions on average, and %.1f vehicles that stand for 300 s on end. Teleports are off, so those stay where they are.",
        run.name(),
        run.mean(Episode::collisions),
        run.mean(Episode::stuck));
  }

  private Section traffic() {
    List<Chart> charts = new ArrayList<>(List.of(Charts.density(runs), Charts.exitFunction(runs)));
    if (runs.size() > 1) {
      charts.add(Charts.extraExits("Cumulative exits", runs.subList(1, runs.size()), runs.get(0)));
      charts.add(
          Charts.byRun("Distance driven", "policy", "metres a trip", runs, Episode::meanDistanceM));
    }
    String text =
        String.format(
            Locale.ROOT,
            "Dots are 100 s means, and lines their average while density rises. Under %s the exit rate comes within 5 %% of its top, %.0f trips an hour, at %.1f veh/lane-km. If the curve then levels off or falls, that is a starting value for ρcr; if it is still rising, the network has not filled.",
            runs.get(0).name(),
            runs.get(0).loading().peak().exitsPerH(),
            criticalDensity());
    return Section.of("Traffic", text, charts);
  }

  private static Section holding(List<Run> holding) {
    List<Run> byThresholds =
        holding.stream().filter(run -> run.longest().stream().anyMatch(w -> w.tauS() > 0)).toList();
    List<Chart> charts =
        new ArrayList<>(byThresholds.isEmpty() ? List.of() : Charts.thresholds(byThresholds));
    charts.add(Charts.overTime("Vehicles in lots", "vehicles", holding, Trace.Window::parked));
    holding.forEach(run -> charts.add(Charts.lots(List.of(run))));
    List<String> text = new ArrayList<>();
    if (!byThresholds.isEmpty()) {
      text.add(
          "Under thresholds, vehicles with at least φ to go wait for τ in a lot, while density is at least ρcr.");
    }
    if (byThresholds.size() < holding.size()) {
      text.add(
          "Under holding by route, a vehicle waits while the prices along its route are high; the map shows them.");
    }
    return new Section("Holding", null, text, List.of(), charts);
  }
}
