package org.holdgym.gym;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.control.Rule;
import org.holdgym.io.Names;
import org.holdgym.parts.PriceRule;
import org.holdgym.parts.ThresholdRule;

/** What an agent decides. A rule decides the rest. */
public enum Mode {
  /** φ, τ and ρcr, once a holding interval. */
  HOLDING,
  /** A phase for each signal, once a signal interval. */
  SIGNALS,
  /** Both, once a signal interval. */
  JOINT,
  /** Nothing: a step only lets a holding interval pass. */
  RULES,
  /** A price for each movement, and the levels for holding by route, once a signal interval. */
  PRICES,
  /** Phases and prices, once a signal interval. */
  SIGNALS_AND_PRICES;

  public static Mode parse(String text) {
    for (Mode mode : values()) {
      if (mode.label().equals(text)) {
        return mode;
      }
    }
    List<String> known = Stream.of(values()).map(Mode::label).toList();
    throw new InputException(Names.unknown("mode", text, known));
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the agent sets φ, τ and ρcr. */
  public boolean setsHolding() {
    return this == HOLDING || this == JOINT;
  }

  public boolean setsPhases() {
    return this == SIGNALS || this == JOINT || this == SIGNALS_AND_PRICES;
  }

  public boolean setsPrices() {
    return this == PRICES || this == SIGNALS_AND_PRICES;
  }

  /** Internal: the mode in which this one's agent sets the phases, and another's the holding. */
  public Mode withHoldingOf(Mode other) {
    if (other.setsHolding()) {
      return setsPhases() ? JOINT : HOLDING;
    }
    if (other.setsPrices()) {
      return setsPhases() ? SIGNALS_AND_PRICES : PRICES;
    }
    return setsPhases() ? SIGNALS : RULES;
  }

  /** Internal: the rule with the holding rule that this mode's actions steer, if they steer one. */
  public Rule complete(Rule rule) {
    if (!setsHolding() && !setsPrices()) {
      return rule;
    }
    String steered = setsHolding() ? "threshold" : "route";
    Rule whole = rule.orHolding(steered);
    Class<?> kind = setsHolding() ? ThresholdRule.class : PriceRule.class;
    if (!kind.isInstance(requireNonNull(whole.holding()).part())) {
      throw new InputException(
          "mode '%s' steers the holding rule '%s' or another %s, so it cannot run with '%s'; name a signal rule alone"
              .formatted(label(), steered, kind.getSimpleName(), rule));
    }
    return whole;
  }
}
