package org.holdgym.formats.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.sheets.Sheet;
import org.holdgym.formats.zones.Shape;
import org.holdgym.formats.zones.WktZones;
import org.holdgym.formats.zones.ZoneFile;
import org.holdgym.network.Network;

/** Reads zones from a table of their links or their points. Any other column may hold the ids. */
final class ZoneTable {
  static final Headings COLUMNS =
      new Headings(
          "link links edge edges street streets road roads link_id link_ids edge_id edge_ids",
          "x x_m x_coord centroid_x easting",
          "y y_m y_coord centroid_y northing",
          "lon longitude lng long centroid_lon",
          "lat latitude centroid_lat");

  private static final int MOST_ROWS = 1_000_000;

  private ZoneTable() {}

  static boolean fits(Sheet sheet) {
    return hasLinksOrPoints(sheet) || WktZones.fits(sheet);
  }

  private static boolean hasLinksOrPoints(Sheet sheet) {
    List<String> columns = COLUMNS.in(sheet);
    return (columns.contains("link")
            || columns.containsAll(List.of("x", "y"))
            || columns.containsAll(List.of("lon", "lat")))
        && !labels(sheet).isEmpty();
  }

  private static List<String> labels(Sheet sheet) {
    return COLUMNS.header(sheet).stream()
        .flatMap(line -> line.cells().stream())
        .filter(cell -> !cell.isEmpty() && COLUMNS.column(cell).isEmpty())
        .distinct()
        .toList();
  }

  static ZoneFile read(Sheet sheet, String idLabel, Network network, Locator locator, Notes notes) {
    if (!hasLinksOrPoints(sheet) && WktZones.fits(sheet)) {
      return WktZones.read(sheet, idLabel);
    }
    if (!fits(sheet)) {
      throw new InputException(
          sheet.place()
              + ": zones need the column 'zone', and 'links', or 'x' and 'y', or 'lon' and 'lat'");
    }
    List<String> labels = labels(sheet);
    Table table = new Table(sheet, COLUMNS, Set.copyOf(labels)::contains, notes);
    boolean degrees = table.has("lon", "lat") && !table.has("x", "y");
    String x = degrees ? "lon" : "x";
    String y = degrees ? "lat" : "y";
    List<Shape> shapes = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      if (shapes.size() == MOST_ROWS) {
        throw row.mistake("is beyond the limit of " + MOST_ROWS + " rows for zones");
      }
      Map<String, String> ids = new LinkedHashMap<>();
      row.forEachCell(
          (column, text) -> {
            if (COLUMNS.column(column).isEmpty()) {
              ids.put(column, text);
            }
          });
      List<String> links =
          listed(row.text("link"), locator)
              .map(id -> network.linkId(locator.link(id, row.place())))
              .toList();
      List<double[]> points = new ArrayList<>();
      if (links.isEmpty() && !(row.text(x) + row.text(y)).isEmpty()) {
        double most = degrees ? 180 : 1e8;
        points.add(new double[] {row.number(x, -most, most), row.number(y, -most, most)});
      }
      shapes.add(new Shape(row.place(), ids, links, points, List.of()));
    }
    return new ZoneFile(sheet.place(), shapes, degrees ? ZoneFile.DEGREES : "", idLabel);
  }

  /** One link, or a list of them. An id may have a space in it, if others part the list. */
  private static Stream<String> listed(String cell, Locator locator) {
    return Stream.of(cell)
        .flatMap(text -> parted(text, "[,;|\\n\\[\\]\"']", locator))
        .flatMap(text -> parted(text, "[\\h\\s]", locator));
  }

  private static Stream<String> parted(String text, String separator, Locator locator) {
    return locator.knows(text)
        ? Stream.of(text)
        : Stream.of(text.split(separator, -1)).map(String::strip).filter(id -> !id.isEmpty());
  }
}
