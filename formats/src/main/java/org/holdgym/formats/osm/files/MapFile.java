package org.holdgym.formats.osm.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.holdgym.io.TextFiles;
import org.holdgym.io.Xml;

/** Tells the kinds of map file apart by their content, and hands each to its reader. */
public final class MapFile {
  /** What to do about a map that is too large. */
  public static final String CUT_IT = "; cut out the city first, as 'osmium extract' does";

  private static final int HEAD_BYTES = 1 << 14;

  /** A program that saves the answer again may have sorted its keys, or kept only the elements. */
  private static final Pattern JSON =
      Pattern.compile(
          "\\{(?!.*\"features\":)(?=.*\"elements\":\\[)"
              + ".*(\"osm3s\":|\"generator\":\"(?i:Overpass|CGImap|OpenStreetMap)|\"type\":\"(node|way|relation)\""
              + "|\"elements\":\\[(\\]|\\{\"(bounds|geometry|id)\":))");

  private MapFile() {}

  /** Whether a file is a map by its content. */
  public static boolean isMap(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    String head = head(file);
    return isPbf(head) || isJson(head) || Xml.rootIn(head).equals("osm");
  }

  /** Whether a file is named as a map. What is wrong with such a file is said by {@link #read}. */
  public static boolean isNamedAsMap(Path file) {
    return Files.isRegularFile(file)
        && file.toString().matches("(?is).*\\.(osm|pbf)(\\.(gz|bz2))?");
  }

  public static void read(Path file, Elements to) {
    String head = head(file);
    String root = Xml.rootIn(head);
    if (isPbf(head)) {
      Pbf.read(file, to);
    } else if (isJson(head) || (isNamedAsMap(file) && letters(head).startsWith("{"))) {
      OsmJson.read(file, to);
    } else if (root.equals("osm") || (root.isEmpty() && letters(head).startsWith("<"))) {
      OsmXml.read(file, to);
    } else {
      throw new InputException(
          file
              + (root.isEmpty() ? ": " : ": starts with <" + root + ">, so it ")
              + "is no map, table, matrix or file of zones; with a map, only those can be named");
    }
  }

  /** The first bytes of a file, unpacked if it is gzip or bzip2, with a character for each. */
  public static String head(Path file) {
    try (InputStream in = Packing.open(file)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private static boolean isPbf(String head) {
    return head.startsWith("\0\0") && head.contains("OSMHeader");
  }

  private static boolean isJson(String head) {
    return JSON.matcher(letters(head)).lookingAt();
  }

  /** Without spaces, a byte-order mark, and the zeros of UTF-16. */
  private static String letters(String head) {
    return head.replaceAll("[^!-~]", "");
  }
}
