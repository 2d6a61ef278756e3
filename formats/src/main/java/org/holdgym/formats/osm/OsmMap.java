package org.holdgym.formats.osm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.osm.files.Elements;
import org.holdgym.formats.osm.files.MapFile;
import org.holdgym.formats.osm.tags.RoadClass;
import org.holdgym.formats.osm.tags.Tags;
import org.jspecify.annotations.Nullable;

/**
 * What matters to traffic in one or more map files: streets, driveways, car parks and turn bans.
 * Each file is read twice, so that only the nodes of these are kept.
 *
 * <p>Overlapping extracts share elements, but files that were drawn apart use the same ids for
 * different things. So an id stands for one element only where the two also lie in one place. All
 * ids here are positive, since netconvert marks the way back along a street with a minus.
 */
final class OsmMap {

  private static final int MOST_STREETS = 150_000;
  private static final double SAME_PLACE_M = 50;

  /** Above any id that OpenStreetMap has given. */
  private static final long FIRST_NEW_ID = 1_000_000_000_000L;

  private final Notes notes;
  private final List<Part> parts = new ArrayList<>();
  private final SortedMap<Long, Node> nodes = new TreeMap<>();
  private final SortedMap<Long, Way> ways = new TreeMap<>();
  private final SortedMap<Long, Relation> relations = new TreeMap<>();
  private long nextNewId = FIRST_NEW_ID;
  private int streetCount;

  /** A point. Two of them are equal only if they are the same. */
  static final class Node {
    private static final double DEGREE_M = 111_320;

    final long id;
    final double lon;
    final double lat;
    Tags tags;

    Node(long id, double lon, double lat, Tags tags) {
      this.id = id;
      this.lon = lon;
      this.lat = lat;
      this.tags = tags;
    }

    /** The metres east and north to a node nearby. */
    double[] stepTo(Node other) {
      double east = Math.IEEEremainder(other.lon - lon, 360) * Math.cos(Math.toRadians(lat));
      return new double[] {DEGREE_M * east, DEGREE_M * (other.lat - lat)};
    }

    double distanceM(Node other) {
      double[] step = stepTo(other);
      return Math.hypot(step[0], step[1]);
    }
  }

  /** {@code runs} are its stretches whose nodes are in the files: one, unless it was clipped. */
  record Way(long id, List<List<Node>> runs, Tags tags) {
    List<Node> nodes() {
      return runs.stream().flatMap(List::stream).toList();
    }
  }

  record Member(String role, @Nullable Node node, @Nullable Way way) {}

  /** {@code members} are those of its nodes and ways that are in the files. */
  record Relation(long id, List<Member> members, Tags tags) {}

  private record Stored<T>(T content, Tags tags) {}

  /** One file, with its own ids. */
  private final class Part implements Elements {
    final Map<Long, long[]> otherWays = new HashMap<>();
    final Map<Long, Stored<long[]>> storedWays = new TreeMap<>();
    final Map<Long, Stored<List<Elements.Member>>> storedRelations = new TreeMap<>();
    final Map<Long, Node> ownNodes = new HashMap<>();
    final Map<Long, Way> ownWays = new HashMap<>();

    @Override
    public void way(long id, long[] refs, Map<String, String> all) {
      Tags tags = new Tags(all);
      boolean street = RoadClass.of(tags) != null;
      if (street && !storedWays.containsKey(id) && ++streetCount > MOST_STREETS) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "has more streets than the limit of %,d%s",
                MOST_STREETS,
                MapFile.CUT_IT));
      }
      if (street || tags.isDriveway() || tags.isParking()) {
        // Overpass may send a way twice: once with its tags, and once with its nodes.
        storedWays.merge(id, new Stored<>(refs, tags), (old, next) -> refs.length > 0 ? next : old);
      } else if (refs.length > 0) {
        otherWays.put(id, refs);
      }
    }

    @Override
    public void skipped(String part) {
      notes.add("ignored: parts of a map file that are of an unknown kind", part);
    }

    @Override
    public void relation(long id, List<Elements.Member> members, Map<String, String> all) {
      Tags tags = new Tags(all);
      if (tags.isParking() || tags.is("type", "restriction", "restriction:motorcar")) {
        storedRelations.put(id, new Stored<>(members, tags));
      }
    }

    /** Keeps the outlines that relations name, and returns the nodes that anything kept names. */
    Set<Long> settle() {
      Set<Long> wanted = new HashSet<>();
      for (Stored<List<Elements.Member>> relation : storedRelations.values()) {
        for (Elements.Member member : relation.content) {
          long[] refs = otherWays.get(member.id());
          if (member.type().equals("node")) {
            wanted.add(member.id());
          } else if (member.type().equals("way") && refs != null) {
            storedWays.putIfAbsent(member.id(), new Stored<>(refs, new Tags(Map.of())));
          }
        }
      }
      storedWays.replaceAll(
          (id, way) ->
              way.content.length > 0
                  ? way
                  : new Stored<>(otherWays.getOrDefault(id, way.content), way.tags));
      otherWays.clear();
      storedWays.values().forEach(way -> LongStream.of(way.content).forEach(wanted::add));
      return wanted;
    }

    /** Looks in this file first. */
    <T> @Nullable T find(long id, Function<Part, Map<Long, T>> among) {
      T own = among.apply(this).get(id);
      for (int i = 0; own == null && i < parts.size(); i++) {
        own = among.apply(parts.get(i)).get(id);
      }
      return own;
    }
  }

  OsmMap(List<Path> files, Notes notes) {
    this.notes = notes;
    Set<Long> wanted = new HashSet<>();
    for (Path file : files) {
      Part part = new Part();
      parts.add(part);
      MapFile.read(file, part);
      wanted.addAll(part.settle());
    }
    for (int i = 0; i < files.size(); i++) {
      Part part = parts.get(i);
      MapFile.read(
          files.get(i),
          new Elements() {
            @Override
            public void node(long id, double lon, double lat, Map<String, String> all) {
              Tags tags = new Tags(all);
              if (wanted.contains(id) || tags.isParking()) {
                addNode(part, id, lon, lat, tags);
              }
            }
          });
    }
    parts.forEach(part -> part.storedWays.forEach((id, way) -> addWay(part, id, way)));
    parts.forEach(part -> part.storedRelations.forEach((id, r) -> addRelation(part, id, r)));
    parts.clear();
  }

  Collection<Node> nodes() {
    return nodes.values();
  }

  Collection<Way> ways() {
    return ways.values();
  }

  Collection<Relation> relations() {
    return relations.values();
  }

  /** An id that no element has. */
  long newId() {
    while (Stream.of(nodes, ways, relations).anyMatch(known -> known.containsKey(nextNewId))) {
      nextNewId++;
    }
    return nextNewId++;
  }

  private long freeId(long stored, Map<Long, ?> known) {
    long id = Math.abs(stored);
    return id <= 0 || known.containsKey(id) ? newId() : id;
  }

  private void addNode(Part part, long id, double lon, double lat, Tags tags) {
    Node node = part.ownNodes.get(id);
    if (node == null) {
      Node other = part.find(id, p -> p.ownNodes);
      node =
          other != null && other.distanceM(new Node(id, lon, lat, tags)) <= SAME_PLACE_M
              ? other
              : new Node(freeId(id, nodes), lon, lat, tags);
      part.ownNodes.put(id, node);
      nodes.put(node.id, node);
    }
    if (node.tags.all().isEmpty() || tags.isParking()) {
      node.tags = tags;
    }
  }

  private void addWay(Part part, long id, Stored<long[]> stored) {
    List<List<Node>> runs = new ArrayList<>();
    boolean gap = true;
    for (long ref : stored.content) {
      Node node = part.find(ref, p -> p.ownNodes);
      if (node != null) {
        if (gap) {
          runs.add(new ArrayList<>());
        }
        runs.get(runs.size() - 1).add(node);
      }
      gap = node == null;
    }
    Way way = new Way(id, runs, stored.tags);
    if (way.nodes().size() < stored.content.length) {
      notes.add("left out: parts of ways whose nodes are not in the files", "way " + id);
    }
    Way other = part.find(id, p -> p.ownWays);
    if (other != null && !Collections.disjoint(new HashSet<>(other.nodes()), way.nodes())) {
      way =
          new Way(
              other.id,
              joined(other.runs, runs),
              other.tags.all().isEmpty() ? way.tags : other.tags);
    } else {
      way = new Way(freeId(id, ways), runs, stored.tags);
    }
    part.ownWays.put(id, way);
    ways.put(way.id, way);
  }

  /** Two extracts may each have a part of one way: a-b-c and b-c-d give a-b-c and c-d. */
  private static List<List<Node>> joined(List<List<Node>> first, List<List<Node>> second) {
    Set<Node> known = new HashSet<>();
    first.forEach(known::addAll);
    List<List<Node>> all = new ArrayList<>(first);
    for (List<Node> run : second) {
      int from = 0;
      for (int i = 1; i <= run.size(); i++) {
        if (i == run.size() || (known.contains(run.get(i - 1)) && known.contains(run.get(i)))) {
          if (i - from > 1) {
            all.add(run.subList(from, i));
          }
          from = i;
        }
      }
    }
    return all;
  }

  private void addRelation(Part part, long id, Stored<List<Elements.Member>> stored) {
    List<Member> members = new ArrayList<>();
    for (Elements.Member m : stored.content) {
      Node node = m.type().equals("node") ? part.find(m.id(), p -> p.ownNodes) : null;
      Way way = m.type().equals("way") ? part.find(m.id(), p -> p.ownWays) : null;
      if (node != null || way != null) {
        members.add(new Member(m.role(), node, way == null ? null : ways.get(way.id)));
      }
    }
    Relation other = relations.get(Math.abs(id));
    if (other == null || !Objects.equals(other.members, members)) {
      long own = freeId(id, relations);
      relations.put(own, new Relation(own, members, stored.tags));
    }
  }
}
