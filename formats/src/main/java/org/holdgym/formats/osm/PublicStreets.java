package org.holdgym.formats.osm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.osm.OsmMap.Node;
import org.holdgym.formats.osm.OsmMap.Way;
import org.holdgym.formats.osm.tags.RoadClass;
import org.holdgym.formats.osm.tags.Speeds;
import org.holdgym.formats.osm.tags.Tags;
import org.jspecify.annotations.Nullable;

/** The streets of a map that anyone may drive on, as far as they hang together. */
final class PublicStreets {
  /** Beyond this, one flat map distorts lengths. */
  private static final int WIDEST_KM = 500;

  private static final Pattern LINK_ID = Pattern.compile("-?(\\d{1,18})");

  private static final Pattern CONDITIONAL =
      Pattern.compile(
          "(maxspeed|oneway|access|vehicle|motor_vehicle|motorcar|(.*:)?lanes(:bus|:psv)?)(:forward|:backward)?:conditional");

  private final SortedMap<Long, Street> byId = new TreeMap<>();
  private final Set<Node> nodes;

  /** A way, or a stretch of one. */
  record Street(long id, List<Node> nodes, RoadClass roadClass, Tags tags) {
    /** Whether a trip can begin or end on it, or a car park open onto it. */
    boolean hasFrontage() {
      return !roadClass.isMotorway()
          && !tags.has("motorroad")
          && !tags.has("bridge")
          && !tags.is("tunnel", "yes")
          && !tags.is("junction", "roundabout");
    }
  }

  PublicStreets(OsmMap map, Notes notes) {
    for (Way way : map.ways()) {
      RoadClass roadClass = RoadClass.of(way.tags());
      if (roadClass == null || way.tags().has("area")) {
        continue;
      }
      if (!way.tags().isPublic()) {
        notes.addHarmless("left out: streets that are closed to the public's cars", name(way.id()));
        continue;
      }
      for (List<Node> stretch : stretches(way)) {
        long id = byId.containsKey(way.id()) ? map.newId() : way.id();
        byId.put(id, new Street(id, stretch, roadClass, way.tags()));
      }
    }
    if (byId.isEmpty()) {
      throw new InputException(
          "has no street that is open to cars: no way with a tag such as highway=residential, and with its nodes");
    }
    nodes = largestPart();
    for (Street street : List.copyOf(byId.values())) {
      if (!nodes.contains(street.nodes.get(0))) {
        notes.add("left out: streets that do not join the largest network", name(street.id));
        byId.remove(street.id);
      }
    }
    byId.values().forEach(street -> check(street, notes));
  }

  Collection<Street> all() {
    return byId.values();
  }

  boolean passThrough(Node node) {
    return nodes.contains(node);
  }

  @Nullable Street withId(long id) {
    return byId.get(id);
  }

  /** The street that netconvert has named a link after: "-123#4" is a piece of way 123. */
  @Nullable Street ofLink(String link) {
    Matcher id = LINK_ID.matcher(link);
    return id.lookingAt() ? byId.get(Long.parseLong(id.group(1))) : null;
  }

  /** A map does not say on which side people drive, but its roundabouts show it. */
  boolean keepLeft(@Nullable String statedSide, Notes notes) {
    if (statedSide != null) {
      return statedSide.equals("left");
    }
    double leftTurns = leftTurnsInRoundabouts();
    if (leftTurns < -Math.PI / 2) {
      notes.say("assumed: traffic keeps left, as the roundabouts turn clockwise");
      return true;
    }
    if (leftTurns <= Math.PI / 2) {
      notes.say(
          "assumed: traffic keeps right, as no roundabout shows the side; if not, --set source.driving_side=left");
    }
    return false;
  }

  /** In radians; turns to the right count against them. */
  private double leftTurnsInRoundabouts() {
    double leftTurns = 0;
    for (Street street : byId.values()) {
      List<Node> ring = street.tags.is("junction", "roundabout") ? street.nodes : List.of();
      for (int i = 2; i < ring.size(); i++) {
        double[] in = ring.get(i - 2).stepTo(ring.get(i - 1));
        double[] out = ring.get(i - 1).stepTo(ring.get(i));
        double turn = Math.atan2(in[0] * out[1] - in[1] * out[0], in[0] * out[0] + in[1] * out[1]);
        leftTurns += street.tags.is("oneway", "-1") ? -turn : turn;
      }
    }
    return leftTurns;
  }

  private void check(Street street, Notes notes) {
    Node first = requireNonNull(byId.get(byId.firstKey())).nodes.get(0);
    for (Node node : street.nodes) {
      if (first.distanceM(node) > 1000.0 * WIDEST_KM) {
        throw new InputException(
            "node %d lies %.0f km from node %d, and the limit is %d km; correct it, or cut out the city"
                .formatted(node.id, first.distanceM(node) / 1000, first.id, WIDEST_KM));
      }
    }
    if (!street.tags.is("highway", street.roadClass.tag())) {
      notes.add(
          "approximated: streets of an unknown class, read by its first word",
          street.tags.get("highway"));
    }
    if (!Speeds.areStated(street.tags)) {
      notes.add("assumed: the speed of its class, for streets with no limit", name(street.id));
    }
    if (street.tags.is("oneway", "reversible", "alternating")) {
      notes.add(
          street.tags.directions().size() == 1
              ? "approximated: streets whose direction changes, as one-way"
              : "approximated: streets whose direction changes, as two-way",
          name(street.id));
    }
    if (street.tags.all().keySet().stream().anyMatch(CONDITIONAL.asMatchPredicate())) {
      notes.add("ignored: limits, bans and bus lanes that hold only at times", name(street.id));
    }
    if (street.roadClass.isMain() && !street.tags.has("lanes")) {
      notes.add("assumed: the lanes of its class, for main roads that state none", name(street.id));
    }
  }

  /** A bollard ends a street on both its sides. */
  private static List<List<Node>> stretches(Way way) {
    List<List<Node>> stretches = new ArrayList<>();
    for (List<Node> run : way.runs()) {
      stretches.add(new ArrayList<>());
      for (Node node : run) {
        List<Node> last = stretches.get(stretches.size() - 1);
        if (isBarrier(node.tags)) {
          stretches.add(new ArrayList<>());
        } else if (last.isEmpty() || !last.get(last.size() - 1).equals(node)) {
          last.add(node);
        }
      }
    }
    stretches.removeIf(stretch -> stretch.size() < 2);
    return stretches;
  }

  private static boolean isBarrier(Tags tags) {
    return tags.access().isEmpty()
        ? tags.is("barrier", "bollard", "block", "planter", "bus_trap", "cycle_barrier")
        : tags.has("barrier") && !tags.isPublic();
  }

  /** The nodes of the part with the most streets. */
  private Set<Node> largestPart() {
    Map<Node, List<Street>> unseen = new HashMap<>();
    for (Street street : byId.values()) {
      street.nodes.forEach(n -> unseen.computeIfAbsent(n, key -> new ArrayList<>(2)).add(street));
    }
    Set<Long> seen = new HashSet<>();
    List<Street> largest = List.of();
    for (Street start : byId.values()) {
      List<Street> part = new ArrayList<>();
      Deque<Street> open = new ArrayDeque<>(List.of(start));
      while (!open.isEmpty()) {
        Street street = open.pop();
        if (seen.add(street.id)) {
          part.add(street);
          for (Node node : street.nodes) {
            List<Street> met = unseen.remove(node);
            open.addAll(met == null ? List.of() : met);
          }
        }
      }
      largest = part.size() > largest.size() ? part : largest;
    }
    Set<Node> found = new HashSet<>();
    largest.forEach(street -> found.addAll(street.nodes));
    return found;
  }

  private static String name(long way) {
    return "way " + way;
  }
}
