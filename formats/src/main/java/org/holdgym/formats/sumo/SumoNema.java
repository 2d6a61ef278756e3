package org.holdgym.formats.sumo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.io.Names;
import org.holdgym.io.XmlElement;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ProgramSpec;

/**
 * The rings and barriers of a NEMA program. Two rings, such as 1 2 | 3 4 and 5 6 | 7 8, each run
 * one phase at a time. They cross the barrier (|) between the main and the side street together.
 */
final class SumoNema {
  private final SumoProgram program;

  /** Each ring's phases in the order of service, starting on the side of the main street. */
  private final List<Slot> slots = new ArrayList<>();

  private record Slot(int ring, int side, boolean atBarrier, XmlElement xml) {
    double minS() {
      return SumoProgram.seconds(xml, "minDur", SumoProgram.durationS(xml));
    }

    double maxS() {
      return Math.max(minS(), SumoProgram.seconds(xml, "maxDur", SumoProgram.durationS(xml)));
    }

    double clearanceS() {
      return Math.min(
          1000, SumoProgram.seconds(xml, "yellow", 0) + SumoProgram.seconds(xml, "red", 0));
    }
  }

  SumoNema(SumoProgram program) {
    this.program = program;
    List<String> main = names("barrier2Phases", program.param("coordinatePhases", ""));
    List<String> minor = names("barrierPhases", "");
    for (int ring = 0; ring < 2; ring++) {
      List<String> order = new ArrayList<>(names("ring" + (ring + 1), ""));
      if (main.size() != 2
          || minor.size() != 2
          || !order.containsAll(List.of(main.get(ring), minor.get(ring)))) {
        throw mistake(
            "a NEMA program needs the parameters ring1 and ring2, and one phase of each ring in barrierPhases and in barrier2Phases");
      }
      order.removeIf(name -> name.equals("0"));
      Collections.rotate(order, -1 - order.lastIndexOf(minor.get(ring)));
      int side = 0;
      for (String name : order) {
        slots.add(
            new Slot(ring, side, name.equals((side == 0 ? main : minor).get(ring)), phase(name)));
        side = name.equals(main.get(ring)) ? 1 : side;
      }
    }
  }

  private List<String> names(String key, String otherwise) {
    return List.of(program.param(key, otherwise).strip().split("[,\\s]+", -1));
  }

  private XmlElement phase(String name) {
    return program.phases().stream()
        .filter(phase -> phase.text("name", "").equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                mistake(
                    "a ring names the phase " + Names.quote(name) + ", and none has that name"));
  }

  private InputException mistake(String message) {
    return program.phases().get(0).mistake(message);
  }

  private List<Slot> of(int ring, int side) {
    return slots.stream().filter(slot -> slot.ring == ring && slot.side == side).toList();
  }

  /** What two phases show together, for each pair that can run at once. */
  List<String> states() {
    List<String> states = new ArrayList<>();
    for (Slot one : slots) {
      if (one.ring == 0) {
        List<Slot> others = of(1, one.side);
        (others.isEmpty() ? List.of(one) : others)
            .forEach(other -> states.add(joined(one.xml.text("state"), other.xml.text("state"))));
      }
    }
    return states;
  }

  private static String joined(String one, String other) {
    StringBuilder state = new StringBuilder(one);
    for (int i = 0; i < Math.min(one.length(), other.length()); i++) {
      if ("sgG".indexOf(other.charAt(i)) > "sgG".indexOf(one.charAt(i))) {
        state.setCharAt(i, other.charAt(i));
      }
    }
    return state.toString();
  }

  /** The cycle if every phase ran for its longest green. */
  List<NetworkSpec.Stage> plan(List<SumoNet.Connection> own) {
    List<NetworkSpec.Stage> plan = new ArrayList<>();
    for (Slot one : slots.stream().filter(slot -> slot.ring == 0).toList()) {
      List<Slot> others = of(1, one.side);
      int fromEnd = of(0, one.side).size() - of(0, one.side).indexOf(one);
      Slot other = others.isEmpty() ? one : others.get(Math.max(0, others.size() - fromEnd));
      String state = joined(one.xml.text("state"), other.xml.text("state"));
      plan.add(
          new NetworkSpec.Stage(
              Math.max(0.1, one.maxS()), SumoProgram.showing(state, own, SumoProgram.GO)));
      plan.add(new NetworkSpec.Stage(Math.max(0.1, one.clearanceS()), List.of()));
    }
    return plan;
  }

  ProgramSpec spec(List<SumoNet.Connection> own) {
    boolean coordinated = XmlElement.isTrue(program.param("coordinate-mode", ""));
    double cycleS =
        Math.max(1, program.param("total-cycle-length", program.param("cycle-length", 60)));
    List<ProgramSpec.RingPhase> phases = new ArrayList<>();
    for (Slot slot : slots) {
      String name = slot.xml.text("name");
      String state = slot.xml.text("state");
      boolean longest =
          names("maxRecall", "").contains(name)
              || (coordinated && slot.side == 0 && slot.atBarrier);
      phases.add(
          new ProgramSpec.RingPhase(
              slot.ring,
              slot.side,
              SumoProgram.showing(state, own, SumoProgram.GO),
              slot.minS(),
              slot.maxS(),
              slot.clearanceS(),
              longest ? "max" : names("minRecall", name).contains(name) ? "min" : "none",
              slot.atBarrier,
              coordinated ? forceOffS(slot) % cycleS : null,
              detectors(slot, own)));
    }
    return new ProgramSpec(
        "rings", program.offsetS(), List.of(), phases, coordinated ? cycleS : null);
  }

  /** The cycle starts with the first of the two coordinated greens, which end at one barrier. */
  private double forceOffS(Slot wanted) {
    double timeS =
        slots.stream()
            .filter(s -> s.side == 0 && s.atBarrier)
            .mapToDouble(s -> s.maxS() + s.clearanceS())
            .max()
            .orElse(0);
    if (wanted.side == 0 && wanted.atBarrier) {
      return timeS - wanted.clearanceS();
    }
    for (Slot slot :
        Stream.concat(of(wanted.ring, 1).stream(), of(wanted.ring, 0).stream()).toList()) {
      if (slot.equals(wanted)) {
        break;
      }
      timeS += slot.maxS() + slot.clearanceS();
    }
    return timeS + wanted.maxS();
  }

  private List<ProgramSpec.Detector> detectors(Slot slot, List<SumoNet.Connection> own) {
    String state = slot.xml.text("state");
    String letters = state.contains("G") ? "G" : "g";
    return own.stream()
        .filter(c -> SumoProgram.shows(state, c, letters))
        .map(
            c ->
                new ProgramSpec.Detector(
                    c.from().edge(),
                    c.from().slot(),
                    Math.max(
                        0,
                        program.param(
                            c.xml().text("dir", "").equals("l")
                                ? "detector-length-leftTurnLane"
                                : "detector-length",
                            20)),
                    SumoProgram.seconds(slot.xml, "vehext", 2)))
        .distinct()
        .toList();
  }
}
