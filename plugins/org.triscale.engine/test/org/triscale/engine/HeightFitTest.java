package org.triscale.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.engine.ScaleTestException.Reason;

class HeightFitTest {
  private final Random random = new Random(8);

  /** Adds a difference in height that belongs to a model and to no simpler one. */
  private static Network levelled(Random random, int count, HeightModel model) {
    Network site = Site.of(random, count, PlaneModel.SINGLE);
    for (int i = 0; i < count; i++) {
      site.moved(i, new Vector3(0, 0, difference(model, site.source.get(i))));
    }
    return site;
  }

  private static double difference(HeightModel model, Vector3 at) {
    double e = at.x() - 24_000;
    double n = at.y() - 54_000;
    double[] terms = {14.2, 3e-5 * e, -2e-5 * n, 3e-9 * e * e, -2e-9 * e * n, 2e-9 * n * n};
    return Arrays.stream(terms, 0, model.parameterCount()).sum();
  }

  @ParameterizedTest
  @EnumSource(HeightModel.class)
  void theTestsChooseTheModelAndItPredictsNewPoints(HeightModel truth) {
    HeightFit fit = PlaneTest.atLevel(0.001).heights(levelled(random, 30, truth).local());

    assertThat(fit.selected()).contains(truth);
    assertThat(fit.differenceAt(25_000, 52_000))
        .isCloseTo(difference(truth, new Vector3(25_000, 52_000, 0)), within(Site.NOISE));
    assertThat(IntStream.range(0, 30).mapToDouble(fit::redundancy).sum())
        .isCloseTo(30 - truth.parameterCount(), within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(names = {"NONE", "CONSTANT", "PLANE"})
  void eachTestHoldsItsLevel(HeightModel truth) {
    double rate =
        Network.rate(
            2000,
            trial ->
                Site.TEST
                    .heights(levelled(trial, 10, truth).local())
                    .tests()
                    .get(truth)
                    .rejected());

    assertThat(rate).isCloseTo(0.1, within(0.027));
  }

  @ParameterizedTest
  @CsvSource({
    "0,NONE",
    "1,CONSTANT",
    "2,CONSTANT",
    "4,CONSTANT",
    "5,PLANE",
    "7,PLANE",
    "8,QUADRATIC"
  })
  void theChoiceLeavesTwoDegreesOfFreedom(int levelled, HeightModel expected) {
    HeightFit fit =
        PlaneTest.atLevel(0.5)
            .heights(
                levelled(random, 12, HeightModel.QUADRATIC)
                    .local()
                    .withoutHeights(Site.range(levelled, 12)));

    assertThat(fit.model()).isEqualTo(expected);
    assertThat(fit.selected().isPresent()).isEqualTo(levelled > 2);
    assertThat(fit.residual(11)).isNaN();
  }

  @Test
  void aDomeThatTheChainOfTestsMissesIsPointedOut() {
    Network site = levelled(random, 16, HeightModel.CONSTANT);
    for (int i = 0; i < 16; i++) {
      double e = 1000 * (i % 4 - 1.5);
      double n = 1000 * (Math.floorDiv(i, 4) - 1.5);
      site.source.set(i, new Vector3(e, n, site.source.get(i).z()));
      site.moved(i, new Vector3(0, 0, -3e-8 * (e * e + n * n)));
    }
    HeightFit fit = Site.TEST.heights(site.local());

    assertThat(fit.model()).isEqualTo(HeightModel.CONSTANT);
    assertThat(fit.preferred()).contains(HeightModel.QUADRATIC);
    assertThat(Site.TEST.heights(levelled(random, 16, HeightModel.PLANE).local()).preferred())
        .isEmpty();
  }

  @Test
  void leaveOneOutEqualsRefitting() {
    CommonPoints points = levelled(random, 9, HeightModel.PLANE).local();
    double sum =
        IntStream.range(0, 9)
            .mapToDouble(
                i ->
                    Math.pow(
                        Site.TEST
                            .heights(points.withRole(i, Role.EXCLUDED), HeightModel.PLANE)
                            .residual(i),
                        2))
            .sum();

    assertThat(Site.TEST.heights(points, HeightModel.PLANE).rmsLeaveOneOut())
        .isCloseTo(Math.sqrt(sum / 9), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 12, 200})
  void aWrongAntennaHeightIsFlaggedAndTheRobustFitLeavesItOut(int count) {
    CommonPoints points =
        levelled(random, count, HeightModel.PLANE).moved(2, new Vector3(0, 0, 1.8)).local();
    HeightFit robust = PlaneTest.atLevel(0.01).withRobust(true).heights(points);

    assertThat(Site.TEST.heights(points).outliers()).containsExactly(2);
    assertThat(robust.model()).isEqualTo(HeightModel.PLANE);
    assertThat(robust.residual(2)).isCloseTo(1.8, within(0.05));
  }

  @Test
  void heightsAlongALineDetermineNoInclinedPlane() {
    Network site = levelled(random, 8, HeightModel.CONSTANT);
    site.source.replaceAll(p -> new Vector3(p.x(), 2 * p.x(), p.z()));

    RefusalTest.refusal(
        Reason.POINTS_ON_A_LINE, () -> Site.TEST.heights(site.local(), HeightModel.PLANE));
    assertThat(Site.TEST.heights(site.local()).model()).isEqualTo(HeightModel.CONSTANT);
  }
}
