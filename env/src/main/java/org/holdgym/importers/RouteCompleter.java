package org.holdgym.importers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holdgym.network.FreeFlowSearch;
import org.holdgym.network.Network;
import org.holdgym.network.Place;

/** Fills the gaps of a route that names only some of its links, with the quickest way between. */
final class RouteCompleter {
  private final Network network;
  private final FreeFlowSearch search;
  private final Map<List<String>, Optional<List<String>>> known = new HashMap<>();

  RouteCompleter(Network network) {
    this.network = network;
    search = new FreeFlowSearch(network);
  }

  /** The whole route, or nothing if no way joins two of its links. */
  Optional<List<String>> through(List<String> anchors, String place) {
    return known.computeIfAbsent(anchors, ids -> complete(ids, place));
  }

  private Optional<List<String>> complete(List<String> anchors, String place) {
    int link = network.link(anchors.get(0), place);
    List<String> route = new ArrayList<>(List.of(network.linkId(link)));
    for (String anchor : anchors.subList(1, anchors.size())) {
      int target = network.link(anchor, place);
      if (network.movementBetween(link, target).isPresent()) {
        route.add(network.linkId(target));
        link = target;
        continue;
      }
      search.start(new Place(new int[] {target}, false));
      if (!search.reaches(link)) {
        return Optional.empty();
      }
      while (link != target) {
        link = network.toLink(search.nextMovement(link));
        route.add(network.linkId(link));
      }
    }
    return Optional.of(List.copyOf(route));
  }
}
