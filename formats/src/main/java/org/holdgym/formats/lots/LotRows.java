package org.holdgym.formats.lots;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.formats.gis.Feature;
import org.holdgym.formats.gis.GeoFile;
import org.holdgym.formats.sheets.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * What may be a list of car parks: the rows of a sheet, or the features of a GIS file.
 *
 * @param commas whether a comma is known to be no decimal mark
 */
public record LotRows(
    Path file, String place, List<String> headings, List<Row> rows, boolean commas) {
  /** A column is judged by this many of its filled cells. */
  private static final int SAMPLE = 20;

  private static final int MOST_CELLS = 26_000_000;

  /** A row; a feature has a {@code geometry} too. */
  public record Row(String place, List<String> cells, @Nullable Position geometry) {
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  /** The features of a GIS file, whose attributes go by what {@code rename} makes of them. */
  public static LotRows of(Path file, GeoFile features, UnaryOperator<List<String>> rename) {
    List<String> names = features.attributes();
    if ((long) names.size() * features.features().size() > MOST_CELLS) {
      throw new InputException(
          "%s: is beyond the limit of %d features times attributes"
              .formatted(features.place(), MOST_CELLS));
    }
    List<Row> rows = new ArrayList<>();
    for (Feature feature : features.features()) {
      rows.add(
          new Row(
              feature.place(),
              names.stream()
                  .map(name -> feature.attributes().getOrDefault(name, "").strip())
                  .toList(),
              Position.of(feature.geometry(), features.crs()).orElse(null)));
    }
    return new LotRows(file, features.place(), rename.apply(names), rows, true);
  }

  /** The rows below the first line that has the most known headings, without its repetitions. */
  public static LotRows of(Sheet sheet) {
    Sheet.Line header = sheet.lines().get(0);
    int most = 0;
    for (Sheet.Line line : sheet.lines().stream().limit(Sheet.MOST_TITLE_ROWS).toList()) {
      LotHeadings headings = new LotHeadings(line.cells());
      int count =
          line.cells().size() < 2
              ? 0
              : Math.max(headings.count(), headings.links().isEmpty() ? 0 : 1);
      if (count > most) {
        most = count;
        header = line;
      }
    }
    List<Row> rows = new ArrayList<>();
    for (Sheet.Line line : sheet.lines()) {
      if (line.number() > header.number() && !line.cells().equals(header.cells())) {
        rows.add(new Row(sheet.place(line), line.cells(), null));
      }
    }
    return new LotRows(sheet.file(), sheet.place(), header.cells(), rows, sheet.commas());
  }

  /** The first cells of a column that are not empty. */
  private List<String> sample(int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty())
        .limit(SAMPLE)
        .toList();
  }

  /** The columns that hold whole positions, under whatever heading. */
  public List<Integer> positionColumns() {
    return IntStream.range(0, headings.size())
        .filter(
            column -> {
              List<String> cells = sample(column);
              long positions = cells.stream().filter(c -> Position.parse(c).isPresent()).count();
              return positions > 0 && 2 * positions >= cells.size();
            })
        .boxed()
        .toList();
  }

  public boolean hasCoordinates() {
    return rows.stream().anyMatch(row -> row.geometry() != null)
        || !new LotHeadings(headings).axes().isEmpty()
        || !positionColumns().isEmpty();
  }
}
