package org.triscale.map.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.triscale.layers.Attributes;
import org.triscale.layers.ImageLayer;
import org.triscale.layers.Layer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ShapeLayer;
import org.triscale.layers.crs.Crs;
import org.triscale.map.Exaggeration;
import org.triscale.map.LayerStyle;
import org.triscale.map.Overlay;
import org.triscale.map.Palette;
import org.triscale.map.Rule;
import org.triscale.map.Symbol;
import org.triscale.map.view.DisplayProjection;
import org.triscale.map.view.Scene;
import org.triscale.map.view.Viewport;

/** Symbols and labels stay readable, on made-up features in a local frame of a metre a pixel. */
class LegibilityTest {
  private static final int RED = 0xFF0000;
  private static final int BLUE = 0x0000FF;
  private static final Viewport VIEW =
      new Viewport(DisplayProjection.local(), 0, 0, 1, 600, 400, 1);
  private static final String SQUARE =
      "POLYGON ((-120 -120, 120 -120, 120 120, -120 120, -120 -120))";
  private static final Symbol ARROW = new Symbol.Arrow("a", "zero", Exaggeration.fixed(80), RED);
  private static final Layer.Origin ORIGIN =
      new Layer.Origin(Path.of("made-up"), "", ReadOptions.NONE, List.of());

  private static Overlay overlay(Symbol symbol, String wkt) throws ParseException {
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName("made-up");
    builder.setCRS(DefaultEngineeringCRS.CARTESIAN_2D);
    builder.add("geometry", Geometry.class);
    builder.add("a", Double.class);
    builder.add("zero", Double.class);
    builder.add("text", String.class);
    ListFeatureCollection features = new ListFeatureCollection(builder.buildFeatureType());
    List<Object> values = List.of(new WKTReader().read(wkt), 1, 0, "North block\nthree scales");
    features.add(SimpleFeatureBuilder.build(features.getSchema(), values, null));
    return new Overlay(wkt, "", features, List.of(Rule.of(symbol)));
  }

  private static BufferedImage render(List<Scene.Entry> layers, Overlay... overlays) {
    return new MapRenderer(Locale.ENGLISH).render(new Scene(layers, List.of(overlays)), VIEW);
  }

  /** The pixels within three of the arrow that runs 80 pixels east from (-40, 0). */
  private static int[] aboutTheArrow(BufferedImage image) {
    return image.getRGB(260, 197, 80, 6, null, 0, 80);
  }

  private static long bluePixels(BufferedImage image) {
    return Arrays.stream(image.getRGB(185, 85, 230, 230, null, 0, 230))
        .filter(rgb -> (rgb & 0xFF) - (rgb >> 16 & 0xFF) > 60)
        .count();
  }

  @Test
  void anArrowOnDarkImageryHasAWhiteRim() throws ParseException {
    BufferedImage night = new BufferedImage(10, 10, BufferedImage.TYPE_INT_RGB);
    Layer black =
        new ImageLayer(
            ORIGIN, Crs.CARTESIAN, true, night, new AffineTransform(40, 0, 0, -40, -200, 200));
    Symbol arrow = new Symbol.Arrow("a", "zero", Exaggeration.fixed(80), Palette.INK);
    BufferedImage image =
        render(
            List.of(new Scene.Entry(black, LayerStyle.standard(0))),
            overlay(arrow, "POINT (-40 0)"));
    assertThat(image.getRGB(300, 190) & 0xFFFFFF).isZero();
    assertThat(image.getRGB(300, 198) & 0xFF).isGreaterThan(180);
    assertThat(image.getRGB(300, 201) & 0xFF).isGreaterThan(180);
  }

  @Test
  void aStrainCrossAndARegionsLabelMoveOffAnArrow() throws ParseException {
    Overlay arrow = overlay(ARROW, "POINT (-40 0)");
    for (Symbol symbol :
        List.of(new Symbol.Axes("a", "a", "zero", BLUE), new Symbol.Label("text", BLUE))) {
      BufferedImage both = render(List.of(), overlay(symbol, SQUARE), arrow);
      assertThat(aboutTheArrow(both))
          .as("%s", symbol)
          .isEqualTo(aboutTheArrow(render(List.of(), arrow)));
      assertThat(bluePixels(both)).as("%s", symbol).isGreaterThan(20);
    }
  }

  @Test
  void aPolygonIsNamedUnlessItHasOnlyANumberOrNamesAreOff() throws ParseException {
    LayerStyle style = LayerStyle.standard(0).withColor(BLUE);
    assertThat(bluePixels(polygon("Parcel 7", style))).isGreaterThan(40);
    assertThat(bluePixels(polygon("1", style))).isZero();
    assertThat(bluePixels(polygon("Parcel 7", style.withLabels(false)))).isZero();
  }

  private static BufferedImage polygon(String name, LayerStyle style) throws ParseException {
    List<Geometry> square = List.of(new WKTReader().read(SQUARE));
    Layer layer =
        new ShapeLayer(
            ORIGIN, Crs.CARTESIAN, true, List.of(name), square, new Attributes(List.of()));
    return render(List.of(new Scene.Entry(layer, style)));
  }
}
