package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.formats.geojson.GeoJsonReader;
import org.triscale.formats.spi.JsonValue;
import org.triscale.formats.spi.Table;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;

class GeoJsonReaderTest {
  private static final String POINT =
      "{'type':'Feature','properties':{'name':'东山'},'geometry':{'type':'Point','coordinates':[114,30.5,7]}}";

  @TempDir Path folder;

  private Table read(String json, Charset charset) throws IOException {
    Path file = Files.writeString(folder.resolve("a.geojson"), json.replace('\'', '"'), charset);
    return new GeoJsonReader().read(file, ReadOptions.NONE);
  }

  private Table read(String json) throws IOException {
    return read(json, StandardCharsets.UTF_8);
  }

  @Test
  void readsWhatGdalWrites() throws IOException {
    Path file = Gdal.convert(Samples.POINTS, folder.resolve("b.geojson"), "-a_srs EPSG:2435");
    Table table = new GeoJsonReader().read(file, ReadOptions.NONE);
    assertThat(table.rows().get(1).cells()).containsExactly("007", 2L, 0.0125, null);
    assertThat(Samples.geometries(table)).startsWith("POINT Z(469231.6604 3451962.7078 72.8345)");
    assertThat(table.crs().epsgCode()).hasValue(2435);
  }

  @Test
  void membersComeInAnyOrderAndPropertiesMayDiffer() throws IOException {
    Table table =
        read(
            """
            {'features':[%s,
              {'geometry':{'coordinates':[[[0,0],[1,0],[1,1]]],'bbox':[0,0,1,1],'type':'Polygon'},
               'properties':{'tags':{'a':[1]},'ok':true,'name':'B'},'id':9},
              {'type':'Feature','geometry':null,'properties':null}],
             'crs':{'type':'EPSG','properties':{'code':4490}},'type':'FeatureCollection'}
            """
                .replace("%s", POINT));
    assertThat(table.header()).containsExactly("name", "tags", "ok", "feature_id");
    assertThat(table.rows().get(1).cells())
        .containsExactly("B", new JsonValue("{\"a\":[1]}"), true, 9L);
    assertThat(Samples.geometries(table))
        .containsExactly("POINT Z(114 30.5 7)", "POLYGON ((0 0, 1 0, 1 1, 0 0))", "none");
    assertThat(table.crs().epsgCode()).hasValue(4490);
  }

  @Test
  void aLoneFeatureAGeometryAListAndASequenceAreRead() throws IOException {
    assertThat(read(POINT).crs()).isEqualTo(Crs.WGS84);
    assertThat(read("[" + POINT + "," + POINT + "]").rows()).hasSize(2);
    assertThat(read(POINT + "\n" + POINT + "\n").rows()).hasSize(2);
    assertThat(Samples.geometries(read("{'type':'LineString','coordinates':[[1,2],['3','4']]}")))
        .containsExactly("LINESTRING (1 2, 3 4)");
  }

  @Test
  void gridValuesAreNotTakenForWgs84() throws IOException {
    assertThat(read(POINT.replace("114,30.5", "469231,3451962")).crs()).isNull();
  }

  @Test
  void filesSavedByWindowsEditorsAreRead() throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      assertThat(Samples.column(read("\uFEFF" + POINT, Charset.forName(charset)), 0))
          .containsExactly("东山");
    }
    assertThat(Samples.column(read(POINT, Charset.forName("GBK")), 0)).containsExactly("东山");
  }

  @Test
  void aLinkToACrsIsNotFollowed() throws IOException {
    Path prj = Files.writeString(folder.resolve("a.prj"), Crs.WGS84.toWkt());
    Table table =
        read(
            "{'crs':{'type':'link','properties':{'href':'"
                + prj
                + "'}},'features':["
                + POINT
                + "]}");
    assertThat(table.crs()).isNull();
    assertThat(table.obstacle()).isNotNull();
  }

  @Test
  void faultsAreRefusedAtTheirLine() {
    assertThatThrownBy(() -> read("{'features':[\n" + POINT + "\n" + POINT + "]}"))
        .hasMessageContainingAll("line 3", "not valid JSON");
    assertThatThrownBy(() -> read("\n" + POINT.replace("30.5", "'30,5'")))
        .hasMessageContainingAll("line 2", "30,5");
    assertThatThrownBy(() -> read(POINT.replace("114,30.5,7", "114")))
        .hasMessageContaining("feature 1");
    assertThatThrownBy(() -> read("{'type':'Topology'}"))
        .hasMessageContaining("not a GeoJSON type");
    assertThatThrownBy(() -> read("{'features':[" + POINT + ","))
        .hasMessageContaining("ends too soon");
  }
}
