package org.triscale.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.triscale.engine.internal.math.Dense;

/** What the fit of every model satisfies, in space and in the plane, with each set of options. */
class FitContractTest {
  private static final int CONTROL = 9;

  /** A way to run, and the points. Local axes move when a point is left out. */
  private record Variant(
      Function<CommonPoints, TestResult> test, CommonPoints points, boolean axesMove) {
    Fit fit(ModelKind model) {
      return test.apply(points).fit(model);
    }

    boolean countsHeight(int point, ModelKind model) {
      return model instanceof Model && points.hasHeight(point);
    }
  }

  static Stream<ModelKind> models() {
    return Stream.concat(Stream.of(Model.values()), Stream.of(PlaneModel.values()));
  }

  private static List<Variant> variants(ModelKind model) {
    List<Variant> variants = new ArrayList<>();
    if (model instanceof PlaneModel flat) {
      CommonPoints points =
          Site.of(new Random(1), CONTROL + 3, flat)
              .withChecks(3)
              .withFrames(Frame.CARTESIAN, Frame.CARTESIAN);
      variants.add(new Variant(Site.TEST::run, points, false));
      variants.add(new Variant(some -> Site.TEST.fit(some, flat), points, false));
    } else {
      CommonPoints points =
          Network.country(new Random(1), CONTROL + 3).scaled((Model) model).noisy().withChecks(3);
      for (Rotation rotation : Rotation.values()) {
        ScaleTest test = Network.PAPER.withRotation(rotation);
        variants.add(new Variant(test::run, points, false));
        variants.add(
            new Variant(test::run, points.withoutHeights(Site.range(5, CONTROL + 1)), false));
        variants.add(new Variant(test.withAxes(Axes.LOCAL)::run, points, true));
        if (model.isSimilarity()) {
          variants.add(new Variant(test::fitSimilarity, points, false));
        }
      }
    }
    for (Variant plain : List.copyOf(variants)) {
      variants.add(new Variant(plain.test, plain.points.withSigmas(0.02, 0.1), plain.axesMove));
    }
    return variants;
  }

  @ParameterizedTest
  @EnumSource(Model.class)
  void matchesPlainLeastSquaresOnTheWholeDesign(Model model) {
    CommonPoints points = Network.globe(new Random(2), 8).scaled(Model.THREE).noisy().points();
    // The paper's design, bordered by H; a global network keeps it well conditioned.
    DMatrixRMaj design = new DMatrixRMaj(24, 9);
    DMatrixRMaj differences = new DMatrixRMaj(24, 1);
    for (int i = 0; i < 8; i++) {
      Vector3 p = points.source(i).times(1e-6);
      double[] rows = {
        1, 0, 0, 0, -p.z(), p.y(), p.x(), 0, 0, 0, 1, 0, p.z(), 0, -p.x(), 0, p.y(), 0, 0, 0, 1,
        -p.y(), p.x(), 0, 0, 0, p.z()
      };
      System.arraycopy(rows, 0, design.data, 27 * i, 27);
      System.arraycopy(
          points.target(i).minus(points.source(i)).toArray(), 0, differences.data, 3 * i, 3);
    }
    int size = 9 + model.constraint().count();
    DMatrixRMaj bordered = new DMatrixRMaj(size, size);
    CommonOps_DDRM.insert(Dense.transposeTimes(design, design), bordered, 0, 0);
    CommonOps_DDRM.insert(model.constraint().matrix(), bordered, 9, 0);
    CommonOps_DDRM.insert(
        CommonOps_DDRM.transpose(model.constraint().matrix(), null), bordered, 0, 9);
    CommonOps_DDRM.invert(bordered);
    double[] expected =
        Dense.times(bordered, Arrays.copyOf(Dense.transposeTimes(design, differences).data, size));

    Fit fit = Network.PAPER.run(points).fit(model);
    for (int r = 0; r < 9; r++) {
      double unit = r < 3 ? 1 : 1e6;
      assertThat(fit.parameters().toArray()[r] * unit).isCloseTo(expected[r], within(1e-9));
      for (int c = 0; c < 9; c++) {
        double cofactor =
            fit.covariance()[r][c] * unit * (c < 3 ? 1 : 1e6) / Math.pow(fit.sigma0(), 2);
        assertThat(cofactor).isCloseTo(bordered.get(r, c), within(1e-10));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Model.class)
  void satisfiesItsConstraintToTheLastBit(Model model) {
    for (Variant variant : variants(model)) {
      for (double[] row : model.constraint().rows()) {
        assertThat(Dense.dot(row, variant.fit(model).parameters().toArray())).isZero();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void residualsAreTargetMinusTransformedSource(ModelKind model) {
    for (Variant variant : variants(model)) {
      Fit fit = variant.fit(model);
      CommonPoints points = variant.points;
      double[] squares = new double[2];
      double weighted = 0;
      for (int i = 0; i < points.size(); i++) {
        Vector3 moved = fit.transformation().apply(points.source(i));
        Vector3 left =
            points.eastNorthUp(i).times(points.target(i).minus(moved).minus(fit.residual(i)));
        assertThat(
                new Vector3(
                        left.x(),
                        left.y(),
                        variant.countsHeight(i, model) ? left.z() : fit.residualEnu(i).z())
                    .norm())
            .isLessThan(1e-8);
        assertThat(fit.transformation().inverse().apply(moved).minus(points.source(i)).norm())
            .isLessThan(1e-8);
        Vector3 v = fit.residualEnu(i);
        squares[i < CONTROL ? 0 : 1] += v.dot(v);
        Vector3 scaled = points.isWeighted() ? Matrix3.diagonal(50, 50, 10).times(v) : v;
        weighted += i < CONTROL ? scaled.dot(scaled) : 0;
      }
      assertThat(fit.rss()).isCloseTo(weighted, withinPercentage(1e-6));
      assertThat(fit.rms()).isCloseTo(Math.sqrt(squares[0] / CONTROL), withinPercentage(1e-6));
      assertThat(fit.rmsCheck()).isCloseTo(Math.sqrt(squares[1] / 3), withinPercentage(1e-6));
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void leaveOneOutEqualsRefitting(ModelKind model) {
    for (Variant variant : variants(model)) {
      if (!variant.axesMove) {
        double sum = 0;
        for (int i = 0; i < CONTROL; i++) {
          Vector3 error =
              variant.test.apply(variant.points.withRole(i, Role.EXCLUDED)).fit(model).residual(i);
          sum += error.dot(error);
        }
        assertThat(variant.fit(model).rmsLeaveOneOut())
            .isCloseTo(Math.sqrt(sum / CONTROL), withinPercentage(1e-3));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void redundanciesAddUpToTheDegreesOfFreedom(ModelKind model) {
    for (Variant variant : variants(model)) {
      Fit fit = variant.fit(model);
      assertThat(IntStream.range(0, CONTROL).mapToDouble(fit::redundancy).sum())
          .isCloseTo(fit.degreesOfFreedom(), within(1e-7));
      assertThat(fit.degreesOfFreedom())
          .isEqualTo(
              IntStream.range(0, CONTROL).map(i -> variant.countsHeight(i, model) ? 3 : 2).sum()
                  - model.parameterCount());
      assertThat(fit.redundancy(CONTROL)).isNaN();
      double own = Math.pow(fit.sigma0() * (variant.points.isWeighted() ? 0.02 : 1), 2);
      assertThat(variant.points.eastNorthUp(0).propagate(fit.residualCovariance(0)).yy())
          .isCloseTo(own * fit.redundancyEnu(0).y(), withinPercentage(1e-6));
      assertThat(
              variant.points.eastNorthUp(CONTROL).propagate(fit.residualCovariance(CONTROL)).yy())
          .isGreaterThan(own);
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void bothPivotsDescribeOneTransformation(ModelKind model) {
    for (Variant variant : variants(model)) {
      Fit fit = variant.fit(model);
      Vector3 shift = fit.transformation().apply(fit.centroid()).minus(fit.centroid());
      assertThat(shift.minus(fit.parametersAtCentroid().translation()).norm()).isLessThan(1e-8);
      TransformationCovariance fitted = fit.transformationCovariance();
      TransformationCovariance stored =
          TransformationCovariance.of(fitted.origin(), fitted.matrix());
      assertThat(stored.at(fit.centroid()).xy())
          .isCloseTo(fit.covarianceAtCentroid()[0][1], within(1e-12));
      assertThat(Math.sqrt(stored.at(fit.centroid()).yy()))
          .isCloseTo(fit.standardDeviationsAtCentroid().translation().y(), withinPercentage(1e-6));
      assertThat(stored.at(Vector3.ZERO).xx())
          .isCloseTo(fit.covariance()[0][0], withinPercentage(1e-6));
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void aBlunderIsFlaggedAndItsStatisticIsThatOfAFitWithoutIt(ModelKind model) {
    // The made-up scales lie along X, Y and Z, which no model with local axes fits.
    for (Variant variant : variants(model).stream().filter(each -> !each.axesMove).toList()) {
      List<Vector3> source = IntStream.range(0, CONTROL).mapToObj(variant.points::source).toList();
      List<Vector3> target =
          new ArrayList<>(IntStream.range(0, CONTROL).mapToObj(variant.points::target).toList());
      target.set(6, target.get(6).plus(variant.points.eastNorthUp(6).row(0).times(0.9)));
      BitSet heightless = new BitSet();
      IntStream.range(0, CONTROL).forEach(i -> heightless.set(i, !variant.points.hasHeight(i)));
      CommonPoints points = CommonPoints.of(source, target).withoutHeights(heightless);
      TestResult with = variant.test.apply(points);
      ModelKind general = with.models().get(with.models().size() - 1);
      Fit rest = variant.test.apply(points.withRole(6, Role.EXCLUDED)).fit(general);
      double expected =
          (with.fit(general).rss() - rest.rss())
              / (variant.countsHeight(6, model) ? 3 : 2)
              / Math.pow(rest.sigma0(), 2);

      assertThat(with.diagnostics().outliers())
          .extracting(Diagnostics.PointTest::point)
          .containsExactly(6);
      assertThat(with.diagnostics().pointTest(6).statistic())
          .isCloseTo(expected, withinPercentage(0.1));
    }
  }

  @Test
  void largestResidualsComeFirstAndLeaveOutExcludedPoints() {
    Network network = Network.country(new Random(3), 30).noisy();
    network
        .moved(4, new Vector3(1, 0, 0))
        .moved(29, new Vector3(2, 0, 0))
        .moved(7, new Vector3(9, 0, 0));
    Fit fit = Network.PAPER.run(network.withChecks(1).withRole(7, Role.EXCLUDED)).fit(Model.ZERO);
    assertThat(fit.largestResiduals(2)).containsExactly(29, 4);
    assertThat(fit.largestResiduals(99)).hasSize(29);
    assertThat(network.run().fit(Model.ZERO).rmsCheck()).isNaN();
  }

  @Test
  void aPointThatAloneGivesTheDepthCannotBeLeftOut() {
    Network network = Network.box(new Random(4), 8, 0);
    network.source.set(0, new Vector3(50, 50, 30));
    network.target.set(0, new Vector3(50, 50, 30));
    ScaleTest.Result result = Network.PAPER.run(network.noisy().local());
    assertThat(result.fit(Model.THREE).rmsLeaveOneOut()).isNaN();
    assertThat(result.fit(Model.SINGLE).rmsLeaveOneOut()).isPositive();
    assertThat(result.diagnostics().pointTest(0).statistic()).isNaN();
    assertThat(result.diagnostics().outliers()).isEmpty();
  }
}
