package org.triscale.analysis.api;

import org.geotools.api.referencing.operation.TransformException;

/** Whether the positions that go into a transform, and those that come out, have north first. */
record AxisOrder(boolean northFirstIn, boolean northFirstOut) {
  static final AxisOrder EAST_FIRST = new AxisOrder(false, false);

  AxisOrder inverse() {
    return new AxisOrder(northFirstOut, northFirstIn);
  }

  /** Splits interleaved positions into the columns east, north and height, which is 0 in 2D. */
  double[][] toColumns(double[] positions, int start, int count, int dimensions) {
    double[][] columns = new double[3][count];
    for (int k = 0; k < dimensions * count; k++) {
      columns[column(k % dimensions, northFirstIn)][k / dimensions] = positions[start + k];
    }
    return columns;
  }

  /** Interleaves the columns, and refuses a point that has no result. */
  void fromColumns(double[][] columns, double[] positions, int start, int dimensions)
      throws TransformException {
    for (int k = 0; k < dimensions * columns[0].length; k++) {
      double value = columns[column(k % dimensions, northFirstOut)][k / dimensions];
      if (!Double.isFinite(value)) {
        throw new TransformException(
            "Point " + k / dimensions + " has no height, or no place in one of the CRSs.");
      }
      positions[start + k] = value;
    }
  }

  private static int column(int ordinate, boolean northFirst) {
    return northFirst && ordinate < 2 ? 1 - ordinate : ordinate;
  }
}
