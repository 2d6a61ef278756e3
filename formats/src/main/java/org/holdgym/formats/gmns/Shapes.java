package org.holdgym.formats.gmns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.formats.Notes;
import org.holdgym.formats.planning.Coordinates;
import org.holdgym.formats.planning.Point;

/** The lines of links, from the well-known text in link.csv or geometry.csv. */
final class Shapes {
  private static final String NUMBER = "([-+]?\\d{1,15}(?:\\.\\d*)?(?:[eE][-+]?\\d{1,2})?)";
  private static final Pattern POINT =
      Pattern.compile("[(,][\\h\\v]*" + NUMBER + "[\\h\\v]+" + NUMBER);

  /** A line is not its link's if it ends this far from the nodes. */
  private static final double FARTHEST_M = 1000;

  private final Map<String, String> byId = new HashMap<>();
  private final Coordinates.Frame frame;
  private final Notes notes;

  Shapes(GmnsTables tables, Coordinates.Frame frame) {
    this.frame = frame;
    notes = tables.notes();
    for (GmnsRow row : tables.rows("geometry", "geometry_id", "geometry")) {
      byId.put(row.id("geometry_id"), row.text("geometry"));
    }
  }

  /** From the link's start to its end, in metres; a straight line if it has no other. */
  List<Point> line(GmnsLink link) {
    GmnsRow row = link.row();
    Point from = frame.toMetres().apply(link.from().point());
    Point to = frame.toMetres().apply(link.to().point());
    String text = row.text("geometry");
    if (text.isEmpty() && !row.text("geometry_id").isEmpty()) {
      text = byId.getOrDefault(row.id("geometry_id"), "");
    }
    List<Point> line = new ArrayList<>();
    for (Matcher point = POINT.matcher(text); point.find(); ) {
      line.add(
          frame
              .toMetres()
              .apply(
                  new Point(
                      Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2)))));
    }
    if (line.size() >= 2 && text.toUpperCase(Locale.ROOT).contains("LINESTRING")) {
      // Files disagree on dir_flag, so the ends tell which way a line runs.
      if (gapM(line, to, from) < gapM(line, from, to)) {
        Collections.reverse(line);
      }
      if (gapM(line, from, to) < FARTHEST_M
          && line.stream().allMatch(p -> p.distance(from) < 1e6)) {
        return line;
      }
    }
    if (!text.isEmpty()) {
      notes.addHarmless(
          "ignored: geometries that are no LINESTRING between their nodes", link.id());
    }
    return List.of(from, to);
  }

  private static double gapM(List<Point> line, Point from, Point to) {
    return line.get(0).distance(from) + line.get(line.size() - 1).distance(to);
  }

  static double lengthM(List<Point> line) {
    double metres = 0;
    for (int i = 1; i < line.size(); i++) {
      metres += line.get(i - 1).distance(line.get(i));
    }
    return metres;
  }
}
