package org.triscale.engine.internal.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.internal.math.Distributions;
import org.triscale.engine.internal.math.Pass;
import org.triscale.engine.internal.solver.Adjustment;
import org.triscale.engine.internal.solver.Estimate;
import org.triscale.engine.internal.solver.Points;
import org.triscale.engine.internal.solver.PositionCovariance;
import org.triscale.engine.internal.solver.Statistic;

/**
 * Leaves each control point out of each estimate in turn, in one pass. It gives the estimates'
 * leave-one-out accuracy and, for a test, the verdict without each point.
 */
public final class Influence {
  /**
   * Where a point holds all but this share of S, the rest is refitted: subtraction would cancel.
   */
  private static final double DOMINANT = 1e-3;

  private final Adjustment adjustment;
  private final List<Estimate> estimates;
  private final @Nullable VerdictReview review;
  private double @Nullable [] squaredErrors;

  /** For estimates on which no verdict rests. */
  public Influence(Adjustment adjustment, List<Estimate> estimates) {
    this.adjustment = adjustment;
    this.estimates = estimates;
    review = null;
  }

  /** For all the models of a family, and the index of the one that the tests select. */
  public Influence(
      Adjustment adjustment,
      List<Estimate> estimates,
      int selected,
      double correction,
      double alpha) {
    this.adjustment = adjustment;
    this.estimates = estimates;
    boolean reviewable =
        adjustment.degreesOfFreedom() > adjustment.observations.points.dimensions()
            && !adjustment.rounding.isExact();
    review = reviewable ? new VerdictReview(selected, correction, alpha) : null;
  }

  public double rmsLeaveOneOut(Estimate estimate) {
    return Math.sqrt(
        squaredErrors()[estimates.indexOf(estimate)] / adjustment.observations.control.length);
  }

  /**
   * For each point whose removal changes the verdict, the index of the model selected without it.
   */
  public SortedMap<Integer, Integer> changedVerdicts() {
    squaredErrors();
    return review == null ? new TreeMap<>() : review.changes();
  }

  /** The most by which any one point raises S of the general model; infinity if not known. */
  public double largestFall() {
    squaredErrors();
    return review == null ? Double.POSITIVE_INFINITY : review.largestFall();
  }

  private synchronized double[] squaredErrors() {
    if (squaredErrors == null) {
      squaredErrors = leaveEachOut();
    }
    return squaredErrors;
  }

  private double[] leaveEachOut() {
    List<PositionCovariance> cofactors = new ArrayList<>();
    for (Estimate estimate : estimates) {
      cofactors.add(estimate.positionCofactors());
    }
    if (review != null) {
      review.prepare();
    }
    return new Pass() {
      @Override
      protected double[] block(int[] points, int from, int to) {
        double[] sums = new double[estimates.size()];
        LeaveOneOut batch =
            new LeaveOneOut(adjustment.observations, adjustment.general.affine.origin, to - from);
        double[][] falls = new double[sums.length][batch.capacity()];
        for (int first = from; first < to; first += batch.capacity()) {
          int size = batch.load(points, first, to);
          for (int m = 0; m < sums.length; m++) {
            sums[m] += batch.leaveOut(estimates.get(m).affine, cofactors.get(m), falls[m]);
          }
          if (review != null) {
            review.review(points, first, size, falls);
          }
        }
        return sums;
      }
    }.over(adjustment.observations.control);
  }

  /** Draws the verdict again without each point. The axes and the others' weights stay. */
  private final class VerdictReview {
    /** The number of tests, which is also the index of the general model. */
    private final int tests = estimates.size() - 1;

    private final int selected;
    private final double correction;
    private final double alpha;
    private final int[] constraints = new int[tests];
    private final double[] excess = new double[tests];

    /** The largest (S_H - S)/S that each test accepts, by the number of equations left out. */
    private final double[][] limits = new double[4][tests];

    private final SortedMap<Integer, Integer> changes = new TreeMap<>();
    private double largestFall;

    VerdictReview(int selected, double correction, double alpha) {
      this.selected = selected;
      this.correction = correction;
      this.alpha = alpha;
    }

    void prepare() {
      Points points = adjustment.observations.points;
      for (int m = 0; m < tests; m++) {
        int q = adjustment.general.parameterCount - estimates.get(m).parameterCount;
        constraints[m] = q;
        excess[m] = adjustment.excess(estimates.get(m), adjustment.general);
        for (int rows = points.lacksHeights() ? 2 : points.dimensions();
            rows <= points.dimensions();
            rows++) {
          int df = adjustment.degreesOfFreedom() - rows;
          limits[rows][m] = Distributions.criticalF(alpha, q, df) * correction * q / df;
        }
      }
    }

    void review(int[] points, int from, int size, double[][] falls) {
      double[] accepted = new double[tests];
      double largest = 0;
      for (int k = 0; k < size; k++) {
        largest = falls[tests][k] > largest ? falls[tests][k] : largest;
        int verdict = verdictWithout(points[from + k], falls, k, accepted);
        if (verdict != selected) {
          add(points[from + k], verdict);
        }
      }
      raise(largest);
    }

    private int verdictWithout(int point, double[][] falls, int k, double[] accepted) {
      double fall = falls[tests][k];
      double sum = adjustment.general.sum - fall;
      if (!(fall > 0)) {
        return selected;
      }
      if (sum < DOMINANT * adjustment.general.sum) {
        return refitWithout(point);
      }
      double[] limit = limits[adjustment.observations.points.rows(point)];
      for (int m = 0; m < tests; m++) {
        double left = excess[m] - (falls[m][k] - fall);
        accepted[m] = left > limit[m] * sum ? Double.POSITIVE_INFINITY : left;
      }
      return Statistic.simplest(constraints, accepted);
    }

    private int refitWithout(int point) {
      Adjustment rest = adjustment.attempt(adjustment.observations.without(point));
      try {
        return rest == null ? selected : rest.select(correction, alpha);
      } catch (IllegalArgumentException simplerModelHasNoAnswer) {
        return selected;
      }
    }

    synchronized double largestFall() {
      return largestFall;
    }

    private synchronized void raise(double fall) {
      largestFall = Math.max(largestFall, fall);
    }

    private synchronized void add(int point, int verdict) {
      changes.put(point, verdict);
    }

    synchronized SortedMap<Integer, Integer> changes() {
      return new TreeMap<>(changes);
    }
  }
}
