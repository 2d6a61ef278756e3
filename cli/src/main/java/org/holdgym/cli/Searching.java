package org.holdgym.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.holdgym.gym.Workers;
import org.holdgym.io.Names;
import org.holdgym.learn.Episodes;
import org.holdgym.learn.LocalEpisodes;
import org.holdgym.learn.ScenarioSet;
import org.holdgym.learn.remote.RayEpisodes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that {@code train} and {@code tune} share. */
final class Searching {
  @Parameters(
      paramLabel = "SCENARIO",
      arity = "0..*",
      description =
          Common.SCENARIO_HELP
              + " Several take turns, and the result is shown on the first. Default: grid, or city with --towns.")
  List<String> sources = new ArrayList<>();

  @Option(
      names = "--towns",
      description =
          "Draws a new town for each seed, with its size, demand, CAVs and lots, in place of each scenario that is a town or a grid.")
  boolean towns;

  @Option(
      names = "--batch",
      paramLabel = "N",
      description =
          "The episodes that are played side by side; a multiple of 4. Raise it to use more cores. Results depend on it. Default: 8.")
  @Nullable Integer batch;

  @Option(
      names = "--exhaustive",
      description = "Plays every episode: no early end, and no candidate drops out.")
  boolean exhaustive;

  @Option(
      names = "--ray",
      paramLabel = "ADDRESS",
      description =
          "Plays the episodes on a Ray cluster, with the same results; auto finds a running one.")
  @Nullable String ray;

  @Option(
      names = "--seeds",
      paramLabel = "LIST",
      description = "The seeds of the closing comparison. Default: 1..20.")
  String seedList = "1..20";

  private List<String> named() {
    return sources.isEmpty() ? List.of(towns ? "city" : "grid") : sources;
  }

  ScenarioSet load(Common common) {
    return new ScenarioSet(named().stream().map(common::load).toList(), towns);
  }

  Episodes episodes(Workers workers, Common common) {
    return ray == null ? new LocalEpisodes(workers) : RayEpisodes.connect(ray, common::note);
  }

  /** The scenarios and their settings as they were typed, for the record of a command. */
  String text(Common common) {
    return named().stream().map(Names::forShell).collect(Collectors.joining(" "))
        + common.settingsText();
  }
}
