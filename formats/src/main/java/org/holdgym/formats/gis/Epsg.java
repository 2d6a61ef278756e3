package org.holdgym.formats.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.locationtech.proj4j.io.Proj4FileReader;

/** Looks up coordinate systems and datums in the tables of proj4j-epsg, as PROJ's parameters. */
final class Epsg {
  private static final Pattern CODE =
      Pattern.compile("(?is).*?(EPSG|ESRI)(?:.*\\D)?(\\d{4,6})|(\\d{4,6})");
  private static final Pattern SHIFT = Pattern.compile("\\+(towgs84|datum)=\\S+");

  /** NAD27 needs grids that the library lacks. This is the mean shift for the United States. */
  private static final String NAD27 = "+ellps=clrk66 +towgs84=-8,160,176";

  private Epsg() {}

  /** For a name such as {@code EPSG:2263}, {@code urn:ogc:def:crs:EPSG::2263} or {@code 2263}. */
  static Optional<String> parameters(String name) {
    Matcher code = CODE.matcher(name);
    if (!code.matches()) {
      return Optional.empty();
    }
    String number = code.group(code.group(2) == null ? 3 : 2);
    if (number.matches("3857|3785|900913|102100|102113")) {
      return Optional.of(CoordinateSystem.WEB_MERCATOR);
    }
    return Optional.ofNullable(new Proj4FileReader().getParameters("EPSG:" + number))
        .map(
            words ->
                String.join(" ", words)
                    .replace("+datum=NAD27", NAD27)
                    // The table has this false easting, of the Malayan grid, in chains.
                    .replaceFirst("\\+x_0=40000 (?=.*\\+to_meter=20\\.116756)", "+x_0=804670.24 ")
                    // It turns the datum of Fatu Iva the wrong way.
                    .replace("-33.8875,70.6773,-9.3943", "33.8875,-70.6773,9.3943")
                    .replace("+units=link", "+to_meter=0.201168"));
  }

  /** The shift to WGS 84 of a datum that goes by its name at EPSG or ESRI. */
  static Optional<String> shift(String datum) {
    // Another prime meridian, as in "MGI (Ferro)", does not change the shift.
    String name = bare(datum.replaceFirst("[(_](Ferro|Paris|Rome|Lisbon)\\)?$", ""));
    List<String> codes =
        table("gdal_datum.csv").stream()
            .filter(
                row -> bare(row.get(1)).equals(name) || bare(row.get(row.size() - 1)).equals(name))
            .map(row -> row.get(0))
            .toList();
    return table("gcs.csv").stream()
        .filter(row -> codes.contains(row.get(2)) || bare(row.get(1)).equals(name))
        .flatMap(row -> parameters(row.get(0)).stream())
        .flatMap(parameters -> shiftIn(parameters).stream())
        .findFirst();
  }

  /** The one among a system's parameters that shifts its datum to WGS 84. */
  static Optional<String> shiftIn(String parameters) {
    return SHIFT.matcher(parameters).results().map(shift -> shift.group()).findFirst();
  }

  /** A name without ESRI's prefix, its case and its punctuation. CH1903+ keeps its plus. */
  static String bare(String name) {
    return name.replaceFirst("^D_", "").toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9+]", "");
  }

  private static List<CSVRecord> table(String name) {
    try (CSVParser rows =
        CSVFormat.DEFAULT.parse(
            new InputStreamReader(
                requireNonNull(Epsg.class.getResourceAsStream("/proj4/" + name)), ISO_8859_1))) {
      return rows.getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
