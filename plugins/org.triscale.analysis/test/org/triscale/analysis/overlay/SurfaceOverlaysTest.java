package org.triscale.analysis.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.Setup;
import org.triscale.analysis.result.Distortion;
import org.triscale.engine.Vector3;
import org.triscale.engine.distortion.Surface;

class SurfaceOverlaysTest {
  @TempDir Path folder;

  private static Vector3 waves(Coordinate p) {
    return new Vector3(
        0.3 * Math.sin(2 * p.y), 0.2 * Math.cos(2 * p.x), 0.4 * Math.sin(p.x + 2 * p.y));
  }

  private static List<SimpleFeature> features(Analysis analysis, Overlays.Kind kind, String part) {
    return MadeUp.features(analysis, kind).stream()
        .filter(feature -> feature.getAttribute("kind").equals(part))
        .toList();
  }

  private static Coordinate place(SimpleFeature feature) {
    return ((Geometry) feature.getDefaultGeometry()).getCoordinate();
  }

  /** One system of equations, and neighbourhoods. */
  @ParameterizedTest
  @ValueSource(ints = {8, 18})
  void contoursAreWhatTheModelLeavesOfASmoothField(int side) throws Exception {
    List<Coordinate> places = MadeUp.lattice(10, 50, 3.0 / side, side);
    Analysis analysis =
        MadeUp.onEarth(folder, places, SurfaceOverlaysTest::waves, 0.001, Setup.DEFAULT);
    assertThat(features(analysis, Overlays.Kind.VERTICAL_SURFACE, "contour"))
        .hasSizeGreaterThan(3)
        .allSatisfy(
            line -> {
              Coordinate p = place(line);
              Vector3 source = MadeUp.geocentric(p);
              Vector3 model = analysis.fit().transformation().apply(source).minus(source);
              double left = waves(p).z() - SphereOrPlane.EARTH.axes(p.x, p.y).times(model).z();
              assertThat(MadeUp.number(line, "value") / 100).isCloseTo(left, within(0.02));
            });

    Surface exact = analysis.confirmation().orElseThrow().surface();
    Distortion quick = Distortion.of(analysis.confirmation().orElseThrow());
    SplittableRandom random = new SplittableRandom(5);
    for (int i = 0; i < 500; i++) {
      double reach = i < 400 ? 1.6 : 30;
      Vector3 source =
          MadeUp.geocentric(
                  new Coordinate(
                      10 + random.nextDouble(-reach, reach), 50 + random.nextDouble(-reach, reach)))
              .times(1 + random.nextDouble(3e-4));
      assertThat(quick.apply(source).minus(exact.apply(source)).norm())
          .isLessThan(0.04 * quick.ownError());
    }
  }

  @Test
  void aComponentThatIsNoiseIsNotColoured() throws Exception {
    Analysis analysis =
        MadeUp.onEarth(
            folder,
            MadeUp.lattice(10, 50, 0.3, 10),
            p -> new Vector3(0, 0, waves(p).z()),
            0.01,
            Setup.DEFAULT);
    assertThat(MadeUp.features(analysis, Overlays.Kind.SURFACE)).isEmpty();
    assertThat(Overlays.of(analysis, Locale.ENGLISH).overlay(Overlays.Kind.SURFACE).note())
        .contains("noise");
    assertThat(features(analysis, Overlays.Kind.VERTICAL_SURFACE, "band")).isNotEmpty();
  }

  @Test
  void theNextPointBelongsInTheGapAndLowersTheUncertaintyThere() throws Exception {
    Coordinate gap = new Coordinate(10.5, 50.4);
    List<Coordinate> places = new ArrayList<>(MadeUp.lattice(10, 50, 0.25, 12));
    places.removeIf(p -> p.distance(gap) < 0.55);
    Analysis before =
        MadeUp.onEarth(folder, places, SurfaceOverlaysTest::waves, 0.001, Setup.DEFAULT);
    Coordinate next = place(features(before, Overlays.Kind.UNCERTAINTY, "next").get(0));
    assertThat(next.distance(gap)).isLessThan(0.3);

    places.add(next);
    Analysis after =
        MadeUp.onEarth(folder, places, SurfaceOverlaysTest::waves, 0.001, Setup.DEFAULT);
    Vector3 middle = MadeUp.geocentric(gap);
    assertThat(after.confirmation().orElseThrow().surface().deviations(middle).norm())
        .isLessThan(0.7 * before.confirmation().orElseThrow().surface().deviations(middle).norm());
  }

  /** At the centroid, each coordinate of a fit to n points has the standard deviation σ/√n. */
  @Test
  void withoutASurfaceTheUncertaintyIsTheModels() throws Exception {
    Analysis analysis =
        MadeUp.onEarth(
            folder, MadeUp.lattice(10, 50, 0.1, 10), p -> Vector3.ZERO, 0.01, Setup.DEFAULT);
    double least =
        features(analysis, Overlays.Kind.UNCERTAINTY, "band").stream()
            .mapToDouble(band -> MadeUp.number(band, "value"))
            .min()
            .orElseThrow();
    assertThat(least).as("millimetres").isCloseTo(Math.sqrt(3), within(0.4));
    assertThat(
            place(features(analysis, Overlays.Kind.UNCERTAINTY, "next").get(0))
                .distance(new Coordinate(10, 50)))
        .isGreaterThan(0.5);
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
}
