package org.triscale.engine.distortion;

import org.triscale.engine.internal.math.Matrices;

/** The factor L of a positive definite matrix C = L·Lᵀ; see {@link Matrices} for the layout. */
final class Cholesky {
  /** A pivot that has lost this much of its diagonal element keeps about two correct digits. */
  private static final double SINGULAR = 1e-14;

  private final double[][] lower;
  private final double[] reciprocals;

  /**
   * Reads the lower triangle.
   *
   * @throws Unsolvable if the matrix is not positive definite
   */
  Cholesky(double[][] matrix) {
    lower = new double[matrix.length][];
    reciprocals = new double[matrix.length];
    for (int i = 0; i < lower.length; i++) {
      double[] row = new double[i + 1];
      substitute(matrix[i], row, i);
      double square = matrix[i][i] - Matrices.dot(row, row, i);
      if (!(square > SINGULAR * matrix[i][i])) {
        throw new Unsolvable(Unsolvable.Reason.SINGULAR);
      }
      row[i] = Math.sqrt(square);
      reciprocals[i] = 1 / row[i];
      lower[i] = row;
    }
  }

  double pivot(int i) {
    return lower[i][i];
  }

  double logDeterminant() {
    double sum = 0;
    for (double reciprocal : reciprocals) {
      sum -= 2 * Math.log(reciprocal);
    }
    return sum;
  }

  /** Returns L⁻¹·v, whose elements are independent if v has the covariance C. */
  double[] whiten(double[] vector) {
    double[] white = new double[lower.length];
    substitute(vector, white, white.length);
    return white;
  }

  double[][] whiten(double[][] vectors) {
    double[][] white = new double[vectors.length][];
    for (int k = 0; k < white.length; k++) {
      white[k] = whiten(vectors[k]);
    }
    return white;
  }

  /** Returns C⁻¹·v. */
  double[] solve(double[] vector) {
    double[] solution = whiten(vector);
    for (int i = solution.length - 1; i >= 0; i--) {
      double value = solution[i] * reciprocals[i];
      double[] row = lower[i];
      solution[i] = value;
      for (int j = 0; j < i; j++) {
        solution[j] -= value * row[j];
      }
    }
    return solution;
  }

  /** Returns L⁻¹. */
  double[][] inverseFactor() {
    return Matrices.transpose(whiten(Matrices.identity(lower.length)));
  }

  /** Returns C⁻¹. */
  double[][] inverse() {
    double[][] columns = whiten(Matrices.identity(lower.length));
    return Matrices.timesTransposed(columns, columns);
  }

  private void substitute(double[] right, double[] solution, int count) {
    for (int j = 0; j < count; j++) {
      solution[j] = (right[j] - Matrices.dot(lower[j], solution, j)) * reciprocals[j];
    }
  }
}
