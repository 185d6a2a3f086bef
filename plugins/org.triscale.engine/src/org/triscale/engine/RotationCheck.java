package org.triscale.engine;

import java.util.Optional;
import org.triscale.engine.internal.solver.Adjustment;
import org.triscale.engine.internal.solver.Rounding;

/** Decides whether what the linear model neglects of a rotation, about θ²/2, matters. */
final class RotationCheck {
  /** A bias of a quarter of a standard deviation turns a level of 10% into 11%. */
  private static final double BIAS_THAT_MATTERS = 0.25;

  /** Up to this many radians, the linear model's Ω is the rotation to within a thousandth. */
  private static final double LINEAR_ANGLE = 0.05;

  /**
   * An exact fit has no precision to judge by, and a usual datum's rotations would pass any. A
   * false scale counts there from 0.01 ppm, which is a rotation of 29″.
   */
  private static final double FALSE_SCALE_IN_EXACT_FIT = 1e-8;

  private RotationCheck() {}

  /** Judges a linear fit that holds no blunders. */
  static Optional<Diagnostics.LargeRotation> of(Adjustment linear, SpatialFamily family) {
    Similarity similarity = Similarity.of(new Geometry(linear.observations, linear.sums));
    Matrix3 r = similarity.rotation();
    boolean matters = matters(linear, r.plus(r.transpose()).times(0.5).minus(Matrix3.IDENTITY));
    // Unequal scales disturb the closed-form rotation, and a weak network the linear fit's, so both
    // must agree. A large one has only the former: half a turn has Ω = 0.
    if (similarity.angle() < LINEAR_ANGLE) {
      Matrix3 omega = ((SpatialPose) linear.general.pose).turn();
      matters &= matters(linear, omega.times(omega).times(0.5));
    }
    double half = Math.sin(similarity.angle() / 2);
    double falseScale = 2 * half * half;
    if (matters && linear.rounding.isExact() && falseScale < FALSE_SCALE_IN_EXACT_FIT) {
      matters = exactRotationNeedsFewerScales(linear, family);
    }
    return matters
        ? Optional.of(new Diagnostics.LargeRotation(similarity.angle(), falseScale))
        : Optional.empty();
  }

  private static boolean matters(Adjustment linear, Matrix3 neglected) {
    double[] bias = neglected.asDeformation(Vector3.ZERO, Vector3.ZERO).terms;
    double rounding = Rounding.floatingPoint(linear.sums);
    return linear.moments.size(bias) > BIAS_THAT_MATTERS * BIAS_THAT_MATTERS * linear.variance()
        && linear.sums.moments().size(bias)
            > linear.observations.active.length * rounding * rounding;
  }

  private static boolean exactRotationNeedsFewerScales(Adjustment linear, SpatialFamily family) {
    try {
      Adjustment exact = family.withExactRotation().adjust(linear.observations);
      return exact.rounding.isExact() && parameters(exact, family) < parameters(linear, family);
    } catch (ScaleTestException noAnswer) {
      return false;
    }
  }

  private static int parameters(Adjustment adjustment, SpatialFamily family) {
    return family.models.get(adjustment.select(1, family.alpha)).parameterCount();
  }
}
