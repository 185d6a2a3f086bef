package org.triscale.engine.internal.plane;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.triscale.engine.internal.math.Dense;

/**
 * The weighted least-squares fit of height differences by the first so many of the terms 1, e, n,
 * e², e·n and n², where e and n are offsets from the centroid.
 *
 * <p>The terms are made orthonormal over the points, one after the other. Every nested model and
 * every test between two of them then follows from the same six numbers, without cancellation.
 */
public final class HeightRegression {
  public static final int TERMS = 6;

  /**
   * A term that keeps less than this share of the constant's length, once the terms before it are
   * taken out, is not determined: for a plane, the points lie within 1/1000 of their extent of a
   * line.
   */
  private static final double DEPENDENT = 1e-3;

  private final Heights heights;
  private final int[] used;
  private final double[] origin = new double[2];
  private final double extent;

  /** Row k holds the k-th orthonormal function, as factors of the terms in units of the extent. */
  private final double[][] basis = new double[TERMS][];

  private final double[] amplitudes = new double[TERMS];
  private final int determined;

  /** S of the fit by all the terms that are determined. */
  private final double leastSum;

  /** The observations, by point index. */
  public interface Heights {
    /** Returns the source east for the axis 0, and the source north for 1. */
    double position(int point, int axis);

    /** Returns target height minus source height. */
    double difference(int point);

    double weight(int point);
  }

  /** Fits the points with these indices, of which there may be none. */
  public HeightRegression(Heights heights, int[] used) {
    this.heights = heights;
    this.used = used;
    double squares = 0;
    for (int axis = 0; axis < 2; axis++) {
      for (int point : used) {
        origin[axis] += heights.position(point, axis) / used.length;
      }
      for (int point : used) {
        squares += Math.pow(heights.position(point, axis) - origin[axis], 2);
      }
    }
    extent = squares > 0 ? Math.sqrt(squares / used.length) : 1;

    DMatrixRMaj normal = new DMatrixRMaj(TERMS, TERMS);
    for (int point : used) {
      double[] terms = terms(point);
      double weight = heights.weight(point);
      for (int e = 0; e < normal.data.length; e++) {
        normal.data[e] += weight * terms[e / TERMS] * terms[e % TERMS];
      }
    }
    determined = orthonormalise(normal);
    // The second round fits what rounding left of the first.
    refine();
    refine();
    double[] all = scaledCoefficients(determined);
    double sum = 0;
    for (int point : used) {
      sum +=
          heights.weight(point)
              * Math.pow(heights.difference(point) - Dense.dot(all, terms(point)), 2);
    }
    leastSum = sum;
  }

  private int orthonormalise(DMatrixRMaj normal) {
    for (int k = 0; k < TERMS; k++) {
      double[] function = new double[TERMS];
      function[k] = 1;
      for (int before = 0; before < k; before++) {
        function =
            Dense.plus(
                function, -Dense.dot(basis[before], Dense.times(normal, function)), basis[before]);
      }
      double squaredLength = Dense.dot(function, Dense.times(normal, function));
      if (k >= used.length || !(squaredLength > DEPENDENT * DEPENDENT * normal.get(0, 0))) {
        return k;
      }
      basis[k] = Dense.plus(new double[TERMS], 1 / Math.sqrt(squaredLength), function);
    }
    return TERMS;
  }

  private void refine() {
    double[] coefficients = scaledCoefficients(determined);
    double[] right = new double[TERMS];
    for (int point : used) {
      double[] terms = terms(point);
      double pull =
          heights.weight(point) * (heights.difference(point) - Dense.dot(coefficients, terms));
      for (int k = 0; k < TERMS; k++) {
        right[k] += pull * terms[k];
      }
    }
    for (int k = 0; k < determined; k++) {
      amplitudes[k] += Dense.dot(basis[k], right);
    }
  }

  /** Returns the indices of the points in the fit. The array is shared. */
  public int[] used() {
    return used;
  }

  /** Returns how many of the first terms the points determine. */
  public int determined() {
    return determined;
  }

  /** Returns the centroid's east and north. */
  public double[] origin() {
    return origin.clone();
  }

  /** Returns S, the weighted sum of squared residuals, of the fit by so many terms. */
  public double sum(int count) {
    return leastSum + gain(count, determined);
  }

  /** Returns by how much S falls between a fit by fewer terms and one by more. */
  public double gain(int fewer, int more) {
    double gain = 0;
    for (int k = fewer; k < more; k++) {
      gain += amplitudes[k] * amplitudes[k];
    }
    return gain;
  }

  /** Returns a point's difference less what the fit by so many terms gives it. */
  public double residual(int point, int count) {
    double[] terms = terms(point);
    double residual = heights.difference(point);
    for (int k = 0; k < count; k++) {
      residual -= amplitudes[k] * Dense.dot(basis[k], terms);
    }
    return residual;
  }

  /** Returns the cofactor of the fitted difference at a point. */
  public double cofactor(int point, int count) {
    double[] terms = terms(point);
    double cofactor = 0;
    for (int k = 0; k < count; k++) {
      cofactor += Math.pow(Dense.dot(basis[k], terms), 2);
    }
    return cofactor;
  }

  /** Returns all six coefficients for offsets in metres; those past the count are zero. */
  public double[] coefficients(int count) {
    return inMetres(scaledCoefficients(count));
  }

  /** Returns the 6×6 covariance of {@link #coefficients} for a variance of unit weight. */
  public double[][] covariance(int count, double variance) {
    double[][] covariance = new double[TERMS][TERMS];
    for (int k = 0; k < count; k++) {
      double[] function = inMetres(basis[k]);
      for (int row = 0; row < TERMS; row++) {
        covariance[row] = Dense.plus(covariance[row], variance * function[row], function);
      }
    }
    return covariance;
  }

  private double[] scaledCoefficients(int count) {
    double[] coefficients = new double[TERMS];
    for (int k = 0; k < count; k++) {
      coefficients = Dense.plus(coefficients, amplitudes[k], basis[k]);
    }
    return coefficients;
  }

  private double[] inMetres(double[] scaled) {
    double[] units = terms(1 / extent, 1 / extent);
    Arrays.setAll(units, k -> units[k] * scaled[k]);
    return units;
  }

  private double[] terms(int point) {
    return terms(
        (heights.position(point, 0) - origin[0]) / extent,
        (heights.position(point, 1) - origin[1]) / extent);
  }

  /** Returns the six terms at offsets east and north. */
  public static double[] terms(double e, double n) {
    return new double[] {1, e, n, e * e, e * n, n * n};
  }
}
