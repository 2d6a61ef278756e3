package org.holdgym.formats.osm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import org.holdgym.formats.osm.files.Elements;
import org.holdgym.formats.osm.files.MapFile;
import org.junit.jupiter.api.Test;

/**
 * The files are written here by the format's definition. A text stands for bytes, one to a char.
 */
class PbfTest {
  private static final String HEADER = field(4, "OsmSchema-V0.6") + field(4, "DenseNodes");

  /** Positions count in 1,000 nanodegrees, from 40° north. */
  private static final String DATA =
      field(1, field(1, "") + field(1, "k") + field(1, "caf\303\251") + field(1, "outer"))
          + field(
              2,
              field(
                  2,
                  field(1, signed(5_000_000_000L, -2))
                      + field(8, signed(500_000, 1))
                      + field(9, signed(-7_250_000, 250_000))
                      + field(10, "\0\1\2\0")))
          + field(2, field(1, "\10" + signed(-3) + "\100" + signed(0) + "\110" + signed(1_000_000)))
          + field(
              2, field(3, number(1, 7) + field(2, "\1") + field(3, "\2") + field(8, signed(9, -4))))
          + field(
              2, field(4, number(1, 8) + field(8, "\3") + field(9, signed(7)) + field(10, "\1")))
          + number(17, 1000)
          + number(19, 40_000_000_000L);

  @Test
  void readsEachKindOfElementPackedOrNot() throws IOException {
    for (String blob : List.of(field(1, DATA), packed(DATA))) {
      assertThat(read(file(HEADER, blob)))
          .containsExactly(
              "node 5000000000 -7.25 40.5 {}",
              "node 4999999998 -7.0 40.500001 {k=café}",
              "node -3 1.0 40.0 {}",
              "way 7 [9, 5] {k=café}",
              "relation 8 [Member[type=way, id=7, role=outer]]");
    }
  }

  @Test
  void aBlockOfAnUnknownKindIsSkipped() throws IOException {
    String index = block("Index", number(2, 9) + field(7, "zstandard"));
    assertThat(read(block("OSMHeader", field(1, HEADER)) + index + block("OSMData", packed(DATA))))
        .hasSize(5)
        .isEqualTo(read(file(HEADER, packed(DATA))));
  }

  @Test
  void whatItCannotReadIsNamed() {
    assertThatThrownBy(() -> read(file(field(4, "HistoricalInformation"), packed(DATA))))
        .hasMessageContaining("needs the feature 'HistoricalInformation'");
    assertThatThrownBy(() -> read(file(HEADER, number(2, 9) + field(7, "zstandard"))))
        .hasMessageContaining("other than zlib");
    assertThatThrownBy(() -> read(file(HEADER, number(2, 1L << 31) + field(3, "x"))))
        .hasMessageContaining("is damaged");
  }

  private static List<String> read(String bytes) throws IOException {
    List<String> seen = new ArrayList<>();
    Path file = Files.writeString(Files.createTempFile("map", ".pbf"), bytes, ISO_8859_1);
    try {
      MapFile.read(
          file,
          new Elements() {
            @Override
            public void node(long id, double lon, double lat, Map<String, String> tags) {
              seen.add("node " + id + " " + lon + " " + lat + " " + tags);
            }

            @Override
            public void way(long id, long[] nodes, Map<String, String> tags) {
              seen.add("way " + id + " " + Arrays.toString(nodes) + " " + tags);
            }

            @Override
            public void relation(long id, List<Member> members, Map<String, String> tags) {
              seen.add("relation " + id + " " + members);
            }
          });
    } finally {
      Files.delete(file);
    }
    return seen;
  }

  private static String file(String header, String dataBlob) {
    return block("OSMHeader", field(1, header)) + block("OSMData", dataBlob);
  }

  private static String block(String type, String blob) {
    String header = field(1, type) + number(3, blob.length());
    return "\0\0\0" + (char) header.length() + header + blob;
  }

  private static String packed(String data) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(bytes)) {
      out.write(data.getBytes(ISO_8859_1));
    }
    return number(2, data.length()) + field(3, bytes.toString(ISO_8859_1));
  }

  private static String field(int field, String bytes) {
    return varint(8L * field + 2) + varint(bytes.length()) + bytes;
  }

  private static String number(int field, long value) {
    return varint(8L * field) + varint(value);
  }

  private static String signed(long... values) {
    return String.join(
        "", Arrays.stream(values).mapToObj(v -> varint(v < 0 ? -2 * v - 1 : 2 * v)).toList());
  }

  private static String varint(long value) {
    return value < 128 ? "" + (char) value : (char) (128 + value % 128) + varint(value / 128);
  }
}
