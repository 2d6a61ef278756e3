package org.holdgym.spec;

import static java.util.Objects.requireNonNullElse;

import org.holdgym.io.Key;
import org.holdgym.io.Section;
import org.jspecify.annotations.Nullable;

/**
 * How vehicles follow one another. A flag that is not given follows the model, so ask the methods
 * below, and not the flags themselves.
 *
 * @param model the dynamics. If not given, the plain ones with whatever detail the scenario uses
 * @param startupLossS the time from the start of a green until the first vehicle can cross
 * @param accelerationLossS the time that a vehicle loses further on, after it has had to stop
 * @param entryHeadwayS the least time between two vehicles that pull out into one lane
 * @param entryByOneLane whether that time holds for a whole link, however many lanes it has
 * @param entryQueuesByLane whether vehicles that wait to enter at a link's start queue by the lanes
 *     of their first turn, as in CityFlow, and so pass those of a full lane
 * @param entryNeedsGap whether a vehicle that pulls out waits for a queue to clear, as in SUMO;
 *     otherwise it takes turns with it
 * @param criticalGapS a vehicle that must yield goes only if the next one is this far off
 * @param pointQueues whether lanes store any number of vehicles, so that nothing spills back
 * @param gradualStart whether a queue crosses the line as it accelerates, so that only its first
 *     vehicles lose time beyond it
 * @param yellowUseS how long after the end of a green a moving vehicle still crosses
 * @param keepClear whether drivers stay out of a junction if a standing queue fills the lane beyond
 * @param takeTurns whether a vehicle that has given way once goes before those that yield to it too
 * @param stopHeadwayS the time between two vehicles that each have to halt at the line
 * @param blockedLanesSleep whether a vehicle with no room ahead is looked at only once that moves,
 *     and every ten seconds. It is quicker, and lanes take strict turns at a merge
 */
public record TrafficSpec(
    @Key(oneOf = {"plain", "detailed", "interacting"}) @Nullable String model,
    @Key(value = "2", min = 0.5, max = 10) double saturationHeadwayS,
    @Key(value = "200", min = 20, max = 400) double jamDensityVehPerLaneKm,
    @Key(value = "0", min = 0, max = 10) double startupLossS,
    @Key(value = "0", min = 0, max = 10) double accelerationLossS,
    @Key(value = "0", min = 0, max = 60) double entryHeadwayS,
    @Key("false") boolean entryByOneLane,
    @Nullable Boolean entryQueuesByLane,
    @Key("false") boolean entryNeedsGap,
    @Key(value = "5.3", min = 0, max = 20) double criticalGapS,
    @Key("false") boolean pointQueues,
    @Nullable Boolean gradualStart,
    @Key(value = "0", min = 0, max = 10) double yellowUseS,
    @Nullable Boolean keepClear,
    @Nullable Boolean takeTurns,
    @Key(value = "4", min = 0.5, max = 20) double stopHeadwayS,
    @Nullable Boolean blockedLanesSleep)
    implements Section<ScenarioSpec> {

  /** Whether vehicles hinder each other inside junctions and between lanes. */
  public boolean interacts() {
    return "interacting".equals(model);
  }

  public boolean isDetailed() {
    return "detailed".equals(model) || interacts();
  }

  public boolean startsGradually() {
    return requireNonNullElse(gradualStart, isDetailed());
  }

  public boolean keepsClear() {
    return requireNonNullElse(keepClear, isDetailed());
  }

  public boolean takesTurns() {
    return requireNonNullElse(takeTurns, isDetailed());
  }

  public boolean sleepsWhenBlocked() {
    return requireNonNullElse(blockedLanesSleep, isDetailed());
  }

  public boolean queuesByLane() {
    return requireNonNullElse(entryQueuesByLane, interacts() && !entryByOneLane);
  }
}
