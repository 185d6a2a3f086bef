package org.triscale.analysis.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;
import org.triscale.engine.Vector3;

class GapsTest {
  private final Random random = new Random(3);

  /** Made-up points on a slightly irregular lattice, where a test on column and row holds. */
  private List<Vector3> lattice(int size, double step, BiPredicate<Integer, Integer> kept) {
    List<Vector3> spots = new ArrayList<>();
    for (int i = 0; i < size * size; i++) {
      if (kept.test(i % size, i / size)) {
        double x = i % size + 0.3 * random.nextDouble();
        double y = i / size + 0.3 * random.nextDouble();
        spots.add(new Vector3(step * x, step * y, 0));
      }
    }
    return spots;
  }

  private static boolean isPainted(List<Vector3> points, double x, double y) {
    Vector3[] spots = points.toArray(Vector3[]::new);
    int[] triangles = Triangulation.of(SphereOrPlane.PLANE, spots);
    BitSet gaps = Gaps.among(spots, triangles);
    for (int t = 0; t < triangles.length / 3; t++) {
      Coordinate[] corners = new Coordinate[3];
      for (int k = 0; k < 3; k++) {
        corners[k] =
            new Coordinate(spots[triangles[3 * t + k]].x(), spots[triangles[3 * t + k]].y());
      }
      if (Triangle.intersects(corners[0], corners[1], corners[2], new Coordinate(x, y))) {
        return !gaps.get(t);
      }
    }
    throw new AssertionError("The place is outside the hull");
  }

  @Test
  void aBayIsLeftBlankAndTheLandAroundItIsNot() {
    List<Vector3> horseshoe = lattice(12, 1, (x, y) -> x < 3 || x > 8 || y < 3);
    assertThat(isPainted(horseshoe, 5.7, 10)).isFalse();
    assertThat(isPainted(horseshoe, 5.7, 6)).isFalse();
    assertThat(isPainted(horseshoe, 5.7, 1)).isTrue();
    assertThat(isPainted(horseshoe, 1.2, 9)).isTrue();
  }

  @Test
  void aFewMissingPointsInsideAreBridgedButALakeIsNot() {
    assertThat(isPainted(lattice(20, 1, (x, y) -> Math.hypot(x - 10, y - 10) > 1.5), 10, 10))
        .isTrue();
    assertThat(isPainted(lattice(20, 1, (x, y) -> Math.hypot(x - 10, y - 10) > 6), 10, 10))
        .isFalse();
  }

  @Test
  void theSparsePartOfAnUnevenNetworkIsKept() {
    List<Vector3> townAndCounty = lattice(20, 0.1, (x, y) -> true);
    townAndCounty.addAll(lattice(6, 5, (x, y) -> x + y > 0));
    for (double at = 7; at < 24; at += 2) {
      assertThat(isPainted(townAndCounty, at, 12)).isTrue();
    }
  }
}
