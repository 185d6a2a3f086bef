package org.triscale.engine;

import org.triscale.engine.internal.math.Dense;
import org.triscale.engine.internal.solver.PositionCovariance;

/**
 * The uncertainty of a fitted {@link Transformation}, in a form that can be stored and propagated
 * to any point.
 *
 * <p>Write the transformation as {@code a0 + a1·dx + a2·dy + a3·dz}, where (dx, dy, dz) is the
 * source position less {@link #origin()}. The matrix is the 12×12 covariance of the four vectors a0
 * to a3. The origin lies among the points, which avoids the cancellation that propagating from the
 * geocentre suffers.
 */
public final class TransformationCovariance {
  private static final int SIZE = 12;

  private final Vector3 origin;
  private final double[][] matrix;
  private final PositionCovariance positions;

  private TransformationCovariance(Vector3 origin, double[][] matrix) {
    this.origin = origin;
    this.matrix = matrix;
    positions = new PositionCovariance(origin.toArray(), matrix);
  }

  /** Rebuilds the value from a stored {@link #origin()} and {@link #matrix()}, which is copied. */
  public static TransformationCovariance of(Vector3 origin, double[][] matrix) {
    CommonPoints.requireLength("a column of the covariance", matrix.length, SIZE);
    for (double[] row : matrix) {
      CommonPoints.requireLength("a row of the covariance", row.length, SIZE);
    }
    return new TransformationCovariance(origin, Dense.copy(matrix));
  }

  /** Returns the source position to which the matrix refers. */
  public Vector3 origin() {
    return origin;
  }

  /** Returns a copy of the 12×12 covariance. */
  public double[][] matrix() {
    return Dense.copy(matrix);
  }

  /**
   * Returns the covariance, in square metres along the target's axes, that the parameters give to a
   * transformed source position. The point's own error is not in it. For the inverse direction,
   * pass this through {@link Matrix3#propagate} of the inverse's matrix.
   */
  public Matrix3 at(Vector3 source) {
    return Matrix3.unpack(positions.at(source.toArray()), 0);
  }
}
