package org.holdgym.spec;

import java.util.List;
import org.holdgym.io.Editable;
import org.holdgym.io.Key;

/**
 * The trips between zones over one period.
 *
 * @param profile the weights of equal slices of the period
 * @param rows one for each zone of origin
 */
public record MatrixSpec(
    @Key(value = "0", min = 0, max = 1e9) double beginS,
    @Key(value = "3600", min = 0, max = 1e9) double endS,
    @Key(value = "[1]", min = 0, max = 1e9) List<Double> profile,
    List<Row> rows)
    implements Editable<MatrixSpec> {

  /** Of the cells that have trips, in all matrices together. */
  public static final int MAX_CELLS = 5_000_000;

  /** The mean number of trips from one zone to each of some others, over the whole period. */
  public record Row(String from, List<String> to, @Key(min = 0, max = 1e9) List<Double> trips) {}
}
