package org.holdgym.formats.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Polylines;
import org.holdgym.formats.Projection;
import org.holdgym.formats.Ways;
import org.holdgym.formats.gis.ReferenceSystem;
import org.holdgym.formats.gis.ReferenceSystem.Conversion;
import org.holdgym.formats.lots.Position;
import org.holdgym.network.Network;
import org.holdgym.spec.SourceSpec;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds the link that a row of a table means: by its id, by metres, or by longitude and latitude.
 */
final class Locator {
  private static final int FARTHEST_M = 500;

  /** The columns of coordinates in a table whose names have a prefix. */
  private record Axes(Table table, String prefix) {}

  private final Map<Axes, Conversion> conversions = new HashMap<>();
  private final SourceSpec source;
  private final Notes notes;
  private final Network network;
  private final Map<String, List<Integer>> byLowerCaseId;
  private final Projection projection;
  private final double[][] lines;
  private final STRtree openLinks = new STRtree();

  Locator(Network network, SourceSpec source, Notes notes) {
    this.network = network;
    this.source = source;
    this.notes = notes;
    projection = new Projection(source);
    lines =
        IntStream.range(0, network.linkCount())
            .mapToObj(link -> Polylines.of(network, link))
            .toArray(double[][]::new);
    IntStream.range(0, lines.length)
        .filter(link -> Ways.isOpenToCars(network, link))
        .forEach(link -> openLinks.insert(Polylines.box(List.of(lines[link])), link));
    byLowerCaseId =
        IntStream.range(0, network.linkCount())
            .boxed()
            .collect(Collectors.groupingBy(link -> network.linkId(link).toLowerCase(Locale.ROOT)));
  }

  /** Whether a table has a column of ids, or two of coordinates whose names have a prefix. */
  static boolean canLocate(Table table, String column, String prefix) {
    return table.has(column)
        || table.has(prefix + "x", prefix + "y")
        || table.has(prefix + "lon", prefix + "lat");
  }

  /** Whether an id is a link's, in any letter case. */
  boolean knows(String id) {
    return byLowerCaseId.containsKey(id.toLowerCase(Locale.ROOT));
  }

  int link(String id, String place) {
    List<Integer> alike = byLowerCaseId.getOrDefault(id.toLowerCase(Locale.ROOT), List.of());
    return alike.size() == 1 ? alike.get(0) : network.link(id, place);
  }

  int link(Table.Row row, String column, String prefix) {
    String id = Cells.name(row.text(column));
    if (!id.isEmpty()) {
      return link(id, row.place());
    }
    if (!row.text(prefix + "x").isEmpty()) {
      Position own = position(row, prefix);
      Conversion conversion =
          conversions.computeIfAbsent(new Axes(row.table(), prefix), this::conversion);
      return nearest(conversion.metres(own.x(), own.y(), row.place()), row.place(), true);
    }
    if (row.text(prefix + "lon").isEmpty()) {
      throw row.mistake("'" + column + "' is empty, and there are no coordinates in its place");
    }
    double[] point =
        projection.metres(
            row.number(prefix + "lon", -180, 180),
            row.number(prefix + "lat", -90, 90),
            row.place());
    return nearest(point, row.place(), true);
  }

  private static Position position(Table.Row row, String prefix) {
    return new Position(
        row.number(prefix + "x", -1e8, 1e8), row.number(prefix + "y", -1e8, 1e8), true, "");
  }

  private Conversion conversion(Axes axes) {
    List<Position> positions =
        axes.table.rows().stream()
            .filter(row -> !row.text(axes.prefix + "x").isEmpty())
            .map(row -> position(row, axes.prefix))
            .toList();
    return conversion(positions, false, axes.table.place());
  }

  /**
   * From the system that some positions state, or else the one in which they fall on the network.
   *
   * @param degrees whether their columns are named longitude and latitude
   */
  Conversion conversion(List<Position> positions, boolean degrees, String place) {
    // 0, 0 stands for a place that is not known.
    boolean allZero = positions.stream().allMatch(p -> p.x() == 0 && p.y() == 0);
    List<double[]> points =
        positions.stream()
            .filter(p -> allZero || p.x() != 0 || p.y() != 0)
            .map(p -> new double[] {p.x(), p.y()})
            .toList();
    List<String> systems =
        positions.stream().map(Position::crs).filter(crs -> !crs.isEmpty()).distinct().toList();
    if (systems.size() > 1) {
      throw new InputException(
          "%s: has coordinates in both %s and %s; save it in one system"
              .formatted(place, systems.get(0), systems.get(1)));
    }
    ReferenceSystem system = new ReferenceSystem(network, source);
    if (!systems.isEmpty()) {
      return system.stated(systems.get(0), points, place, notes);
    }
    if (degrees && points.stream().anyMatch(p -> Math.abs(p[0]) <= 180 && Math.abs(p[1]) <= 180)) {
      return system.stated(ReferenceSystem.DEGREES, points, place, notes);
    }
    // With no projection there is only one system, and the error for a row gives its distance.
    return system
        .fitting(points, positions.stream().allMatch(Position::ordered), place, notes)
        .orElseGet(
            () ->
                source.projection() == null
                    ? system.likeliest(points)
                    : system.judged(points, place, notes));
  }

  /** The nearest link that is open to cars; of equally near ones, the first. */
  int nearest(double[] point, String place, boolean explain) {
    double x = point[0];
    double y = point[1];
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    // The second search is only for the distance in the error.
    for (double reachM : new double[] {FARTHEST_M, Double.MAX_VALUE}) {
      List<?> near = openLinks.query(new Envelope(x - reachM, x + reachM, y - reachM, y + reachM));
      for (int link : near.stream().mapToInt(item -> (Integer) item).sorted().toArray()) {
        double distance = Polylines.distanceM(lines[link], x, y);
        if (distance < least - 1e-6) {
          least = distance;
          best = link;
        }
      }
      if (least <= FARTHEST_M) {
        return best;
      }
      if (!explain) {
        throw new InputException(place + ": lies off the map");
      }
    }
    throw new InputException(
        "%s: lies %.0f m from the nearest street, and the limit is %d m; are the coordinates swapped, or in another system?"
            .formatted(place, least, FARTHEST_M));
  }
}
