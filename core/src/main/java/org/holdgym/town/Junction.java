package org.holdgym.town;

import java.util.List;
import java.util.stream.IntStream;
import org.holdgym.town.Road.Control;
import org.holdgym.town.Road.Corner;
import org.holdgym.town.RoadLayout.Side;
import org.holdgym.town.RoadLayout.Turn;

/** The turns at a corner: which run together, and which give way. */
final class Junction {
  private final RoadLayout streets;
  private final Corner corner;
  private final List<Turn> turns;
  private final List<List<Turn>> phases;

  private Junction(RoadLayout streets, Corner corner, List<Turn> turns) {
    this.streets = streets;
    this.corner = corner;
    this.turns = turns;
    List<List<Turn>> groups =
        IntStream.range(0, 4)
            .mapToObj(phase -> turns.stream().filter(turn -> phaseOf(turn) == phase).toList())
            .filter(group -> !group.isEmpty())
            .toList();
    boolean wanted =
        corner.control() == Control.TWO_PHASES || corner.control() == Control.FOUR_PHASES;
    boolean needed = turns.stream().anyMatch(a -> turns.stream().anyMatch(b -> conflict(a, b)));
    phases = wanted && needed && groups.size() > 1 ? groups : List.of();
  }

  static List<Junction> allOf(RoadLayout streets) {
    return streets.byCorner().entrySet().stream()
        .map(entry -> new Junction(streets, entry.getKey(), entry.getValue()))
        .toList();
  }

  Corner corner() {
    return corner;
  }

  List<Turn> turns() {
    return turns;
  }

  boolean hasSignal() {
    return !phases.isEmpty();
  }

  List<List<Turn>> phases() {
    return phases;
  }

  /** The turns that have the right of way over one. */
  List<Turn> foes(Turn turn) {
    return turns.stream()
        .filter(other -> conflict(turn, other) && rank(other) < rank(turn))
        .filter(other -> !hasSignal() || phaseOf(other) == phaseOf(turn))
        .toList();
  }

  private int phaseOf(Turn turn) {
    boolean ownPhase = corner.control() == Control.FOUR_PHASES && turn.side() == Side.LEFT;
    return 2 * streets.road(turn.from()).axis() + (ownPhase ? 1 : 0);
  }

  /** The main street goes before the side street, and on each, left turns go last. */
  private int rank(Turn turn) {
    return (streets.road(turn.from()).axis() == corner.mainAxis() ? 0 : 2)
        + (turn.side() == Side.LEFT ? 1 : 0);
  }

  /** Two turns merge, or cross: one has just one of its ends between the other's. */
  private boolean conflict(Turn one, Turn other) {
    return one.from() != other.from()
        && (one.to() == other.to() || spans(one, entry(other)) != spans(one, exit(other)));
  }

  private boolean spans(Turn turn, int place) {
    return Math.floorMod(place - entry(turn), 8) < Math.floorMod(exit(turn) - entry(turn), 8);
  }

  /** Anticlockwise round a junction, each arm has its exit and then its entry: eight places. */
  private int entry(Turn turn) {
    return (2 * streets.road(turn.from()).heading() + 5) % 8;
  }

  private int exit(Turn turn) {
    return 2 * streets.road(turn.to()).heading();
  }
}
