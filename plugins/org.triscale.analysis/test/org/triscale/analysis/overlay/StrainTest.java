package org.triscale.analysis.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.triscale.analysis.overlay.MadeUp.number;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.Options;
import org.triscale.analysis.Setup;
import org.triscale.engine.Matrix3;
import org.triscale.engine.Model;
import org.triscale.engine.Rotation;
import org.triscale.engine.Vector3;

class StrainTest {
  private static final Setup RIGID =
      Setup.DEFAULT.withOptions(Options.DEFAULT.withModel(Model.ZERO));

  @TempDir Path folder;

  private static Geometry shape(SimpleFeature feature) {
    return (Geometry) feature.getDefaultGeometry();
  }

  /** +8 ppm towards azimuth 30° and -3 ppm across that, within 40 km of a centre. */
  private static Function<Coordinate, Vector3> patch(Coordinate centre) {
    Vector3 along = new Vector3(0.5, Math.sqrt(3) / 2, 0);
    Vector3 across = new Vector3(Math.sqrt(3) / 2, -0.5, 0);
    return place -> {
      Vector3 d = offset(place, centre);
      return d.norm() > 40_000
          ? Vector3.ZERO
          : along.times(8e-6 * d.dot(along)).plus(across.times(-3e-6 * d.dot(across)));
    };
  }

  private static Vector3 offset(Coordinate place, Coordinate centre) {
    return SphereOrPlane.EARTH
        .axes(centre.x, centre.y)
        .times(MadeUp.geocentric(place).minus(MadeUp.geocentric(centre)));
  }

  @Test
  void aKnownPatchGivesItsStrainInItsPlaceAlsoAcross180() throws Exception {
    for (double longitude : new double[] {110, 179.6}) {
      Coordinate centre = new Coordinate(longitude + 0.4, 30.3);
      Analysis analysis =
          MadeUp.onEarth(
              folder, MadeUp.lattice(longitude, 30, 0.12, 20), patch(centre), 5e-4, RIGID);
      int inside = 0;
      int outside = 0;
      int falseAlarms = 0;
      for (SimpleFeature triangle : MadeUp.features(analysis, Overlays.Kind.DILATATION)) {
        double[] distances =
            Arrays.stream(shape(triangle).getCoordinates())
                .mapToDouble(corner -> offset(corner, centre).norm())
                .sorted()
                .toArray();
        Object status = triangle.getAttribute("status");
        if (distances[distances.length - 1] < 39_900) {
          inside++;
          assertThat(shape(triangle).getEnvelopeInternal().getWidth()).isLessThan(0.3);
          assertThat(number(triangle, "dilatation_ppm")).isCloseTo(5, within(0.3));
          assertThat(number(triangle, "max_shear_ppm")).isCloseTo(11, within(0.3));
          assertThat(number(triangle, "azimuth")).isCloseTo(30, within(1.5));
          assertThat(status).isEqualTo("significant");
        } else if (distances[0] > 40_100 && !status.equals("sliver")) {
          outside++;
          falseAlarms += status.equals("significant") ? 1 : 0;
          assertThat(number(triangle, "dilatation_ppm")).isCloseTo(0, within(0.6));
        }
      }
      assertThat(inside).isGreaterThan(25);
      assertThat(outside).isGreaterThan(500);
      assertThat(falseAlarms).isLessThan(outside / 10);
    }
  }

  @Test
  void noiseIsCalledSignificantAboutOnceInTwenty() throws Exception {
    Options stated = Options.DEFAULT.withSigma(new Options.Sigma(0.01, 0.01));
    for (Setup setup : List.of(Setup.DEFAULT, Setup.DEFAULT.withOptions(stated))) {
      Analysis analysis =
          MadeUp.onEarth(folder, MadeUp.lattice(10, 50, 0.1, 30), p -> Vector3.ZERO, 0.01, setup);
      List<SimpleFeature> all = MadeUp.features(analysis, Overlays.Kind.SHEAR);
      assertThat(all.stream().filter(t -> t.getAttribute("status").equals("significant")).count())
          .isBetween(all.size() * 2L / 100, all.size() * 9L / 100);
      assertThat(all)
          .filteredOn(t -> number(t, "min_angle") < 10)
          .isNotEmpty()
          .allMatch(t -> t.getAttribute("status").equals("sliver"));
    }
  }

  @Test
  void aGlobalNetworkIsCoveredOnceAndItsSwellingIsSeenEverywhere() throws Exception {
    Vector3 swelling = new Vector3(0, 0, 6.371);
    Analysis analysis = MadeUp.onEarth(folder, MadeUp.cap(90, 200), p -> swelling, 1e-4, RIGID);
    List<SimpleFeature> triangles = MadeUp.features(analysis, Overlays.Kind.DILATATION);
    assertThat(triangles).hasSize(2 * 200 - 4);
    assertThat(triangles.stream().mapToDouble(t -> shape(t).getArea()).sum())
        .isCloseTo(360 * 180, within(1.0));
    assertThat(triangles)
        .allSatisfy(t -> assertThat(number(t, "dilatation_ppm")).isCloseTo(2, within(0.05)));
  }

  @Test
  void aFilesTrianglesAreValidRoundAPoleAndRoundTheGlobe() throws Exception {
    for (double latitude : new double[] {-60, 90}) {
      Analysis analysis =
          MadeUp.onEarth(folder, MadeUp.cap(latitude, 150), p -> Vector3.ZERO, 0.01, RIGID);
      Network network = new Network(analysis);
      StrainOverlays strain = new StrainOverlays(network, new Wording(Locale.ENGLISH));
      assertThat(DataUtilities.list(strain.table(true).features()))
          .hasSizeGreaterThan(250)
          .allMatch(triangle -> shape(triangle).isValid());
    }
  }

  @Test
  void aTurnedLocalFrameKeepsStrainAndArrowsOnTheSourcesAxes() throws Exception {
    List<Vector3> sources =
        MadeUp.lattice(0, 0, 100, 6).stream()
            .map(p -> new Vector3(p.x, p.y, 5 * Math.sin(p.x + p.y)))
            .toList();
    Matrix3 stretchAndTurn = new Matrix3(0, -1, 0, 1 + 20e-6, 0, 0, 0, 0, 1);
    Setup exact = RIGID.withOptions(RIGID.options().withRotation(Rotation.EXACT));
    Analysis analysis =
        MadeUp.run(
            folder,
            "cartesian",
            sources,
            sources.stream().map(stretchAndTurn::times).toList(),
            1e-6,
            exact);
    assertThat(MadeUp.features(analysis, Overlays.Kind.DILATATION))
        .filteredOn(t -> number(t, "min_angle") > 20)
        .hasSizeGreaterThan(30)
        .allSatisfy(
            t -> {
              assertThat(number(t, "e1_ppm")).isCloseTo(20, within(0.5));
              assertThat(number(t, "azimuth")).isCloseTo(90, within(1.0));
            });
    SimpleFeature easternmost = MadeUp.features(analysis, Overlays.Kind.RESIDUALS).get(17);
    assertThat(number(easternmost, "map_east")).isCloseTo(0.005, within(0.0005));
    assertThat(number(easternmost, "d_north")).isCloseTo(0.005, within(0.0005));
  }

  @Test
  void twinMarksAndPointsOnALineDoNoHarm() {
    Vector3[] twins = {
      new Vector3(0, 0, 0), new Vector3(9, 0, 0), new Vector3(0, 9, 0), new Vector3(9, 0, 0)
    };
    assertThat(Triangulation.of(SphereOrPlane.PLANE, twins)).hasSize(3);
    Vector3[] line = new Vector3[5];
    Arrays.setAll(line, i -> new Vector3(i, 2.0 * i, 0));
    assertThat(Triangulation.of(SphereOrPlane.PLANE, line)).isEmpty();
    assertThat(ContourMap.of(SphereOrPlane.PLANE, line, place -> place.x, true)).isEmpty();
  }
}
