package org.triscale.engine;

import org.ejml.data.DMatrixRMaj;
import org.triscale.engine.internal.solver.Affine;
import org.triscale.engine.internal.solver.Pose;

/**
 * One value of the nine parameters, about the centroid, and how the model changes with them.
 *
 * <p>A step has the parameters' order. With an exact rotation its middle part is a further small
 * turn rather than a change of the three angles, so that no attitude is singular.
 *
 * @param axes the scale axes as rows
 * @param turn the skew-symmetric Ω of a small rotation, or the matrix R of an exact one
 */
record SpatialPose(
    Rotation kind, Matrix3 axes, Vector3 origin, Vector3 shift, Matrix3 turn, Vector3 scale)
    implements Pose {

  /** Where the search for any model begins. */
  static SpatialPose start(Rotation kind, Matrix3 axes, Geometry geometry) {
    Vector3 origin = geometry.centroid;
    if (kind == Rotation.SMALL) {
      return new SpatialPose(
          kind, axes, origin, Vector3.ZERO, Matrix3.skew(Vector3.ZERO), Vector3.ZERO);
    }
    Similarity similarity = Similarity.of(geometry);
    double f = similarity.scale() - 1;
    return new SpatialPose(
        kind, axes, origin, geometry.meanShift, similarity.rotation(), new Vector3(f, f, f));
  }

  @Override
  public boolean isLinear() {
    return kind == Rotation.SMALL;
  }

  @Override
  public Affine affine() {
    return deformation().asDeformation(origin, shift);
  }

  private Matrix3 deformation() {
    Matrix3 stretch = axes.transpose().propagate(Matrix3.diagonal(scale.x(), scale.y(), scale.z()));
    return isLinear() ? turn.plus(stretch) : turn.minus(Matrix3.IDENTITY).plus(turn.times(stretch));
  }

  @Override
  public SpatialPose moved(double[] step, double share) {
    Vector3 angles = Vector3.at(step, 3).times(share);
    Matrix3 turned =
        kind == Rotation.SMALL ? turn.plus(Matrix3.skew(angles)) : rodrigues(angles).times(turn);
    return new SpatialPose(
        kind,
        axes,
        origin,
        shift.plus(Vector3.at(step, 0).times(share)),
        turned,
        scale.plus(Vector3.at(step, 6).times(share)));
  }

  @Override
  public DMatrixRMaj jacobian() {
    DMatrixRMaj jacobian = new DMatrixRMaj(Affine.SIZE, Constraint.PARAMETERS);
    Matrix3 whole =
        kind == Rotation.SMALL ? Matrix3.IDENTITY : Matrix3.IDENTITY.plus(deformation());
    for (int k = 0; k < 3; k++) {
      Vector3 axis = axes.row(k);
      double[] byTurn = Matrix3.skew(Matrix3.IDENTITY.row(k)).times(whole).toArray();
      double[] byScale =
          Matrix3.outer(kind == Rotation.SMALL ? axis : turn.times(axis), axis).toArray();
      jacobian.unsafe_set(k, k, 1);
      for (int e = 0; e < 9; e++) {
        int row = 3 + 3 * (e % 3) + e / 3;
        jacobian.unsafe_set(row, 3 + k, byTurn[e]);
        jacobian.unsafe_set(row, 6 + k, byScale[e]);
      }
    }
    return jacobian;
  }

  /** Returns the nine parameters. */
  @Override
  public double[] parameters(double[] pivot) {
    return new Parameters(Vector3.at(affine().differenceAt(pivot), 0), angles(), scale).toArray();
  }

  @Override
  public DMatrixRMaj parameterJacobian(double[] pivot, DMatrixRMaj jacobian) {
    DMatrixRMaj derivative = new DMatrixRMaj(Constraint.PARAMETERS, Constraint.PARAMETERS);
    DMatrixRMaj translation = affine().designAt(pivot, jacobian);
    System.arraycopy(translation.data, 0, derivative.data, 0, translation.data.length);
    Matrix3 rates = angleRates();
    for (int r = 0; r < 3; r++) {
      for (int c = 0; c < 3; c++) {
        derivative.unsafe_set(3 + r, 3 + c, rates.get(r, c));
      }
      derivative.unsafe_set(6 + r, 6 + r, 1);
    }
    return derivative;
  }

  private Vector3 angles() {
    if (kind == Rotation.SMALL) {
      return new Vector3(turn.yz(), turn.zx(), turn.xy());
    }
    // Ωz is taken from what remains after Ωx, so the three give back R even where Ωy is ±90°.
    double x = Math.atan2(-turn.zy(), turn.zz());
    Vector3 second = turn.times(new Vector3(0, Math.cos(x), Math.sin(x)));
    return new Vector3(
        x,
        Math.atan2(turn.zx(), Math.hypot(turn.zy(), turn.zz())),
        Math.atan2(second.x(), second.y()));
  }

  private Matrix3 angleRates() {
    if (kind == Rotation.SMALL) {
      return Matrix3.IDENTITY;
    }
    Vector3 angles = angles();
    double sin = Math.sin(angles.z());
    double cos = Math.cos(angles.z());
    Vector3 ofX = new Vector3(cos, -sin, 0).times(1 / Math.cos(angles.y()));
    return Matrix3.ofRows(
        ofX, new Vector3(sin, cos, 0), new Vector3(0, 0, 1).minus(ofX.times(Math.sin(angles.y()))));
  }

  private static Matrix3 rodrigues(Vector3 angles) {
    double angle = angles.norm();
    if (angle == 0) {
      return Matrix3.IDENTITY;
    }
    Matrix3 unit = Matrix3.skew(angles.times(1 / angle));
    double half = Math.sin(angle / 2);
    return Matrix3.IDENTITY
        .plus(unit.times(Math.sin(angle)))
        .plus(unit.times(unit).times(2 * half * half));
  }
}
