package org.holdgym.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.holdgym.io.Json;
import org.jspecify.annotations.Nullable;

/**
 * One self-contained HTML page. All text is escaped here, the script takes names from data only,
 * and a content security policy forbids every request.
 *
 * @param verdict the findings in a sentence each; they come first
 * @param warnings the {@link Warnings} of the scenario, which stand out below them
 * @param provenance what made the numbers
 */
public record Page(
    String title,
    List<String> verdict,
    List<String> warnings,
    List<Section> sections,
    @Nullable NetworkMap map,
    String provenance) {

  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";

  private static final List<String> SCRIPTS =
      List.of(
          "chart-axes.js",
          "charts.js",
          "map-data.js",
          "map-camera.js",
          "map-pane.js",
          "map.js",
          "import-map.js");

  private record Data(List<Chart> charts, @Nullable NetworkMap map) {}

  public String html() {
    StringBuilder body = new StringBuilder("<header><p class=\"brand\">holdgym</p>");
    body.append(element("h1", title)).append("<div id=\"verdict\">");
    verdict.forEach(line -> body.append(element("p", line)));
    body.append("</div><div id=\"warnings\">");
    warnings.forEach(line -> body.append(element("p", line)));
    body.append("</div></header>\n");
    for (int i = 0; i < sections.size(); i++) {
      append(body, sections.get(i));
      if (i == 0 && map != null && (map.layout() != null || !map.views().isEmpty())) {
        body.append(resource(map.layout() == null ? "map.html" : "import-map.html"));
        body.append(resource("map-pane.html"));
      }
    }
    body.append(element("footer", provenance));
    List<Chart> charts = sections.stream().flatMap(section -> section.charts().stream()).toList();
    String data = Json.compact(new Data(charts, map)).replace("<", "\\u003c");
    return resource("page.html")
        .formatted(
            ResultFiles.VERSION,
            escape(title),
            resource("page.css"),
            body,
            data,
            charts.isEmpty() ? "" : resource(ECHARTS),
            SCRIPTS.stream().map(Page::resource).collect(Collectors.joining("\n")));
  }

  private static void append(StringBuilder out, Section section) {
    if (section.isEmpty()) {
      return;
    }
    out.append("<section><h2>").append(escape(section.heading()));
    if (section.verdict() != null) {
      out.append(' ').append(badge(section.verdict()));
    }
    out.append("</h2>");
    section.paragraphs().forEach(text -> out.append(element("p", text)));
    if (!section.table().isEmpty()) {
      out.append("<div class=\"scroll\"><table>");
      List<String> headings = section.table().get(0);
      for (int row = 0; row < section.table().size(); row++) {
        out.append("<tr>");
        List<String> cells = section.table().get(row);
        for (int i = 0; i < cells.size(); i++) {
          out.append(cell(row == 0 ? "th" : "td", cells.get(i), headings.get(i)));
        }
        out.append("</tr>");
      }
      out.append("</table></div>");
    }
    out.append("<div class=\"charts\">");
    for (Chart chart : section.charts()) {
      out.append("<figure>").append(element("figcaption", chart.title()));
      out.append("<div class=\"legend\"></div><div class=\"plot\">");
      out.append(element("span", chart.yLabel()));
      out.append("<div class=\"chart\" role=\"img\"></div>");
      out.append(element("span", chart.xLabel())).append("</div></figure>");
    }
    out.append("</div></section>\n");
  }

  private static String badge(Verdict verdict) {
    String style =
        switch (verdict) {
          case HOLDS -> "yes";
          case DOES_NOT_HOLD -> "no";
          case INCONCLUSIVE -> "open";
        };
    return "<span class=\"badge " + style + "\">" + verdict.word() + "</span>";
  }

  /** Only a column of verdicts gets badges, as a policy or a lot may be named "holds". */
  private static String cell(String tag, String text, String heading) {
    for (Verdict verdict : Verdict.values()) {
      if (text.equals(verdict.word()) && List.of("verdict", "outcome").contains(heading)) {
        return "<td>" + badge(verdict) + "</td>";
      }
    }
    String style = text.length() > 40 ? " class=\"prose\"" : "";
    return "<%s%s>%s</%1$s>".formatted(tag, style, escape(text));
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
