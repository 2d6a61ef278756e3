package org.holdgym.formats.tables;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holdgym.formats.Polylines;
import org.holdgym.formats.Projection;
import org.holdgym.formats.Ways;
import org.holdgym.network.Network;
import org.holdgym.spec.SourceSpec;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds the link that a row of a table means: by its id, by metres, or by longitude and latitude.
 */
final class Locator {
  private static final int FARTHEST_M = 500;

  private final Network network;
  private final Map<String, List<Integer>> byLowerCaseId;
  private final Projection projection;
  private final double[][] lines;
  private final STRtree openLinks = new STRtree();

  Locator(Network network, SourceSpec source) {
    this.network = network;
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
      return nearest(row, row.number(prefix + "x", -1e8, 1e8), row.number(prefix + "y", -1e8, 1e8));
    }
    if (row.text(prefix + "lon").isEmpty()) {
      throw row.mistake("'" + column + "' is empty, and there are no coordinates in its place");
    }
    double[] point =
        projection.metres(
            row.number(prefix + "lon", -180, 180),
            row.number(prefix + "lat", -90, 90),
            row.place());
    return nearest(row, point[0], point[1]);
  }

  /** The nearest link that is open to cars; of equally near ones, the first. */
  private int nearest(Table.Row row, double x, double y) {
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
    }
    throw row.mistake(
        "lies %.0f m from the nearest street, and the limit is %d m; are the coordinates swapped, or in another system?"
            .formatted(least, FARTHEST_M));
  }
}
