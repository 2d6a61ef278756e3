package org.holdgym.features;

import java.util.function.ToDoubleFunction;
import org.holdgym.parts.Context;

/** A number of vehicles for each lane-km, in the unit of observed densities. */
record Count(String name, String description, ToDoubleFunction<Context> value) {
  static final Count DENSITY =
      new Count(
          "density",
          "Vehicles on the roads of the protected region",
          c -> c.traffic().density(c.scenario().region()) / Features.DENSITY_UNIT);
  static final Count PARKED =
      new Count("parked", "Vehicles in lots", c -> asDensity(c, c.traffic().parked()));
  static final Count WAITING =
      new Count("waiting", "Vehicles at their origins", c -> asDensity(c, c.traffic().waiting()));

  private static double asDensity(Context context, int vehicles) {
    return vehicles / (context.graph().laneKm() * Features.DENSITY_UNIT);
  }

  double in(Context context) {
    return value.applyAsDouble(context);
  }
}
