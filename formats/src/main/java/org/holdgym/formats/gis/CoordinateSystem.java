package org.holdgym.formats.gis;

import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.formats.Projection;
import org.holdgym.io.Names;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.MercatorProjection;
import org.locationtech.proj4j.proj.PolyconicProjection;

/**
 * A coordinate system, with the ways to and from longitude and latitude on WGS 84. East comes first
 * in it, as in the files of GIS programs, whatever order its EPSG entry has.
 */
final class CoordinateSystem {
  static final String DEGREES = "+proj=longlat +datum=WGS84";
  static final String WEB_MERCATOR = "+proj=merc +a=6378137 +b=6378137 +units=m";

  private static final Pattern WGS_84 =
      Pattern.compile("(?is).*(CRS[:/]?84|WGS ?84)|(.*\\D)?(4326|4979)");

  private final boolean unshifted;
  private final boolean geographic;
  private final CoordinateTransform toDegrees;
  private final CoordinateTransform fromDegrees;

  /** From PROJ's parameters. */
  CoordinateSystem(String parameters) {
    CoordinateReferenceSystem own = new CRSFactory().createFromParameters("file", parameters);
    mend(own.getProjection());
    CoordinateReferenceSystem degrees = Projection.degreesFor(own);
    unshifted =
        !parameters.matches(".*\\+(towgs84|datum)=.*")
            && Math.abs(own.getDatum().getEllipsoid().getA() - 6_378_137) > 1;
    geographic = parameters.contains("+proj=longlat");
    toDegrees = new CoordinateTransformFactory().createTransform(own, degrees);
    fromDegrees = new CoordinateTransformFactory().createTransform(degrees, own);
  }

  /** Where proj4j would be kilometres from what PROJ gives. */
  private static void mend(org.locationtech.proj4j.proj.Projection projection) {
    if (projection instanceof PolyconicProjection) {
      throw new InputException("polyconic projections are not read");
    }
    double parallel = projection.getTrueScaleLatitude();
    if (projection instanceof MercatorProjection && parallel != 0) {
      double flattened =
          projection.getEllipsoid().getEccentricitySquared() * Math.pow(Math.sin(parallel), 2);
      projection.setScaleFactor(Math.cos(parallel) / Math.sqrt(1 - flattened));
    }
  }

  /** From what a file states. */
  static CoordinateSystem of(String crs, String place) {
    try {
      if (crs.contains("[")) {
        return new CoordinateSystem(WktSystem.parameters(crs));
      }
      if (crs.startsWith("+proj=")) {
        return new CoordinateSystem(crs);
      }
      return new CoordinateSystem(
          WGS_84.matcher(crs).matches() ? DEGREES : Epsg.parameters(crs).orElseThrow());
    } catch (RuntimeException e) {
      throw new InputException(
          "%s: the crs %s is not known%s; save the file in EPSG:4326"
              .formatted(
                  place,
                  Names.quote(name(crs)),
                  e instanceof InputException ? " (" + e.getMessage() + ")" : ""),
          e);
    }
  }

  /** What to call a stated system: well-known text starts with its name. */
  static String name(String crs) {
    return crs.replaceFirst("(?s)^\\w+\\[\"([^\"]*)\".*", "$1");
  }

  /** Whether it is on an older datum, whose shift to WGS 84 we do not know. */
  boolean isUnshifted() {
    return unshifted;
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
