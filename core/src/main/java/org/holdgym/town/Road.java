package org.holdgym.town;

/**
 * One direction of a street, between neighbouring corners of the town's lattice.
 *
 * @param heading east, north, west or south as 0 to 3, before the lattice is bent
 */
record Road(Corner from, Corner to, int heading, boolean arterial) {
  private static final double ARTERIAL_M_PER_S = 13.89;
  private static final double LOCAL_M_PER_S = 8.33;

  /** How a junction is run. */
  enum Control {
    /** The end of a road into town, where trips enter and leave. */
    GATE,
    /** No signal: one street gives way to the other. */
    PRIORITY,
    /** No signal, and a median: a side street meets an arterial by right turns only. */
    MEDIAN,
    /** A phase for each street, in which left turns wait for a gap. */
    TWO_PHASES,
    /** Left turns have a lane and a phase of their own. */
    FOUR_PHASES
  }

  /**
   * A junction.
   *
   * @param mainAxis the street that has the right of way: 0 for east-west, 1 for north-south
   * @param remoteness 0 in the town's centre, and about 1 at its edge
   */
  record Corner(String id, double xM, double yM, Control control, int mainAxis, double remoteness) {
    double distanceM(Corner other) {
      return Math.sqrt((xM - other.xM) * (xM - other.xM) + (yM - other.yM) * (yM - other.yM));
    }
  }

  String id() {
    return from.id + "ENWS".charAt(heading);
  }

  int axis() {
    return heading % 2;
  }

  int lanes() {
    return !arterial ? 1 : to.control == Control.FOUR_PHASES ? 3 : 2;
  }

  double lengthM() {
    return (double) Math.round(from.distanceM(to));
  }

  double speedMPerS() {
    return arterial ? ARTERIAL_M_PER_S : LOCAL_M_PER_S;
  }

  double freeFlowS() {
    return lengthM() / speedMPerS();
  }

  double remoteness() {
    return (from.remoteness + to.remoteness) / 2;
  }

  boolean entersTown() {
    return from.control == Control.GATE;
  }

  boolean leavesTown() {
    return to.control == Control.GATE;
  }
}
