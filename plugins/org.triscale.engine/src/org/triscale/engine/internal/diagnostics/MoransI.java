package org.triscale.engine.internal.diagnostics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.fixed.CommonOps_DDF3;
import org.triscale.engine.internal.math.Dense;
import org.triscale.engine.internal.math.Distributions;
import org.triscale.engine.internal.math.KdTree;
import org.triscale.engine.internal.math.Sample;
import org.triscale.engine.internal.solver.Adjustment;
import org.triscale.engine.internal.solver.Affine;
import org.triscale.engine.internal.solver.Points;

/**
 * Moran's I of the general model's residuals over each point's nearest neighbours.
 *
 * <p>East, north and up are each standardised, so that weak heights neither hide a horizontal
 * pattern nor raise false alarms. Mean and variance are Cliff and Ord's for regression residuals,
 * which allow for the trend that the fit has removed. There is no answer for few points or an exact
 * fit. Where some or all points have no height, only east and north are used.
 */
public final class MoransI {
  private static final int NEIGHBOURS = 4;

  /** With fewer points than this, nearly every point is every other's neighbour. */
  private static final int MINIMUM_POINTS = 8;

  /** A sample of this size shows an I of 0.04, too little to matter; more only costs time. */
  private static final int SAMPLE = 1000;

  /** A component is not magnified beyond this share of the largest: it may be mere rounding. */
  private static final double SMALLEST_COMPONENT = 0.03;

  /** I is skewed to the right; the symmetric tail at this level gives about the stated rate. */
  private static final double LEVEL = BlunderSearch.FALSE_ALARM_RATE / 2;

  /** The least I that is not printed as 0.00. */
  private static final double SMALLEST_SHOWN = 0.005;

  /** A column that keeps less than this share of its length depends on those before it. */
  private static final double DEPENDENT = 1e-9;

  /** The statistic, its mean for independent errors, its standard score and its p-value. */
  public record Result(double statistic, double expected, double z, double p, int pointCount) {
    /** Among few points an I below 0 can exceed its mean, but such neighbours are not alike. */
    public boolean isSignificant() {
      return p < LEVEL && statistic >= SMALLEST_SHOWN;
    }
  }

  private final int size;
  private final int components;
  private final int[][] neighbours;

  /** The standardised residuals, point by point, and the design's columns to match. */
  private final double[] residuals;

  private final double[][] design;

  private MoransI(Adjustment adjustment, int[] sample) {
    Points points = adjustment.observations.points;
    Affine model = adjustment.general.affine;
    DMatrixRMaj jacobian = adjustment.general.pose.jacobian();
    size = sample.length;
    components = points.lacksHeights() ? 2 : points.dimensions();
    residuals = new double[components * size];
    // East and north do not determine the last scale. What little its column adds to the others is
    // the points' own noise, and taking that out would leave only a smooth remainder.
    design = new double[jacobian.numCols - (points.lacksHeights() ? 1 : 0)][components * size];
    double[][] positions = new double[size][];
    for (int k = 0; k < size; k++) {
      positions[k] = points.source(sample[k]);
      double[] residual = model.residual(points, sample[k]);
      DMatrixRMaj rows = model.designAt(positions[k], jacobian);
      DMatrix3x3 covariance = points.covariance(sample[k]);
      for (int c = 0; c < components; c++) {
        double[] direction = points.direction(sample[k], c);
        DMatrix3 along = new DMatrix3(direction[0], direction[1], direction[2]);
        DMatrix3 spread = new DMatrix3();
        CommonOps_DDF3.mult(covariance, along, spread);
        double sigma = Math.sqrt(CommonOps_DDF3.dot(along, spread));
        residuals[components * k + c] = Dense.dot(direction, residual) / sigma;
        double[] row = Dense.transposeTimes(rows, direction);
        for (int j = 0; j < design.length; j++) {
          design[j][components * k + c] = row[j] / sigma;
        }
      }
    }
    neighbours = neighbours(positions);
  }

  private static int[][] neighbours(double[][] positions) {
    KdTree tree = new KdTree(positions);
    int[][] found = new int[positions.length][NEIGHBOURS];
    for (int k = 0; k < found.length; k++) {
      int count = 0;
      for (int other : tree.nearest(positions[k], NEIGHBOURS + 1).indexes()) {
        if (other != k && count < NEIGHBOURS) {
          found[k][count++] = other;
        }
      }
    }
    return found;
  }

  public static Optional<Result> of(Adjustment adjustment) {
    int[] active = adjustment.observations.active;
    if (active.length < MINIMUM_POINTS || adjustment.rounding.isExact()) {
      return Optional.empty();
    }
    return Optional.of(new MoransI(adjustment, Sample.of(active, SAMPLE)).test());
  }

  private Result test() {
    double imbalance = equaliseComponents();
    List<double[]> basis = new ArrayList<>();
    for (double[] column : design) {
      double[] rest = orthogonal(column, basis);
      double length = Math.sqrt(Dense.dot(rest, rest));
      if (length > DEPENDENT * Math.sqrt(Dense.dot(column, column))) {
        basis.add(Dense.plus(new double[rest.length], 1 / length, rest));
      }
    }
    double[] z = orthogonal(residuals, basis);
    double statistic = Dense.dot(z, lag(z)) / Dense.dot(z, z);

    // With U the basis and M = I - U·Uᵀ: tr(MW) = -tr(UᵀWU), and
    // tr(MWMW) = tr(W²) - 2·|WU|² + |UᵀWU|².
    double trace = 0;
    double traceOfSquare = components * squaredWeights();
    for (double[] column : basis) {
      double[] lagged = lag(column);
      trace -= Dense.dot(column, lagged);
      traceOfSquare -= 2 * Dense.dot(lagged, lagged);
      for (double[] other : basis) {
        double product = Dense.dot(other, lagged);
        traceOfSquare += product * product;
      }
    }
    double df = components * size - basis.size();
    double expected = trace / df;
    double variance = 2 * (traceOfSquare - trace * expected) / (df * (df + 2));
    double score = (statistic - expected) / Math.sqrt(imbalance * variance);
    double p = Distributions.upperT(score, df);
    return new Result(statistic, expected, score, p, size);
  }

  /** Scales the components alike, and returns how much any inequality left widens I's spread. */
  private double equaliseComponents() {
    double[] sums = new double[3];
    for (int i = 0; i < residuals.length; i++) {
      sums[i % components] += residuals[i] * residuals[i];
    }
    double least =
        SMALLEST_COMPONENT * SMALLEST_COMPONENT * Math.max(sums[0], Math.max(sums[1], sums[2]));
    double shares = 0;
    double squaredShares = 0;
    for (int c = 0; c < components; c++) {
      double share = sums[c] / Math.max(sums[c], least);
      shares += share;
      squaredShares += share * share;
      double factor = 1 / Math.sqrt(Math.max(sums[c], least));
      for (int i = c; i < residuals.length; i += components) {
        residuals[i] *= factor;
        for (double[] column : design) {
          column[i] *= factor;
        }
      }
    }
    return components * squaredShares / (shares * shares);
  }

  /** W·values, where W gives each neighbour an equal share and is then made symmetric. */
  private double[] lag(double[] values) {
    double[] lagged = new double[values.length];
    double share = 0.5 / NEIGHBOURS;
    for (int k = 0; k < size; k++) {
      for (int other : neighbours[k]) {
        for (int c = 0; c < components; c++) {
          lagged[components * k + c] += share * values[components * other + c];
          lagged[components * other + c] += share * values[components * k + c];
        }
      }
    }
    return lagged;
  }

  /** tr(W²) for one component: a link counts twice if it is mutual. */
  private double squaredWeights() {
    int links = size * NEIGHBOURS;
    for (int k = 0; k < size; k++) {
      for (int other : neighbours[k]) {
        for (int back : neighbours[other]) {
          links += back == k ? 1 : 0;
        }
      }
    }
    return links / (2.0 * NEIGHBOURS * NEIGHBOURS);
  }

  private static double[] orthogonal(double[] vector, List<double[]> basis) {
    double[] rest = vector;
    for (double[] unit : basis) {
      rest = Dense.plus(rest, -Dense.dot(rest, unit), unit);
    }
    return rest;
  }
}
