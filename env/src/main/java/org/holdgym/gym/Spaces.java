package org.holdgym.gym;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.control.Configured;
import org.holdgym.features.DistrictDensity;
import org.holdgym.features.Features;
import org.holdgym.io.Json;
import org.holdgym.io.Names;
import org.holdgym.network.Graph;
import org.holdgym.network.Signal;
import org.holdgym.parts.MovementFeature;
import org.holdgym.parts.NetworkFeature;
import org.holdgym.parts.Part;
import org.holdgym.parts.PriceRule;
import org.holdgym.parts.Reward;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.ControlSpec;
import org.holdgym.spec.ScenarioSpec;

/** The layout of an environment's observations and actions. */
public final class Spaces {
  private final Mode mode;
  private final Scenario scenario;
  private final List<Signal> signals;
  private final List<Configured<NetworkFeature>> networkParts;
  private final List<Configured<MovementFeature>> movementParts;
  private final List<Configured<MovementFeature>> priceParts;
  private final Configured<Reward> reward;
  private final List<Feature> networkFeatures;
  private final List<Feature> movementFeatures;
  private final List<Feature> holdingRanges = new ArrayList<>();
  private final List<Feature> signalFeatures = new ArrayList<>();
  private final List<Feature> priceFeatures = new ArrayList<>();
  private final List<Feature> priceRanges = new ArrayList<>();
  private final int maxPhases;
  private final int maxMovements;

  Spaces(Scenario scenario, Mode mode) {
    this.mode = mode;
    this.scenario = scenario;
    signals = mode.setsPhases() ? scenario.network().signals() : List.of();
    if (mode.setsPhases() && signals.isEmpty()) {
      throw new InputException(
          "mode '%s' needs signals, and scenario '%s' has none%s"
              .formatted(
                  mode.label(),
                  scenario.name(),
                  scenario.network().allSignals().isEmpty() ? "" : " in signals.controlled"));
    }
    int districts = scenario.districts().size();
    ControlSpec control = scenario.spec().control();
    networkParts = parts(Features.NETWORK, control.features(), NetworkFeature.class, "features");
    for (int d = 0; districts > 1 && d < districts; d++) {
      networkParts.add(Configured.of(new DistrictDensity(d)));
    }
    movementParts = movementParts(Features.MOVEMENT);
    priceParts = movementParts(Features.PRICED);
    if (mode.setsPrices()) {
      priceFeatures.addAll(boundsOf(priceParts));
      priceFeatures.add(PriceRows.RULE_PRICE);
      Stream.concat(
              IntStream.range(0, pricedMovements()).mapToObj(m -> "price_" + graph().movementId(m)),
              PriceRule.LEVELS.stream())
          .forEach(name -> priceRanges.add(new Feature(name, 0, 1)));
    }
    reward = part(control.reward(), Reward.class, "reward");
    networkFeatures =
        networkParts.stream()
            .map(f -> new Feature(f.toString(), f.part().low(), f.part().high()))
            .toList();
    movementFeatures = boundsOf(movementParts);
    for (int d = 0; mode.setsHolding() && d < districts; d++) {
      for (Feature range : HoldingRanges.of(scenario)) {
        String name = districts == 1 ? range.name() : "district_" + d + "_" + range.name();
        holdingRanges.add(new Feature(name, range.low(), range.high()));
      }
    }
    maxPhases = signals.stream().mapToInt(s -> s.phases().length).max().orElse(0);
    maxMovements = signals.stream().mapToInt(s -> s.movements().length).max().orElse(0);
    for (int slot = 0; slot < maxMovements; slot++) {
      for (Feature f : movementFeatures) {
        signalFeatures.add(new Feature("movement_" + slot + "_" + f.name(), f.low(), f.high()));
      }
    }
    for (int phase = 0; phase < maxPhases; phase++) {
      signalFeatures.add(new Feature("phase_" + phase + "_running", 0, 1));
    }
    signalFeatures.add(SignalRows.PHASE_AGE);
  }

  /** A feature that is usual in another mode may be named, and so is not a mistake here. */
  private List<Configured<MovementFeature>> movementParts(List<MovementFeature> usual) {
    List<String> named = new ArrayList<>(scenario.spec().control().movementFeatures());
    usual.forEach(feature -> named.remove(feature.name()));
    return parts(usual, named, MovementFeature.class, "movement_features");
  }

  static List<Feature> boundsOf(List<Configured<MovementFeature>> features) {
    return features.stream().map(f -> new Feature(f.toString(), 0, f.part().high())).toList();
  }

  /** The usual features, and then those that a key of the scenario names. */
  private <P extends Part> List<Configured<P>> parts(
      List<P> usual, List<String> named, Class<P> kind, String key) {
    List<Configured<P>> parts = new ArrayList<>(usual.stream().map(Configured::of).toList());
    for (String text : named) {
      Configured<P> part = part(text, kind, key);
      if (parts.contains(part)) {
        throw new InputException(
            "control." + key + ": " + Names.quote(text) + " is observed already");
      }
      parts.add(part);
    }
    return parts;
  }

  private <P extends Part> Configured<P> part(String text, Class<P> kind, String key) {
    try {
      Configured<P> part =
          Configured.parse(text, kind, kind == Reward.class ? "reward" : "feature");
      part.part().check(scenario);
      return part;
    } catch (InputException e) {
      throw e.in("control." + key);
    }
  }

  List<Configured<NetworkFeature>> networkParts() {
    return networkParts;
  }

  /** Movements are observed only in the modes that act on them. */
  List<Configured<MovementFeature>> movementParts() {
    return mode.setsPhases() ? movementParts : List.of();
  }

  List<Configured<MovementFeature>> priceParts() {
    return mode.setsPrices() ? priceParts : List.of();
  }

  Configured<Reward> reward() {
    return reward;
  }

  /**
   * The settings, each as {@code key=value}, that fix what an observation and an action mean here.
   * Apply them to another scenario, such as one with more demand, for an agent that learned in
   * this.
   */
  public List<String> pinnedSettings() {
    ControlSpec control = scenario.spec().control();
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("holding_interval_s", control.holdingIntervalS());
    keys.put("districts", control.districts());
    keys.put("time_scale_s", scenario.spec().timeScaleS());
    keys.put("features", control.features());
    keys.put("movement_features", control.movementFeatures());
    for (int i = 0; mode.setsHolding() && i < HoldingRanges.KEYS.size(); i++) {
      Feature range = holdingRanges.get(i);
      keys.put(HoldingRanges.KEYS.get(i), List.of(range.low(), range.high()));
    }
    return keys.entrySet().stream()
        .map(key -> "control." + key.getKey() + "=" + Json.compact(key.getValue()))
        .toList();
  }

  public Mode mode() {
    return mode;
  }

  public Scenario scenario() {
    return scenario;
  }

  /** The simulated time of one step. */
  public int stepS() {
    ScenarioSpec spec = scenario.spec();
    return mode.setsPhases() || mode.setsPrices()
        ? spec.signals().intervalS()
        : spec.control().holdingIntervalS();
  }

  /** The entries of {@link Observation#network}. */
  public List<Feature> networkFeatures() {
    return networkFeatures;
  }

  /** The entries of one signal's row in {@link Observation#signals}. */
  public List<Feature> signalFeatures() {
    return Collections.unmodifiableList(signalFeatures);
  }

  /** What a signal's row holds for each of its movements. */
  public List<Feature> movementFeatures() {
    return movementFeatures;
  }

  /**
   * The entries of {@link Action#holding}: φ in links, τ in seconds and ρcr in veh/lane-km for each
   * district, with the values that -1 and 1 stand for.
   */
  public List<Feature> holdingRanges() {
    return Collections.unmodifiableList(holdingRanges);
  }

  /** The streets. A movement's index is that of its row and of its price. */
  public Graph graph() {
    return scenario.network();
  }

  /** The number of movements that the agent prices: all of them, or none. */
  public int pricedMovements() {
    return mode.setsPrices() ? graph().movementCount() : 0;
  }

  /** The entries of one movement's row in {@link Observation#movements}. */
  public List<Feature> priceFeatures() {
    return Collections.unmodifiableList(priceFeatures);
  }

  /**
   * The entries of {@link Action#holding} in the mode {@code prices}: a price for each movement,
   * and then the levels and rates that the rule {@code route} works with. Each is clipped to [0,
   * 1].
   */
  public List<Feature> priceRanges() {
    return Collections.unmodifiableList(priceRanges);
  }

  private List<Feature> holdingEntries() {
    return mode.setsPrices() ? priceRanges : holdingRanges;
  }

  /** The number of signals that the agent controls. */
  public int signalCount() {
    return signals.size();
  }

  public String signalId(int signal) {
    return signals.get(signal).id();
  }

  public int phaseCount(int signal) {
    return signals.get(signal).phases().length;
  }

  public int maxPhases() {
    return maxPhases;
  }

  public int movementCount(int signal) {
    return signals.get(signal).movements().length;
  }

  public int maxMovements() {
    return maxMovements;
  }

  /** The movements that a phase gives green, as positions in its signal's row. */
  public int[] movementsOfPhase(int signal, int phase) {
    int[] movements = signals.get(signal).movements();
    return IntStream.of(signals.get(signal).phases()[phase])
        .map(movement -> Arrays.binarySearch(movements, movement))
        .toArray();
  }

  /** An action of the right shape, all zeros. */
  public Action newAction() {
    return new Action(new float[holdingEntries().size()], new int[signals.size()]);
  }

  /** The holding action that stands for these thresholds in every district. */
  public float[] holdingAction(double phiLinks, double tauS, double density) {
    double[] values = {phiLinks, tauS, density};
    float[] action = new float[holdingRanges.size()];
    for (int i = 0; i < action.length; i++) {
      Feature range = holdingRanges.get(i);
      double span = range.high() - range.low();
      action[i] = span == 0 ? 0 : (float) (2 * (values[i % 3] - range.low()) / span - 1);
    }
    return action;
  }

  /** The threshold that an entry of a holding action stands for; beyond ±1 it is clipped. */
  double threshold(float[] holding, int index) {
    Feature range = holdingRanges.get(index);
    return range.clip(range.low() + (holding[index] + 1.0) / 2 * (range.high() - range.low()));
  }

  /** Refuses an action of the wrong shape, with NaN or an infinity, or with an unknown phase. */
  public void check(Action action) {
    if (action.holding().length != holdingEntries().size()) {
      throw new InputException(
          "the action has %d holding values; mode '%s' takes %d"
              .formatted(action.holding().length, mode.label(), holdingEntries().size()));
    }
    if (action.phases().length != signals.size()) {
      throw new InputException(
          "the action has %d phases; mode '%s' takes %d"
              .formatted(action.phases().length, mode.label(), signals.size()));
    }
    for (int i = 0; i < action.holding().length; i++) {
      if (!Float.isFinite(action.holding()[i])) {
        throw new InputException(
            "the action's %s is %s; expected a number in [%d, 1]"
                .formatted(
                    holdingEntries().get(i).name(),
                    action.holding()[i],
                    mode.setsPrices() ? 0 : -1));
      }
    }
    for (int s = 0; s < action.phases().length; s++) {
      if (action.phases()[s] < 0 || action.phases()[s] >= phaseCount(s)) {
        throw new InputException(
            "the action gives signal '%s' phase %d; allowed: 0 to %d"
                .formatted(signalId(s), action.phases()[s], phaseCount(s) - 1));
      }
    }
  }
}
