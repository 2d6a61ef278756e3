package org.holdgym.formats.planning;

/** A place on a map, in a file's coordinates or in metres. */
public record Point(double x, double y) {
  public double distance(Point other) {
    return Math.hypot(x - other.x, y - other.y);
  }

  Point times(double factor) {
    return new Point(x * factor, y * factor);
  }
}
