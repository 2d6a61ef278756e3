package org.holdgym.formats.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.holdgym.InputException;
import org.holdgym.formats.StatedColumns;
import org.holdgym.formats.gis.ReferenceSystem.Conversion;
import org.holdgym.formats.lots.LotHeadings;
import org.holdgym.formats.lots.LotRows;
import org.holdgym.formats.lots.LotRows.Row;
import org.holdgym.formats.lots.Position;
import org.holdgym.io.Names;
import org.jspecify.annotations.Nullable;

/**
 * Finds the street of each lot. A portal often gives a place several times: as degrees, in a
 * national grid, and as an outline. The first of these that falls on the network counts, and the
 * others fill its gaps.
 */
final class LotStreets {
  /** Columns that give positions; {@code degrees} if they are named longitude and latitude. */
  private record Source(
      List<Integer> columns, boolean degrees, Function<Row, Optional<Position>> reader) {}

  private record Placed(Source source, Conversion conversion) {}

  private final LotRows table;
  private final Locator locator;
  private final List<Placed> placed = new ArrayList<>();
  private final int link;

  /** The first number that may be a fraction or thousands. */
  private @Nullable InputException doubt;

  LotStreets(LotRows table, LotHeadings headings, Locator locator, StatedColumns stated) {
    this.table = table;
    this.locator = locator;
    List<Source> sources = sources(headings, stated);
    // A "link" may be a web address, and a "street" a part of the lot's address.
    link =
        headings.links().stream()
            .filter(c -> table.rows().stream().anyMatch(r -> locator.knows(Cells.name(r.cell(c)))))
            .findFirst()
            .orElse(sources.isEmpty() ? headings.links().get(0) : -1);
    List<Row> rows =
        table.rows().stream().filter(row -> !locator.knows(Cells.name(row.cell(link)))).toList();
    List<InputException> faults = new ArrayList<>();
    List<Placed> offTheMap = new ArrayList<>();
    for (Source source : sources) {
      List<Row> rest = rows.stream().filter(row -> source.reader.apply(row).isEmpty()).toList();
      if (rest.size() == rows.size()) {
        continue;
      }
      try {
        Placed one = new Placed(source, conversion(source));
        if (table.rows().stream().anyMatch(row -> isOnTheMap(one, row))) {
          placed.add(one);
          rows = rest;
        } else {
          offTheMap.add(one);
        }
      } catch (InputException e) {
        faults.add(e);
      }
    }
    // These only give the cause for a row that no other source has.
    placed.addAll(offTheMap);
    if (placed.isEmpty() && link < 0 && !faults.isEmpty()) {
      throw faults.get(0);
    }
  }

  private boolean isOnTheMap(Placed one, Row row) {
    try {
      return street(one, row, false).isPresent();
    } catch (InputException e) {
      return false;
    }
  }

  /** Empty if the source has no position for the row. */
  private Optional<Integer> street(Placed one, Row row, boolean explain) {
    return one.source
        .reader
        .apply(row)
        .map(position -> one.conversion.metres(position.x(), position.y(), row.place()))
        .map(xy -> locator.nearest(xy, row.place(), explain));
  }

  private List<Source> sources(LotHeadings headings, StatedColumns stated) {
    List<Source> sources = new ArrayList<>();
    if (table.rows().stream().anyMatch(row -> row.geometry() != null)) {
      sources.add(new Source(List.of(), false, row -> Optional.ofNullable(row.geometry())));
    }
    headings.axes().forEach(axes -> sources.add(source(axes)));
    for (int column : table.positionColumns()) {
      sources.add(new Source(List.of(column), false, row -> Position.parse(row.cell(column))));
    }
    List<Source> named =
        sources.stream()
            .filter(s -> s.columns.stream().map(table.headings()::get).anyMatch(stated::states))
            .toList();
    return named.isEmpty() ? sources : named;
  }

  private Source source(LotHeadings.Axes axes) {
    Cells cells =
        new Cells(
            table.rows().stream().flatMap(row -> Stream.of(row.cell(axes.x()), row.cell(axes.y()))),
            table.commas());
    return new Source(
        List.of(axes.x(), axes.y()),
        axes.degrees(),
        row -> {
          OptionalDouble x = number(row, axes.x(), cells);
          OptionalDouble y = number(row, axes.y(), cells);
          return x.isPresent() && y.isPresent()
              ? Optional.of(new Position(x.getAsDouble(), y.getAsDouble(), true, ""))
              : Optional.empty();
        });
  }

  private OptionalDouble number(Row row, int column, Cells cells) {
    String text = row.cell(column);
    if (Cells.isNumber(text)) {
      try {
        double value = cells.number(text);
        return Math.abs(value) <= 1e8 ? OptionalDouble.of(value) : OptionalDouble.empty();
      } catch (InputException e) {
        doubt = Objects.requireNonNullElse(doubt, e.in(row.place()));
      }
    }
    return Position.coordinate(text);
  }

  private Conversion conversion(Source source) {
    doubt = null;
    List<Position> all =
        table.rows().stream().flatMap(r -> source.reader.apply(r).stream()).toList();
    Conversion conversion = locator.conversion(all, source.degrees, table.place());
    Position first = all.get(0);
    // 9.702 is a fraction as degrees, but may be thousands as the map's metres.
    if (doubt != null && conversion.metres(first.x(), first.y(), table.place())[0] == first.x()) {
      throw doubt;
    }
    return conversion;
  }

  /** The columns that place some lot. */
  List<Integer> columns() {
    return Stream.concat(Stream.of(link), placed.stream().flatMap(p -> p.source.columns.stream()))
        .toList();
  }

  /** {@code explain} asks for the distance in the error for a lot off the map, which takes long. */
  int link(Row row, boolean explain) {
    String id = Cells.name(row.cell(link));
    if (locator.knows(id)) {
      return locator.link(id, row.place());
    }
    for (Placed one : placed) {
      Optional<Integer> street = street(one, row, explain);
      if (street.isPresent()) {
        return street.get();
      }
    }
    if (!id.isEmpty() && explain) {
      return locator.link(id, row.place());
    }
    String found = String.join(" ", columns().stream().map(row::cell).toList()).strip();
    throw new InputException(
        row.place()
            + ": has no link, and no coordinates that can be read"
            + (found.isEmpty() ? "" : "; found " + Names.quote(found)));
  }
}
