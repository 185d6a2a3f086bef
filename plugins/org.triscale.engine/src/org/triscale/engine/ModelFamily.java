package org.triscale.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.ScaleTestException.Reason;
import org.triscale.engine.internal.solver.Adjustment;
import org.triscale.engine.internal.solver.Family;
import org.triscale.engine.internal.solver.Observations;

/**
 * What one family adds to the shared solver for one run: its models, its start values and its
 * refusals. A family is <em>tested</em> if it has all its models. Otherwise it ends at the most
 * general one that the caller asked for, and gives fits without a verdict.
 */
abstract sealed class ModelFamily implements Family permits SpatialFamily, PlaneFamily {
  /** Simplest first. */
  final List<? extends ModelKind> models;

  final boolean tested;
  final double alpha;
  final boolean robust;

  ModelFamily(List<? extends ModelKind> models, boolean tested, double alpha, boolean robust) {
    this.models = models;
    this.tested = tested;
    this.alpha = alpha;
    this.robust = robust;
  }

  abstract Rotation rotation();

  /** The directions of the scales, as rows. */
  abstract Matrix3 scaleAxes();

  /** The number of distinct positions that an adjustment needs. */
  abstract int minimumPoints();

  /** Fits the general model to enough points, or refuses them. */
  abstract Adjustment fit(Observations observations);

  /** The matrix of the similarity that fits the points best, weights aside. */
  abstract Matrix3 similarity(Observations observations);

  /** Runs the whole test with the same settings on other points. */
  abstract TestResult test(CommonPoints points);

  /** Fits the general model, or throws a {@link ScaleTestException} that says why it cannot. */
  final Adjustment adjust(Observations observations) {
    requirePositions(observations);
    return fit(observations);
  }

  @Override
  public final @Nullable Adjustment attempt(Observations observations) {
    try {
      Adjustment adjustment = adjust(observations);
      return adjustment.degreesOfFreedom() > 0 ? adjustment : null;
    } catch (ScaleTestException noAnswer) {
      return null;
    }
  }

  /** Returns the points with the source's covariances turned, if a large rotation calls for it. */
  final PointColumns turned(PointColumns points) {
    if (rotation() == Rotation.SMALL || !points.common().hasSourceCovariances()) {
      return points;
    }
    Observations plain = Observations.unweighted(points);
    Observations sound = plain.without(GrossErrors.suspects(plain));
    requirePositions(sound);
    return points.turnedBy(similarity(sound));
  }

  final int indexOf(ModelKind model) {
    int index = models.indexOf(model);
    if (index < 0) {
      throw new IllegalArgumentException("The model " + model.id() + " is not among those fitted.");
    }
    return index;
  }

  private void requirePositions(Observations observations) {
    int count = distinct(observations, observations.points::source);
    if (observations.points.dimensions() == 2 || !tested) {
      count = Math.min(count, distinct(observations, observations.points::target));
    }
    if (count < minimumPoints()) {
      throw tooFew(minimumPoints(), count);
    }
  }

  /** Counts distinct positions, and stops at the number needed. */
  private int distinct(Observations observations, IntFunction<double[]> positionOf) {
    List<Vector3> found = new ArrayList<>();
    for (int k = 0; k < observations.active.length && found.size() < minimumPoints(); k++) {
      Vector3 position = Vector3.at(positionOf.apply(observations.active[k]), 0);
      boolean repeated = false;
      for (Vector3 other : found) {
        repeated |= other.minus(position).norm() == 0;
      }
      if (!repeated) {
        found.add(position);
      }
    }
    return found.size();
  }

  static ScaleTestException tooFew(int needed, int count) {
    return new ScaleTestException(
        Reason.TOO_FEW_POINTS,
        "This needs at least "
            + needed
            + " control points at distinct positions, not "
            + count
            + ".");
  }

  static ScaleTestException notConverged() {
    return new ScaleTestException(
        Reason.NOT_CONVERGED,
        "The fit with an exact rotation did not converge. Look for points that are wrongly paired, or add points that give the network depth.");
  }

  static ScaleTestException mirrored() {
    return new ScaleTestException(
        Reason.OPPOSITE_HANDEDNESS,
        "Source and target have opposite handedness: one is a mirror image of the other. Look for two exchanged axes or one reversed axis.");
  }
}
