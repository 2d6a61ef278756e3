package org.holdgym.formats.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.holdgym.InputException;
import org.holdgym.Roads;
import org.holdgym.formats.Projection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected places are PROJ's. 0.0001° is about 10 m. */
class CoordinateSystemTest {
  private static final String ISRAEL =
      """
      PROJCRS["grid",BASEGEOGCRS["base",DATUM["Israel 1993",ELLIPSOID["GRS 1980",6378137,298.257222101]],
      ID["EPSG",4141]],CONVERSION["TM",METHOD["Transverse Mercator"],
      PARAMETER["Latitude of natural origin",31.7343936111111],
      PARAMETER["Longitude of natural origin",35.2045169444444],
      PARAMETER["Scale factor at natural origin",1.0000067],PARAMETER["False easting",219529.584],
      PARAMETER["False northing",626907.39]],AXIS["E",east],AXIS["N",north],LENGTHUNIT["metre",1]]
      """;

  @ParameterizedTest
  @CsvSource({
    "29873, 415886.5, 395870.8, 113.43, 3.578, 0.0001",
    "5514, -623721.9, -1172824.9, 16.278, 49.062, 0.0001",
    "5513, 1172824.9, 623721.9, 16.278, 49.062, 0.0001",
    "5513, 623721.9, 1172824.9, 16.278, 49.062, 0.0001",
    "2065, 1172824.9, 623721.9, 16.278, 49.062, 0.0001",
    "3303, 757397.8, 8838225.6, -138.65, -10.5, 0.0001",
    "3167, 19884.81, 18781.21, 101.594, 3.414, 0.002"
  })
  void aCodeGivesThePlace(String code, double x, double y, double lon, double lat, double off) {
    assertThat(CoordinateSystem.of("EPSG:" + code, "file").toDegrees(x, y))
        .containsExactly(new double[] {lon, lat}, within(off));
  }

  @Test
  void aDatumIsShiftedByTheCodeOfItsDegrees() {
    assertThat(CoordinateSystem.of(ISRAEL, "file").toDegrees(178721.1, 543521.3))
        .containsExactly(new double[] {34.778, 30.982}, within(0.00015));
  }

  @Test
  void gradsAreNotTakenForDegrees() {
    String text =
        "GEOGCS['NTF',DATUM['NTF',SPHEROID['Clarke',6378249.2,293.466]],UNIT['Grad',0.0157079633]]";
    for (String crs : new String[] {"EPSG:4807", text.replace('\'', '"')}) {
      assertThatThrownBy(() -> CoordinateSystem.of(crs, "file")).hasMessageContaining("in grads");
    }
  }

  @Test
  void gridsThatCountWestwardAreRefused() {
    assertThatThrownBy(() -> CoordinateSystem.of("EPSG:8045", "file"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Cassini grids on the meridian of Ferro");
    assertThatThrownBy(() -> CoordinateSystem.of(ISRAEL.replace(",east]", ",west]"), "file"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("an axis that points west");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "+proj=tmerc +lon_0=-17.6666666667 +ellps=bessel|-17.6666666667|0|0|0",
        "+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy +towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489|-1.5|53|433653.3|344858.9",
        "+proj=omerc +lat_0=4 +lonc=115 +alpha=53.31582047222222 +k=0.99984 +x_0=590476.87 +y_0=442857.65 +gamma=53.13010236111111 +ellps=evrstSS +towgs84=-679,669,-48|113.43|3.578|415886.5|395870.8"
      })
  void aNetworksDatumIsShiftedIfItSaysHow(
      String parameters, double lon, double lat, double x, double y) {
    Projection projection =
        new Projection(Roads.smallGrid("source.projection=" + parameters).spec().source());
    assertThat(projection.metres(lon, lat, "lot"))
        .containsExactly(new double[] {x, y}, within(1.0));
    assertThat(projection.degrees(x, y).orElseThrow())
        .containsExactly(new double[] {lon, lat}, within(0.00001));
  }
}
