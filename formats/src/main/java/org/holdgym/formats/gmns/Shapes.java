package org.holdgym.formats.gmns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holdgym.formats.Notes;
import org.holdgym.formats.planning.Coordinates;
import org.holdgym.formats.planning.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** The lines of links, from the well-known text in link.csv or geometry.csv. */
final class Shapes {
  /** From the keyword on, since PostGIS puts "SRID=4326;" before it. */
  private static final Pattern LINE = Pattern.compile("(?is)(MULTI)?LINESTRING.*");

  /** A line is not its link's if it ends this far from the nodes. */
  private static final double FARTHEST_M = 1000;

  private final Map<String, String> byId = new HashMap<>();
  private final Coordinates.Frame frame;
  private final Notes notes;
  private final WKTReader reader = new WKTReader();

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
    List<Point> line =
        Stream.of(points(text))
            .map(at -> frame.toMetres().apply(new Point(at.x, at.y)))
            .collect(Collectors.toCollection(ArrayList::new));
    if (line.size() >= 2) {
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

  /** None if the text is no line. Some producers leave a comma after the last point. */
  private Coordinate[] points(String text) {
    Matcher line = LINE.matcher(text.replaceAll("\\h", " ").replaceAll(",\\s*+\\)", ")"));
    try {
      return line.find() ? reader.read(line.group()).getCoordinates() : new Coordinate[0];
    } catch (ParseException | IllegalArgumentException e) {
      return new Coordinate[0];
    }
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
