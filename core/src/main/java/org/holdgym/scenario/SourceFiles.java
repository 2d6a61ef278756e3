package org.holdgym.scenario;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.holdgym.io.TextFiles;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.SourceSpec;

/** The paths of a scenario's SUMO files: absolute in memory, and relative in a scenario file. */
public final class SourceFiles {
  private SourceFiles() {}

  static ScenarioSpec relativeTo(ScenarioSpec spec, Path scenarioFile) {
    Path folder = folderOf(scenarioFile);
    // On Windows there is no relative path to another drive.
    return with(
        spec,
        file ->
            Objects.equals(file.getRoot(), folder.getRoot())
                ? folder.relativize(real(file)).toString().replace(java.io.File.separatorChar, '/')
                : file.toString());
  }

  /**
   * The scenario that was read from a file, with paths that hold from any folder. A missing file
   * keeps its name.
   */
  public static ScenarioSpec resolved(ScenarioSpec spec, Path scenarioFile) {
    Path folder = folderOf(scenarioFile);
    return with(
        spec,
        file -> {
          Path beside = folder.resolve(file).normalize();
          return (Files.exists(beside) ? beside : file).toString();
        });
  }

  private static ScenarioSpec with(ScenarioSpec spec, Function<Path, String> change) {
    return spec.with(
        SourceSpec::sumoFiles,
        spec.source().sumoFiles().stream().map(TextFiles::path).map(change).toList());
  }

  private static Path folderOf(Path file) {
    return requireNonNull(real(file).getParent());
  }

  /** The path with the links among its folders followed, as ".." needs. */
  public static Path real(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    Path folder = whole.getParent();
    try {
      return folder == null ? whole : folder.toRealPath().resolve(whole.getFileName());
    } catch (IOException e) {
      return whole;
    }
  }
}
