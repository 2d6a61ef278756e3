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

  /** The lane-kilometres of all links. */
  double laneKm();

  double meanLinkLengthM();

  int movementCount();

  /** The ids of its two links, as {@code from>to}. */
  String movementId(int movement);

  int fromLink(int movement);

  int toLink(int movement);

  /** How many lanes of its first link serve the movement. */
  int movementLanes(int movement);

  /** A bit for each lane that serves the movement; the lowest is the right lane. */
  int laneMask(int movement);

  /** The movement's own saturation headway, or 0 if it has none. */
  int headwayMs(int movement);

  /** The free-flow time from the start of a movement's first link to the start of its second. */
  int freeFlowMs(int movement);

  /** The movements to which this one gives way. */
  int[] yieldsTo(int movement);

  /** The movements out of a link run from this one up to, but without, {@link #endMovement}. */
  int firstMovement(int link);

  int endMovement(int link);

  int[] movementsInto(int link);

  /** The signals that rules and agents run: all, unless {@code signals.controlled} lists some. */
  int signalCount();

  /** The movements that a signal controls. */
  int[] movementsOfSignal(int signal);

  /** By signal, the links that lead to it. */
  int[][] linksIntoSignals();

  int phaseCount(int signal);

  /** The movements to which a phase gives green. */
  int[] movementsOfPhase(int signal, int phase);

  /** By phase, its movements without those that every phase gives green. */
  int[][] distinctivePhases(int signal);
}
