package org.holdgym.formats.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.holdgym.formats.FilePart;
import org.holdgym.formats.Listing;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Texts;
import org.holdgym.formats.Ways;
import org.holdgym.formats.matrices.MatrixFormat;
import org.holdgym.formats.matrices.Tally;
import org.holdgym.formats.matrices.TazFile;
import org.holdgym.formats.sheets.Sheet;
import org.holdgym.io.Names;
import org.holdgym.network.Network;
import org.holdgym.spec.DemandSpec;
import org.holdgym.spec.ScenarioSpec;

/** Puts a file of trips, of rates or of matrices into a scenario. */
final class DemandFiles {
  private DemandFiles() {}

  /** Whether a file is demand but no table, by its content. Its name may end in a {@code #part}. */
  static boolean knows(Path name) {
    return MatrixFormat.of(FilePart.of(name.toString()).file()).isPresent();
  }

  /** A workbook may bring its zones along. */
  static ScenarioSpec read(
      ScenarioSpec spec, FilePart source, Network network, Locator locator, Texts texts) {
    Notes notes = texts.notes();
    Optional<MatrixFormat> format = MatrixFormat.of(source.file());
    if (format.isPresent()) {
      if (spec.demand().zoneFile() == null && TazFile.isTaz(source.file())) {
        spec = spec.with(DemandSpec::zoneFile, source.file().toString());
      }
      Tally tally = new Tally(notes);
      format.get().read(source, tally, texts);
      return new MatrixImport(spec, network, locator, texts).withZones(tally, source);
    }
    List<Sheet> all = Kind.sheets(source, texts, Integer.MAX_VALUE);
    if (spec.demand().zoneFile() == null
        && !all.get(0).name().isEmpty()
        && Kind.sheets(new FilePart(source.file(), ""), texts, Kind.TOP_ROWS).stream()
            .anyMatch(sheet -> Kind.of(sheet) == Kind.ZONES)) {
      spec = spec.with(DemandSpec::zoneFile, source.file().toString());
    }
    List<Sheet> sheets = Kind.DEMAND.among(all, notes);
    MatrixImport matrix = new MatrixImport(spec, network, locator, texts);
    if (matrix.isMatrix(sheets.get(0))) {
      return matrix.read(sheets, source);
    }
    Table table = new Table(Kind.DEMAND.only(sheets), notes);
    return Timing.withDemand(spec, demand(table, new Ways(network), locator, notes));
  }

  private static Listing demand(Table table, Ways ways, Locator locator, Notes notes) {
    boolean rates = table.has("begin", "end") && table.has("trips_per_h") != table.has("trips");
    boolean single = table.has("depart") && !table.has("trips_per_h");
    if (!Locator.canLocate(table, "from", "from_")
        || !Locator.canLocate(table, "to", "to_")
        || rates == single) {
      throw table.lacks(
          "the columns 'from' and 'to', with either 'depart', or 'begin', 'end' and one of 'trips_per_h' and 'trips'");
    }
    Listing listing = new Listing(new ArrayList<>(), new ArrayList<>());
    String amount = table.has("trips") ? "trips" : "trips_per_h";
    for (Table.Row row : table.rows()) {
      if (table.has(amount) && row.text(amount).isEmpty()) {
        notes.add("assumed: no trips in rows whose '" + amount + "' is empty", row.place());
        continue;
      }
      String from = ways.network().linkId(locator.link(row, "from", "from_"));
      String to = ways.network().linkId(locator.link(row, "to", "to_"));
      if (!ways.joins(from, to, row.place())) {
        notes.add("left out: rows whose destination cannot be reached", row.place());
      } else if (rates) {
        listing.flows().add(flow(row, from, to, table.has("trips")));
      } else {
        double count = table.has("trips") ? row.number("trips", 0, 1000) : 1;
        if (count != Math.rint(count)) {
          throw row.mistake(
              "trips: expected a whole number, found " + Names.quote(row.text("trips")));
        }
        listing
            .trips()
            .addAll(
                Collections.nCopies(
                    (int) count,
                    new DemandSpec.Trip(row.time("depart"), from, to, null, null, null)));
      }
    }
    return listing;
  }

  private static DemandSpec.Flow flow(Table.Row row, String from, String to, boolean counted) {
    double beginS = row.time("begin");
    double endS = row.time("end");
    if (endS < beginS + 1) {
      throw row.mistake("the end must lie after the begin; past midnight, write 24:30 and so on");
    }
    double perH =
        counted
            ? Math.min(1e7, row.number("trips", 0, 1e7) * 3600 / (endS - beginS))
            : row.number("trips_per_h", 0, 1e7);
    return new DemandSpec.Flow(beginS, endS, perH, "random", from, to, null, null, null);
  }
}
