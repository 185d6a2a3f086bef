package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.Schema;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ShapeLayer;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Notice;

/** The grids whose first axis runs north or south, and whose second runs west. */
class GisAxesTest {
  @TempDir Path folder;

  private Path written(String name, Crs crs, double east, double north) {
    Path file = folder.resolve(name);
    try (FeatureWriter out = FeatureWriter.open(file)) {
      out.beginLayer(new Schema("a", Schema.Shape.POINT, crs, true, List.of(Field.id("id"))));
      out.point(east, north, 7, "P");
      out.commit();
    }
    return file;
  }

  private static CoordinateSet read(Path file) {
    return Layers.readPoints(file, ReadOptions.NONE, Side.SOURCE).coordinates();
  }

  /** PROJ cannot compute the Greenland and Faroe grids, so GDAL's word on the axes must do. */
  @ParameterizedTest
  @ValueSource(
      ints = {
        2065, 5513, 8352, 8044, 8045, 2218, 2221, 2296, 2299, 2301, 2303, 2304, 2305, 2306, 2307,
        3144, 3145, 3173
      })
  void gdalFindsTheNorthSouthOrdinateFirst(int code) {
    Path ours = written("a.gpkg", Crs.epsg(code), 111, 222);
    Path theirs = folder.resolve("b.shp");
    Gdal.run("ogr2ogr", theirs, ours);
    assertThat(Gdal.run("ogrinfo", "-al", theirs))
        .containsPattern("(?s),(north|south),\\s*ORDER\\[1].*,west,\\s*ORDER\\[2]")
        .contains("CRS axis mapping: 1,2", "POINT Z (222 111 7)");
    for (Path file : List.of(ours, theirs)) {
      assertThat(read(file).east()).containsExactly(111);
      assertThat(read(file).crs().toGeodetic(111, 222, 0))
          .containsExactly(Crs.epsg(code).toGeodetic(111, 222, 0), within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"5513,4156,geojson,15,50", "2053,4148,gpkg,28,-26", "5514,4156,gpkg,15,50"})
  void gdalPutsThePointWhereWeDo(int code, int base, String ending, double east, double north) {
    Crs crs = Crs.epsg(code);
    double[] grid = crs.fromGeodetic(east, north, 0);
    Path degrees = folder.resolve("degrees.gpkg");
    Gdal.run(
        "ogr2ogr",
        degrees,
        written("a." + ending, crs, grid[0], grid[1]),
        "-t_srs",
        "EPSG:" + base);
    assertThat(read(degrees).east()[0]).isCloseTo(east, within(1e-8));
    assertThat(read(degrees).north()[0]).isCloseTo(north, within(1e-8));
    Path back = folder.resolve("b." + ending);
    Gdal.run("ogr2ogr", back, degrees, "-t_srs", "EPSG:" + code);
    assertThat(read(back).east()[0]).isCloseTo(grid[0], within(1e-3));
  }

  @Test
  void columnsKeepTheirNamesAndWktFollowsGdal() throws Exception {
    Crs crs = Crs.epsg(5513);
    assertThat(Files.readString(written("a.csv", crs, 111, 222))).contains("P,111.0000,222.0000");
    Geometry line = new WKTReader().read("LINESTRING (1 2, 3 4)");
    Path file = folder.resolve("b.csv");
    try (FeatureWriter out = FeatureWriter.open(file)) {
      out.beginLayer(new Schema("a", Schema.Shape.LINE, crs, false, List.of(Field.id("id"))));
      out.feature(line, "L");
      out.commit();
    }
    assertThat(Files.readString(file)).containsPattern("\\(2[.0]* 1[.0]*, ?4");
    ShapeLayer read = (ShapeLayer) Layers.read(file, ReadOptions.NONE.withCrs(crs));
    assertThat(read.geometries().get(0).equalsExact(line)).isTrue();
  }

  @Test
  void anOptionThatTheFormatCannotUseIsReported() throws IOException {
    ReadOptions options = ReadOptions.NONE.withSheet("a").withEncoding("GBK").withCrs(Crs.WGS84);
    for (String name : List.of("a.csv", "a.gpkg")) {
      List<Notice> notices = Layers.read(written(name, Crs.WGS84, 114.5, 30.5), options).notices();
      assertThat(notices).filteredOn(notice -> "option-unused".equals(notice.code())).hasSize(1);
    }
  }
}
