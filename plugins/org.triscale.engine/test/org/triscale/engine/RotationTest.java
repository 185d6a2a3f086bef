package org.triscale.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.engine.ScaleTestException.Reason;

class RotationTest {
  private static final ScaleTest EXACT = Network.PAPER.withRotation(Rotation.EXACT);

  private final Random random = new Random(12);

  @Test
  void smallRotationsHaveTheCoordinateFrameSigns() {
    double second = Network.ARC_SECOND;
    CommonPoints points =
        Network.country(random, 9)
            .mapped(Network.rotation(second, -2 * second, 3 * second))
            .points();
    for (ScaleTest test : List.of(Network.PAPER, EXACT)) {
      Parameters parameters = test.run(points).fit(Model.ZERO).parameters();
      assertThat(parameters.rotationArcSeconds().toArray())
          .containsExactly(new double[] {1, -2, 3}, within(1e-4));
      assertThat(parameters.translation().minus(Network.SHIFT).norm()).isLessThan(0.01);
    }
  }

  @ParameterizedTest
  @CsvSource({"0,0,180", "180,0,0", "0,180,0", "30,90,-50", "10,-90,0", "120,-40,77", "0,0,0"})
  void anyAttitudeIsRecoveredWithThreeScales(double x, double y, double z) {
    Matrix3 rotation = Network.rotation(Math.toRadians(x), Math.toRadians(y), Math.toRadians(z));
    Vector3 scales = new Vector3(400, -900, 2000);
    ScaleTest.Result result =
        EXACT.run(
            Network.box(random, 10, 60).mapped(rotation.times(Network.stretch(scales))).local());
    Parameters found = result.fit(Model.THREE).parameters();
    assertThat(result.selected()).isEqualTo(Model.THREE);
    assertThat(found.scalePpm().toArray()).containsExactly(scales.toArray(), within(1e-6));
    Vector3 angles = found.rotation();
    assertThat(Network.rotation(angles.x(), angles.y(), angles.z()).toArray())
        .containsExactly(rotation.toArray(), within(1e-12));
  }

  @Test
  void statedPrecisionOfLargeAnglesIsTheirScatter() {
    Vector3 truth = new Vector3(2, 1, -0.7);
    for (int axis = 0; axis < 3; axis++) {
      int k = axis;
      double beyond =
          Network.rate(
              500,
              trial -> {
                Network network =
                    Network.box(trial, 30, 20)
                        .mapped(Network.rotation(truth.x(), truth.y(), truth.z()))
                        .noisy();
                Fit fit = EXACT.run(network.local()).fit(Model.SINGLE);
                return Math.abs(fit.parameters().rotation().get(k) - truth.get(k))
                    > fit.standardDeviations().rotation().get(k);
              });
      assertThat(beyond).isCloseTo(0.32, within(0.06));
    }
  }

  @Test
  void feetAgainstMetresConvergeForEveryModel() {
    CommonPoints points =
        Network.box(random, 10, 60)
            .mapped(Network.rotation(1, 0.2, 2).times(1 / 0.3048))
            .noisy()
            .local();
    ScaleTest.Result result = EXACT.run(points.withSigmas(0.02, 0.06));
    assertThat(result.fit(Model.SINGLE).parameters().scale().x())
        .isCloseTo(1 / 0.3048 - 1, within(0.001));
    assertThat(result.test(Model.ZERO).rejected()).isTrue();
  }

  @Test
  void smallSitesConvergeWithLocalAxesAndWeights() {
    for (int trial = 0; trial < 200; trial++) {
      CommonPoints points =
          Network.site(random, 8, 2000, 300)
              .mapped(Network.rotation(1e-5, 0, 2e-5))
              .noisy(0.004, 0.004)
              .points()
              .withSigmas(0.02, 0.1);
      double linear = Network.PAPER.withAxes(Axes.LOCAL).run(points).test(Model.YZ).f();
      assertThat(EXACT.withAxes(Axes.LOCAL).run(points).test(Model.YZ).f())
          .isCloseTo(linear, within(0.01 * (1 + linear)));
    }
  }

  @Test
  void pointsPairedAtRandomGiveAFiniteFitOrARefusalThatSaysSo() {
    double failed =
        Network.rate(
            40,
            trial -> {
              Network network = Network.site(trial, 8, 100, 0).noisy();
              network.target.replaceAll(point -> point.plus(Network.gaussian(trial).times(300)));
              try {
                Fit fit = EXACT.run(network.points().withSigmas(0.02, 0.2)).fit(Model.THREE);
                assertThat(fit.rss()).isFinite().isPositive();
                return false;
              } catch (ScaleTestException refusal) {
                return refusal.reason() == Reason.NOT_CONVERGED;
              }
            });
    assertThat(failed).isPositive();
  }

  @Test
  void theVerticalOfAResidualIsTheTargetsAfterALargeTurn() {
    Network network = Network.country(random, 12).mapped(Network.rotation(0.8, 0, 0.5));
    network.moved(3, Frame.GEOCENTRIC.eastNorthUp(network.target.get(3)).row(2).times(0.4));
    Fit fit = EXACT.run(network.points().withRole(3, Role.CHECK)).fit(Model.ZERO);
    assertThat(fit.residualEnu(3).toArray())
        .containsExactly(new double[] {0, 0, 0.4}, within(1e-6));
  }

  @Test
  void fourHundredSecondsFoolTheLinearModelAndAreWarnedOf() {
    Matrix3 rotation = Network.rotation(0, 0, 400 * Network.ARC_SECOND);
    CommonPoints points =
        Network.country(random, 20).scaled(Model.SINGLE).mapped(rotation).noisy().points();
    ScaleTest.Result linear = ScaleTest.atLevel(0.01).run(points);
    assertThat(linear.selected()).isEqualTo(Model.XY);
    assertThat(linear.diagnostics().largeRotation().orElseThrow().falseScale())
        .isCloseTo(1.88e-6, within(1e-8));
    ScaleTest.Result exact = ScaleTest.atLevel(0.01).withRotation(Rotation.EXACT).run(points);
    assertThat(exact.selected()).isEqualTo(Model.SINGLE);
    assertThat(exact.diagnostics().largeRotation()).isEmpty();
  }

  @Test
  void halfATurnIsWarnedOfThoughItsOmegaIsZero() {
    CommonPoints points =
        Network.box(random, 10, 60).mapped(Matrix3.diagonal(-1, -1, 1)).noisy().local();
    assertThat(Network.PAPER.run(points).diagnostics().largeRotation().orElseThrow().angle())
        .isCloseTo(Math.PI, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"5, 0", "200, 1"})
  void theWarningFollowsTheSizeOfTheRotation(double seconds, double expected) {
    double angle = seconds * Network.ARC_SECOND / Math.sqrt(3);
    assertThat(
            Network.rate(
                100,
                trial ->
                    Network.country(trial, 12)
                        .mapped(Network.rotation(angle, angle, angle))
                        .noisy()
                        .run()
                        .diagnostics()
                        .largeRotation()
                        .isPresent()))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(doubles = {60, 2, 0.15})
  void exchangedAxesAreRefusedHoweverFlatTheSite(double relief) {
    for (int trial = 0; trial < 20; trial++) {
      CommonPoints points =
          Network.box(random, 12, relief)
              .mapped(new Matrix3(0, 1, 0, 1, 0, 0, 0, 0, 1))
              .noisy()
              .local();
      for (ScaleTest test : List.of(Network.PAPER, EXACT)) {
        assertThat(RefusalTest.refusal(Reason.OPPOSITE_HANDEDNESS, () -> test.run(points)))
            .hasMessageContaining("handed");
      }
    }
  }

  @Test
  void noisyHeightsOnAFlatSiteAreNoMirrorImage() {
    for (int trial = 0; trial < 200; trial++) {
      CommonPoints points =
          Network.site(random, 5 + trial % 10, 500, 0.05).noisy(0.01, 0.1).points();
      assertThat(EXACT.run(points).fit(Model.SINGLE).transformation().matrix().determinant())
          .isCloseTo(1, within(0.01));
    }
  }
}
