package org.triscale.engine.distortion;

import org.triscale.engine.Frame;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Transformation;
import org.triscale.engine.Vector3;

/**
 * One control point, or the weighted mean of several that lie close together. Every model is
 * affine, so the mean of the points' residuals is the residual of their mean.
 *
 * @param variance of its noise, relative to a point of average weight
 */
public record Site(Vector3 source, Vector3 target, double variance) {
  /** Distances are chords between the places where the verticals meet a sphere of this radius. */
  static final double EARTH_RADIUS = 6_371_000;

  /** Where on the ground a target position lies: the distortion does not depend on height. */
  static Vector3 place(Frame frame, Vector3 position, Matrix3 axes) {
    return frame == Frame.CARTESIAN
        ? new Vector3(position.x(), position.y(), 0)
        : axes.row(2).times(EARTH_RADIUS);
  }

  static double distance(Vector3 a, Vector3 b) {
    double x = a.x() - b.x();
    double y = a.y() - b.y();
    double z = a.z() - b.z();
    return Math.sqrt(x * x + y * y + z * z);
  }

  Vector3 residual(Transformation fit) {
    return target.minus(fit.apply(source));
  }
}
