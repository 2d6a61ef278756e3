package org.holdgym.routing;

import java.util.Arrays;
import java.util.stream.Stream;
import org.holdgym.demand.Draws;
import org.holdgym.demand.Trips;
import org.holdgym.io.StateStream;
import org.holdgym.network.FreeFlowSearch;
import org.holdgym.network.Network;
import org.holdgym.network.Place;
import org.holdgym.spec.RoutingSpec;
import org.jspecify.annotations.Nullable;

/**
 * Route choice. At each refresh it grows one tree of shortest paths on slightly noisy travel times.
 * A departing vehicle chooses among its paths in the latest few trees by C-logit; on the way, it
 * now and then switches to the newest.
 *
 * <p>The {@link Route} that a method returns holds until the next call.
 */
public final class Router {
  private final Network network;
  private final Landmarks landmarks;
  private final RoutingSpec spec;
  private final TravelTimes times;
  private final Trips trips;
  private final Labels labels;
  private final PathTree[] trees;
  private final float[] noisyMs;
  private final Route[] paths;
  private final CLogit logit;
  private final FreeFlowSearch search;

  private long noiseKey;
  private long routeKey;
  private long rechoiceKey;
  private int treesGrown;
  private int newest;

  public Router(
      Network network, Landmarks landmarks, RoutingSpec spec, TravelTimes times, Trips trips) {
    this.network = network;
    this.landmarks = landmarks;
    this.spec = spec;
    this.times = times;
    this.trips = trips;
    trees = new PathTree[landmarks.all().isEmpty() ? 0 : spec.paths()];
    labels = new Labels(network, landmarks);
    Arrays.setAll(trees, i -> new PathTree(network, landmarks));
    paths = Stream.generate(Route::new).limit(spec.paths()).toArray(Route[]::new);
    noisyMs = new float[network.movementCount()];
    logit = new CLogit(network, times, spec);
    search = new FreeFlowSearch(network);
  }

  public void reset(long seed) {
    noiseKey = Draws.COST_NOISE.key(seed);
    routeKey = Draws.ROUTE.key(seed);
    rechoiceKey = Draws.RECHOICE.key(seed);
    treesGrown = 0;
    times.reset();
    while (treesGrown < trees.length) {
      growTree();
    }
  }

  /** Call at the start of every second. */
  public void tick(int nowS) {
    if (nowS > 0 && (nowS % spec.refreshS() == 0 || times.seesNewSign(nowS * 1000))) {
      times.update(nowS * 1000);
      if (trees.length > 0) {
        growTree();
      }
    }
  }

  /** How many trees have been grown; when it rises, there are new paths to consider. */
  public int treeCount() {
    return treesGrown;
  }

  /** Whether the trip may change its route on the way. */
  public boolean isFree(int trip) {
    return trips.journeys().givenRoute(trips.journey(trip)) == null;
  }

  /** The route that a trip sets out on. */
  public Route depart(int trip) {
    int place = trips.journeys().origin(trips.journey(trip));
    Place origin = trips.journeys().places().get(place);
    int[] given = trips.journeys().givenRoute(trips.journey(trip));
    if (given != null) {
      return follow(origin.links()[0], given, trips.destination(trip));
    }
    Landmarks.Target target = landmarks.target(trips.destinationIndex(trip));
    // All starts are found before any walk, so that their cache misses overlap.
    int link = origin.links()[0];
    int other = origin.links()[origin.links().length - 1];
    boolean byEntries = link != other && !origin.midLink();
    if (byEntries && isNear(origin, target)) {
      return searchFreeFlow(origin, trips.destination(trip));
    }
    for (int k = 0; k < trees.length; k++) {
      paths[k].start(
          byEntries
              ? trees[k].bestEntry(place, target.landmark())
              : betterStart(place, link, other, trees[k], target));
    }
    for (int k = 0; k < trees.length; k++) {
      if (!trace(trees[k], target, paths[k])) {
        return searchFreeFlow(origin, trips.destination(trip));
      }
    }
    return paths[logit.choose(paths, Draws.uniform(routeKey, trip, 0))];
  }

  /**
   * Lets a trip reconsider its way from the start of a link.
   *
   * @return the newest shortest path if it switches to that, or else null
   */
  public @Nullable Route reconsider(int trip, int link) {
    return Draws.uniform(rechoiceKey + link, trip, treesGrown) < spec.rechoiceShare()
        ? newest(trip, link)
        : null;
  }

  /** A trip's newest shortest path from the start of a link, or null if it has none. */
  public @Nullable Route newest(int trip, int link) {
    paths[0].start(link);
    return trace(trees[newest], landmarks.target(trips.destinationIndex(trip)), paths[0])
        ? paths[0]
        : null;
  }

  private void growTree() {
    for (int m = 0; m < noisyMs.length; m++) {
      double noise = spec.costNoise() * (2 * Draws.uniform(noiseKey, m, treesGrown) - 1);
      noisyMs[m] = (float) (times.believedMs(m) * (1 + noise));
    }
    newest = treesGrown++ % trees.length;
    labels.search(noisyMs);
    trees[newest].take(labels);
  }

  /** Of the two directions of a street, the one to set out in. */
  private static int betterStart(
      int place, int link, int other, PathTree tree, Landmarks.Target target) {
    if ((target.near(link) == 0) != (target.near(other) == 0)) {
      return target.near(link) == 0 ? other : link;
    }
    return link + tree.startsOnSecondLink(place, target.landmark()) * (other - link);
  }

  private static boolean isNear(Place origin, Landmarks.Target target) {
    for (int link : origin.links()) {
      if (target.near(link) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Follows a tree and then the approach; false if they do not lead to the destination. */
  private boolean trace(PathTree tree, Landmarks.Target target, Route path) {
    int link = path.firstLink();
    while (true) {
      int near = target.near(link);
      int choice = near == 0 ? tree.choice(link, target.landmark()) : near - 1;
      if (choice == Labels.ARRIVE) {
        path.end(target.midLink() ? network.accessCm(link) : network.lengthCm(link));
        return BranchFree.isEither(link, target.link(), target.otherLink())
            || isAmong(link, target.links());
      }
      link = path.add(network, link, choice);
    }
  }

  private static boolean isAmong(int link, int[] links) {
    for (int own : links) {
      if (own == link) {
        return true;
      }
    }
    return false;
  }

  /** The route along some movements. */
  public Route follow(int firstLink, int[] movements, Place destination) {
    Route path = paths[0];
    path.start(firstLink);
    int last = firstLink;
    for (int movement : movements) {
      last = path.add(network, movement);
    }
    path.end(destination.arrivalCm(network, destination.midLink() ? destination.links()[0] : last));
    return path;
  }

  /** The way out for the rare trip that no tree serves, as on one-way streets near a landmark. */
  private Route searchFreeFlow(Place origin, Place destination) {
    search.start(destination);
    int link = search.bestLink(origin).orElseThrow();
    Route path = paths[0];
    path.start(link);
    for (int m; (m = search.nextMovement(link)) != FreeFlowSearch.ARRIVE; ) {
      link = path.add(network, m);
    }
    path.end(destination.arrivalCm(network, link));
    return path;
  }

  public void serialize(StateStream state) {
    treesGrown = state.serialize(treesGrown);
    newest = state.serialize(newest);
    times.serialize(state);
    for (PathTree tree : trees) {
      tree.serialize(state);
    }
  }
}
