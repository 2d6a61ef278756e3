package org.holdgym.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.djl.ndarray.types.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.policies.Net;
import org.holdgym.policies.PhaseScorer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The learners on small problems whose optimum is known. */
class AlgorithmsTest {
  private final Random random = new Random(1);

  @Test
  void advantagesBootstrapAtTruncationButNotAtTermination() {
    Trajectory trajectory = new Trajectory(1, 0, 1, 1);
    trajectory.rewards.add(1f);
    trajectory.rewards.add(2f);
    float[] values = {10, 20, 40};
    // With γ = λ = 0.5 the errors are 1 + 10 - 10 = 1 and 2 + 20 - 20 = 2; the first takes a
    // quarter of the second. On termination the second is 2 - 20.
    assertThat(trajectory.advantages(values, 0.5, 0.5)).containsExactly(1.5f, 2f);
    trajectory.terminated = true;
    assertThat(trajectory.advantages(values, 0.5, 0.5)).containsExactly(-3.5f, -18f);
  }

  @Test
  void peersTakeOutTheLuckThatTheyShare() {
    // The differences are ±2 at the first step and ±14 at the second; their root mean square is 10.
    float[][] compared = Ppo.againstPeers(new float[][] {{101, -43}, {99, -57}});
    assertThat(compared).isDeepEqualTo(new float[][] {{0.2f, 1.4f}, {-0.2f, -1.4f}});
  }

  @Test
  void theBiasSearchFindsTheBottomOfABowlThroughSharedLuck() {
    float[] bottom = {-0.5f, 0.8f, 0.1f};
    float[] biases = new float[3];
    for (int round = 0; round < 80; round++) {
      double[] luck = random.doubles(2, 0, 100).toArray();
      List<Trajectory> batch = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        Noise noise = Noise.of(1, 8 * round + i, 0);
        float[] offset = new float[3];
        double cost = luck[i / 4];
        for (int k = 0; k < 3; k++) {
          offset[k] = (float) (0.2 * noise.normal(0, k));
          cost += Math.pow(biases[k] + offset[k] - bottom[k], 2);
        }
        batch.add(new Trajectory(0, 0, 0, 3));
        batch.get(i).actions.add(offset);
        batch.get(i).rewards.add((float) -cost);
      }
      float[] step = BiasSearch.step(batch, 4, 1 - round / 80.0);
      IntStream.range(0, 3).forEach(k -> biases[k] += step[k]);
    }
    assertThat(biases).containsExactly(bottom, within(0.03f));
  }

  @Test
  void plainJavaAndDjlComputeTheSameNet() {
    Net net = new Trainable(new int[] {3, 5, 4, 1}, 1, new float[0], 7).freeze();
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
    Ppo ppo = new Ppo(new Ppo.Settings(1, 1, 0, 1, 32, 0.4, 0.99, 0.9, 4, 256, 1), 1);
    int rounds = 60;
    for (int round = 0; round < rounds; round++) {
      Net.Runner actor = new Net.Runner(ppo.actor(), 1);
      List<Trajectory> batch =
          Stream.generate(() -> regulate(actor, ppo.logSd())).limit(128).toList();
      ppo.update(batch, 3e-3 * (rounds - round) / rounds, random);
    }
    Net.Runner actor = new Net.Runner(ppo.actor(), 1);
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
      trajectory.inputs.add(seen);
      trajectory.criticInputs.add(seen);
      if (t == 6) {
        return trajectory;
      }
      trajectory.logProbabilities.add(
          Ppo.sampleGaussian(
              actor.runOne(seen), logSd, new Noise(random.nextLong(), 1), t, action));
      trajectory.actions.add(action);
      trajectory.rewards.add(-x * x - action[0] * action[0]);
      x += action[0];
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aChooserLearnsToWaitForTheLargerReward(boolean dqn) {
    // In state 0, choice 0 pays 1 and ends. Choice 1 pays nothing and leads to state 1, where
    // choice 0 pays 3. Choice 2 is masked.
    Ppo ppo = new Ppo(new Ppo.Settings(2, 1, 3, 1, 32, 1, 0.9, 0.9, 4, 128, 1), 1);
    DoubleDqn q = new DoubleDqn(2, 1, 3, 1e-2, 1);
    for (int round = 0; round < (dqn ? 150 : 25); round++) {
      Net net = dqn ? q.net() : ppo.actor();
      List<Trajectory> batch = Stream.generate(() -> choose(net, dqn)).limit(128).toList();
      if (dqn) {
        q.update(batch, 1, random);
      } else {
        ppo.update(batch, 3e-3, random);
      }
    }
    Net net = dqn ? q.net() : ppo.actor();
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
      trajectory.inputs.add(rows(state));
      trajectory.offsets.add(0, 0, PhaseScorer.FORBIDDEN);
      trajectory.criticInputs.add((float) state);
      if (trajectory.terminated) {
        return trajectory;
      }
      float[] scores = scores(net, state);
      double first = uniformly ? 0.5 : 1 / (1 + Math.exp(scores[1] - scores[0]));
      int choice = random.nextDouble() < first ? 0 : 1;
      trajectory.actions.add((float) choice);
      trajectory.logProbabilities.add((float) Math.log(choice == 0 ? first : 1 - first));
      trajectory.rewards.add(choice == 1 ? 0f : state == 0 ? 1f : 3f);
      trajectory.terminated = choice == 0 || state == 1;
    }
  }
}
