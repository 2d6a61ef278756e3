package org.holdgym.parts;

/** Answers: which phase runs at this signal? */
public interface SignalRule extends Part {
  /** Called at the start of every episode. */
  Actor newActor(Context context);

  /** The rule during one episode. */
  interface Actor extends Stateful {
    /** Called at each decision instant, before the scores are asked for. */
    default void update() {}

    /**
     * Of the phases that the shortest green and the longest red allow, the one with the highest
     * score runs. A tie keeps the running phase.
     */
    double score(int signal, int phase);

    /**
     * Whether the signals keep to their own plans. The scores then only advise an agent, and a
     * signal leaves its plan when the agent chooses another phase than the best.
     */
    default boolean followsPlans() {
      return false;
    }

    /** The longest red for a waiting vehicle, if the rule has one. */
    default double longestRedS() {
      return Double.POSITIVE_INFINITY;
    }
  }
}
