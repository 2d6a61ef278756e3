package org.holdgym.scenario;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.holdgym.InputException;
import org.holdgym.importers.Importers;
import org.holdgym.io.Names;
import org.holdgym.io.TextFiles;
import org.holdgym.spec.ScenarioSpec;

/** Turns what a user names as a scenario, and the settings beside it, into a spec. */
final class Sources {
  private Sources() {}

  static ScenarioSpec read(String source) {
    if (BuiltIns.NAMES.contains(source)) {
      return BuiltIns.spec(source);
    }
    Path file = TextFiles.path(source);
    if (!Files.exists(file) && !source.matches(".*[./\\\\].*")) {
      throw new InputException(Names.unknown("scenario", source, BuiltIns.NAMES));
    }
    return Importers.read(List.of(file)).spec();
  }

  static ScenarioSpec apply(ScenarioSpec spec, String... settings) {
    for (String setting : settings) {
      String[] pair = setting.split("=", 2);
      if (pair.length != 2) {
        throw new InputException("setting " + Names.quote(setting) + ": write it as key=value");
      }
      if (pair[0].strip().startsWith("format")) {
        throw new InputException("setting " + Names.quote(setting) + ": the format is not a setting");
      }
      spec = spec.with(pair[0].strip(), pair[1]);
    }
    return spec;
  }
}
