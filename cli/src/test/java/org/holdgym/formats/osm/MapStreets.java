package org.holdgym.formats.osm;

import java.nio.file.Path;
import java.util.List;
import org.holdgym.formats.Notes;

/** Lets a test read a map as far as our own code does, without netconvert. */
public final class MapStreets {
  private MapStreets() {}

  public static void read(List<Path> files) {
    Notes notes = new Notes();
    var unused = new PublicStreets(new OsmMap(files, notes), notes);
  }
}
