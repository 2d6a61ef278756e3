package org.holdgym.traffic.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holdgym.io.StateStream;
import org.holdgym.network.Network;
import org.holdgym.routing.Route;

/**
 * The vehicles under way, with their routes. A vehicle is its trip's index, and its fields lie side
 * by side, so that a move touches one cache line.
 *
 * <p>Routes are runs of {@link Route#word}s in one array. A vehicle carries its current word, so it
 * seldom reads there. A new route goes at the back; when there is no room, the live ones are copied
 * to a second array.
 */
final class Vehicles {
  static final int NONE = -1;

  /** In place of a movement: the trip ends on this link. */
  static final int END = -1;

  private static final int BEHIND = 0;
  private static final int READY_MS = 1;
  private static final int MOVEMENT = 2;
  private static final int ROUTE_AT = 3;
  private static final int ENTERED_MS = 4;
  private static final int BEYOND_CM = 5;
  private static final int TREES_SEEN = 6;
  private static final int TURNS_AHEAD = 7;
  private static final int FIELDS = 8;

  // TREES_SEEN counts the trees of paths that a vehicle knows of, above these two bits.
  private static final int FOLLOWS_NEWEST = 1;
  private static final int SEEN_ON_LINK = 2;
  private static final int FLAG_BITS = 2;

  private static final int ROUTE_IS_FIXED = Integer.MAX_VALUE;

  private final Network network;
  private int[] fields = new int[0];
  private int[] routes = new int[1 << 14];
  private int[] spare = new int[0];
  private int routesEnd;
  private int oldest;
  private int count;

  Vehicles(Network network) {
    this.network = network;
  }

  void reset(int trips) {
    if (fields.length < trips * FIELDS) {
      fields = new int[trips * 9 / 8 * FIELDS];
    }
    routesEnd = 0;
    oldest = 0;
    count = 0;
  }

  /** Adds the next vehicle; it still needs a route. */
  void add(int vehicle, boolean mayReroute) {
    count = vehicle + 1;
    fields[vehicle * FIELDS + ROUTE_AT] = NONE;
    fields[vehicle * FIELDS + TREES_SEEN] = mayReroute ? 0 : ROUTE_IS_FIXED;
  }

  void remove(int vehicle) {
    fields[vehicle * FIELDS + ROUTE_AT] = NONE;
  }

  /** The next vehicle in the same queue. */
  int behind(int vehicle) {
    return fields[vehicle * FIELDS + BEHIND];
  }

  void setBehind(int vehicle, int follower) {
    fields[vehicle * FIELDS + BEHIND] = follower;
  }

  /** When the vehicle would reach the end of its lane at free flow. */
  int readyMs(int vehicle) {
    return fields[vehicle * FIELDS + READY_MS];
  }

  void setReadyMs(int vehicle, int timeMs) {
    fields[vehicle * FIELDS + READY_MS] = timeMs;
  }

  int enteredMs(int vehicle) {
    return fields[vehicle * FIELDS + ENTERED_MS];
  }

  void setEnteredMs(int vehicle, int timeMs) {
    fields[vehicle * FIELDS + ENTERED_MS] = timeMs;
  }

  /** The movement at the end of the current link. */
  int movement(int vehicle) {
    return fields[vehicle * FIELDS + MOVEMENT];
  }

  /** The movement at the end of the next link. */
  int movementAfter(int vehicle, int nextLink) {
    int turn = fields[vehicle * FIELDS + TURNS_AHEAD] & Route.ARRIVE;
    return turn == Route.ARRIVE ? END : network.firstMovement(nextLink) + turn;
  }

  /** The distance from the end of the current link to the destination; below 0 if before it. */
  int beyondCm(int vehicle) {
    return fields[vehicle * FIELDS + BEYOND_CM];
  }

  /** Writes the movements ahead, as many as fit, and returns their number. */
  int route(int vehicle, int[] movements) {
    int at = fields[vehicle * FIELDS + ROUTE_AT];
    int word = fields[vehicle * FIELDS + TURNS_AHEAD];
    int size = 0;
    for (int movement = movement(vehicle); movement != END && size < movements.length; ) {
      movements[size++] = movement;
      int turn = word & Route.ARRIVE;
      if (turn == Route.ARRIVE) {
        break;
      }
      movement = network.firstMovement(network.toLink(movement)) + turn;
      at++;
      word =
          at % Route.TURNS_PER_WORD == 0
              ? routes[at / Route.TURNS_PER_WORD]
              : word >>> Route.TURN_BITS;
    }
    return size;
  }

  /** Steps on to the next link of the route. */
  void advance(int vehicle, int nextLink) {
    takeTurn(vehicle, nextLink);
    fields[vehicle * FIELDS + TREES_SEEN] &= ~SEEN_ON_LINK;
  }

  private void takeTurn(int vehicle, int link) {
    int at = vehicle * FIELDS;
    int movement = movementAfter(vehicle, link);
    fields[at + MOVEMENT] = movement;
    fields[at + BEYOND_CM] -= network.lengthCm(link);
    fields[at + TURNS_AHEAD] >>>= Route.TURN_BITS;
    int turn = fields[at + ROUTE_AT] + (movement == END ? 0 : 1);
    fields[at + ROUTE_AT] = turn;
    if ((turn & 7) == 0) {
      fields[at + TURNS_AHEAD] = routes[turn >>> 3];
    }
  }

  /** Whether the vehicle has not yet considered the newest tree of paths on its current link. */
  boolean hasUnseenTree(int vehicle, int treeCount) {
    return fields[vehicle * FIELDS + TREES_SEEN] < (treeCount << FLAG_BITS | SEEN_ON_LINK);
  }

  /** Notes that the vehicle has considered all trees so far. */
  void markTreesSeen(int vehicle, int treeCount) {
    if (hasUnseenTree(vehicle, treeCount)) {
      int at = vehicle * FIELDS + TREES_SEEN;
      fields[at] = Math.max(fields[at], treeCount << FLAG_BITS) | SEEN_ON_LINK;
    }
  }

  /** Notes that its route is the path of the newest tree that it has considered. */
  void markFollowsNewest(int vehicle) {
    fields[vehicle * FIELDS + TREES_SEEN] |= FOLLOWS_NEWEST;
  }

  boolean followsNewest(int vehicle) {
    return (fields[vehicle * FIELDS + TREES_SEEN] & FOLLOWS_NEWEST) != 0;
  }

  /** Has the vehicle keep to its route from now on. */
  void fixRoute(int vehicle) {
    fields[vehicle * FIELDS + TREES_SEEN] = ROUTE_IS_FIXED;
  }

  /** The links after the current one. */
  IntStream linksAhead(int vehicle) {
    int[] movements = new int[64];
    int size;
    while ((size = route(vehicle, movements)) == movements.length) {
      movements = new int[4 * size];
    }
    return Arrays.stream(movements, 0, size).map(network::toLink);
  }

  /** Gives the vehicle a route that starts with its current link. */
  void setRoute(int vehicle, Route route) {
    setRouteOnward(vehicle, END, route);
    takeTurn(vehicle, route.firstLink());
  }

  /** Gives the vehicle a movement, and a route from the link that it leads to. */
  void setRouteOnward(int vehicle, int movement, Route route) {
    if (routesEnd + route.wordCount() > routes.length) {
      compact(route.wordCount());
    }
    int at = vehicle * FIELDS;
    fields[at + MOVEMENT] = movement;
    fields[at + TURNS_AHEAD] = route.word(0);
    fields[at + ROUTE_AT] = routesEnd * Route.TURNS_PER_WORD;
    fields[at + BEYOND_CM] = route.lengthCm();
    int i = 0;
    do {
      routes[routesEnd++] = route.word(i);
    } while (++i < route.wordCount());
  }

  private void compact(int needed) {
    if (spare.length < routes.length) {
      spare = new int[routes.length];
    }
    while (oldest < count - 1 && fields[oldest * FIELDS + ROUTE_AT] == NONE) {
      oldest++;
    }
    int end = 0;
    for (int vehicle = oldest; vehicle < count; vehicle++) {
      int turn = fields[vehicle * FIELDS + ROUTE_AT];
      if (turn != NONE) {
        fields[vehicle * FIELDS + ROUTE_AT] = end * Route.TURNS_PER_WORD + (turn & 7);
        int at = turn >>> 3;
        do {
          spare[end++] = routes[at];
        } while (routes[at++] >>> (Integer.SIZE - Route.TURN_BITS) != Route.ARRIVE);
      }
    }
    int[] old = routes;
    routes = 3 * (end + needed) > old.length ? Arrays.copyOf(spare, 4 * (end + needed)) : spare;
    spare = old;
    routesEnd = end;
  }

  void serialize(StateStream state) {
    if (!state.restoring()) {
      compact(0);
    }
    count = state.serialize(count);
    oldest = state.serialize(oldest);
    routesEnd = state.serialize(routesEnd);
    if (routes.length <= routesEnd) {
      routes = new int[2 * routesEnd];
    }
    state.serialize(fields, count * FIELDS);
    state.serialize(routes, routesEnd);
  }
}
