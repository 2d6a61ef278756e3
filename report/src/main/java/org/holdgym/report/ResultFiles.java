package org.holdgym.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.holdgym.Version;
import org.holdgym.gym.Episode;
import org.holdgym.io.AtomicFiles;
import org.holdgym.io.Json;
import org.holdgym.learn.CurvePoint;
import org.holdgym.learn.rollout.Diagnostics;
import org.holdgym.measures.Run;
import org.jspecify.annotations.Nullable;

/**
 * Writes the files of a result folder. Each says its format version and the release that made it.
 */
public record ResultFiles(Path folder, String scenario) {
  public static final String FORMAT = "holdgym-results";
  public static final int VERSION = 1;
  public static final String REPORT = "report.html";
  public static final String RESULTS = "results.json";

  /** A result as it is stored and printed: the fields of the parts, under the usual heading. */
  public static JsonObject document(Object... parts) {
    JsonObject document = new JsonObject();
    document.addProperty("format", FORMAT);
    document.addProperty("format_version", VERSION);
    document.addProperty("release", Version.current());
    for (Object part : parts) {
      Json.treeWithNulls(part).getAsJsonObject().asMap().forEach(document::add);
    }
    return document;
  }

  /** Writes the page with its charts' numbers and, last of all, the document. */
  public void write(Page page, List<Run> runs, JsonObject document) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Section section : page.sections()) {
      for (Chart chart : section.charts()) {
        for (Chart.Series series : chart.series()) {
          String style = series.style().name().toLowerCase(Locale.ROOT);
          for (Chart.Point p : series.points()) {
            Object x = p.label() == null ? (Object) p.x() : p.label();
            rows.add(
                Arrays.asList(
                    section.heading(),
                    chart.title(),
                    series.name(),
                    style,
                    chart.xLabel(),
                    x,
                    chart.yLabel(),
                    p.y(),
                    p.low(),
                    p.high()));
          }
        }
      }
    }
    csv(
        "charts.csv",
        List.of("section", "chart", "series", "style", "x_name", "x", "y_name", "y", "low", "high"),
        rows);
    writeEpisodes(runs);
    AtomicFiles.write(folder.resolve(REPORT), page.html());
    AtomicFiles.write(folder.resolve(RESULTS), Json.pretty(document));
  }

  /** A row for each round: its costs, and then three columns for each learner of the run. */
  public void writeCurve(List<CurvePoint> curve) {
    List<String> learners = CurvePoint.learners(curve);
    List<String> header =
        new ArrayList<>(List.of("episodes", "training_cost_s", "validation_cost_s"));
    for (String learner : learners) {
      header.addAll(List.of(learner + "_entropy", learner + "_approx_kl", learner + "_value_loss"));
    }
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (CurvePoint point : curve) {
      List<@Nullable Object> row =
          new ArrayList<>(List.of(point.episodes(), point.trainingCostS()));
      row.add(point.validationCostS());
      for (String learner : learners) {
        Diagnostics diagnostics = point.diagnostics(learner);
        row.add(diagnostics.entropy());
        row.add(diagnostics.approxKl());
        row.add(diagnostics.valueLoss());
      }
      rows.add(row);
    }
    csv("learning_curve.csv", header, rows);
  }

  private void writeEpisodes(List<Run> runs) {
    List<String> header = new ArrayList<>(List.of("policy"));
    header.addAll(Json.treeWithNulls(runs.get(0).episodes().get(0)).getAsJsonObject().keySet());
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (Run run : runs) {
      for (Episode episode : run.episodes()) {
        List<@Nullable Object> row = new ArrayList<>(List.of(run.name()));
        for (JsonElement value : Json.treeWithNulls(episode).getAsJsonObject().asMap().values()) {
          row.add(value.isJsonNull() ? null : value.getAsNumber());
        }
        rows.add(row);
      }
    }
    csv("episodes.csv", header, rows);
  }

  void csv(String name, List<String> header, List<List<@Nullable Object>> rows) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter out = CSVFormat.RFC4180.print(text)) {
      out.printRecord(
          Stream.concat(header.stream(), Stream.of("scenario", "release", "format_version"))
              .toList());
      for (List<@Nullable Object> row : rows) {
        for (Object cell : row) {
          out.print(cell instanceof String string ? asText(string) : cell);
        }
        out.printRecord(asText(scenario), Version.current(), VERSION);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    AtomicFiles.write(folder.resolve(name), text.toString());
  }

  /**
   * Keeps a spreadsheet from running a name as a formula: {@code =x} becomes {@code '=x}. Some
   * split lines at semicolons, so {@code a;=x} becomes {@code a;'=x}.
   */
  static String asText(String text) {
    String inner = text.replaceAll("([;\\t\\n])(?=[\\s\"]*[=+\\-@])", "$1'");
    return text.matches("(?s)\\s*[=+\\-@].*|[\\t\\r].*") ? "'" + inner : inner;
  }
}
