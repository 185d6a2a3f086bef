package org.triscale.engine.internal.math;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/**
 * Tails and quantiles of F, χ² and t, from the beta and gamma functions of Commons Math. Its
 * distribution classes give only lower tails, from which a p-value of 1e-40 cannot be had. Degrees
 * of freedom need not be integers.
 */
public final class Distributions {
  /** Quantiles are found as logarithms, so this is their relative error. */
  private static final double ACCURACY = 1e-11;

  private static final int MAX_EVALUATIONS = 200;

  /** The logarithm of the largest quantile sought; its exponential is still finite. */
  private static final double LOG_LIMIT = 512;

  /** Beyond this mean a Poisson variable is within 0.1% of it, and the mixture is one term. */
  private static final double NARROW_MIXTURE = 1e6;

  private Distributions() {}

  /** The probability that F(q, df) exceeds f. */
  public static double upperF(double f, double q, double df) {
    return beta(q * f / df, df / 2, q / 2);
  }

  /** The value that F(q, df) exceeds with probability alpha. */
  public static double criticalF(double alpha, double q, double df) {
    return q > 0 && df > 0 ? argumentAt(alpha, f -> upperF(f, q, df)) : Double.NaN;
  }

  public static double upperChiSquared(double x, double df) {
    return Gamma.regularizedGammaQ(df / 2, x / 2);
  }

  public static double lowerChiSquared(double x, double df) {
    return Gamma.regularizedGammaP(df / 2, x / 2);
  }

  /** The value that χ²(df) exceeds with probability alpha. */
  public static double criticalChiSquared(double alpha, double df) {
    return df * argumentAt(alpha, ratio -> upperChiSquared(ratio * df, df));
  }

  /** The probability that Student's t exceeds a value. */
  public static double upperT(double t, double df) {
    double tail = upperF(t * t, 1, df) / 2;
    return t > 0 ? tail : 1 - tail;
  }

  /** The non-centrality λ at which the F test of level alpha rejects with the given power. */
  public static double noncentrality(double alpha, double power, double q, double df) {
    if (alpha >= power) {
      return 0;
    }
    double critical = criticalF(alpha, q, df);
    return Double.isNaN(critical)
        ? Double.NaN
        : argumentAt(1 - power, lambda -> 1 - upperNoncentralF(critical, q, df, lambda));
  }

  /**
   * Commons Math has no non-central F. Its tail is a Poisson mixture of central tails, each of
   * which follows from the last by adding one term.
   */
  private static double upperNoncentralF(double f, double q, double df, double lambda) {
    double mean = lambda / 2;
    double odds = q * f / df;
    double a = df / 2;
    if (mean > NARROW_MIXTURE) {
      return beta(odds, a, q / 2 + mean);
    }
    int first = (int) Math.max(0, mean - 7 * Math.sqrt(mean));
    double b = q / 2 + first;
    double tail = beta(odds, a, b);
    double term =
        Math.exp(-a * Math.log1p(odds) - b * Math.log1p(1 / odds) - Beta.logBeta(a, b)) / b;
    double weight = 1;
    double weights = 0;
    double sum = 0;
    for (int j = first; j < mean + 7 * Math.sqrt(mean) + 10; j++, b++) {
      weights += weight;
      sum += weight * tail;
      tail += term;
      term *= odds / (1 + odds) * (a + b) / (b + 1);
      weight *= mean / (j + 1);
    }
    return sum / weights;
  }

  /** The regularised incomplete beta function at x = 1/(1 + odds). */
  private static double beta(double odds, double a, double b) {
    if (odds <= 0) {
      return 1;
    }
    return odds == Double.POSITIVE_INFINITY ? 0 : Beta.regularizedBeta(1 / (1 + odds), a, b);
  }

  /**
   * Finds the positive argument at which a falling tail has a probability. The search uses the
   * logarithms of both, so that it is as accurate far out in the tail as near the middle.
   */
  private static double argumentAt(double probability, DoubleUnaryOperator tail) {
    // Java's class archive cannot hold a lambda for this old interface, and making one delays the
    // start.
    UnivariateFunction miss =
        new UnivariateFunction() {
          @Override
          public double value(double x) {
            double found = Math.max(tail.applyAsDouble(Math.exp(x)), Double.MIN_VALUE);
            return Math.log(found) - Math.log(probability);
          }
        };
    double side = miss.value(0) > 0 ? 1 : -1;
    double near = 0;
    double far = side;
    while (side * miss.value(far) > 0) {
      if (Math.abs(far) >= LOG_LIMIT) {
        return Math.exp(far);
      }
      near = far;
      far *= 2;
    }
    return Math.exp(
        new BrentSolver(ACCURACY)
            .solve(MAX_EVALUATIONS, miss, Math.min(near, far), Math.max(near, far)));
  }
}
