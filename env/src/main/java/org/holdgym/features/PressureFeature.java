package org.holdgym.features;

import java.util.function.BiFunction;
import org.holdgym.parts.Context;
import org.holdgym.parts.MovementFeature;
import org.holdgym.traffic.Traffic;
import org.holdgym.traffic.sensing.Pressures;

/** One of the counts of {@link Pressures}, in tens of vehicles. */
record PressureFeature(
    String name, String description, BiFunction<Pressures, Traffic, float[]> counts)
    implements MovementFeature {
  static final PressureFeature VEHICLES =
      new PressureFeature(
          "vehicles",
          "The vehicles on the movement's link that are bound for it, in tens.",
          (pressures, traffic) -> pressures.queues());
  static final PressureFeature QUEUED =
      new PressureFeature(
          "queued", "Those that at free flow would have reached the line by now.", Pressures::due);
  static final PressureFeature DUE =
      new PressureFeature(
          "due_this_step",
          "Those that would have reached it by the next decision.",
          Pressures::dueSoon);
  static final PressureFeature BEYOND =
      new PressureFeature(
          "queue_beyond",
          "The queue that a vehicle can expect to join on the next link, in tens.",
          (pressures, traffic) -> pressures.queuesBeyond());

  @Override
  public double high() {
    return Features.MOST;
  }

  @Override
  public Reader newReader(Context context) {
    Pressures pressures = context.pressures();
    return values -> {
      float[] vehicles = counts.apply(pressures, context.traffic());
      for (int m = 0; m < values.length; m++) {
        values[m] = vehicles[m] * Features.PER_VEHICLE;
      }
    };
  }
}
