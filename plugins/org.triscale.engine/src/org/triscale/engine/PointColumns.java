package org.triscale.engine;

import org.ejml.data.DMatrix3x3;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.internal.solver.Points;

/** {@link CommonPoints} as the solver reads them, in space or in the plane of x and y. */
final class PointColumns implements Points {
  private final CommonPoints points;

  /** Stands for both columns of z in the plane; null in space. */
  private final double @Nullable [] zeros;

  /** Carries the source's covariances to the target's axes. */
  private final Matrix3 sourceToTarget;

  private PointColumns(CommonPoints points, double @Nullable [] zeros, Matrix3 sourceToTarget) {
    this.points = points;
    this.zeros = zeros;
    this.sourceToTarget = sourceToTarget;
  }

  static PointColumns inSpace(CommonPoints points) {
    return new PointColumns(points, null, Matrix3.IDENTITY);
  }

  static PointColumns inPlane(CommonPoints points) {
    return new PointColumns(
        points.withFrames(Frame.CARTESIAN, Frame.CARTESIAN),
        new double[points.size()],
        Matrix3.IDENTITY);
  }

  /** The same points, with the source's covariances turned by a matrix. */
  PointColumns turnedBy(Matrix3 matrix) {
    return new PointColumns(points, zeros, matrix);
  }

  CommonPoints common() {
    return points;
  }

  /** The covariance of a point's residual before the fit. In the plane it has no vertical part. */
  Matrix3 observedCovariance(int point) {
    Matrix3 c = points.covariance(point, sourceToTarget);
    return zeros == null ? c : Matrix3.symmetric(c.xx(), c.xy(), 0, c.yy(), 0, 0);
  }

  @Override
  public int size() {
    return points.size();
  }

  @Override
  public int dimensions() {
    return zeros == null ? 3 : 2;
  }

  @Override
  public double[] column(int index) {
    return zeros != null && index % 3 == 2 ? zeros : points.column(index);
  }

  @Override
  public int[] control() {
    return points.indices(Role.CONTROL);
  }

  @Override
  public boolean isControl(int point) {
    return points.role(point) == Role.CONTROL;
  }

  @Override
  public boolean isWeighted() {
    return points.isWeighted();
  }

  @Override
  public DMatrix3x3 covariance(int point) {
    Matrix3 c = observedCovariance(point);
    // In the plane every third residual is zero, so any variance that keeps C regular will do.
    double zz = zeros == null ? c.zz() : c.xx();
    return new DMatrix3x3(c.xx(), c.xy(), c.xz(), c.yx(), c.yy(), c.yz(), c.zx(), c.zy(), zz);
  }

  @Override
  public double[] direction(int point, int axis) {
    return points.eastNorthUp(point).row(axis).toArray();
  }

  @Override
  public boolean lacksHeights() {
    return zeros == null && points.lacksHeights();
  }

  @Override
  public boolean lacksHeight(int point) {
    return zeros == null && !points.hasHeight(point);
  }
}
