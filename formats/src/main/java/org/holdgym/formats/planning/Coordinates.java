package org.holdgym.formats.planning;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.formats.Notes;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/**
 * A file's coordinates beside the lengths of its links. Neither need state a unit, but a link is
 * about as long as the line between its ends, so each says something about the other.
 */
public final class Coordinates {
  /**
   * The median link is 0.85 to 1.35 times as long as the line between its ends. Those differ by
   * less than a mile and a km do, so only one unit can fit.
   */
  private static final double LEAST_DETOUR = 0.85;

  private static final double MOST_DETOUR = 1.35;
  private static final double EARTH_RADIUS_M = 6_378_137;
  private static final Pattern UTM = Pattern.compile("32([67])(0[1-9]|[1-5]\\d|60)");

  private final Sample lengthOverLine;
  private final Sample lengthOverProjected;
  private final Sample lengthOverKnown;

  /** What the coordinates are by their reference system, or by their looks. */
  private final @Nullable Frame known;

  /** What they are if they are degrees; null if they cannot be. */
  private final @Nullable Frame degrees;

  /** A link's length in the file's unit, 0 if it has none, and its two ends. */
  public record Span(double length, Point from, Point to) {}

  /**
   * The way from a file's coordinates to metres.
   *
   * @param projection PROJ parameters, if the metres have a place on the earth
   */
  public record Frame(String name, UnaryOperator<Point> toMetres, @Nullable String projection) {
    static Frame scaled(String name, double metres) {
      return new Frame(name, point -> point.times(metres), null);
    }

    double metres(Span span) {
      return toMetres.apply(span.from).distance(toMetres.apply(span.to));
    }
  }

  /** Takes the EPSG code of the reference system, or any other text if there is none. */
  public Coordinates(Collection<Point> points, List<Span> spans, String crs) {
    String code = crs.replaceFirst("(?i)^epsg\\W*", "");
    boolean web = code.equals("3857");
    UnaryOperator<Point> toDegrees = web ? Coordinates::fromWebMercator : point -> point;
    var x = points.stream().map(toDegrees).mapToDouble(Point::x).summaryStatistics();
    var y = points.stream().map(toDegrees).mapToDouble(Point::y).summaryStatistics();
    Frame projected =
        !points.isEmpty() && isWithin(x, 180) && isWithin(y, 85) && extent(x, y) < 30
            ? projected(x.getAverage(), y.getAverage(), toDegrees)
            : null;
    degrees = projected;
    lengthOverLine = new Sample(spans.stream().mapToDouble(s -> s.length / s.from.distance(s.to)));
    lengthOverProjected =
        new Sample(
            spans.stream()
                .mapToDouble(s -> projected == null ? 0 : s.length / projected.metres(s)));
    // A region is small beside its distance from 0° 0°, and its links are small parts of a degree.
    boolean looksLikeDegrees =
        Math.hypot(x.getAverage(), y.getAverage()) > 3 * extent(x, y)
            && new Sample(spans.stream().mapToDouble(s -> s.from.distance(s.to))).median() < 0.3;
    Matcher utm = UTM.matcher(code);
    if (projected == null && utm.matches()) {
      String zone = Integer.parseInt(utm.group(2)) + (utm.group(1).equals("7") ? " +south" : "");
      known = new Frame("m", point -> point, "+proj=utm +zone=" + zone + " +ellps=WGS84");
      lengthOverKnown = lengthOverLine;
    } else {
      known = web || code.equals("4326") || looksLikeDegrees ? projected : null;
      lengthOverKnown = lengthOverProjected;
    }
  }

  private static boolean isWithin(DoubleSummaryStatistics values, double limit) {
    return values.getMin() >= -limit && values.getMax() <= limit;
  }

  private static double extent(DoubleSummaryStatistics x, DoubleSummaryStatistics y) {
    return Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
  }

  private static Point fromWebMercator(Point point) {
    return new Point(
        Math.toDegrees(point.x() / EARTH_RADIUS_M),
        Math.toDegrees(Math.atan(Math.sinh(point.y() / EARTH_RADIUS_M))));
  }

  private static Frame projected(double lon, double lat, UnaryOperator<Point> toDegrees) {
    String parameters =
        String.format(Locale.ROOT, "+proj=tmerc +lat_0=%.3f +lon_0=%.3f +ellps=WGS84", lat, lon);
    Projection projection =
        new CRSFactory().createFromParameters("network", parameters).getProjection();
    UnaryOperator<Point> toMetres =
        point -> {
          Point at = toDegrees.apply(point);
          if (Math.abs(at.x() - lon) > 45 || Math.abs(at.y()) > 89) {
            return new Point(Double.NaN, Double.NaN);
          }
          var metres = projection.project(new ProjCoordinate(at.x(), at.y()), new ProjCoordinate());
          return new Point(metres.x, metres.y);
        };
    return new Frame("degrees", toMetres, parameters);
  }

  /** The frame, if it is clear without the lengths. */
  public Optional<Frame> known() {
    return Optional.ofNullable(known);
  }

  /** Whether lengths in this unit agree with coordinates whose own unit is known. */
  boolean confirm(Unit length) {
    return known != null && agree(lengthOverKnown, length.si());
  }

  /** The frame in which lengths in this unit agree with the coordinates, if there is one. */
  Optional<Frame> fitting(Unit length) {
    if (confirm(length)) {
      return known();
    }
    if (agree(lengthOverProjected, length.si())) {
      return Optional.ofNullable(degrees);
    }
    return Unit.LENGTHS.stream()
        .filter(unit -> agree(lengthOverLine, length.si() / unit.si()))
        .map(unit -> Frame.scaled(unit.name(), unit.si()))
        .findFirst();
  }

  private static boolean agree(Sample lengthOverLine, double factor) {
    return lengthOverLine.isWithin(factor, LEAST_DETOUR, MOST_DETOUR);
  }

  /**
   * The frame that goes with lengths in this unit. With no lengths, it is the coordinates' unit.
   */
  public Frame frame(Unit length, Notes notes) {
    Optional<Frame> fitting = fitting(length);
    if (lengthOverLine.isEmpty() || fitting.isPresent()) {
      return fitting.or(this::known).orElse(Frame.scaled(length.name(), length.si()));
    }
    if (known == null) {
      notes.say("assumed: the coordinates have no usual unit, and are scaled to the lengths");
      return Frame.scaled("no unit", length.si() * lengthOverLine.median());
    }
    notes.say(
        "doubtful: in %s, the median link is %.2f times as long as the line between its ends (if that is wrong, set source.length_unit)",
        length, length.si() * lengthOverKnown.median());
    return known;
  }
}
