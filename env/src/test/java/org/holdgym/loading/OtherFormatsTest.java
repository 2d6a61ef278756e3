package org.holdgym.loading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.holdgym.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A file that is not read is named for what it is. */
class OtherFormatsTest {
  private static final Path SAMPLES = Path.of("src/test/resources");

  @TempDir Path folder;

  private Path write(String name, String bytes) throws IOException {
    return Files.writeString(folder.resolve(name), bytes, ISO_8859_1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "a.xml|<?xml version='1.0'?><!DOCTYPE network SYSTEM 'v2.dtd'><network>|--matsim-files",
        "a.xml|<!-- <net> --><population/>|MATSim plans",
        "a.osm|<graphml xmlns='x'>|GraphML",
        "a|<OpenDRIVE>|--opendrive-files",
        "a.inpx|<network version='8' vissimVersion='2022'>|--vissim-file",
        "a.txt|$VISION * A company|--visum-file",
        "a.ver|\1\2|VISUM version",
        "a.nod.xml|<nodes>|netconvert -n",
        "zones.geojson|<kml>|ogr2ogr",
        "a.pbf|\377\340\4o5m2|osmconvert",
        "lots.csv|PAR1\25|Parquet",
        "a.osm.zip|PK\3\4|zip archive",
        "a.osm.xz|\3757zXZ|an archive",
        "od.csv|%PDF-1.7|PDF",
        "a.osm.pbf|<!doctype html><title>404</title>|web page",
        "a_net.tntp|<html><body>|web page",
        "a.osm|version https://git-lfs.github.com/spec/v1|git lfs pull",
        "a.json| |is empty"
      })
  void aloneOrBesideAMap(String name, String bytes, String words) throws IOException {
    Path file = write(name, bytes);
    for (List<Path> files :
        List.of(List.of(file), List.of(SAMPLES.resolve("osm/blocks.osm"), file))) {
      assertThatThrownBy(() -> Sources.fromFiles(files, note -> {}))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith(file + ": is ")
          .hasMessageContaining(words);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sumo/cross.sumocfg, <edges/>, one of SUMO's plain files",
    "tntp/bypass_net.tntp, %PDF-1.7, a PDF document"
  })
  void whatAWildcardBringsAlongIsNamedInANote(String network, String bytes, String words)
      throws IOException {
    Path file = write("other", bytes);
    List<String> notes = new ArrayList<>();
    Sources.fromFiles(List.of(file, SAMPLES.resolve(network)), notes::add);
    assertThat(notes).anyMatch(note -> note.contains("ignored: " + file + ", which is " + words));
  }

  @Test
  void onlyAMapTakesADrivingSide() {
    List<Path> files = List.of(SAMPLES.resolve("sumo/cross.sumocfg"));
    assertThatThrownBy(() -> Sources.fromFiles(files, note -> {}, "source.driving_side=left"))
        .hasMessageContaining("is for reading a map");
  }
}
