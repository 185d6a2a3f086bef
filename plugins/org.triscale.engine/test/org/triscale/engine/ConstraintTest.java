package org.triscale.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.triscale.engine.ScaleTestException.Reason;
import org.triscale.engine.internal.math.Dense;

/** Hypotheses that a caller supplies. */
class ConstraintTest {
  private final CommonPoints points =
      Network.country(new Random(13), 15).scaled(Model.YZ).noisy().points();

  @ParameterizedTest
  @EnumSource(Rotation.class)
  void anotherFormOfAModelGivesItsTest(Rotation rotation) {
    ScaleTest.Result result = Network.PAPER.withRotation(rotation).run(points);
    Constraint single =
        Constraint.of(
            new double[] {0, 0, 0, 0, 0, 0, 2, -1, -1},
            new double[] {0, 0, 0, 0, 0, 0, 0.3, 0, -0.3});
    assertThat(result.test(single).f())
        .isCloseTo(result.test(Model.SINGLE).f(), withinPercentage(1e-6));
    assertThat(result.fit(single).rmsLeaveOneOut())
        .isCloseTo(result.fit(Model.SINGLE).rmsLeaveOneOut(), withinPercentage(1e-6));
  }

  @ParameterizedTest
  @EnumSource(Rotation.class)
  void oneParameterGivesTheSquareOfItsT(Rotation rotation) {
    ScaleTest.Result result = Network.PAPER.withRotation(rotation).run(points);
    Fit three = result.fit(Model.THREE);
    for (int k = 0; k < 9; k++) {
      double[] row = new double[9];
      row[k] = 1;
      double deviation = three.standardDeviations().toArray()[k];
      double t = three.parameters().toArray()[k] / deviation;
      assertThat(result.test(Constraint.of(row)).f()).isCloseTo(t * t, withinPercentage(0.01));
      assertThat(result.fit(Constraint.of(row)).parameters().toArray()[k])
          .isCloseTo(0, within(1e-5 * deviation));
    }
  }

  @ParameterizedTest
  @EnumSource(Rotation.class)
  void allNineFixedLeaveTheDifferencesAsResiduals(Rotation rotation) {
    Fit fit =
        Network.PAPER
            .withRotation(rotation)
            .run(points)
            .fit(Constraint.of(Dense.toRows(CommonOps_DDRM.identity(9), 1)));
    assertThat(fit.parameterCount()).isZero();
    assertThat(fit.residual(3).minus(points.target(3).minus(points.source(3))).norm())
        .isLessThan(1e-6);
  }

  @Test
  void badMatricesAreRefused() {
    double[] row = {0, 0, 0, 0, 0, 0, 0.1, 0.7, -0.3};
    RefusalTest.refusal(
        Reason.INVALID_CONSTRAINT, () -> Constraint.of(row, Dense.plus(row, 2, row)));
    RefusalTest.refusal(Reason.INVALID_CONSTRAINT, () -> Constraint.of(new double[9]));
    RefusalTest.refusal(Reason.INVALID_CONSTRAINT, () -> Constraint.of(new double[] {1, -1}));
    RefusalTest.refusal(Reason.INVALID_CONSTRAINT, Constraint::of);
  }
}
