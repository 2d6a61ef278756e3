package org.holdgym.formats.gmns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.holdgym.formats.Notes;
import org.holdgym.formats.Phases;
import org.holdgym.formats.planning.Sample;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ProgramSpec;

/** Makes signals of the tables of timing plans, phases and coordination. */
final class GmnsSignals {
  /** GMNS gives yellow and all-red as one clearance; this much of it is taken to be yellow. */
  static final double YELLOW_S = 3;

  private static final int MOST_PHASES = 64;

  /** A plan's phases fit its cycle if they miss it by no more than this. */
  private static final double ROUNDING_S = 1.5;

  private final Notes notes;
  private final List<Controller> controllers = new ArrayList<>();
  private final Map<String, Map<String, GmnsRow>> coordination = new HashMap<>();
  private final Map<String, String> nodeOfTurn = new HashMap<>();
  private final Set<String> permitted = new HashSet<>();

  private record Controller(String id, GmnsRow plan, List<Phase> phases) {}

  /** Takes the movements by their ids, and a test of those that stand for their turn. */
  GmnsSignals(
      GmnsTables tables,
      Map<String, Optional<GmnsMovement>> movements,
      Predicate<GmnsMovement> counts,
      double startS) {
    notes = tables.notes();
    TimingPlans plans = new TimingPlans(tables, startS);
    Map<String, List<GmnsRow>> served = new HashMap<>();
    for (GmnsRow row : tables.rows("signal_phase_mvmt", "timing_phase_id", "mvmt_id")) {
      if (!row.text("mvmt_id").isEmpty()) {
        served.computeIfAbsent(row.id("timing_phase_id"), id -> new ArrayList<>()).add(row);
      }
    }
    Map<String, List<GmnsRow>> phaseRows = new HashMap<>();
    Map<String, GmnsRow> phaseIds = new HashMap<>();
    for (GmnsRow row : tables.rows("signal_timing_phase", "timing_phase_id", "timing_plan_id")) {
      String plan = row.find("timing_plan_id", "timing plan", plans.byId()).id("timing_plan_id");
      List<GmnsRow> own = phaseRows.computeIfAbsent(plan, id -> new ArrayList<>());
      own.add(row);
      phaseIds.put(row.id("timing_phase_id"), row);
      if (own.size() > MOST_PHASES) {
        throw row.mistake("the limit is " + MOST_PHASES + " phases in a timing plan");
      }
    }
    served.values().forEach(rows -> rows.get(0).find("timing_phase_id", "timing phase", phaseIds));
    for (GmnsRow row : tables.rows("signal_coordination", "timing_plan_id", "controller_id")) {
      coordination
          .computeIfAbsent(row.id("timing_plan_id"), id -> new LinkedHashMap<>())
          .put(row.id("controller_id"), row);
    }
    plans
        .chosen()
        .forEach(
            (controller, plan) -> {
              List<Phase> phases = new ArrayList<>();
              for (GmnsRow row : phaseRows.getOrDefault(plan.id("timing_plan_id"), List.of())) {
                phases.add(
                    phase(
                        row,
                        served.getOrDefault(row.id("timing_phase_id"), List.of()),
                        movements,
                        counts));
              }
              add(controller, plan, phases);
            });
    controllers.removeIf(own -> own.phases.stream().allMatch(phase -> phase.green().isEmpty()));
  }

  private Phase phase(
      GmnsRow row,
      List<GmnsRow> served,
      Map<String, Optional<GmnsMovement>> movements,
      Predicate<GmnsMovement> counts) {
    Set<String> green = new LinkedHashSet<>();
    for (GmnsRow own : served) {
      Optional<GmnsMovement> movement = own.find("mvmt_id", "movement", movements).filter(counts);
      if (movement.isPresent()) {
        green.add(movement.get().turn());
        nodeOfTurn.put(movement.get().turn(), movement.get().in().to().id());
        if (own.word("protection").matches("permi.*|rtor")) {
          permitted.add(movement.get().turn());
        }
      }
    }
    return Phase.of(row, green);
  }

  /**
   * A plan may list the phases of two junctions: 1 to 8 of its own controller, and then 1 to 8
   * again for the one that is coordinated with it. That second controller takes the turns at the
   * node whose id is its own, each in the phase of the same number.
   */
  private void add(String controller, GmnsRow plan, List<Phase> phases) {
    List<String> others =
        coordinated(plan).keySet().stream().filter(id -> !id.equals(controller)).toList();
    Set<Phase.Place> taken = new HashSet<>();
    int cut = 0;
    while (cut < phases.size() && taken.add(phases.get(cut).place())) {
      cut++;
    }
    if (cut == phases.size() || others.size() != 1) {
      controllers.add(new Controller(controller, plan, phases));
      return;
    }
    String other = others.get(0);
    notes.add(
        "assumed: phases that a plan lists a second time are its coordinated controller's", other);
    for (Phase second : phases.subList(cut, phases.size())) {
      for (Phase first : phases.subList(0, cut)) {
        if (first.number() == second.number()) {
          first.green().stream()
              .filter(turn -> other.equals(nodeOfTurn.get(turn)))
              .forEach(second.green()::add);
          first.green().removeAll(second.green());
        }
      }
    }
    controllers.add(new Controller(controller, plan, phases.subList(0, cut)));
    controllers.add(new Controller(other, plan, phases.subList(cut, phases.size())));
  }

  private Map<String, GmnsRow> coordinated(GmnsRow plan) {
    return coordination.getOrDefault(plan.id("timing_plan_id"), Map.of());
  }

  /** Whether a turn has green in a phase of a plan in force. */
  boolean controls(String turn) {
    return nodeOfTurn.containsKey(turn);
  }

  Set<String> nodes() {
    return new HashSet<>(nodeOfTurn.values());
  }

  /** Whether a turn has a green in which it gives way. */
  boolean isPermitted(String turn) {
    return permitted.contains(turn);
  }

  /** The usual time between two greens; not a number if no phase has any. */
  double clearanceS() {
    return new Sample(
            controllers.stream().flatMap(own -> own.phases.stream()).mapToDouble(Phase::clearanceS))
        .median();
  }

  /** Takes the detectors that a phase has if it is actuated. */
  List<NetworkSpec.Signal> signals(Function<Phase, List<ProgramSpec.Detector>> detectors) {
    return controllers.stream().map(controller -> signal(controller, detectors)).toList();
  }

  private NetworkSpec.Signal signal(
      Controller controller, Function<Phase, List<ProgramSpec.Detector>> detectors) {
    GmnsRow timing = coordinated(controller.plan).get(controller.id);
    int main = timing == null ? 2 : (int) timing.number("coord_phase", 0, 1000, 2);
    double cycleS = controller.plan.number("cycle_length", 0, 3600, 0);
    RingDiagram diagram =
        cycleS == 0
            ? new RingDiagram(controller.phases, 1, 0, main)
            : fitted(controller, cycleS, main);
    double offsetS =
        timing == null || timing.text("offset").isEmpty()
            ? 0
            : timing.number("offset", -3600, 3600)
                - diagram.timeS(main, timing.word("coord_ref_to"));
    List<NetworkSpec.Stage> plan = diagram.stages();
    boolean actuated = cycleS == 0 && diagram.canBeActuated();
    if (actuated) {
      notes.add(
          "assumed: actuated phases have detectors on the last 20 m of their lanes", controller.id);
    } else if (controller.phases.stream().anyMatch(phase -> phase.minS() < phase.maxS())) {
      notes.add("approximated: actuated phases that run for a fixed time", controller.id);
    }
    return new NetworkSpec.Signal(
        controller.id,
        Phases.fromGreens(plan.stream().map(NetworkSpec.Stage::green).toList()),
        plan,
        Math.round(10 * offsetS) / 10.0,
        actuated ? List.of(diagram.actuated(detectors)) : null,
        null);
  }

  /** The phases with the longest greens that fit the cycle. */
  private RingDiagram fitted(Controller controller, double cycleS, int main) {
    List<Phase> phases = controller.phases;
    List<Phase> standard = phases.stream().map(Phase::atStandardPlace).toList();
    if (new RingDiagram(phases, 0, 0, main).cycleS() > cycleS + ROUNDING_S
        && Math.abs(new RingDiagram(standard, 1, 0, main).cycleS() - cycleS) <= ROUNDING_S) {
      notes.add(
          "assumed: phases stand in NEMA's order where only that gives the cycle_length",
          controller.id);
      phases = standard;
    }
    for (int percent = 100; percent >= 0; percent--) {
      double spareS = cycleS - new RingDiagram(phases, percent / 100.0, 0, main).cycleS();
      if (spareS > -0.05) {
        return new RingDiagram(phases, percent / 100.0, spareS, main);
      }
    }
    notes.add("ignored: values of cycle_length that are shorter than their phases", controller.id);
    return new RingDiagram(phases, 0, 0, main);
  }
}
