package org.holdgym.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.holdgym.InputException;
import org.holdgym.io.Names;
import org.holdgym.spec.NetworkSpec;

/** A network's movements, checked, sorted by link and laid out in columns for {@link Network}. */
final class Movements {
  final List<NetworkSpec.Movement> specs;
  final Map<String, Integer> ids = new HashMap<>();

  /** By link, where its movements start; one more entry ends the last link's. */
  final int[] first;

  final int[] from;
  final int[] to;
  final int[] laneMask;
  final int[] crossingMs;
  final int[] headwayMs;
  final int[][] yieldsTo;
  final BitSet restricted = new BitSet();

  /** By link, the movements that lead into it. */
  final int[][] into;

  Movements(NetworkSpec spec, Links links) {
    specs = new ArrayList<>(spec.movements());
    specs.forEach(m -> links.index(m.from(), "network.movements"));
    specs.sort(Comparator.comparingInt(m -> links.index(m.from(), "")));
    first = new int[spec.links().size() + 1];
    from = new int[specs.size()];
    to = new int[from.length];
    laneMask = new int[from.length];
    crossingMs = new int[from.length];
    headwayMs = new int[from.length];
    into = new int[spec.links().size()][0];
    for (int m = 0; m < from.length; m++) {
      add(m, specs.get(m), links);
    }
    Arrays.parallelPrefix(first, Integer::sum);
    yieldsTo = specs.stream().map(this::foesOf).toArray(int[][]::new);
  }

  private void add(int m, NetworkSpec.Movement movement, Links links) {
    String id = NetworkSpec.Movement.id(movement.from(), movement.to());
    String place = "network.movements: " + Names.quote(id);
    from[m] = links.index(movement.from(), place);
    to[m] = links.index(movement.to(), place);
    if (ids.put(id, m) != null) {
      throw new InputException(place + " is defined twice");
    }
    if (!links.ends[from[m]].equals(links.starts[to[m]])) {
      throw new InputException(place + ": the first link does not end where the second starts");
    }
    laneMask[m] = links.maskOf(from[m], movement.lanes(), place);
    restricted.set(m, Objects.requireNonNullElse(movement.restricted(), false));
    crossingMs[m] = (int) Math.round(movement.crossingS() * 1000);
    headwayMs[m] = (int) Math.round(Objects.requireNonNullElse(movement.headwayS(), 0.0) * 1000);
    if (++first[from[m] + 1] > Network.MAX_MOVEMENTS_PER_LINK) {
      throw new InputException(
          "%s: the limit is %d movements out of one link"
              .formatted(place, Network.MAX_MOVEMENTS_PER_LINK));
    }
    into[to[m]] = Arrays.copyOf(into[to[m]], into[to[m]].length + 1);
    into[to[m]][into[to[m]].length - 1] = m;
  }

  private int[] foesOf(NetworkSpec.Movement movement) {
    List<String> foes = movement.yieldsTo() == null ? List.of() : movement.yieldsTo();
    return foes.stream().mapToInt(id -> index(id, "network.movements: yields_to")).toArray();
  }

  int index(String id, String place) {
    return Network.find(ids, "movement", id, place);
  }
}
