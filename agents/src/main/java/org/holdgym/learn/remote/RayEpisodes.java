package org.holdgym.learn.remote;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.io.Json;
import org.holdgym.io.PythonProcess;
import org.holdgym.learn.Episodes;
import org.holdgym.learn.Learners;
import org.holdgym.learn.ScenarioSet;
import org.holdgym.learn.Training;
import org.holdgym.learn.rollout.Trajectory;
import org.jspecify.annotations.Nullable;

/**
 * Has a Ray cluster play the episodes. Ray is reached from Python, so a process there hands each
 * job to an {@link EpisodeServer}, and the answers back in order.
 */
public final class RayEpisodes implements Episodes {
  private final UnaryOperator<String> broker;
  private final Runnable closing;
  private final Consumer<String> notes;
  private @Nullable ScenarioSet set;
  private @Nullable Training training;

  /** A line for every worker if it is not null, and lines that any one may answer. */
  private record Request(@Nullable String setup, List<String> jobs) {}

  /** One with a note has no answers yet; the broker goes on when it is sent an empty object. */
  private record Reply(@Nullable String note, List<String> answers) {}

  RayEpisodes(UnaryOperator<String> broker, Runnable closing, Consumer<String> notes) {
    this.broker = broker;
    this.closing = closing;
    this.notes = notes;
  }

  /**
   * Connects to the cluster at an address, as {@code ray.init} takes it. Notes say why it waits.
   */
  public static RayEpisodes connect(String address, Consumer<String> notes) {
    String python = Objects.requireNonNullElse(System.getenv("HOLDGYM_PYTHON"), "python3");
    PythonProcess process =
        new PythonProcess("Ray", python, "holdgym._workers.ray_broker", address);
    return new RayEpisodes(process::ask, process::close, notes);
  }

  @Override
  public double[] play(ScenarioSet own, List<Trial> trials) {
    Stream<Messages.Job> jobs = trials.stream().map(trial -> new Messages.Job(null, trial, null));
    return ask(own, own.equals(set) ? training : null, jobs).stream()
        .mapToDouble(Messages.Result::cost)
        .toArray();
  }

  @Override
  public List<Explored> explore(Learners learners, int round, int from, int to) {
    String state = Messages.pack(learners::serialize);
    Stream<Messages.Job> jobs =
        IntStream.range(from, to)
            .mapToObj(n -> new Messages.Job(null, null, new Messages.Explore(state, round, n)));
    return ask(learners.set(), learners.training(), jobs).stream()
        .map(
            result ->
                new Explored(
                    result.cost(),
                    result.trajectories().stream().map(RayEpisodes::unpack).toList()))
        .toList();
  }

  private static List<Trajectory> unpack(List<String> packed) {
    List<Trajectory> trajectories = new ArrayList<>();
    for (String text : packed) {
      Trajectory trajectory = new Trajectory(0, 0, 0, 0);
      Messages.unpack(text, trajectory::serialize);
      trajectories.add(trajectory);
    }
    return trajectories;
  }

  private List<Messages.Result> ask(
      ScenarioSet own, @Nullable Training run, Stream<Messages.Job> jobs) {
    boolean isSetUp = own.equals(set) && Objects.equals(run, training);
    set = own;
    training = run;
    String setup =
        isSetUp ? null : Json.compact(new Messages.Job(Messages.Setup.of(own, run), null, null));
    String request = Json.compact(new Request(setup, jobs.map(Json::compact).toList()));
    Reply reply = Messages.parse(broker.apply(request), Reply.class);
    while (reply.note() != null) {
      notes.accept("Ray: " + reply.note());
      reply = Messages.parse(broker.apply("{}"), Reply.class);
    }
    List<Messages.Result> results = new ArrayList<>();
    for (String answer : reply.answers()) {
      Messages.Result result = Messages.parse(answer, Messages.Result.class);
      if (result.error() != null) {
        throw new InputException("on Ray: " + result.error());
      }
      if (result.fault() != null) {
        throw new IllegalStateException("on Ray: " + result.fault());
      }
      results.add(result);
    }
    return results;
  }

  @Override
  public void close() {
    closing.run();
  }
}
