package org.triscale.engine.distortion;

import org.triscale.engine.internal.math.Matrices;

/**
 * The observation equations of one component.
 *
 * @param columns for each of the component's axes, the columns of the design matrix and then the
 *     column of the observations
 */
@SuppressWarnings("ArrayRecordComponent") // Blocks are never compared.
record ComponentEquations(Sites sites, double[][][] columns) {
  static ComponentEquations of(Sites sites, Design design) {
    double[][][] columns = new double[sites.component.axes][design.size() + 1][];
    for (int axis = 0; axis < columns.length; axis++) {
      System.arraycopy(sites.columns(design, axis), 0, columns[axis], 0, design.size());
      columns[axis][design.size()] = sites.residuals(design.fitted(), axis);
    }
    return new ComponentEquations(sites, columns);
  }

  int rows() {
    return sites.size() * columns.length;
  }

  /** The columns with their observations: the parameters and one more. */
  int width() {
    return columns[0].length;
  }

  /** Returns Bᵀ·C⁻¹·B, where B holds the columns. */
  double[][] normals(Cholesky covariance) {
    double[][] normals = new double[width()][width()];
    for (double[][] own : columns) {
      double[][] white = covariance.whiten(own);
      for (int i = 0; i < white.length; i++) {
        for (int j = 0; j <= i; j++) {
          normals[i][j] += Matrices.dot(white[i], white[j]);
          normals[j][i] = normals[i][j];
        }
      }
    }
    return normals;
  }

  /** The block whose columns are these combinations of the present ones. */
  ComponentEquations recombined(double[][] combinations) {
    double[][][] combined = new double[columns.length][combinations.length][sites.size()];
    for (int axis = 0; axis < columns.length; axis++) {
      for (int k = 0; k < combinations.length; k++) {
        for (int j = 0; j < width(); j++) {
          Matrices.addTo(combined[axis][k], combinations[k][j], columns[axis][j]);
        }
      }
    }
    return new ComponentEquations(sites, combined);
  }
}
