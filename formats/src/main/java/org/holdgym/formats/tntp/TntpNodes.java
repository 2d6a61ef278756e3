package org.holdgym.formats.tntp;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.holdgym.InputException;
import org.holdgym.formats.JsonNode;
import org.holdgym.formats.Texts;
import org.holdgym.formats.planning.Point;

/** Reads the coordinates of nodes, from a node file or from the points of a GeoJSON file. */
final class TntpNodes {
  private static final double FARTHEST = 1e12;

  private final Map<String, Point> points = new HashMap<>();
  private boolean yFirst;

  private TntpNodes() {}

  static Map<String, Point> read(Path file, Texts texts) {
    TntpNodes nodes = new TntpNodes();
    if (file.toString().toLowerCase(Locale.ROOT).endsWith("json")) {
      JsonNode root = JsonNode.read(file, texts);
      try {
        root.get("features").items().forEach(nodes::readFeature);
      } catch (InputException e) {
        throw e.in(file);
      }
    } else {
      new TntpText(file).read(texts, comment -> {}, nodes::readLine);
    }
    if (nodes.points.isEmpty()) {
      throw new InputException(file + ": lists no nodes");
    }
    return nodes.points;
  }

  private void readLine(String line) {
    List<String> cells = TntpText.cells(line);
    if (cells.isEmpty()) {
      return;
    }
    if (points.isEmpty() && !Character.isDigit(cells.get(0).charAt(0))) {
      yFirst = cells.size() > 2 && cells.get(1).matches("(?i)y|lat.*");
      return;
    }
    if (cells.size() < 3) {
      throw new InputException("expected a node, its x and its y, with tabs or spaces between");
    }
    add(
        cells.get(0),
        TntpText.number(cells.get(yFirst ? 2 : 1), "x", -FARTHEST, FARTHEST),
        TntpText.number(cells.get(yFirst ? 1 : 2), "y", -FARTHEST, FARTHEST));
  }

  private void readFeature(JsonNode feature) {
    JsonNode id = feature.has("properties") ? feature.get("properties") : feature;
    JsonElement properties = id.value();
    String key =
        (properties.isJsonObject() ? properties.getAsJsonObject().keySet() : List.<String>of())
            .stream().filter(name -> name.matches("(?i)id|n|node(_?id)?")).findFirst().orElse("");
    id = key.isEmpty() ? feature.get("id") : id.get(key);
    JsonNode coordinates = feature.get("geometry").get("coordinates");
    List<JsonNode> xy = coordinates.items();
    if (xy.size() < 2) {
      throw coordinates.mistake("expected a point");
    }
    double x = xy.get(0).number(-FARTHEST, FARTHEST);
    double y = xy.get(1).number(-FARTHEST, FARTHEST);
    try {
      add(id.text(), x, y);
    } catch (InputException e) {
      throw e.in(feature.path());
    }
  }

  private void add(String node, double x, double y) {
    Point point = new Point(x, y);
    Point before = points.put(TntpText.node(node), point);
    if (before != null && !before.equals(point)) {
      throw new InputException("node " + node + " is listed twice, in different places");
    }
  }
}
