package org.holdgym.loading;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.holdgym.InputException;
import org.holdgym.formats.Imported;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Texts;
import org.holdgym.formats.cityflow.CityFlow;
import org.holdgym.formats.osm.Osm;
import org.holdgym.formats.sumo.Sumo;
import org.holdgym.formats.tables.Tables;
import org.holdgym.io.Json;
import org.holdgym.io.Xml;
import org.holdgym.scenario.SourceFiles;
import org.holdgym.spec.ScenarioSpec;

/** Tells files apart by what is in them, and hands them to the right reader. */
final class Importers {
  private Importers() {}

  /**
   * Reads a scenario file, a configuration of another tool, or a network with its demand files.
   * Tables among the files are only named in the result; {@link Tables#resolve} reads them.
   */
  static Imported read(List<Path> files, ScenarioSpec asked) {
    Texts texts = new Texts(asked.source().encoding(), new Notes());
    Optional<Imported> model = PlanningFormats.read(files, asked, texts);
    if (model.isPresent()) {
      return model.get();
    }
    List<Path> others = files.stream().filter(file -> !Tables.isAddition(file)).toList();
    if (others.isEmpty()) {
      throw new InputException(
          files.get(0)
              + ": a table or a file of zones needs a network; name both, or use --set parking.layout=FILE or --set demand.file=FILE");
    }
    Imported imported =
        others.stream().anyMatch(Osm::isMap)
            ? Osm.read(others)
            : Xml.isXml(others.get(0)) ? Sumo.read(others) : readJson(others, texts);
    ScenarioSpec spec = imported.spec();
    for (Path file : files) {
      spec = others.contains(file) ? spec : Tables.name(spec, file, texts);
    }
    return new Imported(
        spec, imported.foreign() || files.size() > 1, imported.notes(), imported.fallback());
  }

  private static Imported readJson(List<Path> files, Texts texts) {
    Path first = files.get(0);
    String text = texts.quiet().read(first);
    if (files.size() > 1 || text.stripLeading().startsWith("[")) {
      return CityFlow.fromFiles(files, texts);
    }
    Set<String> keys;
    try {
      keys = Json.header(text).keySet();
      if (!keys.contains("roadnetFile") && !keys.contains("intersections")) {
        ScenarioSpec spec =
            Json.parseStored(
                texts.read(first), ScenarioSpec.FORMAT, ScenarioSpec.VERSION, ScenarioSpec.class);
        return new Imported(
            SourceFiles.resolved(Tables.locate(spec, first), first), false, texts.notes());
      }
    } catch (InputException e) {
      throw e.in(first);
    }
    return keys.contains("roadnetFile")
        ? CityFlow.fromConfig(first, texts)
        : CityFlow.fromFiles(files, texts);
  }
}
