package org.triscale.map;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StepsTest {
  @Test
  void roundsToOneTwoOrFive() {
    assertThat(Steps.below(4999)).isEqualTo(2000);
    assertThat(Steps.below(0.1 + 0.7 + 0.2)).isEqualTo(1);
    assertThat(Steps.above(501)).isEqualTo(1000);
    assertThat(Steps.above(20)).isEqualTo(20);
  }

  @Test
  void wordsNumbersLengthsAndAngles() {
    assertThat(Steps.text(-0.1 - 0.2)).isEqualTo("−0.3");
    assertThat(Steps.text(2e6)).isEqualTo("2\u00a0000\u00a0000");
    assertThat(Steps.length(0.005)).isEqualTo("5\u00a0mm");
    assertThat(Steps.length(2000)).isEqualTo("2\u00a0km");
  }

  @Test
  void aDivergingRampTurnsAtZeroAndHoldsItsEnds() {
    ColorRamp ramp = ColorRamp.diverging(0.27);
    assertThat(ramp.limit(ramp.colors().size() / 2)).isZero();
    assertThat(ramp.color(-0.01) & 0xFF).isGreaterThan(ramp.color(-0.01) >> 16);
    assertThat(ramp.color(0.01) & 0xFF).isLessThan(ramp.color(0.01) >> 16);
    assertThat(ramp.color(1e9)).isEqualTo(ramp.color(0.27));
  }

  @Test
  void onlyAnAutomaticExaggerationFallsOnZoomingIn() {
    assertThat(new Exaggeration(50_000, 1).at(1000)).isEqualTo(50_000);
    assertThat(new Exaggeration(50_000, 1).at(10)).isEqualTo(1000);
    assertThat(Exaggeration.fixed(50_000).at(10)).isEqualTo(50_000);
  }
}
