package org.holdgym.formats.gmns;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holdgym.io.Names;
import org.holdgym.spec.NetworkSpec;

/** A row of movement.csv between two links for cars. */
record GmnsMovement(GmnsLink in, GmnsLink out, GmnsRow row) {
  /** By the id of each row; empty if cars may not take it. */
  static Map<String, Optional<GmnsMovement>> read(
      GmnsTables tables, Map<String, List<GmnsLink>> links, Uses uses) {
    Map<String, Optional<GmnsMovement>> movements = new LinkedHashMap<>();
    for (GmnsRow row : tables.rows("movement", "ib_link_id", "ob_link_id")) {
      String id = row.text("mvmt_id").isEmpty() ? row.place() : row.id("mvmt_id");
      List<GmnsLink> in = row.find("ib_link_id", "link", links);
      List<GmnsLink> out = row.find("ob_link_id", "link", links);
      boolean open = !in.isEmpty() && !out.isEmpty() && uses.allowCars(row);
      if (movements.put(id, open ? Optional.of(between(in, out, row)) : Optional.empty()) != null) {
        throw row.mistake("movement " + Names.quote(id) + " is defined twice");
      }
    }
    return movements;
  }

  private static GmnsMovement between(List<GmnsLink> ins, List<GmnsLink> outs, GmnsRow row) {
    String node = row.text("node_id").isEmpty() ? "" : row.id("node_id");
    for (GmnsLink in : ins) {
      for (GmnsLink out : outs) {
        if (in.to().equals(out.from()) && (node.isEmpty() || node.equals(in.to().id()))) {
          return new GmnsMovement(in, out, row);
        }
      }
    }
    throw row.mistake(
        "link %s does not lead into link %s%s"
            .formatted(
                Names.quote(ins.get(0).id()),
                Names.quote(outs.get(0).id()),
                node.isEmpty() ? "" : " at node " + Names.quote(node)));
  }

  /** Its id in the scenario, which rows for different lanes share. */
  String turn() {
    return NetworkSpec.Movement.id(in.id(), out.id());
  }

  /** The numbers of its lanes on the side "ib" or "ob"; none if it names none. */
  List<Integer> lanes(String side) {
    int start = (int) row.number("start_" + side + "_lane", -100, 100, 0);
    int end = (int) row.number("end_" + side + "_lane", -100, 100, start);
    return IntStream.rangeClosed(Math.min(start, end), Math.max(start, end))
        .filter(lane -> lane != 0)
        .boxed()
        .toList();
  }
}
