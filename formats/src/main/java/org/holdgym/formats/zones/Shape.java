package org.holdgym.formats.zones;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.gis.Geometry;

/**
 * A zone as a file gives it, or a part of one: a row of a table, or a feature.
 *
 * @param labels the values that may be its id, by their column or property
 * @param links the ids of its links
 * @param points each as x and y
 * @param polygons each as its rings, the outline and its holes; a ring has x and y in turn
 */
public record Shape(
    String place,
    Map<String, String> labels,
    List<String> links,
    List<double[]> points,
    List<List<double[]>> polygons) {

  public static Shape of(
      String place, Map<String, String> labels, List<String> links, Geometry geometry) {
    if (!geometry.lines().isEmpty()) {
      throw new InputException(place + ": a zone is a polygon or a point, not a 'LineString'");
    }
    return new Shape(place, labels, links, geometry.points(), geometry.polygons());
  }

  /** All its coordinates, in arrays of x and y in turn. */
  List<double[]> coordinates() {
    return Stream.concat(points.stream(), polygons.stream().flatMap(List::stream)).toList();
  }
}
