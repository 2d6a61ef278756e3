package org.holdgym.formats.sumo.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.holdgym.formats.Bends;
import org.holdgym.formats.sumo.files.SumoParams;
import org.holdgym.network.Network;
import org.holdgym.network.Signal;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.NetworkSpec;

/**
 * Writes a network as SUMO's own format, so that an export needs no netconvert. As in our engine,
 * junctions have no inside, and a vehicle picks its next lane as it crosses.
 */
final class NetWriter {
  private static final double LANE_WIDTH_M = 3.2;

  private final Network network;
  private final Priorities priorities;
  private final int yellowMs;
  private final List<List<Connection>> byMovement = new ArrayList<>();
  private final Map<Connection, Letter> controls = new HashMap<>();
  private final XmlText xml = new XmlText("net").set("version", "1.9");

  private record Connection(int movement, int fromLane, int toLane) {}

  /** Where a connection stands in the states of its signal. */
  private record Letter(String signal, int index) {}

  private NetWriter(Scenario scenario) {
    network = scenario.network();
    priorities = new Priorities(scenario);
    yellowMs = (int) Math.round(1000 * scenario.spec().signals().yellowS());
    IntStream.range(0, network.movementCount()).forEach(m -> byMovement.add(connections(m)));
  }

  static void write(Scenario scenario, Path file) {
    NetWriter writer = new NetWriter(scenario);
    writer.writeLocation();
    IntStream.range(0, writer.network.linkCount()).forEach(writer::writeEdge);
    writer.network.allSignals().forEach(writer::writeProgram);
    writer.writeJunctions();
    writer.byMovement.forEach(connections -> connections.forEach(writer::writeConnection));
    writer.xml.save(file);
  }

  /** The movement's lanes share out the lanes beyond. */
  private List<Connection> connections(int movement) {
    int[] from =
        IntStream.range(0, Integer.SIZE)
            .filter(lane -> (network.laneMask(movement) >> lane & 1) != 0)
            .toArray();
    int targets = network.lanes(network.toLink(movement));
    int count = Math.max(from.length, targets);
    return IntStream.range(0, count)
        .mapToObj(i -> new Connection(movement, from[i * from.length / count], i * targets / count))
        .toList();
  }

  private void writeLocation() {
    var x = network.spec().nodes().stream().mapToDouble(NetworkSpec.Node::xM).summaryStatistics();
    var y = network.spec().nodes().stream().mapToDouble(NetworkSpec.Node::yM).summaryStatistics();
    String box = point(x.getMin(), y.getMin()) + "," + point(x.getMax(), y.getMax());
    xml.leaf("location")
        .set("netOffset", "0,0")
        .set("convBoundary", box)
        .set("origBoundary", box)
        .set("projParameter", "!");
  }

  private void writeEdge(int link) {
    List<double[]> line = Bends.line(network, link);
    xml.open("edge")
        .set("id", network.linkId(link))
        .set("from", network.start(link).id())
        .set("to", network.end(link).id());
    if (line.size() > 2) {
      xml.set("shape", shape(line, 0, 0));
    }
    for (int lane = 0; lane < network.lanes(link); lane++) {
      double sideM = (network.lanes(link) - lane - 0.5) * LANE_WIDTH_M;
      String shape = shape(line, sideM, LANE_WIDTH_M * network.lanes(link));
      xml.leaf("lane")
          .set("id", laneId(link, lane))
          .set("index", lane)
          .set("speed", network.speedMPerS(link))
          .set("length", network.lengthCm(link) / 100.0)
          .set("shape", shape);
    }
    xml.close();
  }

  /** A line moved to its right, and cut back at both ends to leave room for the junctions. */
  private static String shape(List<double[]> line, double sideM, double insetM) {
    List<String> points = new ArrayList<>();
    int last = line.size() - 1;
    for (int i = 0; i <= last; i++) {
      double[] before = line.get(Math.max(0, i - 1));
      double[] after = line.get(Math.min(last, i + 1));
      double heading = Math.atan2(after[1] - before[1], after[0] - before[0]);
      double dx = Math.cos(heading);
      double dy = Math.sin(heading);
      double inset = Math.min(insetM, Math.hypot(after[0] - before[0], after[1] - before[1]) / 4);
      double along = i == 0 ? inset : i == last ? -inset : 0;
      double[] at = line.get(i);
      points.add(point(at[0] + along * dx + sideM * dy, at[1] + along * dy - sideM * dx));
    }
    return String.join(" ", points);
  }

  /** A stage that ends some greens shows them yellow for its first seconds. */
  private void writeProgram(Signal signal) {
    List<Connection> own =
        IntStream.of(signal.movements()).boxed().flatMap(m -> byMovement.get(m).stream()).toList();
    for (int index = 0; index < own.size(); index++) {
      controls.put(own.get(index), new Letter(signal.id(), index));
    }
    xml.open("tlLogic")
        .set("id", signal.id())
        .set("type", "static")
        .set("programID", "0")
        .set("offset", signal.offsetMs() / 1000.0);
    int stages = signal.stages().length;
    for (int stage = 0; stage < stages; stage++) {
      Set<Integer> green = setOf(signal.stages()[stage]);
      Set<Integer> before = setOf(signal.stages()[(stage + stages - 1) % stages]);
      int yellow = green.containsAll(before) ? 0 : Math.min(yellowMs, signal.stageMs()[stage]);
      writePhase(signal, own, yellow, green, before);
      writePhase(signal, own, signal.stageMs()[stage] - yellow, green, Set.of());
    }
    xml.close();
  }

  private void writePhase(
      Signal signal,
      List<Connection> own,
      int durationMs,
      Set<Integer> green,
      Set<Integer> yellow) {
    IntPredicate runs = m -> green.contains(m) || Arrays.binarySearch(signal.movements(), m) < 0;
    StringBuilder state = new StringBuilder();
    own.forEach(
        c ->
            state.append(
                green.contains(c.movement)
                    ? priorities.green(c.movement, runs)
                    : yellow.contains(c.movement) ? 'y' : 'r'));
    if (durationMs > 0) {
      xml.leaf("phase").set("duration", durationMs / 1000.0).set("state", state);
    }
  }

  private void writeJunctions() {
    Map<String, List<Integer>> incoming =
        IntStream.range(0, network.linkCount())
            .boxed()
            .collect(Collectors.groupingBy(link -> network.end(link).id()));
    for (NetworkSpec.Node node : network.spec().nodes()) {
      List<String> lanes = new ArrayList<>();
      List<Connection> numbered = new ArrayList<>();
      for (int link : incoming.getOrDefault(node.id(), List.of())) {
        IntStream.range(0, network.lanes(link)).forEach(lane -> lanes.add(laneId(link, lane)));
        byMovement.subList(network.firstMovement(link), network.endMovement(link)).stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingInt(Connection::fromLane))
            .forEach(numbered::add);
      }
      String type =
          numbered.isEmpty()
              ? "dead_end"
              : numbered.stream().anyMatch(controls::containsKey) ? "traffic_light" : "priority";
      xml.open("junction")
          .set("id", node.id())
          .set("type", type)
          .set("x", node.xM())
          .set("y", node.yM())
          .set("incLanes", String.join(" ", lanes))
          .set("intLanes", "");
      for (int index = 0; index < numbered.size(); index++) {
        int own = numbered.get(index).movement;
        String response = bits(numbered, other -> yields(own, other));
        xml.leaf("request")
            .set("index", index)
            .set("response", response)
            .set("foes", bits(numbered, other -> yields(own, other) || yields(other, own)))
            .set("cont", 0);
      }
      xml.close();
    }
  }

  private void writeConnection(Connection c) {
    int m = c.movement;
    double angle = priorities.angle(m);
    String direction =
        Math.abs(angle) < Math.PI / 4
            ? "s"
            : Math.abs(angle) > 0.95 * Math.PI ? "t" : angle > 0 ? "l" : "r";
    xml.open("connection")
        .set("from", network.linkId(network.fromLink(m)))
        .set("to", network.linkId(network.toLink(m)))
        .set("fromLane", c.fromLane)
        .set("toLane", c.toLane);
    Letter letter = controls.get(c);
    if (letter != null) {
      xml.set("tl", letter.signal).set("linkIndex", letter.index);
    }
    xml.set("dir", direction)
        .set("state", letter != null ? "O" : priorities.foes(m).length > 0 ? "m" : "M");
    xml.param(SumoParams.CROSSING, network.crossingMs(m) / 1000.0);
    if (network.headwayMs(m) > 0) {
      xml.param(SumoParams.HEADWAY, network.headwayMs(m) / 1000.0);
    }
    xml.close();
  }

  private boolean yields(int movement, int other) {
    return IntStream.of(priorities.foes(movement)).anyMatch(foe -> foe == other);
  }

  private static String bits(List<Connection> numbered, IntPredicate set) {
    StringBuilder bits = new StringBuilder();
    numbered.forEach(c -> bits.append(set.test(c.movement) ? '1' : '0'));
    return bits.reverse().toString();
  }

  private static Set<Integer> setOf(int[] movements) {
    return IntStream.of(movements).boxed().collect(Collectors.toSet());
  }

  private String laneId(int link, int lane) {
    return network.linkId(link) + "_" + lane;
  }

  private static String point(double x, double y) {
    return String.format(Locale.ROOT, "%.2f,%.2f", x, y);
  }
}
