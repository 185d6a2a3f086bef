package org.triscale.analysis.result;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Transformation;
import org.triscale.engine.Vector3;
import org.triscale.layers.Side;

/**
 * One model of a {@link Solution} in one direction, from CRS to CRS. The inverse direction inverts
 * the matrix, so it undoes the forward one to rounding. Thread safe.
 */
public final class Operation {
  private final CrsAndGeoid from;
  private final CrsAndGeoid to;
  private final FittedModel fit;
  private final boolean inverse;
  private final Transformation transformation;

  Operation(CrsAndGeoid from, CrsAndGeoid to, FittedModel fit, Side start) {
    this.from = from;
    this.to = to;
    this.fit = fit;
    inverse = start == Side.TARGET;
    transformation = inverse ? fit.transformation().inverse() : fit.transformation();
  }

  /**
   * Overwrites the three columns east, north and height (or X, Y and Z), each side in its CRS's own
   * units. A point that has no place in either CRS becomes NaN.
   *
   * @param names gives the name of the point at an index, for a refusal
   * @throws InputException if a point lies outside a geoid grid
   */
  public void transform(double[][] points, IntFunction<String> names) {
    from.toGeocentric(points, names);
    finish(points, names);
  }

  /** Returns the opposite direction. */
  public Operation inverse() {
    return new Operation(to, from, fit, inverse ? Side.SOURCE : Side.TARGET);
  }

  /** Returns this direction with another solution's model in use; no geoid is opened again. */
  public Operation withModelOf(Solution solution) {
    return new Operation(from, to, solution.fit(), inverse ? Side.TARGET : Side.SOURCE);
  }

  /** Does the rest of {@link #transform} for points that are geocentric already. */
  public void finish(double[][] points, IntFunction<String> names) {
    for (int i = 0; i < points[0].length; i++) {
      Vector3 moved = transformation.apply(at(points, i));
      points[0][i] = moved.x();
      points[1][i] = moved.y();
      points[2][i] = moved.z();
    }
    to.fromGeocentric(points, names);
  }

  public static Vector3 at(double[][] points, int index) {
    return new Vector3(points[0][index], points[1][index], points[2][index]);
  }

  /** Returns where a geocentric input position lies on the solution's source side. */
  public Vector3 onSourceSide(Vector3 input) {
    return inverse ? transformation.apply(input) : input;
  }

  /**
   * Returns the standard deviations in metres of a transformed point, along {@link
   * CrsAndGeoid#precisionAxes}: what the parameters' uncertainty gives it, and its own.
   */
  public Vector3 deviations(Vector3 input, @Nullable Matrix3 ownCovariance) {
    Matrix3 covariance = fit.covariance().at(onSourceSide(input));
    if (inverse) {
      covariance = transformation.matrix().propagate(covariance);
    }
    if (ownCovariance != null) {
      covariance = covariance.plus(transformation.matrix().propagate(ownCovariance));
    }
    Matrix3 turned = to.precisionAxes(transformation.apply(input)).propagate(covariance);
    return new Vector3(root(turned.xx()), root(turned.yy()), root(turned.zz()));
  }

  private static double root(double variance) {
    return Math.sqrt(Math.max(0, variance));
  }

  /** Returns this operation for input in another CRS on the same datum, or with another geoid. */
  public Operation startingIn(CrsAndGeoid other) {
    return new Operation(other, to, fit, inverse ? Side.TARGET : Side.SOURCE);
  }

  public boolean isInverse() {
    return inverse;
  }

  public CrsAndGeoid from() {
    return from;
  }

  public CrsAndGeoid to() {
    return to;
  }
}
