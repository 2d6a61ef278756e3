package org.holdgym.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.holdgym.network.FreeFlowSearch;
import org.holdgym.network.Hub;
import org.holdgym.network.Network;
import org.holdgym.network.Place;

/** Answers, for one kind of vehicle, whether links are joined and by which route. */
public final class Ways {
  /** A way in use looks about a tenth slower to SUMO's router than an empty one. */
  private static final double NEARLY = 1.1;

  /** To a larger set of links, each start is only tried with its nearest. */
  private static final int MOST_SEARCHES = 8;

  private record Pair(String first, String last, int timeMs) {}

  private final Network network;
  private final FreeFlowSearch search;
  private final IntPredicate isOpen;
  private final Map<List<List<String>>, List<Pair>> pairs = new HashMap<>();
  private final Map<List<String>, Optional<List<String>>> routes = new HashMap<>();

  private final Hub hub;

  /** The ways of cars. */
  public Ways(Network network) {
    this(network, m -> !network.isRestricted(m));
  }

  /** The ways along the movements that are open. */
  public Ways(Network network, IntPredicate isOpen) {
    this.network = network;
    this.isOpen = isOpen;
    search = new FreeFlowSearch(network, isOpen);
    hub = new Hub(network, isOpen);
  }

  /** Whether cars may take a turn into a link, or no turn leads into it at all. */
  public static boolean isOpenToCars(Network network, int link) {
    int[] ways = network.movementsInto(link);
    return ways.length == 0 || !IntStream.of(ways).allMatch(network::isRestricted);
  }

  public Network network() {
    return network;
  }

  public boolean joins(String from, String to, String place) {
    return (hub.isReachedFrom(network.link(from, place)) && hub.reaches(network.link(to, place)))
        || through(List.of(from, to), place).isPresent();
  }

  /** The route that passes the given links by the quickest ways between, if there is one. */
  public Optional<List<String>> through(List<String> anchors, String place) {
    return routes.computeIfAbsent(anchors, ids -> complete(ids, place));
  }

  /**
   * The first and the last link of a quick way from one set to another; empty if there is none.
   * Drivers spread over the ways that are nearly as quick as the best, the quicker the more.
   *
   * @param quantile from 0 to 1, picks among those
   */
  public List<String> pair(List<String> from, List<String> to, double quantile, String place) {
    List<Pair> all = pairs.computeIfAbsent(List.of(from, to), key -> pairs(from, to, place));
    double limitMs = 1 + NEARLY * all.stream().mapToInt(Pair::timeMs).min().orElse(0);
    double left = quantile * all.stream().mapToDouble(p -> Math.max(0, limitMs - p.timeMs)).sum();
    for (Pair pair : all) {
      left -= Math.max(0, limitMs - pair.timeMs);
      if (left < 0) {
        return List.of(pair.first, pair.last);
      }
    }
    return List.of();
  }

  private List<Pair> pairs(List<String> from, List<String> to, String place) {
    List<Pair> found = new ArrayList<>();
    for (List<String> ends :
        to.size() > MOST_SEARCHES ? List.of(to) : to.stream().map(List::of).toList()) {
      search.start(
          new Place(
              ends.stream().mapToInt(id -> network.link(id, place)).distinct().toArray(), false));
      for (String id : from) {
        int first = network.link(id, place);
        if (search.reaches(first)) {
          int last = search.lastLink(first);
          found.add(new Pair(id, network.linkId(last), search.timeMs(first)));
        }
      }
    }
    int bestMs = found.stream().mapToInt(Pair::timeMs).min().orElse(0);
    return found.stream().filter(pair -> pair.timeMs <= NEARLY * bestMs).toList();
  }

  private Optional<List<String>> complete(List<String> anchors, String place) {
    int[] links = anchors.stream().mapToInt(id -> network.link(id, place)).toArray();
    int link = links[0];
    List<String> route = new ArrayList<>(List.of(network.linkId(link)));
    for (int target : links) {
      if (link != target && network.movementBetween(link, target).stream().anyMatch(isOpen)) {
        link = target;
        route.add(network.linkId(link));
      } else if (link != target) {
        search.start(new Place(new int[] {target}, false));
        if (!search.reaches(link)) {
          return Optional.empty();
        }
        while (link != target) {
          link = network.toLink(search.nextMovement(link));
          route.add(network.linkId(link));
        }
      }
    }
    return Optional.of(List.copyOf(route));
  }
}
