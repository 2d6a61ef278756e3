package org.holdgym.formats.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.FilePart;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Texts;
import org.holdgym.formats.gis.GeoFile;
import org.holdgym.formats.lots.LotRole;
import org.holdgym.formats.lots.LotRows;
import org.holdgym.formats.sheets.Sheet;
import org.holdgym.io.TextFiles;
import org.holdgym.network.Grid;
import org.holdgym.network.Network;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ParkingSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.SourceSpec;
import org.holdgym.town.Town;

/**
 * Puts tables of lots, of zones and of demand into a scenario, which then no longer needs the
 * files.
 */
public final class Tables {
  private static final String HOW_TO_STATE =
      "If it is something else, give it as --set parking.layout=FILE, demand.zone_file=FILE or demand.file=FILE, or name its columns, as in --set source.columns=capacity=HEADING";

  private Tables() {}

  public static boolean isTable(String name) {
    return name.toLowerCase(Locale.ROOT)
        .matches("(?s).*\\.(csv|tsv|txt|xls[xm]?|ods)(#[^/\\\\]+)?");
  }

  /** Whether a layout is the name of a file, and not a word such as {@code ring:3}. */
  private static boolean isFile(String layout) {
    return layout.matches("(?is).*([/\\\\].*|\\.[a-z]\\w*(#.+)?)");
  }

  /** Whether a file goes with a network, and is not one: a table, zones, lots or a matrix. */
  public static boolean isAddition(Path name) {
    Path file = FilePart.of(name.toString()).file();
    return isTable(name.toString())
        || DemandFiles.knows(name)
        || GeoFile.is(file)
        || GeoFile.isCompanion(file);
  }

  /** Has the scenario name a file under each key that its content calls for. */
  public static ScenarioSpec name(ScenarioSpec spec, Path file, Texts texts) {
    FilePart source = FilePart.of(file.toString());
    if (DemandFiles.knows(file)) {
      return name(spec, file, Kind.DEMAND);
    }
    if (GeoFile.is(source.file())) {
      return nameLayers(spec, file, texts);
    }
    if (GeoFile.isCompanion(source.file())) {
      return spec;
    }
    List<Sheet> sheets = Kind.sheets(source, texts.quiet(), Kind.TOP_ROWS);
    List<Kind> kinds =
        sheets.stream().map(Kind::of).filter(k -> k != Kind.OTHER).distinct().toList();
    if (kinds.isEmpty() && sheets.stream().noneMatch(SquareMatrix::hasNumbersBelowLabels)) {
      throw Table.noHeader(sheets.get(0));
    }
    if (kinds.equals(List.of(Kind.ZONES))) {
      sheets.forEach(sheet -> noteDoubt(Kind.role(sheet), sheet.place(), texts));
    }
    for (Kind kind : kinds.isEmpty() ? List.of(Kind.DEMAND) : kinds) {
      spec = name(spec, file, kind);
    }
    return spec;
  }

  /** A GeoPackage may hold both zones and lots, each in a layer. */
  private static ScenarioSpec nameLayers(ScenarioSpec spec, Path file, Texts texts) {
    FilePart source = FilePart.of(file.toString());
    List<String> layers = source.part().isEmpty() ? GeoFile.layers(source.file()) : List.of();
    if (layers.size() < 2) {
      return name(spec, file, kind(source, texts));
    }
    List<String> others = new ArrayList<>();
    for (String layer : layers) {
      if (kind(new FilePart(file, layer), texts) == Kind.LOTS) {
        spec = name(spec, Path.of(file + "#" + layer), Kind.LOTS);
      } else {
        others.add(layer);
      }
    }
    return others.isEmpty()
        ? spec
        : name(spec, others.size() == 1 ? Path.of(file + "#" + others.get(0)) : file, Kind.ZONES);
  }

  private static Kind kind(FilePart source, Texts texts) {
    GeoFile features = GeoFile.read(source, texts.quiet());
    if (!features.attribute().isEmpty()) {
      return Kind.ZONES;
    }
    LotRole role = LotRole.of(rows(source, features, texts), source.part());
    noteDoubt(role, features.place(), texts);
    return role == LotRole.LOTS ? Kind.LOTS : Kind.ZONES;
  }

  private static LotRows rows(FilePart source, GeoFile features, Texts texts) {
    return LotRows.of(source.file(), features, names -> Kind.renamed(names, texts.columns()));
  }

  private static void noteDoubt(LotRole role, String place, Texts texts) {
    if (role == LotRole.LIKELIER_ZONES) {
      texts
          .notes()
          .say(
              "assumed: %s holds zones, though it has a capacity (--set parking.layout=FILE names lots)",
              place);
    }
  }

  private static ScenarioSpec name(ScenarioSpec spec, Path file, Kind kind) {
    String layout = spec.parking().layout();
    String first =
        kind == Kind.LOTS
            ? (isFile(layout) ? layout : null)
            : (kind == Kind.ZONES ? spec.demand().zoneFile() : spec.demand().file());
    if (first != null) {
      throw new InputException(
          "%s: was taken for a second table of %s, after %s; join them into one. %s"
              .formatted(file, kind.word(), first, HOW_TO_STATE));
    }
    return switch (kind) {
      case LOTS ->
          spec.with(
              ParkingSpec::layout,
              (isFile(file.toString()) ? file : file.toAbsolutePath()).toString());
      case ZONES -> spec.with(DemandSpec::zoneFile, file.toString());
      default -> spec.with(DemandSpec::file, file.toString());
    };
  }

  /** Has the tables that a scenario file names count from that file's folder. */
  public static ScenarioSpec locate(ScenarioSpec spec, Path scenarioFile) {
    UnaryOperator<String> beside =
        name -> scenarioFile.resolveSibling(TextFiles.path(name)).toString();
    String layout = spec.parking().layout();
    String demand = spec.demand().file();
    String zones = spec.demand().zoneFile();
    return spec.with(ParkingSpec::layout, isFile(layout) ? beside.apply(layout) : layout)
        .with(DemandSpec::zoneFile, zones == null ? null : beside.apply(zones))
        .with(DemandSpec::file, demand == null ? null : beside.apply(demand));
  }

  /** The files that {@link #resolve} reads. */
  public static List<String> named(ScenarioSpec spec) {
    String layout = spec.parking().layout();
    return Stream.of(isFile(layout) ? layout : null, spec.demand().file(), spec.demand().zoneFile())
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Reads the tables that the scenario names, if it names any. */
  public static ScenarioSpec resolve(ScenarioSpec spec, Notes notes) {
    String layout = spec.parking().layout();
    String demand = spec.demand().file();
    String zones = spec.demand().zoneFile();
    if (demand == null && zones != null) {
      throw new InputException(
          zones
              + ": was taken for zones, and zones need a matrix; name its file too, or use --set demand.file=FILE. If these are lots, they need a 'capacity'. "
              + HOW_TO_STATE);
    }
    if (!isFile(layout) && demand == null) {
      return Timing.retimed(spec);
    }
    NetworkSpec roads = Town.writtenOut(spec).network();
    Network network = new Network(roads.isGrid() ? Grid.of(roads).graph() : roads);
    Texts texts = new Texts(spec.source(), notes);
    Locator locator = new Locator(network, spec.source(), notes);
    if (isFile(layout)) {
      spec = withLots(spec, network, locator, texts);
    }
    if (demand != null) {
      spec = DemandFiles.read(spec, FilePart.of(demand), network, locator, texts);
    }
    texts.columns().requireAllFound();
    // These two tell of the files that were just read, and must not bind later ones.
    return Timing.retimed(
        spec.with(DemandSpec::file, null)
            .with(SourceSpec::columns, null)
            .with(SourceSpec::crs, null));
  }

  /** What seemed to be lots may turn out to be the zones of a matrix that has no others. */
  private static ScenarioSpec withLots(
      ScenarioSpec spec, Network network, Locator locator, Texts texts) {
    String layout = spec.parking().layout();
    FilePart source = FilePart.of(layout);
    LotRows rows =
        GeoFile.is(source.file())
            ? rows(source, GeoFile.read(source, texts), texts)
            : LotRows.of(Kind.LOTS.in(source, texts));
    ScenarioSpec zoned = spec.with(DemandSpec::zoneFile, layout);
    if (spec.demand().zoneFile() == null
        && spec.demand().zones().isEmpty()
        && LotRole.mayBeZones(rows, source.part())
        && demandOpens(zoned, network, locator, texts)
        && !demandOpens(spec, network, locator, texts)) {
      noteDoubt(LotRole.LIKELIER_ZONES, layout, texts);
      return zoned.with(ParkingSpec::layout, spec.parking().lots().isEmpty() ? "all" : "listed");
    }
    return new LotTable(rows, network, locator, texts, spec.parking().capacity() != null)
        .read()
        .into(spec);
  }

  private static boolean demandOpens(
      ScenarioSpec spec, Network network, Locator locator, Texts texts) {
    String demand = spec.demand().file();
    try {
      return demand != null
          && DemandFiles.read(spec, FilePart.of(demand), network, locator, texts.quiet())
                  .demand()
                  .zoneFile()
              == null;
    } catch (InputException e) {
      return false;
    }
  }
}
