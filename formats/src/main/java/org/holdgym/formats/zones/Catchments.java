package org.holdgym.formats.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.io.Names;
import org.holdgym.spec.ZoneSpec;

/**
 * Gives each zone its streets: those that it lists, those inside it, and those around its point.
 */
final class Catchments {
  /** A zone that is farther than this from every street is a mistake. */
  static final int FARTHEST_M = 50_000;

  private static final int REACH_M = 500;
  private static final int MOST_LINKS = 5_000_000;

  private final StreetIndex streets;
  private final Map<String, List<Shape>> shapes;
  private final Notes notes;
  private final Map<String, List<Integer>> aroundPoints = new HashMap<>();
  private boolean anyWithinReach;

  Catchments(StreetIndex streets, Map<String, List<Shape>> shapes, Notes notes) {
    this.streets = streets;
    this.shapes = shapes;
    this.notes = notes;
    shareOutAmongPoints();
  }

  /** A street within reach of several points goes to the nearest. */
  private void shareOutAmongPoints() {
    String[] owner = new String[streets.count()];
    double[] least = new double[owner.length];
    Arrays.fill(least, REACH_M);
    shapes.forEach(
        (id, parts) -> {
          for (double[] at : parts.stream().flatMap(part -> part.points().stream()).toList()) {
            for (int street :
                streets.within(
                    at[0] - REACH_M, at[1] - REACH_M, at[0] + REACH_M, at[1] + REACH_M)) {
              double distance = streets.distanceFromMiddleM(street, at);
              if (distance < least[street]) {
                least[street] = distance;
                owner[street] = id;
              }
            }
          }
        });
    for (int street = 0; street < owner.length; street++) {
      if (owner[street] != null) {
        aroundPoints.computeIfAbsent(owner[street], id -> new ArrayList<>()).add(street);
      }
    }
  }

  /** The zones that have streets. One that is used and has none gets the nearest. */
  List<ZoneSpec> zones(Set<String> used, String place) {
    List<ZoneSpec> zones = new ArrayList<>();
    List<String> bare = new ArrayList<>();
    long total = 0;
    for (Map.Entry<String, List<Shape>> zone : shapes.entrySet()) {
      String id = zone.getKey();
      List<String> links = links(id, zone.getValue());
      anyWithinReach |= !links.isEmpty();
      if (links.isEmpty() && used.contains(id)) {
        links = List.of(nearest(id, zone.getValue()));
      }
      total += links.size();
      if (total > MOST_LINKS) {
        throw new InputException(
            "%s: its zones have more streets in all than the limit of %d; do they overlap?"
                .formatted(place, MOST_LINKS));
      }
      if (links.isEmpty()) {
        bare.add(id);
      } else {
        zones.add(new ZoneSpec(id, links, List.of(), List.of(), false));
      }
    }
    if (!anyWithinReach) {
      throw new InputException(
          place
              + ": no zone lies on the network; are the coordinates swapped, or in another system?");
    }
    bare.forEach(id -> notes.addHarmless("left out: zones with no streets and no trips", id));
    return zones;
  }

  private List<String> links(String id, List<Shape> parts) {
    Set<String> links = new LinkedHashSet<>();
    BitSet found = new BitSet();
    aroundPoints.getOrDefault(id, List.of()).forEach(found::set);
    for (Shape part : parts) {
      links.addAll(part.links());
      part.polygons().forEach(rings -> streets.inside(rings).forEach(found::set));
    }
    boolean anyOrdinary = found.stream().anyMatch(streets::isOrdinary);
    found.stream()
        .filter(street -> !anyOrdinary || streets.isOrdinary(street))
        .forEach(street -> links.add(streets.linkId(street)));
    return List.copyOf(links);
  }

  /** The street nearest to the mean of a zone's corners. */
  private String nearest(String id, List<Shape> parts) {
    double[] centre = new double[2];
    int corners = 0;
    for (double[] xy : parts.stream().flatMap(part -> part.coordinates().stream()).toList()) {
      for (int i = 0; i < xy.length; i++) {
        centre[i % 2] += xy[i];
      }
      corners += xy.length / 2;
    }
    String zone = parts.get(0).place() + ": zone " + Names.quote(id);
    if (corners == 0 || streets.count() == 0) {
      throw new InputException(zone + " has trips, but no links and no shape");
    }
    centre[0] /= corners;
    centre[1] /= corners;
    int street = streets.nearest(centre, REACH_M);
    double distanceM = streets.distanceM(street, centre);
    if (!(distanceM <= FARTHEST_M)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s lies %.0f km from the nearest street, and the limit is %d km; are the coordinates swapped, or in another system?",
              zone,
              distanceM / 1000,
              FARTHEST_M / 1000));
    }
    anyWithinReach |= distanceM <= REACH_M;
    notes.add(
        distanceM <= REACH_M
            ? "approximated: zones with no street of their own, given the nearest"
            : "approximated: zones outside the network, whose trips all use the nearest street",
        String.format(Locale.ROOT, "%s, %.0f m away", Names.quote(id), distanceM));
    return streets.linkId(street);
  }
}
