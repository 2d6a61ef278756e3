package org.holdgym.formats.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.holdgym.InputException;
import org.holdgym.formats.FilePart;
import org.holdgym.formats.Listing;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Texts;
import org.holdgym.formats.gis.GeoFile;
import org.holdgym.formats.matrices.Period;
import org.holdgym.formats.matrices.Tally;
import org.holdgym.formats.matrices.TazFile;
import org.holdgym.formats.sheets.Sheet;
import org.holdgym.formats.zones.ZoneFile;
import org.holdgym.formats.zones.ZoneIds;
import org.holdgym.io.Names;
import org.holdgym.io.TextFiles;
import org.holdgym.network.Network;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.ScenarioSpec;
import org.holdgym.spec.ZoneSpec;
import org.jspecify.annotations.Nullable;

/** Joins the sheets of a matrix to its zones, and puts both into a scenario. */
final class MatrixImport {
  private final ScenarioSpec spec;
  private final Network network;
  private final Locator locator;
  private final Texts texts;
  private final Notes notes;
  private @Nullable TazFile sumoZones;

  MatrixImport(ScenarioSpec spec, Network network, Locator locator, Texts texts) {
    this.spec = spec;
    this.network = network;
    this.locator = locator;
    this.texts = texts;
    notes = texts.notes();
  }

  /** Whether a sheet's rows are between zones, and not between links or points. */
  boolean isMatrix(Sheet sheet) {
    if (spec.demand().zoneFile() != null || SquareMatrix.hasZonesOnBothSides(sheet)) {
      return true;
    }
    List<String> columns = Table.COLUMNS.in(sheet);
    if (columns.contains("from_x") || columns.contains("from_lon")) {
      return false;
    }
    if (!LongMatrix.fits(sheet)) {
      return !columns.contains("from")
          && !(spec.demand().zones().isEmpty() && sumoZones().ids().isEmpty());
    }
    Sheet.Line header = LongMatrix.COLUMNS.header(sheet).orElseThrow();
    int from =
        header.cells().stream()
            .map(LongMatrix.COLUMNS::column)
            .toList()
            .indexOf(Optional.of("from"));
    List<String> origins =
        sheet.lines().stream()
            .filter(line -> line.number() > header.number())
            .map(line -> line.cell(from))
            .distinct()
            .toList();
    long ofLinks = origins.stream().filter(locator::knows).count();
    boolean timed =
        columns.contains("from") && (columns.contains("depart") || columns.contains("begin"));
    List<String> own = spec.demand().zones().stream().map(ZoneSpec::id).toList();
    ZoneIds zones =
        new ZoneIds(own.isEmpty() && ofLinks < origins.size() ? sumoZones().ids() : own);
    long ofZones = origins.stream().filter(id -> zones.find(id).isPresent()).count();
    // Where links and zones are both numbered, an id may be either.
    if (timed && ofZones > 0 && ofZones == ofLinks) {
      notes.add(
          "assumed: the table's ids are those of zones, though links have them too", sheet.place());
    }
    return ofZones > 0
        ? ofZones >= ofLinks || !timed
        : !timed && (ofLinks == 0 || !sumoZones().ids().isEmpty());
  }

  ScenarioSpec read(List<Sheet> sheets, FilePart source) {
    Tally tally = new Tally(notes);
    boolean allTimed = sheets.stream().allMatch(sheet -> Period.parse(sheet.name()).isPresent());
    for (Sheet sheet : allTimed ? sheets : List.of(Kind.DEMAND.only(sheets))) {
      Period period = Period.parse(sheet.name()).orElse(Period.UNSTATED);
      if (LongMatrix.fits(sheet)) {
        new LongMatrix(sheet, period, sheet.name().isEmpty() ? source.part() : "", notes)
            .readInto(tally);
      } else if (sheet.name().isEmpty() && !source.part().isEmpty()) {
        throw new InputException(
            source.file() + ": is square, and so has no part " + Names.quote(source.part()));
      } else {
        SquareMatrix.read(sheet, period, tally, notes);
      }
    }
    return withZones(tally, source);
  }

  /** The scenario with the cells that were read, and with their zones. */
  ScenarioSpec withZones(Tally tally, FilePart source) {
    if (tally.zones().isEmpty()) {
      throw new InputException(source.file() + ": has no trips");
    }
    List<ZoneSpec> zones = zones(tally.zones().keySet(), source);
    List<String> ids = zones.stream().map(ZoneSpec::id).toList();
    ZoneIds known = new ZoneIds(ids);
    UnaryOperator<String> zone =
        id ->
            known
                .find(id)
                .orElseThrow(
                    () ->
                        new InputException(
                            tally.zones().get(id) + ": " + Names.unknown("zone", id, ids)));
    Listing listing =
        new Listing(
            List.of(),
            List.of(),
            tally.matrices(Timing.settle(tally.periods(), spec, source.file(), notes), zone));
    return Timing.withDemand(spec, listing)
        .with(DemandSpec::zones, zones)
        .with(DemandSpec::zoneFile, null)
        .with(DemandSpec::period, null);
  }

  /** The zones in the SUMO files that the scenario was made of. They are read only if needed. */
  private TazFile sumoZones() {
    if (sumoZones == null) {
      sumoZones = new TazFile(spec.source().sumoFiles().stream().map(TextFiles::path).toList());
    }
    return sumoZones;
  }

  private List<ZoneSpec> zones(Set<String> used, FilePart matrix) {
    String name = spec.demand().zoneFile();
    if (name == null && spec.demand().zones().isEmpty()) {
      if (!sumoZones().ids().isEmpty()) {
        return sumoZones().zones(used, network, spec.source(), notes);
      }
      throw new InputException(
          matrix.file()
              + ": is a matrix, but the scenario has no zones; name their file too, or use --set demand.zone_file=FILE");
    }
    if (name == null) {
      return spec.demand().zones();
    }
    FilePart source = FilePart.of(name);
    if (TazFile.isTaz(source.file())) {
      return new TazFile(List.of(source.file())).zones(used, network, spec.source(), notes);
    }
    ZoneFile file;
    if (GeoFile.is(source.file())) {
      file = ZoneFile.of(GeoFile.read(source, texts));
    } else {
      Sheet sheet = Kind.ZONES.in(source, texts);
      file =
          ZoneTable.read(
              sheet, sheet.name().isEmpty() ? source.part() : "", network, locator, notes);
    }
    return file.zones(used, network, spec.source(), notes);
  }
}
