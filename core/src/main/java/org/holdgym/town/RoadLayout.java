package org.holdgym.town;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.town.Road.Control;
import org.holdgym.town.Road.Corner;

/** Roads with the turns between them. Both are known by their places in the lists. */
final class RoadLayout {
  private final List<Road> roads;
  private final List<Turn> turns = new ArrayList<>();
  private final List<List<Turn>> outOf;
  private final List<List<Turn>> into;
  private final Map<Corner, List<Turn>> byCorner = new LinkedHashMap<>();

  /** Which way a turn goes. */
  enum Side {
    RIGHT,
    STRAIGHT,
    LEFT
  }

  record Turn(int index, int from, int to, Side side) {}

  private RoadLayout(List<Road> roads) {
    this.roads = roads;
    outOf = Stream.<List<Turn>>generate(ArrayList::new).limit(roads.size()).toList();
    into = Stream.<List<Turn>>generate(ArrayList::new).limit(roads.size()).toList();
    Map<Corner, List<Integer>> leaving = new LinkedHashMap<>();
    for (int road = 0; road < roads.size(); road++) {
      leaving.computeIfAbsent(road(road).from(), corner -> new ArrayList<>()).add(road);
    }
    for (int from = 0; from < roads.size(); from++) {
      for (int to : leaving.getOrDefault(road(from).to(), List.of())) {
        addTurn(from, to);
      }
    }
  }

  /** The largest part in which every road leads to every other, with the ways in and out of it. */
  static RoadLayout connected(List<Road> roads) {
    RoadLayout all = new RoadLayout(roads);
    BitSet core = all.core();
    BitSet kept = all.between(all.where(Road::entersTown), core);
    kept.or(all.between(core, all.where(Road::leavesTown)));
    return new RoadLayout(kept.stream().mapToObj(roads::get).toList());
  }

  /** The largest set of roads that all lead to one another. */
  BitSet core() {
    BitSet core = new BitSet();
    for (int road = 0; road < roads.size() && 2 * core.cardinality() < roads.size(); road++) {
      BitSet hub = new BitSet();
      hub.set(road);
      BitSet around = between(hub, hub);
      core = around.cardinality() > core.cardinality() ? around : core;
    }
    return core;
  }

  private BitSet where(Predicate<Road> test) {
    BitSet found = new BitSet();
    IntStream.range(0, roads.size()).filter(road -> test.test(road(road))).forEach(found::set);
    return found;
  }

  /** The roads on any way from some roads to others. */
  private BitSet between(BitSet starts, BitSet ends) {
    BitSet between = reach(starts, true);
    between.and(reach(ends, false));
    return between;
  }

  /** There are no U-turns. */
  private void addTurn(int from, int to) {
    int quarters = Math.floorMod(road(to).heading() - road(from).heading(), 4);
    Side side = quarters == 0 ? Side.STRAIGHT : quarters == 1 ? Side.LEFT : Side.RIGHT;
    boolean crossesMedian =
        road(from).to().control() == Control.MEDIAN
            && (side == Side.LEFT || (side == Side.STRAIGHT && !road(from).arterial()));
    if (quarters != 2 && !crossesMedian) {
      Turn turn = new Turn(turns.size(), from, to, side);
      turns.add(turn);
      outOf.get(from).add(turn);
      into.get(to).add(turn);
      byCorner.computeIfAbsent(road(from).to(), corner -> new ArrayList<>()).add(turn);
    }
  }

  private BitSet reach(BitSet starts, boolean forwards) {
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(starts.stream().boxed().toList());
    while (!open.isEmpty()) {
      int road = open.pop();
      if (!reached.get(road)) {
        reached.set(road);
        (forwards ? outOf : into).get(road).forEach(t -> open.push(forwards ? t.to : t.from));
      }
    }
    return reached;
  }

  List<Road> roads() {
    return roads;
  }

  Road road(int road) {
    return roads.get(road);
  }

  List<Turn> turns() {
    return turns;
  }

  List<Turn> outOf(int road) {
    return outOf.get(road);
  }

  List<Turn> into(int road) {
    return into.get(road);
  }

  /** The turns of each junction. */
  Map<Corner, List<Turn>> byCorner() {
    return byCorner;
  }

  /** The lanes that serve a turn. Only a third lane is kept for left turns; others are shared. */
  List<Integer> lanes(Turn turn) {
    int width = road(turn.from).lanes();
    List<Side> sides = outOf(turn.from).stream().map(Turn::side).toList();
    if (sides.size() > 1 && turn.side != Side.STRAIGHT) {
      boolean takesMiddle = width == 3 && turn.side == Side.RIGHT && !sides.contains(Side.STRAIGHT);
      return takesMiddle ? List.of(0, 1) : List.of(turn.side == Side.LEFT ? width - 1 : 0);
    }
    boolean leftLane = width == 3 && sides.size() > 1 && sides.contains(Side.LEFT);
    return IntStream.range(0, leftLane ? 2 : width).boxed().toList();
  }
}
