package org.triscale.analysis.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.triscale.analysis.overlay.MadeUp.number;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.Options;
import org.triscale.analysis.Region;
import org.triscale.analysis.Setup;
import org.triscale.analysis.overlay.Overlays.Kind;
import org.triscale.engine.Model;
import org.triscale.engine.Role;
import org.triscale.engine.Vector3;
import org.triscale.layers.support.Progress;

class OverlaysTest {
  private static final List<Coordinate> PLACES = MadeUp.lattice(105, 35, 3, 7);

  @TempDir Path folder;

  /** P24, in the middle, lies 1 m too far east. */
  private Analysis blundered(Setup setup) throws Exception {
    return MadeUp.onEarth(
        folder, PLACES, p -> new Vector3(p.equals(PLACES.get(24)) ? 1 : 0, 0, 0), 0.01, setup);
  }

  private static Region region(String name, double west, double east) {
    return new Region(name, SphereOrPlane.GEOMETRY.toGeometry(new Envelope(west, east, 20, 50)));
  }

  @Test
  void pointsCarryTheirRolesAndTheBlunderItsArrow() throws Exception {
    Analysis analysis = blundered(Setup.DEFAULT.withRole(List.of("P3"), Role.CHECK));
    List<SimpleFeature> points = MadeUp.features(analysis, Kind.POINTS);
    assertThat(points.get(3).getAttribute("role")).isEqualTo("check");
    assertThat(points)
        .filteredOn(point -> (Boolean) point.getAttribute("outlier"))
        .extracting(point -> point.getAttribute("id"))
        .containsExactly("P24");
    Overlays overlays = Overlays.of(analysis, Locale.ENGLISH).withExaggeration(10_000);
    SimpleFeature arrow = DataUtilities.list(overlays.overlay(Kind.RESIDUALS).features()).get(24);
    assertThat(number(arrow, "d_east")).isCloseTo(0.97, within(0.04));
    Coordinate[] ends = ((Geometry) arrow.getDefaultGeometry()).getCoordinates();
    assertThat(ends[1].x).isGreaterThan(ends[0].x);
    assertThat(MadeUp.geocentric(ends[1]).minus(MadeUp.geocentric(ends[0])).norm())
        .isCloseTo(9700, within(400.0));
  }

  @Test
  void aBlunderDoesNotShrinkTheOtherArrows() throws Exception {
    // Residuals of 2 to 5 cm should come out at some 100 to 300 km.
    assertThat(Overlays.of(blundered(Setup.DEFAULT), Locale.ENGLISH).exaggeration())
        .isBetween(2e6, 1e7);
  }

  @Test
  void ellipsesShowTheNoiseThatWasPutIn() throws Exception {
    Analysis analysis =
        MadeUp.onEarth(folder, MadeUp.lattice(0, 0, 1, 30), p -> Vector3.ZERO, 0.01, Setup.DEFAULT);
    assertThat(MadeUp.features(analysis, Kind.ELLIPSES))
        .allSatisfy(e -> assertThat(number(e, "semi_major")).isCloseTo(0.01, within(0.0004)));
  }

  @Test
  void theModelDifferenceIsTheSingleScalesPlaceLessThatOfTheModelInUse() throws Exception {
    Setup rigid = Setup.DEFAULT.withOptions(Options.DEFAULT.withModel(Model.ZERO));
    // The target is 1 ppm larger, so only the single scale pushes the eastern edge outward.
    Analysis analysis = MadeUp.onEarth(folder, PLACES, p -> new Vector3(0, 0, 6.371), 1e-4, rigid);
    assertThat(MadeUp.features(analysis, Kind.MODEL_DIFFERENCE))
        .filteredOn(feature -> feature.getAttribute("kind").equals("arrow"))
        .hasSizeGreaterThan(50)
        .allSatisfy(
            arrow -> {
              Coordinate p = ((Geometry) arrow.getDefaultGeometry()).getCoordinate();
              Vector3 outward = MadeUp.geocentric(p).minus(analysis.fit().centroid()).times(1e-6);
              assertThat(number(arrow, "map_east"))
                  .isCloseTo(SphereOrPlane.EARTH.axes(p.x, p.y).times(outward).x(), within(0.01));
            });
    Analysis single = blundered(Setup.DEFAULT.withOptions(Options.DEFAULT.withModel(Model.SINGLE)));
    assertThat(Overlays.of(single, Locale.ENGLISH).overlay(Kind.MODEL_DIFFERENCE).note())
        .contains("one scale is in use");
  }

  @Test
  void eachRegionIsLabelledWithItsOwnVerdict() throws Exception {
    Analysis analysis =
        blundered(
            Setup.DEFAULT.withRegions(List.of(region("West", 90, 103.5), region("Sea", 130, 140))));
    List<SimpleFeature> regions = MadeUp.features(analysis, Kind.REGIONS);
    assertThat(regions.get(0).getAttribute("label"))
        .isEqualTo("West (n = 21)\n" + analysis.regions().get(0).verdict().in(Locale.ENGLISH));
    assertThat(regions.get(1).getAttribute("model")).isEqualTo("");
  }

  @Test
  void everyKindIsDrawnForACountryAPoleAndTheGlobe() throws Exception {
    for (List<Coordinate> places : List.of(PLACES, MadeUp.cap(-62, 30), MadeUp.cap(90, 90))) {
      Analysis analysis =
          MadeUp.onEarth(
              folder, places, p -> new Vector3(0, Math.sin(p.y / 9), 0), 0.01, Setup.DEFAULT);
      Locale locale = places.equals(PLACES) ? Locale.SIMPLIFIED_CHINESE : Locale.ENGLISH;
      byte[] png = Overlays.of(analysis, locale).png(List.of(Kind.values()), 620, 450, 1);
      BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
      assertThat(image.getRGB(0, 0, 620, 450, null, 0, 620)).contains(0xFF0072B2);
    }
  }

  @Test
  void gdalReadsTheGeoPackageWithoutAWarning() throws Exception {
    Analysis analysis = blundered(Setup.DEFAULT.withRegions(List.of(region("西部", 90, 103.5))));
    Path file = folder.resolve("overlays.gpkg");
    Overlays.of(analysis, Locale.ENGLISH).writeGeoPackage(file, Progress.NONE);
    Process ogrinfo =
        new ProcessBuilder("ogrinfo", "-al", file.toString()).redirectErrorStream(true).start();
    String listing = new String(ogrinfo.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(ogrinfo.waitFor()).isZero();
    assertThat(listing)
        .doesNotContain("Warning", "ERROR")
        .containsSubsequence("Layer name: points", "Feature Count: 49")
        .containsSubsequence("Layer name: residuals", "d_east: Real", "d_north: Real", "d_up: Real")
        .containsSubsequence("Layer name: strain", "dilatation_ppm: Real", "max_shear_ppm: Real")
        .contains("Layer name: model_difference", "LINESTRING", "Layer name: contours_up", "西部");
  }
}
