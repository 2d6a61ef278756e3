package org.holdgym.report;

import java.util.List;
import org.holdgym.evaluation.Estimate;

/** What the evidence says of a statement. Both yes and no need a whole interval on their side. */
public enum Verdict {
  HOLDS("holds"),
  DOES_NOT_HOLD("does not hold"),
  INCONCLUSIVE("inconclusive");

  private final String word;

  Verdict(String word) {
    this.word = word;
  }

  /** How it is written in text, in JSON and on a page. */
  public String word() {
    return word;
  }

  /** On the statement that a quantity is below a limit. */
  public static Verdict below(Estimate estimate, double limit) {
    return of(estimate.isClearlyBelow(limit), estimate.isClearlyAbove(limit));
  }

  /** On the statement that a quantity is above a limit. */
  public static Verdict above(Estimate estimate, double limit) {
    return of(estimate.isClearlyAbove(limit), estimate.isClearlyBelow(limit));
  }

  public static Verdict between(Estimate estimate, double least, double most) {
    return all(List.of(above(estimate, least), below(estimate, most)));
  }

  /**
   * On several statements together: one refuted refutes the whole; an empty list is inconclusive.
   */
  public static Verdict all(List<Verdict> parts) {
    return of(
        !parts.isEmpty() && parts.stream().allMatch(HOLDS::equals), parts.contains(DOES_NOT_HOLD));
  }

  /** Evidence against a statement outweighs evidence for it. */
  public static Verdict of(boolean shown, boolean refuted) {
    if (refuted) {
      return DOES_NOT_HOLD;
    }
    return shown ? HOLDS : INCONCLUSIVE;
  }
}
