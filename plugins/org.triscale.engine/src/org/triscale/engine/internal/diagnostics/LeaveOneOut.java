package org.triscale.engine.internal.diagnostics;

import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;
import org.triscale.engine.internal.math.Dense;
import org.triscale.engine.internal.solver.Affine;
import org.triscale.engine.internal.solver.Observations;
import org.triscale.engine.internal.solver.PositionCovariance;

/**
 * What leaving each point of a batch out would do to an estimate, from that point's 3×3 block of
 * the hat matrix.
 *
 * <p>With G the cofactors of the fitted position and P the point's weight, the others predict it
 * with the error e = (I - G·P)⁻¹·v, and S falls by vᵀ·P·e. There is no answer (NaN) for a point
 * without which the parameters are undetermined. Exact for the linear model, and of first order for
 * an exact rotation. A point that has no height has a singular P.
 *
 * <p>The work is laid out as short loops over columns, which the compiler turns into vector
 * instructions. Not for sharing between threads.
 */
final class LeaveOneOut {
  /** All columns of this length fit the processor's nearest caches. */
  private static final int BATCH = 512;

  /** Rounding leaves about this much redundancy in a direction that has none. */
  private static final double NO_REDUNDANCY = 1e-10;

  private final Observations observations;
  private final double[] origin;
  private final double[][] offsets;
  private final double[][] differences;
  private final double[][] residuals;
  private final double[][] fitted;
  private final double[] weight = new double[6];
  private final boolean unitWeights;
  private int[] points = {};
  private int first;
  private int size;

  /** Makes room for batches out of this many points, for estimates about one origin. */
  LeaveOneOut(Observations observations, double[] origin, int count) {
    this.observations = observations;
    this.origin = origin;
    unitWeights = observations.hasUnitWeights();
    int capacity = Math.min(count, BATCH);
    offsets = new double[3][capacity];
    differences = new double[3][capacity];
    residuals = new double[3][capacity];
    fitted = new double[6][capacity];
  }

  /** The most points that a batch holds. */
  int capacity() {
    return offsets[0].length;
  }

  /** Takes the next batch from {@code list[from]} on, short of {@code to}, and returns its size. */
  int load(int[] list, int from, int to) {
    points = list;
    first = from;
    size = Math.min(capacity(), to - from);
    for (int axis = 0; axis < 3; axis++) {
      gather(observations.points.column(axis), observations.points.column(3 + axis), axis);
    }

    return size;
  }

  /**
   * Leaves each control point of the batch out.
   *
   * @param falls receives by how much S falls without each
   * @return the sum of the squared lengths of the errors e
   */
  double leaveOut(Affine model, PositionCovariance cofactors, double[] falls) {
    evaluate(model, cofactors);
    if (unitWeights && allInFit()) {
      return solveUnweighted(falls);
    }
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += solveWeighted(k, falls);
    }
    return sum;
  }

  /**
   * Finds for points of any role the error with which the others predict each, squared and divided
   * by its cofactors. That is σ²·χ² for a sound point, whatever its own factor.
   */
  void discordances(Affine model, PositionCovariance cofactors, double[] values) {
    evaluate(model, cofactors);
    if (unitWeights) {
      solveUnweighted(values);
    }
    for (int k = 0; k < size; k++) {
      int point = points[first + k];
      double factor = observations.factor(point);
      if (factor != 1) {
        values[k] = discordance(k, factor);
      } else if (!unitWeights) {
        solveWeighted(k, values);
      }
    }
  }

  private boolean allInFit() {
    boolean all = true;
    if (observations.active.length < observations.control.length) {
      for (int k = 0; k < size; k++) {
        all &= observations.factor(points[first + k]) > 0;
      }
    }
    return all;
  }

  private void gather(double[] source, double[] target, int axis) {
    double[] offset = offsets[axis];
    double[] difference = differences[axis];
    double centre = origin[axis];
    for (int k = 0; k < size; k++) {
      int point = points[first + k];
      offset[k] = source[point] - centre;
      difference[k] = target[point] - source[point];
    }
  }

  private void evaluate(Affine model, PositionCovariance cofactors) {
    for (int axis = 0; axis < 3; axis++) {
      subtract(model.terms, axis, differences[axis], residuals[axis]);
    }
    for (int element = 0; element < fitted.length; element++) {
      cofactors.evaluate(element, offsets, size, fitted[element]);
    }
  }

  private void subtract(double[] terms, int axis, double[] difference, double[] residual) {
    double[] x = offsets[0];
    double[] y = offsets[1];
    double[] z = offsets[2];
    double shift = terms[axis];
    double byX = terms[3 + axis];
    double byY = terms[6 + axis];
    double byZ = terms[9 + axis];
    int count = size;
    for (int k = 0; k < count; k++) {
      residual[k] = difference[k] - shift - (byX * x[k] + byY * y[k] + byZ * z[k]);
    }
  }

  /** With P = I the matrix is symmetric, and is inverted by its cofactors. */
  private double solveUnweighted(double[] falls) {
    double[][] g = fitted;
    double[][] v = residuals;
    double sum = 0;
    for (int k = 0; k < size; k++) {
      double xx = 1 - g[0][k];
      double xy = -g[1][k];
      double xz = -g[2][k];
      double yy = 1 - g[3][k];
      double yz = -g[4][k];
      double zz = 1 - g[5][k];
      double cxx = yy * zz - yz * yz;
      double cxy = xz * yz - xy * zz;
      double cxz = xy * yz - xz * yy;
      double cyy = xx * zz - xz * xz;
      double cyz = xy * xz - xx * yz;
      double czz = xx * yy - xy * xy;
      double determinant = xx * cxx + xy * cxy + xz * cxz;
      double inverse =
          isRegular(determinant, cxx + cyy + czz, xx + yy + zz) ? 1 / determinant : Double.NaN;
      double vx = v[0][k];
      double vy = v[1][k];
      double vz = v[2][k];
      double ex = (cxx * vx + cxy * vy + cxz * vz) * inverse;
      double ey = (cxy * vx + cyy * vy + cyz * vz) * inverse;
      double ez = (cxz * vx + cyz * vy + czz * vz) * inverse;
      falls[k] = vx * ex + vy * ey + vz * ez;
      sum += ex * ex + ey * ey + ez * ez;
    }
    return sum;
  }

  private double solveWeighted(int k, double[] falls) {
    DMatrix3x3 p = weight(k);
    DMatrix3 error = error(k, p);
    falls[k] = product(residual(k), p, error);
    double[] observed =
        observations.points.observedPart(
            points[first + k], new double[] {error.a1, error.a2, error.a3});
    return Dense.dot(observed, observed);
  }

  /** The discordance of a point that has only a part of its weight, or none. */
  private double discordance(int k, double factor) {
    int point = points[first + k];
    DMatrix3 v = residual(k);
    DMatrix3 error = factor == 0 ? v : error(k, weight(k));
    DMatrix3x3 spread = fitted(k);
    CommonOps_DDF3.scale(1 - factor, spread);
    CommonOps_DDF3.addEquals(spread, observations.points.covariance(point));
    DMatrix3x3 inverse = new DMatrix3x3();
    CommonOps_DDF3.invert(spread, inverse);
    double whole = product(error, inverse, v);
    if (!observations.points.lacksHeight(point)) {
      return whole;
    }
    double[] u = observations.points.direction(point, 2);
    DMatrix3 up = new DMatrix3(u[0], u[1], u[2]);
    return whole - product(error, inverse, up) * product(up, inverse, v) / product(up, inverse, up);
  }

  private DMatrix3 error(int k, DMatrix3x3 p) {
    DMatrix3x3 r = new DMatrix3x3(1, 0, 0, 0, 1, 0, 0, 0, 1);
    CommonOps_DDF3.multAdd(-1, fitted(k), p, r);
    double minors =
        r.a11 * r.a22
            - r.a12 * r.a21
            + r.a11 * r.a33
            - r.a13 * r.a31
            + r.a22 * r.a33
            - r.a23 * r.a32;
    DMatrix3 error = new DMatrix3(Double.NaN, Double.NaN, Double.NaN);
    if (isRegular(CommonOps_DDF3.det(r), minors, CommonOps_DDF3.trace(r))) {
      CommonOps_DDF3.invert(r, r);
      CommonOps_DDF3.mult(r, residual(k), error);
    }
    return error;
  }

  private DMatrix3 residual(int k) {
    double[] v =
        observations.points.observedPart(
            points[first + k], new double[] {residuals[0][k], residuals[1][k], residuals[2][k]});
    return new DMatrix3(v[0], v[1], v[2]);
  }

  private DMatrix3x3 fitted(int k) {
    return symmetric(
        fitted[0][k], fitted[1][k], fitted[2][k], fitted[3][k], fitted[4][k], fitted[5][k]);
  }

  private DMatrix3x3 weight(int k) {
    observations.weight(points[first + k], weight);
    return symmetric(weight[0], weight[1], weight[2], weight[3], weight[4], weight[5]);
  }

  private static DMatrix3x3 symmetric(
      double xx, double xy, double xz, double yy, double yz, double zz) {
    return new DMatrix3x3(xx, xy, xz, xy, yy, yz, xz, yz, zz);
  }

  /** Returns aᵀ·M·b. */
  private static double product(DMatrix3 a, DMatrix3x3 m, DMatrix3 b) {
    DMatrix3 right = new DMatrix3();
    CommonOps_DDF3.mult(m, b, right);
    return CommonOps_DDF3.dot(a, right);
  }

  /** The ratios of a matrix's three invariants are near its three eigenvalues. */
  private static boolean isRegular(double determinant, double minors, double trace) {
    return trace > NO_REDUNDANCY
        && minors > NO_REDUNDANCY * trace
        && determinant > NO_REDUNDANCY * minors;
  }
}
