package org.triscale.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.engine.internal.math.Distributions;

class DistributionsTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 6, 15, 102, 3000, 3_000_000})
  void quantilesInvertTheTails(int df) {
    for (int q : new int[] {1, 2, 3, 9, 70}) {
      for (double alpha : new double[] {0.999, 0.5, 0.1, 1e-3, 1e-9, 1e-40}) {
        double critical = Distributions.criticalF(alpha, q, df);
        assertThat(Distributions.upperF(critical, q, df)).isCloseTo(alpha, withinPercentage(1e-5));
      }
    }
  }

  @Test
  void tinyTailsKeepTheirDigits() {
    // With q = 2 the tail is (1 + 2f/df)^(-df/2).
    assertThat(Distributions.upperF(20_000, 2, 66))
        .isCloseTo(Math.pow(1 + 40_000 / 66.0, -33), withinPercentage(1e-9));
  }

  @Test
  void endsOfTheRange() {
    assertThat(Distributions.upperF(0, 2, 9)).isOne();
    assertThat(Distributions.upperF(Double.POSITIVE_INFINITY, 2, 9)).isZero();
    assertThat(Distributions.upperF(Double.NaN, 2, 9)).isNaN();
  }

  @Test
  void noncentralityTendsToTheNormalValue() {
    // (1.96 + 0.8416)², the familiar figure for 5% and 80%.
    assertThat(Distributions.noncentrality(0.05, 0.8, 1, 1e6)).isCloseTo(7.849, within(0.001));
    assertThat(Distributions.noncentrality(1e-12, 0.8, 1, 3)).isFinite().isGreaterThan(1e6);
    assertThat(Distributions.noncentrality(0.9, 0.8, 1, 30)).isZero();
  }
}
