package org.holdgym.formats.tntp;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.holdgym.InputException;
import org.holdgym.formats.Texts;
import org.holdgym.formats.planning.TripTable;
import org.holdgym.io.Names;

/** Reads a trips file: "Origin 1", and then pairs such as "2 : 100.0;". */
final class TntpTrips {
  private final TripTable table;
  private final Predicate<String> isZone;
  private final Set<String> origins = new HashSet<>();
  private final Set<String> destinations = new HashSet<>();
  private String origin = "";

  private TntpTrips(TripTable table, Predicate<String> isZone) {
    this.table = table;
    this.isZone = isZone;
  }

  /** Adds the file's trips to a table, and checks them against the total that it states. */
  static void read(Path file, Texts texts, Predicate<String> isZone, TripTable table) {
    double before = table.total();
    TntpText text = new TntpText(file);
    text.read(texts, comment -> {}, new TntpTrips(table, isZone)::readLine);
    double read = table.total() - before;
    double stated = text.stated("TOTAL OD FLOW").orElse(read);
    String differs =
        String.format(Locale.ROOT, "has %.1f trips, but <TOTAL OD FLOW> says %.1f", read, stated);
    if (read == 0) {
      throw new InputException(file + ": lists no trips");
    }
    if (read < 0.99 * stated - 0.5) {
      throw new InputException(
          file + ": " + differs + "; is it cut short? If not, correct or remove that line");
    }
    if (Math.abs(read - stated) > 0.5 + 1e-5 * stated) {
      texts.notes().say("doubtful: %s %s", String.valueOf(file.getFileName()), differs);
    }
  }

  private void readLine(String line) {
    List<String> cells =
        TntpText.cells(line.replace(":", " : ").replace(" ,", " :").replace(", ", " : "));
    int at = 0;
    if (!cells.isEmpty() && cells.get(0).equalsIgnoreCase("origin")) {
      origin = TntpText.node(cells.size() > 1 ? cells.get(1) : "");
      if (!origins.add(origin)) {
        throw new InputException("origin " + origin + " is listed twice");
      }
      destinations.clear();
      at = 2;
    }
    for (; at < cells.size(); at += 3) {
      if (origin.isEmpty() || at + 2 >= cells.size() || !cells.get(at + 1).equals(":")) {
        throw new InputException(
            "expected %s, found %s"
                .formatted(
                    origin.isEmpty() ? "'Origin' and a zone" : "'zone : trips;'",
                    Names.quote(
                        String.join(" ", cells.subList(at, Math.min(cells.size(), at + 3))))));
      }
      add(TntpText.node(cells.get(at)), TntpText.number(cells.get(at + 2), "trips", 0, 1e9));
    }
  }

  private void add(String destination, double trips) {
    if (!destinations.add(destination)) {
      throw new InputException(
          "the trips from " + origin + " to " + destination + " are listed twice");
    }
    for (String zone : List.of(origin, destination)) {
      if (trips > 0 && !table.zones().contains(zone) && !isZone.test(zone)) {
        throw new InputException(
            "zone " + zone + " is not in the network; is this its trips file?");
      }
    }
    table.add(origin, destination, trips);
  }
}
