package org.holdgym.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.holdgym.formats.tables.MatrixFilesTest.cells;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.holdgym.InputException;
import org.holdgym.Roads;
import org.holdgym.loading.Sources;
import org.holdgym.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbooksTest {
  private static final String ZONES = rows("zone link", "1 x0y0E", "2 x2y2E");
  private static final String HEADER =
      "<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='inlineStr'><is><t>trips</t></is></c></row>";

  @TempDir Path folder;
  private String properties = "";

  /** Rows whose cells are parted by spaces; a cell that starts with a digit is a number. */
  private static String rows(String... rows) {
    StringBuilder xml = new StringBuilder();
    for (String row : rows) {
      xml.append("<row>");
      for (String cell : row.split(" ", -1)) {
        xml.append(
            (cell.matches("\\d.*") ? "<c><v>%s</v></c>" : "<c t='inlineStr'><is><t>%s</t></is></c>")
                .formatted(cell));
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  /** Takes the name and the rows of each sheet in turn. A sheet named "old" is hidden. */
  private Path workbook(String... sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    String relation = "<Relationship Id='%s' Type='urn:any/%s' Target='%s'/>";
    StringBuilder relations =
        new StringBuilder(
            relation.formatted("t", "sharedStrings", "texts.xml")
                + relation.formatted("s", "styles", "/xl/styles.xml"));
    StringBuilder list = new StringBuilder();
    for (int i = 0; i < sheets.length; i += 2) {
      relations.append(relation.formatted("r" + i, "worksheet", "sheets/" + i + ".xml"));
      list.append(
          "<x:sheet name='%s' state='%s' r:id='r%d'/>"
              .formatted(sheets[i], sheets[i].equals("old") ? "hidden" : "visible", i));
      parts.put("xl/sheets/" + i + ".xml", "<worksheet>" + sheets[i + 1] + "</worksheet>");
    }
    parts.put(
        "_rels/.rels", "<R>" + relation.formatted("w", "officeDocument", "xl/book.xml") + "</R>");
    parts.put("xl/_rels/book.xml.rels", "<R>" + relations + "</R>");
    parts.put(
        "xl/book.xml",
        "<x:workbook xmlns:x='urn:x' xmlns:r='urn:r'>" + properties + list + "</x:workbook>");
    parts.put(
        "xl/texts.xml",
        "<sst><si><r><t>ori</t></r><r><t>gin</t></r><rPh><t>no</t></rPh></si><si><t>to</t></si></sst>");
    parts.put(
        "xl/styles.xml",
        """
        <s><numFmt numFmtId='164' formatCode='[Red]0.0 "trips/d"'/><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
        <cellXfs><xf numFmtId='0'/><xf numFmtId='20'/><xf numFmtId='164'/><xf numFmtId='14'/>
        <xf numFmtId='32'/><xf numFmtId='55'/><xf numFmtId='22'/></cellXfs></s>""");
    Path file = folder.resolve("city.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  private Scenario matrix(String rows) throws IOException {
    return Roads.smallGrid("demand.file=" + workbook("zones", ZONES, "OD", rows));
  }

  @Test
  void cellsGiveTheValuesThatASpreadsheetShows() throws IOException {
    String rows =
        """
        <row r='4'><c r='A4'><v>1.0</v></c><c r='B4' t='str'><f>"2"</f><v>2</v></c>
          <c r='C4' s='2'><f>0.1+0.2</f><v>0.30000000000000004</v></c><c r='Z4' s='1'/></row>
        <row r='5'><c r='B5'><v>1</v></c><c r='C5'><v>1.234</v></c></row>
        <mergeCell ref='A4:A5'/>""";
    assertThat(cells(matrix(HEADER + rows)))
        .isEqualTo(Map.of("0.0-1.0 1>2", 0.3, "0.0-1.0 1>1", 1.234));
  }

  @Test
  void timesAreFractionsOfADay() throws IOException {
    String row =
        "<row><c><v>1</v></c><c><v>2</v></c><c s='1'><v>0.2916666666666667</v></c><c s='1'><v>0.375</v></c><c><v>8</v></c></row>";
    assertThat(cells(matrix(rows("from to begin end trips") + row)))
        .isEqualTo(Map.of("7.0-9.0 1>2", 8.0));
  }

  /** Styles 4 and 5 are East Asian times, 6 is a date with a time, and 1 hides the date. */
  @ParameterizedTest
  @CsvSource({
    "4, 0.25, 0.375, 6.0-9.0",
    "5, 0.25, 0.375, 6.0-9.0",
    "6, 45293.25, 45293.375, 6.0-9.0",
    "1, 45293.75, 45294, 18.0-24.0",
    "6, 45293.875, 45294.125, 21.0-27.0"
  })
  void aTimeMayBeEastAsianOrHaveADate(int style, String begin, String end, String period)
      throws IOException {
    String row =
        "<row><c><v>1</v></c><c><v>2</v></c><c s='%d'><v>%s</v></c><c s='%d'><v>%s</v></c><c><v>8</v></c></row>"
            .formatted(style, begin, style, end);
    assertThat(cells(matrix(rows("from to begin end trips") + row)))
        .isEqualTo(Map.of(period + " 1>2", 8.0));
  }

  @Test
  void daysMayCountFrom1904() {
    // 1 January 1904 is day 1462 of the usual count, in which 2 January 2024 is day 45293.
    properties = "<x:workbookPr date1904='1'/>";
    String row = "<row><c><v>1</v></c><c><v>2</v></c><c s='3'><v>43831</v></c></row>";
    assertThatThrownBy(() -> matrix(HEADER + row)).hasMessageContaining("'2024-01-02'");
  }

  @Test
  void aSquareOfFormulasWithNoValuesIsRefusedByName() {
    String row = "<row><c><v>%d</v></c><c><f>1</f><v/></c><c t='str'><f>2</f></c></row>";
    assertThatThrownBy(() -> matrix(rows(" 1 2") + row.formatted(1) + row.formatted(2)))
        .hasMessageContaining("#OD: row 2: column '1': has a formula that was saved without");
  }

  @Test
  void oneWorkbookHoldsLotsZonesAndAMatrixForEachPeriod() throws IOException {
    Path network = folder.resolve("grid.json");
    Roads.smallGrid().save(network);
    Path file =
        workbook(
            "About", rows("Survey"),
            "7-8", rows(" 1 2", "1 0 5", "2 0 0"),
            "8-9", rows("from to trips", "2 1 6"),
            "old", rows("from to trips", "2 1 600"),
            "Zones", ZONES,
            "Lots", rows("link capacity", "x1y1E 40"));
    Scenario scenario = Sources.fromFiles(List.of(network, file), note -> {});
    assertThat(cells(scenario)).isEqualTo(Map.of("7.0-8.0 1>2", 5.0, "8.0-9.0 2>1", 6.0));
    assertThat(scenario.parking().lotCount()).isEqualTo(1);
  }

  @Test
  void ofSeveralMatricesTheUserNamesOne() throws IOException {
    Path file =
        workbook(
            "zones",
            ZONES,
            "AM",
            rows("from to trips", "1 2 5"),
            "PM",
            rows("from to trips", "2 1 6"));
    assertThatThrownBy(() -> Roads.smallGrid("demand.file=" + file))
        .hasMessageContainingAll("city.xlsx#AM", "'PM'");
    assertThat(cells(Roads.smallGrid("demand.file=" + file + "#PM")))
        .isEqualTo(Map.of("0.0-1.0 2>1", 6.0));
    assertThatThrownBy(() -> Roads.smallGrid("demand.file=" + file + "#P"))
        .hasMessageContaining("unknown sheet 'P'");
  }

  @Test
  void aCellWithNoNumberIsRefused() {
    Map.of(
            "<c><f>A1</f></c>", "saved without its value",
            "<c t='e'><v>#REF!</v></c>",
                "city.xlsx#OD: row 2: trips: expected a number, found '#REF!'",
            "<c s='3'><v>45293</v></c>", "found '2024-01-02'",
            "<c t='s'><v>9</v></c>", "damaged workbook",
            "<c r='ZZZZ2'><v>9</v></c>", "damaged workbook")
        .forEach(
            (cell, message) ->
                assertThatThrownBy(
                        () ->
                            matrix(
                                HEADER + "<row><c><v>1</v></c><c><v>2</v></c>" + cell + "</row>"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
  }

  @Test
  void aFileThatUnpacksOutOfMeasureIsRefused() {
    assertThatThrownBy(() -> matrix(" ".repeat(17 << 20)))
        .hasMessageContaining("100 times its size");
  }

  @Test
  void aDamagedWorkbookIsReadOrRefused() throws IOException {
    Path file = workbook("zones", ZONES, "OD", rows("from to trips", "1 2 5"));
    byte[] whole = Files.readAllBytes(file);
    Scenario grid = Roads.smallGrid();
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 100; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 10 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      Files.write(file, bytes);
      try {
        assertThat(grid.with("demand.file=" + file).demand().expectedTrips()).isEqualTo(5);
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("city.xlsx");
      }
    }
  }
}
