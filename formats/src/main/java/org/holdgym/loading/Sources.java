package org.holdgym.loading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.Imported;
import org.holdgym.formats.Notes;
import org.holdgym.formats.tables.Tables;
import org.holdgym.io.Faults;
import org.holdgym.io.Names;
import org.holdgym.io.Ranges;
import org.holdgym.io.TextFiles;
import org.holdgym.network.Network;
import org.holdgym.scenario.BuiltIns;
import org.holdgym.scenario.Loader;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.SourceSpec;
import org.jspecify.annotations.Nullable;

/** Turns what a user names as a scenario, and the settings beside it, into a scenario. */
public final class Sources implements Loader {
  @Override
  public Scenario load(String source, Consumer<String> notes, String... settings) {
    if (BuiltIns.NAMES.contains(source)) {
      return build(
          new Imported(BuiltIns.spec(source), false, new Notes()), source, notes, settings);
    }
    Path file = TextFiles.path(source);
    if (!Files.exists(file) && !source.matches(".*[./\\\\].*")) {
      throw new InputException(Names.unknown("scenario", source, BuiltIns.NAMES));
    }
    return fromFiles(List.of(file), notes, settings);
  }

  /** Loads a network with the files that go with it. */
  public static Scenario fromFiles(List<Path> files, Consumer<String> notes, String... settings) {
    return Faults.reading(
        String.join(", ", files.stream().map(Path::toString).toList()),
        () -> build(Importers.read(files, asked(settings)), files.get(0), notes, settings));
  }

  /** Loads the text of a scenario file as if that file lay in a folder. */
  public static Scenario fromJson(
      String json, Path folder, Consumer<String> notes, String... settings) {
    ScenarioSpec located = Importers.parse(json, folder.resolve(Scenario.FILE));
    return build(new Imported(located, false, new Notes()), "scenario", notes, settings);
  }

  /** A scenario with only the settings that are needed before any file is read. */
  private static ScenarioSpec asked(String... settings) {
    return set(
        ScenarioSpec.named("any"),
        Stream.of(settings)
            .filter(s -> s.matches("(?s)\\s*(source\\.\\w+|demand\\.(period|file))\\s*=.*"))
            .toArray(String[]::new));
  }

  @Override
  public Scenario change(Scenario scenario, String... settings) {
    return new Scenario(apply(scenario.spec(), new Notes(), settings), scenario);
  }

  private static Scenario build(
      Imported imported, Object source, Consumer<String> out, String... settings) {
    ScenarioSpec own =
        imported.foreign()
            ? withinRanges(imported.spec(), null, source, imported.notes())
            : imported.spec();
    ScenarioSpec read =
        withinRanges(
            imported.fallback().into(own, set(own, settings)), own, source, imported.notes());
    ScenarioSpec spec = apply(read, imported.notes(), settings);
    spec.demand().trips().stream()
        .filter(trip -> trip.departS() >= spec.horizonS())
        .forEach(
            trip ->
                imported
                    .notes()
                    .add(
                        "left out: trips that leave after the horizon",
                        "at " + Names.number(trip.departS()) + " s"));
    // What an import approximated stays with the scenario, so that a report can say it.
    List<String> kept =
        Stream.concat(spec.source().notes().stream(), imported.notes().weighty().stream())
            .distinct()
            .toList();
    Scenario scenario;
    try {
      scenario = new Scenario(imported.foreign() ? spec.with(SourceSpec::notes, kept) : spec);
    } catch (InputException e) {
      imported.notes().lines().forEach(out);
      throw e.in(source);
    }
    if (imported.foreign()) {
      out.accept(summary(scenario));
    }
    if (imported.foreign() && scenario.spec().demand().synthetic()) {
      out.accept("  synthetic: the files hold no demand, so a peak is made up");
    }
    scenario.demand().leftOut().forEach(line -> out.accept("  " + line));
    imported.notes().lines().forEach(out);
    return scenario;
  }

  /** Other tools allow more than a scenario does, and one odd value should not stop an import. */
  private static ScenarioSpec withinRanges(
      ScenarioSpec spec, @Nullable ScenarioSpec earlier, Object source, Notes notes) {
    try {
      return Ranges.clamp(
          spec,
          earlier,
          (path, from, to) ->
              notes.add(
                  "approximated: %s beyond its range, taken as %s"
                      .formatted(path.replaceAll("\\[\\d+]", ""), Names.number(to)),
                  path + ", which was " + (float) from));
    } catch (InputException e) {
      throw e.in(source);
    }
  }

  private static String summary(Scenario scenario) {
    Network network = scenario.network();
    return String.format(
        Locale.ROOT,
        "Read %s: %d links (%.1f lane-km), %d signals, %d lots, and about %.0f trips in %d s.",
        scenario.name(),
        network.linkCount(),
        network.laneKm(),
        network.allSignals().size(),
        scenario.parking().lotCount(),
        scenario.demand().expectedTrips(),
        scenario.spec().horizonS());
  }

  private static ScenarioSpec set(ScenarioSpec spec, String... settings) {
    for (String setting : settings) {
      String[] pair = setting.split("=", 2);
      if (pair.length != 2) {
        throw new InputException("setting " + Names.quote(setting) + ": write it as key=value");
      }
      if (pair[0].strip().startsWith("format")) {
        throw new InputException(
            "setting " + Names.quote(setting) + ": the format is not a setting");
      }
      spec = spec.with(pair[0].strip(), pair[1]);
    }
    return spec;
  }

  private static ScenarioSpec apply(ScenarioSpec unset, Notes notes, String... settings) {
    ScenarioSpec spec = set(unset, settings);
    String tables = String.join(", ", Tables.named(spec));
    Supplier<ScenarioSpec> reader =
        () ->
            withinRanges(
                Tables.resolve(spec, notes), spec, tables.isEmpty() ? spec.name() : tables, notes);
    ScenarioSpec whole = tables.isEmpty() ? reader.get() : Faults.reading(tables, reader);
    // A table of demand brings a horizon that suits it, but one that the user sets comes first.
    boolean ownHorizon =
        Stream.of(settings).anyMatch(setting -> setting.strip().startsWith("horizon_s"));
    return ownHorizon ? whole.with(ScenarioSpec::horizonS, spec.horizonS()) : whole;
  }
}
