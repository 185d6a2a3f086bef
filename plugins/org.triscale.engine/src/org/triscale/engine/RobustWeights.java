package org.triscale.engine;

import org.triscale.engine.internal.math.Ranking;
import org.triscale.engine.internal.solver.Adjustment;

/**
 * IGG III equivalent weights (Yang 1999), one for each point. They are found under the most general
 * model and shared by all the models, so that their sums of squares can be compared.
 *
 * <p>A point's standardised residual t is the error with which the others predict it, in standard
 * deviations and as a root mean square over its coordinates. It keeps its whole weight up to t =
 * 1.5 and has none from t = 3. The iteration starts from the fit without the {@linkplain
 * Diagnostics#outliers() outliers}, whose median residual sets the scale.
 */
public final class RobustWeights {
  private final Adjustment adjustment;
  private final double correction;

  RobustWeights(Adjustment adjustment, double correction) {
    this.adjustment = adjustment;
    this.correction = correction;
  }

  /** Returns the share of its given weight that a control point keeps; 0 for other points. */
  public double weight(int point) {
    return adjustment.observations.factor(point);
  }

  /** Returns the control points whose weight is below 1, lowest first. */
  public int[] downWeighted() {
    Ranking ranking = new Ranking(Integer.MAX_VALUE, 0);
    for (int point : adjustment.observations.control) {
      ranking.offer(point, 1 - weight(point));
    }
    return ranking.toArray();
  }

  /**
   * Returns κ, at least 1, by which every F is divided and every covariance multiplied. Weights
   * chosen from the residuals make S too small, so that the uncorrected test rejects too often.
   */
  public double correction() {
    return correction;
  }
}
