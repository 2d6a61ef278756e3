package org.holdgym.formats.sumo;

import java.util.List;
import java.util.Map;
import org.holdgym.io.XmlElement;

/**
 * One {@code <tlLogic>}.
 *
 * @param offsetS a clock time
 */
record SumoProgram(
    String type, double offsetS, List<XmlElement> phases, Map<String, XmlElement> params) {
  /** The states in which a vehicle may go: with priority, and after giving way. */
  static final String PRIORITY = "GO";

  static final String YIELDING = "gso";
  static final String GO = PRIORITY + YIELDING;

  /** A signal that is off has one empty state, in which each connection has its own letter. */
  static final SumoProgram OFF =
      new SumoProgram(
          "off",
          0,
          List.of(new XmlElement("phase", Map.of("duration", "120", "state", ""), List.of(), 0)),
          Map.of());

  boolean isOff() {
    return type.equals("off");
  }

  boolean isNema() {
    return type.equals("NEMA");
  }

  /** The states that it can show. */
  List<String> states() {
    return isNema()
        ? new SumoNema(this).states()
        : phases.stream().map(phase -> phase.text("state")).toList();
  }

  String param(String key, String otherwise) {
    XmlElement param = params.get(key);
    return param == null ? otherwise : param.text("value");
  }

  double param(String key, double otherwise) {
    XmlElement param = params.get(key);
    return param == null ? otherwise : param.number("value", -1, 1e5);
  }

  static double seconds(XmlElement phase, String key, double otherwise) {
    double seconds = phase.time(key, -1);
    return Math.min(1e6, seconds >= 0 ? seconds : otherwise);
  }

  static double durationS(XmlElement phase) {
    return Math.max(0.1, seconds(phase, "duration", 0));
  }

  static boolean shows(String state, SumoNet.Connection connection, String letters) {
    if (state.isEmpty()) {
      return letters.contains(connection.xml().text("state", "").equals("O") ? "O" : "o");
    }
    int index = connection.linkIndex();
    if (index >= state.length()) {
      throw connection
          .xml()
          .mistake(
              "linkIndex: %d lies beyond its signal's state of %d letters"
                  .formatted(index, state.length()));
    }
    return index < 0 || letters.indexOf(state.charAt(index)) >= 0;
  }

  /** The movements of the connections that show one of some letters. */
  static List<String> showing(String state, List<SumoNet.Connection> own, String letters) {
    return own.stream()
        .filter(c -> shows(state, c, letters))
        .map(SumoNet.Connection::movement)
        .distinct()
        .toList();
  }
}
