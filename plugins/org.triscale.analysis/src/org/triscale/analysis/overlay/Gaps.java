package org.triscale.analysis.overlay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.triscale.engine.Vector3;

/**
 * Finds the triangles that span a gap in a network, such as a bay or a neighbouring country. No
 * point says anything about the ground there, so the map leaves it blank.
 *
 * <p>A side spans a gap when it is several times the spacing of the points at its triangle's
 * corners, so the sparse part of an uneven network is kept. Such triangles are peeled from the rim
 * inwards. One that lies inside the network must be longer still.
 */
final class Gaps {
  /** In units of the spacing. Among randomly placed points, few inner sides pass the first. */
  private static final double AT_THE_RIM = 3;

  private static final double INSIDE = 8;

  /** A gap is also so many times the median of the triangles' longest sides. */
  private static final double OVER_THE_MEDIAN = 2;

  private Gaps() {}

  /** The indexes of those triangles, which each have three indexes into the spots. */
  static BitSet among(Vector3[] spots, int[] triangles) {
    double[] sides = new double[triangles.length];
    Arrays.setAll(sides, k -> spots[triangles[k]].minus(spots[triangles[next(k)]]).norm());
    double[] longest = new double[triangles.length / 3];
    Arrays.setAll(
        longest, t -> Math.max(sides[3 * t], Math.max(sides[3 * t + 1], sides[3 * t + 2])));
    double median =
        Network.quantile(IntStream.range(0, longest.length).toArray(), t -> longest[t], 0.5);
    Set<Long> open = rim(triangles, longest, OVER_THE_MEDIAN * median);
    double[] spacings = spacings(spots.length, triangles, sides);
    BitSet gaps = new BitSet();
    for (int before = -1; before < gaps.cardinality(); ) {
      before = gaps.cardinality();
      for (int k = 0; k < sides.length; k++) {
        int first = k - k % 3;
        if (sides[k] > OVER_THE_MEDIAN * median && !gaps.get(k / 3)) {
          double spacing = 0;
          for (int corner = first; corner < first + 3; corner++) {
            spacing = Math.max(spacing, spacings[triangles[corner]]);
          }
          if (sides[k] > (open.contains(side(triangles, k)) ? AT_THE_RIM : INSIDE) * spacing) {
            gaps.set(k / 3);
            IntStream.range(first, first + 3).forEach(each -> open.add(side(triangles, each)));
          }
        }
      }
    }
    return gaps;
  }

  /** The sides that belong to only one of the triangles with a side longer than a limit. */
  private static Set<Long> rim(int[] triangles, double[] longest, double limit) {
    Set<Long> single = new HashSet<>();
    for (int k = 0; k < triangles.length; k++) {
      if (longest[k / 3] > limit && !single.add(side(triangles, k))) {
        single.remove(side(triangles, k));
      }
    }
    return single;
  }

  /** The second shortest side at each point, since the shortest may only lead to a twin mark. */
  private static double[] spacings(int points, int[] triangles, double[] sides) {
    double[] shortest = new double[points];
    Arrays.fill(shortest, Double.POSITIVE_INFINITY);
    double[] second = shortest.clone();
    for (int k = 0; k < sides.length; k++) {
      for (int point : new int[] {triangles[k], triangles[next(k)]}) {
        // An inner side comes twice, with the very same length.
        if (sides[k] != shortest[point]) {
          second[point] = Math.min(second[point], Math.max(shortest[point], sides[k]));
          shortest[point] = Math.min(shortest[point], sides[k]);
        }
      }
    }
    return second;
  }

  /** The position of the corner that follows one in its triangle. */
  private static int next(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }

  /** A key for the side that leaves a corner, the same from either end. */
  private static long side(int[] triangles, int corner) {
    long a = triangles[corner];
    long b = triangles[next(corner)];
    return Math.min(a, b) << Integer.SIZE | Math.max(a, b);
  }
}
