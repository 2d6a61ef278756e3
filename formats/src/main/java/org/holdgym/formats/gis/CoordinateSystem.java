package org.holdgym.formats.gis;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.io.Names;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * A coordinate system, with the ways to and from longitude and latitude on WGS 84. East comes first
 * in it, as in the files of GIS programs, whatever order its EPSG entry has.
 */
final class CoordinateSystem {
  static final String DEGREES = "+proj=longlat +datum=WGS84";
  static final String WEB_MERCATOR = "+proj=merc +a=6378137 +b=6378137 +units=m";

  private static final Pattern WGS_84 =
      Pattern.compile("(?is).*(CRS:?84|WGS ?84)|(.*\\D)?(4326|4979)");
  private static final Pattern CODE = Pattern.compile("(?s)(?:.*\\D)?(\\d{4,6})");

  private final boolean geographic;
  private final CoordinateTransform toDegrees;
  private final CoordinateTransform fromDegrees;

  /** From PROJ's parameters. */
  CoordinateSystem(String parameters) {
    CRSFactory systems = new CRSFactory();
    CoordinateReferenceSystem own = systems.createFromParameters("file", parameters);
    CoordinateReferenceSystem degrees =
        parameters.matches(".*\\+(towgs84|datum)=.*")
            ? systems.createFromParameters("degrees", DEGREES)
            : own.createGeographic();
    geographic = parameters.contains("+proj=longlat");
    toDegrees = new CoordinateTransformFactory().createTransform(own, degrees);
    fromDegrees = new CoordinateTransformFactory().createTransform(degrees, own);
  }

  /** From what a file states. */
  static CoordinateSystem of(String crs, String place) {
    try {
      if (WGS_84.matcher(crs).matches()) {
        return new CoordinateSystem(DEGREES);
      }
      Matcher code = CODE.matcher(crs);
      String number = code.matches() ? code.group(1) : "";
      return new CoordinateSystem(
          number.matches("3857|900913")
              ? WEB_MERCATOR
              : new CRSFactory().createFromName("EPSG:" + number).getParameterString());
    } catch (RuntimeException e) {
      throw new InputException(
          "%s: the crs %s is not known; save the file in EPSG:4326"
              .formatted(place, Names.quote(crs)),
          e);
    }
  }

  boolean isGeographic() {
    return geographic;
  }

  /** Longitude and latitude; not finite if the point lies outside the system. */
  double[] toDegrees(double x, double y) {
    return apply(toDegrees, x, y);
  }

  double[] fromDegrees(double lon, double lat) {
    return apply(fromDegrees, lon, lat);
  }

  private static double[] apply(CoordinateTransform transform, double x, double y) {
    try {
      ProjCoordinate point = transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
      return new double[] {point.x, point.y};
    } catch (RuntimeException e) {
      return new double[] {Double.NaN, Double.NaN};
    }
  }
}
