package org.holdgym.routing;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.holdgym.demand.Draws;
import org.holdgym.demand.Trips;
import org.holdgym.network.Changes;
import org.holdgym.network.FreeFlowSearch;
import org.holdgym.network.Network;
import org.holdgym.network.Permissions;
import org.holdgym.network.Place;
import org.jspecify.annotations.Nullable;

/** The ways round closed links, for drivers who have learnt of them. */
public final class Detours {
  private final Network network;
  private final Changes changes;
  private final TravelTimes times;
  private final BitSet signed = new BitSet();

  /** A search for each class and set of closed links that has come up in this second. */
  private final Map<List<Object>, FreeFlowSearch> searches = new HashMap<>();

  public Detours(Network network, Changes changes, TravelTimes times) {
    this.times = times;
    this.network = network;
    this.changes = changes;
    changes.closures().forEach(closure -> signed.or(closure.signedAt()));
  }

  /** Call at the start of every second, as the believed travel times may change then. */
  public void forget() {
    searches.clear();
  }

  public boolean isSigned(int link) {
    return signed.get(link);
  }

  /**
   * The links that a driver who enters a link knows to be closed to it.
   *
   * @param planning whether it is choosing a route anyway, and so knows of all that are barred
   */
  public BitSet known(
      Trips trips, int trip, Permissions own, int link, boolean planning, int nowMs) {
    BitSet closed = new BitSet();
    double heed = Draws.uniform(trips.vehicleKey(), trip, 1);
    for (Changes.Closure closure : changes.closures()) {
      boolean learns =
          (planning && closure.spec().barred())
              || (closure.signedAt().get(link) && heed < closure.spec().heededShare());
      if (learns && closure.holds(own.vehicleClass(), nowMs)) {
        int lanes = changes.closedLanes(closure.link(), own.vehicleClass(), nowMs, false);
        closed.set(closure.link(), (own.lanes(closure.link()) & ~lanes) == 0);
      }
    }
    return closed;
  }

  /** The movements of the quickest open way from a link by way of others, if there is one. */
  public int @Nullable [] around(BitSet closed, Permissions own, int link, int[] anchors) {
    FreeFlowSearch search =
        searches.computeIfAbsent(
            List.of(own.vehicleClass(), closed),
            key ->
                new FreeFlowSearch(
                    network,
                    m -> own.allows(m) && !closed.get(network.toLink(m)),
                    m -> (int) times.believedMs(m)));
    IntStream.Builder movements = IntStream.builder();
    for (int anchor : anchors) {
      search.start(new Place(new int[] {anchor}, false));
      if (!search.reaches(link)) {
        return null;
      }
      while (link != anchor) {
        movements.add(search.nextMovement(link));
        link = network.toLink(search.nextMovement(link));
      }
    }
    return movements.build().toArray();
  }
}
