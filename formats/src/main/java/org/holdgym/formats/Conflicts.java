package org.holdgym.formats;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.holdgym.spec.NetworkSpec;

/**
 * Who gives way at a junction. Where two ways cross or merge, straight on goes, as in CityFlow,
 * before left, and left before right; equals take turns.
 */
public final class Conflicts {
  /**
   * The two directions of a road have one angle. As traffic keeps right, the way in is moved this
   * far anticlockwise and the way out clockwise, so that opposite ways straight on do not cross.
   */
  private static final double SIDE = 1e-3;

  private static final List<String> RANKS = List.of("turn_right", "turn_left", "go_straight");

  /**
   * A way through the junction.
   *
   * @param inAngle the direction from the junction to the road that it comes from
   * @param endLanes the lanes of the road that it leads to
   */
  public record Way(
      NetworkSpec.Movement movement,
      String type,
      double inAngle,
      double outAngle,
      Set<Integer> endLanes) {
    public String id() {
      return NetworkSpec.Movement.id(movement.from(), movement.to());
    }
  }

  private Conflicts() {}

  public static boolean yields(Way own, Way other) {
    return RANKS.indexOf(own.type) <= RANKS.indexOf(other.type) && meet(own, other);
  }

  /** Whether two ways cross or merge. */
  public static boolean meet(Way own, Way other) {
    return !own.movement.from().equals(other.movement.from())
        && (own.movement.to().equals(other.movement.to())
            ? !Collections.disjoint(own.endLanes, other.endLanes)
            : isRightOf(own, other.inAngle + SIDE) != isRightOf(own, other.outAngle - SIDE));
  }

  /** Whether a point of the junction's rim lies to the right of a way. */
  private static boolean isRightOf(Way way, double angle) {
    return turn(angle - way.inAngle - SIDE) < turn(way.outAngle - way.inAngle - 2 * SIDE);
  }

  /** The type of a way, by its angles. */
  public static String type(double inAngle, double outAngle) {
    double degrees = Math.toDegrees(turn(outAngle - inAngle - 2 * SIDE));
    return RANKS.get(degrees < 135 ? 0 : degrees > 225 ? 1 : 2);
  }

  private static double turn(double angle) {
    return angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI));
  }
}
