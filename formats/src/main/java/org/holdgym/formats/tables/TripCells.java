package org.holdgym.formats.tables;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.formats.Notes;
import org.holdgym.formats.matrices.Tally;
import org.holdgym.formats.sheets.Sheet;
import org.holdgym.io.Names;

/** Reads the trips in the cells of a table. A blank or a dash is none. */
record TripCells(Cells numbers, Notes notes) {
  private static final Pattern NONE = Pattern.compile("[-–—−.]*|0");
  private static final Pattern MISSING = Pattern.compile("(?i)x|n/?a|nan|null");

  static boolean isBlank(String cell) {
    return cell.isEmpty() || NONE.matcher(cell).matches() || MISSING.matcher(cell).matches();
  }

  double trips(String cell, Supplier<String> place) {
    if (isBlank(cell)) {
      if (!cell.isEmpty() && MISSING.matcher(cell).matches()) {
        notes.add("assumed: no trips in cells that say " + Names.quote(cell), place.get());
      }
      return 0;
    }
    if (cell.equals(Sheet.NO_VALUE)) {
      throw Sheet.noValue(place.get());
    }
    try {
      double trips = numbers.number(cell);
      if (!(trips >= 0 && trips <= Tally.MOST_TRIPS)) {
        throw new InputException(Names.outOfRange(Names.quote(cell), 0, Tally.MOST_TRIPS));
      }
      return trips;
    } catch (InputException e) {
      throw e.in(place.get());
    }
  }
}
