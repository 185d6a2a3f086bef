package org.triscale.formats.stations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.triscale.layers.LocalAxes;

/**
 * One station's position and velocity during one window of time, while a file is read. A station
 * gets a new solution whenever an earthquake or a new antenna moves it.
 *
 * <p>The six parameters are X, Y, Z in metres and their rates in metres a year. Times are decimal
 * years.
 */
final class StationSolution {
  static final int PARAMETERS = 6;

  final int line;
  final String code;
  final String number;
  String domes = "";
  String site = "";
  String flag = "";
  double start = Double.NEGATIVE_INFINITY;
  double end = Double.POSITIVE_INFINITY;
  double epoch = Double.NaN;

  /** Whether, within its window, this solution replaces the station's one that has no window. */
  boolean overrides;

  /** NaN where the file gives none. */
  final double[] values = new double[PARAMETERS];

  final double[] sigmas = new double[PARAMETERS];

  /** Off the diagonal only; zero where the file gives none. */
  final double[][] correlations = new double[PARAMETERS][PARAMETERS];

  /** The motion that the velocity leaves out, such as that after an earthquake. */
  final List<ExtendedTerm> terms = new ArrayList<>();

  StationSolution(int line, String code, String number) {
    this.line = line;
    this.code = code;
    this.number = number;
    Arrays.fill(values, Double.NaN);
  }

  /** How many of the three parameters from {@code first} are given. */
  int given(int first) {
    return (int) Arrays.stream(values, first, first + 3).filter(v -> !Double.isNaN(v)).count();
  }

  boolean hasVelocity() {
    return given(3) == 3;
  }

  /** Whether the window holds the time. Where two meet, the instant belongs to the later one. */
  boolean holds(double year) {
    return start <= year && year < end;
  }

  /** One coordinate, {@code years} after the solution's epoch. */
  double position(int axis, double years) {
    double position = values[axis] + (years == 0 ? 0 : years * values[axis + 3]);
    for (ExtendedTerm term : terms) {
      position += LocalAxes.toGeocentric(values, term.eastNorthUp(epoch + years))[axis];
    }
    return position;
  }

  /** The position's covariance in m², {@code years} after the epoch: xx, xy, xz, yy, yz, zz. */
  double[] covariance(double years) {
    double[] c = propagated(years, true);
    double minor = c[0] * c[3] - c[1] * c[1];
    double determinant =
        minor * c[5] + 2 * c[1] * c[2] * c[4] - c[0] * c[4] * c[4] - c[3] * c[2] * c[2];
    // Rounding in the file can leave a tightly constrained block indefinite.
    return c[0] > 0 && minor > 0 && determinant > 0 ? c : propagated(years, false);
  }

  private double[] propagated(double t, boolean correlated) {
    double[] upper = new double[6];
    int next = 0;
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        // C(t) = Cpp + t (Cpv + Cvp) + t² Cvv
        double cross = element(i, j + 3, correlated) + element(i + 3, j, correlated);
        upper[next++] =
            element(i, j, correlated) + t * cross + t * t * element(i + 3, j + 3, correlated);
      }
    }
    return upper;
  }

  private double element(int i, int j, boolean correlated) {
    double correlation = correlated ? correlations[i][j] : 0;
    return sigmas[i] * sigmas[j] * (i == j ? 1 : correlation);
  }
}
