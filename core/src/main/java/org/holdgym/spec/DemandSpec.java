package org.holdgym.spec;

import java.util.List;
import org.holdgym.io.Editable;
import org.holdgym.io.Key;
import org.holdgym.io.Section;
import org.jspecify.annotations.Nullable;

/**
 * Who travels, and when.
 *
 * @param pattern {@code uniform}: between all pairs of streets; {@code concentrated}: only to the
 *     streets of the protected region; {@code commute}: the morning peak of a town; {@code listed}:
 *     only the trips, flows and matrices given here
 * @param file a table or a matrix that replaces the demand when the scenario is loaded
 * @param zoneFile the zones of that matrix, as a table or GeoJSON
 * @param period clock times such as 07:00-09:00, which the matrix is moved to when it is loaded
 * @param profile weights that the matrix takes as its own when it is loaded
 * @param jitterS each listed departure moves by up to this, either way, with the seed
 * @param synthetic whether an import made this demand up, which reports then say
 */
public record DemandSpec(
    @Key(
            value = "uniform",
            oneOf = {"uniform", "concentrated", "commute", "listed"})
        String pattern,
    @Key(value = "1.05", min = 0, max = 10_000) double tripsPerPairPerH,
    @Key(value = "3600", min = 1, max = ScenarioSpec.MAX_TIME_S) double durationS,
    @Key(value = "1", min = 0, max = 1000) double scale,
    @Key(value = "1", min = 0, max = 1) double cavShare,
    @Key(value = "0", min = 0, max = 3600) double jitterS,
    @Key("{}") Variation variation,
    @Nullable String file,
    @Nullable String zoneFile,
    @Nullable String period,
    @Key(min = 0, max = 1e9) @Nullable List<Double> profile,
    @Key("[]") List<Trip> trips,
    @Key("[]") List<Flow> flows,
    @Key("[]") List<ZoneSpec> zones,
    @Key("[]") List<MatrixSpec> matrices,
    @Key("false") boolean synthetic)
    implements Section<ScenarioSpec> {

  /**
   * What the seed draws anew for each episode.
   *
   * @param level the demand is multiplied by 1 ± up to this
   * @param duration a pattern's duration is multiplied by 1 ± up to this
   * @param hotSpotShare up to this share of a pattern's trips end near one random street
   */
  public record Variation(
      @Key(value = "0", min = 0, max = 1) double level,
      @Key(value = "0", min = 0, max = 0.9) double duration,
      @Key(value = "0", min = 0, max = 1) double hotSpotShare,
      @Key(value = "400", min = 0, max = 100_000) double hotSpotRadiusM)
      implements Section<ScenarioSpec> {}

  /**
   * One vehicle, from the start of one link to the end of another, or along a route of links.
   *
   * @param midLink which of its ends lie at the access point of their link instead
   * @param sumoType its type in the SUMO files that the scenario came from
   * @param type its id in {@code vehicles.types}
   * @param stops the stops along its route
   */
  public record Trip(
      @Key(min = 0, max = 1e9) double departS,
      @Nullable String from,
      @Nullable String to,
      @Nullable List<String> route,
      @Key(oneOf = {"start", "end", "both"}) @Nullable String midLink,
      @Nullable String sumoType,
      @Nullable String type,
      @Nullable List<Stop> stops) {

    public Trip(
        double departS,
        @Nullable String from,
        @Nullable String to,
        @Nullable List<String> route,
        @Nullable String midLink,
        @Nullable String sumoType) {
      this(departS, from, to, route, midLink, sumoType, null, null);
    }
  }

  /**
   * A stop on the way.
   *
   * @param atM how far along the link; its access point if not given
   * @param lane any if not given
   * @param untilS the earliest end. In a flow it moves with each vehicle's departure
   * @param parks whether the vehicle leaves the road, for the link's lot if it has one
   */
  public record Stop(
      String link,
      @Key(min = 0, max = 100_000) @Nullable Double atM,
      @Key(min = 0, max = 15) @Nullable Integer lane,
      @Key(value = "0", min = 0, max = ScenarioSpec.MAX_TIME_S) double durationS,
      @Key(min = -1e9, max = 1e9) @Nullable Double untilS,
      @Key("false") boolean parks)
      implements Editable<Stop> {}

  /**
   * A stream of such trips, evenly spaced from its beginning or as a Poisson process.
   *
   * @param group neighbours in the list with the same group are one stream, at the sum of their
   *     rates and with the timing of the first. Each vehicle draws one of them by its rate
   * @param count the stream ends after this many vehicles
   * @param slotS random arrivals come at most one to a slot of this length
   */
  public record Flow(
      @Key(value = "0", min = 0, max = 1e9) double beginS,
      @Key(value = "1e9", min = 0, max = 1e9) double endS,
      @Key(min = 0, max = 1e7) double tripsPerH,
      @Key(
              value = "random",
              oneOf = {"random", "even"})
          String arrivals,
      @Nullable String from,
      @Nullable String to,
      @Nullable List<String> route,
      @Key(oneOf = {"start", "end", "both"}) @Nullable String midLink,
      @Nullable String sumoType,
      @Nullable String type,
      @Nullable List<Stop> stops,
      @Nullable String group,
      @Key(min = 0, max = 1e9) @Nullable Integer count,
      @Key(min = 0.001, max = 3600) @Nullable Double slotS)
      implements Editable<Flow> {

    public Flow(
        double beginS,
        double endS,
        double tripsPerH,
        String arrivals,
        @Nullable String from,
        @Nullable String to,
        @Nullable List<String> route,
        @Nullable String midLink,
        @Nullable String sumoType) {
      this(
          beginS, endS, tripsPerH, arrivals, from, to, route, midLink, sumoType, null, null, null,
          null, null);
    }
  }
}
