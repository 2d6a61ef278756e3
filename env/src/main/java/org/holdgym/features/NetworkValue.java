package org.holdgym.features;

import java.util.List;
import java.util.function.Function;
import org.holdgym.parking.Parking;
import org.holdgym.parts.Context;
import org.holdgym.parts.NetworkFeature;

/** The features of the network that need no memory. */
record NetworkValue(String name, String description, double high, Function<Context, Reader> reader)
    implements NetworkFeature {
  /**
   * The clock. A saved policy brings its own scale, so that the horizon does not change its acts.
   */
  static final NetworkValue TIME =
      new NetworkValue(
          "time",
          "The share of control.time_scale_s, or else of the horizon, that has passed.",
          1,
          context -> {
            double scaleS = context.scenario().spec().timeScaleS();
            return () -> context.traffic().timeS() / scaleS;
          });

  static final NetworkValue CAV_SHARE =
      new NetworkValue(
          "cav_share",
          "The share of vehicles that can be held.",
          1,
          context -> {
            double share = context.scenario().spec().demand().cavShare();
            return () -> share;
          });

  static final NetworkValue LOT_OCCUPANCY =
      new NetworkValue(
          "lot_occupancy",
          "The mean share of places taken; a lot with no limit counts as empty.",
          1,
          context -> {
            int[] entrances = context.lots().stream().mapToInt(lot -> lot.links()[0]).toArray();
            return () -> {
              double sum = 0;
              for (int link : entrances) {
                sum += context.traffic().lotFullness(link);
              }
              return sum / Math.max(1, entrances.length);
            };
          });

  static final NetworkValue LOT_ROOM =
      new NetworkValue(
          "lot_room",
          "The free places in lots, as a share of those and the vehicles on the road together.",
          1,
          context -> {
            List<Parking.Lot> lots = context.lots();
            return () -> {
              double free = 0;
              for (int i = 0; i < lots.size(); i++) {
                Parking.Lot lot = lots.get(i);
                free += lot.capacity() * (1 - context.traffic().lotFullness(lot.links()[0]));
              }
              return free / Math.max(1, free + context.traffic().onRoad());
            };
          });

  @Override
  public Reader newReader(Context context) {
    return reader.apply(context);
  }
}
