package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.referencing.crs.DefaultGeocentricCRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.datum.DefaultPrimeMeridian;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKTReader;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.Layer;
import org.triscale.layers.LayerFeatures;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ShapeLayer;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.projection.GeoToolsSetup;
import org.triscale.layers.support.InputException;

class FeatureLayersTest {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  @TempDir Path folder;

  private static SimpleFeatureCollection features(CoordinateReferenceSystem crs, Geometry... all) {
    SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
    builder.setName("made:up");
    builder.setCRS(crs);
    builder.add("geom", Geometry.class);
    builder.add("name", String.class);
    builder.add("order", Integer.class);
    ListFeatureCollection features = new ListFeatureCollection(builder.buildFeatureType());
    for (int i = 0; i < all.length; i++) {
      features.add(
          SimpleFeatureBuilder.build(features.getSchema(), List.of(all[i], "P" + i, 7), null));
    }
    return features;
  }

  private static Geometry point(double x, double y, double z) {
    return GEOMETRY.createPoint(new Coordinate(x, y, z));
  }

  /** The layer made directly, and the one that a project would make of its stored text. */
  private List<Layer> bothWays(SimpleFeatureCollection features) throws IOException {
    Path stored = Files.writeString(folder.resolve("a.geojson"), FeatureLayers.toGeoJson(features));
    return List.of(FeatureLayers.of(features, Side.SOURCE), Layers.read(stored, ReadOptions.NONE));
  }

  /** GeoTools places a point in the CRS, and the layer must find it where it started. */
  @ParameterizedTest
  @CsvSource({
    "4326, 114.2, 31.5", // Latitude first.
    "4807, 2.1, 48.3", // Grads from Paris.
    "2435, 114.2, 31.5", // Northing first.
    "32650, 116.2, 31.5",
    "2263, -73.9, 40.7", // Feet.
    "27572, 2.1, 47.3",
    "3031, 60, -75", // Polar, easting first.
    "32661, 60, 85", // Polar, northing first.
    "2053, 28.5, -26" // Westing and southing.
  })
  void geometriesFollowTheAxisOrderOfTheirCrs(int code, double lon, double lat) throws Exception {
    GeoToolsSetup.ensure();
    for (boolean eastFirst : List.of(false, true)) {
      CoordinateReferenceSystem crs = CRS.decode("EPSG:" + code, eastFirst);
      GeodeticDatum own = (GeodeticDatum) ((SingleCRS) crs).getDatum();
      GeodeticDatum greenwich =
          new DefaultGeodeticDatum("Greenwich", own.getEllipsoid(), DefaultPrimeMeridian.GREENWICH);
      CoordinateReferenceSystem degrees =
          new DefaultGeographicCRS("degrees", greenwich, DefaultEllipsoidalCS.GEODETIC_2D);
      double[] at = {lon, lat};
      CRS.findMathTransform(degrees, crs, true).transform(at, 0, at, 0, 1);
      for (Layer layer : bothWays(features(crs, point(at[0], at[1], 12)))) {
        CoordinateSet set = ((PointLayer) layer).coordinates().settled(Side.SOURCE);
        String how = layer.origin().format() + ", east first " + eastFirst;
        assertThat(set.longitude()[0]).as(how).isCloseTo(lon, within(1e-7));
        assertThat(set.latitude()[0]).as(how).isCloseTo(lat, within(1e-7));
        assertThat(set.height()[0]).as(how).isEqualTo(12);
      }
    }
  }

  @Test
  void crssWithThreeAxesKeepTheirKind() throws IOException {
    Map<CoordinateReferenceSystem, Crs.Kind> kinds =
        Map.of(
            DefaultGeocentricCRS.CARTESIAN, Crs.Kind.GEOCENTRIC,
            DefaultGeographicCRS.WGS84_3D, Crs.Kind.GEOGRAPHIC,
            DefaultEngineeringCRS.CARTESIAN_3D, Crs.Kind.CARTESIAN);
    for (Map.Entry<CoordinateReferenceSystem, Crs.Kind> kind : kinds.entrySet()) {
      double x = kind.getValue() == Crs.Kind.GEOCENTRIC ? 6_378_137 : 10;
      for (Layer layer : bothWays(features(kind.getKey(), point(x, 20, 30)))) {
        CoordinateSet set = ((PointLayer) layer).coordinates().settled(Side.SOURCE);
        assertThat(set.crs().kind()).isEqualTo(kind.getValue());
        assertThat(List.of(set.east()[0], set.north()[0], set.height()[0]))
            .containsExactly(x, 20.0, 30.0);
      }
    }
  }

  @Test
  void namesAndAttributesAreKeptAndTheCallersGeometryIsNotChanged() throws Exception {
    GeoToolsSetup.ensure();
    Geometry line = new WKTReader().read("LINESTRING (31 114, 32 115)");
    for (Layer layer : bothWays(features(CRS.decode("EPSG:4490"), line))) {
      ShapeLayer shapes = (ShapeLayer) layer;
      assertThat(shapes.names()).containsExactly("P0");
      assertThat(shapes.attributes().column("order").values().get(0)).isEqualTo(7L);
      assertThat(shapes.geometries().get(0).toText()).isEqualTo("LINESTRING (114 31, 115 32)");
    }
    assertThat(line.toText()).isEqualTo("LINESTRING (31 114, 32 115)");
  }

  @Test
  void aLayersOwnFeaturesGiveItBack() {
    Layer layer =
        FeatureLayers.of(features(DefaultGeographicCRS.WGS84, point(1, 2, 3)), Side.SOURCE);
    assertThat(FeatureLayers.of(LayerFeatures.of((PointLayer) layer), Side.SOURCE)).isSameAs(layer);
  }

  @Test
  void featuresWithoutACrsAreNotStoredAsWgs84() {
    assertThatThrownBy(() -> FeatureLayers.toGeoJson(features(null, point(1, 2, 3))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("made_up\" have no CRS");
  }
}
