package org.holdgym.loading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.Imported;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Texts;
import org.holdgym.formats.cityflow.CityFlow;
import org.holdgym.formats.gmns.Gmns;
import org.holdgym.formats.gmns.GmnsFiles;
import org.holdgym.formats.matrices.TazFile;
import org.holdgym.formats.osm.Osm;
import org.holdgym.formats.osm.files.MapFile;
import org.holdgym.formats.sumo.Sumo;
import org.holdgym.formats.tables.Tables;
import org.holdgym.formats.tntp.Tntp;
import org.holdgym.formats.tntp.TntpFiles;
import org.holdgym.io.Json;
import org.holdgym.io.Services;
import org.holdgym.io.TextFiles;
import org.holdgym.io.Xml;
import org.holdgym.scenario.Importer;
import org.holdgym.scenario.SourceFiles;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.SourceSpec;

/** Tells files apart by what is in them, and hands them to the right reader. */
final class Importers {
  private Importers() {}

  /**
   * Reads a scenario file, a configuration of another tool, or a network with its demand files.
   * Tables among the files are only named in the result; {@link Tables#resolve} reads them.
   */
  static Imported read(List<Path> files, ScenarioSpec asked) {
    Texts texts = new Texts(asked.source(), new Notes());
    if (asked.source().drivingSide() != null && files.stream().noneMatch(Importers::isMap)) {
      throw new InputException(
          files.get(0) + ": source.driving_side is for reading a map, and this is none");
    }
    for (Importer importer : Services.all(Importer.class)) {
      List<Path> own = files.stream().filter(file -> knows(importer, file)).toList();
      if (!own.isEmpty()) {
        refuseUnits(asked.source(), own.get(0));
        ScenarioSpec spec = readWith(importer, own, texts.notes());
        return new Imported(naming(spec, without(files, own), texts), true, texts.notes());
      }
    }
    Optional<TntpFiles> tntp = TntpFiles.among(files);
    if (tntp.isPresent()) {
      refuseOtherFormats(without(files, tntp.get().others()));
      return Tntp.read(tntp.get(), naming(asked, tntp.get().others(), texts), texts);
    }
    Optional<GmnsFiles> gmns = GmnsFiles.among(files);
    if (gmns.isPresent()) {
      refuseOtherFormats(without(files, gmns.get().others()));
      return Gmns.read(gmns.get(), naming(asked, gmns.get().others(), texts), texts);
    }
    for (Path file : files) {
      if (Files.isDirectory(file)) {
        throw new InputException(
            file
                + ": is a folder with no TNTP network (city_net.tntp) or GMNS one (link.csv); name a file in it");
      }
    }
    refuseUnits(asked.source(), files.get(0));
    List<Path> own = networkFiles(files);
    if (own.isEmpty()) {
      throw new InputException(
          files.get(0)
              + ": a table or a file of zones needs a network; name both, or use --set parking.layout=FILE or --set demand.file=FILE");
    }
    Imported imported =
        own.stream().anyMatch(Importers::isMap)
            ? Osm.read(own, asked.source().drivingSide())
            : readSimulation(own, texts);
    return new Imported(
        naming(imported.spec(), without(files, own), new Texts(asked.source(), imported.notes())),
        imported.foreign() || files.size() > 1,
        imported.notes(),
        imported.fallback());
  }

  /** The text of a scenario file, whose tables and SUMO files count from that file's folder. */
  static ScenarioSpec parse(String json, Path file) {
    ScenarioSpec spec =
        Json.parseStored(json, ScenarioSpec.FORMAT, ScenarioSpec.VERSION, ScenarioSpec.class);
    return SourceFiles.resolved(Tables.locate(spec, file), file);
  }

  private static boolean isMap(Path file) {
    return MapFile.isMap(file) || (MapFile.isNamedAsMap(file) && !isSumo(file));
  }

  /**
   * The files for the reader of the network. One of a kind that is not read is refused, but for XML
   * beside a SUMO network: a wildcard brings the files that it was built from.
   */
  private static List<Path> networkFiles(List<Path> files) {
    List<Path> own = new ArrayList<>();
    for (Path file : files) {
      if (isPartOfShapefile(file, files)) {
        continue;
      }
      if (OtherFormats.of(file).isEmpty()) {
        if (MapFile.isMap(file) || !(Tables.isAddition(file) || isLoneTaz(file, files))) {
          own.add(file);
        }
      } else if (!isPlainXml(file) || files.stream().noneMatch(Importers::isSumo)) {
        OtherFormats.refuse(file);
      }
    }
    return own;
  }

  /**
   * SUMO's zones go to its own reader, whose trips may use them, unless the network is another's.
   */
  private static boolean isLoneTaz(Path file, List<Path> files) {
    return TazFile.isTaz(file) && files.stream().noneMatch(Importers::isSumo);
  }

  private static boolean isPartOfShapefile(Path file, List<Path> files) {
    String stem =
        file.toString().replaceFirst("(?i)\\.(dbf|shx|prj|cpg|qix|qmd|sb[nx]|shp\\.xml)$", "");
    return !stem.equals(file.toString())
        && files.stream().anyMatch(other -> other.toString().equalsIgnoreCase(stem + ".shp"));
  }

  private static boolean isPlainXml(Path file) {
    String head = MapFile.head(file);
    return !Xml.rootIn(head).matches("(?i)|html") && !head.contains("<!DOCTYPE");
  }

  private static boolean isSumo(Path file) {
    return Files.isRegularFile(file)
        && Xml.rootIn(MapFile.head(file)).matches("net|(sumo(-gui)?C|c)onfiguration");
  }

  /** A model's optional files may be empty. */
  private static void refuseOtherFormats(List<Path> files) {
    files.stream()
        .filter(file -> Files.isRegularFile(file) && !MapFile.head(file).isBlank())
        .forEach(OtherFormats::refuse);
  }

  private static Imported readSimulation(List<Path> files, Texts texts) {
    for (Path file : files) {
      if (TextFiles.head(file, 3).equals("BZh")) {
        throw new InputException(file + ": is packed with bzip2, and is no map; unpack it");
      }
    }
    return Xml.isXml(files.get(0)) ? Sumo.read(files, texts.notes()) : readJson(files, texts);
  }

  private static boolean knows(Importer importer, Path file) {
    try {
      return Files.exists(file) && importer.knows(file);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private static ScenarioSpec readWith(Importer importer, List<Path> files, Notes notes) {
    try {
      return parse(importer.read(files, line -> notes.say("%s", line)), files.get(0));
    } catch (InputException e) {
      throw e.in(files.get(0));
    } catch (IOException e) {
      throw TextFiles.unreadable(files.get(0), e);
    }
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
        return new Imported(parse(texts.read(first), first), false, texts.notes());
      }
    } catch (InputException e) {
      throw e.in(first);
    }
    return keys.contains("roadnetFile")
        ? CityFlow.fromConfig(first, texts)
        : CityFlow.fromFiles(files, texts);
  }

  private static void refuseUnits(SourceSpec source, Path file) {
    if (Stream.of(source.lengthUnit(), source.timeUnit(), source.speedUnit())
        .anyMatch(Objects::nonNull)) {
      throw new InputException(
          file
              + ": the units under 'source' are for reading TNTP and GMNS files; import those again");
    }
  }

  /** Has the scenario name its tables. A wildcard such as city/* may bring a README along too. */
  private static ScenarioSpec naming(ScenarioSpec spec, List<Path> others, Texts texts) {
    // SUMO's zones come last, as they count only for a matrix that has no others.
    for (Path file : others.stream().sorted(Comparator.comparing(TazFile::isTaz)).toList()) {
      if (isPartOfShapefile(file, others)) {
        continue;
      }
      Optional<OtherFormats.Kind> kind = OtherFormats.of(file);
      if (Tables.isAddition(file)) {
        OtherFormats.refuse(file);
        spec = Tables.name(spec, file, texts);
      } else if (kind.isPresent()) {
        texts
            .notes()
            .say("ignored: %s, which is %s; %s", file, kind.get().name(), kind.get().remedy());
      } else if (TazFile.isTaz(file)
          && spec.demand().file() != null
          && spec.demand().zoneFile() == null) {
        spec = spec.with(DemandSpec::zoneFile, file.toString());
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

  private static List<Path> without(List<Path> files, List<Path> taken) {
    return files.stream().filter(file -> !taken.contains(file)).toList();
  }
}
