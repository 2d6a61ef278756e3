package org.holdgym.learn;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.holdgym.InputException;
import org.holdgym.evaluation.Seeds;
import org.holdgym.gym.Mode;
import org.holdgym.gym.TrafficEnv;
import org.holdgym.gym.Workers;
import org.holdgym.io.Faults;
import org.holdgym.io.StateStream;
import org.holdgym.io.TextFiles;
import org.holdgym.learn.rollout.Learner;
import org.holdgym.policies.PolicyFile;
import org.holdgym.policies.SavedPolicy;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.ControlSpec;
import org.holdgym.spec.ScenarioSpec;

/**
 * The training loop: rounds of whole episodes, an update, and now and then a test on the validation
 * seeds and a checkpoint. Every draw is keyed by the run's seed and the episode or round, so
 * neither the threads, the machines nor a resumption change the result.
 */
public final class Trainer {
  public static final String CHECKPOINT = "checkpoint.bin";

  /** A validation plays one seed for so many training episodes since the last. */
  private static final int EPISODES_PER_VALIDATION_SEED = 12;

  private static final int VALIDATIONS = 12;
  private static final int LEAST_VALIDATION_SEEDS = 8;
  private static final int MOST_VALIDATION_SEEDS = 32;

  /** A run that may stop early does so after this many validations with no gain. */
  private static final int PATIENCE = 6;

  /** In a varied set, each seed's rewards are scaled to those of this mean trip time. */
  private static final double USUAL_COST_S = 600;

  private final Training training;
  private final Learners learners;
  private final ScenarioSet set;
  private final Episodes episodes;
  private final List<CurvePoint> curve = new ArrayList<>();
  private String command;
  private PolicyFile best;
  private boolean isRefining;

  /** Sets up a run; {@code command} is stored in the policy, to say what made it. */
  public Trainer(ScenarioSet given, Training training, String command, Episodes episodes) {
    this.training = training;
    this.command = command;
    this.episodes = episodes;
    learners = new Learners(given, training);
    set = learners.set();
    best = learners.policy(command, 0);
  }

  /** The same on one scenario and on this machine. */
  public Trainer(Scenario scenario, Training training, String command, Workers workers) {
    this(ScenarioSet.of(scenario), training, command, new LocalEpisodes(workers));
  }

  /** The settings of the run that has a checkpoint in a folder. */
  public static Training trainingIn(Path folder) {
    return read(folder, (checkpoint, state) -> checkpoint.training());
  }

  /**
   * The scenarios in which the run in a folder goes on: the given ones, which must be the run's
   * own, with the action ranges that the run began with.
   */
  public static ScenarioSet scenariosIn(Path folder, ScenarioSet given) {
    Training training = trainingIn(folder);
    ScenarioSet stored = ScenarioSet.in(folder, training.scenarios(), training.towns());
    PolicyFile best = read(folder, (checkpoint, state) -> checkpoint.best());
    SavedPolicy policy = new SavedPolicy("in training", best, true);
    boolean same = stored.scenarios().size() == given.scenarios().size();
    for (int i = 0; same && i < training.scenarios(); i++) {
      ScenarioSpec own = stored.scenarios().get(i).spec();
      Scenario named = given.scenarios().get(i);
      same =
          own.equals(named.spec())
              || withoutTimeScale(own).equals(withoutTimeScale(policy.fit(named).spec()));
    }
    if (!same) {
      throw new InputException(
          folder + ": holds a run on another scenario, or with other --set options");
    }
    boolean rangesAgree =
        best.holding() == null
            || best.holding()
                .outputs()
                .equals(new TrafficEnv(stored.first(), Mode.HOLDING).spaces().holdingRanges());
    return rangesAgree ? stored : stored.map(policy::fit);
  }

  /** A varied set shares its first scenario's, which only a holding net records. */
  private static ScenarioSpec withoutTimeScale(ScenarioSpec spec) {
    return spec.with(ControlSpec::timeScaleS, (Integer) null);
  }

  /** Starts from a policy's nets, which are then the best until others beat them. */
  public void startFrom(PolicyFile policy) {
    learners.startFrom(policy);
    isRefining = true;
  }

  /** Takes up the run that has a checkpoint in a folder, in {@link #scenariosIn} that folder. */
  public void resume(Path folder) {
    best =
        read(
            folder,
            (checkpoint, state) -> {
              if (!checkpoint.training().equals(training)) {
                throw new InputException(
                    "is of a run with '%s', not '%s'; leave out the options that differ"
                        .formatted(checkpoint.training().options(), training.options()));
              }
              StateStream.restore(state, learners::serialize);
              if (state.hasRemaining()) {
                throw new InputException(
                    "is damaged: its state is longer than its settings call for");
              }
              curve.addAll(checkpoint.curve());
              command = checkpoint.best().origin().command();
              return checkpoint.best();
            });
  }

  private static <T> T read(Path folder, BiFunction<Checkpoint, ByteBuffer, T> use) {
    Path file = folder.resolve(CHECKPOINT);
    ByteBuffer bytes = ByteBuffer.wrap(TextFiles.bytes(file));
    try {
      return Faults.reading(file, () -> use.apply(Checkpoint.read(bytes, file), bytes));
    } catch (InputException e) {
      throw e.in(file);
    }
  }

  public int episodesDone() {
    return curve.isEmpty() ? 0 : curve.get(curve.size() - 1).episodes();
  }

  public List<CurvePoint> curve() {
    return List.copyOf(curve);
  }

  /** The first scenario, with what the nets need of it. */
  public Scenario scenario() {
    return set.first();
  }

  /**
   * Trains to the end, keeping a checkpoint and the best policy so far in a folder.
   *
   * @return the policy that did best on the validation seeds
   */
  public PolicyFile run(Path folder, Consumer<CurvePoint> progress) {
    set.save(folder);
    if (isRefining) {
      double cost = validate(0);
      curve.add(new CurvePoint(0, cost, cost));
    }
    save(folder);
    while (episodesDone() < training.episodes() && !isFlat()) {
      int first = episodesDone();
      int end = Math.min(training.episodes(), first + training.batch());
      CurvePoint point = learnFrom(first, end);
      int every = validationSeeds() * EPISODES_PER_VALIDATION_SEED;
      boolean due = end / every > first / every || end == training.episodes();
      if (due) {
        point = point.withValidationCostS(validate(end));
      }
      curve.add(point);
      if (due) {
        save(folder);
      }
      progress.accept(point);
    }
    return best;
  }

  private boolean isFlat() {
    List<Double> costs =
        curve.stream().map(CurvePoint::validationCostS).filter(Objects::nonNull).toList();
    return training.stopsEarly() && Plateau.isReached(costs, PATIENCE);
  }

  private void save(Path folder) {
    Checkpoint.write(folder.resolve(CHECKPOINT), training, curve, best, learners::serialize);
    if (!curve.isEmpty()) {
      best.save(folder);
    }
  }

  /** One round: plays some episodes, and lets each learner learn from them. */
  private CurvePoint learnFrom(int first, int end) {
    List<Episodes.Explored> explored = episodes.explore(learners, first, first, end);
    double[] costs = explored.stream().mapToDouble(Episodes.Explored::cost).toArray();
    for (int i = 0; set.isVaried() && i < costs.length; i++) {
      int ofSeed = i - i % Learner.EPISODES_PER_SEED;
      int ofNext = Math.min(costs.length, ofSeed + Learner.EPISODES_PER_SEED);
      float factor = (float) (USUAL_COST_S / set.mean(Arrays.copyOfRange(costs, ofSeed, ofNext)));
      explored.get(i).trajectories().forEach(own -> own.forEach(t -> t.rewards().scale(factor)));
    }
    return new CurvePoint(end, set.mean(costs), null, learners.update(first, explored));
  }

  /** A long run validates on more seeds and less often, or the best of many would be luck. */
  private int validationSeeds() {
    int seeds = training.episodes() / (VALIDATIONS * EPISODES_PER_VALIDATION_SEED);
    int own = Math.max(LEAST_VALIDATION_SEEDS, Math.min(MOST_VALIDATION_SEEDS, seeds));
    return Math.max(own, training.scenarios());
  }

  private double validate(int done) {
    PolicyFile file = learners.policy(command, done);
    List<Episodes.Trial> trials =
        LongStream.of(Seeds.validation(validationSeeds()))
            .mapToObj(seed -> new Episodes.Trial(file, seed))
            .toList();
    double cost = set.mean(episodes.play(set, trials));
    if (curve.stream()
        .map(CurvePoint::validationCostS)
        .allMatch(before -> before == null || cost < before)) {
      best = file;
    }
    return cost;
  }
}
