package org.holdgym.formats.gis;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.formats.FilePart;
import org.holdgym.formats.JsonNode;
import org.holdgym.formats.Texts;
import org.holdgym.io.Json;
import org.holdgym.io.Names;
import org.holdgym.io.TextFiles;

/** Reads a GeoJSON file, one feature at a time. */
final class GeoJson {
  private static final int HEAD_BYTES = 1 << 16;
  private static final Pattern START =
      Pattern.compile(
          "(?s)\\{(\"features\":\\[\\{|.*\"type\":\"(Feature|FeatureCollection|(Multi)?Polygon)\"|.*\"geometry\":\\{)");

  private final Path file;
  private final List<Feature> features = new ArrayList<>();

  private GeoJson(Path file) {
    this.file = file;
  }

  /** Whether a file is named as GeoJSON, or starts as it does. */
  static boolean is(Path file) {
    String head = TextFiles.head(file, HEAD_BYTES).replaceAll("[^!-~]", "");
    return START.matcher(head).lookingAt()
        || (file.toString().matches("(?is).*\\.geojson") && !Files.isDirectory(file));
  }

  static GeoFile read(FilePart source, Texts texts) {
    String text = texts.read(source.file());
    GeoJson reader = new GeoJson(source.file());
    try {
      JsonNode rest = Json.parse(text, reader::readFeatures);
      if (rest.has("geometry")) {
        reader.add(rest);
      }
      if (reader.features.isEmpty()) {
        throw new InputException("has no features; expected a FeatureCollection");
      }
      return new GeoFile(source.file().toString(), reader.features, crs(rest), source.part());
    } catch (InputException e) {
      throw e.in(source.file());
    }
  }

  /** Returns the other members of the outermost object. */
  private JsonNode readFeatures(JsonReader in) throws IOException {
    if (in.peek() != JsonToken.BEGIN_OBJECT) {
      throw new InputException("expected a FeatureCollection, which starts with {");
    }
    JsonObject rest = new JsonObject();
    in.beginObject();
    while (in.hasNext()) {
      String key = in.nextName();
      if (key.equals("features") && in.peek() == JsonToken.BEGIN_ARRAY) {
        in.beginArray();
        while (in.hasNext()) {
          add(new JsonNode(JsonParser.parseReader(in), "features[" + features.size() + "]"));
        }
        in.endArray();
      } else {
        rest.add(key, JsonParser.parseReader(in));
      }
    }
    in.endObject();
    return new JsonNode(rest, "");
  }

  private static String crs(JsonNode root) {
    if (!root.has("crs") || root.get("crs").value().isJsonNull()) {
      return "";
    }
    JsonNode crs = root.get("crs");
    if (crs.value().isJsonPrimitive()) {
      return crs.text();
    }
    JsonNode properties = crs.get("properties");
    return properties.get(properties.has("code") ? "code" : "name").text();
  }

  private void add(JsonNode feature) {
    if (features.size() == GeoFile.MOST_FEATURES) {
      throw new InputException("has more features than the limit of " + GeoFile.MOST_FEATURES);
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    if (feature.has("properties") && feature.get("properties").value().isJsonObject()) {
      feature
          .get("properties")
          .value()
          .getAsJsonObject()
          .asMap()
          .forEach((key, value) -> put(attributes, key, value));
    }
    if (feature.has("id")) {
      put(attributes, "feature id", feature.get("id").value());
    }
    Geometry shape = new Geometry();
    addGeometry(feature.get("geometry"), shape);
    features.add(new Feature(file + ": " + feature.path(), attributes, shape));
  }

  private static void put(Map<String, String> attributes, String key, JsonElement value) {
    if (value.isJsonPrimitive()) {
      attributes.put(key, value.getAsString().strip());
    }
  }

  private static void addGeometry(JsonNode geometry, Geometry shape) {
    if (geometry.value().isJsonNull()) {
      return;
    }
    String type = geometry.get("type").text();
    switch (type) {
      case "Point" -> shape.points().add(positions(List.of(geometry.get("coordinates"))));
      case "MultiPoint" ->
          geometry
              .get("coordinates")
              .items()
              .forEach(point -> shape.points().add(positions(List.of(point))));
      case "LineString" -> addLine(geometry.get("coordinates"), shape);
      case "MultiLineString" ->
          geometry.get("coordinates").items().forEach(line -> addLine(line, shape));
      case "Polygon" -> shape.polygons().add(rings(geometry.get("coordinates")));
      case "MultiPolygon" ->
          geometry.get("coordinates").items().forEach(part -> shape.polygons().add(rings(part)));
      case "GeometryCollection" ->
          geometry.get("geometries").items().forEach(part -> addGeometry(part, shape));
      default ->
          throw geometry.mistake(
              "expected a point, a line or a polygon, found " + Names.quote(type));
    }
  }

  private static void addLine(JsonNode line, Geometry shape) {
    if (!line.items().isEmpty()) {
      shape.lines().add(positions(line.items()));
    }
  }

  private static List<double[]> rings(JsonNode polygon) {
    List<double[]> rings = new ArrayList<>();
    for (JsonNode ring : polygon.items()) {
      List<JsonNode> corners = ring.items();
      if (corners.size() < 3) {
        throw ring.mistake("a ring needs three or more corners");
      }
      rings.add(positions(corners));
    }
    return rings;
  }

  private static double[] positions(List<JsonNode> positions) {
    double[] xy = new double[2 * positions.size()];
    for (int i = 0; i < positions.size(); i++) {
      List<JsonNode> axes = positions.get(i).items();
      if (axes.size() < 2) {
        throw positions.get(i).mistake("expected [longitude, latitude] or [x, y]");
      }
      xy[2 * i] = axes.get(0).number(-Geometry.FARTHEST, Geometry.FARTHEST);
      xy[2 * i + 1] = axes.get(1).number(-Geometry.FARTHEST, Geometry.FARTHEST);
    }
    return xy;
  }
}
