package org.triscale.analysis.overlay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.pairing.PairedPoints;
import org.triscale.analysis.plane.CommonPlane;
import org.triscale.analysis.plane.PlaneSide;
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

  /** Turns a vector from the target's axes in the fit to the source's, and keeps its length. */
  private final Matrix3 turnBack;

  private final Analysis analysis;

  /** The source's coordinates in the plane of the fit; null in space. */
  private final @Nullable PlaneSide plane;

  /** Target metres to a source metre; far from 1 only where a local frame has another unit. */
  final double scale;

  private final double[] x;
  private final double[] y;

  Network(Analysis analysis) {
    this.analysis = analysis;
    pairs = analysis.paired();
    result = analysis.result();
    fit = analysis.fit();
    plane = analysis.plane().map(CommonPlane::source).orElse(null);
    points = result.points();
    ground =
        pairs.source().crs().kind() == Crs.Kind.CARTESIAN
            ? SphereOrPlane.PLANE
            : SphereOrPlane.EARTH;
    x = pairs.source().longitude();
    y = pairs.source().latitude();
    Matrix3 matrix = fit.transformation().matrix();
    boolean turned = result.rotation() == Rotation.EXACT;
    scale = turned ? Math.pow(matrix.determinant(), 1.0 / (plane == null ? 3 : 2)) : 1;
    turnBack = turned ? matrix.inverse().times(scale) : Matrix3.IDENTITY;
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
    return ground.axes(x[point], y[point]).times(toSource(position(point)));
  }

  /** A point's geocentric source position, or its place in a local frame. */
  Vector3 position(int point) {
    return plane == null ? points.source(point) : pairs.source().position(point);
  }

  /** Returns such a position in the coordinates of the fit. */
  Vector3 inFit(Vector3 position) {
    return plane == null ? position : plane.fromGeocentric(position);
  }

  /**
   * Turns a vector at such a position from the target's axes in the fit to that position's axes.
   */
  Matrix3 toSource(Vector3 position) {
    return plane == null ? turnBack : plane.axesAt(position).transpose().times(turnBack);
  }

  /** A point's residual along its own east, north and up; up is NaN where it has no height. */
  Vector3 ownResidual(int point) {
    return analysis.residualEnu(point);
  }

  /** The points that determine the heights. */
  int[] levelled() {
    return analysis
        .heights()
        .map(heights -> where(i -> !Double.isNaN(heights.redundancy(i))))
        .orElseGet(() -> Arrays.stream(fitted()).filter(points::hasHeight).toArray());
  }

  /** A point's residual along the map's east, north and up; up is NaN where it has no height. */
  Vector3 residual(int point) {
    Vector3 onMap = toMap(point).times(fit.residual(point));
    return plane == null && points.hasHeight(point)
        ? onMap
        : new Vector3(onMap.x(), onMap.y(), ownResidual(point).z());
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
    analysis.outliers().forEach(test -> outliers.set(test.point()));
    analysis.heightOutliers().forEach(outliers::set);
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
