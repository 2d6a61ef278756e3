package org.holdgym.formats.sumo.export;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.holdgym.network.Network;
import org.holdgym.network.Signal;
import org.holdgym.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Who gives way to whom in SUMO. Our engine lets two streams into one link take turns; SUMO needs
 * one of them to yield, so the one that turns more sharply does.
 */
public final class Priorities {
  private final Network network;
  private final int[][] foes;

  public Priorities(Scenario scenario) {
    network = scenario.network();
    boolean own = scenario.spec().source().sumoFiles().isEmpty();
    Map<Integer, Signal> signalOf = new HashMap<>();
    network
        .allSignals()
        .forEach(signal -> IntStream.of(signal.movements()).forEach(m -> signalOf.put(m, signal)));
    foes = new int[network.movementCount()][];
    Arrays.setAll(
        foes,
        m ->
            IntStream.concat(
                    IntStream.of(network.yieldsTo(m)),
                    IntStream.of(network.movementsInto(network.toLink(m)))
                        .filter(
                            f -> own && goesFirst(f, m) && canRunTogether(signalOf.get(m), m, f)))
                .distinct()
                .toArray());
  }

  public int[] foes(int movement) {
    return foes[movement];
  }

  /** SUMO's letter for a movement that may go while the given ones do. */
  public char green(int movement, IntPredicate isGreen) {
    return IntStream.of(foes[movement]).anyMatch(isGreen) ? 'g' : 'G';
  }

  /** How far a movement turns to the left, from -π to π. */
  public double angle(int movement) {
    return Math.IEEEremainder(
        heading(network.toLink(movement)) - heading(network.fromLink(movement)), 2 * Math.PI);
  }

  public double heading(int link) {
    return Math.atan2(
        network.end(link).yM() - network.start(link).yM(),
        network.end(link).xM() - network.start(link).xM());
  }

  private boolean goesFirst(int one, int other) {
    int sharper = Double.compare(Math.abs(angle(one)), Math.abs(angle(other)));
    return (sharper < 0 || (sharper == 0 && one < other))
        && IntStream.of(network.yieldsTo(one)).noneMatch(f -> f == other);
  }

  private static boolean canRunTogether(@Nullable Signal signal, int one, int other) {
    return signal == null
        || Arrays.binarySearch(signal.movements(), other) < 0
        || Stream.concat(Stream.of(signal.phases()), Stream.of(signal.stages()))
            .anyMatch(
                green -> IntStream.of(green).filter(m -> m == one || m == other).count() == 2);
  }
}
