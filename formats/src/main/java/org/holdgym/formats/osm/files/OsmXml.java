package org.holdgym.formats.osm.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.holdgym.io.Names;
import org.holdgym.io.Xml;
import org.holdgym.io.XmlElement;

/** Reads a map in XML, as the website, Overpass and the editors save it. */
final class OsmXml {
  private OsmXml() {}

  static void read(Path file, Elements to) {
    Xml.forEach(
        file,
        Packing::open,
        element -> {
          // An editor keeps what its user deleted, until the change is uploaded.
          if (!element.text("action", "").equals("delete")
              && !element.text("visible", "").equals("false")) {
            read(element, to);
          }
        });
  }

  private static void read(XmlElement element, Elements to) {
    switch (element.name()) {
      case "node" -> node(element, "id", to);
      case "way" -> to.way(id(element, "id"), nodes(element, to), tags(element));
      case "relation" ->
          to.relation(
              id(element, "id"),
              element.children("member").stream().map(member -> member(member, to)).toList(),
              tags(element));
      case "remark" -> Overpass.checkRemark(element.text(XmlElement.TEXT, ""));
      case "error" -> throw Overpass.brokeOff(element.text(XmlElement.TEXT, ""));
      default -> {}
    }
    element.children("center").forEach(center -> point(center, tags(element), to));
  }

  /** Overpass can put the positions beside the ids of the nodes, or in their place. */
  private static long[] nodes(XmlElement way, Elements to) {
    List<XmlElement> nodes = way.children("nd");
    long[] ids = new long[nodes.size()];
    for (int i = 0; i < ids.length; i++) {
      XmlElement nd = nodes.get(i);
      if (nd.has("lat") && !nd.has("ref")) {
        ids[i] = point(nd, Map.of(), to);
      } else {
        ids[i] = way.name().equals("member") && !nd.has("ref") ? Overpass.CUT_OFF : id(nd, "ref");
        if (nd.has("lat")) {
          node(nd, "ref", to);
        }
      }
    }
    return ids;
  }

  private static Elements.Member member(XmlElement member, Elements to) {
    String type = member.text("type");
    if (type.equals("node") && member.has("lat")) {
      node(member, "ref", to);
    } else if (type.equals("way") && !member.children("nd").isEmpty()) {
      to.way(id(member, "ref"), nodes(member, to), Map.of());
    }
    return new Elements.Member(type, id(member, "ref"), member.text("role", ""));
  }

  private static long point(XmlElement point, Map<String, String> tags, Elements to) {
    return Overpass.point(point.number("lon", -180, 180), point.number("lat", -90, 90), tags, to);
  }

  private static void node(XmlElement node, String key, Elements to) {
    to.node(id(node, key), node.number("lon", -180, 180), node.number("lat", -90, 90), tags(node));
  }

  private static long id(XmlElement element, String key) {
    String text = element.text(key);
    try {
      return Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw element.mistake(key + ": expected a whole number, found " + Names.quote(text));
    }
  }

  private static Map<String, String> tags(XmlElement element) {
    if (element.children().isEmpty()) {
      return Map.of();
    }
    Map<String, String> tags = new HashMap<>();
    element.children("tag").forEach(tag -> tags.put(tag.text("k").strip(), tag.text("v").strip()));
    return tags;
  }
}
