package org.triscale.engine.internal.solver;

/** The covariance of a transformed position. Each element is a quadratic in the source position. */
public final class PositionCovariance {
  private final double[] origin;

  /** For xx, xy, xz, yy, yz, zz in turn, the factors of 1, x, y, z, x², xy, xz, y², yz, z². */
  private final double[][] polynomials = new double[6][10];

  /** Takes the 12×12 covariance of the terms of an {@link Affine} about an origin. */
  public PositionCovariance(double[] origin, double[][] matrix) {
    this.origin = origin;
    int element = 0;
    for (int r = 0; r < 3; r++) {
      for (int s = r; s < 3; s++, element++) {
        int next = 0;
        for (int k = 0; k < 4; k++) {
          for (int l = k; l < 4; l++) {
            polynomials[element][next++] =
                matrix[3 * k + r][3 * l + s] + (k == l ? 0 : matrix[3 * l + r][3 * k + s]);
          }
        }
      }
    }
  }

  /** Returns the upper triangle at a source position: xx, xy, xz, yy, yz, zz. */
  public double[] at(double[] source) {
    double x = source[0] - origin[0];
    double y = source[1] - origin[1];
    double z = source[2] - origin[2];
    double[] triangle = new double[6];
    for (int element = 0; element < triangle.length; element++) {
      double[] c = polynomials[element];
      triangle[element] =
          c[0]
              + x * (c[1] + c[4] * x + c[5] * y + c[6] * z)
              + y * (c[2] + c[7] * y + c[8] * z)
              + z * (c[3] + c[9] * z);
    }
    return triangle;
  }

  /** Finds one element of the upper triangle at columns of offsets from the origin. */
  public void evaluate(int element, double[][] offsets, int count, double[] values) {
    double[] x = offsets[0];
    double[] y = offsets[1];
    double[] z = offsets[2];
    double[] c = polynomials[element];
    double one = c[0];
    double cx = c[1];
    double cy = c[2];
    double cz = c[3];
    double cxx = c[4];
    double cxy = c[5];
    double cxz = c[6];
    double cyy = c[7];
    double cyz = c[8];
    double czz = c[9];
    for (int k = 0; k < count; k++) {
      values[k] =
          one
              + x[k] * (cx + cxx * x[k] + cxy * y[k] + cxz * z[k])
              + y[k] * (cy + cyy * y[k] + cyz * z[k])
              + z[k] * (cz + czz * z[k]);
    }
  }
}
