package org.holdgym.formats.gis;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.Polylines;
import org.holdgym.io.Names;
import org.locationtech.jts.geom.Envelope;

/**
 * The points, lines and polygons of a feature, in two dimensions. Each array has x and y in turn.
 *
 * @param polygons each as its rings; a place is inside if an odd number of them surround it
 */
public record Geometry(List<double[]> points, List<double[]> lines, List<List<double[]>> polygons) {
  /** No coordinate system has larger values. */
  static final double FARTHEST = 1e8;

  /** One with nothing in it yet. */
  public Geometry() {
    this(new ArrayList<>(0), new ArrayList<>(0), new ArrayList<>(0));
  }

  public boolean isEmpty() {
    return coordinates().isEmpty();
  }

  /** The arrays themselves, and not copies. */
  public List<double[]> coordinates() {
    return Stream.of(points.stream(), lines.stream(), polygons.stream().flatMap(List::stream))
        .flatMap(arrays -> arrays)
        .toList();
  }

  /** The south-west and north-east corners of the box around it, which must not be empty. */
  public double[] corners() {
    Envelope box = Polylines.box(coordinates());
    return new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()};
  }

  /** One point that stands for it: its first point, or else the middle of the box around it. */
  public double[] middle() {
    if (!points.isEmpty()) {
      return points.get(0).clone();
    }
    double[] box = corners();
    return new double[] {(box[0] + box[2]) / 2, (box[1] + box[3]) / 2};
  }

  /** Reads corners that have a double for each axis, and keeps their x and y. */
  static double[] read(ByteBuffer in, int count, int axes) {
    if (count < 0 || count > in.remaining() / (Double.BYTES * axes)) {
      throw new BufferUnderflowException();
    }
    double[] xy = new double[2 * count];
    for (int i = 0; i < xy.length; i += 2) {
      xy[i] = in.getDouble();
      xy[i + 1] = in.getDouble();
      in.position(in.position() + Double.BYTES * (axes - 2));
    }
    return xy;
  }

  /** Refuses coordinates that cannot be a place. */
  Geometry checked(String place) {
    for (double[] xy : coordinates()) {
      for (double value : xy) {
        if (!(Math.abs(value) <= FARTHEST)) {
          throw new InputException(
              place + ": the coordinate " + Names.outOfRange("" + value, -FARTHEST, FARTHEST));
        }
      }
    }
    return this;
  }
}
