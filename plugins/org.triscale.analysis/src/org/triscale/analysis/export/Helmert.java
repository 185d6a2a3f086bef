package org.triscale.analysis.export;

import org.triscale.analysis.result.FittedModel;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Parameters;
import org.triscale.engine.Rotation;
import org.triscale.engine.Vector3;

/**
 * Seven parameters as EPSG and PROJ define them: {@code target = T + (1 + scale)·(I + Ω)·source}.
 * The paper adds scale and rotation where this multiplies them, so its angles are (1 + scale) times
 * these.
 *
 * @param translation metres
 * @param rotation radians, in the Coordinate Frame convention
 * @param scale the scale difference
 */
record Helmert(Vector3 translation, Vector3 rotation, double scale) {
  /**
   * Returns the parameters nearest to a model of one scale or none. They are that model if its
   * rotation is small. A true rotation differs by θ²/2, and the translation then makes the two
   * agree at the control points' centroid.
   */
  static Helmert nearest(FittedModel fit) {
    Matrix3 m = fit.transformation().matrix();
    double scale = fit.parameters().scale().x();
    Vector3 rotation =
        new Vector3(m.yz() - m.zy(), m.zx() - m.xz(), m.xy() - m.yx()).times(0.5 / (1 + scale));
    Vector3 translation = fit.transformation().translation();
    if (fit.rotation() == Rotation.EXACT) {
      Matrix3 rest = m.minus(new Helmert(translation, rotation, scale).matrix());
      translation = translation.plus(rest.times(fit.centroid()));
    }
    return new Helmert(translation, rotation, scale);
  }

  /** Returns how far, in metres, this departs from the model within a radius of its centroid. */
  double departure(FittedModel fit, double radius) {
    // What is left has the form θ²/2 times a projection onto a plane, whose trace is twice its
    // norm.
    return Math.abs(fit.transformation().matrix().minus(matrix()).trace()) / 2 * radius;
  }

  private Matrix3 matrix() {
    Vector3 r = rotation;
    return new Matrix3(1, r.z(), -r.y(), -r.z(), 1, r.x(), r.y(), -r.x(), 1).times(1 + scale);
  }

  Parameters parameters() {
    return new Parameters(translation, rotation, new Vector3(scale, scale, scale));
  }
}
