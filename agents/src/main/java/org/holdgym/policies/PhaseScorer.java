package org.holdgym.policies;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.gym.Action;
import org.holdgym.gym.Feature;
import org.holdgym.gym.Mode;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Policy;
import org.holdgym.gym.Spaces;
import org.holdgym.network.Signal;
import org.holdgym.spec.ScenarioSpec;
import org.jspecify.annotations.Nullable;

/**
 * Scores every phase of every signal with one net. A phase is described by sums over its movements,
 * beside the same for the running phase, so the net fits any junction of any network.
 *
 * <p>The net learns a correction to a rule: the rule's choice gets a fixed bonus on its score. A
 * linear term adds a weighted sum of the phase's own inputs, with the same weights at every signal.
 */
public final class PhaseScorer {
  public static final List<String> INPUTS =
      List.of(
          "vehicles",
          "queued",
          "due",
          "due_up_to_3",
          "due_up_to_5",
          "due_up_to_10",
          "queue_beyond",
          "fill_beyond",
          "red_time",
          "lanes",
          "running",
          "rule_choice",
          "running_vehicles",
          "running_queued",
          "running_due",
          "running_due_up_to_5",
          "running_queue_beyond",
          "phase_age",
          "other_queued",
          "other_most_due");
  public static final int WIDTH = INPUTS.size();

  /** The linear term weighs this many of the inputs, from the first on. */
  public static final int LINEAR_WIDTH = 12;

  private static final int LINEAR_INTERVAL_S = 60;

  /** The score that a weight of 1 adds for each standard deviation of its input. */
  private static final float LINEAR_UNIT = 2;

  /** Added to the score of a phase that is masked. */
  public static final float FORBIDDEN = -1e6f;

  /** The first inputs, which are taken over the phase's own movements. */
  private static final int OWN = 10;

  private static final int VEHICLES = 0;
  private static final int QUEUED = 1;
  private static final int DUE = 2;
  private static final int DUE_UP_TO_5 = 4;
  private static final int QUEUE_BEYOND = 6;

  private final Net.Runner runner;
  private final float ruleBonus;
  private final int signals;
  private final int maxPhases;
  private final int rowWidth;
  private final int movementWidth;

  /** By signal and phase, the movements that it serves, less those that every phase serves. */
  private final int[][][] served;

  private final float[] inputs;
  private final float[] offsets;
  private final float[] scores;
  private final float[] inputScale;
  private final float[] linearWeights = new float[LINEAR_WIDTH];
  private final float[] density = new float[1];

  /** For each of the net's inputs, its place among {@link #INPUTS}. */
  private final int[] columns;

  private final Row row;

  /** Where the features that are pooled stand among those of a movement. */
  private record Row(
      int vehicles, int queued, int due, int queueBeyond, int fillBeyond, int redTime, int lanes) {}

  /** For a net that sees all {@link #INPUTS}. */
  public PhaseScorer(Spaces spaces, Net net, float ruleBonus) {
    this(spaces, INPUTS, net, ruleBonus);
  }

  /** For a net that sees the named inputs. */
  PhaseScorer(Spaces spaces, List<String> names, Net net, float ruleBonus) {
    List<Feature> offered = INPUTS.stream().map(name -> new Feature(name, 0, 0)).toList();
    columns = Feature.indicesOf(names, offered);
    List<Feature> movement = spaces.movementFeatures();
    row =
        new Row(
            Feature.indexOf("vehicles", movement),
            Feature.indexOf("queued", movement),
            Feature.indexOf("due_this_step", movement),
            Feature.indexOf("queue_beyond", movement),
            Feature.indexOf("fill_beyond", movement),
            Feature.indexOf("red_time", movement),
            Feature.indexOf("lanes", movement));
    this.ruleBonus = ruleBonus;
    inputScale = net.inputScale();
    signals = spaces.signalCount();
    maxPhases = spaces.maxPhases();
    rowWidth = spaces.signalFeatures().size();
    movementWidth = spaces.movementFeatures().size();
    served =
        IntStream.range(0, signals).mapToObj(s -> distinctive(spaces, s)).toArray(int[][][]::new);
    inputs = new float[signals * maxPhases * WIDTH];
    offsets = new float[signals * maxPhases];
    scores = new float[signals * maxPhases];
    runner = new Net.Runner(net, scores.length);
  }

  /** By phase, the slots in the signal's row of the movements that set it apart. */
  private static int[][] distinctive(Spaces spaces, int signal) {
    Signal own = spaces.scenario().network().signals().get(signal);
    return Stream.of(own.distinctivePhases())
        .map(p -> IntStream.of(p).map(m -> Arrays.binarySearch(own.movements(), m)).toArray())
        .toArray(int[][]::new);
  }

  /** Scores all phases; a signal's start at its index times the most phases of any. */
  public float[] score(Observation observation) {
    float[] rows = observation.signals();
    for (int s = 0; s < signals; s++) {
      describe(s, rows, observation);
    }
    float[] outputs = runner.run(inputs, scores.length, WIDTH, columns)[0];
    for (int i = 0; i < scores.length; i++) {
      float score = outputs[i] + offsets[i];
      for (int k = 0; k < LINEAR_WIDTH; k++) {
        score += linearWeights[k] * inputs[i * WIDTH + columns[k]];
      }
      scores[i] = score;
    }
    return scores;
  }

  /** Gives every signal its best phase. */
  public void choose(Observation observation, Action action) {
    score(observation);
    for (int s = 0; s < signals; s++) {
      action.phases()[s] = best(s);
    }
  }

  /** What the linear weights are chosen by: the network's density. */
  public float[] linearNetInputs(Observation observation) {
    density[0] = observation.get("density");
    return density;
  }

  public void setLinearWeights(float[] weights) {
    for (int k = 0; k < LINEAR_WIDTH; k++) {
      linearWeights[k] = LINEAR_UNIT * weights[k] * inputScale[k];
    }
  }

  /** The phase with the highest of the latest scores. */
  public int best(int signal) {
    int best = 0;
    for (int phase = 1; phase < served[signal].length; phase++) {
      best = scores[signal * maxPhases + phase] > scores[signal * maxPhases + best] ? phase : best;
    }
    return best;
  }

  /** The net's latest inputs, phase after phase. */
  public float[] inputs() {
    return inputs;
  }

  /** What was last added to the net's outputs: the rule's bonus, and the mask. */
  public float[] offsets() {
    return offsets;
  }

  private void describe(int signal, float[] rows, Observation observation) {
    int first = signal * maxPhases;
    int phases = served[signal].length;
    int flags = (signal + 1) * rowWidth - 1 - maxPhases;
    int running = -1;
    float queued = 0;
    for (int p = 0; p < phases; p++) {
      pool(served[signal][p], rows, signal * rowWidth, (first + p) * WIDTH);
      running = rows[flags + p] > 0 ? p : running;
      queued += inputs[(first + p) * WIDTH + QUEUED];
    }
    int ruleChoice = observation.rulePhase(signal);
    int run = (first + Math.max(0, running)) * WIDTH;
    for (int p = 0; p < phases; p++) {
      float mostDue = 0;
      for (int other = 0; other < phases; other++) {
        float due = inputs[(first + other) * WIDTH + DUE];
        mostDue = other != p && due > mostDue ? due : mostDue;
      }
      int at = (first + p) * WIDTH + OWN;
      inputs[at++] = p == running ? 1 : 0;
      inputs[at++] = p == ruleChoice ? 1 : 0;
      inputs[at++] = inputs[run + VEHICLES];
      inputs[at++] = inputs[run + QUEUED];
      inputs[at++] = inputs[run + DUE];
      inputs[at++] = inputs[run + DUE_UP_TO_5];
      inputs[at++] = inputs[run + QUEUE_BEYOND];
      inputs[at++] = (float) Math.sqrt(rows[flags + maxPhases]);
      inputs[at++] = queued - inputs[(first + p) * WIDTH + QUEUED];
      inputs[at] = mostDue;
    }
    for (int p = 0; p < maxPhases; p++) {
      offsets[first + p] =
          !observation.allows(signal, p) ? FORBIDDEN : p == ruleChoice ? ruleBonus : 0;
    }
  }

  /** Counts are in tens of vehicles. Square roots keep a jam within what the net has seen. */
  private void pool(int[] movements, float[] rows, int first, int out) {
    float vehicles = 0;
    float queued = 0;
    float due = 0;
    float upTo3 = 0;
    float upTo5 = 0;
    float upTo10 = 0;
    float beyond = 0;
    float fill = 0;
    float red = 0;
    float lanes = 0;
    for (int movement : movements) {
      int at = first + movement * movementWidth;
      float ownDue = rows[at + row.due];
      float ownLanes = rows[at + row.lanes];
      float servable = Math.min(ownDue, 0.5f * ownLanes);
      vehicles += rows[at + row.vehicles];
      queued += rows[at + row.queued];
      due += ownDue;
      upTo3 += Math.min(ownDue, 0.3f * ownLanes);
      upTo5 += servable;
      upTo10 += Math.min(ownDue, ownLanes);
      beyond += servable * rows[at + row.queueBeyond];
      fill += servable * rows[at + row.fillBeyond];
      red = Math.max(red, rows[at + row.redTime]);
      lanes += ownLanes;
    }
    float perServable = 1 / (upTo5 + 0.01f);
    inputs[out++] = (float) Math.sqrt(vehicles);
    inputs[out++] = (float) Math.sqrt(queued);
    inputs[out++] = (float) Math.sqrt(due);
    inputs[out++] = upTo3;
    inputs[out++] = upTo5;
    inputs[out++] = upTo10;
    inputs[out++] = (float) Math.sqrt(beyond * perServable);
    inputs[out++] = fill * perServable;
    inputs[out++] = red;
    inputs[out] = lanes;
  }

  /** The head that scores phases, with the net that sets its linear weights each minute, if any. */
  public record Saved(
      int intervalS, List<String> inputs, float ruleBonus, Net net, @Nullable Net linearNet)
      implements Head {

    public Saved {
      if (inputs.size() != net.inputs()
          || net.outputs() != 1
          || (linearNet != null
              && (linearNet.inputs() != 1
                  || inputs.size() < LINEAR_WIDTH
                  || linearNet.outputs() != LINEAR_WIDTH))) {
        throw new InputException("the signal net does not match its layout; the file is damaged");
      }
    }

    public static Saved of(Spaces spaces, Net net, float ruleBonus, @Nullable Net linearNet) {
      return new Saved(spaces.stepS(), INPUTS, ruleBonus, net, linearNet);
    }

    @Override
    public Mode lever() {
      return Mode.SIGNALS;
    }

    @Override
    public ScenarioSpec pin(ScenarioSpec spec) {
      if (intervalS != spec.signals().intervalS()) {
        throw new InputException(
            "it decides every %d s, and signals.interval_s is %d"
                .formatted(intervalS, spec.signals().intervalS()));
      }
      return spec;
    }

    @Override
    public Policy.Actor newActor(Spaces spaces) {
      PhaseScorer scorer = new PhaseScorer(spaces, inputs, net, ruleBonus);
      if (linearNet == null) {
        return scorer::choose;
      }
      Net.Runner runner = new Net.Runner(linearNet, 1);
      return (observation, action) -> {
        if (observation.timeS() % LINEAR_INTERVAL_S < intervalS) {
          scorer.setLinearWeights(runner.runOne(scorer.linearNetInputs(observation)));
        }
        scorer.choose(observation, action);
      };
    }

    @Override
    public List<String> refiningParams() {
      return linearNet == null
          ? List.of("dqn.hidden=" + net.hidden(), "dqn.rule_bonus=" + ruleBonus)
          : List.of(
              "signals.ppo.hidden=" + net.hidden(),
              "signals.rule_bonus=" + ruleBonus,
              "signals.linear.ppo.hidden=" + linearNet.hidden());
    }
  }
}
