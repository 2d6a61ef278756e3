package org.holdgym.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.holdgym.InputException;
import org.junit.jupiter.api.Test;

class ClockTimeTest {
  @Test
  void everySpellingOfHalfPastSevenIs27000Seconds() {
    assertThat(List.of("7:30", "07:30:00", "730", "0730", "7h30", "7.30", "7:30 AM", "0:7:30:0"))
        .allMatch(text -> ClockTime.seconds(text) == 7.5 * 3600);
  }

  @Test
  void readsDaysFractionsAndHalvesOfTheDay() {
    assertThat(ClockTime.seconds("2:00:00:01,5")).isEqualTo(2 * 86_400 + 1.5);
    assertThat(ClockTime.seconds("100:00")).isEqualTo(100 * 3600);
    assertThat(ClockTime.seconds("12am")).isZero();
    assertThat(ClockTime.seconds("1215 p.m.")).isEqualTo(12.25 * 3600);
    assertThatThrownBy(() -> ClockTime.seconds("noon")).isInstanceOf(InputException.class);
  }

  @Test
  void writesTimesPastMidnightInBothWays() {
    assertThat(ClockTime.text(24.5 * 3600)).isEqualTo("24:30");
    assertThat(ClockTime.timeOfDay(24.5 * 3600)).isEqualTo("00:30");
  }
}
