package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.triscale.formats.shapefile.ShapefileReader;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.GeometryColumn;
import org.triscale.formats.spi.Schema;
import org.triscale.formats.spi.Table;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;

/** GDAL reads back the Shapefiles that are written, and we read the zipped ones that it writes. */
class ShapefileWriterTest {
  private static final Crs GRID = Crs.epsg(4547);

  @TempDir Path folder;

  private List<String> write(Schema.Shape shape, String wkt, List<Field> fields, Object... values)
      throws ParseException {
    GeometryColumn column = new GeometryColumn("", "", wkt.contains(" Z"), wkt.contains("M ("));
    try (FeatureWriter out = FeatureWriter.open(folder.resolve("a.shp"))) {
      out.beginLayer(new Schema("a", shape, GRID, column, fields, -1, ""));
      for (String one : wkt.split(";")) {
        out.feature(new WKTReader().read(one), values);
      }
      out.feature(null, new Object[values.length]);
      out.commit();
      return out.notices().stream().map(notice -> notice.text().in(Locale.ENGLISH)).toList();
    }
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POINT | POINT Z (1 2 3)",
        "POINT | POINT M (1 2 7)",
        "MULTIPOINT | MULTIPOINT Z ((1 2 3),(4 5 6))",
        "LINE | MULTILINESTRING ZM ((1 2 3 4,5 6 7 8),(0 0 1 1,2 2 1 3))",
        "MIXED | POLYGON ((0 0,0 9,9 9,9 0,0 0),(2 2,4 2,4 4,2 2))"
      })
  void geometriesComeBack(Schema.Shape shape, String wkt) throws Exception {
    assertThat(write(shape, wkt, List.of())).isEmpty();
    assertThat(Gdal.run("ogrinfo", "-al", folder.resolve("a.shp")))
        .contains(wkt, "Feature Count: 2", "CGCS2000", "4547");
    assertThat(files()).containsExactly("a.cpg", "a.dbf", "a.prj", "a.shp", "a.shx");
  }

  @Test
  void numbersAndDatesKeepTheirTypesAndEachCutIsNamed() throws Exception {
    List<Field> fields =
        List.of(
            Field.id("点名"),
            Field.integer("lots"),
            Field.real("area"),
            Field.real("tiny"),
            new Field("surveyed", Field.Type.DATE, Field.EXACT),
            Field.text("description_a"),
            Field.text("description_b"));
    List<String> warnings =
        write(
            Schema.Shape.POINT,
            "POINT (1 2)",
            fields,
            "007",
            12_345_678_901L,
            -0.1 - 0.2,
            1e-40,
            "2024-03-01",
            "井".repeat(100),
            "b");
    assertThat(warnings).hasSize(3);
    assertThat(String.join("\n", warnings))
        .contains(
            "\"description_a\" is called \"descriptio\"", "\"descript_2\"", "feature 1 was cut");
    assertThat(Gdal.run("ogrinfo", "-al", folder.resolve("a.shp")))
        .contains(
            "点名 (String) = 007",
            "lots (Integer64) = 12345678901",
            "area (Real) = -0.3",
            "surveyed (Date) = 2024/03/01",
            "= " + "井".repeat(84) + "\n");
    assertThat(
            new ShapefileReader()
                .read(folder.resolve("a.shp"), ReadOptions.NONE)
                .rows()
                .get(0)
                .cells())
        .startsWith("007", 12_345_678_901L, -0.1 - 0.2, 1e-40, "2024-03-01");
  }

  @Test
  void aRefusalLeavesEveryOldPartAndASuccessNoOldIndex() throws Exception {
    write(Schema.Shape.POINT, "POINT (1 2)", List.of(Field.text("old")), "kept");
    Files.writeString(folder.resolve("a.qix"), "index");
    assertThatThrownBy(
            () -> write(Schema.Shape.MIXED, "POINT (1 2);LINESTRING (0 0,1 1)", List.of()))
        .hasMessageContaining("feature 2");
    assertThat(files()).containsExactly("a.cpg", "a.dbf", "a.prj", "a.qix", "a.shp", "a.shx");
    write(Schema.Shape.POINT, "POINT (1 2)", List.of());
    assertThat(files()).containsExactly("a.cpg", "a.dbf", "a.prj", "a.shp", "a.shx");
  }

  @Test
  void theOldPartsReturnIfTheLastCannotBeReplaced() throws Exception {
    write(Schema.Shape.POINT, "POINT (1 2)", List.of(Field.text("old")), "kept");
    byte[] table = Files.readAllBytes(folder.resolve("a.dbf"));
    Files.delete(folder.resolve("a.cpg"));
    try (FeatureWriter out = FeatureWriter.open(folder.resolve("a.shp"))) {
      out.beginLayer(new Schema("a", Schema.Shape.POINT, GRID, false, List.of()));
      out.point(3, 4, Double.NaN);
      Files.delete(folder.resolve("a.shp"));
      Files.createDirectories(folder.resolve("a.shp/in-the-way"));
      assertThatThrownBy(out::commit).isInstanceOf(InputException.class);
    }
    assertThat(folder.resolve("a.dbf")).hasBinaryContent(table);
    assertThat(files()).containsExactly("a.dbf", "a.prj", "a.shp", "a.shx");
  }

  @Test
  void aPrjOfItsOwnIsNotReplaced() throws IOException {
    Files.writeString(folder.resolve("a.prj"), "mine");
    assertThatThrownBy(() -> write(Schema.Shape.POINT, "POINT (1 2)", List.of()))
        .hasMessageContaining("a.prj");
    assertThat(files()).containsExactly("a.prj");
  }

  @Test
  void aZippedShapefileIsRead() throws IOException {
    Path zip =
        Gdal.convert(
            "name,WKT\n东山,POINT Z (500000 3400000 5)\n",
            folder.resolve("b.shp.zip"),
            "-a_srs EPSG:4547 -lco ENCODING=UTF-8");
    PointLayer layer = Layers.readPoints(zip, ReadOptions.NONE, Side.SOURCE);
    assertThat(layer.names()).containsExactly("东山");
    assertThat(layer.coordinates().longitude()[0]).isCloseTo(114, within(1e-9));
  }

  @Test
  void severalLayersAreOfferedAlsoUnderChineseNames() throws Exception {
    write(Schema.Shape.POINT, "POINT (1 2)", List.of());
    Path zip = folder.resolve("b.zip");
    try (ZipOutputStream out =
        new ZipOutputStream(Files.newOutputStream(zip), Charset.forName("GBK"))) {
      for (String name : List.of("成果/控制点.SHP", "成果/控制点.dbf", "../水准点.shp")) {
        out.putNextEntry(new ZipEntry(name));
        Files.copy(folder.resolve(name.endsWith("dbf") ? "a.dbf" : "a.shp"), out);
      }
    }
    Preview preview = Layers.preview(zip, ReadOptions.NONE);
    assertThat(preview.sheets()).containsExactly("成果/控制点", "../水准点");
    assertThat(preview.notices()).extracting(Notice::code).contains("sheet-assumed");
    assertThatThrownBy(() -> Layers.read(zip, ReadOptions.NONE.withSheet("../水准点")))
        .hasMessageContainingAll("b.zip", ".dbf");
  }

  @Test
  void anArchiveThatUnpacksBeyondTheLimitIsRefused() throws IOException {
    Path zip = folder.resolve("b.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("a.shp"));
      out.write(new byte[20 << 20]);
    }
    assertThatThrownBy(() -> Layers.read(zip, ReadOptions.NONE))
        .hasMessageContaining("past a limit");
  }

  @ParameterizedTest
  @CsvSource({"Пункт Ивановка,false", "Рп1,true"})
  void aCodePageThatNothingNamesIsGuessedOrDoubted(String name, boolean doubtful)
      throws IOException {
    Path file =
        Gdal.convert(
            "name,WKT\n" + name + ",POINT Z (1 2 5)\n",
            folder.resolve("b.shp"),
            "-lco ENCODING=CP1251");
    Files.delete(folder.resolve("b.cpg"));
    Table table = new ShapefileReader().read(file, ReadOptions.NONE);
    assertThat(table.notices().stream().anyMatch(Notice::isWarning)).isEqualTo(doubtful);
    assertThat(doubtful || table.rows().get(0).cells().contains(name)).isTrue();
  }
}
