package org.holdgym.formats.zones;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holdgym.InputException;
import org.holdgym.formats.gis.GeoFile;
import org.holdgym.formats.gis.Geometry;
import org.holdgym.formats.gis.Wkt;
import org.holdgym.formats.sheets.Sheet;

/** Reads zones from a table with a column of well-known text, which is known by its cells. */
public final class WktZones {
  private static final int MOST_ROWS = 100_000;

  private record Column(Sheet.Line header, int index) {}

  private WktZones() {}

  public static boolean fits(Sheet sheet) {
    return column(sheet).isPresent();
  }

  /** The header is the last row with a cell above the first polygon or point. */
  private static Optional<Column> column(Sheet sheet) {
    List<Sheet.Line> top = sheet.lines().stream().limit(Sheet.MOST_TITLE_ROWS).toList();
    for (int row = 1; row < top.size(); row++) {
      for (int i = 0; i < top.get(row).cells().size(); i++) {
        int index = i;
        String cell = top.get(row).cell(i);
        if (Wkt.is(cell) && !cell.matches("(?is)[^(]*LINESTRING.*")) {
          return top.subList(0, row).stream()
              .filter(line -> !line.cell(index).isEmpty())
              .reduce((above, below) -> below)
              .map(header -> new Column(header, index));
        }
      }
    }
    return Optional.empty();
  }

  public static ZoneFile read(Sheet sheet, String idLabel) {
    Column column = column(sheet).orElseThrow();
    List<String> headings = column.header.cells();
    List<Shape> shapes = new ArrayList<>();
    String crs = "";
    for (Sheet.Line line : sheet.lines()) {
      if (line.number() <= column.header.number() || line.cells().equals(headings)) {
        continue;
      }
      String place = sheet.place(line);
      if (shapes.size() == MOST_ROWS) {
        throw new InputException(place + ": is beyond the limit of " + MOST_ROWS + " features");
      }
      if (line.cells().size() > headings.size()) {
        throw new InputException(
            place + ": has more cells than the header; is the geometry in quotes?");
      }
      Map<String, String> labels = new LinkedHashMap<>();
      for (int i = 0; i < headings.size(); i++) {
        if (i != column.index && !line.cell(i).isEmpty()) {
          labels.putIfAbsent(headings.get(i), line.cell(i));
        }
      }
      String text = line.cell(column.index);
      String own = Wkt.crs(text);
      if (!own.isEmpty() && !crs.isEmpty() && !own.equals(crs)) {
        throw new InputException(place + ": is in " + own + ", but the rows above are in " + crs);
      }
      crs = own.isEmpty() ? crs : own;
      shapes.add(
          Shape.of(
              place, labels, List.of(), text.isEmpty() ? new Geometry() : Wkt.read(text, place)));
    }
    return new ZoneFile(
        sheet.place(), shapes, crs.isEmpty() ? GeoFile.crsBeside(sheet.file()) : crs, idLabel);
  }
}
