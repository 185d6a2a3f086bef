package org.triscale.map.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;
import org.triscale.layers.ImageLayer;
import org.triscale.layers.Layer;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.map.Exaggeration;
import org.triscale.map.LayerStyle;
import org.triscale.map.MarkerShape;
import org.triscale.map.Overlay;
import org.triscale.map.Rule;
import org.triscale.map.Symbol;
import org.triscale.map.view.DisplayProjection;
import org.triscale.map.view.Position;
import org.triscale.map.view.Scene;
import org.triscale.map.view.Viewport;

class MapRendererTest {
  private static final int RED = 0xFF0000;
  private static final int LAND = 0xFBFAF5;
  private static final int SEA = 0xE2EDF4;
  private static final Scene EMPTY = new Scene(List.of(), List.of());
  private static final Viewport WORLD = Viewport.of(DisplayProjection.world(0), 900, 500);
  private static final Viewport SITE =
      new Viewport(DisplayProjection.centredOn(10, 50), 0, 0, 10, 600, 400, 1);

  @TempDir Path folder;

  private static BufferedImage render(Scene scene, Viewport view) {
    return new MapRenderer(Locale.ENGLISH).render(scene, view);
  }

  private static int at(BufferedImage image, Viewport view, double x, double y) {
    Position pixel = view.toScreen(x, y);
    double scale = view.deviceScale();
    return image.getRGB((int) (pixel.x() * scale), (int) (pixel.y() * scale)) & 0xFFFFFF;
  }

  /** Made-up features with {@code east} = 2 and {@code north} = 0. */
  private static Scene scene(Rule rule, String... wkts) throws Exception {
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName("made-up");
    builder.setCRS(DefaultGeographicCRS.WGS84);
    builder.add("geometry", Geometry.class);
    builder.add("east", Double.class);
    builder.add("north", Double.class);
    SimpleFeatureType type = builder.buildFeatureType();
    List<SimpleFeature> features = new ArrayList<>();
    for (String wkt : wkts) {
      features.add(
          SimpleFeatureBuilder.build(type, List.of(new WKTReader().read(wkt), 2, 0), null));
    }
    Overlay overlay =
        new Overlay("a", "A", new ListFeatureCollection(type, features), List.of(rule));
    return new Scene(List.of(), List.of(overlay));
  }

  @Test
  void landIsLandAlsoAcrossTheCutAndWhenTheFarSideIsLand() {
    // The far side of China is Argentina, and that of the North Pole is Antarctica.
    for (DisplayProjection projection :
        List.of(
            DisplayProjection.world(0),
            DisplayProjection.world(-90),
            DisplayProjection.centredOn(115, 35),
            DisplayProjection.centredOn(0, 90),
            DisplayProjection.centredOn(160, 40))) {
      Viewport view = Viewport.of(projection, 900, 700);
      BufferedImage image = render(EMPTY, view);
      assertThat(at(image, view, 100, 45)).as("Mongolia, %s", projection).isEqualTo(LAND);
      assertThat(at(image, view, 75, 50)).as("Kazakhstan, %s", projection).isEqualTo(LAND);
      assertThat(at(image, view, 165, 20)).as("the Pacific, %s", projection).isEqualTo(SEA);
    }
    Viewport south = new Viewport(DisplayProjection.centredOn(0, -90), 0, 0, 15_000, 600, 600, 1);
    assertThat(at(render(EMPTY, south), south, 45, -83)).isEqualTo(LAND);
  }

  @Test
  void aSiteGetsNoCoastSinceItWouldBeKilometresOff() {
    Viewport shore = new Viewport(DisplayProjection.centredOn(3, 56), 0, 0, 4, 600, 400, 1);
    assertThat(at(render(EMPTY, shore), shore, 3.001, 56.001)).isEqualTo(LAND);
    Viewport wide = shore.zoom(0.01, 300, 200);
    assertThat(at(render(EMPTY, wide), wide, 3.1, 56.1)).isEqualTo(SEA);
  }

  @Test
  void aPolygonAcross180IsDrawnAtBothEdgesOnly() throws Exception {
    Scene scene =
        scene(
            Rule.of(new Symbol.Tint(RED, 1)),
            "POLYGON ((160 -20, -160 -20, -160 20, 160 20, 160 -20))");
    BufferedImage image = render(scene, WORLD);
    assertThat(at(image, WORLD, 170, 10)).isEqualTo(RED);
    assertThat(at(image, WORLD, -170, 10)).isEqualTo(RED);
    assertThat(at(image, WORLD, -35, 10)).isEqualTo(SEA);
  }

  @Test
  void anArrowIsAsLongAsItsExaggerationSaysAtAnyDensity() throws Exception {
    Symbol arrow = new Symbol.Arrow("east", "north", Exaggeration.fixed(500), RED);
    Scene scene = scene(Rule.of(arrow), "POINT (10 50)");
    for (int density = 1; density <= 2; density++) {
      BufferedImage image = render(scene, SITE.withDeviceScale(density));
      assertThat(image.getWidth()).isEqualTo(600 * density);
      int tip = 0;
      for (int column = 0; column < image.getWidth(); column++) {
        int rgb = image.getRGB(column, 200 * density);
        tip = (rgb >> 16 & 0xFF) - (rgb & 0xFF) > 30 ? column : tip;
      }
      assertThat(tip / (double) density).isBetween(397.5, 400.0);
    }
  }

  @Test
  void aFittedViewHoldsTheLongArrowOfAnEdgePoint() throws Exception {
    for (Exaggeration factor : List.of(Exaggeration.fixed(1e5), new Exaggeration(1e5, 0.5))) {
      Symbol arrow = new Symbol.Arrow("east", "north", factor, RED);
      Scene scene = scene(Rule.of(arrow), "POINT (9.9 50)", "POINT (10.1 50)");
      MapRenderer renderer = new MapRenderer(Locale.ENGLISH);
      Viewport view = renderer.fit(scene, SITE, Extents.of(scene, SITE.projection()));
      BufferedImage image = renderer.render(scene, view);
      int tip = 0;
      for (int pixel = 0; pixel < 600 * 400; pixel++) {
        int rgb = image.getRGB(pixel / 400, pixel % 400);
        tip = (rgb >> 16 & 0xFF) - (rgb & 0xFF) > 30 ? pixel / 400 : tip;
      }
      assertThat(tip - view.toScreen(10.1, 50).x()).isBetween(116.0, 121.0);
    }
  }

  @Test
  void twoTrianglesAreTintedAsTheirQuadrilateralIs() throws Exception {
    Rule tint = Rule.of(new Symbol.Tint(RED, 0.5));
    String a = "9.97 49.99";
    String c = "10.05 50.013";
    String b = ", 10.021 49.97, ";
    String d = ", 9.981 50.008, ";
    Scene halves =
        scene(
            tint,
            "POLYGON ((" + a + b + c + ", " + a + "))",
            "POLYGON ((" + c + d + a + ", " + c + "))");
    Scene whole = scene(tint, "POLYGON ((" + a + b + c + d + a + "))");
    assertThat(at(render(halves, SITE), SITE, 10.001, 50.001)).isEqualTo(0xFD7D7A);
    assertThat(render(halves, SITE).getRGB(0, 0, 600, 400, null, 0, 600))
        .isEqualTo(render(whole, SITE).getRGB(0, 0, 600, 400, null, 0, 600));
  }

  @Test
  void theLegendMovesOffThePoints() throws Exception {
    Rule rule = Rule.of(new Symbol.Marker(MarkerShape.SQUARE, RED, 9), "A long line of legend");
    Position corner = SITE.toWorld(550, 15);
    Scene scene = scene(rule, "POINT (" + corner.x() + " " + corner.y() + ")");
    assertThat(at(render(scene, SITE), SITE, corner.x(), corner.y())).isEqualTo(RED);
  }

  @Test
  void namesCoverNoMarkerEvenInACrowd() throws Exception {
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < 49; i++) {
      rows.append("公共点" + i + "," + (10 + i % 7 * 0.004) + "," + (50 + i / 7 * 0.002) + ",0\n");
    }
    PointLayer layer = MadeUpPoints.of(rows.toString());
    LayerStyle style = LayerStyle.standard(0).withColor(RED);
    BufferedImage image =
        render(new Scene(List.of(new Scene.Entry(layer, style)), List.of()), SITE);
    Scene bare = new Scene(List.of(new Scene.Entry(layer, style.withLabels(false))), List.of());
    assertThat(image.getRGB(0, 0, 600, 400, null, 0, 600))
        .isNotEqualTo(render(bare, SITE).getRGB(0, 0, 600, 400, null, 0, 600));
    for (int i = 0; i < 49; i++) {
      assertThat(at(image, SITE, 10 + i % 7 * 0.004, 50 + i / 7 * 0.002)).isEqualTo(RED);
    }
  }

  @Test
  void picksByClickBoxAndLasso() throws Exception {
    PointLayer layer = MadeUpPoints.of("A,10,50,0\nB,10.01,50,0\nC,10.01,50.01,0\n");
    assertThat(Picker.nearest(layer, SITE, 369, 202, 8)).hasValue(1);
    assertThat(Picker.nearest(layer, SITE, 335, 200, 8)).isEmpty();
    assertThat(Picker.inBox(layer, SITE, 400, 210, 290, 190).stream()).containsExactly(0, 1);
    List<Position> lasso =
        List.of(new Position(270, 220), new Position(400, 20), new Position(440, 140));
    assertThat(Picker.inLasso(layer, SITE, lasso).stream()).containsExactly(0, 2);
  }

  @Test
  void aSelectedPointStandsOnAYellowDisc() throws Exception {
    BitSet selected = new BitSet();
    selected.set(1);
    PointLayer layer = MadeUpPoints.of("A,10,50,0\nB,10.01,50,0\n");
    Scene.Entry entry = new Scene.Entry(layer, LayerStyle.standard(0), selected);
    BufferedImage image = render(new Scene(List.of(entry), List.of()), SITE);
    assertThat(at(image, SITE, 10.01 - 0.0008, 50)).isEqualTo(0xFFE14D);
    assertThat(at(image, SITE, 10 - 0.0008, 50)).isNotEqualTo(0xFFE14D);
  }

  @Test
  void aBackdropInAGridLandsWhereItsCoordinatesSay() {
    BufferedImage picture = new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 100 * 100; i++) {
      picture.setRGB(100 + i % 100, i / 100, RED);
    }
    Crs utm = Crs.parse("+proj=utm +zone=31 +ellps=GRS80");
    double[] middle = utm.fromGeodetic(10, 50, 0);
    AffineTransform toGrid = new AffineTransform(10, 0, 0, -10, middle[0] - 1000, middle[1] + 1000);
    Layer.Origin origin = new Layer.Origin(folder, "GeoTIFF", ReadOptions.NONE, List.of());
    Layer layer = new ImageLayer(origin, utm, true, picture, toGrid);
    BufferedImage image =
        render(new Scene(List.of(new Scene.Entry(layer, LayerStyle.standard(0))), List.of()), SITE);
    // The grid is turned by 5° here, which moves these places by more than their margin of 30 m.
    for (int[] probe : new int[][] {{30, 900, RED}, {-30, 900, 0}, {900, 30, RED}, {900, -30, 0}}) {
      double[] place = utm.toGeodetic(middle[0] + probe[0], middle[1] + probe[1], 0);
      assertThat(at(image, SITE, place[0], place[1])).isEqualTo(probe[2]);
    }
  }

  @Test
  void aGeographicOverlayIsNotDrawnInALocalFrame() throws Exception {
    Scene scene = scene(Rule.of(new Symbol.Marker(MarkerShape.SQUARE, RED, 9)), "POINT (10 50)");
    assertThat(Extents.of(scene, DisplayProjection.local()).isNull()).isTrue();
    assertThat(Extents.of(scene, SITE.projection()).isNull()).isFalse();
  }

  @Test
  void aLineStaysInPlaceAndKeepsItsWidthAtAnySizeAndZoom() throws Exception {
    Scene scene = scene(Rule.of(new Symbol.Line(RED, 4)), "LINESTRING (10 -60, 10 50, 10 85)");
    for (DisplayProjection projection :
        List.of(DisplayProjection.world(10), DisplayProjection.centredOn(10, 50))) {
      Position vertex = projection.forward(10, 50);
      for (double metresPerPixel : new double[] {20_000, 10, 0.001}) {
        for (int size : new int[] {120, 300, 700}) {
          Viewport view =
              new Viewport(projection, vertex.x(), vertex.y(), metresPerPixel, size, size, 1);
          String where = projection + ", " + metresPerPixel + " m, " + size + " pixels";
          assertThat(redColumns(render(scene, view), size / 2 - 3))
              .as(where)
              .containsExactly(size / 2 - 2, size / 2 - 1, size / 2, size / 2 + 1);
        }
      }
    }
  }

  @Test
  void aViewOfOnePixelShowsWhatLiesThere() throws Exception {
    Viewport pixel = new Viewport(SITE.projection(), 0, 0, 10, 1, 1, 1);
    Scene scene = scene(Rule.of(new Symbol.Line(RED, 4)), "LINESTRING (10 49, 10 51)");
    assertThat(redColumns(render(scene, pixel), 0)).containsExactly(0);
    assertThat(redColumns(render(scene, pixel.pan(50, 0)), 0)).isEmpty();
  }

  private static int[] redColumns(BufferedImage image, int row) {
    return IntStream.range(0, image.getWidth())
        .filter(column -> (image.getRGB(column, row) & 0xFFFFFF) == RED)
        .toArray();
  }
}
