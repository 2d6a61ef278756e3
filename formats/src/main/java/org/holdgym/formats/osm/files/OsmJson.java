package org.holdgym.formats.osm.files;

import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.holdgym.InputException;
import org.holdgym.formats.JsonNode;
import org.holdgym.io.Json;
import org.holdgym.io.Names;
import org.holdgym.io.TextFiles;
import org.holdgym.io.Xml;

/** Reads a map in JSON, as Overpass and the website's API send it, one element at a time. */
final class OsmJson {
  private final Elements to;

  private OsmJson(Elements to) {
    this.to = to;
  }

  static void read(Path file, Elements to) {
    try (Reader text = Xml.decode(Packing.open(file))) {
      if (!Json.parse(text, new OsmJson(to)::readAnswer)) {
        throw new InputException("has no list of 'elements', so it is not a map");
      }
    } catch (InputException e) {
      throw e.in(file);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  /** Returns whether it had a list of elements. */
  private boolean readAnswer(JsonReader in) throws IOException {
    boolean listed = false;
    if (in.peek() != JsonToken.BEGIN_OBJECT) {
      throw new InputException("expected an object, which starts with {");
    }
    in.beginObject();
    while (in.hasNext()) {
      String key = in.nextName();
      if (key.equals("elements") && in.peek() == JsonToken.BEGIN_ARRAY) {
        listed = true;
        in.beginArray();
        for (int i = 0; in.hasNext(); i++) {
          readElement(new JsonNode(JsonParser.parseReader(in), "elements[" + i + "]"));
        }
        in.endArray();
      } else if (key.equals("remark") && in.peek() == JsonToken.STRING) {
        Overpass.checkRemark(in.nextString());
      } else {
        in.skipValue();
      }
    }
    in.endObject();
    return listed;
  }

  private void readElement(JsonNode element) {
    // The website's API ends the list so, when it cannot go on.
    if (element.has("error")) {
      throw Overpass.brokeOff(element.get("error").text());
    }
    if (element.has("visible") && !element.isTrue("visible")) {
      return;
    }
    Map<String, String> tags = tags(element);
    switch (type(element)) {
      case "node" -> to.node(id(element.get("id")), lon(element), lat(element), tags);
      case "way" -> to.way(id(element.get("id")), nodes(element), tags);
      case "relation" -> to.relation(id(element.get("id")), members(element), tags);
      case "area", "count" -> {}
      default -> to.skipped(element.path() + ", of the type " + Names.quote(type(element)));
    }
    if (element.has("center")) {
      Overpass.point(lon(element.get("center")), lat(element.get("center")), tags, to);
    }
  }

  /** 'out geom' puts the positions beside the ids of the nodes, or in their place. */
  private long[] nodes(JsonNode way) {
    List<JsonNode> points = list(way, "geometry");
    if (!way.has("nodes")) {
      return points.stream()
          .mapToLong(
              p -> isCutOff(p) ? Overpass.CUT_OFF : Overpass.point(lon(p), lat(p), Map.of(), to))
          .toArray();
    }
    long[] ids = list(way, "nodes").stream().mapToLong(OsmJson::id).toArray();
    if (!points.isEmpty() && points.size() != ids.length) {
      throw way.mistake("has " + ids.length + " nodes, but " + points.size() + " positions");
    }
    for (int i = 0; i < points.size(); i++) {
      if (!isCutOff(points.get(i))) {
        to.node(ids[i], lon(points.get(i)), lat(points.get(i)), Map.of());
      }
    }
    return ids;
  }

  private List<Elements.Member> members(JsonNode relation) {
    List<Elements.Member> members = new ArrayList<>();
    for (JsonNode member : list(relation, "members")) {
      String type = type(member);
      long id = id(member.get("ref"));
      if (type.equals("node") && member.has("lat")) {
        to.node(id, lon(member), lat(member), Map.of());
      } else if (type.equals("way") && member.has("geometry")) {
        to.way(id, nodes(member), Map.of());
      }
      members.add(
          new Elements.Member(type, id, member.has("role") ? member.get("role").text() : ""));
    }
    return members;
  }

  private static Map<String, String> tags(JsonNode element) {
    if (!element.has("tags") || element.get("tags").value().isJsonNull()) {
      return Map.of();
    }
    JsonNode all = element.get("tags");
    if (!all.value().isJsonObject()) {
      throw all.mistake("expected an object");
    }
    Map<String, String> tags = new HashMap<>();
    for (String key : all.value().getAsJsonObject().keySet()) {
      tags.put(key.strip(), all.get(key).text().strip());
    }
    return tags;
  }

  private static String type(JsonNode element) {
    return element.get("type").text().strip().toLowerCase(Locale.ROOT);
  }

  private static List<JsonNode> list(JsonNode element, String key) {
    return element.has(key) ? element.get(key).items() : List.of();
  }

  private static boolean isCutOff(JsonNode point) {
    return point.value().isJsonNull();
  }

  private static double lon(JsonNode point) {
    return point.get("lon").number(-180, 180);
  }

  private static double lat(JsonNode point) {
    return point.get("lat").number(-90, 90);
  }

  private static long id(JsonNode id) {
    try {
      return Long.parseLong(id.text());
    } catch (NumberFormatException e) {
      throw id.mistake("expected a whole number, found " + Names.quote(id.text()));
    }
  }
}
