package org.triscale.engine.internal.math;

/**
 * Matrices as arrays of rows. Every product is made of scalar products of two rows, which is the
 * one form that Java's quick compiler, the only one in a command-line run, makes fast.
 */
public final class Matrices {
  private Matrices() {}

  /** The scalar product of the first elements. Four sums keep the additions from waiting. */
  public static double dot(double[] a, double[] b, int count) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int k = 0;
    for (; k + 3 < count; k += 4) {
      first += a[k] * b[k];
      second += a[k + 1] * b[k + 1];
      third += a[k + 2] * b[k + 2];
      fourth += a[k + 3] * b[k + 3];
    }
    for (; k < count; k++) {
      first += a[k] * b[k];
    }
    return first + second + third + fourth;
  }

  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  public static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = dot(matrix[i], vector);
    }
    return product;
  }

  /** Returns A·Bᵀ, which is A·B for a symmetric B. */
  public static double[][] timesTransposed(double[][] a, double[][] b) {
    double[][] product = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      product[i] = times(b, a[i]);
    }
    return product;
  }

  /** Returns A·Q·Aᵀ. */
  public static double[][] propagate(double[][] a, double[][] q) {
    return timesTransposed(a, timesTransposed(a, q));
  }

  /** Returns the trace of A·B, for square matrices. */
  public static double traceOfProduct(double[][] a, double[][] b) {
    double trace = 0;
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        trace += a[i][j] * b[j][i];
      }
    }
    return trace;
  }

  public static void addTo(double[] sum, double factor, double[] term) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * term[k];
    }
  }

  public static void addTo(double[][] sum, double factor, double[][] term) {
    for (int i = 0; i < sum.length; i++) {
      addTo(sum[i], factor, term[i]);
    }
  }

  public static double[][] identity(int size) {
    double[][] unit = new double[size][size];
    for (int i = 0; i < size; i++) {
      unit[i][i] = 1;
    }
    return unit;
  }

  public static double[][] transpose(double[][] matrix) {
    double[][] turned = new double[matrix.length == 0 ? 0 : matrix[0].length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < turned.length; j++) {
        turned[j][i] = matrix[i][j];
      }
    }
    return turned;
  }
}
