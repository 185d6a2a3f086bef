package org.triscale.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Moran's I, and the comparison of the models' external accuracy. */
class CorrelationTest {
  private static boolean correlated(Network network) {
    return network.run().diagnostics().correlation().orElseThrow().significant();
  }

  @ParameterizedTest
  @CsvSource({"12, 0.02", "40, 0.02", "40, 0.5"})
  void independentErrorsRaiseFewAlarmsEvenWithUnstatedWeakHeights(int count, double vertical) {
    // An alarm needs this p-value and a positive I as well, which twelve points seldom have.
    double level = Diagnostics.FALSE_ALARM_RATE / 2;
    assertThat(
            Network.rate(
                1500,
                trial ->
                    Network.country(trial, count)
                            .noisy(0.02, vertical)
                            .run()
                            .diagnostics()
                            .correlation()
                            .orElseThrow()
                            .p()
                        < level))
        .isBetween(0.001, 0.016);
  }

  @Test
  void soDoThoseOfAGlobalNetwork() {
    assertThat(Network.rate(1000, trial -> correlated(Network.globe(trial, 40).noisy())))
        .isLessThan(0.018);
  }

  @ParameterizedTest
  @CsvSource({"40, 200", "5000, 5"})
  void aDistortionOfThreeTimesTheNoiseIsFound(int count, int trials) {
    assertThat(
            Network.rate(
                trials, trial -> correlated(Network.country(trial, count).noisy().distorted(0.06))))
        .isGreaterThan(0.9);
  }

  @Test
  void aBlunderDoesNotHideADistortion() {
    assertThat(
            correlated(
                Network.country(new Random(20), 40)
                    .noisy()
                    .distorted(0.1)
                    .moved(0, new Vector3(30, 0, 0))))
        .isTrue();
  }

  @Test
  void sevenPointsAreTooFew() {
    assertThat(Network.country(new Random(21), 7).noisy().run().diagnostics().correlation())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 25})
  void checksSeldomDisagreeWithTheVerdictOnACleanNetwork(int control) {
    double rate =
        Network.rate(
            1000,
            trial -> {
              ScaleTest.Result result =
                  Network.PAPER.run(
                      Network.country(trial, control + 5)
                          .scaled(Model.SINGLE)
                          .noisy()
                          .withChecks(5));
              return result.diagnostics().checksDisagree(result.selected()).isPresent();
            });
    assertThat(rate).isLessThan(0.015);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5})
  void checksDisagreeWithAWrongModel(int checks) {
    double rate =
        Network.rate(
            200,
            trial -> {
              Network network =
                  Network.country(trial, 15 + checks)
                      .mapped(Network.stretch(new Vector3(2, 1, 1)))
                      .noisy();
              return Network.PAPER
                  .run(network.withChecks(checks))
                  .diagnostics()
                  .checksDisagree(Model.SINGLE)
                  .filter(
                      found ->
                          found.preferred() == Model.YZ
                              && found.byCheckPoints() == (checks > 0)
                              && found.rmsPreferred() < found.rmsInUse())
                  .isPresent();
            });
    assertThat(rate).isGreaterThan(0.75);
  }

  @Test
  void neighboursAreNeverCalledAlikeWhileMoransIIsNegative() {
    int aboveChanceButNegative = 0;
    for (int trial = 0; trial < 300; trial++) {
      Diagnostics.Correlation found =
          Network.country(new Random(trial), 10)
              .noisy()
              .distorted(0.2)
              .run()
              .diagnostics()
              .correlation()
              .orElse(null);
      if (found != null && found.moransI() < 0) {
        assertThat(found.significant()).isFalse();
        aboveChanceButNegative += found.p() < Diagnostics.FALSE_ALARM_RATE / 2 ? 1 : 0;
      }
    }
    assertThat(aboveChanceButNegative).isPositive();
  }
}
