package org.holdgym.formats.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.FilePart;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Texts;
import org.holdgym.formats.sheets.Sheet;
import org.holdgym.formats.zones.GeoJson;
import org.holdgym.io.TextFiles;
import org.holdgym.network.Grid;
import org.holdgym.network.Network;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ParkingSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.town.Town;

/**
 * Puts tables of lots, of zones and of demand into a scenario, which then no longer needs the
 * files.
 */
public final class Tables {
  private Tables() {}

  public static boolean isTable(String name) {
    return name.toLowerCase(Locale.ROOT)
        .matches("(?s).*\\.(csv|tsv|txt|xls[xm]?|ods)(#[^/\\\\]+)?");
  }

  /** Whether a file goes with a network, and is not one: a table, zones, lots or a matrix. */
  public static boolean isAddition(Path name) {
    return isTable(name.toString())
        || DemandFiles.knows(name)
        || GeoJson.isGeoJson(FilePart.of(name.toString()).file());
  }

  /** Has the scenario name a file under each key that its content calls for. */
  public static ScenarioSpec name(ScenarioSpec spec, Path file, Texts texts) {
    FilePart source = FilePart.of(file.toString());
    if (DemandFiles.knows(file)) {
      return name(spec, file, Kind.DEMAND);
    }
    if (GeoJson.isGeoJson(source.file())) {
      return name(spec, file, Kind.ZONES);
    }
    List<Sheet> sheets = Kind.sheets(source, texts.quiet(), Kind.TOP_ROWS);
    List<Kind> kinds =
        sheets.stream().map(Kind::of).filter(k -> k != Kind.OTHER).distinct().toList();
    if (kinds.isEmpty() && sheets.stream().noneMatch(SquareMatrix::hasNumbersBelowLabels)) {
      throw Table.noHeader(sheets.get(0));
    }
    for (Kind kind : kinds.isEmpty() ? List.of(Kind.DEMAND) : kinds) {
      spec = name(spec, file, kind);
    }
    return spec;
  }

  private static ScenarioSpec name(ScenarioSpec spec, Path file, Kind kind) {
    boolean taken =
        kind == Kind.LOTS
            ? isTable(spec.parking().layout())
            : (kind == Kind.ZONES ? spec.demand().zoneFile() : spec.demand().file()) != null;
    if (taken) {
      throw new InputException(
          file + ": is a second table of " + kind.word() + "; join them into one");
    }
    return switch (kind) {
      case LOTS -> spec.with(ParkingSpec::layout, file.toString());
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
    return spec.with(ParkingSpec::layout, isTable(layout) ? beside.apply(layout) : layout)
        .with(DemandSpec::zoneFile, zones == null ? null : beside.apply(zones))
        .with(DemandSpec::file, demand == null ? null : beside.apply(demand));
  }

  /** The files that {@link #resolve} reads. */
  public static List<String> named(ScenarioSpec spec) {
    String layout = spec.parking().layout();
    return Stream.of(
            isTable(layout) ? layout : null, spec.demand().file(), spec.demand().zoneFile())
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Reads the tables that the scenario names, if it names any. */
  public static ScenarioSpec resolve(ScenarioSpec spec, Notes notes) {
    String layout = spec.parking().layout();
    String demand = spec.demand().file();
    if (demand == null && spec.demand().zoneFile() != null) {
      throw new InputException(
          spec.demand().zoneFile()
              + ": zones need a matrix; name its file too, or use --set demand.file=FILE. If these are lots, they need a 'capacity'");
    }
    if (!isTable(layout) && demand == null) {
      return Timing.retimed(spec);
    }
    NetworkSpec roads = Town.writtenOut(spec).network();
    Network network = new Network(roads.isGrid() ? Grid.of(roads).graph() : roads);
    Texts texts = new Texts(spec.source().encoding(), notes);
    Locator locator = new Locator(network, spec.source());
    if (isTable(layout)) {
      spec =
          LotTable.read(
                  new Table(Kind.LOTS.in(FilePart.of(layout), texts), notes),
                  network,
                  locator,
                  notes)
              .into(spec);
    }
    if (demand != null) {
      spec = DemandFiles.read(spec, FilePart.of(demand), network, locator, texts);
    }
    return Timing.retimed(spec.with(DemandSpec::file, null));
  }
}
