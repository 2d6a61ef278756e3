package org.holdgym.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.holdgym.InputException;
import org.holdgym.formats.sumo.export.SumoExport;
import org.holdgym.io.Names;
import org.holdgym.report.Folders;
import org.holdgym.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes a scenario as files for another simulator.")
final class ExportCommand implements Runnable {
  @CommandLine.Spec CommandLine.Model.CommandSpec command;

  @Parameters(paramLabel = "SCENARIO", description = Common.SCENARIO_HELP)
  String source = "grid";

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "sumo, the default and the only one.")
  String format = "sumo";

  @Option(names = "--out", paramLabel = "DIR", description = "Default: a new folder under runs/.")
  @Nullable Path out;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The episode whose trips and lots are written. Default: 1.")
  long seed = 1;

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Changes a key of the scenario.")
  List<String> settings = new ArrayList<>();

  @Option(names = "--force", description = "Writes into --out even if it holds files.")
  boolean force;

  @Override
  public void run() {
    if (!format.equals("sumo")) {
      throw new InputException(Names.unknown("format", format, List.of("sumo")));
    }
    Scenario scenario =
        Scenario.load(
            source, command.commandLine().getErr()::println, settings.toArray(String[]::new));
    Path folder =
        out == null
            ? Folders.fresh(Folders.HOME, "export-" + scenario.name())
            : Folders.claim(out, force);
    command.commandLine().getOut().println("Wrote " + new SumoExport(scenario, folder).write(seed));
  }
}
