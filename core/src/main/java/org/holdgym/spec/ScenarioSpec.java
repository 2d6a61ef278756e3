package org.holdgym.spec;

import java.util.Objects;
import org.holdgym.io.Editable;
import org.holdgym.io.Json;
import org.holdgym.io.Key;
import org.holdgym.io.Records;

/** A whole scenario file. The defaults are the study's grid. */
public record ScenarioSpec(
    @Key(ScenarioSpec.FORMAT) String format,
    @Key(min = 1) int formatVersion,
    @Key("unnamed") String name,
    @Key(value = "7200", min = 1, max = ScenarioSpec.MAX_TIME_S) int horizonS,
    @Key("{}") NetworkSpec network,
    @Key("{}") TrafficSpec traffic,
    @Key("{}") SignalsSpec signals,
    @Key("{}") DemandSpec demand,
    @Key("{}") VehiclesSpec vehicles,
    @Key("{}") ChangesSpec changes,
    @Key("{}") RoutingSpec routing,
    @Key("{}") ParkingSpec parking,
    @Key("{}") ControlSpec control,
    @Key("{}") SourceSpec source)
    implements Editable<ScenarioSpec> {

  public static final String FORMAT = "holdgym-scenario";
  public static final int VERSION = 3;

  /** The engine counts milliseconds in 32 bits; this leaves room for sums of two times. */
  public static final int MAX_TIME_S = 864_000;

  /** Later versions only add keys whose defaults do what version 1 did, so that is all it takes. */
  public ScenarioSpec {
    formatVersion = VERSION;
  }

  /** The time at which the feature {@code time} reaches 1. */
  public int timeScaleS() {
    return Objects.requireNonNullElse(control.timeScaleS(), horizonS);
  }

  /** A scenario with every key at its default. */
  public static ScenarioSpec named(String name) {
    String json = "{\"format_version\": " + VERSION + "}";
    return Json.parseStored(json, FORMAT, VERSION, ScenarioSpec.class)
        .with(ScenarioSpec::name, name);
  }

  /** A copy with one key set from text, as by {@code --set}. A new model replaces the flags. */
  public ScenarioSpec with(String key, String text) {
    ScenarioSpec spec = Records.with(this, key, text);
    if (!key.equals("traffic.model")) {
      return spec;
    }
    return spec.with(TrafficSpec::gradualStart, null)
        .with(TrafficSpec::keepClear, null)
        .with(TrafficSpec::takeTurns, null)
        .with(TrafficSpec::blockedLanesSleep, null)
        .with(TrafficSpec::entryQueuesByLane, null);
  }
}
