package org.triscale.engine.internal.solver;

import java.util.List;
import org.triscale.engine.internal.math.Distributions;

/**
 * One F test, {@code F = ((S_H - S)/q) / (S/df)}, and its decision.
 *
 * @param excess S_H - S, found without subtracting the two
 * @param sum S
 */
public record Statistic(
    int q,
    int df,
    double excess,
    double sum,
    double f,
    double critical,
    double p,
    boolean rejected) {
  /** Tests at the level alpha, with F divided by the correction for robust weights. */
  public static Statistic of(
      int q, int df, double excess, double sum, double correction, double alpha) {
    double f = df > 0 ? excess / q / (sum / df) / correction : Double.NaN;
    double critical = Distributions.criticalF(alpha, q, df);
    return new Statistic(
        q, df, excess, sum, f, critical, Distributions.upperF(f, q, df), f > critical);
  }

  /**
   * The rule of the verdict: of the models not rejected, the one with the most constraints, and of
   * several such the one that fits best.
   *
   * @param constraints each tested model's q
   * @param excess each tested model's S_H - S, or infinity if it is rejected
   * @return that model's index, or the number of tested models if all are rejected
   */
  public static int simplest(int[] constraints, double[] excess) {
    int best = excess.length;
    for (int m = 0; m < excess.length; m++) {
      if (excess[m] < Double.POSITIVE_INFINITY
          && (best == excess.length
              || constraints[m] > constraints[best]
              || (constraints[m] == constraints[best] && excess[m] < excess[best]))) {
        best = m;
      }
    }
    return best;
  }

  /** Applies the rule of the verdict to finished tests. */
  public static int simplest(List<Statistic> tests) {
    int[] constraints = new int[tests.size()];
    double[] excess = new double[tests.size()];
    for (int m = 0; m < excess.length; m++) {
      constraints[m] = tests.get(m).q;
      excess[m] = tests.get(m).rejected ? Double.POSITIVE_INFINITY : tests.get(m).excess;
    }
    return simplest(constraints, excess);
  }
}
