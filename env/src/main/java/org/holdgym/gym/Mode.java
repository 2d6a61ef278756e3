package org.holdgym.gym;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.io.Names;

/** What an agent decides. A rule decides the rest. */
public enum Mode {
  /** φ, τ and ρcr, once a holding interval. */
  HOLDING,
  /** A phase for each signal, once a signal interval. */
  SIGNALS,
  /** Both, once a signal interval. */
  JOINT,
  /** Nothing: a step only lets a holding interval pass. */
  RULES;

  public static Mode parse(String text) {
    List<String> labels = Stream.of(values()).map(Mode::label).toList();
    if (!labels.contains(text)) {
      throw new InputException(Names.unknown("mode", text, labels));
    }
    return values()[labels.indexOf(text)];
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean setsHolding() {
    return this == HOLDING || this == JOINT;
  }

  public boolean setsPhases() {
    return this == SIGNALS || this == JOINT;
  }
}
