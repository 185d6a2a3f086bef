package org.triscale.engine.internal.solver;

import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.triscale.engine.internal.math.Dense;
import org.triscale.engine.internal.math.NullSpace;

/**
 * The least-squares estimate under one constraint, found from the {@link Moments} alone.
 *
 * <p>A linear model takes one step and one of refinement. Any other takes Gauss-Newton steps,
 * halved until they lower S, and has no answer if they do not settle.
 */
public final class Estimate {
  private static final int MAX_ITERATIONS = 500;
  private static final int MAX_HALVINGS = 40;

  /** A step that gains this share of S is the last: the next would move nothing that is printed. */
  private static final double SETTLED = 1e-11;

  /** The square of about 15 ulps: steps below this share of the model itself are rounding. */
  private static final double ROUNDING = 1e-29;

  public final Pose pose;
  public final Affine affine;
  public final int parameterCount;

  /** S, the weighted sum of squared residuals. */
  public final double sum;

  private final Tangent tangent;

  private Estimate(Moments moments, Pose pose, Tangent tangent) {
    this.pose = pose;
    this.tangent = tangent;
    affine = pose.affine();
    parameterCount = tangent.basis.numCols;
    sum = moments.sumAt(affine.terms);
  }

  /** Solves, or throws the given failure if the system is singular or does not converge. */
  static Estimate of(
      Moments moments,
      DMatrixRMaj constraint,
      Pose start,
      Supplier<? extends RuntimeException> failure) {
    if (start.isLinear()) {
      Tangent tangent = new Tangent(moments, constraint, start, failure);
      Pose first = start.moved(tangent.step(moments, start), 1);
      return new Estimate(moments, first.moved(tangent.step(moments, first), 1), tangent);
    }
    Pose pose = start;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      Tangent tangent = new Tangent(moments, constraint, pose, failure);
      pose = pose.moved(tangent.restoring, 1);
      double[] step = tangent.step(moments, pose);
      double gain =
          moments.size(Dense.times(tangent.jacobian, step))
              + moments.size(Dense.times(tangent.jacobian, tangent.restoring));
      double sum = moments.sum + moments.sumAt(pose.affine().terms);
      double rounding = rounding(moments, pose.affine());
      // Rounding the model changes S by up to this much, so a smaller gain cannot be confirmed.
      if (gain <= SETTLED * sum + rounding + Math.sqrt(sum * rounding)) {
        return new Estimate(moments, pose.moved(step, 1), tangent);
      }
      pose = downhill(moments, pose, step);
    }
    throw failure.get();
  }

  /** The cofactor matrix of the parameters about a pivot. */
  public DMatrixRMaj cofactors(double[] pivot) {
    return Dense.propagate(
        Dense.times(pose.parameterJacobian(pivot, tangent.jacobian), tangent.basis),
        tangent.cofactors);
  }

  /**
   * The cofactor matrix of the twelve terms of {@link #affine}, times a variance of unit weight.
   */
  public double[][] termCovariance(double variance) {
    return Dense.toRows(Dense.propagate(tangent.design, tangent.cofactors), variance);
  }

  /** The cofactors of the fitted positions. */
  public PositionCovariance positionCofactors() {
    return new PositionCovariance(affine.origin, termCovariance(1));
  }

  /** The largest factor by which its correlation with the others raises a parameter's variance. */
  public double varianceInflation() {
    double largest = 1;
    for (int i = 0; i < parameterCount; i++) {
      largest = Math.max(largest, tangent.normal.get(i, i) * tangent.cofactors.get(i, i));
    }
    return largest;
  }

  private static Pose downhill(Moments moments, Pose pose, double[] step) {
    double[] from = pose.affine().terms;
    double promised = Dense.dot(moments.descent(from), Dense.times(pose.jacobian(), step));
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      double share = Math.scalb(1.0, -halvings);
      Pose next = pose.moved(step, share);
      // Half of what was promised, or a step that overshoots the minimum twofold would pass.
      if (moments.change(from, next.affine().terms) < -share * promised / 2) {
        return next;
      }
    }
    return pose;
  }

  /** The change in S that rounding the model's own terms can cause. */
  private static double rounding(Moments moments, Affine affine) {
    double shift = 0;
    double stretch = 1;
    for (int i = 0; i < Affine.SIZE; i++) {
      // Terms 3, 7 and 11 are the diagonal of the deformation.
      double term = affine.terms[i] + (i % 4 == 3 ? 1 : 0);
      shift += i < 3 ? term * term : 0;
      stretch += i < 3 ? 0 : term * term;
    }
    double sum = 0;
    for (int i = 0; i < Affine.SIZE; i++) {
      sum += moments.normal.get(i, i) * (i < 3 ? shift : stretch);
    }
    return ROUNDING * sum;
  }

  /** The model linearised at a pose, in the directions that the constraint leaves free. */
  private static final class Tangent {
    final DMatrixRMaj jacobian;
    final DMatrixRMaj basis;
    final DMatrixRMaj design;
    final DMatrixRMaj normal;
    final DMatrixRMaj cofactors;

    /** The step that makes the pose satisfy the constraint. */
    final double[] restoring;

    Tangent(
        Moments moments,
        DMatrixRMaj constraint,
        Pose pose,
        Supplier<? extends RuntimeException> failure) {
      jacobian = pose.jacobian();
      double[] zero = new double[3];
      NullSpace free;
      try {
        free =
            NullSpace.of(
                Dense.times(constraint, pose.parameterJacobian(zero, jacobian)),
                Dense.times(constraint, pose.parameters(zero)));
      } catch (ArithmeticException dependentAtThisPose) {
        throw failure.get();
      }
      restoring = free.particular;
      basis = free.basis;
      design = Dense.times(jacobian, basis);
      normal = Dense.transposeTimes(design, Dense.times(moments.normal, design));
      DMatrixRMaj inverse = Dense.invertPositive(normal);
      if (inverse == null) {
        throw failure.get();
      }
      cofactors = inverse;
    }

    double[] step(Moments moments, Pose pose) {
      double[] right = Dense.transposeTimes(design, moments.descent(pose.affine().terms));
      return Dense.times(basis, Dense.times(cofactors, right));
    }
  }
}
