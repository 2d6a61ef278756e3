package org.holdgym.spec;

import java.util.List;
import org.holdgym.io.Editable;
import org.holdgym.io.Key;
import org.holdgym.io.Section;
import org.jspecify.annotations.Nullable;

/**
 * Where vehicles can be held.
 *
 * @param layout {@code all}, {@code none}, {@code ring:N}, {@code random:N}, {@code town} or {@code
 *     listed}
 * @param capacity the places in a lot that states none of its own; no limit if not given
 * @param occupancy the share of places that ordinary customers take in a lot that states none of
 *     its own, as {@code 0.7} or as {@code 07:00=0.3 09:00=0.9}; none if not given
 * @param layoutSeed fixes a random layout; if not given, each episode's seed draws its own
 * @param maneuverDelayS the mean time to enter and leave a lot, which comes off the hold
 */
public record ParkingSpec(
    @Key("all") String layout,
    @Key(min = 0, max = 1e6) @Nullable Integer capacity,
    @Nullable String occupancy,
    @Key(min = 0) @Nullable Integer layoutSeed,
    @Key(value = "0", min = 0, max = 3600) double maneuverDelayS,
    @Key(value = "5", min = 0, max = 600) double maneuverDelaySdS,
    @Key("[]") List<Lot> lots)
    implements Section<ScenarioSpec> {

  /** A car park, reached from the access point of each of its links. */
  public record Lot(
      String id,
      List<String> links,
      @Key(min = 0, max = 1e6) @Nullable Integer capacity,
      @Nullable String occupancy)
      implements Editable<Lot> {

    /** A lot with the scenario's occupancy. */
    public Lot(String id, List<String> links, @Nullable Integer capacity) {
      this(id, links, capacity, null);
    }
  }
}
