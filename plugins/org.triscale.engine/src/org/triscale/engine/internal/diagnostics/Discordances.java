package org.triscale.engine.internal.diagnostics;

import java.util.Arrays;
import org.triscale.engine.internal.math.Pass;
import org.triscale.engine.internal.math.Ranking;
import org.triscale.engine.internal.math.Sample;
import org.triscale.engine.internal.solver.Adjustment;
import org.triscale.engine.internal.solver.PositionCovariance;

/**
 * How badly the other points predict each point under the general model; see {@link
 * LeaveOneOut#discordances}.
 */
public final class Discordances {
  /** The medians of χ²(2) and χ²(3), for a point that gives two or three equations. */
  private static final double[] MEDIANS = {1.3862943611198906, 2.365973884375338};

  /** The median of this many values gives a standard deviation to 1%. */
  private static final int MEDIAN_SAMPLE = 2000;

  final Adjustment adjustment;
  private final PositionCovariance cofactors;
  private final double ceiling;

  public Discordances(Adjustment adjustment) {
    this(adjustment, Double.POSITIVE_INFINITY);
  }

  /** Takes a known upper bound on the values of the points in the fit, which may save a pass. */
  public Discordances(Adjustment adjustment, double ceiling) {
    this.adjustment = adjustment;
    this.ceiling = ceiling;
    cofactors = adjustment.general.positionCofactors();
  }

  double of(int point) {
    return of(new int[] {point})[0];
  }

  /** The values of these points, in their order. */
  double[] of(int[] points) {
    double[] values = new double[points.length];
    new Pass() {
      @Override
      protected double[] block(int[] list, int from, int to) {
        LeaveOneOut leaveOneOut =
            new LeaveOneOut(adjustment.observations, adjustment.general.affine.origin, to - from);
        double[] batch = new double[leaveOneOut.capacity()];
        for (int first = from; first < to; first += batch.length) {
          int size = leaveOneOut.load(list, first, to);
          leaveOneOut.discordances(adjustment.general.affine, cofactors, batch);
          System.arraycopy(batch, 0, values, first, size);
        }
        return new double[0];
      }
    }.over(points);
    return values;
  }

  /** The points in the fit whose discordance passes a bound, worst first. */
  int[] above(double bound, int limit) {
    Ranking ranking = new Ranking(limit, bound);
    if (ceiling > bound) {
      int[] active = adjustment.observations.active;
      double[] values = of(active);
      for (int k = 0; k < active.length; k++) {
        ranking.offer(active[k], values[k]);
      }
    }
    return ranking.toArray();
  }

  /** The variance of unit weight from the median over the points in the fit; NaN if it has none. */
  double medianVariance() {
    int[] sample = Sample.of(adjustment.observations.active, MEDIAN_SAMPLE);
    double[] sorted = of(sample);
    for (int k = 0; k < sample.length; k++) {
      sorted[k] /= MEDIANS[adjustment.observations.points.rows(sample[k]) - 2];
    }
    Arrays.sort(sorted);
    int count = sorted.length;
    while (count > 0 && Double.isNaN(sorted[count - 1])) {
      count--;
    }
    return count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
  }
}
