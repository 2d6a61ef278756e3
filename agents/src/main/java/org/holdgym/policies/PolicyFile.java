package org.holdgym.policies;

import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.Version;
import org.holdgym.control.Rule;
import org.holdgym.gym.Mode;
import org.holdgym.io.AtomicFiles;
import org.holdgym.io.Editable;
import org.holdgym.io.Faults;
import org.holdgym.io.Json;
import org.holdgym.io.Key;
import org.holdgym.io.TextFiles;
import org.holdgym.network.Network;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.ScenarioSpec;
import org.jspecify.annotations.Nullable;

/**
 * A policy as it is stored: a rule, and the {@link #heads} that take over parts of it. The last
 * components give each kind of head its key in the file, so a new kind is one more line there.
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
    ThresholdSetter.@Nullable Saved holding,
    PhaseScorer.@Nullable Saved signals,
    PriceSetter.@Nullable Saved prices,
    PhaseWeigher.@Nullable Saved factors) {
  public static final String FORMAT = "holdgym-policy";
  public static final int VERSION = 2;
  public static final String NAME = "policy.json";

  private static final List<RecordComponent> SLOTS =
      Stream.of(PolicyFile.class.getRecordComponents())
          .filter(component -> Head.class.isAssignableFrom(component.getType()))
          .toList();

  public PolicyFile {
    Rule.parse(rule);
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
      @Key("false") boolean varied)
      implements Editable<Origin> {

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

  /** A policy of a rule and some heads. */
  public static PolicyFile of(
      Mode mode, Rule rule, int districts, Origin origin, List<Head> heads) {
    List<@Nullable Object> values =
        new ArrayList<>(List.of(FORMAT, VERSION, mode.label(), rule.toString(), districts, origin));
    for (RecordComponent slot : SLOTS) {
      values.add(heads.stream().filter(slot.getType()::isInstance).findFirst().orElse(null));
    }
    try {
      return (PolicyFile) PolicyFile.class.getConstructors()[0].newInstance(values.toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("PolicyFile", e);
    }
  }

  /** A rule that a command found on a scenario, in so many episodes. */
  public static PolicyFile ofRule(Scenario scenario, Rule rule, String command, int episodes) {
    int districts = scenario.spec().control().districts();
    return of(Mode.RULES, rule, districts, Origin.of(scenario, command, episodes), List.of());
  }

  /** The heads in the order in which they act: holding comes before the signals. */
  public List<Head> heads() {
    return SLOTS.stream()
        .flatMap(slot -> Stream.ofNullable(headIn(slot)))
        .sorted(Comparator.comparing(head -> head.lever().setsPhases()))
        .toList();
  }

  private @Nullable Head headIn(RecordComponent slot) {
    try {
      return (Head) slot.getAccessor().invoke(this);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(slot.toString(), e);
    }
  }

  /** Refuses a policy that was read, unless it has one head for each part of its mode's action. */
  public PolicyFile checked() {
    Mode own = Mode.parse(mode);
    List<Mode> levers = heads().stream().map(Head::lever).toList();
    if (Collections.frequency(levers, Mode.HOLDING) != (own.setsHolding() ? 1 : 0)
        || Collections.frequency(levers, Mode.SIGNALS) != (own.setsPhases() ? 1 : 0)
        || Collections.frequency(levers, Mode.PRICES) != (own.setsPrices() ? 1 : 0)
        || (factors != null && prices == null)) {
      throw new InputException(
          "its nets are not those of mode '" + mode + "'; the file is damaged");
    }
    return this;
  }

  /** The same nets over a rule with other parameters. */
  public PolicyFile withRule(Rule other, Origin madeBy) {
    return of(Mode.parse(mode), other, districts, madeBy, heads());
  }

  /** This policy, which holds nobody, with another's holding. */
  PolicyFile withHoldingOf(PolicyFile other) {
    return of(
        Mode.parse(mode).withHoldingOf(Mode.parse(other.mode)),
        new Rule(Rule.parse(rule).signals(), other.wholeRule().holding()),
        other.districts,
        other.origin,
        Stream.concat(heads().stream(), other.withoutSignals().heads().stream()).toList());
  }

  /** The same with the phases left to its rule. */
  PolicyFile withoutSignals() {
    List<Head> rest = heads().stream().filter(head -> !head.lever().setsPhases()).toList();
    return of(
        Mode.RULES.withHoldingOf(Mode.parse(mode)), Rule.parse(rule), districts, origin, rest);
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
    return Json.parseStored(current, FORMAT, VERSION, PolicyFile.class).checked();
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
