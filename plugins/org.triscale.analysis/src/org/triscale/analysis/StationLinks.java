package org.triscale.analysis;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.pairing.PairedSide;
import org.triscale.engine.Matrix3;
import org.triscale.engine.distortion.Confirmations;
import org.triscale.formats.stations.SinexCovariance;

/** The covariances between the paired stations, from a SINEX file on either side or on both. */
final class StationLinks implements Confirmations.Links {
  private static final Matrix3 NONE = Matrix3.diagonal(0, 0, 0);

  private final double @Nullable [][] source;
  private final double @Nullable [][] target;

  private StationLinks(double @Nullable [][] source, double @Nullable [][] target) {
    this.source = source;
    this.target = target;
  }

  /** Reads the files again. Returns null if neither has such covariances. */
  static @Nullable StationLinks read(PairedPoints paired) {
    if (paired.size() > SinexCovariance.MAX_STATIONS) {
      return null;
    }
    double[][] source = matrix(paired.source(), paired.size());
    double[][] target = matrix(paired.target(), paired.size());
    return source == null && target == null ? null : new StationLinks(source, target);
  }

  @Override
  public Matrix3 between(int point, int other, Matrix3 sourceToTarget) {
    return sourceToTarget.propagate(block(source, point, other)).plus(block(target, point, other));
  }

  private static double @Nullable [][] matrix(PairedSide side, int pairs) {
    int[] rows = new int[pairs];
    Arrays.setAll(rows, side::row);
    return SinexCovariance.of(side.layer(), rows).orElse(null);
  }

  private static Matrix3 block(double @Nullable [][] matrix, int point, int other) {
    if (matrix == null) {
      return NONE;
    }
    double[] x = matrix[3 * point];
    double[] y = matrix[3 * point + 1];
    double[] z = matrix[3 * point + 2];
    int k = 3 * other;
    return new Matrix3(
        x[k], x[k + 1], x[k + 2], y[k], y[k + 1], y[k + 2], z[k], z[k + 1], z[k + 2]);
  }
}
