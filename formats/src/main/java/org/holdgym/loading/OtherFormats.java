package org.holdgym.loading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.formats.osm.files.MapFile;
import org.holdgym.formats.tables.Tables;
import org.holdgym.io.Xml;

/** Names the kinds of file that users have and that are not read, and says what to do with each. */
final class OtherFormats {
  private static final String AGAIN = "download the file itself again";
  private static final String NET = " -o city.net.xml'";

  /** The first kind that fits holds. */
  private static final List<Kind> KINDS =
      List.of(
          root("(?i)html|head|body", "a web page, as a failed download leaves", AGAIN),
          start(
              "version https://git-lfs", "a Git LFS pointer", "fetch the file with 'git lfs pull'"),
          start("%PDF-", "a PDF document", "ask for its data as a table"),
          start("PAR1", "a Parquet file", "convert it to CSV or GeoJSON with GDAL's ogr2ogr"),
          start(
              "\\xff\\xe0.o5[mc]2",
              "a map in o5m",
              "convert it with 'osmconvert FILE -o=city.osm.pbf'"),
          start(
              "\\x89PNG|\\xff\\xd8\\xff|II\\*\0|MM\0\\*",
              "a picture",
              "name the data that it shows"),
          start(
              "\\xfd7zXZ|7z\\xbc\\xaf|Rar!|\\x28\\xb5\\x2f\\xfd|.{257}ustar[\0 ]",
              "an archive",
              "unpack it"),
          root("osmChange", "a list of changes to a map", "apply it with 'osmium apply-changes'"),
          root(
              "graphml",
              "a network in GraphML",
              "name the map that it was made of, or save one with OSMnx's save_graph_xml"),
          root("OpenDRIVE", "an OpenDRIVE network", netconvert("--opendrive-files")),
          root("kml", "a KML file", "convert it with 'ogr2ogr out.geojson FILE'"),
          root(
              "gpx|(\\w+:)?FeatureCollection",
              "a GPX or GML file",
              "convert it to GeoJSON with GDAL's ogr2ogr"),
          start(".*<network[^>]*vissimVersion", "a Vissim network", netconvert("--vissim-file")),
          root("network", "a MATSim network", netconvert("--matsim-files")),
          root(
              "population|plans",
              "a file of MATSim plans",
              "convert it to routes with SUMO's matsim_importPlans.py"),
          root(
              "config|transitSchedule|facilities|vehicleDefinitions|households",
              "a file of a MATSim scenario",
              "convert its network with 'netconvert --matsim-files'"),
          root(
              "nodes|edges|connections",
              "one of SUMO's plain files",
              "build the network with 'netconvert -n NODES -e EDGES" + NET),
          start(
              "\\W*\\$VISION",
              "a VISUM network or list",
              "convert a network with 'netconvert --visum-file FILE"
                  + NET
                  + ", or save a list as CSV"));

  /** These are also the outsides of files that are read, or can be told only by their endings. */
  private static final List<Kind> UNLESS_READ =
      List.of(
          start("\\s*\\z", "empty", "save or download it again"),
          ending("kmz", "a KMZ file", "convert it with 'ogr2ogr out.geojson FILE'"),
          ending(
              "ver",
              "a VISUM version file",
              "save its network from VISUM as .net, for 'netconvert --visum-file'"),
          ending("inp", "a Vissim network", netconvert("--vissim-file")),
          ending("ang", "an Aimsun model", "export its network to a format that netconvert reads"),
          ending("dbf|shx|prj|cpg", "a part of a Shapefile", "name the .shp file"),
          start("PK\3\4", "a zip archive", "unpack it"),
          start(
              "SQLite format 3",
              "an SQLite database",
              "export its network as GMNS, or its tables as CSV"));

  /** A test of a file's name, and of its first bytes. */
  private interface Sign {
    boolean shows(Path file, String head);
  }

  /** A kind of file, as it ends the sentence "it is ...", and what to do with one. */
  record Kind(Sign sign, String name, String remedy) {
    InputException refusal(Path file) {
      return new InputException(file + ": is " + name + "; " + remedy);
    }
  }

  private OtherFormats() {}

  /** The kind of a file, if it is one of these. */
  static Optional<Kind> of(Path file) {
    String head;
    try {
      if (!Files.isRegularFile(file) || MapFile.isMap(file)) {
        return Optional.empty();
      }
      head = MapFile.head(file);
    } catch (InputException e) {
      // If the file is needed, its reader says why it cannot be opened.
      return Optional.empty();
    }
    return first(KINDS, file, head)
        .or(() -> first(UNLESS_READ, file, head).filter(kind -> !Tables.isAddition(file)));
  }

  /** Refuses a file if it is of one of these kinds. */
  static void refuse(Path file) {
    Optional<Kind> kind = of(file);
    if (kind.isPresent()) {
      throw kind.get().refusal(file);
    }
  }

  private static Optional<Kind> first(List<Kind> kinds, Path file, String head) {
    return kinds.stream().filter(kind -> kind.sign.shows(file, head)).findFirst();
  }

  private static Kind root(String names, String name, String remedy) {
    return new Kind((file, head) -> Xml.rootIn(head).matches(names), name, remedy);
  }

  /** A text in UTF-16 has a zero beside each letter. */
  private static Kind start(String regex, String name, String remedy) {
    Pattern start = Pattern.compile(regex, Pattern.DOTALL);
    return new Kind(
        (file, head) ->
            start.matcher(head.startsWith("\377\376") ? head.replace("\0", "") : head).lookingAt(),
        name,
        remedy);
  }

  private static Kind ending(String endings, String name, String remedy) {
    return new Kind(
        (file, head) ->
            file.toString().matches("(?is).*\\.(" + endings + ")")
                && Xml.rootIn(head).isEmpty()
                && !head.stripLeading().startsWith("{"),
        name,
        remedy);
  }

  private static String netconvert(String option) {
    return "convert it with 'netconvert " + option + " FILE" + NET;
  }
}
