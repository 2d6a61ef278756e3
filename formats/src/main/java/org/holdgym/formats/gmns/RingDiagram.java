package org.holdgym.formats.gmns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ProgramSpec;

/** One cycle of a controller: rings that run side by side, and cross each barrier together. */
final class RingDiagram {
  private final List<Phase> phases;
  private final List<Green> greens = new ArrayList<>();
  private double cycleS;

  /** When a phase is green, in tenths of a second. */
  private record Green(Phase phase, long from, long to) {}

  /**
   * @param share how far each green is from its shortest to its longest
   * @param spareS added to the barrier of the phase {@code main}, or else to the first
   */
  RingDiagram(List<Phase> phases, double share, double spareS, int main) {
    this.phases =
        phases.stream().sorted(Comparator.comparingInt(p -> p.place().position())).toList();
    int mainBarrier =
        phases.stream()
            .filter(p -> p.number() == main)
            .findFirst()
            .orElse(phases.get(0))
            .place()
            .barrier();
    grouped(this.phases, p -> p.place().barrier())
        .forEach(
            (barrier, own) -> {
              var rings = grouped(own, p -> p.place().ring()).values();
              double longestS =
                  rings.stream().mapToDouble(ring -> lengthS(ring, share)).max().orElseThrow();
              double lengthS = longestS + (barrier == mainBarrier ? spareS : 0);
              rings.forEach(ring -> layOut(ring, share, lengthS - lengthS(ring, share), main));
              cycleS += lengthS;
            });
  }

  private static Map<Integer, List<Phase>> grouped(
      List<Phase> phases, Function<Phase, Integer> by) {
    return phases.stream().collect(Collectors.groupingBy(by, TreeMap::new, Collectors.toList()));
  }

  private static double lengthS(List<Phase> ring, double share) {
    return ring.stream().mapToDouble(phase -> phase.greenS(share) + phase.clearanceS()).sum();
  }

  /** A ring that would reach the barrier early stays in its main phase, or else in its last. */
  private void layOut(List<Phase> ring, double share, double spareS, int main) {
    int resting = ring.stream().map(Phase::number).toList().indexOf(main);
    double atS = cycleS;
    for (int i = 0; i < ring.size(); i++) {
      double endS =
          atS
              + ring.get(i).greenS(share)
              + (i == (resting < 0 ? ring.size() - 1 : resting) ? spareS : 0);
      greens.add(new Green(ring.get(i), Math.round(10 * atS), Math.round(10 * endS)));
      atS = endS + ring.get(i).clearanceS();
    }
  }

  double cycleS() {
    return cycleS;
  }

  /** When in the cycle a phase's green begins or ends, by the words of {@code coord_ref_to}. */
  double timeS(int number, String reference) {
    return greens.stream()
        .filter(green -> green.phase.number() == number)
        .mapToDouble(
            green ->
                reference.contains("red")
                    ? green.to / 10.0 + Math.min(GmnsSignals.YELLOW_S, green.phase.clearanceS())
                    : (reference.matches(".*(yellow|end).*") ? green.to : green.from) / 10.0)
        .findFirst()
        .orElse(0);
  }

  List<NetworkSpec.Stage> stages() {
    TreeSet<Long> changes = new TreeSet<>(List.of(Math.round(10 * cycleS)));
    greens.forEach(green -> changes.addAll(List.of(green.from, green.to)));
    List<NetworkSpec.Stage> stages = new ArrayList<>();
    long begin = 0;
    for (long end : changes.tailSet(0L, false)) {
      List<String> green =
          greens.stream()
              .filter(own -> own.from < end && own.to >= end)
              .flatMap(own -> own.phase.green().stream())
              .distinct()
              .toList();
      stages.add(new NetworkSpec.Stage((end - begin) / 10.0, green));
      begin = end;
    }
    return stages;
  }

  /** Whether greens vary, within the two rings and two barriers of the engine's controller. */
  boolean canBeActuated() {
    return phases.stream().anyMatch(phase -> phase.minS() < phase.maxS())
        && Stream.<Function<Phase, Integer>>of(p -> p.place().ring(), p -> p.place().barrier())
            .allMatch(by -> grouped(phases, by).size() <= 2);
  }

  /** The main street's phases, 2 and 6, are served with no call. */
  ProgramSpec actuated(Function<Phase, List<ProgramSpec.Detector>> detectors) {
    Phase.Place first = greens.get(0).phase.place();
    List<ProgramSpec.RingPhase> rings =
        greens.stream()
            .map(Green::phase)
            .map(
                phase ->
                    new ProgramSpec.RingPhase(
                        phase.place().ring() == first.ring() ? 0 : 1,
                        phase.place().barrier() == first.barrier() ? 0 : 1,
                        List.copyOf(phase.green()),
                        phase.minS(),
                        phase.maxS(),
                        phase.clearanceS(),
                        phase.number() == 2 || phase.number() == 6 ? "min" : "none",
                        false,
                        null,
                        detectors.apply(phase)))
            .toList();
    return new ProgramSpec("rings", 0, List.of(), rings, null);
  }
}
