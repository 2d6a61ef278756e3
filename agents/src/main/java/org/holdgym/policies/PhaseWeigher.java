package org.holdgym.policies;

import java.util.Arrays;
import java.util.List;
import org.holdgym.InputException;
import org.holdgym.control.signals.LanePressures;
import org.holdgym.gym.Action;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Policy;
import org.holdgym.gym.Spaces;
import org.holdgym.io.Key;
import org.holdgym.network.Graph;
import org.holdgym.spec.ScenarioSpec;

/**
 * Corrects the scores of {@code spillback-mp}. Each of a lane's two {@link LanePressures terms}
 * gets a factor of its own:
 *
 * <pre>factor = exp(Σ weight × input)</pre>
 *
 * <p>The inputs are the features of the lane's first movement, and a few of the lane itself.
 */
public final class PhaseWeigher extends SharedLayer {
  /** The places of the lane's own inputs, after those of its movement. */
  private static final int FILL = 0;

  private static final int DELAY = 1;
  private static final int GREEN = 2;
  private static final int GREEN_OF_MANY = 3;
  private static final int CONSTANT = 4;
  private static final int OF_LANE = 5;

  /** In effect the bounds of a lane's fill and of its first vehicle's delay. */
  private static final float MOST_FILL = 2.5f;

  private static final float MOST_DELAY_S = 400;

  /**
   * The constant and the flow are larger than the other inputs, as their weights have far to go.
   */
  private static final float CONSTANT_INPUT = 1.2f;

  private static final float FLOWING_UNIT = 2.5f;

  private final Graph graph;
  private final float[] inputs;
  private final double[] scores;

  public PhaseWeigher(Spaces spaces, List<String> names) {
    super(spaces, names, weightCount(names.size()));
    graph = spaces.graph();
    inputs = new float[names.size() + OF_LANE];
    scores = new double[spaces.maxPhases()];
  }

  /**
   * For the vehicles served and then for the urgency: a weight for each input, and for the flow.
   */
  static int weightCount(int inputs) {
    return 2 * (inputs + OF_LANE + 1);
  }

  @Override
  public void act(Observation observation, Action action) {
    LanePressures lanes =
        observation
            .shared(LanePressures.class)
            .orElseThrow(
                () ->
                    new InputException(
                        "learned factors correct spillback-mp, and no other signal rule"));
    for (int signal = 0; signal < graph.signalCount(); signal++) {
      Arrays.fill(scores, 0);
      int running = observation.runningPhase(signal);
      if (running >= 0) {
        scores[running] = lanes.bonus();
      }
      for (int lane = lanes.firstLane(signal); lane < lanes.firstLane(signal + 1); lane++) {
        add(lanes, lane, graph.phaseCount(signal), observation.movements());
      }
      action.phases()[signal] = observation.bestAllowed(signal, scores);
    }
  }

  /** Adds a lane's terms to the score of every phase. */
  private void add(LanePressures lanes, int lane, int phases, float[] rows) {
    int urgencyAt = inputs.length + 1;
    double ofServed = 1;
    double ofUrgency = 1;
    if (lanes.movement(lane) >= 0) {
      read(lanes, lane, phases, rows);
      ofServed = MovementInputs.factor(inputs, weights, 0);
      ofUrgency = MovementInputs.factor(inputs, weights, urgencyAt);
    }
    for (int phase = 0; phase < phases; phase++) {
      double flow = FLOWING_UNIT * (lanes.flowing(lane, phase) - 1);
      scores[phase] +=
          weighed(ofServed * lanes.served(lane, phase), flow * weights[inputs.length])
              + weighed(
                  ofUrgency * lanes.urgency(lane, phase),
                  flow * weights[urgencyAt + inputs.length]);
    }
  }

  private static double weighed(double term, double logFactor) {
    return term == 0 || logFactor == 0 ? term : term * StrictMath.exp(logFactor);
  }

  private void read(LanePressures lanes, int lane, int phases, float[] rows) {
    movements.read(rows, lanes.movement(lane), inputs);
    int at = inputs.length - OF_LANE;
    inputs[at + FILL] = MovementInputs.of(lanes.fill(lane) / MOST_FILL);
    inputs[at + DELAY] = MovementInputs.of(lanes.delayS(lane) / MOST_DELAY_S);
    inputs[at + GREEN] = lanes.hasGreen(lane) ? 0.5f : -0.5f;
    inputs[at + GREEN_OF_MANY] = phases > 2 ? inputs[at + GREEN] : 0;
    inputs[at + CONSTANT] = CONSTANT_INPUT;
  }

  @Override
  public Head head(int intervalS, List<String> inputs, List<String> movementInputs, Net net) {
    return new Saved(intervalS, inputs, movementInputs, net);
  }

  /** The head that sets the factors. It always comes with one that sets prices. */
  public record Saved(
      @Key(min = 1, max = 3600) int intervalS,
      List<String> inputs,
      List<String> movementInputs,
      Net net)
      implements Head {
    public Saved {
      check("signal", net, inputs, weightCount(movementInputs.size()));
    }

    @Override
    public Mode lever() {
      return Mode.SIGNALS;
    }

    @Override
    public ScenarioSpec pin(ScenarioSpec spec) {
      return withAlso(spec, inputs, movementInputs);
    }

    @Override
    public Policy.Actor newActor(Spaces spaces) {
      return new PhaseWeigher(spaces, movementInputs).actor(spaces, intervalS, inputs, net);
    }

    @Override
    public List<String> refiningParams() {
      return params("factors", inputs, movementInputs, net);
    }
  }
}
