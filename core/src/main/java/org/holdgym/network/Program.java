package org.holdgym.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.holdgym.InputException;
import org.holdgym.spec.ProgramSpec;

/** A {@link ProgramSpec}, checked, with its movements and detectors as indices. */
public record Program(ProgramSpec spec, List<Step> steps, List<Detector> detectors) {

  /**
   * A stage, or a phase of a ring.
   *
   * @param next the stages that may follow it
   * @param detectors places in {@link Program#detectors}
   */
  public record Step(int[] green, int minMs, int maxMs, int[] next, int[] detectors) {}

  /** A detector, with the free-flow time from it to the stop line. */
  public record Detector(int link, int lane, int distanceCm, int aheadMs, int thresholdMs) {}

  static Program compile(ProgramSpec spec, Network network, String place) {
    boolean rings = spec.control().equals("rings");
    if (spec.stages().isEmpty() != rings || spec.ringPhases().isEmpty() == rings) {
      throw new InputException(
          place + ": a program needs ring_phases if its control is 'rings', and else stages");
    }
    Map<Detector, Integer> detectors = new LinkedHashMap<>();
    Function<List<ProgramSpec.Detector>, int[]> numbered =
        own ->
            own.stream()
                .map(d -> detector(d, network, place))
                .mapToInt(d -> detectors.computeIfAbsent(d, key -> detectors.size()))
                .toArray();
    List<Step> steps = new ArrayList<>();
    for (ProgramSpec.Stage stage : spec.stages()) {
      boolean timed = spec.control().equals("time");
      double minS = timed || stage.minS() == null ? stage.durationS() : stage.minS();
      double maxS = timed || stage.maxS() == null ? stage.durationS() : stage.maxS();
      steps.add(
          new Step(
              Signal.index(stage.green(), network, place),
              Math.max(100, ms(minS)),
              Math.max(100, ms(Math.max(minS, maxS))),
              next(stage, steps.size(), spec.stages().size(), place),
              numbered.apply(stage.detectors())));
    }
    for (ProgramSpec.RingPhase phase : spec.ringPhases()) {
      steps.add(
          new Step(
              Signal.index(phase.green(), network, place),
              ms(phase.minS()),
              ms(Math.max(phase.minS(), phase.maxS())),
              new int[0],
              numbered.apply(phase.detectors())));
    }
    return new Program(spec, List.copyOf(steps), List.copyOf(detectors.keySet()));
  }

  private static int[] next(ProgramSpec.Stage stage, int index, int stages, String place) {
    List<Integer> next = stage.next();
    if (next == null || next.isEmpty()) {
      return new int[] {(index + 1) % stages};
    }
    if (Collections.max(next) >= stages) {
      throw new InputException(
          "%s: next names stage %d; allowed: 0 to %d"
              .formatted(place, Collections.max(next), stages - 1));
    }
    return next.stream().mapToInt(i -> i).toArray();
  }

  private static Detector detector(ProgramSpec.Detector spec, Network network, String place) {
    int link = network.link(spec.link(), place);
    network.maskOf(link, List.of(spec.lane()), place);
    int cm = (int) Math.round(100 * spec.distanceM());
    return new Detector(link, spec.lane(), cm, network.travelMs(link, cm), ms(spec.thresholdS()));
  }

  public static int ms(double seconds) {
    return (int) Math.round(1000 * seconds);
  }
}
