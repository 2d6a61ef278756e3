package org.holdgym.formats.gis;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holdgym.InputException;
import org.holdgym.formats.Texts;

/**
 * Reads Shapefiles. Each is several files of one name: the shapes (.shp), where each starts (.shx),
 * their attributes (.dbf), their coordinate system (.prj) and the attributes' encoding (.cpg).
 */
final class Shapefile implements Layers {
  static final String START = "\0\0\47\n";

  private static final int HEADER_BYTES = 100;

  private final Bundle files;

  Shapefile(Bundle files) {
    this.files = files;
  }

  @Override
  public List<String> names() {
    return files.names();
  }

  @Override
  public Content read(String name, String place, Texts texts) throws IOException {
    ByteBuffer shapes = ByteBuffer.wrap(files.read(name, "shp").orElseThrow());
    byte[] table =
        files
            .read(name, "dbf")
            .orElseThrow(
                () ->
                    new InputException(
                        place
                            + ": is a Shapefile whose attributes are missing; put "
                            + name
                            + ".dbf beside it"));
    Dbf rows = new Dbf(table, text(name, "cpg"), texts, place);
    List<Integer> starts = starts(shapes, files.read(name, "shx"));
    if (starts.size() != rows.count()) {
      throw new InputException(
          "%s: has %d shapes, but its .dbf has %d rows; are the files cut short, or of different layers?"
              .formatted(place, starts.size(), rows.count()));
    }
    Features features = new Features(place);
    for (int i = 0; i < starts.size(); i++) {
      Optional<Map<String, String>> attributes = rows.row(i);
      if (attributes.isPresent()) {
        String at = features.nextPlace();
        int start = starts.get(i);
        ByteBuffer shape = shapes.slice(start + 8, 2 * shapes.getInt(start + 4));
        features.add(
            new Feature(
                at, attributes.get(), geometry(shape.order(LITTLE_ENDIAN), at).checked(at)));
      }
    }
    String crs = text(name, "prj");
    return new Content(features.all(), WktSystem.isLocal(crs) ? "" : crs);
  }

  private String text(String name, String ending) throws IOException {
    return files.read(name, ending).map(Shapefile::text).orElse("");
  }

  /** What matters in a .prj or .cpg is ASCII, so this reads it from UTF-16 as well. */
  static String text(byte[] bytes) {
    return new String(bytes, UTF_8).replaceAll("[^ -~]", "").strip();
  }

  /** The index goes first: an editor leaves the old shape in the file when it writes a new one. */
  private static List<Integer> starts(ByteBuffer shapes, Optional<byte[]> index) {
    List<Integer> starts = new ArrayList<>();
    if (index.isPresent()) {
      ByteBuffer in = ByteBuffer.wrap(index.get());
      for (int at = HEADER_BYTES; at + 8 <= in.limit(); at += 8) {
        starts.add(2 * in.getInt(at));
      }
      return starts;
    }
    long end = Math.min(shapes.limit(), 2L * shapes.getInt(24));
    for (long at = HEADER_BYTES;
        at + 8 <= end;
        at += 8 + 2 * Integer.toUnsignedLong(shapes.getInt((int) at + 4))) {
      starts.add((int) at);
    }
    return starts;
  }

  /** Heights (types 11 to 18) and measures (21 to 28) follow x and y, and are not read. */
  private static Geometry geometry(ByteBuffer in, String place) {
    Geometry geometry = new Geometry();
    int type = in.getInt();
    switch (type) {
      case 0 -> {}
      case 1, 11, 21 -> geometry.points().add(Geometry.read(in, 1, 2));
      case 8, 18, 28 -> {
        for (int left = in.position(36).getInt(); left > 0; left--) {
          geometry.points().add(Geometry.read(in, 1, 2));
        }
      }
      case 3, 13, 23 -> geometry.lines().addAll(parts(in));
      // All rings go into one polygon: many writers mind no order or direction of outlines and
      // holes.
      case 5, 15, 25 -> geometry.polygons().add(parts(in));
      default ->
          throw new InputException(
              place + ": expected a point, a line or a polygon, found shape type " + type);
    }
    return geometry;
  }

  private static List<double[]> parts(ByteBuffer in) {
    int count = in.getInt(36);
    int corners = in.getInt(40);
    double[] xy = Geometry.read(in.position(44 + 4 * count), corners, 2);
    List<double[]> parts = new ArrayList<>();
    for (int part = 0; part < count; part++) {
      int from = in.getInt(44 + 4 * part);
      int to = part + 1 < count ? in.getInt(48 + 4 * part) : corners;
      if (from < 0 || from > to || to > corners) {
        throw new BufferUnderflowException();
      }
      if (from < to) {
        parts.add(Arrays.copyOfRange(xy, 2 * from, 2 * to));
      }
    }
    return parts;
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
