package org.triscale.analysis.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.Setup;
import org.triscale.engine.Vector3;

class ResidualSurfaceTest {
  @TempDir Path folder;

  private static Vector3 waves(Coordinate p) {
    return new Vector3(
        0.3 * Math.sin(2 * p.y), 0.2 * Math.cos(2 * p.x), 0.4 * Math.sin(p.x + 2 * p.y));
  }

  private static ResidualSurface surface(Analysis analysis) {
    return ResidualSurface.of(analysis);
  }

  @Test
  void modelAndSurfaceFindASmoothFieldBetweenThePointsWholeOrInPatches() throws Exception {
    for (int side : new int[] {8, 20}) {
      List<Coordinate> places = MadeUp.lattice(10, 50, 3.0 / side, side);
      Analysis analysis =
          MadeUp.onEarth(folder, places, ResidualSurfaceTest::waves, 0.001, Setup.DEFAULT);
      ResidualSurface surface = surface(analysis);
      for (Coordinate p : MadeUp.lattice(10, 50, 0.21, 10)) {
        Vector3 source = MadeUp.geocentric(p);
        Vector3 model = analysis.fit().transformation().apply(source).minus(source);
        Vector3 found = SphereOrPlane.EARTH.axes(p.x, p.y).times(model).plus(surface.at(p.x, p.y));
        assertThat(found.minus(waves(p)).norm()).isLessThan(side == 8 ? 0.015 : 0.005);
      }
      ResidualSurface.Accuracy accuracy = surface.crossValidate();
      assertThat(accuracy.horizontal()).isBetween(0.001, accuracy.modelHorizontal() / 5);
      assertThat(accuracy.vertical()).isBetween(0.0007, accuracy.modelVertical() / 5);
      for (double out = 1.5; out < 100; out *= 1.3) {
        assertThat(surface.at(10 + out, 50).norm()).isLessThan(1);
      }
      assertThat(surface.at(-170, -50).norm()).isLessThan(1e-6);
    }
  }

  @Test
  void crossValidationDoesNotCreditItWithPredictingNoise() throws Exception {
    Analysis analysis =
        MadeUp.onEarth(
            folder, MadeUp.lattice(10, 50, 0.1, 15), p -> Vector3.ZERO, 0.01, Setup.DEFAULT);
    ResidualSurface.Accuracy accuracy = surface(analysis).crossValidate();
    assertThat(accuracy.count()).isEqualTo(225);
    assertThat(accuracy.horizontal() / accuracy.modelHorizontal()).isBetween(0.97, 1.08);
    assertThat(Overlays.of(analysis, Locale.ENGLISH).overlay(Overlays.Kind.SURFACE).note())
        .contains("noise");
  }

  @Test
  void bandsFillTheHullAndContoursStayInsideAtTheirLevels() {
    List<Coordinate> places = MadeUp.lattice(0, 0, 100, 5);
    Vector3[] spots = places.stream().map(p -> new Vector3(p.x, p.y, 0)).toArray(Vector3[]::new);
    Geometry hull =
        new ConvexHull(places.toArray(Coordinate[]::new), SphereOrPlane.GEOMETRY).getConvexHull();
    ContourMap cone =
        ContourMap.of(SphereOrPlane.PLANE, spots, p -> Math.hypot(p.x, p.y) / 100, false)
            .orElseThrow();
    assertThat(cone.bands().stream().mapToDouble(band -> band.geometry().getArea()).sum())
        .isCloseTo(hull.getArea(), within(0.01));
    assertThat(cone.lines())
        .hasSizeGreaterThan(3)
        .allSatisfy(
            line -> {
              assertThat(hull.buffer(1e-6).covers(line.geometry())).isTrue();
              assertThat(line.geometry().getCoordinates())
                  .allMatch(p -> Math.abs(Math.hypot(p.x, p.y) / 100 - line.value()) < 0.002);
            });
  }

  @Test
  void theTreeFindsTheSameNeighboursAsTryingAll() {
    SplittableRandom random = new SplittableRandom(4);
    Vector3[] spots = new Vector3[500];
    Arrays.setAll(
        spots, i -> new Vector3(random.nextInt(20), random.nextInt(20), random.nextInt(3)));
    Neighbours tree = new Neighbours(spots);
    for (Vector3 spot : spots) {
      Vector3 probe = spot.times(1.1);
      assertThat(tree.nearest(probe, 7).squares())
          .containsExactly(
              Arrays.stream(spots)
                  .mapToDouble(s -> Neighbours.square(s, probe))
                  .sorted()
                  .limit(7)
                  .toArray());
    }
  }
}
