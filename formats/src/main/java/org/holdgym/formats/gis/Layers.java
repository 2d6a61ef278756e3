package org.holdgym.formats.gis;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.holdgym.InputException;
import org.holdgym.formats.Texts;

/** An open binary GIS file. Where one is damaged, its reader may run off the end of a buffer. */
interface Layers extends Closeable {
  /** What a layer holds; {@code crs} is empty if it states no coordinate system. */
  record Content(List<Feature> features, String crs) {}

  List<String> names() throws IOException;

  Content read(String name, String place, Texts texts) throws IOException;

  /** Gathers a layer's features, up to the limits. */
  final class Features {
    private static final int MOST_CORNERS = 20_000_000;
    private static final int MOST_VALUES = 10_000_000;

    private final String place;
    private final List<Feature> all = new ArrayList<>();
    private long corners;
    private long values;

    Features(String place) {
      this.place = place;
    }

    String nextPlace() {
      return place + ": feature " + (all.size() + 1);
    }

    void add(Feature feature) {
      all.add(feature);
      feature.geometry().coordinates().forEach(xy -> corners += xy.length / 2);
      values += feature.attributes().size();
      require(all.size(), GeoFile.MOST_FEATURES, "features");
      require(corners, MOST_CORNERS, "corners");
      require(values, MOST_VALUES, "values of attributes");
    }

    private void require(long count, int most, String what) {
      if (count > most) {
        throw new InputException(
            "%s: has more %s than the limit of %d".formatted(place, what, most));
      }
    }

    List<Feature> all() {
      return all;
    }
  }
}
