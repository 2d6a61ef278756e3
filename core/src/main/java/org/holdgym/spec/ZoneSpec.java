package org.holdgym.spec;

import java.util.List;
import org.holdgym.io.Key;

/**
 * A part of town where trips begin and end. Each trip draws one of its links.
 *
 * @param links the streets whose access points trips leave from and arrive at
 * @param entries connectors that lead from the zone into the network; trips run from their start
 * @param exits connectors that lead to the zone; trips run to their end
 * @param quickest whether a trip takes the connectors that make it quickest, as from a centroid,
 *     and does not draw them
 */
public record ZoneSpec(
    String id,
    @Key("[]") List<String> links,
    @Key("[]") List<String> entries,
    @Key("[]") List<String> exits,
    @Key("false") boolean quickest) {
  public static final int MAX_ZONES = 10_000;
}
