package org.holdgym.demand;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.network.Network;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.ScenarioSpec;
import org.jspecify.annotations.Nullable;

/**
 * A stop of a journey, checked.
 *
 * @param lanes a bit for each lane that it may be made on
 * @param untilAfterS the earliest end, counted from the trip's departure if it is one of a flow
 * @param startsPass whether the route has to come round to the link again after the stop before
 */
public record Stop(
    int link,
    int lanes,
    int atCm,
    int durationMs,
    double untilAfterS,
    boolean ofFlow,
    boolean parks,
    boolean startsPass) {

  /** When the stop ends, for a vehicle that comes to it at a time. */
  public int endMs(int arrivalMs, int departMs) {
    double endMs =
        Math.max((double) arrivalMs + durationMs, 1000 * untilAfterS + (ofFlow ? departMs : 0));
    return (int) Math.min(endMs, 1000.0 * ScenarioSpec.MAX_TIME_S + 1000);
  }

  /** Checks that the stops lie along a route of links, in their order. */
  static List<Stop> along(
      List<DemandSpec.Stop> specs,
      int[] route,
      @Nullable Double flowBeginS,
      Network network,
      String place) {
    List<Stop> stops = new ArrayList<>();
    int index = 0;
    int beforeCm = -1;
    for (DemandSpec.Stop spec : specs) {
      int link = network.link(spec.link(), place);
      int atCm =
          spec.atM() == null
              ? network.accessCm(link)
              : (int) Math.min(network.lengthCm(link), Math.round(100 * spec.atM()));
      boolean startsPass =
          route[index] == link
              && atCm <= beforeCm
              && IntStream.of(route).skip(index + 1L).anyMatch(later -> later == link);
      index += startsPass ? 1 : 0;
      while (index < route.length && route[index] != link) {
        index++;
      }
      if (index == route.length) {
        throw new InputException(
            "%s.stops: link '%s' is not on the route, or not in this order"
                .formatted(place, spec.link()));
      }
      beforeCm = atCm;
      stops.add(
          new Stop(
              link,
              network.maskOf(link, spec.lane() == null ? null : List.of(spec.lane()), place),
              atCm,
              (int) Math.round(1000 * spec.durationS()),
              requireNonNullElse(spec.untilS(), -1e9) - requireNonNullElse(flowBeginS, 0.0),
              flowBeginS != null,
              spec.parks(),
              startsPass));
    }
    return List.copyOf(stops);
  }
}
