package org.holdgym.formats.matrices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.io.Names;
import org.holdgym.spec.MatrixSpec;

/**
 * The cells of a matrix as they are read: by period, and with the zones' ids as they are written.
 */
public final class Tally {
  public static final double MOST_TRIPS = 1e9;

  private final Notes notes;
  private final Map<Period, Map<String, Map<String, Double>>> cells = new LinkedHashMap<>();
  private final Map<String, String> firstPlaces = new LinkedHashMap<>();
  private final Set<Period> hourly = new HashSet<>();
  private int count;

  public Tally(Notes notes) {
    this.notes = notes;
  }

  /** Has the cells of a period count for each of its hours. */
  public void countHourly(Period period) {
    hourly.add(period);
  }

  public void add(Period period, String from, String to, double trips, Supplier<String> place) {
    Map<String, Map<String, Double>> rows =
        cells.computeIfAbsent(period, key -> new LinkedHashMap<>());
    if (trips == 0) {
      return;
    }
    if (!(trips > 0 && trips <= MOST_TRIPS)) {
      throw new InputException(
          place.get() + ": " + Names.outOfRange(String.valueOf(trips), 0, MOST_TRIPS));
    }
    firstPlaces.computeIfAbsent(from, id -> place.get());
    firstPlaces.computeIfAbsent(to, id -> place.get());
    Map<String, Double> row = rows.computeIfAbsent(from, key -> new LinkedHashMap<>());
    if (row.containsKey(to)) {
      notes.add("added up: rows for the same zones and period", place.get());
    } else if (++count > MatrixSpec.MAX_CELLS) {
      throw new InputException(
          place.get() + ": more cells have trips than the limit of " + MatrixSpec.MAX_CELLS);
    }
    row.merge(to, trips, Double::sum);
  }

  /** The ids of the zones with trips, each with the place of its first. */
  public Map<String, String> zones() {
    return firstPlaces;
  }

  public Set<Period> periods() {
    return cells.keySet();
  }

  /** A matrix for each period with trips, on the clock, once the periods and zones are settled. */
  public List<MatrixSpec> matrices(UnaryOperator<Period> settled, UnaryOperator<String> zone) {
    Map<String, String> ids =
        firstPlaces.keySet().stream().collect(Collectors.toMap(id -> id, zone));
    List<MatrixSpec> matrices = new ArrayList<>();
    cells.forEach(
        (written, rows) -> {
          Period period = settled.apply(written);
          double factor =
              hourly.contains(written) ? (period.endS() - period.beginS()) / Period.HOUR_S : 1;
          List<MatrixSpec.Row> own = new ArrayList<>();
          rows.forEach(
              (from, row) ->
                  own.add(
                      new MatrixSpec.Row(
                          ids.getOrDefault(from, from),
                          row.keySet().stream().map(to -> ids.getOrDefault(to, to)).toList(),
                          row.values().stream()
                              .map(trips -> Math.min(MOST_TRIPS, factor * trips))
                              .toList())));
          if (!own.isEmpty()) {
            matrices.add(
                new MatrixSpec(period.beginS(), period.endS(), List.of(1.0), List.copyOf(own)));
          }
        });
    matrices.sort(Comparator.comparingDouble(MatrixSpec::beginS));
    return matrices;
  }
}
