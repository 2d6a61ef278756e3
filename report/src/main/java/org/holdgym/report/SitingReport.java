package org.holdgym.report;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.Version;
import org.holdgym.evaluation.Comparison;
import org.holdgym.evaluation.Estimate;
import org.holdgym.evaluation.Seeds;
import org.holdgym.gym.Episode;
import org.holdgym.io.Json;
import org.holdgym.measures.LotCurve;
import org.holdgym.measures.Run;
import org.holdgym.parking.Parking;
import org.holdgym.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** The report on a choice of lots: which they are, and the gain against their number. */
public final class SitingReport {
  /** The name of the table that {@code parking.layout} takes. */
  public static final String TABLE = "lots.csv";

  private static final List<String> COLUMNS =
      List.of("link", "name", "capacity", "occupancy", "entrance_links");

  private final Scenario scenario;
  private final LotCurve curve;
  private final String command;
  private final Comparison comparison;
  private final LotAssumptions lots;

  /** The fall in mean trip time against no lots, with the best so many. */
  private record Gain(int lots, Estimate gainPercent) {}

  /** The parts of the stored result that the comparison itself lacks. */
  private record Choice(
      String policy,
      int candidates,
      List<String> chosen,
      List<Gain> gains,
      LotAssumptions lots,
      List<Diagnosis> gridlocks,
      String command) {}

  /** Takes the scenario with all its candidates, and the command that repeats the search. */
  public SitingReport(Scenario scenario, LotCurve curve, String command) {
    this.scenario = scenario;
    this.curve = curve;
    this.command = command;
    comparison = Run.compare(scenario.name(), curve.runs());
    lots = LotAssumptions.of(scenario, curve.chosen(), List.of(curve.ofChosen()));
  }

  public JsonObject document() {
    return ResultFiles.document(
        comparison,
        new Choice(
            curve.policy(),
            scenario.parking().lotCount(),
            curve.chosen().stream().map(Parking.Lot::id).toList(),
            gains(),
            lots,
            diagnoses(),
            command));
  }

  /** The table of scores and the findings, for a terminal. */
  public String text() {
    List<String> lines = new ArrayList<>(verdict());
    lines.addAll(assumptions());
    lines.addAll(troubles());
    return comparison.describe("layout") + "\n" + String.join("\n", lines) + "\n";
  }

  /**
   * Five chosen lots need no warning, but the row of all candidates may have one on every street.
   */
  private List<String> assumptions() {
    List<String> lines = new ArrayList<>(lots.sentences());
    if (lots.warning() == null && LotAssumptions.of(scenario, curve.runs()).warning() != null) {
      lines.add("The gain with all candidates rests on unlimited lots on every street.");
    }
    return lines;
  }

  private List<Diagnosis> diagnoses() {
    return Diagnosis.of(scenario, curve.ofChosen().named(curve.policy())).stream().toList();
  }

  private List<String> troubles() {
    return diagnoses().stream().map(Diagnosis::paragraph).toList();
  }

  private Estimate gain(Run run, Run baseline) {
    double[] before = baseline.values(Episode::meanTripTimeS);
    return Estimate.ofRatio(
            Estimate.differences(before, run.values(Episode::meanTripTimeS)), before)
        .times(100);
  }

  private List<Gain> gains() {
    return curve.best().entrySet().stream()
        .map(entry -> new Gain(entry.getKey(), gain(entry.getValue(), curve.ofNone())))
        .toList();
  }

  private List<String> verdict() {
    if (curve.runs().stream().allMatch(run -> run.mean(Episode::held) == 0)) {
      return List.of(
          "Under %s nobody is held here, so no lot helps and the choice means nothing. Holding needs a network that jams, and free places."
              .formatted(curve.policy()));
    }
    String first =
        "Under %s, with the best %d of %s, mean trip time is %s with no lots."
            .formatted(
                curve.policy(),
                curve.chosen().size(),
                LotAssumptions.counted(scenario.parking().lotCount(), "candidate"),
                against(curve.ofNone()));
    Run random = curve.random();
    return random == null
        ? List.of(first)
        : List.of(first, "It is " + against(random) + " with as many drawn at random.");
  }

  private String against(Run other) {
    Estimate gain = gain(curve.ofChosen(), other);
    Double high = gain.high();
    String size =
        String.format(Locale.ROOT, "%.1f %%", Math.abs(gain.mean()))
            + (high == null ? "" : String.format(Locale.ROOT, " (± %.1f)", high - gain.mean()));
    if (high != null && !gain.isClearlyAbove(0) && !gain.isClearlyBelow(0)) {
      return "within chance of that";
    }
    return size + (gain.mean() < 0 ? " higher than" : " lower than");
  }

  /** Writes the table of lots, the page, the other tables, the scenario and the document. */
  public void write(Path folder) {
    ResultFiles files = new ResultFiles(folder, scenario.name());
    scenario.save(folder.resolve(Scenario.FILE));
    List<List<String>> rows = rows();
    files.csv(TABLE, COLUMNS, rows.stream().<List<@Nullable Object>>map(ArrayList::new).toList());
    String provenance =
        "Made by holdgym %s with '%s', and scored on seeds %s. The numbers are in lots.csv, episodes.csv, charts.csv and results.json, beside this page. Charts by Apache ECharts."
            .formatted(Version.current(), command, Seeds.describe(comparison.seeds()));
    files.write(
        new Page(
            LotAssumptions.counted(rows.size(), "lot") + " for " + scenario.name(),
            verdict(),
            Warnings.of(scenario),
            sections(rows),
            NetworkMap.of(scenario, List.of(curve.ofChosen())),
            provenance),
        curve.runs(),
        document());
  }

  /** The chosen lots, the best first. Entrances are listed unless they are just the street's. */
  private List<List<String>> rows() {
    Set<String> streets = new HashSet<>();
    scenario.network().streets().forEach(links -> streets.add(Arrays.toString(links)));
    List<List<String>> rows = new ArrayList<>();
    for (Parking.Lot lot : curve.chosen()) {
      List<String> links = IntStream.of(lot.links()).mapToObj(scenario.network()::linkId).toList();
      boolean isStreet =
          streets.contains(Arrays.toString(IntStream.of(lot.links()).sorted().toArray()));
      // A blank would get parking.occupancy when the table is read, so then an empty lot says so.
      boolean unstated = lot.occupancy().isEmpty() && scenario.spec().parking().occupancy() == null;
      rows.add(
          List.of(
              links.get(0),
              lot.id(),
              lot.capacity() == Parking.UNLIMITED ? "unlimited" : String.valueOf(lot.capacity()),
              unstated ? "" : lot.occupancy().toString(),
              isStreet ? "" : Json.compact(links)));
    }
    return rows;
  }

  private List<Section> sections(List<List<String>> rows) {
    List<Section> sections = new ArrayList<>();
    String method =
        "The lots were chosen on other seeds than these. Every trip counts, and ± and the band are 95 % intervals, paired by seed. Each best layout includes the smaller ones; the search spent most of its effort on the number that was asked for.";
    sections.add(
        new Section(
            "Gain against the number of lots",
            null,
            List.of(method),
            comparison.rows("layout"),
            List.of(chart())));
    sections.add(Section.of(LotAssumptions.HEADING, assumptions()));
    sections.add(Section.of(Diagnosis.HEADING, troubles()));
    sections.add(
        new Section(
            "The chosen lots",
            null,
            List.of("The best comes first. To use them, add --set parking.layout=" + TABLE + "."),
            Stream.concat(Stream.of(COLUMNS), rows.stream()).map(r -> r.subList(0, 4)).toList(),
            List.of()));
    sections.add(Warnings.ofImport(scenario));
    return sections;
  }

  /** With 5 lots chosen of 400, a point for all 400 would squeeze the rest, so it is left out. */
  private Chart chart() {
    int wanted = curve.chosen().size();
    List<Chart.Point> best =
        gains().stream()
            .filter(gain -> gain.lots() <= 10 * wanted)
            .map(gain -> Chart.Point.of(gain.lots(), gain.gainPercent()))
            .toList();
    List<Chart.Series> series =
        new ArrayList<>(List.of(new Chart.Series("best", Chart.Style.LINE, best)));
    Run random = curve.random();
    if (random != null) {
      Chart.Point point = Chart.Point.of(wanted, gain(random, curve.ofNone()));
      series.add(new Chart.Series("random", Chart.Style.DOTS, List.of(point)));
    }
    return new Chart("Trip time saved", "lots", "% of that with no lots", series);
  }
}
