package org.triscale.analysis.position;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.triscale.engine.Vector3;

/** Finds the points near a place in space, by an index of the two axes along which they spread. */
final class PointIndex {
  /** The density is taken from the fourth neighbour, so that eccentric marks do not set it. */
  private static final int NEIGHBOUR = 4;

  private static final int SAMPLE = 31;

  /** A point by its place in the list, and its distance in metres. */
  record Hit(int point, double distance) {}

  private final List<Vector3> points;
  private final STRtree tree = new STRtree();
  private final int thinAxis;
  private final double spacing;

  PointIndex(List<Vector3> points) {
    this.points = points;
    thinAxis = thinAxis(points);
    for (int i = 0; i < points.size(); i++) {
      tree.insert(around(points.get(i), 0), i);
    }
    double[] reaches =
        Arrays.stream(sample(points.size(), SAMPLE)).mapToDouble(this::reach).sorted().toArray();
    spacing = reaches[reaches.length / 2] / Math.sqrt(NEIGHBOUR);
  }

  /** At most {@code limit} indexes below {@code size}, evenly spread. */
  static int[] sample(int size, int limit) {
    int[] sample = new int[Math.min(size, limit)];
    Arrays.setAll(sample, i -> (int) ((long) i * size / sample.length));
    return sample;
  }

  private static int thinAxis(List<Vector3> points) {
    Vector3 centre = TrialSimilarity.centre(points);
    double[] spread = new double[3];
    for (Vector3 point : points) {
      for (int axis = 0; axis < 3; axis++) {
        spread[axis] += Math.abs(point.get(axis) - centre.get(axis));
      }
    }
    int axis = spread[0] < spread[1] ? 0 : 1;
    return spread[axis] < spread[2] ? axis : 2;
  }

  /** The distance from a point to its fourth neighbour, or to the last that there is. */
  private double reach(int point) {
    double[] nearest = new double[Math.min(NEIGHBOUR + 1, points.size())];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (Vector3 other : points) {
      double distance = other.minus(points.get(point)).norm();
      if (distance < nearest[nearest.length - 1]) {
        nearest[nearest.length - 1] = distance;
        Arrays.sort(nearest);
      }
    }
    return nearest[nearest.length - 1];
  }

  private Envelope around(Vector3 place, double radius) {
    double x = place.get((thinAxis + 1) % 3);
    double y = place.get((thinAxis + 2) % 3);
    return new Envelope(x - radius, x + radius, y - radius, y + radius);
  }

  List<Vector3> points() {
    return points;
  }

  /** The radius of a circle that holds one point on average, in metres. */
  double spacing() {
    return spacing;
  }

  /** The points within a radius of a place, nearest first. */
  List<Hit> near(Vector3 place, double radius) {
    List<Hit> hits = new ArrayList<>();
    tree.query(
        around(place, radius),
        item -> {
          int point = (Integer) item;
          double distance = points.get(point).minus(place).norm();
          if (distance <= radius) {
            hits.add(new Hit(point, distance));
          }
        });
    hits.sort(Comparator.comparingDouble(Hit::distance));
    return hits;
  }
}
