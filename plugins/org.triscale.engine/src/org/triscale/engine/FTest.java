package org.triscale.engine;

import org.triscale.engine.internal.solver.Statistic;

/**
 * One F test: {@code F = ((S_H - S)/q) / (S/df)}. In a robust run F is also divided by {@link
 * RobustWeights#correction()}.
 *
 * @param q the degrees of freedom of the numerator: the number of constraints
 * @param df the degrees of freedom of the denominator; 3n - 9 against the three-scale model, and 2n
 *     - 6 against the affine model of the plane
 * @param constrainedSum S_H, the weighted sum of squared residuals under the hypothesis
 * @param sum S, the same without the hypothesis
 * @param f the statistic; NaN where S is zero but for floating-point rounding
 * @param critical the upper α quantile of F(q, df)
 * @param p the probability of a larger F if the hypothesis holds; NaN where F is
 * @param rejected whether F passes the critical value; in an {@linkplain
 *     ScaleTest.Result#isExactFit() exact fit}, whether the hypothesis fits worse than rounding
 *     explains
 */
public record FTest(
    int q,
    int df,
    double constrainedSum,
    double sum,
    double f,
    double critical,
    double p,
    boolean rejected) {

  static FTest of(Statistic test) {
    return new FTest(
        test.q(),
        test.df(),
        test.sum() + test.excess(),
        test.sum(),
        test.f(),
        test.critical(),
        test.p(),
        test.rejected());
  }
}
