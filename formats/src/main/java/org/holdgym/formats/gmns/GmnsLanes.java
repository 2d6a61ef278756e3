package org.holdgym.formats.gmns;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.holdgym.formats.Notes;

/**
 * The lanes for cars on each link, by their numbers. GMNS counts from the left, from 1, and gives
 * left-turn pockets negative numbers. The engine counts from the right, from 0.
 */
final class GmnsLanes {
  private final Map<String, NavigableSet<Integer>> numbers = new HashMap<>();
  private final Map<String, Integer> pockets = new HashMap<>();
  private final Notes notes;

  GmnsLanes(
      GmnsTables tables,
      Map<String, List<GmnsLink>> links,
      List<GmnsMovement> movements,
      Uses uses) {
    notes = tables.notes();
    Map<String, NavigableSet<Integer>> open = new HashMap<>();
    Map<String, NavigableSet<Integer>> closed = new HashMap<>();
    for (GmnsRow row : tables.rows("lane", "link_id", "lane_num")) {
      List<GmnsLink> directions = row.find("link_id", "link", links);
      int number = (int) row.number("lane_num", -100, 100);
      // The lanes of an undirected link do not say which way they run.
      if (directions.size() == 1) {
        (uses.allowCars(row) ? open : closed)
            .computeIfAbsent(directions.get(0).id(), id -> new TreeSet<>())
            .add(number);
      }
    }
    Map<String, Integer> highestNamed = new HashMap<>();
    for (GmnsMovement movement : movements) {
      movement.lanes("ib").forEach(n -> highestNamed.merge(movement.in().id(), n, Math::max));
      movement.lanes("ob").forEach(n -> highestNamed.merge(movement.out().id(), n, Math::max));
    }
    for (GmnsLink link : links.values().stream().flatMap(List::stream).toList()) {
      NavigableSet<Integer> own = open.getOrDefault(link.id(), new TreeSet<>());
      int stated = (int) Math.ceil(link.row().number("lanes", 0, 1000, 0));
      if (stated == 0 && own.isEmpty()) {
        stated = Math.max(1, highestNamed.getOrDefault(link.id(), 1));
        notes.add(
            "assumed: links with no number of lanes have one, or as many as their movements name",
            link.id());
      }
      NavigableSet<Integer> others =
          closed.getOrDefault(link.id(), Collections.emptyNavigableSet());
      for (int number = 1; own.size() < stated; number++) {
        if (!others.contains(number)) {
          own.add(number);
        }
      }
      numbers.put(link.id(), own);
    }
  }

  private NavigableSet<Integer> of(GmnsLink link) {
    return requireNonNull(numbers.get(link.id()));
  }

  /** Of the rows for one turn, those that start in a lane for cars, if any does. */
  List<GmnsMovement> forCars(List<GmnsMovement> rows) {
    List<GmnsMovement> own = rows.stream().filter(this::startsInALane).toList();
    return own.isEmpty() ? rows : own;
  }

  private boolean startsInALane(GmnsMovement movement) {
    List<Integer> lanes = movement.lanes("ib");
    return lanes.isEmpty() || !Collections.disjoint(lanes, of(movement.in()));
  }

  /**
   * Gives a turn the pocket that it names if it has a signal, where it would otherwise wait for its
   * own phase in the way of the rest.
   */
  void addPocket(GmnsMovement movement, boolean atSignal) {
    if (startsInALane(movement)) {
      return;
    }
    if (atSignal) {
      of(movement.in()).addAll(movement.lanes("ib"));
      pockets.merge(movement.in().id(), movement.lanes("ib").size(), Integer::sum);
      notes.add("approximated: turn pockets at signals, which run the whole link", movement.turn());
    } else {
      notes.add(
          "approximated: turn pockets with no signal, which share the next lane", movement.turn());
    }
  }

  int count(GmnsLink link) {
    return of(link).size();
  }

  int countWithoutPockets(GmnsLink link) {
    return count(link) - pockets.getOrDefault(link.id(), 0);
  }

  /** The engine's lanes for the rows of one turn. */
  List<Integer> indices(Collection<GmnsMovement> rows) {
    return rows.stream().flatMapToInt(this::indices).distinct().sorted().boxed().toList();
  }

  private IntStream indices(GmnsMovement movement) {
    NavigableSet<Integer> own = of(movement.in());
    List<Integer> named = movement.lanes("ib");
    if (named.isEmpty()) {
      return IntStream.range(0, own.size());
    }
    List<Integer> lanes =
        startsInALane(movement)
            ? named.stream().filter(own::contains).toList()
            : List.of(requireNonNullElse(own.floor(named.get(0)), own.first()));
    return lanes.stream().mapToInt(number -> own.tailSet(number, false).size());
  }
}
