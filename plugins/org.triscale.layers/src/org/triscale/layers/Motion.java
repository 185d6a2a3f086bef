package org.triscale.layers;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Numbers;

/**
 * The epochs of a coordinate set's points, and the velocities that carry them to another epoch.
 *
 * @param epochs the decimal year of each position in the file; NaN where a row gives none
 * @param velocities three columns in metres a year, NaN where a row gives none; null if no row does
 * @param local whether the velocities are east, north and up, and not X, Y and Z
 * @param wanted the epoch to which the points are moved; null to leave them as they are
 */
@SuppressWarnings("ArrayRecordComponent") // Columns are shared, and never compared.
public record Motion(
    double[] epochs, double @Nullable [][] velocities, boolean local, @Nullable Double wanted) {
  /** Years in which the fastest plates move a station by 2 mm, about its usual precision. */
  public static final double SAME_EPOCH = 0.025;

  /** The motion of a set's points; null if their file gives no epochs. */
  public static @Nullable Motion of(CoordinateSet set) {
    return set.motion();
  }

  /** Writes a decimal year to a third of a day, as in 2010.0 or 2025.164. */
  public static String format(double year) {
    return Numbers.fixed(year, 3).replaceFirst("0{1,2}$", "");
  }

  /** Whether a row has an epoch and a velocity. */
  public boolean canMove(int row) {
    return velocities != null
        && !Double.isNaN(
            epochs[row] + velocities[0][row] + velocities[1][row] + velocities[2][row]);
  }

  /** The epoch of a row's coordinates as they are used; NaN if it is unknown. */
  public double epoch(int row) {
    return wanted != null && canMove(row) ? wanted : epochs[row];
  }

  /** This motion for a longer list of points, of which the added ones have no epoch. */
  Motion padded(int size) {
    double[] longer = Arrays.copyOf(epochs, size);
    Arrays.fill(longer, epochs.length, size, Double.NaN);
    double[][] rates =
        velocities == null
            ? null
            : Arrays.stream(velocities)
                .map(rate -> Arrays.copyOf(rate, size))
                .toArray(double[][]::new);
    return new Motion(longer, rates, local, wanted);
  }

  /** Whether any point may have to be moved. */
  boolean isAsked() {
    return wanted != null && velocities != null;
  }

  /**
   * Overwrites columns in a CRS, of some rows or of all, with the positions at the epoch wanted.
   */
  void move(double[][] points, int @Nullable [] rows, Crs crs) {
    for (int i = 0; velocities != null && i < points[0].length; i++) {
      int row = rows == null ? i : rows[i];
      double years = epoch(row) - epochs[row];
      if (!canMove(row) || years == 0) {
        continue;
      }
      boolean flat = Double.isNaN(points[2][i]);
      double[] at = crs.toGeocentric(points[0][i], points[1][i], flat ? 0 : points[2][i]);
      double[] rate = {velocities[0][row], velocities[1][row], velocities[2][row]};
      if (local && crs.kind() != Crs.Kind.CARTESIAN) {
        rate = LocalAxes.toGeocentric(at, rate);
      }
      double[] moved =
          crs.fromGeocentric(
              at[0] + years * rate[0], at[1] + years * rate[1], at[2] + years * rate[2]);
      // A point that has no place in the CRS keeps its values, for the refusal that names them.
      for (int axis = 0; axis < (flat ? 2 : 3) && !Double.isNaN(moved[0]); axis++) {
        points[axis][i] = moved[axis];
      }
    }
  }
}
