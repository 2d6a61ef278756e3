package org.holdgym.report;

import java.util.ArrayList;
import java.util.List;
import org.holdgym.scenario.Scenario;

/** What the reader of any result on a scenario has to know before trusting it. */
public final class Warnings {
  private Warnings() {}

  public static List<String> of(Scenario scenario) {
    return scenario.spec().demand().synthetic()
        ? List.of(
            "The demand is made up (synthetic), not counted or surveyed. These results show what could happen on these streets; use real demand before you decide anything.")
        : List.of();
  }

  static Section ofImport(Scenario scenario) {
    List<String> notes = new ArrayList<>(scenario.spec().source().notes());
    notes.addAll(scenario.demand().leftOut());
    return Section.of("What the import left out or approximated", notes);
  }
}
