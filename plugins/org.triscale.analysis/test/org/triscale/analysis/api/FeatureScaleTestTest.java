package org.triscale.analysis.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.GeocentricCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.geometry.Position2D;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.WKTReader;
import org.triscale.analysis.Analysis;
import org.triscale.analysis.Setup;
import org.triscale.analysis.pairing.Pairing;
import org.triscale.analysis.result.Solution;
import org.triscale.engine.Model;
import org.triscale.engine.PlaneModel;
import org.triscale.engine.Role;
import org.triscale.formats.FeatureLayers;
import org.triscale.formats.Layers;
import org.triscale.layers.LayerFeatures;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.projection.GeoToolsSetup;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Progress;

/** Made-up points on a grid with northing first, and in latitude and longitude on another datum. */
class FeatureScaleTestTest {
  private static final Crs GRID = Crs.epsg(2435);
  private static final Crs GNSS = Crs.epsg(4490);
  private static final GeometryFactory GEOMETRY = new GeometryFactory();
  private static final int COUNT = 25;

  private final Random noise = new Random(5);

  /** Latitude, longitude and height after a shift and 8 ppm of scale. */
  private static double[] truth(double north, double east, double height) {
    double[] p = GRID.toGeocentric(east, north, height);
    double scale = 1 + 8e-6;
    double[] q = GNSS.fromGeocentric(p[0] * scale + 15, p[1] * scale - 140, p[2] * scale - 80);
    return new double[] {q[1], q[0], q[2]};
  }

  private static double[] gridPoint(int i) {
    return new double[] {
      3_450_000 + 15_000 * (i / 5), 460_000 + 20_000 * (i % 5), 100 + i * 37 % 200
    };
  }

  private static SimpleFeatureCollection features(String code, IntFunction<double[]> positions)
      throws FactoryException {
    GeoToolsSetup.ensure();
    SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
    type.setName("points");
    type.setCRS(code == null ? null : CRS.decode(code));
    type.add("geom", Point.class);
    type.add("mark", String.class);
    ListFeatureCollection features = new ListFeatureCollection(type.buildFeatureType());
    for (int i = 0; i < COUNT; i++) {
      double[] p = positions.apply(i);
      Point point = GEOMETRY.createPoint(new Coordinate(p[0], p[1], p[2]));
      features.add(SimpleFeatureBuilder.build(features.getSchema(), List.of(point, "P" + i), null));
    }
    return features;
  }

  /** Point P7 lies 0.3 m too far north in the target. */
  private FeatureResult run(FeatureScaleTest test) throws Exception {
    SimpleFeatureCollection target =
        features(
            "EPSG:4490",
            i -> {
              double[] p = gridPoint(i);
              Arrays.setAll(p, k -> p[k] + 0.002 * noise.nextGaussian());
              return truth(p[0] + (i == 7 ? 0.3 : 0), p[1], p[2]);
            });
    SimpleFeatureCollection source = features("EPSG:2435", FeatureScaleTestTest::gridPoint);
    return test.withNameAttribute("mark")
        .run(DataUtilities.source(source), DataUtilities.source(target));
  }

  private FeatureResult clean() throws Exception {
    return run(FeatureScaleTest.atLevel(0.01).withRole(List.of("P7"), Role.EXCLUDED));
  }

  @Test
  void theVerdictAndTheScaleAreThoseOfTheData() throws Exception {
    FeatureResult result = clean();
    assertThat(result.model()).isEqualTo(Model.SINGLE);
    assertThat(result.verdict(Locale.ENGLISH)).containsIgnoringCase("one scale");
    assertThat(result.statistics().fit(Model.SINGLE).parameters().scalePpm().x())
        .isCloseTo(8, within(0.05));
  }

  @Test
  void theResidualsAreFeaturesAtTheTargetPoints() throws Exception {
    SimpleFeature[] residuals = clean().residuals().toArray(new SimpleFeature[0]);
    assertThat(residuals).hasSize(COUNT);
    SimpleFeature wrong = residuals[7];
    assertThat(wrong.getAttribute("name")).isEqualTo("P7");
    assertThat(wrong.getAttribute("role")).isEqualTo("excluded");
    assertThat((Double) wrong.getAttribute("d_north")).isCloseTo(0.3, within(0.01));
    assertThat((Double) wrong.getAttribute("d_east")).isCloseTo(0, within(0.01));
    double[] p = gridPoint(7);
    assertThat(((Point) wrong.getDefaultGeometry()).getX())
        .isCloseTo(truth(p[0], p[1], p[2])[0], within(1e-5));
  }

  @Test
  void aBlunderIsWarnedOfAndMarked() throws Exception {
    FeatureResult result = run(FeatureScaleTest.atLevel(0.01).withOption("--model", "three"));
    assertThat(result.model()).isEqualTo(Model.THREE);
    assertThat(result.warnings()).anyMatch(warning -> warning.text().toString().contains("P7"));
    assertThat(result.residuals().toArray(new SimpleFeature[0])[7].getAttribute("outlier"))
        .isEqualTo(true);
  }

  @Test
  void theTransformFollowsTheAxisOrderOfBothCollections() throws Exception {
    double[] point = {3_471_234, 501_234, 150};
    double[] moved = new double[3];
    MathTransform transform = clean().transform();
    transform.transform(point, 0, moved, 0, 1);
    double[] truth = truth(point[0], point[1], point[2]);
    assertThat(Arrays.copyOf(moved, 2)).containsExactly(Arrays.copyOf(truth, 2), within(3e-8));
    assertThat(moved[2]).isCloseTo(truth[2], within(0.003));
    transform.inverse().transform(moved, 0, moved, 0, 1);
    assertThat(moved).containsExactly(point, within(1e-6));
  }

  @Test
  void positionsAndGeometriesWithoutHeightsAreTransformedAndComeBack() throws Exception {
    FeatureResult result = clean();
    double[] truth = Arrays.copyOf(truth(3_471_234, 501_234, 200), 2);
    assertThat(
            result.transform().transform(new Position2D(3_471_234, 501_234), null).getCoordinate())
        .containsExactly(truth, within(3e-8));
    Geometry line = new WKTReader().read("LINESTRING (3471234 501234, 3480000 520000)");
    Geometry moved = JTS.transform(line, result.transform2D());
    assertThat(moved.getCoordinate().x).isCloseTo(truth[0], within(3e-8));
    assertThat(JTS.transform(moved, result.transform2D().inverse()).equalsExact(line, 1e-6))
        .isTrue();
  }

  @Test
  void aLayersFeaturesAreTestedInTheLayersOwnCrs() {
    LayerFeatures both =
        LayerFeatures.of(
            Layers.readPoints(
                Path.of("../../examples/china37.csv"), ReadOptions.NONE, Side.SOURCE));
    FeatureResult result = FeatureScaleTest.atLevel(0.1).run(both, both);
    assertThat(result.statistics().verdict()).contains(Model.YZ);
    assertThat(result.sourceCrs()).isInstanceOf(GeocentricCRS.class);
    assertThatThrownBy(result::transform2D).isInstanceOf(IllegalStateException.class);
  }

  private static double[] gnssPoint(int i) {
    return truth(gridPoint(i)[0], gridPoint(i)[1], gridPoint(i)[2]);
  }

  @Test
  void theManualsExampleOfFeaturesRuns() throws Exception {
    SimpleFeatureCollection oldPoints = features("EPSG:2435", FeatureScaleTestTest::gridPoint);
    SimpleFeatureCollection newPoints = features("EPSG:4490", FeatureScaleTestTest::gnssPoint);
    Geometry parcel = new WKTReader().read("POINT (3471234 501234)").buffer(50);
    FeatureResult result =
        FeatureScaleTest.atLevel(0.05)
            .withNameAttribute("mark")
            .withRole(List.of("P3", "P12"), Role.CHECK)
            .withOption("--sigma", "0.005,0.01")
            .run(oldPoints, newPoints);
    String verdict = result.verdict(Locale.ENGLISH);
    List<Notice> warnings = result.warnings();
    SimpleFeatureCollection residuals = result.residuals();
    Geometry moved = JTS.transform(parcel, result.transform2D());
    assertThat(verdict).containsIgnoringCase("one scale");
    assertThat(warnings).noneMatch(warning -> warning.text().toString().contains("P3"));
    assertThat(residuals.toArray(new SimpleFeature[0])[3].getAttribute("role")).isEqualTo("check");
    assertThat(moved.getCentroid().getY())
        .isCloseTo(truth(3_471_234, 501_234, 200)[1], within(1e-7));
  }

  @Test
  void theManualsExampleOfAResultFileRuns() throws Exception {
    Path file = Path.of("../org.triscale.cli/test/org/triscale/cli/release-1.0/result.json");
    ResultFile result = ResultFile.read(file);
    MathTransform transform = result.transform(); // or transform(Model.SINGLE)
    double[] point = {531_200.25, 3_481_950.80, 27.4};
    transform.transform(point, 0, point, 0, 1);
    MathTransform back = transform.inverse();
    assertThat(point[0]).isCloseTo(114.33, within(0.005));
    double[] flat = {531_200.25, 3_481_950.80};
    result.transform2D().transform(flat, 0, flat, 0, 1);
    assertThat(flat).containsExactly(Arrays.copyOf(point, 2), within(3e-7));
    back.transform(point, 0, point, 0, 1);
    assertThat(point).containsExactly(new double[] {531_200.25, 3_481_950.80, 27.4}, within(1e-6));
  }

  @Test
  void featuresWithoutHeightsAreTestedInThePlane() throws Exception {
    FeatureResult result =
        FeatureScaleTest.atLevel(0.05)
            .withOption("--plane", "")
            .run(
                features(
                    "EPSG:2435", i -> new double[] {gridPoint(i)[0], gridPoint(i)[1], Double.NaN}),
                features(
                    "EPSG:4547",
                    i ->
                        new double[] {
                          gridPoint(i)[0] * 1.00001 - 70, gridPoint(i)[1] * 1.00001 + 50, Double.NaN
                        }));
    assertThat(result.model()).isEqualTo(PlaneModel.SINGLE);
    assertThat(result.residuals().toArray(new SimpleFeature[0])[0].getAttribute("d_up")).isNull();
    double[] point = {3_471_234, 501_234};
    result.transform2D().transform(point, 0, point, 0, 1);
    assertThat(point)
        .containsExactly(
            new double[] {3_471_234 * 1.00001 - 70, 501_234 * 1.00001 + 50}, within(1e-3));
    result.transform2D().inverse().transform(point, 0, point, 0, 1);
    assertThat(point).containsExactly(new double[] {3_471_234, 501_234}, within(1e-6));
  }

  @Test
  void theDistortionSurfaceBringsAPointBetweenTheControlPointsHome(@TempDir Path folder)
      throws Exception {
    UnaryOperator<double[]> bent =
        p ->
            truth(
                p[0] + 0.5 * Math.sin((p[1] - 460_000) / 20_000),
                p[1] + 0.5 * Math.cos((p[0] - 3_450_000) / 15_000),
                p[2]);
    FeatureResult result =
        FeatureScaleTest.atLevel(0.05)
            .run(
                features("EPSG:2435", FeatureScaleTestTest::gridPoint),
                features("EPSG:4490", i -> bent.apply(gridPoint(i))));
    double[] point = {3_487_000, 491_000, 200};
    double latitude = bent.apply(point)[0];
    double[] moved = new double[3];
    result.transform().transform(point, 0, moved, 0, 1);
    assertThat(111_000 * Math.abs(moved[0] - latitude)).isGreaterThan(0.2);
    result.withDistortion().transform2D().transform(point, 0, moved, 0, 1);
    assertThat(111_000 * Math.abs(moved[0] - latitude)).isLessThan(0.04);

    Analysis analysis =
        Analysis.run(
            Pairing.BY_NAME.pair(
                FeatureLayers.points(
                    features("EPSG:2435", FeatureScaleTestTest::gridPoint), Side.SOURCE),
                FeatureLayers.points(
                    features("EPSG:4490", i -> bent.apply(gridPoint(i))), Side.TARGET)),
            Setup.DEFAULT,
            Progress.NONE);
    Json stored = Json.object().with(Solution.KEY, Solution.of(analysis).toJson(folder));
    Path file = Files.writeString(folder.resolve("result.json"), stored.toString());
    ResultFile.read(file)
        .withDistortion()
        .transform()
        .transform(new double[] {point[1], point[0], point[2]}, 0, moved, 0, 1);
    assertThat(111_000 * Math.abs(moved[1] - latitude)).isLessThan(0.04);
  }

  @Test
  void whatCannotBeTestedIsRefused() throws Exception {
    SimpleFeatureCollection bare = features(null, FeatureScaleTestTest::gridPoint);
    FeatureScaleTest test = FeatureScaleTest.atLevel(0.05);
    assertThatThrownBy(() -> test.run(bare, bare)).hasMessageContaining("no CRS");
    assertThatThrownBy(() -> test.withOption("--map", "a.png")).hasMessageContaining("--map");
  }
}
