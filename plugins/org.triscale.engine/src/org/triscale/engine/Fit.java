package org.triscale.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.internal.diagnostics.Influence;
import org.triscale.engine.internal.math.Dense;
import org.triscale.engine.internal.math.Ranking;
import org.triscale.engine.internal.plane.PlanePose;
import org.triscale.engine.internal.solver.Adjustment;
import org.triscale.engine.internal.solver.Cursor;
import org.triscale.engine.internal.solver.Estimate;
import org.triscale.engine.internal.solver.Observations;
import org.triscale.engine.internal.solver.PositionCovariance;

/**
 * One model fitted to the control points: its parameters, their precision, the residuals and its
 * internal and external accuracy.
 *
 * <p>Covariances are a posteriori: they use this fit's own {@link #sigma0()}, and in a robust run
 * also {@link RobustWeights#correction()}. Those of the parameters are 9×9, in the order and units
 * of {@link Parameters#toArray()}. What takes a pass over the points is computed when asked for.
 *
 * <p>In the plane, X is east and Y is north. The only rotation is Ωz, by which bearings grow; all
 * that concerns Z is zero; and the affine model also has a {@link #shear()}. A fit without
 * redundancy has NaN for every precision.
 */
public final class Fit {
  private final PointColumns columns;
  private final CommonPoints points;
  private final Adjustment adjustment;
  private final Observations observations;
  private final Estimate estimate;
  private final Influence influence;
  private final double correction;
  private volatile @Nullable PositionCovariance cofactors;
  private volatile @Nullable Double rms;
  private volatile @Nullable Double rmsCheck;

  Fit(
      PointColumns columns,
      Adjustment adjustment,
      Estimate estimate,
      Influence influence,
      double correction) {
    this.columns = columns;
    this.points = columns.common();
    this.adjustment = adjustment;
    this.observations = adjustment.observations;
    this.estimate = estimate;
    this.influence = influence;
    this.correction = correction;
  }

  /** Returns the number of free parameters. */
  public int parameterCount() {
    return estimate.parameterCount;
  }

  /**
   * Returns the number of coordinates in the fit less the parameters. Each control point that has
   * any weight gives three, or two in the plane or without a height.
   */
  public int degreesOfFreedom() {
    return adjustment.degreesOfFreedom(estimate);
  }

  /** Returns the weighted sum of squared residuals vᵀPv: square metres, or a ratio with sigmas. */
  public double rss() {
    return estimate.sum;
  }

  /** Returns the standard deviation of unit weight: metres, or a ratio to the sigmas given. */
  public double sigma0() {
    return degreesOfFreedom() > 0 ? Math.sqrt(rss() / degreesOfFreedom()) : Double.NaN;
  }

  /** Returns the parameters, with the translation at the geocentre (Bursa-Wolf). */
  public Parameters parameters() {
    return parametersAt(new double[3]);
  }

  /** Returns the standard deviations of {@link #parameters()}; 0 for one that is fixed. */
  public Parameters standardDeviations() {
    return deviations(covariance());
  }

  /** Returns the covariance of {@link #parameters()}, in a new array. */
  public double[][] covariance() {
    return covarianceAt(new double[3]);
  }

  /** Returns the mean source position of the control points that have any weight. */
  public Vector3 centroid() {
    return Vector3.at(estimate.affine.origin, 0);
  }

  /**
   * Returns the parameters for rotating and scaling about {@link #centroid()} (Molodensky-Badekas).
   * Only the translation differs from {@link #parameters()}.
   */
  public Parameters parametersAtCentroid() {
    return parametersAt(estimate.affine.origin);
  }

  /** Returns the standard deviations of {@link #parametersAtCentroid()}. */
  public Parameters standardDeviationsAtCentroid() {
    return deviations(covarianceAtCentroid());
  }

  /** Returns the covariance of {@link #parametersAtCentroid()}, in a new array. */
  public double[][] covarianceAtCentroid() {
    return covarianceAt(estimate.affine.origin);
  }

  /**
   * Returns the shear k of {@link PlaneModel#AFFINE}, whose matrix is {@code R·[1 + f1, k; k, 1 +
   * f2]}. The right angle between east and north shrinks by about 2k radians. It is 0 in every
   * other model.
   */
  public double shear() {
    return columns.dimensions() == 2 ? estimate.pose.parameters(new double[3])[PlanePose.SHEAR] : 0;
  }

  /** Returns the standard deviation of {@link #shear()}. */
  public double shearDeviation() {
    return columns.dimensions() == 2
        ? Math.sqrt(
            variance() * estimate.cofactors(new double[3]).get(PlanePose.SHEAR, PlanePose.SHEAR))
        : 0;
  }

  /** Returns the fitted map from source to target. */
  public Transformation transformation() {
    return new Transformation(
        parameters().translation(),
        Matrix3.IDENTITY.plus(Matrix3.ofColumns(estimate.affine.terms, 3)));
  }

  /** Returns what gives each transformed point its covariance. */
  public TransformationCovariance transformationCovariance() {
    return TransformationCovariance.of(centroid(), estimate.termCovariance(variance()));
  }

  /**
   * Returns target minus transformed source for a point of any role, along X, Y and Z. It has no
   * vertical part in the plane, or where the point has no height.
   */
  public Vector3 residual(int point) {
    return Vector3.at(estimate.affine.residual(columns, point), 0);
  }

  /** Returns the residual along east, north and up; see {@link CommonPoints#eastNorthUp}. */
  public Vector3 residualEnu(int point) {
    return points.eastNorthUp(point).times(residual(point));
  }

  /**
   * Returns the covariance of a point's residual along X, Y and Z, in square metres. It is smaller
   * than the point's own for a control point, and larger for one outside the fit.
   */
  public Matrix3 residualCovariance(int point) {
    Matrix3 fitted = fitted(point).times(1 - 2 * observations.factor(point));
    return columns.observedCovariance(point).plus(fitted).times(variance());
  }

  /**
   * Returns a control point's redundancy numbers along east, north and up: the share of an error in
   * each that shows in its residual. NaN for a point of another role.
   */
  public Vector3 redundancyEnu(int point) {
    if (points.role(point) != Role.CONTROL) {
      return new Vector3(Double.NaN, Double.NaN, Double.NaN);
    }
    double[] weight = new double[6];
    observations.weight(point, weight);
    Matrix3 hat =
        points.eastNorthUp(point).propagate(fitted(point).times(Matrix3.unpack(weight, 0)));
    return new Vector3(1 - hat.xx(), 1 - hat.yy(), columns.rows(point) == 3 ? 1 - hat.zz() : 0);
  }

  /**
   * Returns the sum of a point's three redundancy numbers, from 0 (unchecked by the others) to 3.
   * Over the control points that have any weight, these add up to {@link #degreesOfFreedom()}.
   */
  public double redundancy(int point) {
    if (points.role(point) == Role.CONTROL && columns.rows(point) == 3) {
      // A trace is the same along any axes, so east, north and up need not be found.
      double[] weight = new double[6];
      observations.weight(point, weight);
      return 3 - fitted(point).times(Matrix3.unpack(weight, 0)).trace();
    }
    Vector3 numbers = redundancyEnu(point);
    return numbers.x() + numbers.y() + numbers.z();
  }

  /**
   * Returns the internal accuracy: the unweighted √(mean |v|²) of the control points, in metres.
   */
  public double rms() {
    if (degreesOfFreedom() == 0) {
      return Double.NaN;
    }
    Double known = rms;
    if (known == null) {
      boolean plain =
          observations.hasUnitWeights()
              && observations.active.length == observations.control.length;
      known = plain ? Math.sqrt(rss() / observations.control.length) : rmsOf(observations.control);
      rms = known;
    }
    return known;
  }

  /**
   * Returns the RMS error, in metres, with which the other control points predict each one. NaN if
   * some point is so placed that the others do not determine the model.
   */
  public double rmsLeaveOneOut() {
    return influence.rmsLeaveOneOut(estimate);
  }

  /** Returns the RMS residual of the check points in metres; NaN if there are none. */
  public double rmsCheck() {
    Double known = rmsCheck;
    if (known == null) {
      known = rmsOf(points.indices(Role.CHECK));
      rmsCheck = known;
    }
    return known;
  }

  /** Returns at most this many control and check points, those with the longest residuals first. */
  public int[] largestResiduals(int limit) {
    Ranking ranking = new Ranking(limit, -1);
    offer(ranking, observations.control);
    offer(ranking, points.indices(Role.CHECK));
    return ranking.toArray();
  }

  /**
   * Returns the control points whose residual is longer than three times {@link #rms()}, longest
   * first. This customary rule cannot fire with ten points or fewer; {@link Diagnostics#outliers()}
   * can. Empty where the residuals are mere rounding.
   */
  public int[] beyondThreeRms() {
    double bound = 3 * Math.max(rms(), adjustment.rounding.level());
    Ranking ranking = new Ranking(Integer.MAX_VALUE, bound * bound);
    offer(ranking, observations.control);
    return ranking.toArray();
  }

  /** Whether the residuals are mere rounding. */
  boolean isExact() {
    return adjustment.rounding.explains(estimate);
  }

  private void offer(Ranking ranking, int[] indices) {
    Cursor at = new Cursor(columns, estimate.affine);
    for (int point : indices) {
      at.moveTo(point);
      ranking.offer(point, at.squaredResidual());
    }
  }

  private double rmsOf(int[] indices) {
    return Math.sqrt(estimate.affine.squaredResiduals(columns, indices) / indices.length);
  }

  private double variance() {
    return degreesOfFreedom() > 0 ? correction * rss() / degreesOfFreedom() : Double.NaN;
  }

  private Matrix3 fitted(int point) {
    PositionCovariance known = cofactors;
    if (known == null) {
      known = estimate.positionCofactors();
      cofactors = known;
    }
    return Matrix3.unpack(known.at(columns.source(point)), 0);
  }

  private Parameters parametersAt(double[] pivot) {
    return ofArray(estimate.pose.parameters(pivot));
  }

  private double[][] covarianceAt(double[] pivot) {
    double[][] all = Dense.toRows(estimate.cofactors(pivot), variance());
    double[][] nine = new double[Constraint.PARAMETERS][];
    Arrays.setAll(nine, row -> Arrays.copyOf(all[row], nine.length));
    return nine;
  }

  private static Parameters ofArray(double[] values) {
    return new Parameters(Vector3.at(values, 0), Vector3.at(values, 3), Vector3.at(values, 6));
  }

  private static Parameters deviations(double[][] covariance) {
    double[] roots = new double[covariance.length];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = Math.sqrt(Math.max(0, covariance[i][i]));
    }
    return ofArray(roots);
  }
}
