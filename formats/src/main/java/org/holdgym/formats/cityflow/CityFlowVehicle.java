package org.holdgym.formats.cityflow;

import java.util.Arrays;

/**
 * A kind of CityFlow vehicle, or the mean of many, and what it comes to in a queue model. All
 * follows from CityFlow's rules of motion, at its usual step of one second; nothing is fitted.
 *
 * @param spacingM length and least gap together
 */
record CityFlowVehicle(
    double lengthM,
    double spacingM,
    double topSpeed,
    double acceleration,
    double deceleration,
    double hardestDeceleration,
    double timeGapS) {

  /** CityFlow slows a vehicle to this before a turn. */
  static final double TURN_SPEED_M_PER_S = 8.3333;

  /** A vehicle that gives way waits this far before the point where the ways meet. */
  private static final double YIELD_M = 5;

  /** The followers in the queue that a headway is taken from. Their delays repeat in short runs. */
  private static final int FOLLOWERS = 12;

  /** By then the whole of that queue has got up to speed. */
  private static final int QUEUE_STEPS = 300;

  /**
   * The headway of a queue that has got up to a speed. It is at least the time gap plus the time to
   * cover a length. But each vehicle starts a step or two after its leader and never catches up,
   * which often makes it longer. That delay has no formula, so a short queue is stepped through.
   */
  double headwayS(double speed) {
    double[] atM = new double[FOLLOWERS + 1];
    double[] speeds = new double[FOLLOWERS + 1];
    Arrays.setAll(atM, i -> -i * spacingM);
    for (int step = 0; step < QUEUE_STEPS; step++) {
      // From the back, so that each sees its leader as it was at the start of the step.
      for (int i = FOLLOWERS; i >= 0; i--) {
        double next = Math.min(speed, speeds[i] + acceleration);
        if (i > 0) {
          next = Math.min(next, followingSpeed(speeds[i], speeds[i - 1], atM[i - 1] - atM[i]));
        }
        atM[i] += (speeds[i] + next) / 2;
        speeds[i] = next;
      }
    }
    return (atM[0] - atM[FOLLOWERS]) / FOLLOWERS / speed;
  }

  /** The part of that headway that is not the time to cover a spacing. */
  double reactionS(double limit) {
    double speed = Math.min(limit, topSpeed);
    return headwayS(speed) - spacingM / speed;
  }

  /** The highest speed at the end of a step, for one whose leader's front is a distance ahead. */
  private double followingSpeed(double own, double leader, double aheadM) {
    double spareM = aheadM - spacingM;
    double roomM = spareM + leader * leader / (2 * deceleration) - own / 2;
    double stopsInTime =
        Math.sqrt(Math.max(0, deceleration * (deceleration / 4 + 2 * roomM))) - deceleration / 2;
    double keepsLeastGap = 2 * (leader + spareM) - deceleration;
    double keepsTimeGap =
        (aheadM - lengthM + leader - Math.min(own, leader) / 2) / (timeGapS + 0.5);
    return Math.max(0, Math.min(stopsInTime, Math.min(keepsLeastGap, keepsTimeGap)));
  }

  /** The time lost in getting up to a speed from a stop. */
  double accelerationLossS(double speed) {
    return speed / (2 * acceleration);
  }

  /** One that gives way goes if it gets to where the ways meet in fewer steps than the other. */
  double criticalGapS() {
    return Math.ceil(Math.sqrt(2 * YIELD_M / acceleration));
  }

  /** There is no yellow, but a vehicle that can no longer stop for a red drives on. */
  double redUseS(double speed) {
    return speed / (2 * hardestDeceleration);
  }

  /**
   * A vehicle is put on a lane, standing, in the first step after the last has cleared a spacing.
   */
  double entryHeadwayS() {
    return Math.floor(Math.sqrt(2 * spacingM / acceleration)) + 1;
  }

  /**
   * The time that a turn costs beyond its length. A vehicle brakes for it from its braking distance
   * and two steps before the line, which it notices half a step late on average. From the line on
   * it speeds up again.
   */
  double turningLossS(double speed) {
    double slow = Math.min(speed, TURN_SPEED_M_PER_S);
    double brakingM = (speed * speed - slow * slow) / (2 * deceleration);
    double slowM = topSpeed * topSpeed / (2 * deceleration) + 2 * topSpeed - speed / 2 - brakingM;
    return slowM * (1 / slow - 1 / speed)
        + (speed - slow) * (speed - slow) / (2 * speed) * (1 / deceleration + 1 / acceleration);
  }
}
