package org.holdgym.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.holdgym.io.Names;
import org.holdgym.parking.Occupancy;
import org.holdgym.parking.Parking;
import org.holdgym.spec.ParkingSpec;
import org.holdgym.spec.ScenarioSpec;
import org.jspecify.annotations.Nullable;

/** Collects lots. A link has one access point, so lots that share a link become one. */
public final class LotList {
  private final Notes notes;
  private final List<ParkingSpec.Lot> lots = new ArrayList<>();
  private final Map<String, Integer> lotOfLink = new HashMap<>();
  private final Map<String, Integer> lotOfId = new HashMap<>();

  public LotList(Notes notes) {
    this.notes = notes;
  }

  /** Adds a lot; a null capacity leaves it to {@code parking.capacity}. */
  public void add(String id, List<String> links, @Nullable Integer capacity) {
    add(id, links, capacity, null);
  }

  /** Adds a lot; a null occupancy leaves it to {@code parking.occupancy}. */
  public void add(
      String id, List<String> links, @Nullable Integer capacity, @Nullable String occupancy) {
    Integer index = lotOfLink.get(links.get(0));
    if (index == null) {
      links.forEach(link -> lotOfLink.put(link, lots.size()));
      lotOfId.put(id, lots.size());
      lots.add(new ParkingSpec.Lot(id, links, capacity, occupancy));
      return;
    }
    notes.add("approximated: lots that were merged with another on the same street", id);
    ParkingSpec.Lot other = lots.get(index);
    Integer sum =
        capacity == null || other.capacity() == null
            ? null
            : Math.min(1_000_000, capacity + other.capacity());
    lots.set(
        index,
        new ParkingSpec.Lot(other.id(), other.links(), sum, merged(other, capacity, occupancy)));
  }

  /** The mean occupancy, weighted by places. If only one of the two states any, that one counts. */
  private static @Nullable String merged(
      ParkingSpec.Lot lot, @Nullable Integer capacity, @Nullable String occupancy) {
    if (occupancy == null || lot.occupancy() == null) {
      return occupancy == null ? lot.occupancy() : occupancy;
    }
    double added = Objects.requireNonNullElse(capacity, Parking.UNLIMITED);
    double before = Objects.requireNonNullElse(lot.capacity(), Parking.UNLIMITED);
    String place = "lot " + Names.quote(lot.id()) + ": occupancy";
    return Occupancy.parse(lot.occupancy(), place)
        .mergedWith(Occupancy.parse(occupancy, place), added / Math.max(1, before + added))
        .toString();
  }

  /** Adds a link to the lot of that name, which is made if it is new. */
  public void addEntrance(
      String id, String link, @Nullable Integer capacity, @Nullable String occupancy) {
    Integer index = lotOfId.get(id);
    if (index == null || lotOfLink.putIfAbsent(link, index) != null) {
      add(id, List.of(link), capacity, occupancy);
    } else {
      ParkingSpec.Lot lot = lots.get(index);
      List<String> links = Stream.concat(lot.links().stream(), Stream.of(link)).toList();
      lots.set(index, lot.with(ParkingSpec.Lot::links, links));
    }
  }

  public boolean isEmpty() {
    return lots.isEmpty();
  }

  public ScenarioSpec into(ScenarioSpec spec) {
    return spec.with(ParkingSpec::layout, "listed").with(ParkingSpec::lots, List.copyOf(lots));
  }
}
