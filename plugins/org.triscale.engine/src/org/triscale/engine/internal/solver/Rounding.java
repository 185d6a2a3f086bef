package org.triscale.engine.internal.solver;

import org.triscale.engine.internal.math.Dense;

/**
 * Tells residuals that are mere rounding from measured ones.
 *
 * <p>Where the coordinates fit but for floating-point rounding, F is 0/0. Where they fit but for
 * being written with few decimals, F exists, but one side was evidently computed from the other,
 * and rounding should not reject the true model α of the time. Either way a hypothesis stands if it
 * fits as well.
 */
public final class Rounding {
  /** Coarser decimals than millimetres are taken as measured, or as round design values. */
  private static final double COARSEST_STEP = 1e-3;

  /** Finer decimals than these cannot be told from a double's own rounding on the Earth. */
  private static final double FINEST_STEP = 1e-7;

  /** Conversions from map coordinates lose a few bits: 32 ulps are 0.03 µm on the Earth. */
  private static final double ULPS = 32;

  /** A p-value this small is a real signal, even if it is smaller than the last decimal. */
  private static final double BEYOND_CHANCE = 1e-6;

  /** Rounding errors are bounded; this many of their standard deviations allow for leverage. */
  private static final double OUT_OF_REACH = 10;

  private final Observations observations;
  private final double floatingPoint;

  /** The standard deviation of the rounding that explains the general model's residuals, or 0. */
  private final double level;

  Rounding(Observations observations, CentredSums sums, Estimate general) {
    this.observations = observations;
    floatingPoint = floatingPoint(sums);
    int df = observations.rows() - general.parameterCount;
    if (df == 0 || fits(general, floatingPoint)) {
      level = floatingPoint;
    } else if (fits(general, ofDecimals(COARSEST_STEP, df))) {
      double decimals = ofDecimals(step(observations, 6, COARSEST_STEP), df);
      level = fits(general, decimals) ? decimals : 0;
    } else {
      level = 0;
    }
  }

  /** The error in metres that arithmetic alone may leave in a residual. */
  public static double floatingPoint(CentredSums sums) {
    double[] source = sums.mean.origin;
    double farthest =
        Math.max(Dense.norm(source), Dense.norm(Dense.plus(source, 1, sums.mean.terms)));
    return ULPS * Math.ulp(farthest + sums.extent());
  }

  /**
   * The coarsest power of ten, up to a limit, of which all values in the first so many columns are
   * multiples; or 0.
   */
  public static double step(Observations observations, int columns, double coarsest) {
    double perMetre = 1 / coarsest;
    for (int point : observations.active) {
      for (int c = 0; c < columns; c++) {
        double value = observations.points.column(c)[point];
        while (Math.abs(Math.rint(value * perMetre) / perMetre - value) > Math.ulp(value)) {
          perMetre *= 10;
          if (perMetre * FINEST_STEP > 2) {
            return 0;
          }
        }
      }
    }
    return 1 / perMetre;
  }

  public boolean isExact() {
    return level > 0;
  }

  /** Whether not even the decimals' rounding is left, so that S is no estimate of anything. */
  public boolean leavesNothing() {
    return level == floatingPoint;
  }

  /** The standard deviation, in metres, of the rounding in an exact fit; otherwise 0. */
  public double level() {
    return level;
  }

  /** Whether an estimate's residuals are no more than that rounding. */
  public boolean explains(Estimate estimate) {
    return isExact() && fits(estimate, level);
  }

  /** Whether a point outside an exact fit lies further off than rounding can put it. */
  public boolean isExceededAt(Estimate estimate, int point) {
    return Dense.norm(estimate.affine.residual(observations.points, point)) > OUT_OF_REACH * level;
  }

  /** Decides a test again, for the case that its wider model fits exactly. */
  public Statistic review(Statistic test, boolean fitsAsWell) {
    boolean undefined = leavesNothing();
    boolean rejected =
        undefined ? !fitsAsWell : test.rejected() && (!fitsAsWell || test.p() < BEYOND_CHANCE);
    return new Statistic(
        test.q(),
        test.df(),
        test.excess(),
        test.sum(),
        undefined ? Double.NaN : test.f(),
        test.critical(),
        undefined ? Double.NaN : test.p(),
        rejected);
  }

  /** Two uniform errors of one step, with room for four standard deviations of their estimate. */
  private static double ofDecimals(double step, int df) {
    return step * Math.sqrt((1 + 4 * Math.sqrt(2.0 / df)) / 6);
  }

  /** Whether the unweighted residuals are within a standard deviation; noisy data stop early. */
  private boolean fits(Estimate estimate, double deviation) {
    double allowed = (observations.rows() - estimate.parameterCount) * deviation * deviation;
    Cursor at = new Cursor(observations.points, estimate.affine);
    for (int point : observations.active) {
      at.moveTo(point);
      allowed -= at.squaredResidual();
      if (allowed < 0) {
        return false;
      }
    }
    return true;
  }
}
