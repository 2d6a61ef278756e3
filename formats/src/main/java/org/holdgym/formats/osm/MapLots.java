package org.holdgym.formats.osm;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.holdgym.formats.LotList;
import org.holdgym.formats.Notes;
import org.holdgym.formats.osm.Kerbs.Spot;
import org.holdgym.formats.osm.OsmMap.Node;
import org.holdgym.network.Network;
import org.holdgym.spec.NetworkSpec;
import org.holdgym.spec.ScenarioSpec;
import org.locationtech.jts.geom.Coordinate;

/** Makes lots of a map's car parks, on the streets that their entrances lead to. */
final class MapLots {
  /** An access point keeps this far from the junctions, so that a car can stand on each side. */
  private static final double CLEAR_OF_JUNCTION_M = 10;

  private final Network network;
  private final Notes notes;
  private final LotList lots;
  private final List<NetworkSpec.Link> links;
  private final Set<Integer> takenLinks = new HashSet<>();
  private final Set<String> ids = new HashSet<>();

  private MapLots(Network network, Notes notes) {
    this.network = network;
    this.notes = notes;
    lots = new LotList(notes);
    links = new ArrayList<>(network.spec().links());
  }

  static ScenarioSpec into(
      ScenarioSpec spec,
      OsmMap map,
      PublicStreets streets,
      Function<Node, Coordinate> place,
      Notes notes) {
    List<CarPark> parks = CarParks.of(map, place, notes);
    Driveways driveways = new Driveways(map, streets, place);
    List<Entrances> entrances = parks.stream().map(p -> Entrances.of(p, driveways, place)).toList();
    Network whole = new Network(spec.network());
    Network cut = new Network(Cuts.between(spots(entrances, new Roads(whole, streets)), whole));
    List<List<Spot>> spots = spots(entrances, new Roads(cut, streets));
    MapLots made = new MapLots(cut, notes);
    for (int i = 0; i < parks.size(); i++) {
      made.add(parks.get(i), spots.get(i));
    }
    if (made.lots.isEmpty()) {
      notes.say(
          "left out: lots, as the map has no public car park; name a table of them, or set parking.layout");
    }
    return made.lots.into(spec).with(cut.spec()).with(NetworkSpec::links, List.copyOf(made.links));
  }

  private static List<List<Spot>> spots(List<Entrances> entrances, Roads roads) {
    Kerbs kerbs = new Kerbs(roads);
    return entrances.stream().map(own -> own.spots(kerbs)).toList();
  }

  /** A link has one lot. A car park whose links all have theirs adds its places to one of those. */
  private void add(CarPark park, List<Spot> spots) {
    if (spots.isEmpty()) {
      notes.add(
          "left out: car parks more than " + Kerbs.FARTHEST_M + " m from a street", park.label());
      return;
    }
    int places = park.places(notes);
    if (places == 0) {
      notes.addHarmless("left out: car parks with no place for a car", park.label());
      return;
    }
    List<Spot> free = spots.stream().filter(spot -> !takenLinks.contains(spot.link())).toList();
    free.forEach(this::take);
    String id = park.name().isEmpty() ? park.element : park.name();
    lots.add(
        ids.add(id) ? id : id + " (" + park.element + ")",
        (free.isEmpty() ? spots : free).stream().map(s -> network.linkId(s.link())).toList(),
        places);
  }

  private void take(Spot spot) {
    takenLinks.add(spot.link());
    NetworkSpec.Link link = links.get(spot.link());
    if (link.lengthM() > 2 * CLEAR_OF_JUNCTION_M + 1) {
      double atM = Math.min(link.lengthM() - CLEAR_OF_JUNCTION_M, spot.share() * link.lengthM());
      links.set(
          spot.link(),
          link.with(NetworkSpec.Link::accessM, Math.rint(Math.max(CLEAR_OF_JUNCTION_M, atM))));
    }
  }
}
