package org.holdgym.spec;

import org.holdgym.io.Key;

/**
 * How vehicles follow one another.
 *
 * @param startupLossS the time from the start of a green until the first vehicle can cross
 * @param criticalGapS a vehicle that must yield goes only if the next one is this far off
 * @param pointQueues whether lanes store any number of vehicles, so that nothing spills back
 */
public record TrafficSpec(
    @Key(value = "2", min = 0.5, max = 10) double saturationHeadwayS,
    @Key(value = "200", min = 20, max = 400) double jamDensityVehPerLaneKm,
    @Key(value = "0", min = 0, max = 10) double startupLossS,
    @Key(value = "4", min = 0, max = 20) double criticalGapS,
    @Key("false") boolean pointQueues) {}
