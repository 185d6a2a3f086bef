package org.triscale.engine.internal.solver;

import org.ejml.data.DMatrixRMaj;
import org.triscale.engine.internal.math.Dense;

/**
 * The coordinate differences that a model predicts: {@code target - source = shift +
 * deformation·(source - origin)}. The arrays are shared, and must not be changed.
 */
public final class Affine {
  public static final int SIZE = 12;

  public final double[] origin;

  /** The shift, then the three columns of the deformation. */
  public final double[] terms;

  public Affine(double[] origin, double[] terms) {
    this.origin = origin;
    this.terms = terms;
  }

  /** Returns the predicted difference at a source position. */
  public double[] differenceAt(double[] position) {
    return atOffset(position, terms, 3);
  }

  /** Returns a position's three rows of the design matrix, given a pose's Jacobian. */
  public DMatrixRMaj designAt(double[] position, DMatrixRMaj jacobian) {
    return DMatrixRMaj.wrap(
        3, jacobian.numCols, atOffset(position, jacobian.data, 3 * jacobian.numCols));
  }

  /** Returns target minus transformed source. It is horizontal where the point has no height. */
  public double[] residual(Points points, int point) {
    Cursor at = new Cursor(points, this);
    at.moveTo(point);
    return new double[] {at.vx, at.vy, at.vz};
  }

  /** Returns the unweighted sum of these points' squared residuals. */
  public double squaredResiduals(Points points, int[] indices) {
    Cursor at = new Cursor(points, this);
    double sum = 0;
    for (int point : indices) {
      at.moveTo(point);
      sum += at.squaredResidual();
    }
    return sum;
  }

  /** Adds four blocks of equal length, multiplied by 1 and by the offsets from the origin. */
  private double[] atOffset(double[] position, double[] blocks, int length) {
    double[] u = Dense.plus(position, -1, origin);
    double[] sum = new double[length];
    for (int e = 0; e < length; e++) {
      sum[e] =
          blocks[e]
              + u[0] * blocks[e + length]
              + u[1] * blocks[e + 2 * length]
              + u[2] * blocks[e + 3 * length];
    }
    return sum;
  }
}
