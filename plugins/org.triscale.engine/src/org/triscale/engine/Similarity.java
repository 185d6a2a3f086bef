package org.triscale.engine;

import org.ejml.data.DMatrixRMaj;
import org.triscale.engine.internal.math.Dense;
import org.triscale.engine.internal.math.Distributions;
import org.triscale.engine.internal.math.Eigenvalues;
import org.triscale.engine.internal.solver.Affine;
import org.triscale.engine.internal.solver.Rounding;

/**
 * The closed-form, unweighted fit of one scale and one rotation of any size, by Horn's method: the
 * rotation's quaternion is an eigenvector of a 4×4 matrix made of the cross products.
 *
 * @param rotation orthogonal; a reflection only in the mirror image
 * @param scale the ratio of lengths, 1 for no change
 */
record Similarity(Matrix3 rotation, double scale) {
  /** How rarely noise in a flat network may pass for a mirror image. */
  private static final double MIRROR_LEVEL = 0.001;

  /** However many the points, the mirror image must halve the residuals to be believed. */
  private static final double MIRROR_RATIO = 4;

  /** The cosine of 8°: the z axes of two levelled frames are nearer than that. */
  private static final double UPRIGHT = 0.99;

  static Similarity of(Geometry geometry) {
    return best(geometry, 1);
  }

  /**
   * Refuses points that a reflection fits far better than any rotation does. A level site without
   * relief cannot tell its mirror image from being turned upside down, and is refused then too.
   */
  static void requireSameHandedness(Geometry geometry) {
    Matrix3 products = products(geometry);
    boolean planReversed = products.xx() * products.yy() < products.xy() * products.yx();
    if (products.determinant() >= 0 && !planReversed) {
      return;
    }
    int df = 3 * geometry.observations.active.length - 7;
    double rounding = df * Math.pow(Rounding.floatingPoint(geometry.sums), 2);
    double ratio = mirrorRatio(df);
    Similarity turn = best(geometry, 1);
    Similarity mirror = best(geometry, -1);
    double turned = turn.squaredResiduals(geometry) + rounding;
    double mirrored = mirror.squaredResiduals(geometry) + rounding;
    boolean upsideDown = turn.rotation.zz() < -UPRIGHT && mirror.rotation.zz() > UPRIGHT;
    if (turned > (upsideDown ? mirrored / ratio : mirrored * ratio)) {
      throw ModelFamily.mirrored();
    }
  }

  /** How many times smaller a mirror image's sum of squares must be for it to be believed. */
  static double mirrorRatio(int df) {
    return Math.max(MIRROR_RATIO, Distributions.criticalF(MIRROR_LEVEL, df, df));
  }

  Matrix3 matrix() {
    return rotation.times(scale);
  }

  /** The angle of the rotation about its own axis, from 0 to π. */
  double angle() {
    Matrix3 r = rotation;
    return Math.atan2(
        new Vector3(r.yz() - r.zy(), r.zx() - r.xz(), r.xy() - r.yx()).norm(), r.trace() - 1);
  }

  private double squaredResiduals(Geometry geometry) {
    Affine affine =
        matrix().minus(Matrix3.IDENTITY).asDeformation(geometry.centroid, geometry.meanShift);
    return affine.squaredResiduals(geometry.observations.points, geometry.observations.active);
  }

  /** Σ source·targetᵀ, both centred. */
  private static Matrix3 products(Geometry geometry) {
    return geometry.scatter.plus(Matrix3.ofColumns(geometry.sums.crossScatter(), 0).transpose());
  }

  /**
   * A reflection is a rotation with its sign changed: the best rotation onto the negated target.
   */
  private static Similarity best(Geometry geometry, double handedness) {
    Matrix3 s = products(geometry).times(handedness);
    Eigenvalues eigenvalues =
        new Eigenvalues(
            new DMatrixRMaj(
                new double[][] {
                  {s.trace(), s.yz() - s.zy(), s.zx() - s.xz(), s.xy() - s.yx()},
                  {s.yz() - s.zy(), s.xx() - s.yy() - s.zz(), s.xy() + s.yx(), s.zx() + s.xz()},
                  {s.zx() - s.xz(), s.xy() + s.yx(), s.yy() - s.xx() - s.zz(), s.yz() + s.zy()},
                  {s.xy() - s.yx(), s.zx() + s.xz(), s.yz() + s.zy(), s.zz() - s.xx() - s.yy()}
                }));
    double[] quaternion = eigenvalues.vector(3);
    Matrix3 cross = Matrix3.skew(Vector3.at(quaternion, 1)).transpose();
    Matrix3 turn =
        cross
            .times(quaternion[0])
            .plus(cross.times(cross))
            .times(2 / Dense.dot(quaternion, quaternion));
    return new Similarity(
        Matrix3.IDENTITY.plus(turn).times(handedness),
        eigenvalues.value(3) / geometry.scatter.trace());
  }
}
