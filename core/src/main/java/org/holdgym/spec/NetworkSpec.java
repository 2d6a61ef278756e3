package org.holdgym.spec;

import java.util.List;
import org.holdgym.io.Editable;
import org.holdgym.io.Key;
import org.holdgym.io.Section;
import org.jspecify.annotations.Nullable;

/**
 * The roads: a square grid or a town made from a few numbers, or any graph given link by link.
 *
 * @param kind what is made if no links are given; a grid if not given
 * @param seed what a town is drawn from
 * @param size junctions along one side of a grid or a town
 * @param greenS the green time of each phase in a grid's fixed-time plan
 */
public record NetworkSpec(
    @Key(oneOf = {"grid", "town"}) @Nullable String kind,
    @Key(min = 0) @Nullable Integer seed,
    @Key(min = 2, max = 48) @Nullable Integer size,
    @Key(min = 10, max = 10_000) @Nullable Double linkLengthM,
    @Key(min = 1, max = 70) @Nullable Double speedMPerS,
    @Key(min = 1, max = 600) @Nullable Integer greenS,
    @Key("[]") List<Node> nodes,
    @Key("[]") List<Link> links,
    @Key("[]") List<Movement> movements,
    @Key("[]") List<Signal> signals)
    implements Section<ScenarioSpec> {

  public static NetworkSpec graph(
      List<Node> nodes, List<Link> links, List<Movement> movements, List<Signal> signals) {
    return new NetworkSpec(null, null, null, null, null, null, nodes, links, movements, signals);
  }

  public boolean isGrid() {
    return links.isEmpty() && !isTown();
  }

  public boolean isTown() {
    return "town".equals(kind);
  }

  /** A junction or a dead end. */
  public record Node(
      String id, @Key(min = -1e8, max = 1e8) double xM, @Key(min = -1e8, max = 1e8) double yM) {}

  /**
   * One direction of a street.
   *
   * @param accessM where a lot, or a trip of a pattern, joins it; half way if not given
   * @param reservedLanes the lanes that are closed to cars, such as a bus lane
   * @param bendsM the points {@code [x, y]} between its nodes; only maps use them
   */
  public record Link(
      String id,
      String from,
      String to,
      @Key(min = 0.01, max = 100_000) double lengthM,
      @Key(value = "1", min = 1, max = 16) int lanes,
      @Key(value = "13.89", min = 0.1, max = 100) double speedMPerS,
      @Key(min = 0, max = 100_000) @Nullable Double accessM,
      @Key(min = 0, max = 15) @Nullable List<Integer> reservedLanes,
      @Key(min = -1e8, max = 1e8) @Nullable List<List<Double>> bendsM)
      implements Editable<Link> {

    public Link(
        String id,
        String from,
        String to,
        double lengthM,
        int lanes,
        double speedMPerS,
        @Nullable Double accessM) {
      this(id, from, to, lengthM, lanes, speedMPerS, accessM, null, null);
    }
  }

  /**
   * A way through a junction, from one link to the next. Signals name it {@code from>to}.
   *
   * @param lanes the lanes of the first link that serve it, 0 being the right one; all if not given
   * @param crossingS the time to cross the junction
   * @param headwayS its saturation headway, if that is longer than a lane's, as on a tight turn
   * @param yieldsTo the movements that have the right of way over it, while they are not at red
   * @param restricted whether it is closed to cars, so that only a given route may take it
   * @param restartLossS what a vehicle that stood at the line loses beyond the crossing time;
   *     {@code traffic.acceleration_loss_s} if not given
   * @param criticalGapS the gap that it needs; {@code traffic.critical_gap_s} if not given
   * @param yieldingHeadwayS its headway while a movement that it yields to has green
   * @param stopsUnlessGreen if given, each vehicle halts at the line unless one of these has green,
   *     as for a right turn on red
   * @param toLanes for each of its {@code lanes}, the lanes of the second link that it leads into
   * @param passage how it occupies the junction, in the interacting model
   */
  public record Movement(
      String from,
      String to,
      @Key(min = 0, max = 15) @Nullable List<Integer> lanes,
      @Key(value = "0", min = 0, max = 300) double crossingS,
      @Key(min = 0.5, max = 20) @Nullable Double headwayS,
      @Nullable List<String> yieldsTo,
      @Nullable Boolean restricted,
      @Key(min = 0, max = 60) @Nullable Double restartLossS,
      @Key(min = 0, max = 20) @Nullable Double criticalGapS,
      @Key(min = 0.5, max = 20) @Nullable Double yieldingHeadwayS,
      @Nullable List<String> stopsUnlessGreen,
      @Key(min = 0, max = 15) @Nullable List<List<Integer>> toLanes,
      @Nullable Passage passage)
      implements Editable<Movement> {

    public Movement(
        String from,
        String to,
        @Nullable List<Integer> lanes,
        double crossingS,
        @Nullable Double headwayS,
        @Nullable List<String> yieldsTo,
        @Nullable Boolean restricted) {
      this(
          from,
          to,
          lanes,
          crossingS,
          headwayS,
          yieldsTo,
          restricted,
          null,
          null,
          null,
          null,
          null,
          null);
    }

    public static String id(String from, String to) {
      return from + ">" + to;
    }
  }

  /**
   * A movement's way through its junction.
   *
   * @param lengthM from the line to the next link
   * @param movingS how long the junction is occupied by a vehicle that did not have to stop
   * @param standingS the same for one that stood, at the line or where it waits inside
   * @param waitingPlaces how many vehicles can wait for a gap inside, and so finish their turn at
   *     red
   * @param control at a stop sign, a driver joins a lane only while nobody is on the way to it; at
   *     an all-way stop, vehicles go in the order of their arrival; at a zipper, lanes take turns
   * @param byLane whether it meets a movement into the same link only where their lanes join or
   *     cross, as on entering a roundabout of two lanes
   * @param blocks if given, drivers enter the junction although they cannot leave it, and then
   *     stand in the way of these movements
   */
  public record Passage(
      @Key(min = 0, max = 1000) double lengthM,
      @Key(min = 0, max = 60) double movingS,
      @Key(min = 0, max = 60) double standingS,
      @Key(value = "0", min = 0, max = 20) int waitingPlaces,
      @Key(oneOf = {"stop", "all_way_stop", "zipper"}) @Nullable String control,
      @Nullable Boolean byLane,
      @Nullable List<String> blocks)
      implements Section<Movement> {}

  /**
   * A traffic light. It controls the movements that it names; all others never have to stop.
   *
   * @param phases the sets of movements that a controller may choose among
   * @param plan the fixed-time plan; if empty, each phase in turn for 30 s
   * @param offsetS the time at which the plan's first stage starts
   * @param programs if given, these run in place of the plan, starting with the first
   * @param switches when another of them takes over
   */
  public record Signal(
      String id,
      List<List<String>> phases,
      @Key("[]") List<Stage> plan,
      @Key(value = "0", min = -1e6, max = 1e6) double offsetS,
      @Nullable List<ProgramSpec> programs,
      @Nullable List<ProgramSpec.Switch> switches) {

    public Signal(String id, List<List<String>> phases, List<Stage> plan, double offsetS) {
      this(id, phases, plan, offsetS, null, null);
    }
  }

  /**
   * A stretch of a fixed-time plan. Yellow and all-red are stages without the stopped movements.
   */
  public record Stage(@Key(min = 0.1, max = 1e6) double durationS, List<String> green) {}
}
