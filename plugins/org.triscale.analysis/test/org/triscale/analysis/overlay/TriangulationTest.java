package org.triscale.analysis.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.triscale.engine.Vector3;

class TriangulationTest {
  @Test
  void scatteredPointsGetTheTrianglesThatJtsFinds() {
    Random random = new Random(3);
    for (int count : new int[] {3, 4, 5, 9, 40, 700}) {
      Vector3[] spots = new Vector3[count];
      Arrays.setAll(spots, i -> new Vector3(random.nextDouble(5e3), random.nextDouble(3e3), 0));
      DelaunayTriangulationBuilder jts = new DelaunayTriangulationBuilder();
      jts.setSites(Arrays.stream(spots).map(TriangulationTest::place).toList());
      Geometry theirs = jts.getTriangles(SphereOrPlane.GEOMETRY);
      Set<Set<Coordinate>> expected = new HashSet<>();
      for (int t = 0; t < theirs.getNumGeometries(); t++) {
        expected.add(Set.copyOf(List.of(theirs.getGeometryN(t).getCoordinates())));
      }
      int[] c = Triangulation.of(SphereOrPlane.PLANE, spots);
      assertThat(
              IntStream.range(0, c.length / 3)
                  .map(t -> 3 * t)
                  .mapToObj(
                      k ->
                          Set.of(
                              place(spots[c[k]]), place(spots[c[k + 1]]), place(spots[c[k + 2]]))))
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @Test
  void gridWithEveryMarkTwiceIsCutIntoHalfCells() {
    Vector3[] spots = new Vector3[2 * 60 * 50];
    Arrays.setAll(spots, i -> new Vector3(5e5 + 10 * (i % 60), 4e6 + 10 * (i / 60 % 50), 0));
    int[] c = Triangulation.of(SphereOrPlane.PLANE, spots);
    assertThat(c).hasSize(3 * 2 * 59 * 49);
    for (int k = 0; k < c.length; k += 3) {
      Vector3 a = spots[c[k]];
      assertThat(SphereOrPlane.cross(spots[c[k + 1]].minus(a), spots[c[k + 2]].minus(a)).z())
          .isEqualTo(100);
    }
  }

  @Test
  void pointsOnOneCircleAreAllUsed() {
    Vector3[] spots = new Vector3[500];
    double step = 2 * Math.PI / spots.length;
    Arrays.setAll(spots, i -> new Vector3(900 * Math.cos(i * step), 900 * Math.sin(i * step), 0));
    assertThat(Triangulation.of(SphereOrPlane.PLANE, spots)).hasSize(3 * (spots.length - 2));
  }

  private static Coordinate place(Vector3 spot) {
    return new Coordinate(spot.x(), spot.y());
  }
}
