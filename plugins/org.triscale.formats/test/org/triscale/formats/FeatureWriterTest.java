package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.triscale.formats.common.SpreadsheetText;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.formats.spi.Schema.Shape;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ShapeLayer;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.Unit;
import org.triscale.layers.support.InputException;

class FeatureWriterTest {
  private static final List<String> ENDINGS = List.of("csv", "tsv", "xlsx", "gpkg", "geojson");
  private static final List<String> NAMES =
      List.of(
          "<b>", "=1+1", "007", "东山", "a,\"b\"; c", "#1", "-5", "'@x", "1e5", "');DROP TABLE p;--");
  private static final List<Field> FIELDS =
      List.of(Field.id("id"), Field.integer("order"), Field.real("weight", 3), Field.bool("used"));

  @TempDir Path folder;

  private Path points(String name, Crs crs, double x, double y, double z) {
    Path file = folder.resolve(name);
    try (FeatureWriter out = FeatureWriter.open(file)) {
      out.beginLayer(new Schema("points", Shape.POINT, crs, true, FIELDS));
      for (int i = 0; i < NAMES.size(); i++) {
        out.point(x + i / 8.0, y, z, NAMES.get(i), i, i == 1 ? Double.NaN : 0.125, i % 2 == 0);
      }
      out.commit();
    }
    return file;
  }

  private static String ogrinfo(Path file) {
    return Gdal.run("ogrinfo", "-ro", "-al", file);
  }

  @Test
  void geocentricTextIsPlainAndToATenthOfAMillimetre() throws IOException {
    Path file = folder.resolve("a.csv");
    try (FeatureWriter out = FeatureWriter.open(file)) {
      out.beginLayer(
          new Schema(
              "p", Shape.POINT, Crs.GEOCENTRIC, true, List.of(Field.text("X"), Field.id("id"))));
      out.point(4200000.12346, -0.00001, 4780000, "=A1", "P1");
      out.commit();
    }
    assertThat(Files.readString(file))
        .isEqualTo("id,x,y,z,X_2\nP1,4200000.1235,0.0000,4780000.0000,'=A1\n");
  }

  @Test
  void gdalReadsNamesAsText() {
    for (String ending : ENDINGS) {
      String info = ogrinfo(points("a." + ending, Crs.epsg(2435), 469231.5, 3451962.25, 72.5));
      assertThat(info).as(ending).contains("Feature Count: 10", "469231.625");
      for (String name : NAMES) {
        String stored = ending.endsWith("sv") ? SpreadsheetText.guard(name) : name;
        assertThat(info).as(ending).contains("id (String) = " + stored + "\n");
      }
      if (ending.startsWith("g")) {
        assertThat(info).contains("ID[\"EPSG\",2435]", "POINT Z (469231.5 3451962.25 72.5)");
        assertThat(info).contains("weight (Real) = (null)", "used (Integer(Boolean)) = 1");
      }
    }
  }

  @Test
  void weReadBackWhatWeWroteInEveryKindOfCrs() {
    Crs city = Crs.fromDefinition("+proj=tmerc +lon_0=113.25 +x_0=50000 +ellps=krass");
    List<Crs> systems =
        List.of(Crs.GEOCENTRIC, Crs.CARTESIAN, Crs.epsg(4490), Crs.epsg(2435), city);
    double[][] places = {
      {4200000.5, 170000, 4780000},
      {10.5, 20, 3},
      {114.125, 30.5, 9},
      {469231, 3451962, 7},
      {51000, 2551962, 7}
    };
    for (String ending : ENDINGS) {
      for (int i = 0; i < systems.size(); i++) {
        Crs crs = systems.get(i);
        Path file = points("a." + ending, crs, places[i][0], places[i][1], places[i][2]);
        boolean declares = ending.startsWith("g");
        PointLayer layer =
            Layers.readPoints(file, ReadOptions.NONE.withCrs(declares ? null : crs), Side.SOURCE);
        String which = ending + " in " + crs;
        assertThat(IntStream.range(0, layer.size()).mapToObj(layer::id)).as(which).isEqualTo(NAMES);
        assertThat(layer.crs().kind()).as(which).isEqualTo(crs.kind());
        double[][] xyz = layer.coordinates().settled(Side.SOURCE).geocentric();
        assertThat(new double[] {xyz[0][0], xyz[1][0], xyz[2][0]})
            .as(which)
            .containsExactly(
                crs.toGeocentric(places[i][0], places[i][1], places[i][2]), within(1e-6));
        if (declares) {
          assertThat(ogrinfo(file).contains("ID[\"EPSG\",4326]")).as(which).isFalse();
        }
      }
    }
  }

  @Test
  void linesAndPolygonsKeepTheirPartsAndHeights() throws ParseException {
    List<String> polygons =
        List.of(
            "POLYGON Z ((0 0 1,9 0 4,9 9 3,0 0 1),(5 1 5,7 3 7,7 1 6,5 1 5))",
            "MULTIPOLYGON (((20 0,25 5,20 5,20 0)),((30 0,35 5,30 5,30 0)))");
    List<String> lines =
        List.of("LINESTRING Z (1 2 3,4 5 6)", "MULTILINESTRING Z ((1 2 3,4 5 6),(7 8 9,1 1 1))");
    for (String ending : ENDINGS) {
      for (List<String> shapes : List.of(polygons, lines)) {
        Path file = folder.resolve("a." + ending);
        try (FeatureWriter out = FeatureWriter.open(file)) {
          Shape shape = shapes.equals(lines) ? Shape.LINE : Shape.POLYGON;
          out.beginLayer(new Schema("shapes", shape, Crs.WGS84, true, List.of(Field.id("name"))));
          for (String wkt : shapes) {
            out.feature(new WKTReader().read(wkt), "A");
          }
          out.commit();
        }
        assertThat(ogrinfo(file).replace(", ", ",").replace("Z(", "Z ("))
            .as(ending)
            .contains(shapes);
        ShapeLayer layer = (ShapeLayer) Layers.read(file, ReadOptions.NONE.withCrs(Crs.WGS84));
        assertThat(layer.geographic(1).equalsExact(new WKTReader().read(shapes.get(1))))
            .as(ending)
            .isTrue();
      }
    }
  }

  @Test
  void aGeoPackageOfSeveralLayersMeetsTheStandard() throws ParseException {
    Path file = folder.resolve("a ?#%41.gpkg");
    List<Field> awkward =
        List.of(Field.text("fid"), Field.text("a\"b"), Field.real("GEOM"), Field.text("A\"B"));
    try (FeatureWriter out = FeatureWriter.open(file)) {
      out.beginLayer(new Schema("points", Shape.POINT, Crs.CARTESIAN, true, awkward));
      out.point(1, 2, 3, "a", "b", 1, null);
      out.point(1, 2, Double.NaN, "a", "b", 1, null);
      out.feature(null, "a", "b", 1, null);
      out.beginLayer(
          new Schema("Points", Shape.LINE, Crs.epsg(2435).geographic(), false, List.of()));
      out.feature(new WKTReader().read("LINESTRING (1 2,3 4)"));
      out.feature(new WKTReader().read("MULTILINESTRING ((1 2,3 4),EMPTY)"));
      out.beginLayer(new Schema("gpkg_contents", Shape.POLYGON, Crs.WGS84, false, List.of()));
      out.commit();
    }
    assertThat(ogrinfo(file))
        .contains(
            "Layer name: Points_2", "Layer name: layer_gpkg_contents", "ENGCRS", "fid (String) = a")
        .contains("MULTILINESTRING ((1 2,3 4))", "Geometry: Polygon");
    Gdal.run(
        "/usr/bin/python3", "-m", "osgeo_utils.samples.validate_gpkg", "--warning-as-error", file);
  }

  @Test
  void aWriteThatIsNotCommittedLeavesTheOldFileAndNothingElse() throws IOException {
    List<String> names = new ArrayList<>();
    for (String ending : ENDINGS) {
      Path file = Files.writeString(folder.resolve("a." + ending), "old");
      names.add("a." + ending);
      try (FeatureWriter out = FeatureWriter.open(file)) {
        out.beginLayer(new Schema("p", Shape.POINT, Crs.CARTESIAN, true, List.of()));
        out.point(1, 2, 3);
        assertThatThrownBy(() -> out.point(Double.NaN, 2, 3)).isInstanceOf(InputException.class);
      }
      assertThat(file).hasContent("old");
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(names);
  }

  @Test
  void largeFilesAreWholeToTheirLastRow() throws IOException {
    for (String ending : List.of("csv", "xlsx")) {
      Path file = folder.resolve("a." + ending);
      try (FeatureWriter out = FeatureWriter.open(file)) {
        out.beginLayer(new Schema("p", Shape.POINT, Crs.GEOCENTRIC, true, List.of(Field.id("id"))));
        IntStream.range(0, 4000).forEach(i -> out.point(4200000 + i, 170000, 4780000, "点" + i));
        out.commit();
      }
      PointLayer layer = Layers.readPoints(file, ReadOptions.NONE, Side.SOURCE);
      assertThat(layer.id(3999)).isEqualTo("点3999");
      assertThat(layer.coordinates().east())
          .containsExactly(IntStream.range(4200000, 4204000).asDoubleStream().toArray());
    }
    assertThat(Files.readString(folder.resolve("a.csv"))).startsWith("\uFEFFid,");
  }

  @Test
  void whatAFormatCannotHoldIsRefused() {
    assertThatThrownBy(() -> FeatureWriter.open(folder.resolve("a.dxf")))
        .hasMessageContaining(".gpkg");
    Schema schema = new Schema("p", Shape.POINT, Crs.CARTESIAN, true, List.of(Field.text("note")));
    try (FeatureWriter text = FeatureWriter.open(folder.resolve("a.CSV"));
        FeatureWriter book = FeatureWriter.open(folder.resolve("a.xlsx"))) {
      text.beginLayer(schema);
      book.beginLayer(schema);
      assertThatThrownBy(() -> text.beginLayer(schema)).hasMessageContaining("one layer");
      assertThatThrownBy(() -> book.point(1, 2, 3, "x".repeat(40_000)))
          .hasMessageContaining("32767");
    }
  }

  @Test
  void textSaysWhereHeightsHaveAnotherUnit() throws Exception {
    Crs grid = Crs.parse("+proj=utm +zone=18 +ellps=GRS80 +units=us-ft");
    for (Crs crs : List.of(grid, Crs.WGS84)) {
      Unit other = crs.equals(grid) ? Unit.METRE : Unit.US_SURVEY_FOOT;
      Path file = points("a.csv", crs.withHeightUnit(other), 75.99, 40.99, 100);
      PointLayer layer = Layers.readPoints(file, ReadOptions.NONE.withCrs(crs), Side.SOURCE);
      assertThat(layer.crs().heightUnit().factor()).isEqualTo(other.factor());
    }
  }
}
