package org.triscale.analysis.apply;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.triscale.analysis.result.ControlArea;
import org.triscale.analysis.result.ControlPoints;
import org.triscale.analysis.result.CrsAndGeoid;
import org.triscale.analysis.result.Operation;
import org.triscale.analysis.result.Solution;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Vector3;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions.MissingHeights;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Phrase;
import org.triscale.layers.support.Phrases;

/**
 * Transforms columns of points or vertices, and finds how well each is known.
 *
 * <p>A position with no height is placed at the control points' mean height, where the model is
 * best known, and comes out with none. That height holds on the source side in both directions, so
 * the inverse returns a flat shape exactly.
 */
final class Transformer {
  private static final Phrases WORDS = Phrases.of(Transformer.class);

  /**
   * Each round shrinks the height's error by the scale and tilt between the datums, 1e-4 or less.
   */
  private static final int HEIGHT_ROUNDS = 3;

  private final Operation operation;
  private final ControlArea area;
  private final Tally tally;
  private final Path file;
  private final @Nullable MissingHeights policy;
  private final double assumedHeight;
  private final boolean copiesHeights;
  private CrsAndGeoid input;
  private boolean warnedOfFlat;
  private boolean warnedOfCopies;

  /**
   * Transformed positions.
   *
   * @param coordinates east, north and height in the output CRS; the height is NaN where it was
   * @param deviations computes three columns of standard deviations in metres, on any thread
   * @param distances how far each position lies outside the control area, in metres
   */
  @SuppressWarnings("ArrayRecordComponent") // Columns are shared, and never compared.
  record Moved(double[][] coordinates, Supplier<double[][]> deviations, double[] distances) {}

  Transformer(Solution solution, Apply.Request request, Tally tally) {
    this.tally = tally;
    operation = solution.operation(request.side());
    area = solution.control().area();
    file = request.input();
    policy = request.options().missingHeights();
    assumedHeight = policy == MissingHeights.ZERO ? 0 : solution.control().meanHeight();
    input = operation.from();
    copiesHeights =
        operation.isPlane() && solution.control().heights() == ControlPoints.Heights.NONE;
  }

  Tally tally() {
    return tally;
  }

  Crs outputCrs() {
    return operation.to().crs();
  }

  /** Whether every position gets a third coordinate, as a geocentric one must. */
  boolean alwaysGivesZ() {
    return outputCrs().kind() == Crs.Kind.GEOCENTRIC;
  }

  /** Takes the CRS and geoid of the layer that comes next. */
  void startIn(InputPlan plan) {
    input = plan.crsAndGeoid();
    tally.note(plan.notices());
  }

  /** Whether a row of a point layer is to be left out. */
  boolean skips(CoordinateSet set, int row) {
    return !set.hasPosition(row) || (policy == MissingHeights.SKIP && !set.hasHeight(row));
  }

  /** Transforms every point of a layer that is not {@linkplain #skips skipped}. */
  Moved move(PointLayer layer) {
    CoordinateSet set = layer.coordinates();
    // Under the policy of zeros, a height of exactly 0 is taken for a missing one.
    if (policy == MissingHeights.ZERO && Arrays.stream(set.height()).anyMatch(h -> h == 0)) {
      tally.warn("heights-assumed", WORDS.get("apply.zeroHeights"));
    }
    double[][] points = set.geocentric();
    Arrays.setAll(points, axis -> points[axis].clone());
    BitSet flat = new BitSet();
    for (int row = 0; !set.isComplete() && row < set.size(); row++) {
      if (!skips(set, row) && !set.hasHeight(row) && set.crs().kind() != Crs.Kind.GEOCENTRIC) {
        flat.set(row);
        placeAtAssumedHeight(set.crs(), set.east()[row], set.north()[row], points, row);
      }
    }
    Moved moved = finish(points, set.covariances(), flat, layer::id);
    for (int row = 0; row < set.size(); row++) {
      if (!isFinite(points, row) && !skips(set, row)) {
        throw new InputException(misplaced(layer.id(row)), layer.line(row));
      }
    }
    flatten(moved, flat);
    return moved;
  }

  /** Transforms the vertices of one shape. */
  Moved move(Coordinate[] vertices, String name) {
    double[][] points = new double[3][vertices.length];
    for (int i = 0; i < vertices.length; i++) {
      points[0][i] = vertices[i].getX();
      points[1][i] = vertices[i].getY();
      points[2][i] = vertices[i].getZ();
    }
    input.toGeocentric(points, i -> name);
    BitSet flat = new BitSet();
    for (int i = 0; i < vertices.length; i++) {
      if (Double.isNaN(vertices[i].getZ()) && input.crs().kind() != Crs.Kind.GEOCENTRIC) {
        flat.set(i);
        placeAtAssumedHeight(input.crs(), vertices[i].getX(), vertices[i].getY(), points, i);
      }
    }
    Moved moved = finish(points, null, flat, i -> name);
    for (int i = 0; i < vertices.length; i++) {
      if (!isFinite(points, i)) {
        throw new InputException(misplaced(name));
      }
    }
    flatten(moved, flat);
    return moved;
  }

  /** Takes geocentric columns to the output CRS, overwriting them. */
  private Moved finish(
      double[][] points, double @Nullable [] covariances, BitSet flat, IntFunction<String> names) {
    double[][] places = {points[0].clone(), points[1].clone(), points[2].clone()};
    double[] distances = new double[points[0].length];
    for (int i = 0; i < distances.length; i++) {
      if (isFinite(places, i)) {
        distances[i] = area.distance(operation.roughlyOnSourceSide(Operation.at(places, i)));
      }
    }
    operation.finish(points, names);
    return new Moved(points, () -> deviations(places, covariances, flat), distances);
  }

  private double[][] deviations(double[][] places, double @Nullable [] covariances, BitSet flat) {
    double[][] deviations = new double[3][places[0].length];
    for (int i = 0; i < places[0].length; i++) {
      if (isFinite(places, i)) {
        Vector3 deviation =
            operation.deviations(Operation.at(places, i), covariance(covariances, i));
        deviations[0][i] = deviation.x();
        deviations[1][i] = deviation.y();
        deviations[2][i] = deviation.z();
      }
    }
    if (operation.isPlane() && !alwaysGivesZ()) {
      flat.stream().forEach(i -> deviations[2][i] = Double.NaN);
    }
    return deviations;
  }

  private void flatten(Moved moved, BitSet flat) {
    if (copiesHeights && !warnedOfCopies && flat.cardinality() < moved.distances().length) {
      tally.warn("heights-assumed", WORDS.get("apply.copiedHeights"));
      warnedOfCopies = true;
    }
    if (!alwaysGivesZ()) {
      flat.stream().forEach(i -> moved.coordinates()[2][i] = Double.NaN);
    }
  }

  private void placeAtAssumedHeight(
      Crs crs, double east, double north, double[][] points, int index) {
    // In the plane the height does not move a point.
    if (!warnedOfFlat && (!operation.isPlane() || alwaysGivesZ())) {
      String key = alwaysGivesZ() ? "apply.flatToGeocentric" : "apply.flat";
      tally.warn("heights-assumed", WORDS.get(key, Numbers.fixed(assumedHeight, 1)));
      warnedOfFlat = true;
    }
    double height = assumedHeight;
    double[] place = crs.toGeocentric(east, north, height / crs.heightUnit().factor());
    for (int round = 0;
        operation.isInverse() && !operation.isPlane() && round < HEIGHT_ROUNDS;
        round++) {
      Vector3 onSourceSide = operation.onSourceSide(new Vector3(place[0], place[1], place[2]));
      height += assumedHeight - ControlPoints.height(onSourceSide, outputCrs());
      place = crs.toGeocentric(east, north, height / crs.heightUnit().factor());
    }
    for (int axis = 0; axis < 3; axis++) {
      points[axis][index] = place[axis];
    }
  }

  private Phrase misplaced(String name) {
    return WORDS.get("apply.misplaced", file, name, outputCrs().label());
  }

  private static boolean isFinite(double[][] points, int index) {
    return Double.isFinite(points[0][index] + points[1][index] + points[2][index]);
  }

  private static @Nullable Matrix3 covariance(double @Nullable [] all, int row) {
    if (all == null) {
      return null;
    }
    int k = 6 * row;
    Matrix3 own =
        Matrix3.symmetric(all[k], all[k + 1], all[k + 2], all[k + 3], all[k + 4], all[k + 5]);
    return Double.isNaN(own.trace()) ? null : own;
  }
}
