package org.holdgym.formats.zones;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.gis.GeoFile;
import org.holdgym.formats.gis.Geometry;
import org.holdgym.formats.gis.ReferenceSystem;
import org.holdgym.network.Network;
import org.holdgym.spec.SourceSpec;
import org.holdgym.spec.ZoneSpec;

/**
 * What a file of zones holds.
 *
 * @param crs the name of its coordinate system; empty if it states none
 * @param idLabel the column or property of the ids, if the user has named one
 */
public record ZoneFile(String place, List<Shape> shapes, String crs, String idLabel) {
  /** The name of longitude and latitude. */
  public static final String DEGREES = ReferenceSystem.DEGREES;

  public static ZoneFile of(GeoFile file) {
    List<Shape> shapes =
        file.features().stream()
            .map(
                feature ->
                    Shape.of(feature.place(), feature.attributes(), List.of(), feature.geometry()))
            .toList();
    return new ZoneFile(file.place(), shapes, file.crs(), file.attribute());
  }

  /**
   * The zones with their streets. Shapes with the same id are one zone.
   *
   * @param used the ids that the matrix has trips for
   */
  public List<ZoneSpec> zones(
      Collection<String> used, Network network, SourceSpec source, Notes notes) {
    String label = IdLabel.choose(this, used, notes);
    Map<String, List<Shape>> byId = new LinkedHashMap<>();
    for (Shape shape : shapes) {
      String id = shape.labels().getOrDefault(label, "");
      if (id.isEmpty()) {
        throw new InputException(shape.place() + ": has no '" + label + "', which is its id");
      }
      byId.computeIfAbsent(id, key -> new ArrayList<>()).add(shape);
    }
    if (byId.size() > ZoneSpec.MAX_ZONES) {
      throw new InputException(
          "%s: has %d zones; the limit is %d".formatted(place, byId.size(), ZoneSpec.MAX_ZONES));
    }
    StreetIndex streets = new StreetIndex(network);
    toMetres(new ReferenceSystem(network, source), notes);
    ZoneIds ids = new ZoneIds(byId.keySet());
    return new Catchments(streets, byId, notes)
        .zones(
            used.stream().flatMap(id -> ids.find(id).stream()).collect(Collectors.toSet()), place);
  }

  /** Changes the coordinates of the shapes in place. */
  private void toMetres(ReferenceSystem system, Notes notes) {
    List<double[]> boxes =
        shapes.stream()
            .map(shape -> new Geometry(shape.points(), List.of(), shape.polygons()))
            .filter(geometry -> !geometry.isEmpty())
            .map(Geometry::corners)
            .toList();
    if (boxes.isEmpty()) {
      return;
    }
    ReferenceSystem.Conversion conversion =
        crs.isEmpty()
            ? system.fitting(boxes, true, place, notes).orElseGet(() -> system.likeliest(boxes))
            : system.stated(crs, boxes, place, notes);
    shapes.forEach(shape -> conversion.applyTo(shape.coordinates(), shape.place()));
  }
}
