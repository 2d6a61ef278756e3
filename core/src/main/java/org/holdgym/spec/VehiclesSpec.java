package org.holdgym.spec;

import java.util.List;
import org.holdgym.io.Key;
import org.holdgym.io.Section;
import org.jspecify.annotations.Nullable;

/** How vehicles differ from the usual one, which the links and {@code traffic} describe. */
public record VehiclesSpec(@Key("[]") List<Type> types, @Key("[]") List<VehicleClass> classes)
    implements Section<ScenarioSpec> {
  /** The type of a trip that names none. */
  public static final String DEFAULT_TYPE = "default";

  /** The class that may use all but restricted movements and reserved lanes. */
  public static final String CARS = "passenger";

  /**
   * A type of vehicle. Entries with the same id are a mix, from which each trip draws by share.
   *
   * @param spacingM its length with the gap that it leaves in a queue
   * @param speedFactor its speed as a multiple of a link's
   * @param speedSpread the standard deviation of that factor among its vehicles
   * @param accelerationFactor its acceleration as a multiple of the usual one
   * @param extraHeadwayS how much longer than usual its time gap is
   * @param sumoType its id in the SUMO files that the scenario came from
   */
  public record Type(
      String id,
      @Key(value = "1", min = 1e-12, max = 1e12) double share,
      @Key(CARS) String vehicleClass,
      @Key(min = 0.01, max = 1100) @Nullable Double spacingM,
      @Key(min = 0.1, max = 100) @Nullable Double topSpeedMPerS,
      @Key(value = "1", min = 0.01, max = 100) double speedFactor,
      @Key(value = "0", min = 0, max = 1) double speedSpread,
      @Key(value = "1", min = 0.01, max = 100) double accelerationFactor,
      @Key(value = "0", min = -10, max = 100) double extraHeadwayS,
      @Nullable String sumoType) {}

  /**
   * Where a class of vehicles may drive, as far as that differs from cars.
   *
   * @param closed the movements that cars may take, and it may not
   * @param opened the restricted movements that it may take
   */
  public record VehicleClass(
      String id,
      @Key("[]") List<String> closed,
      @Key("[]") List<String> opened,
      @Key("[]") List<OpenLanes> lanes) {}

  /** The lanes of a link that a class may use. */
  public record OpenLanes(String link, @Key(min = 0, max = 15) List<Integer> lanes) {}
}
