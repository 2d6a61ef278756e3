package org.holdgym.formats.gis;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.holdgym.InputException;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;

/** Reads well-known binary. JTS refuses its curved types, in which land registers keep outlines. */
final class Wkb {
  private static final int POINT = 1;
  private static final int LINE = 2;
  private static final int POLYGON = 3;
  private static final int ARCS = 8;
  private static final int COMPOUND_CURVE = 9;
  private static final int CURVE_POLYGON = 10;
  private static final int DEEPEST = 16;
  private static final int CHORDS_PER_ARC = 16;

  private final ByteBuffer in;
  private final String place;

  private Wkb(ByteBuffer in, String place) {
    this.in = in;
    this.place = place;
  }

  static Geometry read(ByteBuffer in, String place) {
    Geometry geometry = new Geometry();
    new Wkb(in, place).add(geometry, 0);
    return geometry.checked(place);
  }

  private void add(Geometry geometry, int depth) {
    if (depth > DEEPEST) {
      throw new InputException(place + ": the geometry is nested deeper than " + DEEPEST);
    }
    in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int code = in.getInt();
    // Height and measure show in the thousands, or for older writers in the top two bits.
    int type = code & 0x3fffffff;
    int axes = 2 + Integer.bitCount(type / 1000) + Integer.bitCount(code >>> 30);
    switch (type < 4000 ? type % 1000 : 0) {
      case POINT -> {
        double[] xy = Geometry.read(in, 1, axes);
        if (!Double.isNaN(xy[0])) {
          geometry.points().add(xy);
        }
      }
      case LINE -> addLine(geometry.lines(), Geometry.read(in, in.getInt(), axes));
      case ARCS -> addLine(geometry.lines(), chords(Geometry.read(in, in.getInt(), axes)));
      case COMPOUND_CURVE ->
          addLine(
              geometry.lines(),
              parts(new Geometry(), depth).lines().stream()
                  .flatMapToDouble(DoubleStream::of)
                  .toArray());
      case POLYGON -> {
        List<double[]> rings = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
          addLine(rings, Geometry.read(in, in.getInt(), axes));
        }
        geometry.polygons().add(rings);
      }
      case CURVE_POLYGON -> geometry.polygons().add(parts(new Geometry(), depth).lines());
      case 4, 5, 6, 7, 11, 12 -> parts(geometry, depth);
      default ->
          throw new InputException(
              place + ": expected a point, a line or a polygon, found geometry type " + type);
    }
  }

  private Geometry parts(Geometry whole, int depth) {
    for (int left = count(); left > 0; left--) {
      add(whole, depth + 1);
    }
    return whole;
  }

  private int count() {
    int count = in.getInt();
    if (count < 0) {
      throw new BufferUnderflowException();
    }
    return count;
  }

  private static void addLine(List<double[]> lines, double[] xy) {
    if (xy.length > 0) {
      lines.add(xy);
    }
  }

  /** Each arc runs through three points, and shares its last with the next. */
  private static double[] chords(double[] xy) {
    DoubleStream.Builder line = DoubleStream.builder();
    for (int i = 0; i + 5 < xy.length; i += 4) {
      Coordinate from = new Coordinate(xy[i], xy[i + 1]);
      Coordinate by = new Coordinate(xy[i + 2], xy[i + 3]);
      Coordinate to = new Coordinate(xy[i + 4], xy[i + 5]);
      line.add(from.x).add(from.y);
      boolean circle = from.equals2D(to);
      Coordinate centre =
          circle
              ? new Coordinate((from.x + by.x) / 2, (from.y + by.y) / 2)
              : Triangle.circumcentre(from, by, to);
      double radius = centre.distance(from);
      // An arc that is all but straight has no centre to speak of.
      if (radius < 1e6 * from.distance(by)) {
        double start = Angle.angle(centre, from);
        double sweep = Angle.normalizePositive(Angle.angle(centre, to) - start);
        if (circle || Orientation.index(from, by, to) == Orientation.CLOCKWISE) {
          sweep -= 2 * Math.PI;
        }
        for (int k = 1; k < CHORDS_PER_ARC; k++) {
          double angle = start + sweep * k / CHORDS_PER_ARC;
          line.add(centre.x + radius * Math.cos(angle)).add(centre.y + radius * Math.sin(angle));
        }
      }
      line.add(to.x).add(to.y);
    }
    return line.build().toArray();
  }
}
