package org.triscale.engine.internal.math;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;
import org.ejml.dense.row.mult.MatrixMatrixMult_DDRM;
import org.jspecify.annotations.Nullable;

/** The few operations on small dense matrices that the engine takes from EJML. */
public final class Dense {
  private Dense() {}

  public static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
    DMatrixRMaj product = new DMatrixRMaj(a.numRows, b.numCols);
    MatrixMatrixMult_DDRM.mult_small(a, b, product);
    return product;
  }

  public static double[] times(DMatrixRMaj a, double[] vector) {
    return times(a, DMatrixRMaj.wrap(vector.length, 1, vector)).data;
  }

  /** Returns Aᵀ·B. */
  public static DMatrixRMaj transposeTimes(DMatrixRMaj a, DMatrixRMaj b) {
    DMatrixRMaj product = new DMatrixRMaj(a.numCols, b.numCols);
    MatrixMatrixMult_DDRM.multTransA_small(a, b, product);
    return product;
  }

  public static double[] transposeTimes(DMatrixRMaj a, double[] vector) {
    return transposeTimes(a, DMatrixRMaj.wrap(vector.length, 1, vector)).data;
  }

  /** Returns A·Q·Aᵀ. */
  public static DMatrixRMaj propagate(DMatrixRMaj a, DMatrixRMaj q) {
    DMatrixRMaj product = new DMatrixRMaj(a.numRows, a.numRows);
    MatrixMatrixMult_DDRM.multTransB(times(a, q), a, product);
    return product;
  }

  /** Inverts a symmetric matrix, or returns null if it is not positive definite. */
  public static @Nullable DMatrixRMaj invertPositive(DMatrixRMaj matrix) {
    DMatrixRMaj inverse = new DMatrixRMaj(matrix.numRows, matrix.numRows);
    if (matrix.numRows > 0) {
      LinearSolverChol_DDRM solver =
          new LinearSolverChol_DDRM(new CholeskyDecompositionInner_DDRM(true));
      if (!solver.setA(matrix.copy())) {
        return null;
      }
      solver.invert(inverse);
    }
    return inverse;
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Returns a + factor·b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      sum[i] = a[i] + factor * b[i];
    }
    return sum;
  }

  public static double[][] toRows(DMatrixRMaj matrix, double factor) {
    double[][] rows = new double[matrix.numRows][matrix.numCols];
    for (int r = 0; r < matrix.numRows; r++) {
      for (int c = 0; c < matrix.numCols; c++) {
        rows[r][c] = factor * matrix.unsafe_get(r, c);
      }
    }
    return rows;
  }

  public static double[][] copy(double[][] rows) {
    double[][] copy = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      copy[i] = rows[i].clone();
    }
    return copy;
  }

  /** Returns the Euclidean length. */
  public static double norm(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }
}
