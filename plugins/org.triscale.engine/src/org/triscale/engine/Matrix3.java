package org.triscale.engine;

import org.triscale.engine.internal.solver.Affine;

/** A 3×3 matrix, row by row: {@code xy} is in the first row and the second column. */
public record Matrix3(
    double xx,
    double xy,
    double xz,
    double yx,
    double yy,
    double yz,
    double zx,
    double zy,
    double zz) {
  /** The unit matrix. */
  public static final Matrix3 IDENTITY = diagonal(1, 1, 1);

  /** Returns the matrix with these values on its diagonal and zeros elsewhere. */
  public static Matrix3 diagonal(double xx, double yy, double zz) {
    return new Matrix3(xx, 0, 0, 0, yy, 0, 0, 0, zz);
  }

  /** Returns the symmetric matrix with this upper triangle. */
  public static Matrix3 symmetric(
      double xx, double xy, double xz, double yy, double yz, double zz) {
    return new Matrix3(xx, xy, xz, xy, yy, yz, xz, yz, zz);
  }

  /** Returns the matrix with these rows. */
  public static Matrix3 ofRows(Vector3 x, Vector3 y, Vector3 z) {
    return new Matrix3(x.x(), x.y(), x.z(), y.x(), y.y(), y.z(), z.x(), z.y(), z.z());
  }

  /** Returns row 0, 1 or 2. */
  public Vector3 row(int row) {
    return switch (row) {
      case 0 -> new Vector3(xx, xy, xz);
      case 1 -> new Vector3(yx, yy, yz);
      case 2 -> new Vector3(zx, zy, zz);
      default -> throw new IndexOutOfBoundsException(row);
    };
  }

  /** Returns one element; rows and columns count from 0. */
  public double get(int row, int column) {
    return row(row).get(column);
  }

  /** Returns the sum of the two matrices. */
  public Matrix3 plus(Matrix3 m) {
    return new Matrix3(
        xx + m.xx, xy + m.xy, xz + m.xz, yx + m.yx, yy + m.yy, yz + m.yz, zx + m.zx, zy + m.zy,
        zz + m.zz);
  }

  /** Returns this matrix less the other. */
  public Matrix3 minus(Matrix3 m) {
    return plus(m.times(-1));
  }

  /** Returns this matrix with each element multiplied by the factor. */
  public Matrix3 times(double k) {
    return new Matrix3(xx * k, xy * k, xz * k, yx * k, yy * k, yz * k, zx * k, zy * k, zz * k);
  }

  /** Returns the product with a column vector. */
  public Vector3 times(Vector3 v) {
    return new Vector3(
        xx * v.x() + xy * v.y() + xz * v.z(),
        yx * v.x() + yy * v.y() + yz * v.z(),
        zx * v.x() + zy * v.y() + zz * v.z());
  }

  /** Returns the matrix product, with this matrix on the left. */
  public Matrix3 times(Matrix3 m) {
    return new Matrix3(
        xx * m.xx + xy * m.yx + xz * m.zx,
        xx * m.xy + xy * m.yy + xz * m.zy,
        xx * m.xz + xy * m.yz + xz * m.zz,
        yx * m.xx + yy * m.yx + yz * m.zx,
        yx * m.xy + yy * m.yy + yz * m.zy,
        yx * m.xz + yy * m.yz + yz * m.zz,
        zx * m.xx + zy * m.yx + zz * m.zx,
        zx * m.xy + zy * m.yy + zz * m.zy,
        zx * m.xz + zy * m.yz + zz * m.zz);
  }

  /** Returns A·C·Aᵀ, where A is this matrix: the covariance of A·v when v has covariance C. */
  public Matrix3 propagate(Matrix3 covariance) {
    return times(covariance).times(transpose());
  }

  /** Returns the matrix with rows and columns exchanged. */
  public Matrix3 transpose() {
    return new Matrix3(xx, yx, zx, xy, yy, zy, xz, yz, zz);
  }

  /** Returns the sum of the diagonal. */
  public double trace() {
    return xx + yy + zz;
  }

  /** Returns the determinant. */
  public double determinant() {
    return xx * (yy * zz - yz * zy) - xy * (yx * zz - yz * zx) + xz * (yx * zy - yy * zx);
  }

  /** Returns the inverse. That of a singular matrix has elements that are not finite. */
  public Matrix3 inverse() {
    return new Matrix3(
            yy * zz - yz * zy,
            xz * zy - xy * zz,
            xy * yz - xz * yy,
            yz * zx - yx * zz,
            xx * zz - xz * zx,
            xz * yx - xx * yz,
            yx * zy - yy * zx,
            xy * zx - xx * zy,
            xx * yy - xy * yx)
        .times(1 / determinant());
  }

  /** Returns the nine elements, row by row, in a new array. */
  public double[] toArray() {
    return new double[] {xx, xy, xz, yx, yy, yz, zx, zy, zz};
  }

  static Matrix3 unpack(double[] triangles, int index) {
    int k = 6 * index;
    return symmetric(
        triangles[k],
        triangles[k + 1],
        triangles[k + 2],
        triangles[k + 3],
        triangles[k + 4],
        triangles[k + 5]);
  }

  static Matrix3 outer(Vector3 a, Vector3 b) {
    return ofRows(b.times(a.x()), b.times(a.y()), b.times(a.z()));
  }

  /** The matrix of small rotations, with the Coordinate Frame signs. */
  static Matrix3 skew(Vector3 angles) {
    return new Matrix3(
        0, angles.z(), -angles.y(), -angles.z(), 0, angles.x(), angles.y(), -angles.x(), 0);
  }

  /** The matrix whose columns are the nine values from an offset on. */
  static Matrix3 ofColumns(double[] values, int offset) {
    return ofRows(
            Vector3.at(values, offset),
            Vector3.at(values, offset + 3),
            Vector3.at(values, offset + 6))
        .transpose();
  }

  /** The model that has this matrix as its deformation. */
  Affine asDeformation(Vector3 origin, Vector3 shift) {
    return new Affine(
        origin.toArray(),
        new double[] {shift.x(), shift.y(), shift.z(), xx, yx, zx, xy, yy, zy, xz, yz, zz});
  }
}
