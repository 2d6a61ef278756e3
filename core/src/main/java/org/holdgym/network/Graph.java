package org.holdgym.network;

/**
 * The streets, as rules and features see them. A link is one direction of a street, and a movement
 * a way through a junction from one link to the next. Each is known by its index, from zero. The
 * arrays that are handed out must not be changed.
 */
public interface Graph {
  int linkCount();

  String linkId(int link);

  int lanes(int link);

  double lengthM(int link);

  double speedMPerS(int link);

  double laneKm(int link);

  int movementCount();

  /** The ids of its two links, as {@code from>to}. */
  String movementId(int movement);

  int fromLink(int movement);

  int toLink(int movement);

  /** How many lanes of its first link serve the movement. */
  int movementLanes(int movement);

  /** The movements out of a link run from this one up to, but without, {@link #endMovement}. */
  int firstMovement(int link);

  int endMovement(int link);

  int[] movementsInto(int link);

  /** The signals that rules and agents run: all, unless {@code signals.controlled} lists some. */
  int signalCount();

  int phaseCount(int signal);

  /** The movements to which a phase gives green. */
  int[] movementsOfPhase(int signal, int phase);
}
