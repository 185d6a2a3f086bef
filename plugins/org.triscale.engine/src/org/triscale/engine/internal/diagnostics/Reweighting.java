package org.triscale.engine.internal.diagnostics;

import org.triscale.engine.internal.solver.Adjustment;
import org.triscale.engine.internal.solver.Observations;

/**
 * Iterates IGG III equivalent weights (Yang 1999), one for each point, under the general model. It
 * starts from a fit without blunders, whose median residual sets the scale.
 */
public final class Reweighting {
  private static final double K0 = 1.5;
  private static final double K1 = 3;
  private static final int MAX_ITERATIONS = 50;

  /** Two points can take each other's weight by turns; after this many steps they are damped. */
  private static final int UNDAMPED = 15;

  /** A change of weight below this moves no estimate by a thousandth of its precision. */
  private static final double SETTLED = 1e-4;

  /**
   * The correction is a large-sample one. Simulation shows that its excess over 1 falls short by
   * about this number divided by the degrees of freedom.
   */
  private static final double FEW_POINTS = 15;

  private final Adjustment adjustment;
  private final double correction;

  private Reweighting(Adjustment adjustment, double correction) {
    this.adjustment = adjustment;
    this.correction = correction;
  }

  public static Reweighting of(Adjustment start) {
    Discordances current = new Discordances(start);
    double variance = current.medianVariance();
    if (start.rounding.isExact() || !(variance > 0)) {
      return new Reweighting(start, 1);
    }
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      Observations observations = current.adjustment.observations;
      double[] factors = new double[observations.points.size()];
      double change = 0;
      double[] discordances = current.of(observations.control);
      for (int k = 0; k < discordances.length; k++) {
        int point = observations.control[k];
        double old = observations.factor(point);
        double wanted =
            weightAt(standardised(discordances[k], observations.points.rows(point) * variance));
        boolean damped = iteration >= UNDAMPED && Math.abs(wanted - old) > SETTLED;
        factors[point] = damped ? (old + wanted) / 2 : wanted;
        change = Math.max(change, Math.abs(wanted - old));
      }
      Adjustment next = change == 0 ? null : start.attempt(observations.withFactors(factors));
      if (next == null) {
        break;
      }
      current = new Discordances(next);
      if (change <= SETTLED) {
        break;
      }
    }
    return new Reweighting(current.adjustment, sandwich(current, variance));
  }

  /**
   * Returns κ, at least 1, by which every F is divided and every covariance multiplied. Weights
   * chosen from the residuals make S too small, so that the uncorrected test rejects too often.
   */
  public double correction() {
    return correction;
  }

  /** Returns the fit with the final weights. */
  public Adjustment adjustment() {
    return adjustment;
  }

  /** A point that the others cannot predict is not contradicted by them either. */
  private static double standardised(double discordance, double variance) {
    return discordance > 0 ? Math.sqrt(discordance / variance) : 0;
  }

  private static double weightAt(double t) {
    if (t <= K0) {
      return 1;
    }
    double taper = Math.max(0, (K1 - t) / (K1 - K0));
    return K0 / t * taper * taper;
  }

  /**
   * The ratio of an M-estimate's true variance, E[w²t²]/E[w + t·w'/r]², to the one that weighted
   * least squares states, E[w·t²]/E[w], over the points that have any weight. Here r is the number
   * of equations that a point gives.
   */
  private static double sandwich(Discordances discordances, double variance) {
    Observations observations = discordances.adjustment.observations;
    double weights = 0;
    double stated = 0;
    double spread = 0;
    double slope = 0;
    double[] values = discordances.of(observations.active);
    for (int k = 0; k < values.length; k++) {
      int rows = observations.points.rows(observations.active[k]);
      double t = standardised(values[k], rows * variance);
      double w = weightAt(t);
      weights += w;
      stated += w * t * t;
      spread += w * w * t * t;
      slope += t <= K0 || w == 0 ? w : w * (1 - (1 + 2 * t / (K1 - t)) / rows);
    }
    double ratio = spread * weights * observations.active.length / (stated * slope * slope);
    int df = discordances.adjustment.degreesOfFreedom();
    return ratio > 1 ? 1 + (ratio - 1) * (1 + FEW_POINTS / df) : 1;
  }
}
