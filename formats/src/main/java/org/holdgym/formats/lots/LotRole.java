package org.holdgym.formats.lots;

import java.util.Locale;
import java.util.regex.Pattern;

/** Tells a list of lots from one of zones: both have places and names, but lots have a capacity. */
public enum LotRole {
  LOTS,
  /** It has a capacity, but also speaks of zones, which may count their parking spaces. */
  LIKELIER_ZONES,
  NO_LOTS;

  private static final Pattern LOT_FILE =
      Pattern.compile(
          "(?<![a-z])lots?(?![a-z])|parking|car.?park|park(h|pl|eer)|parchegg|aparcam|garage|stationnement");
  private static final Pattern ZONE_FILE =
      Pattern.compile("(?<![a-z])(zon[ae]|taz)|bezirk|district");

  /** The name of the file, or of its sheet or layer, only settles a doubt. */
  public static LotRole of(LotRows table, String part) {
    LotHeadings headings = new LotHeadings(table.headings());
    String name = name(table, part);
    boolean namedLots = LOT_FILE.matcher(name).find();
    if (!(namedLots ? !headings.capacities().isEmpty() : headings.hasCapacity())
        || (headings.links().isEmpty() && !table.hasCoordinates())) {
      return NO_LOTS;
    }
    boolean zones = ZONE_FILE.matcher(name).find() || hasZoneIds(table, headings.zone());
    return zones && mayBeZones(table, part) ? LIKELIER_ZONES : LOTS;
  }

  /** Whether neither its name nor, in a table, a heading as in our own says that it holds lots. */
  public static boolean mayBeZones(LotRows table, String part) {
    return !LOT_FILE.matcher(name(table, part)).find()
        && (table.rows().stream().anyMatch(row -> row.geometry() != null)
            || !new LotHeadings(table.headings()).hasPlainCapacity());
  }

  private static String name(LotRows table, String part) {
    return (part.isEmpty() ? "" + table.file().getFileName() : part).toLowerCase(Locale.ROOT);
  }

  /** Lots may have a zone too, for their tariff, but then share it. */
  private static boolean hasZoneIds(LotRows table, int column) {
    return column >= 0
        && table.rows().stream().map(row -> row.cell(column)).distinct().count()
            == table.rows().size();
  }
}
