package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.triscale.engine.internal.math.Distributions;
import org.triscale.engine.internal.math.Matrices;

/**
 * Generalized least squares under estimated errors, with the first-order form of Kenward and
 * Roger's correction (Biometrics 53, 1997).
 *
 * <p>Estimated errors make the parameters less certain than their covariance Φ says. The correction
 * widens Φ and lowers the degrees of freedom, by how poorly the data determine each component's
 * noise, signal and range. With W the weight matrix, Z = W·A, and Dᵢ the derivative of the errors'
 * covariance by the i-th of those figures, it needs only Pᵢ = ZᵀDᵢZ, Qᵢⱼ = (DᵢZ)ᵀW(DⱼZ) and the
 * traces of W·Dᵢ·W·Dⱼ. No matrix is larger than one axis of one component.
 */
final class KenwardRoger {
  /** Keeps the information matrix invertible where noise and signal cannot be told apart. */
  private static final double RIDGE = 1e-6;

  private static final double FEWEST_DF = 2;

  /** One Dᵢ: W·Dᵢ, and for each axis DᵢZ and W·DᵢZ as columns. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Derivative(
      Component component,
      double[][] weighted,
      double[][][] onZ,
      double[][][] weightedOnZ,
      double[][] p) {}

  private final Equations equations;
  private final int size;
  private final double[] values;
  private final List<Derivative> derivatives = new ArrayList<>();
  private final double[][] phi;
  private final double[] estimate;

  /** Φ·Pᵢ·Φ: the derivatives of Φ. */
  private final List<double[][]> slopes = new ArrayList<>();

  /** The covariance of the estimated figures. */
  private final double[][] uncertainty;

  private final double[][] adjusted;

  /** Takes the values that the design's parameters have in the fit it is linearised about. */
  KenwardRoger(Equations equations, List<Covariance> errors, double[] fitted) {
    this.equations = equations;
    size = equations.parameters;
    values = fitted.clone();
    Matrices.addTo(values, 1, equations.start);
    double[][] normals = new double[size + 1][size + 1];
    for (int b = 0; b < errors.size(); b++) {
      ComponentEquations block = equations.blocks.get(b);
      if (block.rows() > 0) {
        Cholesky factor = new Cholesky(errors.get(b).among(block.sites()));
        Matrices.addTo(normals, 1, block.normals(factor));
        differentiate(block, errors.get(b), factor.inverse());
      }
    }
    Cholesky factor = new Cholesky(Arrays.copyOf(normals, size));
    phi = factor.inverse();
    estimate = factor.solve(normals[size]);
    for (Derivative derivative : derivatives) {
      slopes.add(Matrices.propagate(phi, derivative.p));
    }
    int count = derivatives.size();
    double[][][][] remainders = new double[count][count][][];
    double[][] information = new double[count][count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        information[i][j] = pair(i, j, remainders) + (i == j ? RIDGE : 0);
      }
    }
    uncertainty = new Cholesky(information).inverse();
    double[][] bias = new double[size][size];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        Matrices.addTo(bias, 2 * uncertainty[i][j], remainders[i][j]);
      }
    }
    adjusted = Matrices.propagate(phi, bias);
    Matrices.addTo(adjusted, 1, phi);
  }

  /** Tests H·β = 0. */
  AdjustedTest test(double[][] rows, double alpha) {
    int q = rows.length;
    double[][] h = Matrices.timesTransposed(rows, equations.basis);
    double[] white = new Cholesky(Matrices.propagate(h, adjusted)).whiten(estimate(rows));
    double f = Matrices.dot(white, white) / q;
    double[][] unit =
        Matrices.timesTransposed(
            new Cholesky(Matrices.propagate(h, phi)).inverseFactor(), Matrices.transpose(h));
    List<double[][]> shares = new ArrayList<>();
    for (double[][] slope : slopes) {
      shares.add(Matrices.propagate(unit, slope));
    }
    double spread = 0;
    for (int i = 0; i < shares.size(); i++) {
      for (int j = 0; j < shares.size(); j++) {
        spread += uncertainty[i][j] * Matrices.traceOfProduct(shares.get(i), shares.get(j));
      }
    }
    double df = Math.max(FEWEST_DF, 2 * q / spread);
    double p = Distributions.upperF(f, q, df);
    return new AdjustedTest(q, df, f, p, p < alpha);
  }

  /** Returns H·β. */
  double[] estimate(double[][] rows) {
    double[] sum = Matrices.times(rows, values);
    Matrices.addTo(
        sum, 1, Matrices.times(Matrices.timesTransposed(rows, equations.basis), estimate));
    return sum;
  }

  /** Returns the corrected covariance of H·β. */
  double[][] covariance(double[][] rows) {
    return Matrices.propagate(Matrices.timesTransposed(rows, equations.basis), adjusted);
  }

  /** Returns one element of the information matrix, and stores Qᵢⱼ - Pᵢ·Φ·Pⱼ. */
  private double pair(int i, int j, double[][][][] remainders) {
    Derivative first = derivatives.get(i);
    Derivative second = derivatives.get(j);
    double[][] remainder = new double[size][size];
    double trace = 0;
    if (first.component == second.component) {
      trace = Matrices.traceOfProduct(first.weighted, second.weighted) * first.onZ.length;
      for (int axis = 0; axis < first.onZ.length; axis++) {
        Matrices.addTo(
            remainder, 1, Matrices.timesTransposed(first.onZ[axis], second.weightedOnZ[axis]));
      }
    }
    trace += Matrices.traceOfProduct(slopes.get(i), second.p);
    trace -= 2 * Matrices.traceOfProduct(phi, remainder);
    Matrices.addTo(
        remainder, -1, Matrices.timesTransposed(Matrices.timesTransposed(first.p, phi), second.p));
    remainders[i][j] = remainder;
    return trace / 2;
  }

  /** Adds the derivatives by the logarithms of the noise, the signal and the range. */
  private void differentiate(ComponentEquations block, Covariance errors, double[][] weight) {
    Sites sites = block.sites();
    int n = sites.size();
    double[][][] matrices = new double[errors.hasSignal() ? 3 : 1][n][n];
    double[][] distances = sites.distances();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        matrices[0][i][j] = errors.noise() * errors.noise() * sites.noise(i, j);
        if (errors.hasSignal()) {
          double slope = errors.shape().byLogRange(distances[i][j] / errors.range());
          matrices[1][i][j] = errors.at(distances[i][j]);
          matrices[2][i][j] = errors.signal() * errors.signal() * slope;
        }
        for (double[][] matrix : matrices) {
          matrix[j][i] = matrix[i][j];
        }
      }
    }
    int axes = block.columns().length;
    double[][][] z = new double[axes][][];
    for (int axis = 0; axis < axes; axis++) {
      z[axis] = Matrices.timesTransposed(Arrays.copyOf(block.columns()[axis], size), weight);
    }
    double[][] rest = Matrices.identity(n);
    for (int k = 0; k < matrices.length; k++) {
      // Noise and signal add up to the inverse of W, which saves the signal's product.
      double[][] weighted = k == 1 ? rest : Matrices.timesTransposed(weight, matrices[k]);
      if (k == 0) {
        Matrices.addTo(rest, -1, weighted);
      }
      double[][][] onZ = new double[axes][][];
      double[][][] weightedOnZ = new double[axes][][];
      double[][] p = new double[size][size];
      for (int axis = 0; axis < axes; axis++) {
        onZ[axis] = Matrices.timesTransposed(z[axis], matrices[k]);
        weightedOnZ[axis] = Matrices.timesTransposed(onZ[axis], weight);
        Matrices.addTo(p, 1, Matrices.timesTransposed(z[axis], onZ[axis]));
      }
      derivatives.add(new Derivative(sites.component, weighted, onZ, weightedOnZ, p));
    }
  }
}
