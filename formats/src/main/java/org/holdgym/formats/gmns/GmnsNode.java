package org.holdgym.formats.gmns;

import java.util.LinkedHashMap;
import java.util.Map;
import org.holdgym.formats.planning.Point;
import org.holdgym.io.Names;

/**
 * A row of node.csv.
 *
 * @param zone empty if it has none
 */
record GmnsNode(String id, Point point, String zone, boolean centroid, String control) {
  static Map<String, GmnsNode> read(GmnsTables tables) {
    Map<String, GmnsNode> nodes = new LinkedHashMap<>();
    for (GmnsRow row : tables.required("node", "node_id", "x_coord", "y_coord")) {
      String control = row.word("ctrl_type");
      GmnsNode node =
          new GmnsNode(
              row.id("node_id"),
              new Point(row.number("x_coord", -1e12, 1e12), row.number("y_coord", -1e12, 1e12)),
              row.text("zone_id").isEmpty() ? "" : row.id("zone_id"),
              row.word("node_type").contains("centroid")
                  || row.word("is_centroid").matches("1(\\.0)?|true"),
              // Early versions of osm2gmns write 1 for a signal.
              control.equals("1") ? "signal" : control);
      if (nodes.put(node.id, node) != null) {
        throw row.mistake("node " + Names.quote(node.id) + " is defined twice");
      }
    }
    return nodes;
  }

  boolean hasSignal() {
    return control.startsWith("signal");
  }
}
