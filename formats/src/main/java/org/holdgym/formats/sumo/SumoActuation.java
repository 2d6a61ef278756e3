package org.holdgym.formats.sumo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.holdgym.formats.Physics;
import org.holdgym.io.XmlElement;
import org.holdgym.spec.ProgramSpec;

/** Makes a program of stages of a SUMO one, with its detectors where SUMO puts them. */
final class SumoActuation {
  /** SUMO places a loop so that the shortest green clears the cars before it, each this long. */
  private static final double CAR_M = 7.5;

  private final SumoProgram program;
  private final List<SumoNet.Connection> own;
  private final Map<String, XmlElement> custom;
  private final double rangeM;
  private final List<XmlElement> varying;
  private final Map<SumoNet.Lane, List<SumoNet.Connection>> byLane;

  /**
   * Takes the connections of the program's signal, the detectors of the additional files by id, and
   * the usual range of a delay-based program.
   */
  SumoActuation(
      SumoProgram program,
      List<SumoNet.Connection> own,
      Map<String, XmlElement> custom,
      double rangeM) {
    this.program = program;
    this.own = own;
    this.custom = custom;
    this.rangeM = rangeM;
    varying = program.phases().stream().filter(SumoActuation::varies).toList();
    byLane =
        own.stream()
            .collect(
                Collectors.groupingBy(
                    SumoNet.Connection::from, LinkedHashMap::new, Collectors.toList()));
  }

  ProgramSpec spec() {
    String control =
        switch (program.type()) {
          case "actuated" -> "gaps";
          case "delay_based" -> "delays";
          default -> "time";
        };
    List<ProgramSpec.Stage> stages = new ArrayList<>();
    for (XmlElement phase : program.phases()) {
      String state = phase.text("state");
      boolean varies = !control.equals("time") && varies(phase);
      List<Integer> next =
          phase.words("next").stream()
              .map(word -> (int) phase.parse("next", word, -1, program.phases().size() - 1))
              .filter(index -> index >= 0)
              .limit(control.equals("gaps") ? Long.MAX_VALUE : 1)
              .toList();
      boolean green = state.matches(".*[Gg].*") && !state.matches(".*[yY].*");
      stages.add(
          new ProgramSpec.Stage(
              varies && !green ? Math.max(0.1, minS(phase)) : SumoProgram.durationS(phase),
              SumoProgram.showing(state, own, SumoProgram.GO),
              varies && green ? minS(phase) : null,
              varies && green ? maxS(phase) : null,
              next.isEmpty() ? null : next,
              !green || control.equals("time")
                  ? List.of()
                  : control.equals("delays") ? areas(state) : varies ? loops(state) : List.of()));
    }
    return new ProgramSpec(control, program.offsetS(), stages, List.of(), null);
  }

  private static double minS(XmlElement phase) {
    return SumoProgram.seconds(phase, "minDur", SumoProgram.durationS(phase));
  }

  private static double maxS(XmlElement phase) {
    return SumoProgram.seconds(
        phase, "maxDur", phase.has("minDur") ? 1e6 : SumoProgram.durationS(phase));
  }

  private static boolean varies(XmlElement phase) {
    return minS(phase) != maxS(phase);
  }

  private List<ProgramSpec.Detector> areas(String state) {
    double range = program.param("detectorRange", rangeM);
    return byLane.entrySet().stream()
        .filter(lane -> lane.getValue().stream().anyMatch(c -> SumoProgram.shows(state, c, "Gg")))
        .map(Map.Entry::getKey)
        .map(
            lane ->
                new ProgramSpec.Detector(
                    lane.edge(),
                    lane.slot(),
                    range < 0 ? lane.lengthM() : range,
                    Math.max(0, program.param("minTimeloss", 1))))
        .toList();
  }

  /** A loop serves a stage only if all who drive over it can go. */
  private List<ProgramSpec.Detector> loops(String state) {
    List<ProgramSpec.Detector> loops = new ArrayList<>();
    byLane.forEach(
        (lane, connections) -> {
          if (!program.param(lane.id(), "").equals("NO_DETECTOR")
              && connections.stream().allMatch(c -> flows(state, c, connections))) {
            double gapS = program.param("max-gap:" + lane.id(), program.param("max-gap", 3));
            loops.add(
                new ProgramSpec.Detector(
                    lane.edge(),
                    lane.slot(),
                    Physics.clamp(distanceM(lane, connections), 0, 1e5),
                    Math.max(0, gapS)));
          }
        });
    return loops;
  }

  /**
   * Whether a connection can go in a state. A green that yields (g) counts on a street of one lane.
   * It also counts for a turn that never has priority (G), if another from its lane has it now.
   */
  private boolean flows(
      String state, SumoNet.Connection connection, List<SumoNet.Connection> ofLane) {
    boolean oneLane =
        byLane.keySet().stream()
                .filter(lane -> lane.edge().equals(connection.from().edge()))
                .count()
            == 1;
    boolean minor =
        connection.xml().text("dir", "").equals("t")
            || program.states().stream().noneMatch(s -> SumoProgram.shows(s, connection, "G"));
    return SumoProgram.shows(state, connection, "G")
        || (SumoProgram.shows(state, connection, "g")
            && (oneLane
                || (minor && ofLane.stream().anyMatch(c -> SumoProgram.shows(state, c, "G")))));
  }

  private double distanceM(SumoNet.Lane lane, List<SumoNet.Connection> connections) {
    XmlElement loop = custom.get(program.param(lane.id(), ""));
    if (loop != null) {
      double atM = loop.number("pos", -1e6, 1e6, 0);
      return atM < 0 ? -atM : lane.lengthM() - atM;
    }
    double shortestS =
        varying.stream()
            .filter(
                phase ->
                    connections.stream()
                        .anyMatch(c -> SumoProgram.shows(phase.text("state"), c, "Gg")))
            .mapToDouble(SumoActuation::minS)
            .min()
            .orElse(0);
    return Math.min(
        program.param("detector-gap", 2) * lane.speed(),
        (shortestS / Math.max(0.1, program.param("passing-time", 1.9)) + 0.5) * CAR_M);
  }
}
