package org.triscale.engine.distortion;

/**
 * The errors along one axis: independent noise, plus a signal that neighbours share.
 *
 * @param noise the standard deviation of the noise in metres, at a point of average weight
 * @param signal that of the signal in metres; 0 if the shape is white
 * @param range the distance in metres at which the signal's correlation has fallen to between a
 *     third and a half; 0 if the shape is white
 */
public record Covariance(Shape shape, double noise, double signal, double range) {
  /** Returns whether there is a signal. */
  public boolean hasSignal() {
    return shape != Shape.WHITE;
  }

  /** The covariance of the signal at two places this far apart. */
  double at(double distance) {
    return hasSignal() ? signal * signal * shape.correlation(distance / range) : 0;
  }

  /** The covariance matrix of the sites' values, as its lower triangle. */
  double[][] among(Sites sites) {
    double[][] distances = sites.distances();
    double[][] matrix = new double[distances.length][];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = at(distances[i][j]) + noise * noise * sites.noise(i, j);
      }
    }
    return matrix;
  }

  Covariance times(double factor) {
    return new Covariance(shape, noise * factor, signal * factor, range);
  }
}
