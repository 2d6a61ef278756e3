package org.holdgym.learn.remote;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.holdgym.InputException;
import org.holdgym.Version;
import org.holdgym.io.Faults;
import org.holdgym.io.Json;
import org.holdgym.learn.Episodes;
import org.holdgym.learn.Learners;
import org.holdgym.learn.ScenarioSet;
import org.holdgym.learn.nets.DivergedException;
import org.holdgym.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** A worker of {@link RayEpisodes}: answers each job with one line, until its input ends. */
public final class EpisodeServer {
  private final Episodes episodes;
  private @Nullable ScenarioSet set;
  private @Nullable Learners learners;

  public EpisodeServer(Episodes episodes) {
    this.episodes = episodes;
  }

  public String answer(String line) {
    try {
      return Json.compact(answer(Messages.parse(line, Messages.Job.class)));
    } catch (InputException | DivergedException e) {
      return Json.compact(new Messages.Result(0, List.of(), e.getMessage(), null));
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
      return Json.compact(new Messages.Result(0, List.of(), null, Faults.trace(e)));
    }
  }

  private Messages.Result answer(Messages.Job job) {
    if (job.setup() != null) {
      setUp(job.setup());
      return new Messages.Result(0, List.of(), null, null);
    }
    if (job.trial() != null) {
      double cost = episodes.play(requireNonNull(set), List.of(job.trial()))[0];
      return new Messages.Result(cost, List.of(), null, null);
    }
    Messages.Explore explore = requireNonNull(job.explore());
    Learners own = requireNonNull(learners);
    Messages.unpack(explore.state(), own::serialize);
    Episodes.Explored explored =
        episodes.explore(own, explore.round(), explore.episode(), explore.episode() + 1).get(0);
    List<List<String>> packed =
        explored.trajectories().stream()
            .map(part -> part.stream().map(t -> Messages.pack(t::serialize)).toList())
            .toList();
    return new Messages.Result(explored.cost(), packed, null, null);
  }

  private void setUp(Messages.Setup setup) {
    if (!setup.release().equals(Version.current())) {
      throw new InputException(
          "a worker has holdgym %s, and the run %s; install the same release everywhere"
              .formatted(Version.current(), setup.release()));
    }
    set = new ScenarioSet(setup.scenarios().stream().map(Scenario::new).toList(), setup.towns());
    learners = setup.training() == null ? null : new Learners(set, setup.training());
  }
}
