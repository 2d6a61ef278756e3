package org.holdgym.formats;

import org.holdgym.spec.ScenarioSpec;

/**
 * A scenario made from files.
 *
 * @param foreign whether they were another tool's
 */
public record Imported(ScenarioSpec spec, boolean foreign, Notes notes, Fallback fallback) {
  /** What a reader adds only if the user's tables and settings do not give it. */
  public interface Fallback {
    /** {@code asked} is the scenario with those settings, and with its tables named. */
    ScenarioSpec into(ScenarioSpec spec, ScenarioSpec asked);
  }

  public Imported(ScenarioSpec spec, boolean foreign, Notes notes) {
    this(spec, foreign, notes, (own, asked) -> own);
  }
}
