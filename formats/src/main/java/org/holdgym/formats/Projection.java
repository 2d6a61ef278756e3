package org.holdgym.formats;

import java.util.Optional;
import org.holdgym.InputException;
import org.holdgym.io.Names;
import org.holdgym.spec.SourceSpec;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.MercatorProjection;
import org.locationtech.proj4j.proj.ObliqueMercatorProjection;

/** Turns longitude and latitude into a network's metres. */
public final class Projection {
  private final SourceSpec source;
  private @Nullable CoordinateTransform transform;

  public Projection(SourceSpec source) {
    this.source = source;
  }

  /** Returns x and y; {@code place} is for the error if there are none. */
  public double[] metres(double lon, double lat, String place) {
    String parameters = source.projection();
    if (parameters == null) {
      throw new InputException(
          place
              + ": the network has no map projection, so longitude and latitude mean nothing; give x and y in its metres");
    }
    try {
      ProjCoordinate point =
          transform(parameters).transform(new ProjCoordinate(lon, lat), new ProjCoordinate());
      return new double[] {point.x + source.offsetXM(), point.y + source.offsetYM()};
    } catch (RuntimeException e) {
      throw new InputException(
          place + ": cannot be projected with " + Names.quote(parameters) + "; give x and y", e);
    }
  }

  /** The longitude and latitude of a point in the network's metres, if it has any. */
  public Optional<double[]> degrees(double x, double y) {
    String parameters = source.projection();
    if (parameters == null) {
      return Optional.empty();
    }
    try {
      CoordinateTransform forth = transform(parameters);
      ProjCoordinate point =
          new CoordinateTransformFactory()
              .createTransform(forth.getTargetCRS(), forth.getSourceCRS())
              .transform(
                  new ProjCoordinate(x - source.offsetXM(), y - source.offsetYM()),
                  new ProjCoordinate());
      return Optional.of(new double[] {point.x, point.y});
    } catch (RuntimeException e) {
      return Optional.empty();
    }
  }

  /** A system from PROJ's parameters, mended where proj4j would be kilometres from PROJ. */
  public static CoordinateReferenceSystem system(String parameters) {
    CoordinateReferenceSystem system = new CRSFactory().createFromParameters("system", parameters);
    var map = system.getProjection();
    double parallel = map.getTrueScaleLatitude();
    if (map instanceof MercatorProjection && parallel != 0) {
      double flattened =
          map.getEllipsoid().getEccentricitySquared() * Math.pow(Math.sin(parallel), 2);
      map.setScaleFactor(Math.cos(parallel) / Math.sqrt(1 - flattened));
    }
    // The false origin is the centre's, which proj4j misses if the grid is turned from the azimuth.
    if (map instanceof ObliqueMercatorProjection
        && parameters.contains("+lonc=")
        && !parameters.contains("+no_uoff")) {
      ProjCoordinate centre =
          map.projectRadians(
              new ProjCoordinate(map.getLonC(), map.getProjectionLatitude()), new ProjCoordinate());
      String origin =
          " +x_0=%s +y_0=%s"
              .formatted(
                  2 * map.getFalseEasting() - centre.x / map.getFromMetres(),
                  2 * map.getFalseNorthing() - centre.y / map.getFromMetres());
      return new CRSFactory()
          .createFromParameters("system", parameters.replaceAll("\\+[xy]_0=\\S+", "") + origin);
    }
    return system;
  }

  /** Longitude and latitude on WGS 84, or on a system's own datum if it states no shift to that. */
  public static CoordinateReferenceSystem degreesFor(CoordinateReferenceSystem system) {
    return system.getDatum().hasTransformToWGS84()
        ? new CRSFactory().createFromParameters("degrees", "+proj=longlat +datum=WGS84")
        : system.createGeographic();
  }

  private CoordinateTransform transform(String parameters) {
    if (transform == null) {
      CoordinateReferenceSystem target = system(parameters);
      transform = new CoordinateTransformFactory().createTransform(degreesFor(target), target);
    }
    return transform;
  }
}
