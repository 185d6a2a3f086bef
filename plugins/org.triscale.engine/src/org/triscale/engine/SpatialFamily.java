package org.triscale.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.triscale.engine.ScaleTestException.Reason;
import org.triscale.engine.internal.solver.Adjustment;
import org.triscale.engine.internal.solver.CentredSums;
import org.triscale.engine.internal.solver.Observations;

/** The models in space: the nine parameters under constraints on the three scales. */
final class SpatialFamily extends ModelFamily {
  /** Within this distance of the geocentre, in metres, the ellipsoid's normal is not unique. */
  private static final double NEAR_GEOCENTRE = 100_000;

  /** Three points off a line determine one scale and three rotations. */
  private static final int POINTS_FOR_ONE_SCALE = 3;

  /** Normal equations with a larger variance inflation leave fewer than four digits. */
  private static final double SINGULAR = 1e12;

  private final ScaleTest settings;
  private final Matrix3 axes;
  private final List<DMatrixRMaj> constraints = new ArrayList<>();

  private SpatialFamily(ScaleTest settings, Matrix3 axes, boolean tested) {
    super(modelsOf(tested), tested, settings.alpha(), settings.isRobust());
    this.settings = settings;
    this.axes = axes;
    for (Model model : modelsOf(tested)) {
      constraints.add(model.constraint().matrix());
    }
  }

  /** All six models. */
  static SpatialFamily tested(ScaleTest settings, CommonPoints points) {
    return new SpatialFamily(
        settings, axes(points, settings.axes(), ScaleTest.MINIMUM_POINTS), true);
  }

  /** No scale and one scale. */
  static SpatialFamily untested(ScaleTest settings, CommonPoints points) {
    return new SpatialFamily(settings, axes(points, settings.axes(), POINTS_FOR_ONE_SCALE), false);
  }

  SpatialFamily withExactRotation() {
    return new SpatialFamily(settings.withRotation(Rotation.EXACT), axes, tested);
  }

  private static List<Model> modelsOf(boolean tested) {
    return tested ? List.of(Model.values()) : List.of(Model.ZERO, Model.SINGLE);
  }

  private static Matrix3 axes(CommonPoints points, Axes kind, int minimumPoints) {
    if (kind == Axes.GEOCENTRIC || points.sourceFrame() == Frame.CARTESIAN) {
      return Matrix3.IDENTITY;
    }
    int[] control = points.indices(Role.CONTROL);
    if (control.length < minimumPoints) {
      throw tooFew(minimumPoints, control.length);
    }
    Vector3 centre =
        Vector3.at(new CentredSums(PointColumns.inSpace(points), control).mean.origin, 0);
    if (centre.norm() < NEAR_GEOCENTRE) {
      throw new ScaleTestException(
          Reason.NO_LOCAL_AXES,
          "The control points' mean position is near the geocentre, where east, north and up mean nothing. Use geocentric axes.");
    }
    return Frame.GEOCENTRIC.eastNorthUp(centre);
  }

  @Override
  public List<DMatrixRMaj> constraints() {
    return constraints;
  }

  @Override
  Rotation rotation() {
    return settings.rotation();
  }

  @Override
  Matrix3 scaleAxes() {
    return axes;
  }

  @Override
  int minimumPoints() {
    return tested ? ScaleTest.MINIMUM_POINTS : POINTS_FOR_ONE_SCALE;
  }

  @Override
  Matrix3 similarity(Observations observations) {
    return Similarity.of(new Geometry(observations)).matrix();
  }

  @Override
  TestResult test(CommonPoints points) {
    return settings.run(points);
  }

  @Override
  Adjustment fit(Observations observations) {
    requireEquations(observations);
    Geometry geometry = new Geometry(observations);
    Geometry.Thickness thickness = geometry.thickness(axes);
    if (tested) {
      thickness.requireAboveRounding();
    } else {
      thickness.requireOffOneLine(0);
    }
    Similarity.requireSameHandedness(geometry);
    SpatialPose start = SpatialPose.start(rotation(), axes, geometry);
    if (tested && !start.isLinear()) {
      thickness.requireAboveNoise(start.affine());
    }
    boolean lacksHeights = observations.points.lacksHeights();
    Supplier<ScaleTestException> failure =
        start.isLinear() ? thickness::refusal : ModelFamily::notConverged;
    Adjustment adjustment =
        new Adjustment(
            this,
            observations,
            geometry.sums,
            start,
            lacksHeights ? SpatialFamily::tooFewHeights : failure);
    if (lacksHeights && adjustment.general.varianceInflation() > SINGULAR) {
      throw tooFewHeights();
    }
    if (tested) {
      thickness.requireAboveNoise(adjustment.general.affine);
    } else {
      double squares =
          adjustment.general.affine.squaredResiduals(observations.points, observations.active);
      thickness.requireOffOneLine(2 * Math.sqrt(squares / adjustment.degreesOfFreedom()));
    }
    return adjustment;
  }

  /** Without any height, scales in a ratio near 1 : 1 : 1.007 move the points only vertically. */
  private void requireEquations(Observations observations) {
    boolean noHeights = observations.rows() == 2 * observations.active.length;
    if ((tested && noHeights)
        || observations.rows() <= models.get(models.size() - 1).parameterCount()) {
      throw tooFewHeights();
    }
  }

  private static ScaleTestException tooFewHeights() {
    return new ScaleTestException(
        Reason.SCALE_NOT_ESTIMABLE,
        "Too few of the control points have heights to determine the model in space. Add heights, or fit in the plane.");
  }
}
