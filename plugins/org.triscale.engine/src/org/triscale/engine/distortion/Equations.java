package org.triscale.engine.distortion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.triscale.engine.internal.math.Matrices;

/**
 * The observation equations of both components, in a form that loses no digits: the design's
 * columns are made orthonormal, and the observations are replaced by their least-squares residuals.
 * The design's own parameters are {@code start + basisᵀ·b}, where b are those of these equations.
 */
final class Equations {
  /** Residuals below this many metres are the rounding of doubles at the Earth's radius. */
  private static final double ROUNDING = 2e-8;

  /** The horizontal block and the vertical one; either may have no sites. */
  final List<ComponentEquations> blocks = new ArrayList<>();

  final int parameters;
  final double[][] basis;
  final double[] start;

  Equations(List<ComponentEquations> given) {
    parameters = given.get(0).width() - 1;
    double[][] normals = new double[parameters + 1][parameters + 1];
    Covariance white = new Covariance(Shape.WHITE, 1, 0, 0);
    for (ComponentEquations block : given) {
      Matrices.addTo(normals, 1, block.normals(new Cholesky(white.among(block.sites()))));
    }
    Cholesky factor = new Cholesky(Arrays.copyOf(normals, parameters));
    basis = factor.inverseFactor();
    start = factor.solve(normals[parameters]);
    double[][] combinations = new double[parameters + 1][parameters + 1];
    for (int k = 0; k < parameters; k++) {
      System.arraycopy(basis[k], 0, combinations[k], 0, parameters);
      combinations[parameters][k] = -start[k];
    }
    combinations[parameters][parameters] = 1;
    double squares = 0;
    for (ComponentEquations block : given) {
      ComponentEquations reduced = block.recombined(combinations);
      blocks.add(reduced);
      for (double[][] columns : reduced.columns()) {
        squares += Matrices.dot(columns[parameters], columns[parameters]);
      }
    }
    if (degreesOfFreedom() < 1) {
      throw new Unsolvable(Unsolvable.Reason.TOO_FEW_POINTS);
    }
    if (squares < degreesOfFreedom() * ROUNDING * ROUNDING) {
      throw new Unsolvable(Unsolvable.Reason.EXACT_FIT);
    }
  }

  static Equations of(List<Sites> sites, Design design) {
    return new Equations(
        List.of(
            ComponentEquations.of(sites.get(0), design),
            ComponentEquations.of(sites.get(1), design)));
  }

  int degreesOfFreedom() {
    return blocks.get(0).rows() + blocks.get(1).rows() - parameters;
  }

  /**
   * The generalized least-squares fit, as a design whose parameters are independent and of unit
   * variance.
   */
  Design solve(Design design, List<Covariance> errors) {
    double[][] normals = new double[parameters + 1][parameters + 1];
    for (int b = 0; b < blocks.size(); b++) {
      ComponentEquations block = blocks.get(b);
      Matrices.addTo(normals, 1, block.normals(new Cholesky(errors.get(b).among(block.sites()))));
    }
    Cholesky factor = new Cholesky(Arrays.copyOf(normals, parameters));
    double[][] back = Matrices.transpose(basis);
    double[] step = Matrices.times(back, factor.solve(normals[parameters]));
    Matrices.addTo(step, 1, start);
    return design.recombined(
        design.moved(step), Matrices.timesTransposed(factor.inverseFactor(), back));
  }
}
