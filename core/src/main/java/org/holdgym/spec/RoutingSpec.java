package org.holdgym.spec;

import org.holdgym.io.Key;
import org.holdgym.io.Section;

/**
 * How vehicles choose their way.
 *
 * @param refreshS the time between two updates of the travel times and shortest paths
 * @param paths how many of the latest shortest paths a departing vehicle chooses among
 * @param costNoise each update sees every travel time off by up to this share
 * @param rechoiceShare the chance of switching to the newest shortest path at a junction
 * @param patienceS a vehicle that a full link has held up this long takes another turn of its lane
 * @param beliefs what travel times are believed from: the {@code times} that vehicles took, or, as
 *     in SUMO, each link's mean {@code speeds}, which make less of waiting at a red
 * @param seesSpeedSigns whether beliefs by {@code speeds} follow the scenario's changes of speed
 */
public record RoutingSpec(
    @Key(value = "60", min = 1, max = ScenarioSpec.MAX_TIME_S) int refreshS,
    @Key(value = "3", min = 1, max = 8) int paths,
    @Key(value = "0.2", min = 0, max = 0.9) double costNoise,
    @Key(value = "60", min = 1, max = 100_000) double logitScaleS,
    @Key(value = "0.3", min = 0, max = 1) double rechoiceShare,
    @Key(value = "120", min = 1, max = ScenarioSpec.MAX_TIME_S) double patienceS,
    @Key("true") boolean keepGivenRoutes,
    @Key(
            value = "times",
            oneOf = {"times", "speeds"})
        String beliefs,
    @Key("false") boolean seesSpeedSigns)
    implements Section<ScenarioSpec> {}
