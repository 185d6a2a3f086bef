package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.formats.shapefile.ShapefileReader;
import org.triscale.formats.spi.Table;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;

class ShapefileReaderTest {
  @TempDir Path folder;

  private Path points(String options) throws IOException {
    return Gdal.convert(
        Samples.POINTS, folder.resolve("a.shp"), "-a_srs EPSG:2435 -dim XYZ " + options);
  }

  private static Table read(Path file) throws IOException {
    return new ShapefileReader().read(file, ReadOptions.NONE);
  }

  @Test
  void readsPointsWithHeightsAttributesAndCrs() throws IOException {
    Table table = read(points("-lco ENCODING=UTF-8"));
    assertThat(table.header()).containsExactly("name", "order", "sigma", "day");
    assertThat(table.rows().get(0).cells()).containsExactly("东山", 1L, 0.005, "2021-03-04");
    assertThat(table.rows().get(2).cells()).containsExactly("龙王庙", 3L, null, null);
    assertThat(Samples.geometries(table)).startsWith("POINT Z(469231.6604 3451962.7078 72.8345)");
    assertThat(table.crs().projSteps().toString()).contains("+lon_0=114 ");
  }

  @Test
  void gbkIsReadWithACodePageFileAndWithout() throws IOException {
    Path file = points("-lco ENCODING=CP936");
    for (String cpg : List.of("936", "GB2312\r\n", "ANSI 936", "OEM", "")) {
      Files.writeString(folder.resolve("a.cpg"), cpg);
      assertThat(Samples.column(read(file), 0)).as(cpg).containsExactly("东山", "007", "龙王庙");
    }
    Files.delete(folder.resolve("a.cpg"));
    assertThat(Samples.column(read(file), 0)).containsExactly("东山", "007", "龙王庙");
  }

  @Test
  void westernNamesAreNotTakenForGbk() throws IOException {
    String csv = "WKT,name\nPOINT (1 2),Münster\nPOINT (3 4),Großhöhe\n";
    Table table = read(Gdal.convert(csv, folder.resolve("a.shp"), ""));
    assertThat(Samples.column(table, 0)).containsExactly("Münster", "Großhöhe");
  }

  @Test
  void aMeasureIsNotAHeight() throws IOException {
    for (String shape :
        List.of(
            "POINT M (1 2 3)",
            "LINESTRING M (1 2 3,4 5 6)",
            "MULTIPOINT M ((1 2 3),(4 5 6))",
            "POLYGON M ((0 0 1,0 9 2,9 9 3,0 0 1))")) {
      Path file = folder.resolve(shape.substring(0, 4) + ".shp");
      Table table = read(Gdal.convert("WKT,name\n\"" + shape + "\",A\n", file, "-dim XYM"));
      assertThat(table.rows().get(0).geometry().getCoordinate().getZ()).as(shape).isNaN();
    }
  }

  @Test
  void readsPolygonsWithHolesPartsAndHeights() throws IOException {
    Table table = read(Gdal.convert(Samples.POLYGONS, folder.resolve("a.shp"), ""));
    assertThat(Samples.geometries(table))
        .containsExactly(
            "POLYGON Z((0 0 1, 0 9 1, 9 9 1, 9 0 1, 0 0 1), (2 2 1, 4 2 1, 4 4 1, 2 2 1))",
            "none",
            "MULTIPOLYGON Z(((20 0 1, 20 5 1, 25 5 1, 20 0 1)), ((30 0 2, 30 5 2, 35 5 2, 30 0 2)))");
    assertThat(table.crs()).isNull();
  }

  @Test
  void readsLinesAndMultipointsWithHeights() throws IOException {
    for (String shape :
        List.of(
            "LINESTRING Z(1 2 3, 4 5 6)",
            "MULTILINESTRING Z((1 2 3, 4 5 6), (7 8 9, 1 1 1))",
            "MULTIPOINT Z((1 2 3), (4 5 6))")) {
      Path file = folder.resolve(shape.substring(0, 6) + ".shp");
      assertThat(
              Samples.geometries(read(Gdal.convert("WKT,name\n\"" + shape + "\",A\n", file, ""))))
          .containsExactly(shape);
    }
  }

  @Test
  void flatShapesGainNoHeights() throws IOException {
    for (String shape :
        List.of("POINT (1 2)", "LINESTRING (1 2, 4 5)", "POLYGON ((0 0, 0 9, 9 9, 0 0))")) {
      Path file = folder.resolve(shape.substring(0, 4) + ".shp");
      assertThat(
              Samples.geometries(read(Gdal.convert("WKT,name\n\"" + shape + "\",A\n", file, ""))))
          .containsExactly(shape);
    }
  }

  @Test
  void deletedRecordsStayDeleted() throws IOException {
    Path file = points("-lco ENCODING=UTF-8");
    byte[] dbf = Files.readAllBytes(folder.resolve("a.dbf"));
    ByteBuffer header = ByteBuffer.wrap(dbf).order(ByteOrder.LITTLE_ENDIAN);
    dbf[header.getChar(8) + header.getChar(10)] = '*';
    Files.write(folder.resolve("a.dbf"), dbf);
    Table table = read(file);
    assertThat(Samples.column(table, 0)).containsExactly("东山", "龙王庙");
    assertThat(table.rows().get(1).geometry().getCoordinate().getZ()).isEqualTo(-3.981);
    assertThat(table.notices()).hasSize(1);
  }

  @Test
  void endingsMayBeInUpperCaseAndTheIndexMayBeLost() throws IOException {
    Table whole = read(points("-lco ENCODING=UTF-8"));
    for (String ending : List.of("shp", "dbf", "prj", "cpg")) {
      Files.move(
          folder.resolve("a." + ending), folder.resolve("B." + ending.toUpperCase(Locale.ROOT)));
    }
    assertThat(read(folder.resolve("B.SHP"))).isEqualTo(whole);
    assertThat(Layers.readPoints(folder.resolve("B.DBF"), ReadOptions.NONE, Side.SOURCE).id(1))
        .isEqualTo("007");
  }

  @Test
  void attributesThatAreLostOrBelongElsewhereAreRefused() throws IOException {
    Path file = points("-lco ENCODING=UTF-8");
    Files.delete(folder.resolve("a.dbf"));
    assertThatThrownBy(() -> read(file)).hasMessageContaining(".dbf file is missing");
    Gdal.convert("WKT,name\nPOINT (1 2),A\n", folder.resolve("b.shp"), "");
    Files.move(folder.resolve("b.dbf"), folder.resolve("a.dbf"));
    assertThatThrownBy(() -> read(file)).hasMessageContaining("another number of records");
  }

  @Test
  void aBadCrsBlocksComputingUntilAnotherIsGiven() throws IOException {
    Path file = points("-lco ENCODING=UTF-8");
    Files.writeString(folder.resolve("a.prj"), "PROJCS[\"cut");
    assertThat(read(file).obstacle().in(Locale.ENGLISH)).contains("--source-crs");
    assertThat(new ShapefileReader().read(file, ReadOptions.NONE.withCrs(Crs.CARTESIAN)).obstacle())
        .isNull();
  }

  @Test
  void aHeightAttributeServesWhereTheGeometryHasNoneOrOnlyZeros() throws IOException {
    String csv = "WKT,name,height\nPOINT (469231 3451962),A,72.5\nPOINT (493469 3412122),B,61.25\n";
    for (String dimensions : List.of("XY", "XYZ")) {
      Path file =
          Gdal.convert(
              csv, folder.resolve(dimensions + ".shp"), "-a_srs EPSG:2435 -dim " + dimensions);
      PointLayer layer = Layers.readPoints(file, ReadOptions.NONE, Side.SOURCE);
      assertThat(layer.coordinates().height()).as(dimensions).containsExactly(72.5, 61.25);
    }
  }
}
