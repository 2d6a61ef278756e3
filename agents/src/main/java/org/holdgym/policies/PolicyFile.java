package org.holdgym.policies;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.holdgym.InputException;
import org.holdgym.Version;
import org.holdgym.control.Rule;
import org.holdgym.gym.Feature;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Spaces;
import org.holdgym.io.AtomicFiles;
import org.holdgym.io.Faults;
import org.holdgym.io.Json;
import org.holdgym.io.Key;
import org.holdgym.io.TextFiles;
import org.holdgym.network.Network;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.ScenarioSpec;
import org.jspecify.annotations.Nullable;

/**
 * A policy as it is stored: a tuned rule, or nets with the layout of what they see and do.
 *
 * @param rule the whole policy if there are no nets; otherwise what runs the rest
 * @param districts the network is cut into this many by this many, each with its own thresholds
 */
public record PolicyFile(
    String format,
    @Key(min = 1) int formatVersion,
    @Key(oneOf = {"rules", "holding", "signals", "joint", "prices", "signals_and_prices"})
        String mode,
    String rule,
    @Key(min = 1, max = 8) int districts,
    Origin origin,
    @Nullable Holding holding,
    @Nullable Signals signals,
    @Nullable Layer prices,
    @Nullable Layer factors) {
  public static final String FORMAT = "holdgym-policy";
  public static final int VERSION = 2;
  public static final String NAME = "policy.json";

  public PolicyFile {
    Rule.parse(rule);
    if (Mode.parse(mode).setsHolding() != (holding != null)
        || Mode.parse(mode).setsPhases() != (signals != null || factors != null)
        || (factors != null && (signals != null || prices == null))
        || Mode.parse(mode).setsPrices() != (prices != null)) {
      throw new InputException(
          "its nets are not those of mode '" + mode + "'; the file is damaged");
    }
    check(prices, SharedLayer.Kind.PRICES, "price");
    check(factors, SharedLayer.Kind.FACTORS, "signal");
  }

  /**
   * What made the policy, and on which network.
   *
   * @param varied whether that was only the first of many
   */
  public record Origin(
      String release,
      String command,
      int episodes,
      String scenario,
      int links,
      double laneKm,
      @Key("false") boolean varied) {

    public static Origin of(Scenario scenario, String command, int episodes) {
      Network network = scenario.network();
      double laneKm = Math.round(10 * network.laneKm()) / 10.0;
      return new Origin(
          Version.current(),
          command,
          episodes,
          scenario.name(),
          network.linkCount(),
          laneKm,
          false);
    }

    boolean hasNetworkOf(Scenario other) {
      Origin here = of(other, "", 0);
      return varied || (links == here.links && laneKm == here.laneKm);
    }

    /** How its network differs from a scenario's, for a message. */
    String against(Scenario other) {
      Origin here = of(other, "", 0);
      return "the network of '%s' (%d links, %s lane-km), and this one has %d links and %s lane-km"
          .formatted(scenario, links, laneKm, here.links, here.laneKm);
    }
  }

  /**
   * The net of a {@link ThresholdSetter}.
   *
   * @param timeScaleS what the feature {@code time} is a share of. Null, for the horizon at hand,
   *     only in a file of version 1 that gave no clue to it
   * @param inputs the features that it observes, by name
   * @param outputs the range of each threshold
   */
  public record Holding(
      @Key(min = 1, max = 3600) int intervalS,
      @Key(min = 1, max = ScenarioSpec.MAX_TIME_S) @Nullable Integer timeScaleS,
      List<String> inputs,
      List<Feature> outputs,
      Net net) {

    public Holding {
      if (inputs.size() != net.inputs()
          || ThresholdSetter.outputCount(outputs.size()) != net.outputs()
          || outputs.size() % 3 != 0) {
        throw new InputException("the holding net does not match its layout; the file is damaged");
      }
    }

    public static Holding of(Spaces spaces, Net net) {
      ScenarioSpec spec = spaces.scenario().spec();
      List<String> inputs = ThresholdSetter.inputNames(spaces);
      return new Holding(
          spec.control().holdingIntervalS(),
          spec.timeScaleS(),
          inputs,
          spaces.holdingRanges(),
          net);
    }
  }

  /**
   * The net of a {@link PhaseScorer}, and the one that sets its linear weights each minute, if any.
   */
  public record Signals(
      int intervalS, List<String> inputs, float ruleBonus, Net net, @Nullable Net linearNet) {

    public Signals {
      if (inputs.size() != net.inputs()
          || net.outputs() != 1
          || (linearNet != null
              && (linearNet.inputs() != 1
                  || inputs.size() < PhaseScorer.LINEAR_WIDTH
                  || linearNet.outputs() != PhaseScorer.LINEAR_WIDTH))) {
        throw new InputException("the signal net does not match its layout; the file is damaged");
      }
    }

    public static Signals of(Spaces spaces, Net net, float ruleBonus, @Nullable Net linearNet) {
      return new Signals(spaces.stepS(), PhaseScorer.INPUTS, ruleBonus, net, linearNet);
    }
  }

  /**
   * The net of a {@link SharedLayer}.
   *
   * @param intervalS how often it runs; the layer runs at every decision instant
   * @param inputs the network's features that it observes, by name
   * @param movementInputs those of a movement that the layer observes
   */
  public record Layer(
      @Key(min = 1, max = 3600) int intervalS,
      List<String> inputs,
      List<String> movementInputs,
      Net net) {}

  private static void check(@Nullable Layer layer, SharedLayer.Kind kind, String name) {
    if (layer != null
        && (layer.inputs.size() != layer.net.inputs()
            || kind.weightCount(layer.movementInputs.size()) != layer.net.outputs())) {
      throw new InputException(
          "the " + name + " net does not match its layout; the file is damaged");
    }
  }

  /** A rule that a command found on a scenario, in so many episodes. */
  public static PolicyFile ofRule(Scenario scenario, Rule rule, String command, int episodes) {
    int districts = scenario.spec().control().districts();
    Origin origin = Origin.of(scenario, command, episodes);
    return new PolicyFile(
        FORMAT,
        VERSION,
        Mode.RULES.label(),
        rule.toString(),
        districts,
        origin,
        null,
        null,
        null,
        null);
  }

  /** The same rule, under the nets of a mode. */
  public PolicyFile withNets(
      Mode own,
      @Nullable Holding holding,
      @Nullable Signals signals,
      @Nullable Layer prices,
      @Nullable Layer factors) {
    return new PolicyFile(
        FORMAT, VERSION, own.label(), rule, districts, origin, holding, signals, prices, factors);
  }

  /** The same nets over a rule with other parameters. */
  public PolicyFile withRule(Rule other, Origin madeBy) {
    return new PolicyFile(
        FORMAT,
        VERSION,
        mode,
        other.toString(),
        districts,
        madeBy,
        holding,
        signals,
        prices,
        factors);
  }

  /** This policy's signals with another's holding. */
  PolicyFile withHoldingOf(PolicyFile other) {
    Mode both = Mode.parse(mode).withHoldingOf(Mode.parse(other.mode));
    Rule pair = new Rule(Rule.parse(rule).signals(), other.wholeRule().holding());
    return new PolicyFile(
        FORMAT,
        VERSION,
        both.label(),
        pair.toString(),
        other.districts,
        other.origin,
        other.holding,
        signals,
        other.prices,
        null);
  }

  /** The prices of a policy that has factors too, over the signal rule that those correct. */
  PolicyFile withoutFactors() {
    return withNets(Mode.PRICES, null, null, prices, null);
  }

  public boolean holds() {
    return wholeRule().holding() != null;
  }

  private Rule wholeRule() {
    return Mode.parse(mode).complete(Rule.parse(rule));
  }

  public static PolicyFile read(Path file) {
    String text = TextFiles.read(file);
    try {
      return Faults.reading(file, () -> parse(text, () -> scenarioBeside(file)));
    } catch (InputException e) {
      throw e.in(file);
    }
  }

  public static PolicyFile parse(String json) {
    return parse(json, () -> null);
  }

  private static PolicyFile parse(String json, Supplier<@Nullable ScenarioSpec> beside) {
    String current =
        Json.migrate(json, FORMAT, 1, old -> PolicyMigration.fromVersion1(old, beside.get()));
    return Json.parseStored(current, FORMAT, VERSION, PolicyFile.class);
  }

  /** The scenario of the result folder that holds a file, or null if there is none to be read. */
  public static @Nullable ScenarioSpec scenarioBeside(Path file) {
    try {
      return Json.readStored(
          file.resolveSibling(Scenario.FILE),
          ScenarioSpec.FORMAT,
          ScenarioSpec.VERSION,
          ScenarioSpec.class);
    } catch (InputException e) {
      return null;
    }
  }

  public void save(Path folder) {
    AtomicFiles.write(folder.resolve(NAME), Json.pretty(this));
  }
}
