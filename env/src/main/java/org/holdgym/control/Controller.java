package org.holdgym.control;

import org.holdgym.InputException;
import org.holdgym.io.StateStream;
import org.holdgym.network.Graph;
import org.holdgym.parts.Context;
import org.holdgym.parts.HoldingRule;
import org.holdgym.parts.SignalRule;
import org.holdgym.scenario.Scenario;
import org.holdgym.traffic.lights.GreenLimits;
import org.holdgym.traffic.lights.Lights;
import org.holdgym.traffic.sensing.Pressures;
import org.holdgym.traffic.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * The control loop of one episode. At each decision instant it lets the holding rule look at the
 * traffic, and gives every signal a phase: an agent's, or else the signal rule's.
 */
public final class Controller {
  private final Simulation simulation;
  private final Graph graph;
  private final Pressures pressures;
  private final GreenLimits limits;
  private final Context context;
  private final SignalRule.Actor signals;
  private final HoldingRule.@Nullable Actor holding;
  private final boolean agentSetsPhases;
  private final boolean followsPlans;
  private final int[] choices;
  private final double[] scores = new double[Long.SIZE];

  private int overridden;

  /** Takes over a simulation that has just been reset. */
  public Controller(
      Scenario scenario,
      Simulation simulation,
      Pressures pressures,
      Rule rule,
      boolean agentSetsPhases) {
    this.simulation = simulation;
    this.pressures = pressures;
    this.agentSetsPhases = agentSetsPhases;
    graph = scenario.network();
    pressures.reset();
    limits = new GreenLimits(scenario, simulation.lights());
    context = new Context(scenario, simulation, pressures, limits, agentSetsPhases);
    signals = rule.signals().part().newActor(context.with(rule.signals().arguments()));
    limits.capRed(signals.longestRedS());
    followsPlans = signals.followsPlans();
    choices = new int[graph.signalCount()];
    Configured<HoldingRule> holdingRule = rule.holding();
    if (holdingRule == null) {
      holding = null;
    } else {
      holding = holdingRule.part().newActor(context.with(holdingRule.arguments()));
      simulation.lots().obey(holding);
    }
  }

  /** Reads the traffic at a decision instant, before anyone decides. */
  public void measure() {
    pressures.update(simulation);
    if (givesPhases()) {
      limits.update(simulation, agentSetsPhases);
      signals.update();
      for (int s = 0; s < choices.length; s++) {
        choices[s] = bestAllowed(s, ruleScores(s));
      }
    }
  }

  private boolean givesPhases() {
    return agentSetsPhases || !followsPlans;
  }

  private double[] ruleScores(int signal) {
    for (int phase = 0; phase < graph.phaseCount(signal); phase++) {
      scores[phase] = signals.score(signal, phase);
      if (Double.isNaN(scores[phase])) {
        throw new InputException(
            "the signal rule scores phase %d of signal %d as NaN".formatted(phase, signal));
      }
    }
    return scores;
  }

  /**
   * The phase with the highest score among those that may run next. A tie keeps the running one.
   */
  public int bestAllowed(int signal, double[] byPhase) {
    int running = simulation.lights().phase(signal);
    long allowed = allowed(signal);
    int best = Long.numberOfTrailingZeros(allowed);
    double highest = Double.NEGATIVE_INFINITY;
    for (int phase = 0; phase < graph.phaseCount(signal); phase++) {
      double score = byPhase[phase];
      if ((score > highest || (score == highest && phase == running)) && has(allowed, phase)) {
        best = phase;
        highest = score;
      }
    }
    return best;
  }

  /**
   * Gives the orders until the next decision instant.
   *
   * @param phases an agent's choices; the rule replaces one that the green limits forbid
   */
  public void decide(int[] phases) {
    if (holding != null) {
      holding.update();
    }
    if (!givesPhases()) {
      return;
    }
    for (int s = 0; s < choices.length; s++) {
      int phase = agentSetsPhases ? phases[s] : choices[s];
      if (agentSetsPhases && !allows(s, phase)) {
        phase = choices[s];
        overridden++;
      }
      if (phase != choices[s] || !isOnPlan(s)) {
        simulation.lights().choose(s, phase, simulation.timeS() * 1000);
      }
    }
  }

  /** Under {@code fixed}, a signal keeps to its plan until an agent chooses another phase. */
  private boolean isOnPlan(int signal) {
    return followsPlans && simulation.lights().phase(signal) == Lights.PLAN;
  }

  /** Whether the signal has the phase, and may run it next. */
  public boolean allows(int signal, int phase) {
    return has(allowed(signal), phase);
  }

  /** A bit for each phase that may run next. */
  private long allowed(int signal) {
    return isOnPlan(signal) ? limits.everyPhase(signal) : limits.allowed(signal);
  }

  private static boolean has(long phases, int phase) {
    return (phases >>> phase & 1) != 0;
  }

  /** The phase that the rule would run next. */
  public int ruleChoice(int signal) {
    return choices[signal];
  }

  /** The phase that runs now, or {@link Lights#PLAN} before the first decision. */
  public int runningPhase(int signal) {
    return isOnPlan(signal) ? choices[signal] : simulation.lights().phase(signal);
  }

  /** How many of an agent's phases were replaced so far. */
  public int overridden() {
    return overridden;
  }

  public HoldingRule.@Nullable Actor holding() {
    return holding;
  }

  /** What the episode's other parts are given. */
  public Context context() {
    return context;
  }

  /** Call after the simulation is saved or restored. */
  public void serialize(StateStream state) {
    pressures.serialize(state);
    limits.serialize(state);
    signals.serialize(state);
    if (holding != null) {
      holding.serialize(state);
    }
    state.serialize(choices);
    overridden = state.serialize(overridden);
  }
}
