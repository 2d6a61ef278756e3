package org.holdgym.network;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.io.Names;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ProgramSpec;

/**
 * A traffic light, with its movements as indices.
 *
 * @param movements all that it controls, in rising order
 * @param phases the green movements of each phase
 * @param stages the green movements of each stage of the fixed-time plan
 * @param programs if there are any, they run in place of that plan
 */
public record Signal(
    String id,
    int[] movements,
    int[][] phases,
    int[][] stages,
    int[] stageMs,
    int offsetMs,
    List<Program> programs,
    List<ProgramSpec.Switch> switches) {

  private static final int MAX_PHASES = 64;

  /** The phases without the movements that all of them give green. */
  public int[][] distinctivePhases() {
    IntPredicate hasRed =
        m -> Stream.of(phases).anyMatch(p -> IntStream.of(p).noneMatch(o -> o == m));
    return Stream.of(phases)
        .map(p -> IntStream.of(p).filter(hasRed).toArray())
        .toArray(int[][]::new);
  }

  /** The phase that the plan shows at a time or, between two phases, the one that follows. */
  public int plannedPhase(int timeMs) {
    long cycleMs = 0;
    for (int ms : stageMs) {
      cycleMs += ms;
    }
    int stage = 0;
    for (long ms = Math.floorMod((long) timeMs - offsetMs, cycleMs);
        ms >= stageMs[stage];
        stage++) {
      ms -= stageMs[stage];
    }
    for (int ahead = 0; ahead < stages.length; ahead++) {
      for (int phase = 0; phase < phases.length; phase++) {
        if (showsAll(stages[(stage + ahead) % stages.length], phases[phase])) {
          return phase;
        }
      }
    }
    return 0;
  }

  /** The largest phase that has all its movements among some greens; negative if none has. */
  public int phaseShownBy(int[] green) {
    int best = -1;
    for (int phase = 0; phase < phases.length; phase++) {
      if (showsAll(green, phases[phase])
          && (best < 0 || phases[phase].length > phases[best].length)) {
        best = phase;
      }
    }
    return best;
  }

  /** The phase that differs from some greens in the fewest movements. */
  public int phaseNearest(int[] green) {
    return IntStream.range(0, phases.length)
        .boxed()
        .min(Comparator.comparingInt(p -> phases[p].length - 2 * shown(green, phases[p])))
        .orElseThrow();
  }

  private static boolean showsAll(int[] stage, int[] phase) {
    return phase.length > 0 && shown(stage, phase) == phase.length;
  }

  private static int shown(int[] stage, int[] phase) {
    int shown = 0;
    for (int movement : phase) {
      for (int green : stage) {
        shown += green == movement ? 1 : 0;
      }
    }
    return shown;
  }

  static List<Signal> compile(List<NetworkSpec.Signal> specs, Network network) {
    Map<Integer, String> owners = new HashMap<>();
    Set<String> ids = new HashSet<>();
    List<Signal> signals = new ArrayList<>();
    for (NetworkSpec.Signal spec : specs) {
      String place = "network.signals: " + Names.quote(spec.id());
      if (!ids.add(spec.id())) {
        throw new InputException(place + " is defined twice");
      }
      if (spec.phases().isEmpty() || spec.phases().size() > MAX_PHASES) {
        throw new InputException(
            place + " has " + spec.phases().size() + " phases; allowed: 1 to " + MAX_PHASES);
      }
      int[][] phases = index(spec.phases().stream(), network, place);
      int[][] stages = index(spec.plan().stream().map(NetworkSpec.Stage::green), network, place);
      List<Program> programs =
          requireNonNullElse(spec.programs(), List.<ProgramSpec>of()).stream()
              .map(program -> Program.compile(program, network, place))
              .toList();
      List<ProgramSpec.Switch> switches = requireNonNullElse(spec.switches(), List.of());
      if (switches.stream().anyMatch(change -> change.program() >= programs.size())) {
        throw new InputException(
            place
                + ": a switch names a program that it lacks; it has "
                + programs.size()
                + ", counted from 0");
      }
      int[] movements =
          Stream.concat(
                  Stream.concat(Stream.of(phases), Stream.of(stages)),
                  programs.stream().flatMap(p -> p.steps().stream()).map(Program.Step::green))
              .flatMapToInt(IntStream::of)
              .distinct()
              .sorted()
              .toArray();
      for (int movement : movements) {
        String other = owners.put(movement, spec.id());
        if (other != null) {
          throw new InputException(
              "%s: movement '%s' belongs to signal '%s' already"
                  .formatted(place, network.movementId(movement), other));
        }
      }
      int[] stageMs =
          spec.plan().stream().mapToInt(s -> (int) Math.round(s.durationS() * 1000)).toArray();
      int offsetMs = (int) Math.round(spec.offsetS() * 1000);
      signals.add(
          new Signal(spec.id(), movements, phases, stages, stageMs, offsetMs, programs, switches));
    }
    return List.copyOf(signals);
  }

  private static int[][] index(Stream<List<String>> sets, Network network, String place) {
    return sets.map(set -> index(set, network, place)).toArray(int[][]::new);
  }

  static int[] index(List<String> ids, Network network, String place) {
    return ids.stream().mapToInt(id -> network.movement(id, place)).distinct().toArray();
  }
}
