package org.triscale.analysis.overlay;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;
import org.triscale.engine.Vector3;

/**
 * Delaunay triangles among spots, in a plane or on the whole sphere. Of spots that coincide, one is
 * used; spots on a line have no triangles.
 */
final class Triangulation {
  private static final int HILBERT_LEVEL = 15;

  /**
   * A key for sorting has the index in its low bits, under the round and the place on the curve.
   */
  private static final int INDEX_BITS = 29;

  private Triangulation() {}

  /** Three indexes into the spots for each triangle, anticlockwise as seen from above. */
  static int[] of(SphereOrPlane ground, Vector3[] spots) {
    Optional<WorkingPlane> cap = WorkingPlane.around(ground, spots);
    // A network round the Earth is projected from one of its own points, which goes to infinity:
    // the triangles outside the hull of the others are its own.
    int apex = cap.isPresent() ? Mesh.INFINITY : loneliest(spots);
    WorkingPlane chart = cap.orElseGet(() -> new WorkingPlane(ground, spots[apex].times(-1)));
    int[] used =
        IntStream.range(0, spots.length)
            .filter(i -> cap.isPresent() || spots[i].minus(spots[apex]).norm() > 1000)
            .toArray();
    double[] x = new double[used.length];
    double[] y = new double[used.length];
    for (int k = 0; k < used.length; k++) {
      Coordinate point = chart.toPlane(spots[used[k]]);
      x[k] = point.x;
      y[k] = point.y;
    }
    int[] order = insertionOrder(x, y);
    int[] corners = Mesh.triangles(inOrder(x, order), inOrder(y, order));
    Arrays.setAll(corners, k -> corners[k] == Mesh.INFINITY ? apex : used[order[corners[k]]]);
    int size = 0;
    for (int k = 0; k < corners.length; k += 3) {
      int a = corners[k];
      int b = corners[k + 1];
      int c = corners[k + 2];
      boolean finite = a != Mesh.INFINITY && b != Mesh.INFINITY && c != Mesh.INFINITY;
      if (finite && facesUp(ground, spots[a], spots[b], spots[c])) {
        System.arraycopy(corners, k, corners, size, 3);
        size += 3;
      }
    }
    return Arrays.copyOf(corners, size);
  }

  private static double[] inOrder(double[] values, int[] order) {
    return Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
  }

  /** False for a triangle with no area, and for the lid over a gap of more than a hemisphere. */
  private static boolean facesUp(SphereOrPlane ground, Vector3 a, Vector3 b, Vector3 c) {
    Vector3 normal = SphereOrPlane.cross(b.minus(a), c.minus(a));
    return (ground == SphereOrPlane.PLANE ? normal.z() : normal.dot(a)) > 0;
  }

  /** Of a sample, the spot farthest from any other, so that none is projected absurdly far out. */
  private static int loneliest(Vector3[] spots) {
    int loneliest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < spots.length; i += spots.length / 32 + 1) {
      double nearness = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < spots.length; k++) {
        nearness = k == i ? nearness : Math.max(nearness, spots[i].dot(spots[k]));
      }
      if (nearness < least) {
        least = nearness;
        loneliest = i;
      }
    }
    return loneliest;
  }

  /**
   * Random rounds of growing size, each along a Hilbert curve (Amenta, Choi and Rote), which takes
   * n log n steps however the points lie.
   */
  private static int[] insertionOrder(double[] x, double[] y) {
    Envelope extent = new Envelope();
    for (int i = 0; i < x.length; i++) {
      extent.expandToInclude(x[i], y[i]);
    }
    double cell = extent.getDiameter() / HilbertCode.maxOrdinate(HILBERT_LEVEL);
    SplittableRandom random = new SplittableRandom(1);
    long[] keys = new long[x.length];
    for (int i = 0; i < keys.length; i++) {
      long round = 15 - Integer.numberOfTrailingZeros(random.nextInt()) / 3;
      long along =
          HilbertCode.encode(
              HILBERT_LEVEL,
              (int) ((x[i] - extent.getMinX()) / cell),
              (int) ((y[i] - extent.getMinY()) / cell));
      keys[i] = ((round << 2 * HILBERT_LEVEL | along) << INDEX_BITS) | i;
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key & ((1 << INDEX_BITS) - 1)).toArray();
  }
}
