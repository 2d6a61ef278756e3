package org.holdgym.formats.sumo;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Physics;
import org.holdgym.formats.sumo.files.SumoConfig;
import org.holdgym.io.Names;
import org.holdgym.io.XmlElement;
import org.holdgym.spec.RoutingSpec;
import org.holdgym.spec.ScenarioSpec;

/** SUMO's rerouting device: who has it, and how often it looks for a new way. */
final class SumoDevices {
  /** SUMO routes each departure on the speeds of that second; this is near enough to that. */
  private static final double REFRESH_S = 15;

  private final SumoConfig config;
  private final Notes notes;
  private final Set<String> equippedIds;

  /** By period, 0 being never, the vehicles that find their own way and look for a new one. */
  private final Map<Double, Double> reroutingEvery = new TreeMap<>();

  SumoDevices(SumoConfig config, Notes notes) {
    this.config = config;
    this.notes = notes;
    equippedIds =
        new HashSet<>(List.of(config.text("device.rerouting.explicit", "").split("[,\\s]+", -1)));
  }

  /** The share of such vehicles that have the rerouting device; negative if nothing says. */
  double equippedShare(XmlElement vehicle, SumoTypes.Mix mix) {
    Optional<XmlElement> has = param(vehicle, mix, "has.rerouting.device");
    if (has.isPresent() || equippedIds.contains(SumoWays.idOf(vehicle))) {
      return has.map(p -> XmlElement.isTrue(p.text("value"))).orElse(true) ? 1 : 0;
    }
    return Math.min(1, setting(vehicle, mix, "device.rerouting.probability", -1));
  }

  private double setting(XmlElement vehicle, SumoTypes.Mix mix, String key, double otherwise) {
    return param(vehicle, mix, key)
        .map(p -> p.time("value"))
        .orElseGet(() -> config.time(key, otherwise));
  }

  private static Optional<XmlElement> param(XmlElement vehicle, SumoTypes.Mix mix, String key) {
    return vehicle.param(key).or(() -> mix.param(key));
  }

  /**
   * Books vehicles that find their own way. A trip has the device unless something says otherwise.
   */
  void count(XmlElement vehicle, SumoTypes.Mix mix, boolean equipped, double number) {
    double share = equipped ? 1 : equippedShare(vehicle, mix);
    double periodic = share < 0 ? number : number * share;
    reroutingEvery.merge(
        Math.max(0, setting(vehicle, mix, "device.rerouting.period", 0)), periodic, Double::sum);
    reroutingEvery.merge(0.0, number - periodic, Double::sum);
  }

  /**
   * As in SUMO, a trip takes the quickest way at its departure, and keeps to it unless its device
   * has a period.
   */
  ScenarioSpec withRouting(ScenarioSpec spec) {
    double free = reroutingEvery.values().stream().mapToDouble(n -> n).sum();
    List<Map.Entry<Double, Double>> periods =
        reroutingEvery.entrySet().stream().filter(e -> e.getKey() > 0 && e.getValue() > 0).toList();
    double share = periods.isEmpty() ? 0 : 1 - reroutingEvery.getOrDefault(0.0, 0.0) / free;
    double periodS =
        periods.stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey).orElse(REFRESH_S);
    if (periods.size() > 1 || (share > 0 && share < 0.999)) {
      notes.add(
          "approximated: rerouting periods, of which one holds for a share of all drivers at each junction",
          Names.number(periodS) + " s");
    }
    // Where SUMO would teleport a vehicle that is stuck, ours takes another turn.
    return spec.with(RoutingSpec::paths, 1)
        .with(RoutingSpec::costNoise, 0)
        .with(RoutingSpec::beliefs, "speeds")
        .with(RoutingSpec::seesSpeedSigns, !spec.changes().speeds().isEmpty())
        .with(RoutingSpec::rechoiceShare, Physics.clamp(share, 0, 1))
        .with(RoutingSpec::refreshS, (int) Physics.clamp(periodS, 10, 3600))
        .with(RoutingSpec::patienceS, 300);
  }
}
