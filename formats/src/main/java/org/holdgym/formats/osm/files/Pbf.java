package org.holdgym.formats.osm.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.holdgym.InputException;
import org.holdgym.io.Names;
import org.holdgym.io.TextFiles;

/**
 * Reads a map in OpenStreetMap's binary format, one block at a time. The numbers of the fields are
 * those of the format's {@code fileformat.proto} and {@code osmformat.proto}.
 */
final class Pbf {
  private static final int MOST_HEADER_BYTES = 64 << 10;
  private static final int MOST_BLOCK_BYTES = 32 << 20;
  private static final List<String> FEATURES = List.of("OsmSchema-V0.6", "DenseNodes");
  private static final List<String> MEMBER_TYPES = List.of("node", "way", "relation");
  private static final String REMEDY = "; save it as plain PBF or as XML, as 'osmium cat' does";

  private final Elements to;
  private final List<String> strings;
  private final long nanodegrees;
  private final long latOffset;
  private final long lonOffset;

  private Pbf(Protobuf block, Elements to) {
    this.to = to;
    strings =
        block.messages(1).stream()
            .flatMap(table -> table.messages(1).stream())
            .map(text -> text.text().strip())
            .toList();
    nanodegrees = block.number(17, 100);
    latOffset = block.number(19, 0);
    lonOffset = block.number(20, 0);
  }

  static void read(Path file, Elements to) {
    long at = 0;
    long unpackedBytes = 0;
    try (InputStream in = Packing.open(file)) {
      for (byte[] start = in.readNBytes(4); start.length > 0; start = in.readNBytes(4)) {
        int headerBytes = start.length < 4 ? -1 : ByteBuffer.wrap(start).getInt();
        Protobuf header = next(in, headerBytes, MOST_HEADER_BYTES);
        Protobuf blob = next(in, header.number(3, -1), MOST_BLOCK_BYTES);
        require(header.messages(1).size() == 1);
        String type = header.messages(1).get(0).text();
        if (type.equals("OSMHeader") || type.equals("OSMData")) {
          Protobuf block = unpack(blob);
          unpackedBytes += block.bytes().remaining();
          if (unpackedBytes > TextFiles.MAX_BYTES) {
            throw new InputException("unpacks to more than the limit of 1 GiB" + MapFile.CUT_IT);
          }
          readBlock(type, block, to);
        } else {
          // The format lets other programs add blocks of their own.
          to.skipped("the block " + Names.quote(type) + " at byte " + at);
        }
        at += start.length + headerBytes + header.number(3, 0);
      }
    } catch (InputException e) {
      throw e.in("the block at byte " + at).in(file);
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private static Protobuf next(InputStream in, long length, int most) throws IOException {
    require(length >= 0 && length <= most);
    byte[] bytes = in.readNBytes((int) length);
    require(bytes.length == length);
    return new Protobuf(ByteBuffer.wrap(bytes));
  }

  private static Protobuf unpack(Protobuf blob) {
    if (!blob.messages(1).isEmpty()) {
      return blob.messages(1).get(0);
    }
    if (blob.messages(3).isEmpty()) {
      throw new InputException("is packed with something other than zlib" + REMEDY);
    }
    long length = blob.number(2, -1);
    require(length >= 0 && length <= MOST_BLOCK_BYTES);
    // With a byte to spare, the inflater gets to the checksum.
    byte[] bytes = new byte[(int) length + 1];
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(blob.messages(3).get(0).bytes());
      require(inflater.inflate(bytes) == length && inflater.finished());
    } catch (DataFormatException e) {
      throw Protobuf.damaged();
    } finally {
      inflater.end();
    }
    return new Protobuf(ByteBuffer.wrap(bytes).slice(0, (int) length));
  }

  private static void readBlock(String type, Protobuf block, Elements to) {
    if (type.equals("OSMHeader")) {
      for (Protobuf feature : block.messages(4)) {
        if (!FEATURES.contains(feature.text())) {
          throw new InputException(
              "needs the feature " + Names.quote(feature.text()) + ", which is not read" + REMEDY);
        }
      }
      return;
    }
    Pbf reader = new Pbf(block, to);
    for (Protobuf group : block.messages(2)) {
      group.messages(1).forEach(reader::readNode);
      group.messages(2).forEach(reader::readDenseNodes);
      group.messages(3).forEach(reader::readWay);
      group.messages(4).forEach(reader::readRelation);
    }
  }

  private void readNode(Protobuf node) {
    long[] id = node.deltas(1);
    long[] lat = node.deltas(8);
    long[] lon = node.deltas(9);
    require(id.length == 1 && lat.length == 1 && lon.length == 1);
    node(id[0], lon[0], lat[0], tags(node));
  }

  /** The keys and values of all nodes are one list, with a zero after those of each node. */
  private void readDenseNodes(Protobuf nodes) {
    long[] ids = nodes.deltas(1);
    long[] lats = nodes.deltas(8);
    long[] lons = nodes.deltas(9);
    long[] words = nodes.numbers(10);
    require(lats.length == ids.length && lons.length == ids.length);
    int word = 0;
    for (int i = 0; i < ids.length; i++) {
      Map<String, String> tags = new HashMap<>();
      while (word + 1 < words.length && words[word] != 0) {
        tags.put(item(strings, words[word]), item(strings, words[word + 1]));
        word += 2;
      }
      word++;
      node(ids[i], lons[i], lats[i], tags);
    }
  }

  /** A file may put the positions here, in place of the nodes. */
  private void readWay(Protobuf way) {
    long[] nodes = way.deltas(8);
    long[] lats = way.deltas(9);
    long[] lons = way.deltas(10);
    require(lats.length == lons.length && lats.length <= nodes.length);
    for (int i = 0; i < lats.length; i++) {
      // A position that the writer did not know lies off the globe.
      if (Math.abs(degrees(latOffset, lats[i])) <= 90) {
        node(nodes[i], lons[i], lats[i], Map.of());
      }
    }
    to.way(way.number(1, 0), nodes, tags(way));
  }

  private void readRelation(Protobuf relation) {
    long[] roles = relation.numbers(8);
    long[] ids = relation.deltas(9);
    long[] types = relation.numbers(10);
    require(roles.length == ids.length && types.length == ids.length);
    List<Elements.Member> members = new ArrayList<>();
    for (int i = 0; i < ids.length; i++) {
      members.add(
          new Elements.Member(item(MEMBER_TYPES, types[i]), ids[i], item(strings, roles[i])));
    }
    to.relation(relation.number(1, 0), members, tags(relation));
  }

  private void node(long id, long storedLon, long storedLat, Map<String, String> tags) {
    double lon = degrees(lonOffset, storedLon);
    double lat = degrees(latOffset, storedLat);
    require(Math.abs(lon) <= 180 && Math.abs(lat) <= 90);
    to.node(id, lon, lat, tags);
  }

  private double degrees(long offset, long stored) {
    return (offset + nanodegrees * stored) / 1e9;
  }

  private Map<String, String> tags(Protobuf element) {
    long[] keys = element.numbers(2);
    long[] values = element.numbers(3);
    require(keys.length == values.length);
    Map<String, String> tags = new HashMap<>();
    for (int i = 0; i < keys.length; i++) {
      tags.put(item(strings, keys[i]), item(strings, values[i]));
    }
    return tags;
  }

  private static String item(List<String> list, long index) {
    require(index >= 0 && index < list.size());
    return list.get((int) index);
  }

  private static void require(boolean sound) {
    if (!sound) {
      throw Protobuf.damaged();
    }
  }
}
