package org.holdgym.formats.zones;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.formats.Projection;
import org.holdgym.io.Names;
import org.holdgym.spec.SourceSpec;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Works out the coordinate system of a file of zones, and turns it into the network's metres. */
final class ReferenceSystem {
  /** WGS 84, and the datums of Europe, North America and Australia that lie within metres of it. */
  private static final Pattern DEGREES =
      Pattern.compile("(?is).*(CRS:?84|WGS ?84)|(.*\\D)?(4326|4979|4258|4269|4283|7844)");

  private static final Pattern WEB_MERCATOR = Pattern.compile("(?s)(.*\\D)?(3857|900913)");
  private static final Pattern UTM =
      Pattern.compile(
          "(?s)(?:.*\\D)?(326|327|258(?=2[89]|3[0-8])|269(?=[01]\\d|2[0-3]))(0[1-9]|[1-5]\\d|60)");

  /** Zones that span less than this are in degrees: no town is so few metres wide. */
  private static final double WIDEST_DEGREES = 10;

  private interface Conversion {
    double[] apply(double x, double y, String place);
  }

  private ReferenceSystem() {}

  /** Changes the coordinates of the shapes in place. */
  static void toNetwork(ZoneFile file, StreetIndex streets, SourceSpec source) {
    if (file.shapes().stream().allMatch(shape -> shape.coordinates().isEmpty())) {
      return;
    }
    Conversion conversion =
        file.crs().isEmpty() ? unstated(file, streets, source) : stated(file, source);
    for (Shape shape : file.shapes()) {
      for (double[] xy : shape.coordinates()) {
        for (int i = 0; i < xy.length; i += 2) {
          System.arraycopy(conversion.apply(xy[i], xy[i + 1], shape.place()), 0, xy, i, 2);
        }
      }
    }
  }

  private static Conversion stated(ZoneFile file, SourceSpec source) {
    Projection projection = new Projection(source);
    if (DEGREES.matcher(file.crs()).matches()) {
      return (lon, lat, place) -> {
        if (Math.abs(lon) > 180 || Math.abs(lat) > 90) {
          throw new InputException(
              "%s: %s, %s is no longitude and latitude, as the file's crs says it is"
                  .formatted(place, Names.number(lon), Names.number(lat)));
        }
        return projection.metres(lon, lat, place);
      };
    }
    CoordinateReferenceSystem own =
        new CRSFactory().createFromParameters("zones", parameters(file));
    CoordinateTransform back =
        new CoordinateTransformFactory().createTransform(own, own.createGeographic());
    return (x, y, place) -> {
      try {
        ProjCoordinate degrees = back.transform(new ProjCoordinate(x, y), new ProjCoordinate());
        return projection.metres(degrees.x, degrees.y, place);
      } catch (Proj4jException | IllegalStateException e) {
        throw new InputException(place + ": lies outside " + Names.quote(file.crs()), e);
      }
    };
  }

  private static String parameters(ZoneFile file) {
    if (WEB_MERCATOR.matcher(file.crs()).matches()) {
      return "+proj=merc +a=6378137 +b=6378137 +units=m";
    }
    Matcher utm = UTM.matcher(file.crs());
    if (!utm.matches()) {
      throw new InputException(
          "%s: the crs %s is not known; save the zones in EPSG:4326, EPSG:3857 or UTM"
              .formatted(file.place(), Names.quote(file.crs())));
    }
    return "+proj=utm +ellps=WGS84 +zone="
        + Integer.parseInt(utm.group(2))
        + (utm.group(1).equals("327") ? " +south" : "");
  }

  /**
   * A file that states no system is in degrees, in the network's metres, or in those of its
   * projection: x = 391,000 in UTM is x = 1,000 on a network with an offset of -390,000.
   */
  private static Conversion unstated(ZoneFile file, StreetIndex streets, SourceSpec source) {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (Shape shape : file.shapes()) {
      for (double[] xy : shape.coordinates()) {
        for (int i = 0; i < xy.length; i += 2) {
          xs.accept(xy[i]);
          ys.accept(xy[i + 1]);
        }
      }
    }
    boolean small =
        List.of(xs, ys).stream()
            .allMatch(
                axis ->
                    axis.getMin() >= -180
                        && axis.getMax() <= 180
                        && axis.getMax() - axis.getMin() < WIDEST_DEGREES);
    if (small) {
      return new Projection(source)::metres;
    }
    double x = xs.getAverage();
    double y = ys.getAverage();
    boolean moved =
        streets.distanceFromCentreM(x + source.offsetXM(), y + source.offsetYM())
            < streets.distanceFromCentreM(x, y) - Catchments.FARTHEST_M;
    return (ownX, ownY, place) ->
        moved
            ? new double[] {ownX + source.offsetXM(), ownY + source.offsetYM()}
            : new double[] {ownX, ownY};
  }
}
