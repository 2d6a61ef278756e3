package org.holdgym.formats.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.holdgym.InputException;
import org.holdgym.spec.MatrixSpec;

/** Trips between zones, with no period yet. A pair that is given twice has the sum. */
public final class TripTable {
  private final Map<String, String> zones = new LinkedHashMap<>();
  private final Map<String, MatrixSpec.Row> rows = new LinkedHashMap<>();
  private int cells;
  private double total;

  public void add(String from, String to, double trips) {
    if (trips == 0) {
      return;
    }
    if (++cells > MatrixSpec.MAX_CELLS) {
      throw new InputException("the limit is " + MatrixSpec.MAX_CELLS + " pairs with trips");
    }
    MatrixSpec.Row row =
        rows.computeIfAbsent(
            shared(from), id -> new MatrixSpec.Row(id, new ArrayList<>(), new ArrayList<>()));
    row.to().add(shared(to));
    row.trips().add(trips);
    total += trips;
  }

  /** One copy of each name serves all its cells. */
  private String shared(String zone) {
    return zones.computeIfAbsent(zone, id -> id);
  }

  /** The zones that have trips. */
  public Set<String> zones() {
    return zones.keySet();
  }

  public double total() {
    return total;
  }

  List<MatrixSpec.Row> rows() {
    return List.copyOf(rows.values());
  }
}
