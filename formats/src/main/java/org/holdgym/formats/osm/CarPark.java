package org.holdgym.formats.osm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holdgym.formats.Notes;
import org.holdgym.formats.osm.OsmMap.Node;
import org.holdgym.formats.osm.tags.Tags;
import org.holdgym.io.Names;

/** One car park, with all that the map has on it, and how many places that comes to. */
final class CarPark {
  private static final int MOST_PLACES = 100_000;

  /** With its share of the aisles; in a building, also of the ramps and columns. */
  private static final double SURFACE_PLACE_M2 = 25;

  private static final double INDOOR_PLACE_M2 = 30;
  private static final double ROADSIDE_PLACE_M2 = 12.5;

  /** As in "120", "~120", "ca. 120", "1,200" or "120 spaces". */
  private static final Pattern COUNT =
      Pattern.compile(
          "(?i)(?:[~>]|ca?\\.?|about|approx\\.?)? ?(\\d{1,3}(?:[ ,.']\\d{3})|\\d{1,6})(?:\\.0)?(?:\\+| \\p{L}+)?");

  /** As in "way 12". */
  final String element;

  final Outline outline;
  final List<Node> entrances = new ArrayList<>();

  /** The car parks that a site consists of. */
  final List<CarPark> parts = new ArrayList<>();

  private Tags tags;

  CarPark(String element, Tags tags, Outline outline) {
    this.element = element;
    this.tags = tags;
    this.outline = outline;
  }

  Tags tags() {
    return tags;
  }

  String name() {
    return tags.get("name").replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " ").strip();
  }

  String label() {
    return name().isEmpty() ? element : element + ", " + Names.quote(name());
  }

  /** Takes from another element of the same car park the tags that it lacks. */
  void learn(Tags other) {
    Map<String, String> all = new HashMap<>(other.all());
    all.putAll(tags.all());
    tags = new Tags(all);
  }

  /** Whether other tags may be of this car park. A garage under a surface lot is another one. */
  boolean mayBe(Tags other) {
    return tags.is("parking", "") || other.is("parking", "") || isIndoor(tags) == isIndoor(other);
  }

  boolean isPublic() {
    return tags.isPublic()
        && !tags.is("parking", "garage_boxes", "garages", "garage", "carports", "sheds")
        && (parts.isEmpty() || parts.stream().anyMatch(CarPark::isPublic));
  }

  /** The places that the map states, or else an estimate, with a note. */
  int places(Notes notes) {
    for (String key : List.of("capacity:car", "capacity")) {
      OptionalInt stated = count(tags.get(key));
      if (stated.isPresent()) {
        return stated.getAsInt();
      }
      if (tags.has(key)) {
        notes.add(
            "ignored: capacities that are not one number up to " + MOST_PLACES,
            element + ": " + Names.quote(tags.get(key)));
      }
    }
    if (!parts.isEmpty()) {
      return (int)
          Math.min(
              MOST_PLACES,
              parts.stream().filter(CarPark::isPublic).mapToLong(part -> part.places(notes)).sum());
    }
    if (outline.areaM2() == 0) {
      notes.add(
          "estimated: car parks with no capacity and no outline, at 20 places, or 100 indoors",
          label());
      return isIndoor(tags) ? 100 : 20;
    }
    notes.add("estimated: car parks with no capacity, from their area and levels", label());
    double placeM2 =
        tags.is("parking", "street_side", "lane", "layby", "on_kerb", "half_on_kerb", "shoulder")
            ? ROADSIDE_PLACE_M2
            : isIndoor(tags) ? INDOOR_PLACE_M2 : SURFACE_PLACE_M2;
    return (int) Math.min(MOST_PLACES, Math.round(levels() * outline.areaM2() / placeM2));
  }

  /** The floors of a building count only if it is the car park, and not above or below it. */
  private int levels() {
    int usual = 1;
    String ofBuilding = "";
    if (tags.is("parking", "underground")) {
      usual = 2;
      ofBuilding = tags.get("building:levels:underground");
    } else if (isIndoor(tags)) {
      usual = 3;
      ofBuilding = tags.get("building:levels");
    }
    for (String text : List.of(tags.get("parking:levels"), ofBuilding, tags.get("levels"))) {
      if (text.matches("[1-9]\\d?")) {
        return Integer.parseInt(text);
      }
    }
    return usual;
  }

  private static boolean isIndoor(Tags tags) {
    return tags.is("parking", "underground", "multi-storey")
        || (tags.is("parking", "") && (tags.has("building") || tags.isEntrance()));
  }

  private static OptionalInt count(String text) {
    Matcher count = COUNT.matcher(text);
    int places = count.matches() ? Integer.parseInt(count.group(1).replaceAll("\\D", "")) : -1;
    return places < 0 || places > MOST_PLACES ? OptionalInt.empty() : OptionalInt.of(places);
  }
}
