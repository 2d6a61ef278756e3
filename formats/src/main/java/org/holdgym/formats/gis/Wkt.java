package org.holdgym.formats.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.io.Names;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Reads a geometry in well-known text, such as {@code SRID=4326;POINT (9.1 48.7)}. */
public final class Wkt {
  private static final Pattern START =
      Pattern.compile(
          "(?i)\\s*+(?:SRID=(\\d{1,9})\\s*+;\\s*+)?"
              + "(?=((MULTI)?(POINT|LINESTRING|POLYGON|SURFACE|CURVE)|CURVEPOLYGON|GEOMETRYCOLLECTION)"
              + "\\s*+Z?M?\\s*+(\\(|EMPTY))");
  private static final int DEEPEST = 16;

  private Wkt() {}

  /** Whether a cell starts as such a geometry does. */
  public static boolean is(String text) {
    return START.matcher(text).lookingAt();
  }

  /** The coordinate system that stands before the geometry, as PostGIS writes it; or empty. */
  public static String crs(String text) {
    Matcher start = START.matcher(text);
    return start.lookingAt() && start.group(1) != null && Integer.parseInt(start.group(1)) > 0
        ? "EPSG:" + start.group(1)
        : "";
  }

  public static Geometry read(String text, String place) {
    Matcher start = START.matcher(text);
    if (!start.lookingAt()) {
      throw new InputException(
          place + ": expected a geometry such as POINT (9.1 48.7), found " + Names.quote(text));
    }
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (depth > DEEPEST) {
        throw new InputException(place + ": the geometry is nested deeper than " + DEEPEST);
      }
      if (depth == 0 && text.charAt(i) == ')' && !text.substring(i + 1).isBlank()) {
        throw new InputException(place + ": there is more text after the end of the geometry");
      }
    }
    if (depth > 0) {
      throw new InputException(
          place + ": the geometry is cut short; a spreadsheet keeps 32,767 characters of a cell");
    }
    WKTReader reader = new WKTReader();
    reader.setFixStructure(true);
    Geometry geometry = new Geometry();
    try {
      add(reader.read(text.substring(start.end())), geometry);
    } catch (ParseException | RuntimeException e) {
      throw new InputException(place + ": the geometry cannot be read: " + e.getMessage(), e);
    }
    return geometry.checked(place);
  }

  private static void add(org.locationtech.jts.geom.Geometry part, Geometry whole) {
    if (part.isEmpty()) {
      return;
    }
    if (part instanceof Point) {
      whole.points().add(xy(part));
    } else if (part instanceof LineString) {
      whole.lines().add(xy(part));
    } else if (part instanceof Polygon polygon) {
      List<double[]> rings = new ArrayList<>(List.of(xy(polygon.getExteriorRing())));
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        rings.add(xy(polygon.getInteriorRingN(i)));
      }
      whole.polygons().add(rings);
    } else {
      for (int i = 0; i < part.getNumGeometries(); i++) {
        add(part.getGeometryN(i), whole);
      }
    }
  }

  private static double[] xy(org.locationtech.jts.geom.Geometry part) {
    Coordinate[] corners = part.getCoordinates();
    double[] xy = new double[2 * corners.length];
    for (int i = 0; i < corners.length; i++) {
      xy[2 * i] = corners[i].x;
      xy[2 * i + 1] = corners[i].y;
    }
    return xy;
  }
}
