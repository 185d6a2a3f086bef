package org.triscale.engine;

import org.ejml.data.DMatrixRMaj;
import org.triscale.engine.ScaleTestException.Reason;
import org.triscale.engine.internal.math.Dense;
import org.triscale.engine.internal.math.NullSpace;

/**
 * A linear hypothesis Hβ = 0 about β = (Tx, Ty, Tz, Ωx, Ωy, Ωz, f1, f2, f3), in metres at the
 * geocentre, radians and plain ratios.
 */
public final class Constraint {
  static final int PARAMETERS = 9;

  private final double[][] rows;

  private Constraint(double[][] rows) {
    this.rows = rows;
  }

  /**
   * Returns the hypothesis with these rows of H, which are copied.
   *
   * @throws ScaleTestException unless there are 1 to 9 independent rows of 9 finite numbers
   */
  public static Constraint of(double[]... rows) {
    boolean valid = rows.length > 0;
    for (double[] row : rows) {
      valid &= row.length == PARAMETERS;
      for (double value : row) {
        valid &= Double.isFinite(value);
      }
    }
    if (!valid) {
      throw new ScaleTestException(
          Reason.INVALID_CONSTRAINT, "H needs at least one row, and 9 finite numbers in each.");
    }
    try {
      NullSpace.of(new DMatrixRMaj(rows), new double[rows.length]);
    } catch (ArithmeticException dependent) {
      throw new ScaleTestException(
          Reason.INVALID_CONSTRAINT, String.valueOf(dependent.getMessage()));
    }
    return new Constraint(Dense.copy(rows));
  }

  static Constraint onScales(double[][] scaleRows) {
    double[][] rows = new double[scaleRows.length][PARAMETERS];
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(scaleRows[i], 0, rows[i], 6, 3);
    }
    return new Constraint(rows);
  }

  /** Returns q, the number of rows of H. */
  public int count() {
    return rows.length;
  }

  /** Returns a copy of H. */
  public double[][] rows() {
    return Dense.copy(rows);
  }

  DMatrixRMaj matrix() {
    return rows.length == 0 ? new DMatrixRMaj(0, PARAMETERS) : new DMatrixRMaj(rows);
  }
}
