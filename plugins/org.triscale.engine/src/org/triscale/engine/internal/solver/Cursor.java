package org.triscale.engine.internal.solver;

/**
 * One point's offset from the origin and its residual under a model. A loop over a million points
 * moves one cursor along them and so makes no objects. Not for sharing between threads.
 */
public final class Cursor {
  double x;
  double y;
  double z;
  double vx;
  double vy;
  double vz;

  private final double[] sourceX;
  private final double[] sourceY;
  private final double[] sourceZ;
  private final double[] targetX;
  private final double[] targetY;
  private final double[] targetZ;
  private final double originX;
  private final double originY;
  private final double originZ;
  private final double[] a;
  private final Points points;
  private final boolean lacksHeights;

  public Cursor(Points points, Affine model) {
    this.points = points;
    lacksHeights = points.lacksHeights();
    sourceX = points.column(0);
    sourceY = points.column(1);
    sourceZ = points.column(2);
    targetX = points.column(3);
    targetY = points.column(4);
    targetZ = points.column(5);
    originX = model.origin[0];
    originY = model.origin[1];
    originZ = model.origin[2];
    a = model.terms;
  }

  /** Differences come first, so that nothing is lost against the Earth's radius. */
  public void moveTo(int point) {
    double sx = sourceX[point];
    double sy = sourceY[point];
    double sz = sourceZ[point];
    double dx = sx - originX;
    double dy = sy - originY;
    double dz = sz - originZ;
    double[] m = a;
    vx = targetX[point] - sx - m[0] - (m[3] * dx + m[6] * dy + m[9] * dz);
    vy = targetY[point] - sy - m[1] - (m[4] * dx + m[7] * dy + m[10] * dz);
    vz = targetZ[point] - sz - m[2] - (m[5] * dx + m[8] * dy + m[11] * dz);
    x = dx;
    y = dy;
    z = dz;
    if (lacksHeights) {
      double[] observed = points.observedPart(point, new double[] {vx, vy, vz});
      vx = observed[0];
      vy = observed[1];
      vz = observed[2];
    }
  }

  public double squaredResidual() {
    return vx * vx + vy * vy + vz * vz;
  }
}
