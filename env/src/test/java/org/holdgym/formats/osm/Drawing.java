package org.holdgym.formats.osm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.holdgym.formats.osm.OsmMap.Node;
import org.locationtech.jts.geom.Coordinate;

/** A map that a test draws, in metres from where the equator meets the prime meridian. */
final class Drawing {
  private static final double EAST_M = 111_319.49;
  private static final double NORTH_M = 110_574.27;

  /**
   * What netconvert would make of {@link #streets}: one lane each way, with U-turns at the ends.
   */
  static final String NET =
      """
      <net>
      <location netOffset="0,0" projParameter="+proj=tmerc +lat_0=0 +lon_0=0 +ellps=WGS84 +units=m"/>
      <edge id="1" from="1" to="3"><lane id="1_0" speed="10" length="1000"/></edge>
      <edge id="-1" from="3" to="1"><lane id="-1_0" speed="10" length="1000"/></edge>
      <edge id="2" from="3" to="4"><lane id="2_0" speed="10" length="500"/></edge>
      <edge id="-2" from="4" to="3"><lane id="-2_0" speed="10" length="500"/></edge>
      <tlLogic id="3" type="static" programID="0" offset="0">
        <phase duration="30" state="Gr"/><phase duration="30" state="rG"/>
      </tlLogic>
      <junction id="1" x="0" y="0"/><junction id="3" x="1000" y="0"/><junction id="4" x="1000" y="500"/>
      <connection from="1" to="2" fromLane="0" toLane="0" tl="3" linkIndex="0"/>
      <connection from="-2" to="-1" fromLane="0" toLane="0" tl="3" linkIndex="1"/>
      <connection from="2" to="-2" fromLane="0" toLane="0"/>
      <connection from="-1" to="1" fromLane="0" toLane="0"/>
      </net>
      """;

  private final StringBuilder xml = new StringBuilder();

  /** A main road, way 1, from (0, 0) by node 2 to (1000, 0), and way 2 from there to the north. */
  static Drawing streets() {
    return new Drawing()
        .node(1, 0, 0, "")
        .node(2, 700, 0, "")
        .node(3, 1000, 0, "")
        .node(4, 1000, 500, "")
        .way(1, "highway=primary", 1, 2, 3)
        .way(2, "highway=residential", 3, 4);
  }

  static Coordinate place(Node node) {
    return new Coordinate(node.lon * EAST_M, node.lat * NORTH_M);
  }

  /** Tags are written as {@code key=value|key=value}. */
  Drawing node(long id, double x, double y, String tags) {
    return add(
        String.format(
            Locale.ROOT, "<node id='%d' lon='%.9f' lat='%.9f'>", id, x / EAST_M, y / NORTH_M),
        tags,
        "</node>");
  }

  Drawing way(long id, String tags, long... nodes) {
    StringBuilder start = new StringBuilder("<way id='" + id + "'>");
    for (long node : nodes) {
      start.append("<nd ref='").append(node).append("'/>");
    }
    return add(start.toString(), tags, "</way>");
  }

  /** Its corners are the four nodes from {@code id} on. */
  Drawing rectangle(long id, double x, double y, double width, double height, String tags) {
    return node(id, x, y, "")
        .node(id + 1, x + width, y, "")
        .node(id + 2, x + width, y + height, "")
        .node(id + 3, x, y + height, "")
        .way(id, tags, id, id + 1, id + 2, id + 3, id);
  }

  /** A member is written as {@code way 12 outer}. */
  Drawing relation(long id, String tags, String... members) {
    StringBuilder start = new StringBuilder("<relation id='" + id + "'>");
    for (String member : members) {
      start.append(
          "<member type='%s' ref='%s' role='%s'/>".formatted((Object[]) member.split(" ", -1)));
    }
    return add(start.toString(), tags, "</relation>");
  }

  Drawing add(String start, String tags, String end) {
    xml.append(start);
    for (String tag : tags.isEmpty() ? new String[0] : tags.split("\\|", -1)) {
      xml.append("<tag k='%s' v='%s'/>".formatted((Object[]) tag.split("=", 2)));
    }
    xml.append(end).append('\n');
    return this;
  }

  Path save(Path file) {
    return write(file, "<osm version='0.6'>\n" + xml + "</osm>\n");
  }

  /** Writes a script that stands in for a program. */
  static Path program(Path file, String script) {
    write(file, "#!/bin/sh\nPATH=/usr/bin:/bin\n" + script + "\n").toFile().setExecutable(true);
    return file;
  }

  /** An environment whose netconvert gives {@link #NET}, and leaves its input in the folder. */
  static Map<String, String> mockNetconvert(Path folder) {
    write(folder.resolve("made.xml"), NET);
    program(
        folder.resolve("bin/netconvert"),
        String.join(
            "\n",
            List.of(
                "cp \"$OUT/made.xml\" map.net.xml",
                "cp map.osm \"$OUT/given.osm\"",
                "pwd > \"$OUT/folder.txt\"",
                "echo \"$@\" > \"$OUT/options.txt\"")));
    return Map.of("PATH", folder.resolve("bin").toString(), "OUT", folder.toString());
  }

  static Path write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
