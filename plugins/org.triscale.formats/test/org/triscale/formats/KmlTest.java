package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.io.WKTReader;
import org.triscale.formats.spi.Field;
import org.triscale.formats.spi.FileHead;
import org.triscale.formats.spi.Schema;
import org.triscale.formats.spi.Table;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;

/** KML is read as Google Earth and GDAL write it, and GDAL reads back what is written. */
class KmlTest {
  @TempDir Path folder;

  private static Table read(Path file) throws IOException {
    FileHead head = FileHead.of(file, Files.readAllBytes(file));
    return Layers.format(file).reader(head).read(file, ReadOptions.NONE);
  }

  private Table read(String contents) throws IOException {
    return read(
        Files.writeString(
            folder.resolve("a.kml"),
            "\n<?xml version='1.0'?>\n<kml><Document>" + contents + "</Document></kml>"));
  }

  private static String point(String name, String inside) {
    return "<Placemark><name>" + name + "</name><Point>" + inside + "</Point></Placemark>";
  }

  @ParameterizedTest
  @ValueSource(strings = {"kml", "kmz"})
  void readsWhatGdalWrites(String ending) throws IOException {
    String csv = "name,code,lots,area,WKT\n东山,\"007\",3,12.5,POINT Z (114.5 30.25 21.5)\n";
    Path file = Gdal.convert(csv, folder.resolve("a." + ending), "-f LIBKML -a_srs EPSG:4326");
    Table table = read(file);
    assertThat(table.header()).containsExactly("name", "code", "lots", "area");
    assertThat(table.rows().get(0).cells()).containsExactly("东山", "007", 3L, 12.5);
    CoordinateSet set = Layers.readPoints(file, ReadOptions.NONE, Side.SOURCE).coordinates();
    assertThat(new double[] {set.longitude()[0], set.latitude()[0], set.height()[0]})
        .containsExactly(114.5, 30.25, 21.5);
  }

  @Test
  void onlyTrueAltitudesAreHeights() throws IOException {
    Table table =
        read(
            "<Folder><name>F</name>"
                + point("ground", "<coordinates>114, 30 ,0</coordinates>")
                + "</Folder>"
                + point(
                    "mast",
                    "<altitudeMode>relativeToGround</altitudeMode><coordinates>114,30,12</coordinates>")
                + point(
                    "sea",
                    "<altitudeMode>absolute</altitudeMode><coordinates>114,30,55</coordinates>"));
    assertThat(table.rows())
        .extracting(row -> row.geometry().getCoordinate().getZ())
        .containsExactly(Double.NaN, Double.NaN, 55.0);
    assertThat(table.notices())
        .extracting(Notice::code)
        .containsExactly("heights-assumed", "heights-assumed");
    assertThat(table.rows().get(0).cells()).containsExactly("ground", "F");
  }

  @Test
  void badCoordinatesAndFilesPastTheLimitsAreRefused() {
    assertThatThrownBy(() -> read(point("A", "<coordinates>30,114</coordinates>")))
        .hasMessageContainingAll("line 3", "30,114");
    assertThatThrownBy(() -> read(point("A", "<coordinates>114,5,30,25</coordinates>")))
        .hasMessageContaining("114,5,30,25");
    assertThatThrownBy(() -> read("<Folder>".repeat(100))).hasMessageContaining("64 levels");
    assertThatThrownBy(() -> read("<!--" + "<x".repeat(9_000_000) + "-->"))
        .hasMessageContaining("past a limit");
    String names =
        IntStream.range(0, 6000).mapToObj(i -> "<a" + i + "/>").collect(Collectors.joining());
    assertThatThrownBy(() -> read(names)).hasMessageContaining("different names");
  }

  @Test
  void anEntityIsNeverExpanded() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "contents");
    String kml =
        "<!DOCTYPE kml [<!ENTITY e SYSTEM '"
            + other.toUri()
            + "'>]><kml>"
            + point("&e;", "<coordinates>114,30</coordinates>")
            + "</kml>";
    Path file = Files.writeString(folder.resolve("a.kml"), kml);
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(InputException.class)
        .hasMessageNotContaining("contents");
  }

  @Test
  void aGridIsWrittenAsLongitudeAndLatitudeWithTypedFields() throws Exception {
    Path file = folder.resolve("a.kml");
    List<Field> fields =
        List.of(
            Field.id("id"),
            Field.integer("lots"),
            Field.integer("parcel"),
            Field.real("area"),
            Field.text("note"));
    try (FeatureWriter out = FeatureWriter.open(file)) {
      out.beginLayer(new Schema("a", Schema.Shape.MIXED, Crs.epsg(4547), true, fields));
      out.feature(
          new WKTReader().read("POINT Z (500000 0 21.5)"),
          "<P&1>",
          3,
          12_345_678_901L,
          12.5,
          "007");
      out.feature(
          new WKTReader().read("MULTIPOLYGON (((500000 0,500009 0,500009 9,500000 0)))"),
          "井",
          null,
          null,
          null,
          null);
      out.commit();
      assertThat(out.notices()).singleElement().asString().contains("format-limit");
    }
    assertThat(Gdal.run("ogrinfo", "-al", file))
        .contains(
            "Name (String) = <P&1>",
            "lots (Integer) = 3",
            "parcel (Real) = 12345678901",
            "area (Real) = 12.5",
            "note (String) = 007",
            "POINT Z (114 0 21.5)",
            "POLYGON");
    Table back = read(file);
    assertThat(back.header()).containsExactly("id", "lots", "parcel", "area", "note");
    assertThat(back.rows().get(1).geometry().getGeometryType()).isEqualTo("MultiPolygon");
  }

  @Test
  void anotherEllipsoidIsRefused() {
    try (FeatureWriter out = FeatureWriter.open(folder.resolve("a.kml"))) {
      Schema beijing = new Schema("a", Schema.Shape.POINT, Crs.epsg(2435), true, List.of());
      assertThatThrownBy(() -> out.beginLayer(beijing))
          .hasMessageContainingAll("WGS 84", "Beijing");
    }
  }
}
