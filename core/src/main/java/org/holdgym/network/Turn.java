package org.holdgym.network;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.io.Names;
import org.holdgym.spec.NetworkSpec;
import org.jspecify.annotations.Nullable;

/** The finer points of a movement, which imports give and grids do without. */
public final class Turn {
  private static final int NOT_GIVEN = -1;

  private final NetworkSpec.Movement spec;
  private final int restartLossMs;
  private final int criticalGapMs;
  private final int yieldingHeadwayMs;
  private final int laneMask;
  private final int[] toLanes;
  private final Passage passage;
  private final int[] blocks;
  private final int @Nullable [] stopsUnlessGreen;

  Turn(NetworkSpec.Movement spec, int movement, Network network) {
    this.spec = spec;
    restartLossMs = ms(spec.restartLossS(), NOT_GIVEN);
    criticalGapMs = ms(spec.criticalGapS(), NOT_GIVEN);
    yieldingHeadwayMs = ms(spec.yieldingHeadwayS(), 0);
    passage = Passage.of(spec.passage());
    String place = "network.movements: " + Names.quote(network.movementId(movement));
    List<String> unless = spec.stopsUnlessGreen();
    stopsUnlessGreen = unless == null ? null : Signal.index(unless, network, place);
    NetworkSpec.Passage way = spec.passage();
    blocks =
        Signal.index(
            way == null || way.blocks() == null ? List.of() : way.blocks(), network, place);
    laneMask = network.laneMask(movement);
    toLanes = new int[network.lanes(network.fromLink(movement))];
    Arrays.fill(toLanes, network.maskOf(network.toLink(movement), null, place));
    List<List<Integer>> targets = spec.toLanes();
    if (targets != null) {
      List<Integer> own = spec.lanes();
      if (own == null || own.size() != targets.size()) {
        throw new InputException(place + ": to_lanes needs one list for each of its lanes");
      }
      for (int i = 0; i < own.size(); i++) {
        toLanes[own.get(i)] = network.maskOf(network.toLink(movement), targets.get(i), place);
      }
    }
  }

  /** Whether it says anything about how vehicles drive through it. */
  public boolean isDetailed() {
    return Stream.of(
            spec.restartLossS(), spec.yieldingHeadwayS(), spec.stopsUnlessGreen(), spec.toLanes())
        .anyMatch(Objects::nonNull);
  }

  /** A bit for each lane of the second link that a lane of the first leads into. */
  public int toLanes(int lane) {
    return toLanes[lane];
  }

  /** A bit for each of its lanes that leads into any of some lanes of the second link. */
  public int lanesInto(int targets) {
    int leading = 0;
    for (int lane = 0; lane < toLanes.length; lane++) {
      leading |= (toLanes[lane] & targets) == 0 ? 0 : 1 << lane;
    }
    return leading & laneMask;
  }

  public Passage passage() {
    return passage;
  }

  /** The movements that a vehicle stands in the way of while it has no room beyond the junction. */
  public int[] blocks() {
    return blocks;
  }

  public int restartLossMs(int otherwise) {
    return restartLossMs == NOT_GIVEN ? otherwise : restartLossMs;
  }

  public int criticalGapMs(int otherwise) {
    return criticalGapMs == NOT_GIVEN ? otherwise : criticalGapMs;
  }

  /** The headway while a movement that it yields to has green, or 0 if that is no other. */
  public int yieldingHeadwayMs() {
    return yieldingHeadwayMs;
  }

  /** The movements whose green spares it a halt at the line; null if it never halts. */
  public int @Nullable [] stopsUnlessGreen() {
    return stopsUnlessGreen;
  }

  private static int ms(@Nullable Double seconds, int otherwise) {
    return seconds == null ? otherwise : Program.ms(seconds);
  }
}
