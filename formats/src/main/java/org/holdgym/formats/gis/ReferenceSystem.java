package org.holdgym.formats.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Polylines;
import org.holdgym.formats.Projection;
import org.holdgym.io.Names;
import org.holdgym.network.Network;
import org.holdgym.spec.SourceSpec;
import org.locationtech.jts.geom.Envelope;

/**
 * Brings a file's coordinates to a network's metres: from the system that the file states, or from
 * the one in which they fall on the network.
 *
 * <p>Where a method takes {@code shapes}, each is an array of x and y in turn: a point, or the
 * {@link Geometry#corners} of a feature. To judge them, the box around the network is brought into
 * each system, so a million shapes cost no more projections than one.
 */
public final class ReferenceSystem {
  /** The name of longitude and latitude, as a file's crs. */
  public static final String DEGREES = "CRS84";

  /** A shape this near to the box around the network falls on it. */
  private static final double REACH_M = 500;

  /** A smaller offset only moves a drawing, and tells of no other system. */
  private static final double LEAST_OFFSET_M = 50_000;

  /** Gives x and y in the network's metres; {@code place} is for the error if there are none. */
  public interface Conversion {
    double[] metres(double x, double y, String place);

    /** Changes arrays of x and y in place. */
    default void applyTo(List<double[]> coordinates, String place) {
      for (double[] xy : coordinates) {
        for (int i = 0; i < xy.length; i += 2) {
          System.arraycopy(metres(xy[i], xy[i + 1], place), 0, xy, i, 2);
        }
      }
    }
  }

  /** A way to read coordinates, with the box that the network has in it. */
  private record Reading(String name, Envelope map, Conversion conversion) {
    boolean fits(double[] shape) {
      return map.intersects(Polylines.box(List.of(shape)));
    }

    long count(List<double[]> shapes) {
      return shapes.stream().filter(this::fits).count();
    }

    Reading swapped(String newName) {
      return new Reading(
          newName,
          map.isNull()
              ? map
              : new Envelope(map.getMinY(), map.getMaxY(), map.getMinX(), map.getMaxX()),
          (x, y, place) -> conversion.metres(y, x, place));
    }
  }

  private record Fit(Reading reading, long count) {}

  private final SourceSpec source;
  private final Projection projection;
  private final Reading metres;

  public ReferenceSystem(Network network, SourceSpec source) {
    this.source = source;
    projection = new Projection(source);
    Envelope map =
        Polylines.box(
            IntStream.range(0, network.linkCount())
                .mapToObj(link -> Polylines.of(network, link))
                .toList());
    map.expandBy(REACH_M);
    metres = new Reading("the map's metres", map, (x, y, place) -> new double[] {x, y});
  }

  /** For the features of a GIS file, whether or not it states a system. */
  public Conversion of(GeoFile file, Notes notes) {
    List<double[]> shapes =
        file.features().stream()
            .map(Feature::geometry)
            .filter(geometry -> !geometry.isEmpty())
            .map(Geometry::corners)
            .toList();
    return file.crs().isEmpty()
        ? fitting(shapes, true, file.place(), notes)
            .orElseThrow(() -> noneFits(shapes, file.place()))
        : stated(file.crs(), shapes, file.place(), notes);
  }

  /**
   * From a system such as {@link #DEGREES}, {@code EPSG:2263} or the text of a .prj file. East is
   * taken to come first, unless the shapes fall on the network only with north first.
   */
  public Conversion stated(String crs, List<double[]> shapes, String place, Notes notes) {
    CoordinateSystem system = CoordinateSystem.of(crs, place);
    String name = CoordinateSystem.name(crs);
    if (source.projection() == null && !system.isGeographic()) {
      for (Reading own : List.of(beforeOffset(), metres)) {
        if (own.count(shapes) > 0) {
          notes.add(
              "assumed: the network, which states no projection, is in " + Names.quote(name),
              place);
          return own.conversion;
        }
      }
    }
    if (system.isUnshifted()) {
      notes.add(
          "approximated: places may be off by some hundred metres, since the datum of "
              + Names.quote(name)
              + " has no known shift to WGS 84",
          place);
    } else if (system.isOlder()) {
      notes.add(
          "approximated: the datum of "
              + Names.quote(name)
              + " is shifted to WGS 84 without a grid, which leaves some metres, and in some regions some hundred",
          place);
    }
    Reading stated = reading(name, system);
    Reading swapped = stated.swapped(name);
    if (stated.count(shapes) == 0 && swapped.count(shapes) > 0) {
      notes.add(
          "assumed: north comes before east, since only then do the coordinates fall on the network",
          place);
      return swapped.conversion;
    }
    return stated.conversion;
  }

  /** From the one system in which the shapes fall on the network. Refuses if two fit, or none. */
  public Conversion judged(List<double[]> shapes, String place, Notes notes) {
    return fitting(shapes, false, place, notes).orElseThrow(() -> noneFits(shapes, place));
  }

  /**
   * The same, but empty if none fits. A reading is no rival if it brings at most half as many
   * shapes onto the network as the best.
   *
   * @param eastFirst whether longitude is known to come first, if degrees fit in both orders
   */
  public Optional<Conversion> fitting(
      List<double[]> shapes, boolean eastFirst, String place, Notes notes) {
    if (shapes.isEmpty()) {
      return Optional.of(metres.conversion);
    }
    if (source.crs() != null) {
      return Optional.of(stated(source.crs(), shapes, place, notes));
    }
    List<Reading> others = new ArrayList<>();
    List<Reading> degrees = new ArrayList<>();
    if (source.projection() != null) {
      Reading lonLat =
          reading("longitude and latitude", new CoordinateSystem(CoordinateSystem.DEGREES));
      degrees.add(lonLat);
      if (!eastFirst || lonLat.count(shapes) == 0) {
        degrees.add(lonLat.swapped("latitude and longitude"));
      }
      others.addAll(projected(lonLat.map));
    }
    others.add(0, metres);
    if (Math.hypot(source.offsetXM(), source.offsetYM()) > LEAST_OFFSET_M) {
      others.add(1, beforeOffset());
    }
    // Degrees that are read as metres fall into the corner of most maps.
    boolean huddled = areHuddled(shapes);
    List<double[]> inMetres =
        shapes.stream()
            .filter(
                shape ->
                    !(huddled && isSmall(shape)) && degrees.stream().noneMatch(r -> r.fits(shape)))
            .toList();
    List<Fit> fits = new ArrayList<>();
    degrees.forEach(reading -> fits.add(new Fit(reading, reading.count(shapes))));
    others.forEach(reading -> fits.add(new Fit(reading, reading.count(inMetres))));
    Fit best = fits.stream().max(Comparator.comparingLong(Fit::count)).orElseThrow();
    if (best.count == 0) {
      return Optional.empty();
    }
    for (Fit rival : fits) {
      if (2 * rival.count > best.count && differ(best.reading, rival.reading, place)) {
        throw new InputException(
            "%s: the coordinates fall on the network both as %s and as %s; name the columns 'lon' and 'lat', or name the system with --set source.crs=EPSG:CODE"
                .formatted(place, best.reading.name, rival.reading.name));
      }
    }
    if (!best.reading.equals(metres) && !(eastFirst && degrees.indexOf(best.reading) == 0)) {
      notes.add(
          "assumed: the coordinates are "
              + best.reading.name
              + ", since so they fall on the network",
          place);
    }
    return Optional.of(best.reading.conversion);
  }

  /** For shapes that may all lie off the network: what their size suggests. */
  public Conversion likeliest(List<double[]> shapes) {
    if (areHuddled(shapes)) {
      return projection::metres;
    }
    Envelope all = Polylines.box(shapes);
    Reading moved = beforeOffset();
    return moved.map.distance(all) < metres.map.distance(all) - LEAST_OFFSET_M
        ? moved.conversion
        : metres.conversion;
  }

  private InputException noneFits(List<double[]> shapes, String place) {
    String first = Names.number(shapes.get(0)[0]) + ", " + Names.number(shapes.get(0)[1]);
    return new InputException(
        source.projection() == null
            ? "%s: the coordinates (first: %s) do not fall on the network as its metres, and it has no map projection for degrees or any other system"
                .formatted(place, first)
            : "%s: the coordinates (first: %s) do not fall on the network as degrees, as the map's metres, as UTM or as Web Mercator; are they of another place, or in another system? Name it with --set source.crs=EPSG:CODE"
                .formatted(place, first));
  }

  /** x = 391,000 in UTM is x = 1,000 on a network with an offset of -390,000. */
  private Reading beforeOffset() {
    Envelope map = new Envelope(metres.map);
    map.translate(-source.offsetXM(), -source.offsetYM());
    return new Reading(
        "in the map's projection",
        map,
        (x, y, place) -> new double[] {x + source.offsetXM(), y + source.offsetYM()});
  }

  /** Web Mercator, and the network's zone of UTM with its neighbours: countries stretch a zone. */
  private List<Reading> projected(Envelope degrees) {
    if (degrees.isNull()) {
      return List.of();
    }
    List<Reading> readings = new ArrayList<>();
    int own = (int) Math.floor((degrees.centre().x + 180) / 6);
    boolean south = degrees.centre().y < 0;
    for (int step : new int[] {0, -1, 1}) {
      int zone = Math.floorMod(own + step, 60) + 1;
      readings.add(
          reading(
              "UTM in zone " + zone + (south ? "S" : "N"),
              new CoordinateSystem(
                  "+proj=utm +ellps=WGS84 +zone=" + zone + (south ? " +south" : ""))));
    }
    readings.add(reading("Web Mercator", new CoordinateSystem(CoordinateSystem.WEB_MERCATOR)));
    return readings;
  }

  private Reading reading(String name, CoordinateSystem system) {
    Envelope map = new Envelope();
    for (double x : new double[] {metres.map.getMinX(), metres.map.getMaxX()}) {
      for (double y : new double[] {metres.map.getMinY(), metres.map.getMaxY()}) {
        projection
            .degrees(x, y)
            .map(degrees -> system.fromDegrees(degrees[0], degrees[1]))
            .filter(corner -> Double.isFinite(corner[0] + corner[1]))
            .ifPresent(corner -> map.expandToInclude(corner[0], corner[1]));
      }
    }
    return new Reading(
        name,
        map,
        (x, y, place) -> {
          if (system.isGeographic() && (Math.abs(x) > 180 || Math.abs(y) > 90)) {
            throw new InputException(
                "%s: %s, %s is no longitude and latitude, as the file's crs says it is"
                    .formatted(place, Names.number(x), Names.number(y)));
          }
          double[] degrees = system.toDegrees(x, y);
          if (!Double.isFinite(degrees[0] + degrees[1])) {
            throw new InputException(place + ": lies outside " + Names.quote(name));
          }
          return projection.metres(degrees[0], degrees[1], place);
        });
  }

  /** UTM and the map's own projection are often one reading under two names. */
  private static boolean differ(Reading one, Reading other, String place) {
    double x = one.map.getMinX() + one.map.getWidth() / 3;
    double y = one.map.getMinY() + one.map.getHeight() * 2 / 3;
    double[] first = one.conversion.metres(x, y, place);
    double[] second = other.conversion.metres(x, y, place);
    return Math.hypot(first[0] - second[0], first[1] - second[1]) > 10;
  }

  private static boolean isSmall(double[] shape) {
    return IntStream.range(0, shape.length).allMatch(i -> Math.abs(shape[i]) <= 180);
  }

  /**
   * Whether most shapes look like degrees: they are small numbers, and would lie within 10 m of
   * each other as metres. A lone point does if it is finer than a centimetre.
   */
  private static boolean areHuddled(List<double[]> shapes) {
    List<double[]> small = shapes.stream().filter(ReferenceSystem::isSmall).toList();
    if (2 * small.size() <= shapes.size()) {
      return false;
    }
    double x = small.stream().mapToDouble(shape -> shape[0]).sorted().toArray()[small.size() / 2];
    double y = small.stream().mapToDouble(shape -> shape[1]).sorted().toArray()[small.size() / 2];
    Envelope around = new Envelope(x - 10, x + 10, y - 10, y + 10);
    List<double[]> near =
        small.stream().filter(shape -> around.contains(Polylines.box(List.of(shape)))).toList();
    boolean fine =
        Math.abs(100 * x - Math.rint(100 * x)) + Math.abs(100 * y - Math.rint(100 * y)) > 1e-6;
    return 2 * near.size() > shapes.size() && (fine || Polylines.box(near).getDiameter() > 0);
  }
}
