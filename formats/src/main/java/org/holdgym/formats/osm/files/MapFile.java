package org.holdgym.formats.osm.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.holdgym.InputException;
import org.holdgym.io.TextFiles;
import org.holdgym.io.Xml;

/** Tells the kinds of map file apart, and hands each to its reader. */
public final class MapFile {
  /** What to do about a map that is too large. */
  public static final String CUT_IT = "; cut out the city first, as 'osmium extract' does";

  private static final int HEAD_BYTES = 256;

  private MapFile() {}

  /** Whether a file is a map by its content or its name, even if of a kind that is not read. */
  public static boolean isMap(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    if (Xml.isXml(file)) {
      return Xml.root(file).matches("osm|osmChange") || isNamedAsMap(file);
    }
    return isPbf(file) || head(file).contains("\"Overpass API") || isNamedAsMap(file);
  }

  public static void read(Path file, Elements to) {
    if (isPbf(file)) {
      Pbf.read(file, to);
    } else if (Xml.isXml(file) && Xml.root(file).equals("osm")) {
      OsmXml.read(file, to);
    } else {
      throw new InputException(file + ": " + whyNot(file));
    }
  }

  private static String whyNot(Path file) {
    String head = head(file);
    if (head.isBlank()) {
      return "is empty";
    }
    if (head.startsWith("BZh") || head.startsWith("PK\3\4") || head.startsWith("7zXZ", 1)) {
      return "is an archive; unpack it (only gzip is read as it is)";
    }
    String found = Xml.isXml(file) ? "starts with <" + Xml.root(file) + ">, so it " : "";
    return found
        + "is not a map in OpenStreetMap's XML or PBF; with a map, only other maps and tables can be named";
  }

  private static boolean isNamedAsMap(Path file) {
    return file.toString()
        .toLowerCase(Locale.ROOT)
        .matches("(?s).*\\.(osm|pbf|o5m)(\\.(gz|bz2|zip|xz))?");
  }

  private static boolean isPbf(Path file) {
    String head = head(file);
    return head.startsWith("\0\0") && head.contains("OSMHeader");
  }

  private static String head(Path file) {
    try (InputStream in = TextFiles.open(file)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }
}
