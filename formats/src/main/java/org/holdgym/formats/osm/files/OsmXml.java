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
      case "way" -> {
        List<XmlElement> nodes = element.children("nd");
        // Overpass can put the positions here, in place of the nodes.
        nodes.stream().filter(nd -> nd.has("lat")).forEach(nd -> node(nd, "ref", to));
        to.way(
            id(element, "id"),
            nodes.stream().mapToLong(nd -> id(nd, "ref")).toArray(),
            tags(element));
      }
      case "relation" ->
          to.relation(
              id(element, "id"),
              element.children("member").stream()
                  .map(m -> new Elements.Member(m.text("type"), id(m, "ref"), m.text("role", "")))
                  .toList(),
              tags(element));
      case "remark", "error" -> {
        String text = element.text(XmlElement.TEXT, "").strip();
        if (element.name().equals("error") || text.contains("error")) {
          throw element.mistake(
              "the server broke off with " + Names.quote(text) + "; download the map again");
        }
      }
      default -> {}
    }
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
