package org.holdgym.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.holdgym.InputException;
import org.holdgym.io.AtomicFiles;
import org.holdgym.loading.Sources;
import org.holdgym.report.ImportReport;
import org.holdgym.report.ResultFiles;
import org.holdgym.scenario.Scenario;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Turns OpenStreetMap, SUMO, CityFlow, TNTP or GMNS files into one scenario JSON, and draws it on a map.")
final class ImportCommand implements Runnable {
  @CommandLine.Spec CommandLine.Model.CommandSpec command;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "A map, a configuration, or a network with its route, flow, additional, zone and table files; or a folder of TNTP or GMNS files.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--out", paramLabel = "FILE", description = "Default: scenario.json.")
  Path out = Path.of("scenario.json");

  @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Changes a key of the scenario.")
  List<String> settings = new ArrayList<>();

  @Option(names = "--force", description = "Replaces --out and its map if they exist.")
  boolean force;

  @Option(names = "--json", description = "Prints what was read as one JSON value.")
  boolean json;

  @Override
  public void run() {
    if (Files.exists(out) && !force) {
      throw new InputException(
          out + ": exists already; name another --out, or add --force to replace it");
    }
    CommandLine line = command.commandLine();
    PrintWriter said = json ? line.getErr() : line.getOut();
    List<String> lines = new ArrayList<>();
    Consumer<String> notes = said::println;
    Scenario scenario =
        Sources.fromFiles(files, notes.andThen(lines::add), settings.toArray(String[]::new));
    scenario.save(out);
    said.println("Wrote " + out);
    ImportReport report = ImportReport.of(scenario, lines);
    Path page =
        out.resolveSibling(out.getFileName().toString().replaceAll("\\.json$", "") + ".map.html");
    if (Files.exists(page) && !force) {
      said.println("No map was drawn, as " + page + " exists already; add --force to replace it.");
    } else {
      AtomicFiles.write(page, report.page(scenario).html());
      said.println("Map: " + page);
    }
    if (json) {
      line.getOut().println(ResultFiles.document(report));
    }
  }
}
