package org.holdgym.formats.gis;

import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.formats.Projection;
import org.holdgym.io.Names;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.PolyconicProjection;

/**
 * A coordinate system, with the ways to and from longitude and latitude on WGS 84. East comes first
 * in it, as in the files of GIS programs, whatever order its EPSG entry has.
 */
final class CoordinateSystem {
  static final String DEGREES = "+proj=longlat +datum=WGS84";
  static final String WEB_MERCATOR = "+proj=merc +a=6378137 +b=6378137 +units=m";
  static final String NOT_DEGREES = "longitude and latitude are read in degrees only, not in grads";

  /** The table of codes does not give the unit of these. */
  private static final Pattern IN_GRADS = Pattern.compile("(?s)(.*\\D)?(4807|481[016]|4821|4901)");

  private static final Pattern WGS_84 =
      Pattern.compile("(?is).*(CRS[:/]?84|WGS ?84)|(.*\\D)?(4326|4979)");

  private final boolean krovak;
  private final boolean older;
  private final boolean unshifted;
  private final boolean geographic;
  private final CoordinateTransform toDegrees;
  private final CoordinateTransform fromDegrees;

  /** From PROJ's parameters. */
  CoordinateSystem(String parameters) {
    CoordinateReferenceSystem own = Projection.system(parameters);
    if (own.getProjection() instanceof PolyconicProjection) {
      throw new InputException("polyconic projections are not read");
    }
    // Neither the table of codes nor a .prj says which way their axes point.
    if (parameters.contains("+proj=cass") && parameters.matches(".*\\+pm=(ferro|-17\\.6).*")) {
      throw new InputException("Cassini grids on the meridian of Ferro are not read");
    }
    krovak = parameters.contains("+proj=krovak");
    CoordinateReferenceSystem degrees = Projection.degreesFor(own);
    older = Math.abs(own.getDatum().getEllipsoid().getA() - 6_378_137) > 1;
    unshifted = older && !parameters.matches(".*\\+(towgs84|datum)=.*");
    geographic = parameters.contains("+proj=longlat");
    toDegrees = new CoordinateTransformFactory().createTransform(own, degrees);
    fromDegrees = new CoordinateTransformFactory().createTransform(degrees, own);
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
      if (IN_GRADS.matcher(crs).matches()) {
        throw new InputException(NOT_DEGREES);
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

  /** Whether its datum is from before satellites, so that no one shift to WGS 84 fits all over. */
  boolean isOlder() {
    return older;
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
    // Krovak's grid is negative to the east and north, and positive to the south and west. Files
    // have either under either code. Throughout its countries, the southing is the larger.
    return krovak && x > 0 && y > 0
        ? apply(toDegrees, -Math.min(x, y), -Math.max(x, y))
        : apply(toDegrees, x, y);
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
