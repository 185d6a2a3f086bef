package org.triscale.map.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GraticuleTest {
  @Test
  void anglesAreWrittenInDegreesMinutesAndSeconds() {
    assertThat(Graticule.angle(-(2 + 5 / 60.0 + 5 / 3600.0), "E", "W")).isEqualTo("2°05′05″W");
    assertThat(Graticule.angle(-180, "E", "W")).isEqualTo("180°");
  }
}
