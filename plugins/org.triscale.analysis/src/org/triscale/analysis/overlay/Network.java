package org.triscale.analysis.overlay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.Fit;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Role;
import org.triscale.engine.Rotation;
import org.triscale.engine.TestResult;
import org.triscale.engine.Vector3;
import org.triscale.layers.crs.Crs;

/**
 * The common points and one fit as the map sees them: at their source places, with vectors along
 * the source's axes. Residuals come along the target's, which in a local frame may point anywhere.
 */
final class Network {
  /** Quantiles are taken from so many points at most: they only size and colour symbols. */
  private static final int SAMPLE = 4000;

  final PairedPoints pairs;
  final TestResult result;
  final CommonPoints points;
  final Fit fit;
  final SphereOrPlane ground;

  /** Turns a vector from the target's axes to the source's, and keeps its length. */
  final Matrix3 toSource;

  /** Target metres to a source metre; far from 1 only where a local frame has another unit. */
  final double scale;

  private final double[] x;
  private final double[] y;

  Network(PairedPoints pairs, TestResult result, Fit fit) {
    this.pairs = pairs;
    this.result = result;
    this.fit = fit;
    points = result.points();
    ground =
        pairs.source().crs().kind() == Crs.Kind.CARTESIAN
            ? SphereOrPlane.PLANE
            : SphereOrPlane.EARTH;
    x = pairs.source().longitude();
    y = pairs.source().latitude();
    Matrix3 matrix = fit.transformation().matrix();
    boolean turned = result.rotation() == Rotation.EXACT;
    scale = turned ? Math.cbrt(matrix.determinant()) : 1;
    toSource = turned ? matrix.inverse().times(scale) : Matrix3.IDENTITY;
  }

  /** The system of the places. */
  Crs crs() {
    return ground == SphereOrPlane.PLANE ? Crs.CARTESIAN : pairs.source().crs().geographic();
  }

  Coordinate place(int point) {
    return new Coordinate(x[point], y[point]);
  }

  Vector3[] spots(int[] some) {
    return Arrays.stream(some).mapToObj(i -> ground.spot(x[i], y[i])).toArray(Vector3[]::new);
  }

  /** Turns a vector at a point from the target's axes to the map's east, north and up. */
  Matrix3 toMap(int point) {
    return ground.axes(x[point], y[point]).times(toSource);
  }

  /** A point's residual along the map's east, north and up. */
  Vector3 residual(int point) {
    return toMap(point).times(fit.residual(point));
  }

  /** The points that are not excluded. */
  int[] included() {
    return where(i -> points.role(i) != Role.EXCLUDED);
  }

  /** The control points, less those to which a robust fit gives no weight. */
  int[] fitted() {
    return result
        .robustWeights()
        .map(weights -> where(i -> weights.weight(i) > 0))
        .orElseGet(() -> where(i -> points.role(i) == Role.CONTROL));
  }

  private int[] where(IntPredicate test) {
    return IntStream.range(0, points.size()).filter(test).toArray();
  }

  BitSet outliers() {
    BitSet outliers = new BitSet();
    result.diagnostics().outliers().forEach(test -> outliers.set(test.point()));
    return outliers;
  }

  /** The network's width along the ground, in metres. */
  double width() {
    Vector3[] spots = spots(sample(included(), SAMPLE));
    Vector3 from = spots[0];
    double chord = 0;
    // Twice to the farthest spot finds the diameter, or nearly.
    for (int round = 0; round < 2; round++) {
      Vector3 start = from;
      for (Vector3 spot : spots) {
        if (spot.minus(start).norm() > chord) {
          chord = spot.minus(start).norm();
          from = spot;
        }
      }
    }
    double half = Math.min(1, chord / (2 * SphereOrPlane.RADIUS));
    return ground == SphereOrPlane.PLANE ? chord : 2 * SphereOrPlane.RADIUS * Math.asin(half);
  }

  /** The quantile of the finite values at these indexes; 0 if there are none. */
  static double quantile(int[] some, IntToDoubleFunction value, double share) {
    double[] sorted =
        Arrays.stream(sample(some, SAMPLE))
            .mapToDouble(value)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return sorted.length == 0 ? 0 : sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  /** At most {@code limit} of the indexes, evenly spaced. */
  static int[] sample(int[] some, int limit) {
    int count = Math.min(limit, some.length);
    return IntStream.range(0, count)
        .map(k -> some[(int) ((long) k * some.length / count)])
        .toArray();
  }
}
