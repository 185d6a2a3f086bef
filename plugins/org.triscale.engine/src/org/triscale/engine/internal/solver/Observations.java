package org.triscale.engine.internal.solver;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.ejml.data.DMatrix3x3;
import org.jspecify.annotations.Nullable;
import org.triscale.engine.internal.math.Dense;

/** The control points with their weights, and which of them take part in an adjustment. */
public final class Observations {
  /** A pivot this small against the trace means sigmas a million to one: singular, in effect. */
  private static final double SINGULAR = 1e-12;

  private static final double[] UNIT = {1, 0, 0, 1, 0, 1};

  public final Points points;

  /** All control points. */
  public final int[] control;

  /** The control points whose factor is not zero. */
  public final int[] active;

  private final boolean unitWeights;
  private final int rows;

  /** The upper triangle of each control point's weight matrix; null for unit weights. */
  private final double @Nullable [] weights;

  /** What each point's weight matrix is multiplied by; null for ones. */
  private final double @Nullable [] factors;

  private Observations(
      Points points, int[] control, double @Nullable [] weights, double @Nullable [] factors) {

    this.points = points;
    this.control = control;

    this.weights = weights;
    this.factors = factors;
    active = factors == null ? control : positive(control, factors);
    unitWeights = weights == null && (factors == null || allOne(active, factors));
    rows =
        points.lacksHeights()
            ? Arrays.stream(active).map(points::rows).sum()
            : points.dimensions() * active.length;
  }

  /** Takes the points with equal weights, whatever was given for them. */
  public static Observations unweighted(Points points) {
    return new Observations(points, points.control(), null, null);
  }

  /**
   * Takes the points with their given weights.
   *
   * @param singular makes the exception for a point whose covariance is not positive definite
   */
  public static Observations of(Points points, IntFunction<? extends RuntimeException> singular) {
    if (!points.isWeighted() && !points.lacksHeights()) {
      return unweighted(points);
    }
    int[] control = points.control();
    double[] weights = new double[6 * points.size()];
    for (int point : control) {
      if (!invert(points.covariance(point), weights, 6 * point)) {
        throw singular.apply(point);
      }
      if (points.lacksHeight(point)) {
        free(points.direction(point, 2), weights, 6 * point);
      }
    }
    return new Observations(points, control, weights, null);
  }

  /** The number of observation equations that the active points give. */
  public int rows() {
    return rows;
  }

  /** The same points with these factors, by point index, in place of the present ones. */
  public Observations withFactors(double[] newFactors) {
    return new Observations(points, control, weights, newFactors);
  }

  /** The same points with the factors of some set to zero. */
  public Observations without(int... removed) {
    double[] changed = new double[points.size()];
    for (int point : active) {
      changed[point] = factor(point);
    }
    for (int point : removed) {
      changed[point] = 0;
    }
    return withFactors(changed);
  }

  /** Whether every active point's weight matrix is the unit matrix. */
  public boolean hasUnitWeights() {
    return unitWeights;
  }

  /** The share of its given weight that a point has in the fit; 0 unless it is a control point. */
  public double factor(int point) {
    if (!points.isControl(point)) {
      return 0;
    }
    return factors == null ? 1 : factors[point];
  }

  /** Writes the upper triangle of a control point's weight matrix, factor included. */
  public void weight(int point, double[] triangle) {
    double factor = factors == null ? 1 : factors[point];
    for (int e = 0; e < triangle.length; e++) {
      triangle[e] = factor * (weights == null ? UNIT[e] : weights[6 * point + e]);
    }
  }

  /** The control points whose factor is zero. */
  public int[] setAside() {
    int[] aside = new int[control.length - active.length];
    for (int k = 0, found = 0; found < aside.length; k++) {
      if (factor(control[k]) == 0) {
        aside[found++] = control[k];
      }
    }
    return aside;
  }

  private static boolean allOne(int[] active, double[] factors) {
    for (int point : active) {
      if (factors[point] != 1) {
        return false;
      }
    }
    return true;
  }

  private static int[] positive(int[] control, double[] factors) {
    int[] active = new int[control.length];
    int count = 0;
    for (int point : control) {
      if (factors[point] > 0) {
        active[count++] = point;
      }
    }
    return Arrays.copyOf(active, count);
  }

  /**
   * Inverts through C = L·D·Lᵀ, writes the upper triangle from index k on, and returns whether the
   * pivots show C to be positive definite.
   */
  private static boolean invert(DMatrix3x3 c, double[] weights, int k) {
    double a = c.a12 / c.a11;
    double b = c.a13 / c.a11;
    double second = c.a22 - a * c.a12;
    double e = (c.a23 - a * c.a13) / second;
    double third = c.a33 - b * c.a13 - e * e * second;
    double least = SINGULAR * Math.abs(c.a11 + c.a22 + c.a33);
    double g = a * e - b;
    weights[k] = 1 / c.a11 + a * a / second + g * g / third;
    weights[k + 1] = -a / second - g * e / third;
    weights[k + 2] = g / third;
    weights[k + 3] = 1 / second + e * e / third;
    weights[k + 4] = -e / third;
    weights[k + 5] = 1 / third;
    return c.a11 > least && second > least && third > least && Double.isFinite(weights[k]);
  }

  /** Takes all weight from the direction u: P becomes P - P·u·uᵀ·P / (uᵀ·P·u). */
  private static void free(double[] u, double[] weights, int k) {
    double[] pulled = {
      weights[k] * u[0] + weights[k + 1] * u[1] + weights[k + 2] * u[2],
      weights[k + 1] * u[0] + weights[k + 3] * u[1] + weights[k + 4] * u[2],
      weights[k + 2] * u[0] + weights[k + 4] * u[1] + weights[k + 5] * u[2]
    };
    double along = Dense.dot(u, pulled);
    for (int row = 0, element = k; row < 3; row++) {
      for (int column = row; column < 3; column++) {
        weights[element++] -= pulled[row] * pulled[column] / along;
      }
    }
  }
}
