package org.holdgym.town;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.holdgym.spec.ParkingSpec;
import org.holdgym.town.Road.Corner;

/** A town's car parks. They lie on its busiest streets, and no two at the same junction. */
final class CarParks {
  private static final int FEWEST = 12;
  private static final int FEWEST_PLACES = 150;
  private static final int MOST_PLACES = 600;
  private static final double SHORTEST_STREET_M = 80;

  private CarParks() {}

  /** Both directions of a street, with the vehicles that are forecast to drive along it. */
  private record Site(Set<Corner> ends, List<String> links, double vehPerH) {}

  static List<ParkingSpec.Lot> of(RoadLayout streets, Forecast forecast, int size, Random random) {
    List<Site> sites = sites(streets, forecast);
    List<Site> chosen = new ArrayList<>();
    int count = Math.max(FEWEST, 2 * size);
    // A small town may have too few streets that lie apart.
    for (boolean apart : new boolean[] {true, false}) {
      for (Site site : sites) {
        boolean taken =
            apart
                ? chosen.stream().anyMatch(c -> c.ends.stream().anyMatch(site.ends::contains))
                : chosen.contains(site);
        if (!taken && chosen.size() < count) {
          chosen.add(site);
        }
      }
    }
    List<ParkingSpec.Lot> lots = new ArrayList<>();
    for (Site site : chosen) {
      int places = FEWEST_PLACES + 10 * random.nextInt((MOST_PLACES - FEWEST_PLACES) / 10 + 1);
      lots.add(new ParkingSpec.Lot("P" + (lots.size() + 1), site.links, places));
    }
    return lots;
  }

  /** The streets that are long enough for an entrance, the busiest first. */
  private static List<Site> sites(RoadLayout streets, Forecast forecast) {
    Map<Set<Corner>, Site> sites = new LinkedHashMap<>();
    for (int index = 0; index < streets.roads().size(); index++) {
      Road road = streets.road(index);
      if (road.lengthM() >= SHORTEST_STREET_M) {
        Set<Corner> ends = Set.of(road.from(), road.to());
        sites.merge(
            ends,
            new Site(ends, List.of(road.id()), forecast.vehPerH(streets.outOf(index))),
            (a, b) -> new Site(ends, List.of(a.links.get(0), road.id()), a.vehPerH + b.vehPerH));
      }
    }
    return sites.values().stream().sorted(Comparator.comparingDouble(s -> -s.vehPerH)).toList();
  }
}
