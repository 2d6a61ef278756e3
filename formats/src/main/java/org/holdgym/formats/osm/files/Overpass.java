package org.holdgym.formats.osm.files;

import java.util.Map;
import org.holdgym.InputException;
import org.holdgym.io.Names;

/** What the answers of an Overpass server have in common, in XML and in JSON. */
final class Overpass {
  /** Stands for a node that the query's box has cut off. No file has it, so the way has a gap. */
  static final long CUT_OFF = Long.MIN_VALUE;

  /** Positions are given to seven decimals. */
  private static final double STEPS_PER_DEGREE = 1e7;

  private Overpass() {}

  /** A server that runs out of time or memory sends what it has so far, and then a remark. */
  static void checkRemark(String text) {
    if (text.matches("(?is).*(error|timed out|out of memory).*")) {
      throw brokeOff(text);
    }
  }

  static InputException brokeOff(String text) {
    return new InputException(
        "the server broke off with " + Names.quote(text.strip()) + "; download the map again");
  }

  /**
   * Hands over a position that comes with no node, and returns an id that is made of it. So ways
   * that pass through one position meet there.
   */
  static long point(double lon, double lat, Map<String, String> tags, Elements to) {
    long north = Math.round((lat + 91) * STEPS_PER_DEGREE);
    long id = (north << 32) + Math.round((lon + 180) * STEPS_PER_DEGREE);
    to.node(id, lon, lat, tags);
    return id;
  }
}
