package org.holdgym.formats.zones;

import java.nio.file.Path;
import org.holdgym.formats.FilePart;
import org.holdgym.formats.Texts;
import org.holdgym.formats.gis.GeoFile;

/** Reads zones from a GIS file. */
public final class GeoJson {
  private GeoJson() {}

  public static boolean isGeoJson(Path file) {
    return GeoFile.is(file);
  }

  public static ZoneFile read(FilePart source, Texts texts) {
    return ZoneFile.of(GeoFile.read(source, texts));
  }
}
