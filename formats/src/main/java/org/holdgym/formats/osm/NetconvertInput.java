package org.holdgym.formats.osm;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.holdgym.formats.osm.OsmMap.Member;
import org.holdgym.formats.osm.OsmMap.Node;
import org.holdgym.formats.osm.OsmMap.Relation;
import org.holdgym.formats.osm.PublicStreets.Street;
import org.holdgym.formats.osm.tags.BusLanes;
import org.holdgym.formats.osm.tags.RoadClass;
import org.holdgym.formats.osm.tags.Speeds;
import org.holdgym.formats.osm.tags.Tags;
import org.holdgym.io.Names;

/**
 * Writes the files that netconvert reads. It gets only the streets, in order and in plain UTF-8,
 * since it reads no PBF, and silently loses the ways that come before their nodes.
 */
final class NetconvertInput {
  private static final Pattern KEYS =
      Pattern.compile(
          "highway|crossing|oneway|junction|type|restriction"
              + "|(maxspeed|lanes|[a-z_]+:lanes)(:forward|:backward)?");

  /** The values of these keys have no use for other characters, so nothing needs escaping. */
  private static final Pattern ODD = Pattern.compile("[^\\w :;|.,/-]");

  private NetconvertInput() {}

  static void writeTypes(Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("<types>\n");
      int priority = RoadClass.values().length;
      for (RoadClass road : RoadClass.values()) {
        out.write(
            "<type id='highway.%s' numLanes='%s' speed='%s' priority='%s' oneway='%s'/>\n"
                .formatted(
                    road.tag(), road.lanes, road.speedKmPerH / 3.6, priority--, road.isMotorway()));
      }
      out.write("</types>\n");
    }
  }

  static void writeMap(OsmMap map, PublicStreets streets, boolean keepLeft, Path file)
      throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("<osm version='0.6'>\n");
      for (Node node : map.nodes()) {
        if (streets.passThrough(node)) {
          out.write("<node id='" + node.id + "' lon='" + Names.number(node.lon));
          out.write("' lat='" + Names.number(node.lat) + "'>");
          close("node", node.tags.all(), out);
        }
      }
      for (Street street : streets.all()) {
        out.write("<way id='" + street.id() + "'>");
        for (Node node : street.nodes()) {
          out.write("<nd ref='" + node.id + "'/>");
        }
        Map<String, String> tags = new TreeMap<>(street.tags().all());
        tags.put("highway", street.roadClass().tag());
        tags.remove("oneway", "reversible");
        tags.remove("oneway", "alternating");
        Speeds.write(street.tags(), street.roadClass(), tags);
        new BusLanes(street.tags(), street.roadClass(), keepLeft).write(tags);
        close("way", tags, out);
      }
      for (Relation relation : map.relations()) {
        writeIfTurnBan(relation, streets, out);
      }
      out.write("</osm>\n");
    }
  }

  private static void writeIfTurnBan(Relation relation, PublicStreets streets, Writer out)
      throws IOException {
    Tags tags = relation.tags();
    String ban = tags.get(tags.has("restriction") ? "restriction" : "restriction:motorcar");
    if (ban.isEmpty() || tags.get("except").contains("motorcar") || relation.members().size() < 3) {
      return;
    }
    StringBuilder members = new StringBuilder();
    for (Member member : relation.members()) {
      String role = "' role='" + ODD.matcher(member.role()).replaceAll("") + "'/>";
      if (member.node() != null && streets.passThrough(member.node())) {
        members.append("<member type='node' ref='").append(member.node().id).append(role);
      } else if (member.way() != null && streets.withId(member.way().id()) != null) {
        members.append("<member type='way' ref='").append(member.way().id()).append(role);
      } else {
        return;
      }
    }
    out.write("<relation id='" + relation.id() + "'>" + members);
    close("relation", Map.of("type", "restriction", "restriction", ban), out);
  }

  private static void close(String element, Map<String, String> tags, Writer out)
      throws IOException {
    for (String key : new TreeMap<>(tags).keySet()) {
      if (KEYS.matcher(key).matches()) {
        String value = ODD.matcher(tags.getOrDefault(key, "")).replaceAll("");
        if (!value.isEmpty() && !(key.startsWith("lanes") && isAbsurd(value))) {
          out.write("<tag k='" + key + "' v='" + value + "'/>");
        }
      }
    }
    out.write("</" + element + ">\n");
  }

  /** With no lane netconvert drops the street, and a link has at most 16. */
  private static boolean isAbsurd(String lanes) {
    return !lanes.matches("([1-9]|1[0-6])(;[1-9])*");
  }
}
