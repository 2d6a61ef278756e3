package org.holdgym.formats.osm;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;

/** Finds the things that may lie near a place, by the square cells that their boxes touch. */
final class Nearby<T> {
  private static final double CELL_M = 100;

  private final NavigableMap<Integer, NavigableMap<Integer, List<T>>> columns = new TreeMap<>();

  void add(Envelope box, T thing) {
    for (int x = cell(box.getMinX()); x <= cell(box.getMaxX()); x++) {
      Map<Integer, List<T>> column = columns.computeIfAbsent(x, key -> new TreeMap<>());
      for (int y = cell(box.getMinY()); y <= cell(box.getMaxY()); y++) {
        column.computeIfAbsent(y, key -> new ArrayList<>()).add(thing);
      }
    }
  }

  /** All things within a distance of a box, and some more. */
  Set<T> around(Envelope box, double reachM) {
    Set<T> found = new LinkedHashSet<>();
    for (NavigableMap<Integer, List<T>> column :
        between(columns, box.getMinX() - reachM, box.getMaxX() + reachM)) {
      between(column, box.getMinY() - reachM, box.getMaxY() + reachM).forEach(found::addAll);
    }
    return found;
  }

  private static <V> Iterable<V> between(NavigableMap<Integer, V> cells, double from, double to) {
    return cells.subMap(cell(from), true, cell(to), true).values();
  }

  private static int cell(double metres) {
    return (int) Math.floor(metres / CELL_M);
  }
}
