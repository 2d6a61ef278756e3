package org.holdgym.formats.gis;

import java.nio.file.Path;
import java.util.List;
import org.holdgym.formats.FilePart;
import org.holdgym.formats.Texts;

/**
 * One layer of a GIS file: GeoJSON, a Shapefile, zipped or not, or a GeoPackage.
 *
 * @param crs its coordinate system, for {@link ReferenceSystem}; empty if it states none
 * @param attribute what the user wrote after {@code #}, unless that names the layer; or empty
 */
public record GeoFile(String place, List<Feature> features, String crs, String attribute) {
  static final int MOST_FEATURES = 100_000;

  /** Whether a file is of one of these kinds, by its content. */
  public static boolean is(Path file) {
    return GeoJson.is(file);
  }

  /**
   * Whether a file only goes with a Shapefile beside it, as {@code zones.dbf} does. A wildcard
   * names such files too, and they are to be passed over.
   */
  public static boolean isCompanion(Path file) {
    return false;
  }

  /** The names by which {@code file#layer} picks a layer; none if the file has only one. */
  public static List<String> layers(Path file) {
    return List.of();
  }

  /** Reads the layer that is named, or the only one. */
  public static GeoFile read(FilePart source, Texts texts) {
    return GeoJson.read(source, texts);
  }

  /** The names of the attributes that any feature has, in the file's order. */
  public List<String> attributes() {
    return features.stream().flatMap(f -> f.attributes().keySet().stream()).distinct().toList();
  }
}
