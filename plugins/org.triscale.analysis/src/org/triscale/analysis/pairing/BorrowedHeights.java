package org.triscale.analysis.pairing;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.triscale.engine.Vector3;
import org.triscale.layers.crs.Crs;

/**
 * Places the points that have no height on one side or both, so that they can count horizontally in
 * space. Such a point takes the other side's height, corrected by the usual difference between the
 * sides. With no height at all it takes the median height of the others.
 */
final class BorrowedHeights {
  private static final int SAMPLE = 201;

  private BorrowedHeights() {}

  /** Returns one side's geocentric columns. They are shared if that side has all its heights. */
  static double[][] place(PairedSide own, PairedSide other) {
    int size = own.x().length;
    if (IntStream.range(0, size).allMatch(own::hasHeight)) {
      return new double[][] {own.x(), own.y(), own.z()};
    }
    double difference =
        median(
            IntStream.range(0, size).filter(pair -> own.hasHeight(pair) && other.hasHeight(pair)),
            pair -> height(own, pair) - height(other, pair),
            0);
    double usualOther =
        median(IntStream.range(0, size).filter(other::hasHeight), pair -> height(other, pair), 0);
    double usual =
        median(
            IntStream.range(0, size).filter(own::hasHeight), pair -> height(own, pair), usualOther);
    double[][] placed = {own.x().clone(), own.y().clone(), own.z().clone()};
    for (int pair = 0; pair < size; pair++) {
      if (!own.hasHeight(pair)) {
        double height = other.hasHeight(pair) ? height(other, pair) + difference : usual;
        double[] place = geodetic(own, pair);
        double[] xyz =
            isLocal(own)
                ? new double[] {place[0], place[1], height}
                : own.crs().ellipsoid().toGeocentric(place[0], place[1], height);
        for (int axis = 0; axis < 3; axis++) {
          placed[axis][pair] = xyz[axis];
        }
      }
    }
    return placed;
  }

  private static double median(IntStream pairs, IntToDoubleFunction value, double otherwise) {
    double[] sorted = pairs.limit(SAMPLE).mapToDouble(value).sorted().toArray();
    return sorted.length == 0 ? otherwise : sorted[sorted.length / 2];
  }

  private static double height(PairedSide side, int pair) {
    return geodetic(side, pair)[2];
  }

  private static double[] geodetic(PairedSide side, int pair) {
    Vector3 at = side.position(pair);
    return isLocal(side) ? at.toArray() : side.crs().ellipsoid().toGeodetic(at.x(), at.y(), at.z());
  }

  private static boolean isLocal(PairedSide side) {
    return side.crs().kind() == Crs.Kind.CARTESIAN;
  }
}
