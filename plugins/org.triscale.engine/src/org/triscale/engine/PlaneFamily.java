package org.triscale.engine;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.triscale.engine.ScaleTestException.Reason;
import org.triscale.engine.internal.plane.PlanePose;
import org.triscale.engine.internal.solver.Adjustment;
import org.triscale.engine.internal.solver.Affine;
import org.triscale.engine.internal.solver.CentredSums;
import org.triscale.engine.internal.solver.Observations;
import org.triscale.engine.internal.solver.Rounding;

/** The models in the plane: the affine model under constraints on its two scales and its shear. */
final class PlaneFamily extends ModelFamily {
  private final PlaneTest settings;
  private final PlaneModel general;
  private final List<DMatrixRMaj> constraints = new ArrayList<>();

  /** Takes the models from the simplest to a general one. */
  PlaneFamily(PlaneTest settings, PlaneModel general, boolean tested) {
    super(upTo(general), tested, settings.alpha(), settings.isRobust());
    this.settings = settings;
    this.general = general;
    for (PlaneModel model : upTo(general)) {
      constraints.add(constraint(model));
    }
  }

  private static List<PlaneModel> upTo(PlaneModel general) {
    return List.copyOf(EnumSet.range(PlaneModel.ZERO, general));
  }

  /** The rows say in turn: no shear, equal scales, no scale. A model takes as many as it needs. */
  private static DMatrixRMaj constraint(PlaneModel model) {
    DMatrixRMaj h = new DMatrixRMaj(3, PlanePose.PARAMETERS);
    h.set(0, PlanePose.SHEAR, 1);
    h.set(1, PlanePose.SCALE_EAST, 1);
    h.set(1, PlanePose.SCALE_NORTH, -1);
    h.set(2, PlanePose.SCALE_NORTH, 1);
    h.reshape(PlaneModel.AFFINE.parameterCount() - model.parameterCount(), h.numCols, true);
    return h;
  }

  @Override
  public List<DMatrixRMaj> constraints() {
    return constraints;
  }

  @Override
  Rotation rotation() {
    return Rotation.EXACT;
  }

  @Override
  Matrix3 scaleAxes() {
    return Matrix3.IDENTITY;
  }

  @Override
  int minimumPoints() {
    return tested ? PlaneTest.MINIMUM_POINTS : (general.parameterCount() + 1) / 2;
  }

  @Override
  Matrix3 similarity(Observations observations) {
    Affine similarity =
        PlanePose.similarity(new CentredSums(observations.points, observations.active)).affine();
    return Matrix3.IDENTITY.plus(Matrix3.ofColumns(similarity.terms, 3));
  }

  @Override
  TestResult test(CommonPoints points) {
    return settings.run(points);
  }

  @Override
  Adjustment fit(Observations observations) {
    CentredSums sums = new CentredSums(observations.points, observations.active);
    PlanePose start = PlanePose.similarity(sums);
    int df = observations.rows() - PlaneModel.SINGLE.parameterCount();
    boolean seemsMirrored = false;
    if (df > 0) {
      double rounding = df * Math.pow(Rounding.floatingPoint(sums), 2);
      double turned =
          start.affine().squaredResiduals(observations.points, observations.active) + rounding;
      double mirrored =
          PlanePose.mirrorImage(sums).squaredResiduals(observations.points, observations.active)
              + rounding;
      seemsMirrored = turned > mirrored;
      if (isLine(observations, sums, Math.sqrt(turned / df))) {
        if (!general.isSimilarity()) {
          throw new ScaleTestException(
              Reason.POINTS_ON_A_LINE,
              "The control points lie on one line, which determines no scale across it. Add points to its side, or fit one scale without a test.");
        }
      } else if (seemsMirrored && turned > mirrored * Similarity.mirrorRatio(df)) {
        throw mirrored();
      }
    }
    // The affine model cannot reach the mirror image of a narrow strip from a rotation.
    Adjustment adjustment =
        new Adjustment(
            this,
            observations,
            sums,
            start,
            seemsMirrored ? ModelFamily::mirrored : ModelFamily::notConverged);
    if (!(Matrix3.IDENTITY.plus(Matrix3.ofColumns(adjustment.general.affine.terms, 3)).determinant()
        > 0)) {
      throw mirrored();
    }
    return adjustment;
  }

  /** Whether the source points lie on one line, given the standard deviation of a coordinate. */
  private static boolean isLine(Observations observations, CentredSums sums, double sigma) {
    Matrix3 s = Matrix3.unpack(sums.scatter(), 0);
    double least = s.trace() / 2 - Math.hypot((s.xx() - s.yy()) / 2, s.xy());
    double width = Math.sqrt(Math.max(0, least) / observations.active.length);
    // The width of a noisy line is itself noise, and may come out somewhat above sigma.
    return Geometry.isLine(observations, width, sums.extent(), 2 * sigma);
  }
}
