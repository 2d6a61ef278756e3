package org.holdgym.formats.osm;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.sumo.Sumo;
import org.holdgym.io.TextFiles;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.SourceSpec;

/** Finds SUMO's netconvert, and has it build the lanes, junctions and signals of some streets. */
final class Netconvert {
  private static final int LONGEST_RUN_S = 3600;
  private static final int LONGEST_LOOK_S = 20;
  private static final int MOST_LINES_SHOWN = 8;

  private static final List<String> OPTIONS =
      List.of(
          "--osm-files=map.osm",
          "--type-files=types.xml",
          "--output-file=map.net.xml",
          "--xml-validation=never",
          "--aggregate-warnings=-1",
          "--osm.turn-lanes",
          "--osm.lane-access",
          "--geometry.remove",
          "--junctions.join",
          "--tls.guess-signals",
          "--tls.discard-simple",
          "--tls.join",
          "--no-turnarounds.tls");

  /** Warnings on the drawing of streets and junctions, and on netconvert's own set-up. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(?i)shape|geometry|angle|sharp turn|turning radius|turnaround|intersecting left turns"
              + "|joining junctions|junction cluster|specifier ''|SUMO_HOME|proj\\.db");

  private final Map<String, String> environment;

  Netconvert(Map<String, String> environment) {
    this.environment = environment;
  }

  /** The streets as a scenario that needs none of the files that were made on the way. */
  ScenarioSpec convert(OsmMap map, PublicStreets streets, boolean keepLeft, Notes notes) {
    Path folder = null;
    try {
      folder = Files.createTempDirectory("holdgym-osm");
      // In case the user breaks off.
      folder.toFile().deleteOnExit();
      for (String name : List.of("map.osm", "types.xml", "map.net.xml", "said.txt")) {
        folder.resolve(name).toFile().deleteOnExit();
      }
      List<String> command = new ArrayList<>(List.of(find(folder).toString()));
      command.addAll(OPTIONS);
      if (keepLeft) {
        command.add("--lefthand");
      }
      NetconvertInput.writeTypes(folder.resolve("types.xml"));
      NetconvertInput.writeMap(map, streets, keepLeft, folder.resolve("map.osm"));
      int status = run(command, folder, LONGEST_RUN_S);
      Path net = folder.resolve("map.net.xml");
      if (status != 0 || !Files.exists(net)) {
        throw failure(command.get(0), status, said(folder));
      }
      said(folder).forEach(line -> note(line, notes));
      return read(net, notes);
    } catch (IOException e) {
      throw new InputException("netconvert could not be run (" + TextFiles.reason(e) + ")", e);
    } finally {
      FileUtils.deleteQuietly(folder == null ? null : folder.toFile());
    }
  }

  private static ScenarioSpec read(Path net, Notes notes) {
    try {
      return Sumo.read(List.of(net), notes).spec().with(SourceSpec::sumoFiles, List.of());
    } catch (InputException e) {
      throw new InputException(
          String.valueOf(e.getMessage()).replace(net.toString(), "the network from netconvert"), e);
    }
  }

  /** A warning is passed on unless it is known to be harmless, so that a new one shows too. */
  private static void note(String line, Notes notes) {
    if (line.matches(
        "Warning: (Ignoring|Discarding|Skipping|Value of key|New value|No way found).*")) {
      notes.add("ignored by netconvert: tags, turn bans or ways", line.substring(9));
    } else if (line.startsWith("Warning: ") && !HARMLESS.matcher(line).find()) {
      notes.add("other warnings of netconvert", line.substring(9));
    }
  }

  private static InputException failure(String program, int status, List<String> said) {
    List<String> errors = said.stream().filter(line -> !line.startsWith("Warning")).toList();
    return new InputException(
        "%s made no network, and ended with status %d. Its words:\n  %s"
            .formatted(
                program,
                status,
                errors.isEmpty()
                    ? "(none)"
                    : String.join(
                        "\n  ",
                        errors.subList(
                            Math.max(0, errors.size() - MOST_LINES_SHOWN), errors.size()))));
  }

  private Path find(Path folder) {
    return onPath("netconvert")
        .findFirst()
        .or(() -> inHome(environment.getOrDefault("SUMO_HOME", "")))
        .or(
            () ->
                Stream.of(
                        Stream.ofNullable(System.getProperty(Osm.PYTHON)).map(Path::of),
                        Stream.ofNullable(environment.get("HOLDGYM_PYTHON")).map(Path::of),
                        onPath("python3").limit(1),
                        onPath("python").limit(1))
                    .flatMap(pythons -> pythons)
                    .flatMap(python -> inPackage(python, folder).stream())
                    .findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    "its streets need SUMO's netconvert, which is not on the PATH, in SUMO_HOME or in Python;"
                        + " get it with 'pip install eclipse-sumo'"));
  }

  private Stream<Path> onPath(String name) {
    String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    return Stream.of(path.split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .flatMap(entry -> program(new File(entry), name).stream());
  }

  private static Optional<Path> inHome(String home) {
    return home.isBlank() ? Optional.empty() : program(new File(home, "bin"), "netconvert");
  }

  private Optional<Path> inPackage(Path python, Path folder) {
    try {
      run(
          List.of(python.toString(), "-c", "import sumo; print(sumo.SUMO_HOME)"),
          folder,
          LONGEST_LOOK_S);
      return said(folder).stream().flatMap(line -> inHome(line).stream()).findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static Optional<Path> program(File folder, String name) {
    return Stream.of(new File(folder, name), new File(folder, name + ".exe"))
        .filter(file -> file.isFile() && file.canExecute())
        .map(file -> file.toPath().toAbsolutePath())
        .findFirst();
  }

  private int run(List<String> command, Path folder, int limitS) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("said.txt").toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    builder.environment().put("PROJ_NETWORK", "OFF");
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(limitS, TimeUnit.SECONDS)) {
        throw new IOException("it took longer than the limit of " + limitS + " s");
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
    }
  }

  private static List<String> said(Path folder) throws IOException {
    return new String(Files.readAllBytes(folder.resolve("said.txt")), StandardCharsets.UTF_8)
        .lines()
        .filter(line -> !line.isBlank())
        .toList();
  }
}
