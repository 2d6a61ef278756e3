package org.holdgym.loading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.Imported;
import org.holdgym.formats.Texts;
import org.holdgym.formats.gmns.Gmns;
import org.holdgym.formats.gmns.GmnsFiles;
import org.holdgym.formats.tables.Tables;
import org.holdgym.formats.tntp.Tntp;
import org.holdgym.formats.tntp.TntpFiles;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.SourceSpec;

/** TNTP and GMNS, which keep a model as several files that may be named by their folder. */
final class PlanningFormats {
  private PlanningFormats() {}

  /** Empty if the files are of neither. */
  static Optional<Imported> read(List<Path> files, ScenarioSpec asked, Texts texts) {
    Optional<TntpFiles> tntp = TntpFiles.among(files);
    if (tntp.isPresent()) {
      return Optional.of(Tntp.read(tntp.get(), naming(asked, tntp.get().others(), texts), texts));
    }
    Optional<GmnsFiles> gmns = GmnsFiles.among(files);
    if (gmns.isPresent()) {
      return Optional.of(Gmns.read(gmns.get(), naming(asked, gmns.get().others(), texts), texts));
    }
    for (Path file : files) {
      if (Files.isDirectory(file)) {
        throw new InputException(
            file
                + ": is a folder with no TNTP network (city_net.tntp) or GMNS one (link.csv); name a file in it");
      }
    }
    SourceSpec source = asked.source();
    if (Stream.of(source.lengthUnit(), source.timeUnit(), source.speedUnit())
        .anyMatch(Objects::nonNull)) {
      throw new InputException(
          files.get(0)
              + ": the units under 'source' are for reading TNTP and GMNS files; import those again");
    }
    return Optional.empty();
  }

  /** A model's folder often has maps and descriptions too, which a wildcard then names. */
  private static ScenarioSpec naming(ScenarioSpec spec, List<Path> others, Texts texts) {
    for (Path file : others) {
      if (Tables.isAddition(file)) {
        spec = Tables.name(spec, file, texts);
      } else if (Files.exists(file)) {
        texts
            .notes()
            .add("ignored: files that are no part of the model, and no table", file.toString());
      } else {
        throw new InputException(file + ": cannot be read (no such file)");
      }
    }
    return spec;
  }
}
