package org.holdgym.formats.sumo;

import static java.util.Objects.requireNonNull;
import static org.holdgym.formats.sumo.SumoProgram.GO;
import static org.holdgym.formats.sumo.SumoProgram.PRIORITY;
import static org.holdgym.formats.sumo.SumoProgram.YIELDING;
import static org.holdgym.formats.sumo.SumoProgram.showing;
import static org.holdgym.formats.sumo.SumoProgram.shows;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Phases;
import org.holdgym.formats.sumo.files.SumoConfig;
import org.holdgym.io.Names;
import org.holdgym.io.XmlElement;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ProgramSpec;
import org.jspecify.annotations.Nullable;

/** Collects SUMO's signal programs, finds which run when, and the phases for control in them. */
final class SumoSignals {
  private static final Pattern KNOWN_PARAMS =
      Pattern.compile(
          "max-gap(:.*)?|detector-gap|passing-time|detectorRange|minTimeloss|ring[12]|barrier2?Phases|coordinatePhases"
              + "|(min|max)Recall|coordinate-mode|(total-)?cycle-length|detector-length(-leftTurnLane)?"
              + "|show-.*|hide-.*|file|freq|whetherOutputState|ignore-errors|linkSignalID:.*|.*_\\d+");

  private final Notes notes;
  private final SumoConfig config;
  private final SumoNet net;

  /** By signal and program id, in the order of loading. */
  private final Map<String, Map<String, SumoProgram>> programs = new LinkedHashMap<>();

  private final Map<String, XmlElement> wauts = new HashMap<>();
  private final Map<String, XmlElement> wautOfSignal = new HashMap<>();
  private final Map<String, XmlElement> loops = new HashMap<>();

  /** By signal, the states of all programs that it runs. */
  private final Map<String, List<String>> states = new HashMap<>();

  private final Map<String, List<SumoNet.Connection>> controlled = new HashMap<>();

  SumoSignals(SumoNet net, SumoConfig config, Notes notes) {
    this.net = net;
    this.config = config;
    this.notes = notes;
  }

  /** Returns false for an element that is not about signals. */
  boolean read(XmlElement element) {
    switch (element.name()) {
      case "tlLogic" -> addProgram(element);
      case "WAUT" -> wauts.put(element.text("id"), element);
      case "wautJunction" -> addSwitching(element);
      case "inductionLoop", "e1Detector" -> loops.put(element.text("id", ""), element);
      default -> {
        return false;
      }
    }
    states.clear();
    return true;
  }

  private void addProgram(XmlElement logic) {
    String id = logic.text("id");
    String name = logic.text("programID", "");
    String type = logic.text("type", "static");
    Map<String, SumoProgram> own = programs.computeIfAbsent(id, k -> new LinkedHashMap<>());
    List<XmlElement> phases = logic.children("phase");
    double offsetS =
        logic.text("offset", "").equals("begin") ? config.beginS() : logic.time("offset", 0);
    Map<String, XmlElement> params = new HashMap<>();
    for (XmlElement param : logic.children("param")) {
      params.put(param.text("key"), param);
      if (!type.equals("static") && !KNOWN_PARAMS.matcher(param.text("key")).matches()) {
        notes.add("ignored: the signal parameter " + Names.quote(param.text("key")), id);
      }
    }
    if (name.equals("off") || type.equals("off")) {
      own.remove(name);
      own.put(name, SumoProgram.OFF);
    } else if (phases.isEmpty()) {
      // Such an element changes the offset or the parameters of a program.
      String changed =
          own.containsKey(name)
              ? name
              : last(own.keySet()).orElseThrow(() -> logic.mistake("has no phase"));
      SumoProgram before = requireNonNull(own.get(changed));
      before.params().forEach(params::putIfAbsent);
      own.put(
          changed,
          new SumoProgram(
              before.type(),
              logic.has("offset") ? offsetS : before.offsetS(),
              before.phases(),
              params));
    } else {
      for (XmlElement phase : phases) {
        if (phase.time("duration") <= 0 || !phase.text("state").matches("[rygGsuoOY]+")) {
          throw phase.mistake(
              "needs a duration above 0 and a state made of the letters r, y, g, G, s, u, o and O");
        }
      }
      if (!type.matches("static|actuated|delay_based|NEMA")) {
        notes.add(
            "approximated: programs of the type "
                + Names.quote(type)
                + ", run with their nominal durations",
            id);
      }
      SumoProgram program = new SumoProgram(type, offsetS, phases, params);
      // Mistakes show here, where their file is known.
      checkedSpec(program, List.of());
      own.remove(name);
      own.put(name, program);
    }
  }

  private static Optional<String> last(Collection<String> names) {
    return names.stream().reduce((earlier, later) -> later);
  }

  private void addSwitching(XmlElement junction) {
    XmlElement waut = junction.lookUp("WAUT", junction.text("wautID"), wauts);
    String id = junction.text("junctionID");
    Map<String, SumoProgram> own = junction.lookUp("signal", id, programs);
    for (String name : namesIn(waut)) {
      if (!name.equals("off") && !own.containsKey(name)) {
        throw waut.mistake(
            "signal " + Names.quote(id) + ": " + Names.unknown("program", name, own.keySet()));
      }
    }
    wautOfSignal.put(id, waut);
  }

  private static List<String> namesIn(XmlElement waut) {
    return Stream.concat(
            Stream.of(waut.text("startProg")),
            waut.children("wautSwitch").stream().map(s -> s.text("to")))
        .distinct()
        .toList();
  }

  /** As in SUMO, the program that is loaded last is the one that runs, unless a WAUT switches. */
  private List<SumoProgram> running(String id) {
    Map<String, SumoProgram> own = requireNonNull(programs.get(id));
    XmlElement waut = wautOfSignal.get(id);
    return config.isOn("tls.all-off")
        ? List.of(SumoProgram.OFF)
        : (waut == null ? last(own.keySet()).stream() : namesIn(waut).stream())
            .map(name -> own.getOrDefault(name, SumoProgram.OFF))
            .toList();
  }

  /** None for a connection that no program controls, as at a rail signal or a level crossing. */
  private List<String> statesOf(SumoNet.Connection connection) {
    String id = connection.xml().text("tl", "");
    return connection.linkIndex() < 0 || !programs.containsKey(id)
        ? List.of()
        : states.computeIfAbsent(
            id, k -> running(id).stream().flatMap(p -> p.states().stream()).toList());
  }

  /**
   * Whether one connection has to give way to another that can go at the same time. If each has to
   * at some time, as a turn on red and the oncoming left turn do, the one that mostly has to does.
   */
  boolean givesWay(SumoNet.Connection own, SumoNet.Connection foe) {
    if (statesOf(own).isEmpty() || !own.xml().text("tl").equals(foe.xml().text("tl", ""))) {
      return statesOf(own).isEmpty()
          || statesOf(own).stream().anyMatch(s -> shows(s, own, YIELDING));
    }
    double yieldingS = secondsOf(own, s -> shows(s, own, YIELDING) && shows(s, foe, GO));
    return yieldingS > 0
        && yieldingS >= secondsOf(own, s -> shows(s, own, PRIORITY) && shows(s, foe, YIELDING));
  }

  /** For how long the signal of a connection shows some states, over all its programs' cycles. */
  private double secondsOf(SumoNet.Connection connection, Predicate<String> wanted) {
    double seconds = 0;
    for (SumoProgram program : running(connection.xml().text("tl"))) {
      List<String> all = program.isNema() ? statesOf(connection) : program.states();
      for (int i = 0; i < all.size(); i++) {
        double ownS = program.isNema() ? 30 : SumoProgram.durationS(program.phases().get(i));
        seconds += wanted.test(all.get(i)) ? ownS : 0;
      }
    }
    return seconds;
  }

  boolean isEverOn(SumoNet.Connection connection) {
    return statesOf(connection).stream().anyMatch(state -> !state.isEmpty());
  }

  boolean isAlwaysRed(SumoNet.Connection connection) {
    return !statesOf(connection).isEmpty()
        && statesOf(connection).stream().noneMatch(s -> shows(s, connection, GO));
  }

  /** Whether a connection has to give way for most of the time that it may go. */
  boolean mostlyYields(SumoNet.Connection connection) {
    return !statesOf(connection).isEmpty()
        && secondsOf(connection, s -> shows(s, connection, "go"))
            > secondsOf(connection, s -> shows(s, connection, PRIORITY));
  }

  /**
   * For a turn on red (s), the movements whose green shows that it need not halt, such as the
   * straight one beside it. Null for any other connection.
   */
  @Nullable List<String> stopsUnlessGreen(SumoNet.Connection connection) {
    List<String> all = statesOf(connection);
    if (all.stream().noneMatch(s -> shows(s, connection, "s"))) {
      return null;
    }
    Set<String> free = new LinkedHashSet<>();
    List<SumoNet.Connection> own = connectionsOf(connection.xml().text("tl"));
    all.stream()
        .filter(s -> shows(s, connection, "GgOo"))
        .forEach(s -> free.addAll(showing(s, own, GO)));
    all.stream()
        .filter(s -> shows(s, connection, "s"))
        .forEach(s -> showing(s, own, GO).forEach(free::remove));
    return List.copyOf(free);
  }

  private List<SumoNet.Connection> connectionsOf(String id) {
    if (controlled.isEmpty()) {
      for (List<SumoNet.Connection> all : net.movements().values()) {
        List<SumoNet.Connection> usual = net.usual(all);
        // A movement that has an uncontrolled lane never has to stop.
        if (usual.stream().noneMatch(c -> statesOf(c).isEmpty())) {
          String signal = usual.get(0).xml().text("tl");
          usual.stream()
              .filter(c -> c.xml().text("tl").equals(signal))
              .forEach(controlled.computeIfAbsent(signal, k -> new ArrayList<>())::add);
        }
      }
    }
    return controlled.getOrDefault(id, List.of());
  }

  /** The signals, with their times on the clock. */
  List<NetworkSpec.Signal> build() {
    List<NetworkSpec.Signal> signals = new ArrayList<>();
    for (String id : programs.keySet()) {
      List<SumoProgram> running = running(id);
      List<SumoNet.Connection> own = connectionsOf(id);
      List<SumoProgram> on = running.stream().filter(program -> !program.isOff()).toList();
      List<List<String>> phases =
          phases(on.stream().flatMap(p -> p.states().stream()).toList(), own);
      if (phases.isEmpty()) {
        notes.addHarmless(
            on.isEmpty()
                ? "left out: signals that are off, where the right of way holds"
                : "left out: signals that control no motor traffic",
            id);
        continue;
      }
      if (requireNonNull(programs.get(id)).size() > running.size()) {
        notes.addHarmless("left out: signal programs that a later one replaces", id);
      }
      SumoProgram first = on.get(0);
      List<ProgramSpec> specs = running.stream().map(program -> checkedSpec(program, own)).toList();
      boolean plain =
          specs.size() == 1
              && !first.isNema()
              && specs.get(0).stages().stream().allMatch(s -> s.next() == null && s.minS() == null);
      signals.add(
          new NetworkSpec.Signal(
              id,
              phases,
              first.isNema() ? new SumoNema(first).plan(own) : plan(checkedSpec(first, own)),
              first.offsetS(),
              plain ? null : specs,
              specs.size() == 1 ? null : switches(requireNonNull(wautOfSignal.get(id)))));
    }
    return signals;
  }

  private ProgramSpec checkedSpec(SumoProgram program, List<SumoNet.Connection> own) {
    return program.isNema()
        ? new SumoNema(program).spec(own)
        : new SumoActuation(program, own, loops, config.time("tls.delay_based.detector-range", 100))
            .spec();
  }

  private static List<ProgramSpec.Switch> switches(XmlElement waut) {
    double referenceS = waut.time("refTime", 0);
    Double periodS = waut.time("period", -1) >= 1 ? Math.min(1e9, waut.time("period")) : null;
    List<String> names = namesIn(waut);
    return waut.children("wautSwitch").stream()
        .map(
            change -> {
              double atS = referenceS + change.time("time");
              return new ProgramSpec.Switch(
                  periodS == null ? atS : atS % periodS, names.indexOf(change.text("to")), periodS);
            })
        .toList();
  }

  private static List<NetworkSpec.Stage> plan(ProgramSpec program) {
    List<NetworkSpec.Stage> plan = new ArrayList<>();
    for (ProgramSpec.Stage stage : program.stages()) {
      double durationS = stage.durationS();
      if (!plan.isEmpty() && plan.get(plan.size() - 1).green().equals(stage.green())) {
        durationS = Math.min(1e6, durationS + plan.remove(plan.size() - 1).durationS());
      }
      plan.add(new NetworkSpec.Stage(durationS, stage.green()));
    }
    return plan;
  }

  /**
   * Stages with yellow only lead from one phase to the next. A protected turn counts as more than a
   * permitted one, so that its phase is not taken for a part of the other's.
   */
  private static List<List<String>> phases(List<String> states, List<SumoNet.Connection> own) {
    // A movement with priority is listed twice, the second time behind this mark.
    String mark = "\n";
    List<List<String>> greens = new ArrayList<>();
    for (boolean withYellow : new boolean[] {false, true}) {
      for (String state : states) {
        List<String> green = showing(state, own, GO);
        boolean adds =
            green.stream().anyMatch(m -> greens.stream().noneMatch(known -> known.contains(m)));
        if (withYellow ? adds : !state.matches(".*[yYu].*")) {
          greens.add(
              Stream.concat(
                      green.stream(), showing(state, own, PRIORITY).stream().map(m -> mark + m))
                  .toList());
        }
      }
    }
    return Phases.fromGreens(greens).stream()
        .map(set -> set.stream().filter(m -> !m.startsWith(mark)).toList())
        .distinct()
        .toList();
  }
}
