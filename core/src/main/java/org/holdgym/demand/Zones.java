package org.holdgym.demand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.io.Names;
import org.holdgym.network.Network;
import org.holdgym.network.Place;
import org.holdgym.spec.ZoneSpec;

/** A scenario's zones, checked: the places that the trips of each leave from and arrive at. */
final class Zones {
  private final Network network;
  private final List<ZoneSpec> specs;
  private final Map<String, Integer> byId = new HashMap<>();
  private final List<Place> places = new ArrayList<>();
  private final Map<List<Integer>, Integer> placeOfConnectors = new HashMap<>();
  private final int[] streetOfLink;
  private final int[][] origins;
  private final int[][] destinations;

  Zones(List<ZoneSpec> specs, Network network) {
    if (specs.size() > ZoneSpec.MAX_ZONES) {
      throw new InputException(
          "demand.zones: there are %d; the limit is %d"
              .formatted(specs.size(), ZoneSpec.MAX_ZONES));
    }
    this.network = network;
    this.specs = specs;
    streetOfLink = new int[network.linkCount()];
    for (int[] street : specs.isEmpty() ? List.<int[]>of() : network.streets()) {
      IntStream.of(street).forEach(link -> streetOfLink[link] = places.size());
      int[] open = IntStream.of(street).filter(link -> network.carLanes(link) != 0).toArray();
      places.add(new Place(open.length == 0 ? street : open, true));
    }
    origins = new int[specs.size()][];
    destinations = new int[specs.size()][];
    for (int zone = 0; zone < specs.size(); zone++) {
      ZoneSpec spec = specs.get(zone);
      String place = "demand.zones[" + zone + "]";
      if (byId.put(spec.id(), zone) != null) {
        throw new InputException(place + ": " + Names.quote(spec.id()) + " is defined twice");
      }
      int[] streets =
          links(spec.links(), place).map(link -> streetOfLink[link]).distinct().toArray();
      origins[zone] = with(streets, links(spec.entries(), place), spec.quickest());
      destinations[zone] = with(streets, links(spec.exits(), place), spec.quickest());
    }
  }

  private IntStream links(List<String> ids, String place) {
    return ids.stream().mapToInt(id -> network.link(id, place)).distinct();
  }

  /** Connectors that a trip chooses among are one place; those that it draws are one each. */
  private int[] with(int[] streets, IntStream connectors, boolean quickest) {
    int[] links = connectors.toArray();
    return IntStream.concat(
            IntStream.of(streets),
            quickest && links.length > 0
                ? IntStream.of(wholeLinks(links))
                : IntStream.of(links).map(this::wholeLinks))
        .toArray();
  }

  /** The place at the start of these links as an origin, and at their end as a destination. */
  int wholeLinks(int... links) {
    return placeOfConnectors.computeIfAbsent(
        IntStream.of(links).boxed().toList(),
        key -> {
          places.add(new Place(links, false));
          return places.size() - 1;
        });
  }

  int count() {
    return specs.size();
  }

  String id(int zone) {
    return specs.get(zone).id();
  }

  int index(String id, String place) {
    Integer zone = byId.get(id);
    if (zone == null) {
      throw new InputException(place + ": " + Names.unknown("zone", id, byId.keySet()));
    }
    return zone;
  }

  List<Place> places() {
    return places;
  }

  int[] origins(int zone) {
    return origins[zone];
  }

  int[] destinations(int zone) {
    return destinations[zone];
  }
}
