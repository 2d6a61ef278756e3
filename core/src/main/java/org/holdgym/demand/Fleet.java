package org.holdgym.demand;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.holdgym.InputException;
import org.holdgym.io.Names;
import org.holdgym.network.Network;
import org.holdgym.network.Permissions;
import org.holdgym.spec.VehiclesSpec;

/** A scenario's vehicle types, checked. The seed gives each trip its type and its own speed. */
public final class Fleet {
  /** As in SUMO, a drawn speed factor keeps within these multiples of its mean. */
  private static final double SLOWEST = 0.2;

  private static final double FASTEST = 2;

  private final Map<String, List<Kind>> mixes = new HashMap<>();
  private final Demand demand;
  private final boolean uniform;

  /**
   * A type with where it may drive.
   *
   * @param sharesUpTo the shares of its mix, summed up to its own
   */
  public record Kind(VehiclesSpec.Type type, Permissions permissions, double sharesUpTo) {}

  public Fleet(VehiclesSpec spec, Network network, Demand demand) {
    this.demand = demand;
    uniform = spec.types().isEmpty() && spec.classes().isEmpty();
    Map<String, Permissions> classes = new HashMap<>();
    for (VehiclesSpec.VehicleClass own : spec.classes()) {
      if (classes.put(own.id(), new Permissions(own, network)) != null) {
        throw new InputException(
            "vehicles.classes: " + Names.quote(own.id()) + " is defined twice");
      }
    }
    List<VehiclesSpec.Type> types = new ArrayList<>(spec.types());
    if (types.stream().noneMatch(type -> type.id().equals(VehiclesSpec.DEFAULT_TYPE))) {
      types.add(
          new VehiclesSpec.Type(
              VehiclesSpec.DEFAULT_TYPE, 1, VehiclesSpec.CARS, null, null, 1, 0, 1, 0, null));
    }
    for (VehiclesSpec.Type type : types) {
      Permissions permissions =
          classes.computeIfAbsent(
              type.vehicleClass(),
              id ->
                  new Permissions(
                      new VehiclesSpec.VehicleClass(id, List.of(), List.of(), List.of()), network));
      List<Kind> mix = mixes.computeIfAbsent(type.id(), id -> new ArrayList<>());
      double before = mix.isEmpty() ? 0 : mix.get(mix.size() - 1).sharesUpTo;
      mix.add(new Kind(type, permissions, before + type.share()));
    }
    for (int journey = 0; journey < demand.journeys().listed(); journey++) {
      if (!mixes.containsKey(demand.type(journey))) {
        throw new InputException(
            "demand: " + Names.unknown("vehicle type", demand.type(journey), mixes.keySet()));
      }
    }
  }

  /** Whether all vehicles are the usual one. */
  public boolean isUniform() {
    return uniform;
  }

  public Kind kind(Trips trips, int trip) {
    List<Kind> mix = requireNonNull(mixes.get(demand.type(trips.journey(trip))));
    double drawn = Draws.uniform(trips.vehicleKey(), trip, 0) * mix.get(mix.size() - 1).sharesUpTo;
    int index = 0;
    while (index < mix.size() - 1 && mix.get(index).sharesUpTo <= drawn) {
      index++;
    }
    return mix.get(index);
  }

  /** A trip's speed as a multiple of its type's. */
  public double pace(Trips trips, int trip, Kind kind) {
    double drawn = 1 + kind.type.speedSpread() * Draws.normal(trips.vehicleKey(), trip, 1);
    return Math.max(SLOWEST, Math.min(FASTEST, drawn));
  }
}
