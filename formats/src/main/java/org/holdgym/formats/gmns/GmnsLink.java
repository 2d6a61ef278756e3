package org.holdgym.formats.gmns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.holdgym.formats.Notes;
import org.holdgym.formats.planning.RoadGraph;
import org.holdgym.io.Names;

/** One direction of a row of link.csv that cars may use. */
record GmnsLink(String id, GmnsNode from, GmnsNode to, GmnsRow row) {
  private static final Pattern NO_ROAD =
      Pattern.compile(
          ".*(foot|walk|cycle|bike|pedestrian|steps|bridleway|rail(way)?$|tram|subway|busway|ferry|aeroway).*|path|(shared.use|multi.use).path");

  /**
   * By the id of each row, its directions: none if it is closed to cars, two if it is undirected.
   */
  static Map<String, List<GmnsLink>> read(
      GmnsTables tables, Map<String, GmnsNode> nodes, Uses uses) {
    Notes notes = tables.notes();
    Map<String, List<GmnsLink>> links = new LinkedHashMap<>();
    Set<List<String>> joined = new HashSet<>();
    Map<String, GmnsLink> firstRows = new HashMap<>();
    Set<String> listedBothWays = new HashSet<>();
    for (GmnsRow row : tables.required("link", "from_node_id", "to_node_id")) {
      RoadGraph.requireRoom(joined.size(), row.place());
      GmnsNode from = row.find("from_node_id", "node", nodes);
      GmnsNode to = row.find("to_node_id", "node", nodes);
      String id =
          row.text("link_id").isEmpty()
              ? unused(from.id() + "-" + to.id(), links)
              : row.id("link_id");
      GmnsLink link = new GmnsLink(id, from, to, row);
      List<GmnsLink> directions = links.computeIfAbsent(id, key -> new ArrayList<>());
      GmnsLink first = firstRows.putIfAbsent(id, link);
      if (first != null) {
        if (!link.isWayBackOf(first) || !listedBothWays.add(id)) {
          throw row.mistake("link " + Names.quote(id) + " is defined twice");
        }
      }
      if (!uses.allowCars(row)
          || (row.text("allowed_uses").isEmpty() && NO_ROAD.matcher(kind(row)).matches())) {
        notes.addHarmless("left out: links that are not for cars", id);
      } else if (row.number("lanes", 0, 1000, 1) == 0 || row.number("capacity", 0, 1e12, 1) == 0) {
        notes.add("left out: links with 0 lanes or a capacity of 0", id);
      } else {
        directions.add(link);
        joined.add(List.of(link.from.id(), link.to.id()));
      }
    }
    for (List<GmnsLink> directions : links.values()) {
      if (directions.size() == 2) {
        GmnsLink back = directions.get(1);
        directions.set(1, new GmnsLink(unused("-" + back.id, links), back.from, back.to, back.row));
      } else if (directions.size() == 1
          && !listedBothWays.contains(directions.get(0).id)
          && isUndirected(directions.get(0).row)) {
        GmnsLink link = directions.get(0);
        if (joined.contains(List.of(link.to.id(), link.from.id()))) {
          notes.add("assumed: undirected links are one-way if another link leads back", link.id);
        } else {
          directions.add(new GmnsLink(unused("-" + link.id, links), link.to, link.from, link.row));
        }
      }
    }
    return links;
  }

  /** AequilibraE writes each direction as a row, both under one id. */
  private boolean isWayBackOf(GmnsLink first) {
    return from.equals(first.to) && to.equals(first.from);
  }

  private static String unused(String id, Map<String, ?> taken) {
    return taken.containsKey(id) ? id + "#" + (taken.size() + 1) : id;
  }

  /** Before there was a column {@code directed}, a {@code dir_flag} of 0 or 2 said so. */
  private static boolean isUndirected(GmnsRow row) {
    return row.has("directed") ? !row.flag("directed", true) : row.word("dir_flag").matches("[02]");
  }

  private static String kind(GmnsRow row) {
    return row.word(row.text("link_type_name").isEmpty() ? "facility_type" : "link_type_name");
  }

  boolean isConnector() {
    return kind(row).matches(".*(connector|centroid).*");
  }
}
