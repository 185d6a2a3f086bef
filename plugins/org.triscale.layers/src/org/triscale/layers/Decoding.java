package org.triscale.layers;

import java.util.List;
import org.triscale.layers.ReadOptions.Angles;

/**
 * How the numbers in a coordinate set's columns become east, north and height in its CRS.
 *
 * @param angles the notation that the horizontal numbers are still in
 * @param scales from each of the three columns, in the file's order, to the CRS's unit
 */
public record Decoding(Order order, Angles angles, ZoneNumbers zoneNumbers, List<Double> scales) {
  /** Which of the two horizontal columns is which. */
  public enum Order {
    EAST_FIRST,
    NORTH_FIRST;

    /** The column, from 0 to 2, that holds an axis: east, north or height. */
    public int column(int axis) {
      return this == NORTH_FIRST && axis < 2 ? 1 - axis : axis;
    }
  }

  /** What becomes of the zone numbers that lead the eastings. */
  public enum ZoneNumbers {
    /** All are as the CRS has them. */
    KEPT,
    /** Some eastings have one and some do not, so each is given the CRS's. */
    REPLACED
  }

  /** Whether {@link #decode} would change an axis' numbers. */
  boolean changes(int axis) {
    return scales.get(order.column(axis)) != 1
        || (axis < 2 && angles != Angles.DEGREES)
        || (axis == 0 && zoneNumbers == ZoneNumbers.REPLACED);
  }

  /** Turns an axis' numbers into coordinates, in place. */
  void decode(double[] values, int axis, int zonePrefix) {
    double scale = scales.get(order.column(axis));
    for (int i = 0; i < values.length; i++) {
      values[i] = scale * (axis < 2 ? angles.decode(values[i]) : values[i]);
      if (axis == 0 && zoneNumbers == ZoneNumbers.REPLACED) {
        values[i] = values[i] % 1e6 + 1e6 * zonePrefix;
      }
    }
  }
}
