package org.triscale.layers;

import java.util.Arrays;

/** Finds a row whose east and north have changed places, among points that keep together. */
final class SwappedRow {
  private static final int SAMPLE = 51;

  /** How many times further than the other points a row must lie, as it is written. */
  private static final double FAR = 20;

  private SwappedRow() {}

  /** The first row that lies far from the rest, but among them once swapped; -1 if none does. */
  static int find(double[] east, double[] north) {
    double[] someEast = sample(east);
    double[] someNorth = sample(north);
    if (someEast.length < 3 || someNorth.length < 3) {
      return -1;
    }
    double middleEast = someEast[someEast.length / 2];
    double middleNorth = someNorth[someNorth.length / 2];
    double spread = spread(someEast, middleEast) + spread(someNorth, middleNorth);
    for (int row = 0; row < east.length; row++) {
      double asWritten = Math.abs(east[row] - middleEast) + Math.abs(north[row] - middleNorth);
      if (asWritten > FAR * spread
          && asWritten
              > FAR * (Math.abs(north[row] - middleEast) + Math.abs(east[row] - middleNorth))) {
        return row;
      }
    }
    return -1;
  }

  /** Some values from all parts of a column, sorted. */
  private static double[] sample(double[] values) {
    double[] some = new double[Math.min(SAMPLE, values.length)];
    int count = 0;
    for (int i = 0; i < some.length; i++) {
      some[count] = values[(int) ((long) i * values.length / some.length)];
      count += Double.isNaN(some[count]) ? 0 : 1;
    }
    Arrays.sort(some, 0, count);
    return Arrays.copyOf(some, count);
  }

  /** The median distance from the middle. */
  private static double spread(double[] values, double middle) {
    double[] distances = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      distances[i] = Math.abs(values[i] - middle);
    }
    Arrays.sort(distances);
    return distances[distances.length / 2];
  }
}
