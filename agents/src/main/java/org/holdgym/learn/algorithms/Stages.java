package org.holdgym.learn.algorithms;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.holdgym.gym.Action;
import org.holdgym.gym.Observation;
import org.holdgym.gym.Spaces;
import org.holdgym.gym.Step;
import org.holdgym.io.Key;
import org.holdgym.io.StateStream;
import org.holdgym.learn.rollout.Diagnostics;
import org.holdgym.learn.rollout.Learner;
import org.holdgym.learn.rollout.Noise;
import org.holdgym.learn.rollout.Trajectory;
import org.holdgym.learn.tasks.ContinuousTask;
import org.holdgym.policies.Head;
import org.holdgym.policies.Net;
import org.holdgym.policies.ThresholdSetter;

/**
 * Learns a {@link ContinuousTask} from the true reward. Three stages train one actor:
 *
 * <ol>
 *   <li>The warm-up, an {@link EvolutionStrategy}, saves PPO a long walk to good constants.
 *   <li>{@link Ppo} learns how the numbers should follow the traffic.
 *   <li>Fine-tuning, an evolution strategy again, fits the constants to the policy as it is saved,
 *       since PPO fits them to one that explores.
 * </ol>
 */
public final class Stages implements Learner {
  /**
   * The settings. The stages divide its episodes in proportion to their shares, and a share of 0
   * leaves a stage out.
   *
   * @param warmUpShare for the evolution strategy before PPO
   * @param ppoShare for PPO
   * @param fineTuningShare for the evolution strategy after PPO
   * @param initialSd the standard deviation that PPO starts to explore with
   * @param intervalsPerDraw PPO keeps a draw for so many holding intervals. The effect of one
   *     minute's choice is lost in the noise of traffic, and fresh noise on τ each minute would
   *     release every vehicle early
   * @param warmUp limits the biases, as actions are clipped at ±1 and PPO finds no slope out there
   * @param ppo also gives the shape of the actor, in every stage
   * @param fineTuning searches more narrowly than the warm-up
   */
  public record Settings(
      @Key(value = "0.1", min = 0, max = 1) double warmUpShare,
      @Key(value = "0.65", min = 0, max = 1) double ppoShare,
      @Key(value = "0.25", min = 0, max = 1) double fineTuningShare,
      @Key(value = "0.22", min = 0.001, max = 10) double initialSd,
      @Key(value = "5", min = 1, max = 1000) int intervalsPerDraw,
      @Key("{\"sd\": 0.3, \"first_step\": 1.2, \"last_step\": 0.2, \"bias_limit\": 0.8}")
          EvolutionStrategy.Settings warmUp,
      @Key("{}") Ppo.Settings ppo,
      @Key("{}") EvolutionStrategy.Settings fineTuning) {

    double totalShare() {
      return warmUpShare + ppoShare + fineTuningShare;
    }
  }

  private enum Stage {
    WARM_UP,
    PPO,
    FINE_TUNING
  }

  private final Spaces spaces;
  private final Function<Spaces, ContinuousTask> tasks;
  private final Settings settings;
  private final double learningRate;
  private final int intervalS;
  private final int criticInputs;
  private final double warmUpShare;
  private final double fineTuningShare;
  private final Ppo ppo;
  private final EvolutionStrategy warmUp;
  private final EvolutionStrategy fineTuning;

  /**
   * Sets up an untrained actor, and a critic that sees the features of the whole network.
   *
   * @param tasks makes a new task for each episode, on any thread
   * @param key fixes the first weights; {@code key + 1} is used too
   */
  public Stages(
      Spaces spaces,
      Function<Spaces, ContinuousTask> tasks,
      Settings settings,
      double learningRate,
      long key) {
    this.spaces = spaces;
    this.tasks = tasks;
    this.settings = settings;
    this.learningRate = learningRate;
    intervalS = spaces.scenario().spec().control().holdingIntervalS();
    criticInputs = ThresholdSetter.inputNames(spaces).size();
    warmUpShare = settings.warmUpShare() / settings.totalShare();
    fineTuningShare = settings.fineTuningShare() / settings.totalShare();

    ContinuousTask task = tasks.apply(spaces);
    float[] initial = task.initialOutputs();
    ppo =
        Ppo.gaussian(
            settings.ppo(),
            task.inputCount(),
            criticInputs,
            initial.length,
            settings.initialSd(),
            key);
    ppo.actor().addToLastWeights(initial);
    warmUp = new EvolutionStrategy(ppo.actor(), settings.warmUp());
    fineTuning = new EvolutionStrategy(ppo.actor(), settings.fineTuning());
  }

  @Override
  public Head head() {
    return tasks.apply(spaces).head(ppo.actor().freeze());
  }

  @Override
  public void startFrom(Head head) {
    startFrom(head.net());
  }

  void startFrom(Net net) {
    ppo.actor().startFrom(net);
  }

  private Stage stage(double progressRemaining) {
    if (1 - progressRemaining < warmUpShare) {
      return Stage.WARM_UP;
    }
    return progressRemaining < fineTuningShare || settings.ppoShare() == 0
        ? Stage.FINE_TUNING
        : Stage.PPO;
  }

  @Override
  public Explorer explorer(Spaces spaces, double progressRemaining, Noise noise) {
    ContinuousTask task = tasks.apply(spaces);
    return switch (stage(progressRemaining)) {
      case WARM_UP -> new EsRollout(task, warmUp.candidate(noise));
      case PPO -> new PpoRollout(task, noise);
      case FINE_TUNING -> new EsRollout(task, fineTuning.candidate(noise));
    };
  }

  /** Steps shrink linearly through each stage. */
  @Override
  public Diagnostics update(List<Trajectory> batch, double progressRemaining, Random random) {
    return switch (stage(progressRemaining)) {
      case WARM_UP -> {
        EvolutionStrategy.Settings es = settings.warmUp();
        double fall = (es.firstStep() - es.lastStep()) * (1 - progressRemaining) / warmUpShare;
        warmUp.update(batch, EPISODES_PER_SEED, es.firstStep() - fall);
        yield Diagnostics.NONE;
      }
      case PPO -> {
        double rate = learningRate * (progressRemaining - fineTuningShare) / (1 - fineTuningShare);
        yield ppo.update(batch, EPISODES_PER_SEED, rate, random);
      }
      case FINE_TUNING -> {
        EvolutionStrategy.Settings es = settings.fineTuning();
        double fallToCome = (es.firstStep() - es.lastStep()) * progressRemaining / fineTuningShare;
        fineTuning.update(batch, EPISODES_PER_SEED, es.lastStep() + fallToCome);
        yield Diagnostics.NONE;
      }
    };
  }

  @Override
  public void serialize(StateStream state) {
    ppo.serialize(state);
  }

  /** An episode for PPO. One of its steps lasts from a draw about the actor's mean to the next. */
  private final class PpoRollout implements Explorer {
    private final ContinuousTask task;
    private final int drawIntervalS = settings.intervalsPerDraw() * intervalS;
    private final float[] logSd = ppo.logSd();
    private final float[] drawn = new float[logSd.length];
    private final Net.Runner runner = new Net.Runner(ppo.actor().freeze(), 1);
    private final Trajectory trajectory;
    private final Noise noise;
    private double reward;

    PpoRollout(ContinuousTask task, Noise noise) {
      this.task = task;
      trajectory = new Trajectory(task.inputCount(), 0, criticInputs, drawn.length);
      this.noise = noise;
    }

    @Override
    public void act(Observation observation, Action action) {
      if (observation.timeS() % drawIntervalS == 0) {
        float[] mean = runner.runOne(recordState(observation));
        float logProbability = Ppo.sampleGaussian(mean, logSd, noise, observation.timeS(), drawn);
        trajectory.actions().add(drawn);
        trajectory.logProbabilities().add(logProbability);
      }
      task.act(drawn, observation, action);
    }

    @Override
    public void observe(Step step) {
      reward += step.reward();
      if (step.done() || step.observation().timeS() % drawIntervalS == 0) {
        trajectory.rewards().add((float) reward);
        reward = 0;
      }
      if (step.done()) {
        recordState(step.observation());
        trajectory.setTerminated(step.terminated());
      }
    }

    @Override
    public List<Trajectory> trajectories() {
      return List.of(trajectory);
    }

    /** Returns the actor's inputs. */
    private float[] recordState(Observation observation) {
      float[] inputs = task.inputs(observation);
      trajectory.inputs().add(inputs);
      trajectory.criticInputs().add(observation.network());
      return inputs;
    }
  }

  /** An episode for the evolution strategy. It acts at every interval, as the saved policy does. */
  private final class EsRollout implements Explorer {
    private final ContinuousTask task;
    private final EvolutionStrategy.Candidate candidate;
    private float[] outputs;
    private double episodeReturn;
    private List<Trajectory> finished = List.of();

    EsRollout(ContinuousTask task, EvolutionStrategy.Candidate candidate) {
      this.task = task;
      outputs = task.initialOutputs();
      this.candidate = candidate;
    }

    @Override
    public void act(Observation observation, Action action) {
      if (observation.timeS() % intervalS == 0) {
        outputs = candidate.run(task.inputs(observation));
      }
      task.act(outputs, observation, action);
    }

    @Override
    public void observe(Step step) {
      episodeReturn += step.reward();
      if (step.done()) {
        finished = List.of(candidate.finish(episodeReturn));
      }
    }

    @Override
    public List<Trajectory> trajectories() {
      return finished;
    }
  }
}
