package org.holdgym.formats.lots;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.formats.gis.Geometry;
import org.holdgym.formats.gis.Wkt;
import org.locationtech.jts.geom.Envelope;

/**
 * Where a lot lies, in a file's own numbers. An outline counts as the middle of its bounding box.
 *
 * @param ordered whether x is known to be the first of the two numbers
 * @param crs the system that the file states; empty if it states none
 */
public record Position(double x, double y, boolean ordered, String crs) {
  private static final String JSON_NUMBER =
      "\\s*+(-?\\d{1,9}(?:\\.\\d++)?(?:[eE][-+]?\\d{1,2})?)\\s*+";
  private static final Pattern JSON_POINT =
      Pattern.compile("\\[" + JSON_NUMBER + "," + JSON_NUMBER + "[,\\]]");
  private static final Pattern JSON_LON = member("lon|lng|longitude|x");
  private static final Pattern JSON_LAT = member("lat|latitude|y");

  private static final String DECIMAL = "\\d{1,9}(?:[.,]\\d{1,20})?";

  /** Degrees, which may have minutes, seconds and a point of the compass. */
  private static final Pattern ANGLE =
      Pattern.compile(
          "([-+NSEW]?)\\h?(%s)\\h?(?:[°º]\\h?(?:(%s)\\h?['′’]\\h?(?:(%s)\\h?(?:[\"″”]|'')\\h?)?)?)?([NSEW]?)"
              .formatted(DECIMAL, DECIMAL, DECIMAL));

  private static final Pattern FINE = Pattern.compile("[.,]\\d{3}|\\d{5}|[°º]");

  /** What may part two numbers, the surest first: in 12345,67891 the comma is a decimal mark. */
  private static final Pattern[] SEPARATORS = {
    Pattern.compile("[;/|]"),
    Pattern.compile(",\\h"),
    Pattern.compile("(?<=[NS])\\h"),
    Pattern.compile("\\h++"),
    Pattern.compile(",(?=.*[.°º])")
  };

  /** Socrata writes an address, and then the coordinates in brackets. */
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]{3,80})[)\\]]$");

  private static Pattern member(String names) {
    return Pattern.compile("(?i)[\"'](?:" + names + ")[\"']\\s*+:\\s*+[\"']?" + JSON_NUMBER);
  }

  /** None if the geometry is empty. */
  public static Optional<Position> of(Geometry geometry, String crs) {
    if (geometry.isEmpty()) {
      return Optional.empty();
    }
    double[] middle = geometry.middle();
    return Optional.of(new Position(middle[0], middle[1], true, crs));
  }

  /** Reads a cell with WKT, with GeoJSON, or with two coordinates in either order. */
  public static Optional<Position> parse(String cell) {
    if (Wkt.is(cell)) {
      try {
        return of(Wkt.read(cell, ""), Wkt.crs(cell));
      } catch (InputException e) {
        return Optional.empty();
      }
    }
    return cell.startsWith("{") ? json(cell) : pair(cell.replace('−', '-'));
  }

  private static Optional<Position> json(String cell) {
    Envelope box = new Envelope();
    Matcher point = JSON_POINT.matcher(cell);
    while (point.find()) {
      box.expandToInclude(Double.parseDouble(point.group(1)), Double.parseDouble(point.group(2)));
    }
    Matcher lon = JSON_LON.matcher(cell);
    Matcher lat = JSON_LAT.matcher(cell);
    if (box.isNull() && lon.find() && lat.find()) {
      box.expandToInclude(Double.parseDouble(lon.group(1)), Double.parseDouble(lat.group(1)));
    }
    return box.isNull()
        ? Optional.empty()
        : Optional.of(new Position(box.centre().x, box.centre().y, true, ""));
  }

  private static Optional<Position> pair(String cell) {
    Matcher brackets = BRACKETS.matcher(cell);
    String text = brackets.find() ? brackets.group(1).strip() : cell;
    for (int i = 0; i < SEPARATORS.length && text.length() <= 80; i++) {
      String[] parts = SEPARATORS[i].split(text, -1);
      if (parts.length == 2 && isFine(parts[0].strip()) && isFine(parts[1].strip())) {
        OptionalDouble first = coordinate(parts[0].strip());
        OptionalDouble second = coordinate(parts[1].strip());
        if (first.isPresent() && second.isPresent()) {
          return Optional.of(new Position(first.getAsDouble(), second.getAsDouble(), false, ""));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether a number is precise enough to place a lot: "2,50" is a price, and "8/20" are hours. */
  private static boolean isFine(String number) {
    return FINE.matcher(number).find();
  }

  /** Reads one coordinate, whose point or comma is a decimal mark. */
  public static OptionalDouble coordinate(String cell) {
    Matcher angle = ANGLE.matcher(cell.replace('−', '-'));
    if (!angle.matches()) {
      return OptionalDouble.empty();
    }
    double value = 0;
    for (int part = 0; part < 3 && angle.group(part + 2) != null; part++) {
      value += Double.parseDouble(angle.group(part + 2).replace(',', '.')) / Math.pow(60, part);
    }
    boolean negative =
        (angle.group(1) + angle.group(5)).chars().anyMatch(c -> "-SW".indexOf(c) >= 0);
    return OptionalDouble.of(negative ? -value : value);
  }
}
