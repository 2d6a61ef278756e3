package org.holdgym.formats.sumo;

import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.formats.Physics;
import org.holdgym.formats.sumo.files.SumoConfig;
import org.holdgym.io.XmlElement;

/**
 * A SUMO vehicle type, or the mean of many, and what it comes to in a queue model. The formulas
 * follow from the Krauss model; the constants were measured on a single approach.
 *
 * @param spacingM length and least gap together
 * @param tauS the time gap, which is at least a step
 * @param sigma how much a driver dawdles, from 0 to 1
 * @param speedSpread the standard deviation of the speed factor, as a share of its mean
 * @param idm 1 for the intelligent driver model, and 0 for others
 */
record SumoDrivers(
    double spacingM,
    double accel,
    double decel,
    double tauS,
    double sigma,
    double topSpeed,
    double speedFactor,
    double speedSpread,
    double idm,
    double stepS) {

  /** The gap that gives the capacities of a single priority junction, with a gradual start. */
  static final double CRITICAL_GAP_S = 4.3;

  /** A driver without priority brakes until this close to the junction, and only then looks. */
  private static final double VISIBILITY_M = 4.5;

  /** The steps that full dawdling adds to a headway. */
  private static final double DAWDLE_STEPS = 0.6;

  /** A platoon goes at the speed of its slowest, who is this many deviations below the mean. */
  private static final double SLOWEST_OF_PLATOON = 1.5;

  /** The steps that a vehicle takes at a stop sign to come to rest, stand and be followed. */
  private static final double STOP_STEPS = 2;

  /** Where a junction has no internal lanes, drivers give way as if it were this wide. */
  private static final double LEAST_PASSAGE_M = 5;

  private static final Pattern FACTOR = Pattern.compile("(?:normc?\\()?([^,)]*)(?:,([^,)]*))?.*");

  /** {@code type} has the attributes of its car-following element as its own. */
  static SumoDrivers of(XmlElement type, SumoConfig config) {
    // SUMO's defaults by class: length, acceleration, deceleration, top speed, speed deviation.
    double[] usual =
        switch (type.text("vClass", "passenger")) {
          case "bus" -> new double[] {12, 1.2, 4, 27.8, 0};
          case "coach" -> new double[] {14, 2, 4, 27.8, 0.05};
          case "truck" -> new double[] {7.1, 1.3, 4, 36.1, 0.05};
          case "trailer" -> new double[] {16.5, 1.1, 4, 36.1, 0.05};
          case "delivery" -> new double[] {6.5, 2.6, 4.5, 55.6, 0.05};
          case "emergency" -> new double[] {6.5, 2.6, 4.5, 55.6, 0};
          case "taxi" -> new double[] {5, 2.6, 4.5, 55.6, 0.05};
          case "motorcycle" -> new double[] {2.2, 6, 10, 55.6, 0.1};
          case "moped" -> new double[] {2.1, 1.1, 7, 12.5, 0.1};
          default -> new double[] {5, 2.6, 4.5, 55.6, 0.1};
        };
    Matcher factor = FACTOR.matcher(type.text("speedFactor", "1").strip());
    boolean parsed = factor.matches();
    double mean = type.parse("speedFactor", parsed ? factor.group(1) : "", 0.01, 100);
    double deviation =
        config.time("default.speeddev", -1) < 0 ? usual[4] : config.time("default.speeddev", -1);
    if (parsed && factor.group(2) != null) {
      deviation = type.parse("speedFactor", factor.group(2), 0, 100);
    }
    String model = model(type, config);
    boolean dawdles = !model.matches("E?IDMM?|C?ACC|CC|W99|Wiedemann");
    return new SumoDrivers(
        type.number("length", 0.01, 1000, usual[0]) + type.number("minGap", 0, 100, 2.5),
        type.number("accel", 0.01, 100, usual[1]),
        type.number("decel", 0.01, 100, usual[2]),
        Math.max(config.stepS(), type.number("tau", 0, 100, 1)),
        dawdles ? type.number("sigma", 0, 1, 0.5) : 0,
        Math.min(
            type.number("maxSpeed", 0.01, 1e6, usual[3]),
            mean * type.number("desiredMaxSpeed", 0.01, 1e6, 1e6)),
        mean,
        Math.min(1, type.number("speedDev", 0, 100, deviation) / mean),
        model.contains("IDM") ? 1 : 0,
        config.stepS());
  }

  static String model(XmlElement type, SumoConfig config) {
    return type.text("carFollowModel", config.text("default.carfollowmodel", "Krauss"));
  }

  /** The mean of some types, each with its number of trips, at the top speed of the fastest. */
  static SumoDrivers mean(Map<SumoDrivers, Double> weights) {
    double total = weights.values().stream().mapToDouble(w -> w).sum();
    Function<ToDoubleFunction<SumoDrivers>, Double> mean =
        field ->
            weights.entrySet().stream()
                .mapToDouble(e -> field.applyAsDouble(e.getKey()) * (e.getValue() / total))
                .sum();
    return new SumoDrivers(
        mean.apply(d -> d.spacingM),
        mean.apply(d -> d.accel),
        mean.apply(d -> d.decel),
        mean.apply(d -> d.tauS),
        mean.apply(d -> d.sigma),
        weights.keySet().stream().mapToDouble(d -> d.topSpeed).max().orElseThrow(),
        mean.apply(d -> d.speedFactor),
        mean.apply(d -> d.speedSpread),
        mean.apply(d -> d.idm),
        mean.apply(d -> d.stepS));
  }

  SumoDrivers with(double newTauS, double newTopSpeed) {
    return new SumoDrivers(
        spacingM, accel, decel, newTauS, sigma, newTopSpeed, speedFactor, speedSpread, idm, stepS);
  }

  /** Each step a driver dawdles away a random share of sigma times what it could gain. */
  double cruiseSpeed(double limit) {
    double wanted = Math.min(topSpeed, limit * speedFactor);
    double speed = wanted - sigma * stepS * Math.min(accel, wanted) / 2;
    return speed == limit ? limit : Math.max(0.1, Math.min(100, Math.round(100 * speed) / 100.0));
  }

  /** The speed from which a driver could still stop on seeing a junction; -1 is the usual sight. */
  double lookoutSpeed(double visibilityM) {
    return Math.sqrt(2 * decel * (visibilityM < 0 ? VISIBILITY_M : Math.max(0.1, visibilityM)));
  }

  /** The time lost by braking from one limit to a speed, and getting up to the next. */
  double slowingLossS(double before, double through, double after) {
    return (before - through) * (before - through) / (2 * decel * before)
        + (after - through) * (after - through) / (2 * netAccel() * after);
  }

  /** The headway of a queue that leaves a green, where the limit is the given one. */
  double saturationHeadwayS(double limit) {
    return timeGapS(limit) + spacingM / cruiseSpeed(limit);
  }

  /**
   * The part of that headway that is not the time to cover a spacing. The intelligent driver model
   * carries the most at 0.7 of its speed, where its gaps are 1.15 times as long.
   */
  double timeGapS(double limit) {
    double spacingS = spacingM / cruiseSpeed(limit);
    return tauS
        + DAWDLE_STEPS * sigma * stepS
        + SLOWEST_OF_PLATOON * speedSpread * spacingS
        + idm * (0.15 * tauS + 0.5 * spacingS);
  }

  /** The same at a zipper, where drivers slow down to let each other in. Fitted to lane drops. */
  double zipperHeadwayS(double limit) {
    return saturationHeadwayS(Math.min(limit, 8 + limit / 4));
  }

  /** The headway of drivers who all brake to one speed for a moment, whatever their own. */
  double rollingHeadwayS(double speed) {
    return tauS + DAWDLE_STEPS * sigma * stepS + spacingM / speed;
  }

  /** At a stop sign each vehicle reacts, moves up by a spacing, and comes to rest. */
  double stopHeadwayS() {
    return tauS + Math.sqrt(2 * spacingM * (1 / netAccel() + 1 / decel)) + STOP_STEPS * stepS;
  }

  /**
   * A vehicle is put on a lane, standing, in the first step after the last has moved on by a
   * spacing.
   */
  double entryHeadwayS() {
    return Physics.clamp(stepS * Math.ceil(Math.sqrt(2 * spacingM / netAccel()) / stepS), 0, 60);
  }

  /** The time lost in getting up to speed from a stop. A step is driven at the speed of its end. */
  double accelerationLossS(double limit) {
    return Math.max(0, cruiseSpeed(limit) / (2 * netAccel()) - stepS / 2);
  }

  /** How long after the start of a yellow a driver comes who was too near to stop. */
  double yellowUseS(double limit) {
    return Math.max(0, cruiseSpeed(limit) / (2 * decel) - stepS / 2);
  }

  /**
   * The time until the back of a vehicle, 2/3 of a spacing long, has gone a distance. It starts at
   * a speed, and accelerates up to a limit.
   */
  double passingS(double distanceM, double speed, double limit) {
    distanceM = Math.max(distanceM, LEAST_PASSAGE_M);
    double from = Math.max(Math.min(speed, limit), 1);
    double to = Math.min(limit, Math.sqrt(from * from + 2 * accel * distanceM));
    return (distanceM + 2 * spacingM / 3) / ((from + to) / 2);
  }

  /** Whether a vehicle gets up to a limit within a distance from a stop. */
  boolean reaches(double limit, double distanceM) {
    return 2 * netAccel() * distanceM > cruiseSpeed(limit) * cruiseSpeed(limit);
  }

  double netAccel() {
    return accel * (1 - sigma / 2);
  }
}
