package org.holdgym.features;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.parts.MovementFeature;
import org.holdgym.parts.NetworkFeature;
import org.holdgym.parts.Part;
import org.holdgym.traffic.Traffic;

/** The features that every observation has, in their order. That order is released. */
public final class Features {
  public static final List<NetworkFeature> NETWORK =
      Stream.concat(
              Stream.of(
                  NetworkValue.TIME,
                  new Level(Count.DENSITY),
                  new DensitySpread(),
                  new Level(Count.PARKED),
                  new Level(Count.WAITING),
                  new Trend(Count.DENSITY, 1),
                  new Trend(Count.DENSITY, 5),
                  new Trend(Count.PARKED, 1),
                  new Trend(Count.PARKED, 5),
                  new TripRate("departure", Traffic::started, 1),
                  new TripRate("departure", Traffic::started, 5),
                  new TripRate("exit", Traffic::finished, 1),
                  new TripRate("exit", Traffic::finished, 5),
                  NetworkValue.LOT_OCCUPANCY),
              IntStream.range(0, RemainingDistance.BINS).mapToObj(RemainingDistance::new))
          .toList();

  public static final List<MovementFeature> MOVEMENT =
      List.of(
          PressureFeature.VEHICLES,
          PressureFeature.QUEUED,
          PressureFeature.DUE,
          PressureFeature.BEYOND,
          MovementValue.FILL_BEYOND,
          MovementValue.GREEN,
          MovementValue.RED_TIME,
          MovementValue.LANES);

  /** Those of a movement in the mode {@code prices}. */
  public static final List<MovementFeature> PRICED =
      List.of(
          QueueFeature.OWN,
          QueueFeature.NOW,
          QueueFeature.SLOW,
          QueueFeature.LINK,
          QueueFeature.BEYOND,
          QueueFeature.BEFORE,
          new JunctionQueueShare(),
          QueueFeature.FLOW,
          MovementValue.LOT_FULLNESS);

  /** The last feature of a movement in those modes, after any optional ones. */
  public static final String RULE_PRICE = "rule_price";

  /** Those that a scenario or a policy has to ask for by name. */
  public static final List<Part> OPTIONAL =
      List.of(
          NetworkValue.CAV_SHARE,
          NetworkValue.LOT_ROOM,
          new QueueShareAhead(),
          HeldDemand.FEATURE,
          StreetFeature.LENGTH,
          StreetFeature.SHORT,
          StreetFeature.MULTI_LANE,
          StreetFeature.GIVES_WAY);

  /** Densities are observed in this many vehicles a lane-km, so that they suit any network. */
  public static final double DENSITY_UNIT = 25;

  /** The bound of a feature that has none by nature. */
  public static final float MOST = 16;

  /** Vehicles at a movement are counted in tens. */
  static final float PER_VEHICLE = 0.1f;

  private Features() {}

  /** Those among some features of the network that a scenario has to ask for by name. */
  public static List<String> optionalOfNetwork(List<String> names) {
    return notAmong(NETWORK, names);
  }

  /** The same for the features of a movement in the modes with prices. */
  public static List<String> optionalOfMovements(List<String> names) {
    return notAmong(PRICED, names).stream().filter(name -> !name.equals(RULE_PRICE)).toList();
  }

  private static List<String> notAmong(List<? extends Part> usual, List<String> names) {
    return names.stream()
        .filter(name -> usual.stream().noneMatch(f -> f.name().equals(name)))
        .distinct()
        .toList();
  }
}
