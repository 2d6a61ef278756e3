package org.holdgym.measures;

import java.util.List;
import org.holdgym.gym.Episode;
import org.holdgym.gym.ExitFunction;
import org.jspecify.annotations.Nullable;

/**
 * An episode with its course over time.
 *
 * @param trips kept for the first seeds only, as it is large
 * @param frames kept for the first seed only
 * @param gridlocks as the episode ended; null where they were not kept
 * @param control null where it was not kept
 */
public record Trace(
    Episode episode,
    List<Window> windows,
    @Nullable TripTimes trips,
    @Nullable Frames frames,
    @Nullable List<Gridlock> gridlocks,
    @Nullable Control control) {

  /**
   * 100 s of an episode. Density and exit rate are means; the fullest lot is the most seen in it;
   * the rest are as at its end. Thresholds are means over the districts, and zero under any other
   * holding rule.
   */
  public record Window(
      int timeS,
      double density,
      double exitsPerH,
      int finished,
      int parked,
      int inSystem,
      int leastInLot,
      double meanInLot,
      int mostInLot,
      double phiLinks,
      double tauS,
      double rho) {}

  /**
   * For each trip: its time, its time in lots, and the lengths of its quickest and its driven
   * route. A length counts mean links: 900 m is 3 where links average 300 m.
   */
  public record TripTimes(int[] tripMs, int[] heldMs, int[] links, int[] drivenLinks) {}

  /**
   * Pictures of the network: at each time, every link's density and every lot's vehicles.
   *
   * @param linkPrice in thousandths, the highest of each link; empty unless holding is by prices
   */
  public record Frames(
      int[] timeS,
      int[][] linkDensity,
      int[][] linkPrice,
      List<Lot> lots,
      int[][] lotVehicles,
      int[][] lotPercentTaken) {}

  /** A lot of the episode, with its first link. */
  public record Lot(String id, int link, int capacity) {}

  public List<Gridlock> locks() {
    return gridlocks == null ? List.of() : gridlocks;
  }

  public ExitFunction exitFunction() {
    return new ExitFunction(
        windows.stream()
            .map(w -> new ExitFunction.Point(w.timeS, w.density, w.exitsPerH))
            .toList());
  }

  /** The same with only what a study stores. */
  public Trace light() {
    return new Trace(episode, windows, null, null, null, null);
  }
}
