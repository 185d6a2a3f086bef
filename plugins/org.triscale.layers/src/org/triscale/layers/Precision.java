package org.triscale.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.ColumnRole.Kind;
import org.triscale.layers.crs.Crs;

/**
 * A coordinate set's sigma or covariance columns, and the geocentric covariances that they give.
 */
public final class Precision {
  /** Where xx, yy and zz stand among the six elements of a covariance. */
  private static final int[] DIAGONAL = {0, 3, 5};

  /** Three sigmas or six covariances, in metres. */
  private final List<double[]> columns;

  /** Whether they are along east, north and up, and not along the coordinates' own columns. */
  private final boolean local;

  private Precision(List<double[]> columns, boolean local) {
    this.columns = columns;
    this.local = local;
  }

  /** The best that the columns give; null where they do not cover all three axes. */
  public static @Nullable Precision of(Map<Kind, double[]> given) {
    Kind[][] choices = {
      {
        Kind.COVARIANCE_XX,
        Kind.COVARIANCE_XY,
        Kind.COVARIANCE_XZ,
        Kind.COVARIANCE_YY,
        Kind.COVARIANCE_YZ,
        Kind.COVARIANCE_ZZ
      },
      {Kind.SIGMA_X, Kind.SIGMA_Y, Kind.SIGMA_Z},
      {Kind.SIGMA_X, Kind.SIGMA_Y, Kind.SIGMA_HEIGHT},
      {Kind.SIGMA_EAST, Kind.SIGMA_NORTH, Kind.SIGMA_HEIGHT},
      {Kind.SIGMA_EAST, Kind.SIGMA_NORTH, Kind.SIGMA_Z},
      {Kind.SIGMA_HORIZONTAL, Kind.SIGMA_HORIZONTAL, Kind.SIGMA_HEIGHT},
      {Kind.SIGMA_HORIZONTAL, Kind.SIGMA_HORIZONTAL, Kind.SIGMA_Z},
      {Kind.SIGMA, Kind.SIGMA, Kind.SIGMA_HEIGHT},
      {Kind.SIGMA, Kind.SIGMA, Kind.SIGMA}
    };
    for (Kind[] kinds : choices) {
      List<double[]> columns = new ArrayList<>();
      for (Kind kind : kinds) {
        double[] column = given.get(kind);
        if (column != null) {
          columns.add(column);
        }
      }
      if (columns.size() == kinds.length) {
        return new Precision(columns, kinds[0] != Kind.SIGMA_X && kinds[0] != Kind.COVARIANCE_XX);
      }
    }
    return null;
  }

  /** These columns for so many points, of which the added ones have no precision. */
  Precision padded(int size) {
    List<double[]> longer = new ArrayList<>();
    for (double[] column : columns) {
      double[] values = Arrays.copyOf(column, size);
      Arrays.fill(values, Math.min(column.length, size), size, Double.NaN);
      longer.add(values);
    }
    return new Precision(longer, local);
  }

  /** Six values for each point of the set: xx, xy, xz, yy, yz, zz. */
  double[] covariances(CoordinateSet set, boolean swapped) {
    Crs.Kind kind = set.crs().kind();
    boolean turned = kind != Crs.Kind.CARTESIAN && (local || kind != Crs.Kind.GEOCENTRIC);
    double[] all = new double[6 * set.size()];
    double[] one = new double[6];
    double[] longitudes = turned ? set.longitude() : all;
    double[] latitudes = turned ? set.latitude() : all;
    for (int row = 0; row < set.size(); row++) {
      for (int k = 0; k < columns.size(); k++) {
        double value = columns.get(k)[row];
        if (columns.size() == 6) {
          one[k] = value;
        } else {
          one[DIAGONAL[k]] = value * value;
        }
      }
      // A point without a height needs no sigma for it, but its covariance must stay regular.
      if (!set.hasHeight(row) && !(one[5] > 0)) {
        one[5] = one[0];
      }
      if (turned) {
        turn(one, longitudes[row], latitudes[row], swapped && !local, all, 6 * row);
      } else {
        double[] eastFirst =
            swapped && !local ? new double[] {one[3], one[1], one[4], one[0], one[2], one[5]} : one;
        System.arraycopy(eastFirst, 0, all, 6 * row, 6);
      }
    }
    return all;
  }

  /** Writes Rᵀ C R, where the rows of R are east, north and up in geocentric axes. */
  private static void turn(
      double[] c, double longitude, double latitude, boolean northFirst, double[] to, int at) {
    double sinLon = Math.sin(Math.toRadians(longitude));
    double cosLon = Math.cos(Math.toRadians(longitude));
    double sinLat = Math.sin(Math.toRadians(latitude));
    double cosLat = Math.cos(Math.toRadians(latitude));
    double[] east = {-sinLon, cosLon, 0};
    double[] north = {-sinLat * cosLon, -sinLat * sinLon, cosLat};
    double[] w = {cosLat * cosLon, cosLat * sinLon, sinLat};
    double[] u = northFirst ? north : east;
    double[] v = northFirst ? east : north;
    int next = at;
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        to[next++] =
            u[i] * (c[0] * u[j] + c[1] * v[j] + c[2] * w[j])
                + v[i] * (c[1] * u[j] + c[3] * v[j] + c[4] * w[j])
                + w[i] * (c[2] * u[j] + c[4] * v[j] + c[5] * w[j]);
      }
    }
  }
}
