package org.holdgym.formats.tables;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.formats.LotList;
import org.holdgym.formats.Notes;
import org.holdgym.io.Names;
import org.holdgym.network.Network;
import org.holdgym.parking.Occupancy;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of lots. A lot is reached from both directions of its street, unless it lists its
 * entrances.
 */
final class LotTable {
  private LotTable() {}

  static LotList read(Table table, Network network, Locator locator, Notes notes) {
    if (!Locator.canLocate(table, "link", "") || !table.has("capacity")) {
      throw table.lacks("the column 'capacity', and 'link', or 'x' and 'y', or 'lon' and 'lat'");
    }
    Map<Integer, List<String>> streets = new HashMap<>();
    for (int[] links : network.streets()) {
      List<String> ids = IntStream.of(links).mapToObj(network::linkId).toList();
      IntStream.of(links).forEach(link -> streets.put(link, ids));
    }
    LotList lots = new LotList(notes);
    Map<String, List<String>> taken = new HashMap<>();
    for (Table.Row row : table.rows()) {
      int link = locator.link(row, "link", "");
      List<String> links =
          row.text("entrance_links").isEmpty()
              ? requireNonNull(streets.get(link))
              : entrances(row, network);
      for (String id : links) {
        List<String> other = taken.putIfAbsent(id, links);
        if (other != null && !other.equals(links)) {
          throw row.mistake(
              "link %s is an entrance of another lot; give both the same entrances, to make them one"
                  .formatted(Names.quote(id)));
        }
      }
      String name = row.text("id").isEmpty() ? network.linkId(link) : Cells.name(row.text("id"));
      lots.add(name, links, capacity(row), occupancy(row));
    }
    return lots;
  }

  private static @Nullable Integer capacity(Table.Row row) {
    String text = row.text("capacity");
    if (text.equalsIgnoreCase("unlimited")) {
      return null;
    }
    double capacity = row.number("capacity", 0, 1e6);
    if (capacity != Math.rint(capacity) || text.matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
      throw row.mistake(
          "capacity: expected a whole number with no separator, found " + Names.quote(text));
    }
    return (int) capacity;
  }

  private static @Nullable String occupancy(Table.Row row) {
    String text = row.text("occupancy");
    return text.isEmpty() ? null : Occupancy.parse(text, row.place() + ": occupancy").toString();
  }

  /** A link's id may hold any character, so they are listed as in JSON. */
  private static List<String> entrances(Table.Row row, Network network) {
    String text = row.text("entrance_links");
    String expected =
        "entrance_links: expected a list of different links, as in [\"a\", \"b\"], found "
            + Names.quote(text);
    List<String> links = new ArrayList<>();
    try {
      JsonParser.parseString(text).getAsJsonArray().forEach(id -> links.add(id.getAsString()));
    } catch (JsonParseException | IllegalStateException | UnsupportedOperationException e) {
      throw new InputException(row.place() + ": " + expected, e);
    }
    if (links.isEmpty() || new HashSet<>(links).size() < links.size()) {
      throw row.mistake(expected);
    }
    links.forEach(id -> network.link(id, row.place()));
    return List.copyOf(links);
  }
}
