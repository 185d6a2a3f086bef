package org.triscale.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.engine.ScaleTestException.Reason;

class PlaneFitTest {
  private final Random random = new Random(5);

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.6, 35, -110, 180})
  void anyRotationIsRecoveredWithScalesAndShear(double degrees) {
    Matrix3 matrix =
        Network.rotation(0, 0, Math.toRadians(degrees)).times(Site.strain(PlaneModel.AFFINE));
    TestResult result = Site.TEST.run(Site.of(random, 8, matrix, 0).local());
    Fit fit = result.fit(PlaneModel.AFFINE);

    assertThat(result.verdict()).contains(PlaneModel.AFFINE);
    assertThat(result.isExactFit()).isTrue();
    assertThat(Math.IEEEremainder(Math.toDegrees(fit.parameters().rotation().z()) - degrees, 360))
        .isCloseTo(0, within(1e-9));
    assertThat(fit.parameters().scalePpm().toArray())
        .containsExactly(new double[] {30, 10, 0}, within(1e-5));
    assertThat(fit.shear()).isCloseTo(8e-6, within(1e-11));
  }

  @Test
  void pixelsAgainstMetresConvergeForEveryModel() {
    Matrix3 matrix = Network.rotation(0, 0, 1).times(Matrix3.symmetric(0.25, 0.02, 0, 0.4, 0, 1));
    TestResult result = Site.TEST.run(Site.of(random, 10, matrix, 0.1).local());

    assertThat(result.fit(PlaneModel.AFFINE).transformation().matrix().toArray())
        .containsExactly(matrix.toArray(), within(1e-4));
    assertThat(result.models().stream().map(model -> -result.fit(model).rss())).isSorted();
  }

  /** The bounds are four standard deviations of a rate over 2,000 trials. */
  @ParameterizedTest
  @CsvSource({"ZERO,4", "SINGLE,4", "TWO,4", "ZERO,15", "SINGLE,15", "TWO,15"})
  void eachTestHoldsItsLevel(PlaneModel truth, int count) {
    double rate =
        Network.rate(
            2000,
            trial ->
                Site.TEST.run(Site.of(trial, count, truth).local()).tests().get(truth).rejected());

    assertThat(rate).isCloseTo(0.1, within(0.027));
  }

  @ParameterizedTest
  @EnumSource(PlaneModel.class)
  void theRobustFitFindsTheModelDespiteABlunder(PlaneModel truth) {
    CommonPoints points = Site.of(random, 20, truth).moved(3, new Vector3(2, -1, 0)).local();
    TestResult result = PlaneTest.atLevel(0.001).withRobust(true).run(points);

    assertThat(result.verdict()).contains(truth);
    assertThat(result.robustWeights().orElseThrow().weight(3)).isZero();
  }

  @Test
  void theVerdictWithoutEachPointIsThatOfARefit() {
    int changes = 0;
    for (int trial = 0; trial < 20; trial++) {
      CommonPoints points = Site.of(random, 7, PlaneModel.SINGLE).local();
      TestResult result = Site.TEST.run(points);
      for (int i = 0; i < points.size(); i++) {
        assertThat(Site.TEST.run(points.withRole(i, Role.EXCLUDED)).verdict())
            .contains(
                result
                    .diagnostics()
                    .verdictsWithout()
                    .getOrDefault(i, result.verdict().orElseThrow()));
      }
      changes += result.diagnostics().verdictsWithout().size();
    }
    assertThat(changes).isPositive();
  }

  @Test
  void independentErrorsSeldomSeemCorrelatedWithoutHeights() {
    double inPlane =
        Network.rate(
            1000,
            trial -> isCorrelated(Site.TEST.run(Site.of(trial, 20, PlaneModel.SINGLE).local())));
    double inSpace =
        Network.rate(
            1000,
            trial ->
                isCorrelated(
                    Network.PAPER.fitSimilarity(
                        Network.country(trial, 20)
                            .scaled(Model.SINGLE)
                            .noisy()
                            .points()
                            .withoutHeights(Site.range(0, 20)))));

    assertThat(List.of(inPlane, inSpace)).allMatch(rate -> rate < 0.025);
  }

  private static boolean isCorrelated(TestResult result) {
    return result.diagnostics().correlation().orElseThrow().significant();
  }

  @Test
  void chowsTestSeesARegionThatHasMoved() {
    Network site = Site.of(random, 20, PlaneModel.SINGLE);
    int[] regions = IntStream.range(0, 20).map(i -> i / 10).toArray();
    IntStream.range(0, 10).forEach(i -> site.moved(i, new Vector3(0.05, 0, 0)));
    FTest chow =
        Site.TEST.run(site.local()).regions(regions, 2).chow(PlaneModel.SINGLE).orElseThrow();

    assertThat(List.of(chow.q(), chow.df())).containsExactly(4, 32);
    assertThat(chow.p()).isLessThan(1e-6);
  }

  @Test
  void twoPointsGiveFourParametersAndNoPrecision() {
    TestResult result =
        Site.TEST.fit(Site.of(random, 2, PlaneModel.SINGLE).local(), PlaneModel.SINGLE);
    Fit fit = result.fit(PlaneModel.SINGLE);

    assertThat(result.verdict()).isEmpty();
    assertThat(fit.residual(1).norm()).isLessThan(1e-8);
    assertThat(
            List.of(
                fit.sigma0(),
                fit.rms(),
                fit.rmsLeaveOneOut(),
                fit.standardDeviations().scale().x()))
        .allMatch(value -> value.isNaN());
    assertThat(result.diagnostics().outliers()).isEmpty();
  }

  @Test
  void aMirrorImageALineAndOnePointTwiceAreRefused() {
    CommonPoints mirrored =
        Site.of(random, 3, new Matrix3(0, 1, 0, 1, 0, 0, 0, 0, 1), Site.NOISE).local();
    RefusalTest.refusal(
        Reason.OPPOSITE_HANDEDNESS, () -> Site.TEST.fit(mirrored, PlaneModel.SINGLE));

    Network line = Site.of(random, 8, PlaneModel.ZERO);
    for (int i = 0; i < 8; i++) {
      line.source.set(
          i, new Vector3(300 * i, 400 * i, 0).plus(Network.gaussian(random).times(Site.NOISE)));
      line.target.set(
          i, new Vector3(500 * i, 70, 0).plus(Network.gaussian(random).times(Site.NOISE)));
    }
    RefusalTest.refusal(Reason.POINTS_ON_A_LINE, () -> Site.TEST.run(line.local()));
    assertThat(Site.TEST.fit(line.local(), PlaneModel.SINGLE).fit(PlaneModel.SINGLE).rms())
        .isLessThan(0.02);

    Network twice = Site.of(random, 2, PlaneModel.ZERO);
    twice.target.set(1, twice.target.get(0));
    RefusalTest.refusal(
        Reason.TOO_FEW_POINTS, () -> Site.TEST.fit(twice.local(), PlaneModel.SINGLE));
  }

  @Test
  void withoutAnyHeightSevenParametersStillPlacePointsHorizontally() {
    CommonPoints points =
        Network.site(random, 25, 100_000, 0)
            .scaled(Model.SINGLE)
            .noisy()
            .withChecks(5)
            .withoutHeights(Site.range(0, 25));

    RefusalTest.refusal(Reason.SCALE_NOT_ESTIMABLE, () -> Network.PAPER.run(points));
    Fit fit = Network.PAPER.fitSimilarity(points).fit(Model.SINGLE);
    assertThat(fit.degreesOfFreedom()).isEqualTo(2 * 20 - 7);
    assertThat(fit.rmsCheck()).isLessThan(3 * Network.NOISE);
  }
}
