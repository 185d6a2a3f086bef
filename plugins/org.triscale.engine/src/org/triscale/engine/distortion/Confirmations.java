package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.Diagnostics;
import org.triscale.engine.Fit;
import org.triscale.engine.HeightFit;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Model;
import org.triscale.engine.ModelKind;
import org.triscale.engine.Regions;
import org.triscale.engine.RobustWeights;
import org.triscale.engine.Role;
import org.triscale.engine.Rotation;
import org.triscale.engine.TestResult;
import org.triscale.engine.distortion.Problem.Hypothesis;

/** Confirms a test in space or in the plane, with its weights, axes, rotation and roles. */
public final class Confirmations {
  /** The given covariances between different points in space, such as those of a SINEX file. */
  public interface Links {
    /**
     * Returns the covariance of one point's coordinate difference with another's, in square metres
     * along the target's axes.
     *
     * @param sourceToTarget turns the source side's share to those axes
     */
    Matrix3 between(int point, int other, Matrix3 sourceToTarget);
  }

  /** In a larger network a few outliers cannot be all that keeps a fit from being exact. */
  private static final int REFITTED = 10_000;

  private Confirmations() {}

  /**
   * Tests the same hypotheses under estimated errors. The model without a scale is tested but never
   * selected, since a common scale is hard to tell from distortion. A result without a verdict gets
   * no tests either, but the errors and the surface of its most general model.
   *
   * <p>A robust run's weights are not used, because they rest on equal and independent errors. The
   * points to which it gave none are among the first suspects of the search for outliers.
   *
   * @param heights the fit of the heights of the same points, for a result in the plane
   * @param links the covariances between points, if the files give any
   * @param checkpoint is called every few milliseconds, and may throw to cancel the work
   * @throws Unsolvable if the points allow no confirmation
   */
  public static Confirmation<ModelKind> of(
      TestResult result, @Nullable HeightFit heights, @Nullable Links links, Runnable checkpoint) {
    return new Confirmation<>(
        problem(result, heights, links, checkpoint), suspects(result, heights));
  }

  /** Returns the question that {@link #of} asks. */
  public static Problem<ModelKind> problem(
      TestResult result, @Nullable HeightFit heights, @Nullable Links links, Runnable checkpoint) {
    if (result.points().count(Role.CONTROL) < Confirmation.MINIMUM_POINTS) {
      throw new Unsolvable(Unsolvable.Reason.TOO_FEW_POINTS);
    }
    TestResult clean = withoutOutliers(result);
    if (clean.isExactFit()) {
      throw new Unsolvable(Unsolvable.Reason.EXACT_FIT);
    }
    List<ModelKind> models = result.models();
    ModelKind general = models.get(models.size() - 1);
    Fit fit = clean.fit(general);
    Design design = result.isPlane() ? Designs.plane(fit, heights) : Designs.spatial(result, fit);
    List<Hypothesis<ModelKind>> family = new ArrayList<>();
    if (result.verdict().isPresent()) {
      for (ModelKind model : models) {
        double[][] rows = Designs.constraint(model, design.size());
        family.add(new Hypothesis<>(model, rows, !family.isEmpty()));
      }
    } else {
      // Without heights a scale acts like a shift upwards. Together they could lift points by
      // kilometres.
      ModelKind kept = result.isPlane() || hasHeights(result.points()) ? general : Model.ZERO;
      design = design.constrained(Designs.constraint(kept, design.size()));
      family.add(new Hypothesis<>(general, new double[0][], true));
    }
    Matrix3 turn =
        result.rotation() == Rotation.EXACT ? fit.transformation().matrix() : Matrix3.IDENTITY;
    Stations stations = new CommonStations(result, heights, turn, links);
    return new Problem<>(stations, design, family, result.alpha(), checkpoint);
  }

  /** Returns the outliers of the ordinary test, and the points that a robust fit left out. */
  public static int[] suspects(TestResult result, @Nullable HeightFit heights) {
    BitSet found = new BitSet();
    for (Diagnostics.PointTest outlier : result.diagnostics().outliers()) {
      found.set(outlier.point());
    }
    if (result.robustWeights().isPresent()) {
      RobustWeights weights = result.robustWeights().get();
      for (int point : weights.downWeighted()) {
        found.set(point, found.get(point) || weights.weight(point) == 0);
      }
    }
    for (int point : heights == null ? List.<Integer>of() : heights.outliers()) {
      found.set(point);
    }
    int[] suspects = new int[found.cardinality()];
    for (int k = 0, point = -1; k < suspects.length; k++) {
      point = found.nextSetBit(point + 1);
      suspects[k] = point;
    }
    return suspects;
  }

  private static boolean hasHeights(CommonPoints points) {
    for (int point = 0; point < points.size(); point++) {
      if (points.role(point) == Role.CONTROL && points.hasHeight(point)) {
        return true;
      }
    }
    return false;
  }

  /** A gross error would spoil the fit about which an exact rotation is linearised. */
  private static TestResult withoutOutliers(TestResult result) {
    List<Diagnostics.PointTest> outliers = result.diagnostics().outliers();
    if (outliers.isEmpty()
        || result.points().size() > REFITTED
        || result.robustWeights().isPresent()
        || result.verdict().isEmpty()) {
      return result;
    }
    int[] regionOfPoint = new int[result.points().size()];
    for (Diagnostics.PointTest outlier : outliers) {
      regionOfPoint[outlier.point()] = -1;
    }
    Regions.Region rest = result.regions(regionOfPoint, 1).regions().get(0);
    return rest.outcome().orElse(result);
  }
}
