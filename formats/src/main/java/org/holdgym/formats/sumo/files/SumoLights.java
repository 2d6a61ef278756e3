package org.holdgym.formats.sumo.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.holdgym.io.XmlElement;

/**
 * The signals of a network file as SUMO lists them. An import merges phases and drops the lanes
 * that have no motor traffic; this keeps all of both, in SUMO's order.
 */
public final class SumoLights {
  private final Map<String, List<Lane>> edges = new HashMap<>();

  /** By signal, the states of its programs, in the order of their ids. */
  private final Map<String, TreeMap<String, List<String>>> programs = new TreeMap<>();

  private final Map<String, List<Connection>> connections = new HashMap<>();

  /**
   * One signal.
   *
   * @param states those of the program whose id comes first
   * @param lanes the incoming lanes, in the order of the letters that control them
   * @param outLanes the lanes that those letters lead into
   */
  public record Light(
      String id,
      List<String> states,
      List<String> lanes,
      List<String> outLanes,
      Map<String, Double> lengthsM) {}

  private record Lane(String id, double lengthM) {}

  private record Connection(int letter, Lane from, Lane to) {}

  private SumoLights() {}

  public static List<Light> read(Path netFile) {
    SumoLights reader = new SumoLights();
    SumoFiles.forEach(
        netFile,
        element -> {
          switch (element.name()) {
            case "edge" -> reader.addEdge(element);
            case "tlLogic" -> reader.addProgram(element);
            case "connection" -> reader.addConnection(element);
            default -> {}
          }
        });
    return reader.programs.entrySet().stream()
        .map(signal -> reader.light(signal.getKey(), signal.getValue().firstEntry().getValue()))
        .toList();
  }

  private void addEdge(XmlElement edge) {
    edges.put(
        edge.text("id"),
        edge.children("lane").stream()
            .map(lane -> new Lane(lane.text("id"), lane.number("length", 0, 100_000)))
            .toList());
  }

  private void addProgram(XmlElement logic) {
    List<String> states = logic.children("phase").stream().map(p -> p.text("state")).toList();
    if (!states.isEmpty()) {
      programs
          .computeIfAbsent(logic.text("id"), id -> new TreeMap<>())
          .put(logic.text("programID", ""), states);
    }
  }

  private void addConnection(XmlElement xml) {
    int letter = (int) xml.number("linkIndex", -1, 1e6, -1);
    if (xml.has("tl") && letter >= 0) {
      connections
          .computeIfAbsent(xml.text("tl"), id -> new ArrayList<>())
          .add(new Connection(letter, end(xml, "from"), end(xml, "to")));
    }
  }

  private Lane end(XmlElement connection, String end) {
    List<Lane> lanes = connection.lookUp("edge", connection.text(end), edges);
    return lanes.get((int) connection.number(end + "Lane", 0, lanes.size() - 1));
  }

  private Light light(String id, List<String> states) {
    List<Connection> own =
        connections.getOrDefault(id, List.of()).stream()
            .sorted(Comparator.comparingInt(Connection::letter))
            .toList();
    Map<Integer, Lane> firstOfLetter = new LinkedHashMap<>();
    own.forEach(connection -> firstOfLetter.putIfAbsent(connection.letter, connection.to));
    List<Lane> in = own.stream().map(Connection::from).distinct().toList();
    List<Lane> out = firstOfLetter.values().stream().distinct().toList();
    Map<String, Double> lengthsM = new LinkedHashMap<>();
    Stream.concat(in.stream(), out.stream()).forEach(lane -> lengthsM.put(lane.id, lane.lengthM));
    return new Light(id, states, ids(in), ids(out), lengthsM);
  }

  private static List<String> ids(List<Lane> lanes) {
    return lanes.stream().map(Lane::id).toList();
  }
}
