package org.triscale.engine.internal.math;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * All solutions x of C·x + h = 0, as a particular one plus any mix of the columns of a basis.
 *
 * <p>Gauss-Jordan elimination gives the models a basis of zeros and ones, so that scales
 * constrained to be equal or zero are so to the last bit. Dependent rows cause an {@link
 * ArithmeticException}.
 */
public final class NullSpace {
  /** A difference this small against its own terms is rounding, and counts as zero. */
  private static final double CANCELLED = 1e-13;

  public final double[] particular;
  public final DMatrixRMaj basis;

  private NullSpace(double[] particular, DMatrixRMaj basis) {
    this.particular = particular;
    this.basis = basis;
  }

  public static NullSpace of(DMatrixRMaj c, double[] h) {
    int n = c.numCols;
    double[][] rows = Dense.toRows(c, 1);
    for (int r = 0; r < rows.length; r++) {
      rows[r] = Arrays.copyOf(rows[r], n + 1);
      rows[r][n] = h[r];
    }
    int[] pivots = new int[rows.length];
    boolean[] bound = new boolean[n];
    for (int r = 0; r < rows.length; r++) {
      pivots[r] = eliminate(rows, r);
      bound[pivots[r]] = true;
    }
    double[] particular = new double[n];
    DMatrixRMaj basis = new DMatrixRMaj(n, n - rows.length);
    for (int r = 0; r < rows.length; r++) {
      particular[pivots[r]] = -rows[r][n];
    }
    for (int free = 0, column = 0; free < n; free++) {
      if (!bound[free]) {
        basis.set(free, column, 1);
        for (int r = 0; r < rows.length; r++) {
          basis.set(pivots[r], column, -rows[r][free]);
        }
        column++;
      }
    }
    return new NullSpace(particular, basis);
  }

  /** Solves a row for its largest unknown, removes that from the other rows and returns it. */
  private static int eliminate(double[][] rows, int r) {
    double[] row = rows[r];
    int pivot = 0;
    for (int j = 1; j < row.length - 1; j++) {
      pivot = Math.abs(row[j]) > Math.abs(row[pivot]) ? j : pivot;
    }
    double divisor = row[pivot];
    if (divisor == 0) {
      throw new ArithmeticException(
          "Row " + r + " of H is zero or follows from the rows before it.");
    }
    for (int j = 0; j < row.length; j++) {
      row[j] /= divisor;
    }
    for (int other = 0; other < rows.length; other++) {
      double factor = other == r ? 0 : rows[other][pivot];
      for (int j = 0; j < row.length; j++) {
        double difference = rows[other][j] - factor * row[j];
        rows[other][j] =
            Math.abs(difference) <= CANCELLED * Math.abs(rows[other][j]) ? 0 : difference;
      }
    }
    return pivot;
  }
}
