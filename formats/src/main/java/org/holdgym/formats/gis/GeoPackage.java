package org.holdgym.formats.gis;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.holdgym.InputException;
import org.holdgym.formats.Texts;
import org.holdgym.io.Names;

/** The layers of features in a GeoPackage, which is an SQLite database with a table for each. */
final class GeoPackage implements Layers {
  private static final String LAYERS = "gpkg_geometry_columns";

  /** The size of the box before a geometry, by the code in its flags. */
  private static final int[] BOX_BYTES = {0, 32, 48, 48, 64};

  private final Path file;
  private final FileChannel channel;

  GeoPackage(Path file) throws IOException {
    this.file = file;
    Path log = Path.of(file + "-wal");
    if (Files.exists(log) && Files.size(log) > 0) {
      throw new InputException(
          "%s: its last changes are still in %s; close it in the program that has it open, or open and close it there"
              .formatted(file, log.getFileName()));
    }
    channel = FileChannel.open(file);
  }

  @Override
  public List<String> names() throws IOException {
    Sqlite database = new Sqlite(channel);
    if (!database.has(LAYERS)) {
      throw new InputException(
          file
              + ": is an SQLite database, but no GeoPackage with features; export its layer as one");
    }
    return rows(database, LAYERS).stream().map(row -> "" + row.get("table_name")).toList();
  }

  @Override
  public Content read(String name, String place, Texts texts) throws IOException {
    Sqlite database = new Sqlite(channel);
    Map<String, Object> layer = rows(database, LAYERS).get(names().indexOf(name));
    String column = "" + layer.get("column_name");
    Features features = new Features(place);
    database.forEachRow(
        name,
        row -> {
          String at = features.nextPlace();
          Map<String, String> attributes = new LinkedHashMap<>();
          Geometry geometry = new Geometry();
          for (Map.Entry<String, Object> cell : row.entrySet()) {
            if (cell.getKey().equalsIgnoreCase(column) && cell.getValue() instanceof byte[] blob) {
              geometry = geometry(ByteBuffer.wrap(blob), at);
            } else if (cell.getValue() instanceof Double number) {
              attributes.put(cell.getKey(), Names.number(number));
            } else if (!(cell.getValue() instanceof byte[])) {
              attributes.put(cell.getKey(), cell.getValue().toString().strip());
            }
          }
          features.add(new Feature(at, attributes, geometry));
        });
    String crs =
        rows(database, "gpkg_spatial_ref_sys").stream()
            .filter(system -> Objects.equals(system.get("srs_id"), layer.get("srs_id")))
            .map(GeoPackage::crs)
            .findFirst()
            .orElse("");
    return new Content(features.all(), crs);
  }

  /** Its code if we know that, and else its definition. The ids 0 and -1 stand for no system. */
  private static String crs(Map<String, Object> system) {
    if (system.get("srs_id") instanceof Long id && id <= 0) {
      return "";
    }
    String code = system.get("organization") + ":" + system.get("organization_coordsys_id");
    if (Epsg.parameters(code).isPresent()) {
      return code;
    }
    for (String column : List.of("definition", "definition_12_063")) {
      if (system.get(column) instanceof String text && text.contains("[")) {
        return WktSystem.isLocal(text) ? "" : text;
      }
    }
    return code.startsWith("EPSG") ? code : "";
  }

  private static List<Map<String, Object>> rows(Sqlite database, String table) throws IOException {
    List<Map<String, Object>> rows = new ArrayList<>();
    database.forEachRow(table, rows::add);
    return rows;
  }

  private static Geometry geometry(ByteBuffer in, String place) {
    int box = (in.get(3) >> 1) & 7;
    if (in.get(0) != 'G' || in.get(1) != 'P' || box >= BOX_BYTES.length) {
      throw new InputException(place + ": its geometry is damaged");
    }
    return Wkb.read(in.position(8 + BOX_BYTES[box]), place);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
