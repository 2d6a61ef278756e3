package org.holdgym.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.holdgym.InputException;
import org.holdgym.scenario.Scenario;
import org.holdgym.spec.ParkingSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LotTableTest {
  @TempDir Path folder;

  /** "~" ends a line. */
  private List<ParkingSpec.Lot> lots(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), text.replace('~', '\n'));
    return Scenario.load("grid", "network.size=3", "parking.layout=" + file)
        .spec()
        .parking()
        .lots();
  }

  @Test
  void aLotMayStateItsOccupancy() throws IOException {
    assertThat(
            lots("Link;Spaces;Occupancy~x0y0E;9;70 %~x1y0E;9;~x0y1E;9;7:00=0,3 9:00=90%~x1y1E;9;0"))
        .extracting(ParkingSpec.Lot::occupancy)
        .containsExactly("0.7", null, "07:00=0.3 09:00=0.9", "0");
  }

  @Test
  void lotsOnOneStreetKeepTheirCustomers() throws IOException {
    // At 06:00, 15 + 0 of the 40 places are taken, and at 18:00, 15 + 10.
    assertThat(lots("link,capacity,occupancy~x0y0E,30,0.5~x1y0W,10,06:00=0 18:00=1"))
        .containsExactly(
            new ParkingSpec.Lot(
                "x0y0E", List.of("x0y0E", "x1y0W"), 40, "00:00=0.5 06:00=0.375 18:00=0.625"));
  }

  @Test
  void degreesBesideMetresDoNoHarmOnANetworkWithNoProjection() throws IOException {
    assertThat(lots("lon,lat,x,y,capacity~9.7,50.8,100,0,5"))
        .containsExactly(new ParkingSpec.Lot("x0y0E", List.of("x0y0E", "x1y0W"), 5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          link,capacity,occupancy~x0y0E,90,70|line 2: occupancy: 70 is out of range
          link,capacity,occupancy~x0y0E,90,busy|line 2: occupancy: expected a share
          link,capacity~x0y0E,|line 2: capacity: is empty
          link;capacity;entrance_links~x0y0E;1;2|line 2: entrance_links: expected a list
          link;capacity;entrance_links~x0y0E;1;[{}]|line 2: entrance_links: expected a list
          link;capacity;entrance_links~x0y0E;1;["nowhere"]|line 2: unknown link 'nowhere'
          link;capacity;entrance_links~x0y0E;1;~x0y1E;1;["x0y1E","x1y0W"]|line 3: link 'x1y0W' is an entrance of another lot
          """)
  void aMistakeNamesItsLine(String text, String message) {
    assertThatThrownBy(() -> lots(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
