package org.holdgym.features;

import java.util.Arrays;
import java.util.function.Function;
import org.holdgym.network.Graph;
import org.holdgym.parts.Context;
import org.holdgym.parts.MovementFeature;
import org.holdgym.traffic.lights.GreenLimits;
import org.holdgym.traffic.lights.Lights;

/** The features of a movement that need no memory. */
record MovementValue(String name, String description, double high, Function<Context, Reader> reader)
    implements MovementFeature {
  static final MovementValue FILL_BEYOND =
      new MovementValue(
          "fill_beyond",
          "How full the next link is.",
          1,
          context -> {
            Graph graph = context.graph();
            double jamDensity = context.jamDensityVehPerLaneKm();
            float[] perPlace = new float[graph.linkCount()];
            for (int link = 0; link < perPlace.length; link++) {
              perPlace[link] =
                  (float) (1 / Math.max(graph.lanes(link), jamDensity * graph.laneKm(link)));
            }
            float[] fill = new float[graph.linkCount()];
            return values -> {
              for (int link = 0; link < fill.length; link++) {
                fill[link] = context.traffic().vehiclesOn(link) * perPlace[link];
              }
              for (int m = 0; m < values.length; m++) {
                values[m] = fill[graph.toLink(m)];
              }
            };
          });

  /** A green that is promised after the yellow counts, and so does having no signal. */
  static final MovementValue GREEN =
      new MovementValue(
          "green",
          "Whether the movement has green.",
          1,
          context -> {
            Lights lights = context.lights();
            return values -> {
              for (int m = 0; m < values.length; m++) {
                values[m] = lights.greenFromMs(m) == Lights.NEVER ? 0 : 1;
              }
            };
          });

  static final MovementValue RED_TIME =
      new MovementValue(
          "red_time",
          "The minutes for which a vehicle has waited for its green.",
          Features.MOST,
          context -> {
            GreenLimits limits = context.limits();
            return values -> {
              int nowS = context.traffic().timeS();
              for (int m = 0; m < values.length; m++) {
                values[m] = limits.redS(m, nowS) * (1 / 60f);
              }
            };
          });

  static final MovementValue LANES =
      new MovementValue(
          "lanes",
          "The lanes that serve the movement.",
          Features.MOST,
          context -> {
            Graph graph = context.graph();
            return values -> {
              for (int m = 0; m < values.length; m++) {
                values[m] = graph.movementLanes(m);
              }
            };
          });

  static final MovementValue LOT_FULLNESS =
      new MovementValue(
          "lot_fullness",
          "The share of places taken in its link's lot: 0 with no limit, and 1 with no lot.",
          1,
          context -> {
            Graph graph = context.graph();
            return values -> {
              for (int link = 0; link < graph.linkCount(); link++) {
                float fullness = (float) context.traffic().lotFullness(link);
                Arrays.fill(values, graph.firstMovement(link), graph.endMovement(link), fullness);
              }
            };
          });

  @Override
  public Reader newReader(Context context) {
    return reader.apply(context);
  }
}
