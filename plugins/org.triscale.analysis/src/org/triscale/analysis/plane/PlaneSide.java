package org.triscale.analysis.plane;

import org.triscale.engine.Frame;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;
import org.triscale.layers.crs.Crs;

/**
 * One side's coordinates in the common plane: east, north and height, in metres. Columns are
 * overwritten, and "geocentric" coordinates of a local frame are its own, in metres.
 *
 * @param grid the plane's projection on this side's own ellipsoid, or the side's local frame
 */
public record PlaneSide(Crs grid) {
  /** The step, in metres, by which the direction of the grid's north is found. */
  private static final double STEP = 10;

  public void fromGeocentric(double[][] points) {
    grid.fromGeocentric(points[0], points[1], points[2]);
    fromGrid(points);
  }

  public Vector3 fromGeocentric(Vector3 position) {
    double[] own = grid.fromGeocentric(position.x(), position.y(), position.z());
    return toMetres().times(new Vector3(own[0], own[1], own[2]));
  }

  public void toGeocentric(double[][] points) {
    scale(points, toMetres().inverse());
    grid.toGeocentric(points[0], points[1], points[2]);
  }

  public Vector3 toGeocentric(Vector3 position) {
    Vector3 own = toMetres().inverse().times(position);
    double[] xyz = grid.toGeocentric(own.x(), own.y(), own.z());
    return new Vector3(xyz[0], xyz[1], xyz[2]);
  }

  /** Converts from the grid's own units and directions. */
  void fromGrid(double[][] points) {
    scale(points, toMetres());
  }

  /** The diagonal matrix from the grid's own units and directions to metres east, north and up. */
  public Matrix3 toMetres() {
    double unit = grid.unit().factor();
    return Matrix3.diagonal(
        grid.axes().westward() ? -unit : unit,
        grid.axes().southward() ? -unit : unit,
        grid.heightUnit().factor());
  }

  /** Whether coordinates in the side's own CRS are already those of the plane. */
  public boolean takesAsTheyStand(Crs own) {
    return isLocal() || grid.equals(own);
  }

  public boolean isLocal() {
    return grid.kind() == Crs.Kind.CARTESIAN;
  }

  /**
   * The plane's east, north and up at a geocentric position, as rows. They differ from the true
   * ones by the meridian convergence.
   */
  public Matrix3 axesAt(Vector3 position) {
    if (isLocal()) {
      return Matrix3.IDENTITY;
    }
    Matrix3 enu = Frame.GEOCENTRIC.eastNorthUp(position);
    Vector3 north =
        fromGeocentric(position.plus(enu.row(1).times(STEP))).minus(fromGeocentric(position));
    double length = Math.hypot(north.x(), north.y());
    double sin = north.x() / length;
    double cos = north.y() / length;
    return new Matrix3(cos, sin, 0, -sin, cos, 0, 0, 0, 1).times(enu);
  }

  private static void scale(double[][] points, Matrix3 diagonal) {
    for (int axis = 0; axis < 3; axis++) {
      double factor = diagonal.get(axis, axis);
      for (int i = 0; factor != 1 && i < points[axis].length; i++) {
        points[axis][i] *= factor;
      }
    }
  }
}
