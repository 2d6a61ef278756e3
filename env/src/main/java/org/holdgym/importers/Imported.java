package org.holdgym.importers;

import java.util.Map;
import org.holdgym.spec.ScenarioSpec;

/**
 * A scenario made from files.
 *
 * @param notes what was left out or approximated, each with how often
 */
public record Imported(ScenarioSpec spec, Map<String, Integer> notes) {}
