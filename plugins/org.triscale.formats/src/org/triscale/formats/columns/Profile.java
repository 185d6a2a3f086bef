package org.triscale.formats.columns;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What one column holds in a file's first data rows. */
final class Profile {
  /** The Earth's radius runs from 6357 to 6378 km; the rest is room for mountains and spheres. */
  private static final double LEAST_RADIUS = 6.33e6;

  private static final double GREATEST_RADIUS = 6.41e6;

  /** No height on land, in metres or in feet, is greater. */
  static final double GREATEST_HEIGHT = 30_000;

  private final List<SampleRow> rows;
  private final int column;
  private final double[] sorted;
  private int filled;
  private int fractions;
  private int hemispheres;

  Profile(List<SampleRow> rows, int column) {
    this.rows = rows;
    this.column = column;
    double[] values = new double[rows.size()];
    int count = 0;
    for (SampleRow row : rows) {
      if (row.isNumber(column)) {
        values[count++] = row.value(column);
        fractions += row.isFraction(column) ? 1 : 0;
        filled++;
      } else if (!RowParser.isMissing(row.text(column))) {
        hemispheres += AngleText.hemisphere(row.text(column)) == 0 ? 0 : 1;
        filled++;
      }
    }
    sorted = Arrays.copyOf(values, count);
    Arrays.sort(sorted);
  }

  boolean isBlank() {
    return filled == 0;
  }

  boolean isNumeric() {
    return 2 * sorted.length > filled;
  }

  boolean isFractional() {
    return isNumeric() && 4 * fractions > sorted.length;
  }

  boolean isHemisphere() {
    return filled > 0 && 2 * hemispheres > filled;
  }

  /** Whether all values lie from {@code least} up to {@code most}, that one excluded. */
  boolean isWithin(double least, double most) {
    return isNumeric() && least() >= least && most() < most;
  }

  /** Whether the column is full and its texts hardly repeat. */
  boolean isDistinct() {
    Set<String> texts = new HashSet<>();
    for (SampleRow row : rows) {
      texts.add(row.text(column));
    }
    texts.remove("");
    return !texts.isEmpty() && texts.size() >= 0.7 * rows.size();
  }

  /** Whether the column only counts the rows. */
  boolean isCounter() {
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).value(column) != rows.get(0).value(column) + i) {
        return false;
      }
    }
    return isNumeric() && least() <= 1;
  }

  /** The least and the most by which another column exceeds this one; NaN if no row has both. */
  double[] differences(Profile other) {
    double[] range = {Double.NaN, Double.NaN};
    for (SampleRow row : rows) {
      double difference = row.value(other.column) - row.value(column);
      if (!Double.isNaN(difference)) {
        range[0] = range[0] <= difference ? range[0] : difference;
        range[1] = range[1] >= difference ? range[1] : difference;
      }
    }
    return range;
  }

  double least() {
    return sorted.length == 0 ? Double.NaN : sorted[0];
  }

  double most() {
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length - 1];
  }

  /** The size of the median value. */
  double magnitude() {
    return sorted.length == 0 ? Double.NaN : Math.abs(sorted[sorted.length / 2]);
  }

  /** Whether most rows of this column and two others, times a unit, lie at the Earth's radius. */
  boolean isAtEarthRadius(Profile y, Profile z, double unit) {
    int balance = 0;
    for (SampleRow row : rows) {
      double[] at = {row.value(column), row.value(y.column), row.value(z.column)};
      double radius = unit * Math.sqrt(at[0] * at[0] + at[1] * at[1] + at[2] * at[2]);
      if (!Double.isNaN(radius)) {
        balance += radius > LEAST_RADIUS && radius < GREATEST_RADIUS ? 1 : -1;
      }
    }
    return balance > 0;
  }
}
