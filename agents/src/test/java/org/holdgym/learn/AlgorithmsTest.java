package org.holdgym.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ai.djl.ndarray.types.Shape;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.holdgym.io.Json;
import org.holdgym.io.Records;
import org.holdgym.learn.algorithms.DoubleDqn;
import org.holdgym.learn.algorithms.EvolutionStrategy;
import org.holdgym.learn.algorithms.Ppo;
import org.holdgym.learn.nets.Torch;
import org.holdgym.learn.nets.TrainableNet;
import org.holdgym.learn.rollout.Diagnostics;
import org.holdgym.learn.rollout.Noise;
import org.holdgym.learn.rollout.Trajectory;
import org.holdgym.policies.Net;
import org.holdgym.policies.PhaseScorer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The learners on small problems whose optimum is known. */
class AlgorithmsTest {
  private final Random random = new Random(1);

  /** The defaults, with the changes in a JSON object that may leave out its quotes. */
  private static <T> T settings(Class<T> type, String changes) {
    return Json.parse(JsonParser.parseString(changes).toString(), in -> Records.read(in, type));
  }

  @Test
  void advantagesBootstrapAtTruncationButNotAtTermination() {
    Trajectory trajectory = new Trajectory(1, 0, 1, 1);
    trajectory.rewards().add(1f);
    trajectory.rewards().add(2f);
    float[] values = {10, 20, 40};
    // With γ = λ = 0.5 the errors are 1 + 10 - 10 = 1 and 2 + 20 - 20 = 2; the first takes a
    // quarter of the second. On termination the second is 2 - 20.
    assertThat(Ppo.advantages(trajectory, values, 0.5, 0.5)).containsExactly(1.5f, 2f);
    trajectory.setTerminated(true);
    assertThat(Ppo.advantages(trajectory, values, 0.5, 0.5)).containsExactly(-3.5f, -18f);
  }

  @Test
  void theGroupBaselineTakesOutSharedLuck() {
    // The differences are ±2 at the first step and ±14 at the second; their root mean square is 10.
    float[][] compared = Ppo.subtractGroupBaseline(new float[][] {{101, -43}, {99, -57}});
    assertThat(compared).isDeepEqualTo(new float[][] {{0.2f, 1.4f}, {-0.2f, -1.4f}});
  }

  @Test
  void theEvolutionStrategyFindsTheBottomOfABowlThroughSharedLuck() {
    float[] bottom = {-0.5f, 0.8f, 0.1f};
    TrainableNet actor = new TrainableNet(new int[] {1, 4, 3}, 0, new float[0], 1);
    evolve(actor, settings(EvolutionStrategy.Settings.class, "{sd: 0.2}"), 80, x -> bottom);
    assertThat(new Net.Runner(actor.freeze(), 1).runOne(new float[] {70}))
        .containsExactly(bottom, within(0.03f));
  }

  @Test
  void theEvolutionStrategyOnAllWeightsLearnsToFollowAnUnscaledInput() {
    // The target runs from -0.5 to 0.5, so a constant is off by 0.5 at one end or the other.
    TrainableNet actor = new TrainableNet(new int[] {1, 32, 32, 1}, 0.01, new float[0], 1);
    evolve(
        actor,
        settings(EvolutionStrategy.Settings.class, "{search: all}"),
        300,
        x -> new float[] {x / 2});
    Net.Runner runner = new Net.Runner(actor.freeze(), 1);
    for (int x = -1; x <= 1; x++) {
      assertThat(runner.runOne(new float[] {100 + 50 * x})[0]).isCloseTo(x / 2f, within(0.1f));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0.01, 1", "0.04, 0.5", "0.2, 0.1"})
  void aNearTieMovesTheEvolutionStrategyInProportion(double nearTie, double share) {
    TrainableNet actor = new TrainableNet(new int[] {1, 1}, 0, new float[0], 1);
    EvolutionStrategy strategy =
        new EvolutionStrategy(
            actor, settings(EvolutionStrategy.Settings.class, "{near_tie: " + nearTie + "}"));
    // The returns differ by 2 % of their mean.
    Trajectory better = strategy.candidate(Noise.of(1, 0, 0)).finish(-99);
    Trajectory worse = strategy.candidate(Noise.of(1, 1, 0)).finish(-101);
    strategy.update(List.of(better, worse), 2, 1);
    double fullStep = (better.actions().values()[0] - worse.actions().values()[0]) / 4;
    assertThat((double) new Net.Runner(actor.freeze(), 1).runOne(new float[1])[0])
        .isNotZero()
        .isCloseTo(share * fullStep, withinPercentage(0.01));
  }

  /** The cost is the squared distance from a target at x = -1, 0 and 1, seen as 100 + 50 x. */
  private void evolve(
      TrainableNet actor,
      EvolutionStrategy.Settings settings,
      int rounds,
      Function<Float, float[]> target) {
    EvolutionStrategy strategy = new EvolutionStrategy(actor, settings);
    for (int round = 0; round < rounds; round++) {
      double[] luck = random.doubles(2, 0, 100).toArray();
      List<Trajectory> batch = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        EvolutionStrategy.Candidate candidate = strategy.candidate(Noise.of(1, 8 * round + i, 0));
        double cost = luck[i / 4];
        for (float x : new float[] {-1, 0, 1}) {
          float[] outputs = candidate.run(new float[] {100 + 50 * x});
          for (int k = 0; k < outputs.length; k++) {
            cost += Math.pow(outputs[k] - target.apply(x)[k], 2);
          }
        }
        batch.add(candidate.finish(-cost));
      }
      strategy.update(batch, 4, 1 - (double) round / rounds);
    }
  }

  @Test
  void ppoLogsTheEntropyOfItsPolicyAndNoKlWhileItStandsStill() {
    Ppo gaussian = Ppo.gaussian(settings(Ppo.Settings.class, "{}"), 1, 1, 1, 0.4, 1);
    Ppo categorical = Ppo.categorical(settings(Ppo.Settings.class, "{output_gain: 0}"), 2, 1, 1);
    // A normal distribution has log(σ √(2πe)), and an even choice of two has log 2.
    assertStandsStill(
        gaussian,
        () -> regulate(new Net.Runner(gaussian.actor().freeze(), 1), gaussian.logSd()),
        Math.log(0.4 * Math.sqrt(2 * Math.PI * Math.E)));
    assertStandsStill(categorical, () -> choose(categorical.actor().freeze(), false), Math.log(2));
  }

  private void assertStandsStill(Ppo ppo, Supplier<Trajectory> episodes, double entropy) {
    ppo.update(Stream.generate(episodes).limit(32).toList(), 1, 0, random);
    Diagnostics still = ppo.update(Stream.generate(episodes).limit(32).toList(), 1, 0, random);
    assertThat(still.entropy()).isCloseTo(entropy, within(1e-5));
    assertThat(still.approxKl()).isCloseTo(0, within(1e-9));
    assertThat(still.valueLoss()).isPositive();
    Diagnostics moved = ppo.update(Stream.generate(episodes).limit(32).toList(), 1, 1e-2, random);
    assertThat(moved.approxKl()).isGreaterThan(1e-6);
  }

  @Test
  void plainJavaAndDjlComputeTheSameNet() {
    Net net = new TrainableNet(new int[] {3, 5, 4, 1}, 1, new float[0], 7).freeze();
    float[] inputs = {0.3f, -1, 2, 1, 0.5f, -0.7f};
    float[] outputs = new Net.Runner(net, 2).run(inputs, 2)[0];
    // The slope of half the summed squares, along the last bias, is the sum of the outputs.
    float[] gradient =
        Torch.gradient(
            net.weights(),
            (m, p) ->
                Torch.forward(
                        net.sizes(), p, m.create(net.normalise(inputs.clone()), new Shape(2, 3)))
                    .square()
                    .sum()
                    .div(2));
    assertThat(outputs[0]).isNotEqualTo(outputs[1]);
    assertThat(gradient[gradient.length - 1]).isCloseTo(outputs[0] + outputs[1], within(1e-5f));
  }

  @Test
  void ppoFindsTheOptimalGainOfALinearQuadraticRegulator() {
    // x' = x + a, at a cost of x² + a². The Riccati equation P = 1 + P / (1 + P) gives the golden
    // ratio, so the best action is -P / (1 + P) x = -0.618 x. The state is seen as 100 + 50 x.
    Ppo ppo = Ppo.gaussian(settings(Ppo.Settings.class, "{minibatch: 256}"), 1, 1, 1, 0.4, 1);
    int rounds = 60;
    for (int round = 0; round < rounds; round++) {
      Net.Runner actor = new Net.Runner(ppo.actor().freeze(), 1);
      List<Trajectory> batch =
          Stream.generate(() -> regulate(actor, ppo.logSd())).limit(128).toList();
      ppo.update(batch, 1, 3e-3 * (rounds - round) / rounds, random);
    }
    Net.Runner actor = new Net.Runner(ppo.actor().freeze(), 1);
    for (float x : new float[] {-1.5f, -0.7f, 0, 0.7f, 1.5f}) {
      assertThat(actor.run(new float[] {100 + 50 * x}, 1)[0][0])
          .isCloseTo(-0.618f * x, within(0.12f));
    }
  }

  private Trajectory regulate(Net.Runner actor, float[] logSd) {
    Trajectory trajectory = new Trajectory(1, 0, 1, 1);
    float x = 4 * random.nextFloat() - 2;
    float[] action = new float[1];
    for (int t = 0; ; t++) {
      float[] seen = {100 + 50 * x};
      trajectory.inputs().add(seen);
      trajectory.criticInputs().add(seen);
      if (t == 6) {
        return trajectory;
      }
      trajectory
          .logProbabilities()
          .add(
              Ppo.sampleGaussian(
                  actor.runOne(seen), logSd, new Noise(random.nextLong(), 1), t, action));
      trajectory.actions().add(action);
      trajectory.rewards().add(-x * x - action[0] * action[0]);
      x += action[0];
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aChooserLearnsToWaitForTheLargerReward(boolean dqn) {
    // In state 0, choice 0 pays 1 and ends. Choice 1 pays nothing and leads to state 1, where
    // choice 0 pays 3. Choice 2 is masked.
    Ppo ppo =
        Ppo.categorical(settings(Ppo.Settings.class, "{gamma: 0.9, minibatch: 128}"), 2, 1, 1);
    DoubleDqn q = new DoubleDqn(Records.defaults(DoubleDqn.Settings.class), 2, 1, 3, 1);
    for (int round = 0; round < (dqn ? 150 : 25); round++) {
      Net net = dqn ? q.advantageNet() : ppo.actor().freeze();
      List<Trajectory> batch = Stream.generate(() -> choose(net, dqn)).limit(128).toList();
      if (dqn) {
        q.update(batch, 1e-2, random);
      } else {
        ppo.update(batch, 1, 3e-3, random);
      }
    }
    Net net = dqn ? q.advantageNet() : ppo.actor().freeze();
    assertThat(scores(net, 0)[1]).isGreaterThan(scores(net, 0)[0] + 0.5f);
    assertThat(scores(net, 1)[0]).isGreaterThan(scores(net, 1)[1] + 0.5f);
    if (dqn) {
      // The values differ by 0.9 × 3 - 1 = 1.7 in state 0, and by 3 in state 1.
      assertThat((scores(net, 0)[1] - scores(net, 0)[0]) / (scores(net, 1)[0] - scores(net, 1)[1]))
          .isCloseTo(1.7f / 3, within(0.05f));
    }
  }

  private static float[] rows(int state) {
    return new float[] {state, 0, state, 1, state, 2};
  }

  private static float[] scores(Net net, int state) {
    return new Net.Runner(net, 3).run(rows(state), 3)[0];
  }

  private Trajectory choose(Net net, boolean uniformly) {
    Trajectory trajectory = new Trajectory(2, 3, 1, 1);
    for (int state = 0; ; state = 1) {
      trajectory.inputs().add(rows(state));
      trajectory.offsets().add(0, 0, PhaseScorer.FORBIDDEN);
      trajectory.criticInputs().add((float) state);
      if (trajectory.terminated()) {
        return trajectory;
      }
      float[] scores = scores(net, state);
      double first = uniformly ? 0.5 : 1 / (1 + Math.exp(scores[1] - scores[0]));
      int choice = random.nextDouble() < first ? 0 : 1;
      trajectory.actions().add((float) choice);
      trajectory.logProbabilities().add((float) Math.log(choice == 0 ? first : 1 - first));
      trajectory.rewards().add(choice == 1 ? 0f : state == 0 ? 1f : 3f);
      trajectory.setTerminated(choice == 0 || state == 1);
    }
  }
}
