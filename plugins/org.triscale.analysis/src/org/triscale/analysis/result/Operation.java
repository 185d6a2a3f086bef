package org.triscale.analysis.result;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.plane.PlaneSide;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Transformation;
import org.triscale.engine.Vector3;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;

/**
 * One model of a {@link Solution} in one direction, from CRS to CRS. The inverse direction inverts
 * the matrix, so it undoes the forward one to rounding. Thread safe.
 *
 * <p>Positions pass between the two CRSs as geocentric ones. A model in space works on those, and a
 * model in the plane on their projections, which are called the fit's coordinates here.
 */
public final class Operation {
  private final CrsAndGeoid from;
  private final CrsAndGeoid to;
  private final FittedModel fit;
  private final @Nullable PlaneSolution plane;
  private final @Nullable Distortion distortion;
  private final boolean inverse;
  private final Transformation transformation;

  /** Whether both sides have the same axes and unit, as far as a standard deviation can show. */
  private final boolean keepsAxes;

  Operation(
      CrsAndGeoid from,
      CrsAndGeoid to,
      FittedModel fit,
      @Nullable PlaneSolution plane,
      @Nullable Distortion distortion,
      Side start) {
    this.distortion = distortion;
    this.plane = plane;
    this.from = from;
    this.to = to;
    this.fit = fit;
    inverse = start == Side.TARGET;
    Transformation forward = distortion == null ? fit.transformation() : distortion.trend();
    transformation = inverse ? forward.inverse() : forward;
    keepsAxes =
        Arrays.stream(forward.matrix().minus(Matrix3.IDENTITY).toArray())
            .allMatch(each -> Math.abs(each) < 1e-3);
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
    return new Operation(to, from, fit, plane, distortion, inverse ? Side.SOURCE : Side.TARGET);
  }

  /** Returns this direction with another solution's model in use; no geoid is opened again. */
  public Operation withModelOf(Solution solution) {
    return new Operation(
        from,
        to,
        solution.fit(),
        plane,
        solution.distortion().orElse(null),
        inverse ? Side.TARGET : Side.SOURCE);
  }

  /** Does the rest of {@link #transform} for points that are geocentric already. */
  public void finish(double[][] points, IntFunction<String> names) {
    if (plane != null) {
      start(plane).fromGeocentric(points);
    }
    for (int i = 0; i < points[0].length; i++) {
      Vector3 moved = move(at(points, i));
      points[0][i] = moved.x();
      points[1][i] = moved.y();
      points[2][i] = moved.z();
    }
    if (plane != null) {
      end(plane).toGeocentric(points);
    }
    to.fromGeocentric(points, names);
  }

  /** Moves a position that is in the fit's coordinates. */
  private Vector3 move(Vector3 position) {
    if (distortion != null) {
      return inverse ? distortion.invert(position) : distortion.apply(position);
    }
    Vector3 moved = transformation.apply(position);
    if (plane == null) {
      return moved;
    }
    double rise = inverse ? -plane.heights().at(moved) : plane.heights().at(position);
    return new Vector3(moved.x(), moved.y(), moved.z() + rise);
  }

  private PlaneSide start(PlaneSolution solution) {
    return solution.plane().side(inverse ? Side.TARGET : Side.SOURCE);
  }

  private PlaneSide end(PlaneSolution solution) {
    return solution.plane().side(inverse ? Side.SOURCE : Side.TARGET);
  }

  /** Returns the geocentric output position for a geocentric input position. */
  public Vector3 moveGeocentric(Vector3 input) {
    return plane == null
        ? move(input)
        : end(plane).toGeocentric(move(start(plane).fromGeocentric(input)));
  }

  /** Returns whether east and north are transformed apart from the height. */
  public boolean isPlane() {
    return plane != null;
  }

  public static Vector3 at(double[][] points, int index) {
    return new Vector3(points[0][index], points[1][index], points[2][index]);
  }

  /** As {@link #onSourceSide}, but only to within the metres that a surface adds to its trend. */
  public Vector3 roughlyOnSourceSide(Vector3 input) {
    return inverse && plane == null ? transformation.apply(input) : onSourceSide(input);
  }

  /** Returns where a geocentric input position lies on the solution's source side. */
  public Vector3 onSourceSide(Vector3 input) {
    return inverse ? moveGeocentric(input) : input;
  }

  /**
   * Returns the standard deviations in metres of a transformed point, along {@link
   * CrsAndGeoid#precisionAxes}: what the uncertainty of the parameters and of any surface gives it,
   * and its own.
   */
  public Vector3 deviations(Vector3 input, @Nullable Matrix3 ownCovariance) {
    Vector3 position = plane == null ? input : start(plane).fromGeocentric(input);
    // The standard deviations change little over the metres that a surface adds to its trend.
    Vector3 moved = distortion == null ? move(position) : transformation.apply(position);
    Vector3 source = inverse ? moved : position;
    boolean alongFrame = to.crs().kind() != Crs.Kind.GEOCENTRIC && (!inverse || keepsAxes);
    if (distortion != null && plane == null && alongFrame && ownCovariance == null) {
      return distortion.deviations(source);
    }
    Matrix3 covariance =
        distortion == null ? fit.covariance().at(source) : distortion.covariance(source);
    if (inverse) {
      covariance = transformation.matrix().propagate(covariance);
    }
    if (ownCovariance != null) {
      Matrix3 own =
          plane == null ? ownCovariance : start(plane).axesAt(input).propagate(ownCovariance);
      covariance = covariance.plus(transformation.matrix().propagate(own));
    }
    if (plane == null) {
      Matrix3 axes = to.precisionAxes(moved);
      return new Vector3(
          along(axes.xx(), axes.xy(), axes.xz(), covariance),
          along(axes.yx(), axes.yy(), axes.yz(), covariance),
          along(axes.zx(), axes.zy(), axes.zz(), covariance));
    }
    double heightVariance = plane.heights().varianceAt(source);
    // A surface states the heights' variance itself, unless too few heights leave it unknown.
    if (distortion != null && !Double.isNaN(heightVariance)) {
      heightVariance = 0;
    }
    if (to.crs().kind() != Crs.Kind.GEOCENTRIC) {
      return roots(covariance, heightVariance);
    }
    Matrix3 toXyz = end(plane).axesAt(end(plane).toGeocentric(moved)).transpose();
    return roots(toXyz.propagate(covariance.plus(Matrix3.diagonal(0, 0, heightVariance))), 0);
  }

  /** The standard deviation in the direction of a unit vector. */
  private static double along(double x, double y, double z, Matrix3 c) {
    return root(
        x * x * c.xx()
            + y * y * c.yy()
            + z * z * c.zz()
            + 2 * (x * y * c.xy() + x * z * c.xz() + y * z * c.yz()));
  }

  private static Vector3 roots(Matrix3 covariance, double moreUp) {
    return new Vector3(
        root(covariance.xx()), root(covariance.yy()), root(covariance.zz() + moreUp));
  }

  private static double root(double variance) {
    return Math.sqrt(Math.max(0, variance));
  }

  /** Returns this operation for input in another CRS on the same datum, or with another geoid. */
  public Operation startingIn(CrsAndGeoid other) {
    return new Operation(other, to, fit, plane, distortion, inverse ? Side.TARGET : Side.SOURCE);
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
