package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.SQLiteConfig;
import org.triscale.formats.geopackage.GeoPackageReader;
import org.triscale.formats.spi.Table;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;

class GeoPackageReaderTest {
  @TempDir Path folder;

  private Path points() throws IOException {
    return Gdal.convert(
        Samples.POINTS,
        folder.resolve("a b?#%41.gpkg"),
        "-a_srs EPSG:2435 -nlt POINTZ -nln control -append");
  }

  private static Table read(Path file) throws IOException {
    return new GeoPackageReader().read(file, ReadOptions.NONE);
  }

  private static Connection change(Path file, String... statements) throws SQLException {
    Connection database = new SQLiteConfig().createConnection("jdbc:sqlite:" + file.toUri());
    try (Statement statement = database.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
    return database;
  }

  @Test
  void readsPointsWithoutTheirRowNumbers() throws IOException {
    Table table = read(points());
    assertThat(table.header()).containsExactly("name", "order", "sigma", "day");
    assertThat(table.rows().get(0).cells()).containsExactly("东山", 1L, 0.005, "2021-03-04");
    assertThat(Samples.geometries(table)).startsWith("POINT Z(469231.6604 3451962.7078 72.8345)");
    assertThat(table.crs().epsgCode()).hasValue(2435);
  }

  @Test
  void pointsArePreferredAndAnyTableCanBeNamed() throws IOException {
    Gdal.convert(Samples.POLYGONS, folder.resolve("a b?#%41.gpkg"), "-nln regions");
    Path file = points();
    assertThat(read(file).sheet()).isEqualTo("control");
    assertThat(read(file).notices()).isEmpty();
    Table regions = new GeoPackageReader().read(file, ReadOptions.NONE.withSheet("regions"));
    assertThat(regions.sheets()).containsExactly("regions", "control");
    assertThat(regions.crs()).isNull();
    assertThat(Samples.geometries(regions))
        .startsWith(
            "POLYGON Z((0 0 1, 0 9 1, 9 9 1, 9 0 1, 0 0 1), (2 2 1, 4 2 1, 4 4 1, 2 2 1))", "none");
    Gdal.convert(Samples.POINTS, file, "-nlt POINTZ -nln more -append");
    assertThat(read(file).notices()).extracting(Notice::code).containsExactly("sheet-assumed");
  }

  @Test
  void measuresAreNoHeightsAndAMultipointKeepsItsType() throws IOException {
    String csv =
        "WKT,name\nPOINT M (1 2 3),A\nPOINT ZM (1 2 3 4),B\nMULTIPOINT ((5 6)),C\nPOINT EMPTY,D\n";
    assertThat(Samples.geometries(read(Gdal.convert(csv, folder.resolve("a.gpkg"), ""))))
        .containsExactly("POINT (1 2)", "POINT Z(1 2 3)", "MULTIPOINT ((5 6))", "none");
  }

  @Test
  void readingLeavesNoTraceAndSeesWhatIsStillInTheLog() throws Exception {
    Path file = points();
    change(file, "PRAGMA journal_mode = WAL").close();
    byte[] before = Files.readAllBytes(file);
    assertThat(read(file).rows()).hasSize(3);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("made-up.csv", "a b?#%41.gpkg");
    assertThat(file).hasBinaryContent(before);
    try (Connection editor = change(file, "DELETE FROM control WHERE fid = 1")) {
      assertThat(editor.isClosed()).isFalse();
      assertThat(read(file).rows()).hasSize(2);
    }
  }

  @Test
  void anEndlessViewIsStopped() throws Exception {
    Path file = points();
    change(
            file,
            "DROP TABLE control",
            "CREATE VIEW control AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n)"
                + " SELECT NULL AS geom, i FROM n WHERE i < 0")
        .close();
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("more work");
  }

  @Test
  void streamsInPartsAndPassesOnTheTakersFailure() throws IOException {
    Path file = points();
    List<Integer> sizes = new ArrayList<>();
    new GeoPackageReader().stream(file, ReadOptions.NONE, 2, part -> sizes.add(part.rows().size()));
    assertThat(sizes).containsExactly(2, 1);
    assertThatThrownBy(
            () ->
                new GeoPackageReader()
                    .stream(file, ReadOptions.NONE, 2, part -> List.of(part).add(part)))
        .isInstanceOf(UnsupportedOperationException.class);
  }
}
