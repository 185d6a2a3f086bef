package org.triscale.analysis.apply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.result.Survey;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Progress;

/** A GeoPackage holds other people's work too, so writing to one must spare it. */
class GeoPackageOutputTest {
  @TempDir Path folder;
  private Solution solution;
  private Path points;
  private Path site;

  @BeforeEach
  void makeSite() throws Exception {
    Survey survey = new Survey(folder, "EPSG:2435", "EPSG:4547");
    survey.latitude = 30.5;
    solution = survey.solve();
    points =
        Files.writeString(
            folder.resolve("pegs.csv"),
            "id,east,north,height,lot,depth\nA,500000,3375000,20,007,1.50\n");
    site = folder.resolve("site.gpkg");
    addLayer("roads", "name,WKT\nR1,\"LINESTRING (500000 3375000,500100 3375000)\"\n");
  }

  private void addLayer(String name, String csv) throws Exception {
    Path source = Files.writeString(folder.resolve("layer.csv"), csv);
    List<String> command =
        new ArrayList<>(
            List.of(
                "ogr2ogr",
                site.toString(),
                source.toString(),
                "-nln",
                name,
                "-oo",
                "KEEP_GEOM_COLUMNS=NO",
                "-a_srs",
                "EPSG:2435"));
    if (Files.exists(site)) {
      command.add("-update");
    }
    Survey.run("", command);
  }

  private List<String> apply(Path input, Path output) {
    Apply.Request request = new Apply.Request(input, output, false, ReadOptions.NONE);
    return Apply.run(solution, request, Progress.NONE).notices().stream()
        .map(Notice::code)
        .toList();
  }

  private static String info(Path file) throws Exception {
    Survey.run(
        "",
        List.of(
            "/usr/bin/python3",
            "-m",
            "osgeo_utils.samples.validate_gpkg",
            "--warning-as-error",
            file.toString()));
    return Survey.run("", List.of("ogrinfo", "-al", file.toString()));
  }

  @Test
  void addsOurLayerAndReplacesOnlyThat() throws Exception {
    apply(points, site);
    Files.writeString(points, Files.readString(points).replace("A,", "B,"));
    apply(points, site);
    assertThat(info(site))
        .contains(
            "LINESTRING (500000 3375000,500100 3375000)",
            "id (String) = B",
            "lot (String) = 007",
            "depth (Real) = 1.5")
        .doesNotContain("id (String) = A", "pegs_2");
  }

  @Test
  void numbersWithDecimalCommasStayNumbers() throws Exception {
    Files.writeString(
        points,
        "id;east;north;depth;lot\nA;500000,25;3375000,25;1,5;12.1\nB;500001,25;3375001,25;2;12.10\n");
    apply(points, site);
    assertThat(info(site)).contains("depth (Real) = 1.5", "lot (String) = 12.10");
  }

  @Test
  void sparesAnotherProgramsLayerOfTheSameName() throws Exception {
    addLayer("PEGS", "name,WKT\nmine,POINT (1 2)\n");
    assertThat(apply(points, site)).contains("layer-renamed");
    apply(points, site);
    assertThat(info(site)).contains("= mine", "Layer name: pegs_2").doesNotContain("pegs_3");
  }

  @Test
  void aFailureHalfwayLeavesEveryByte() throws Exception {
    apply(points, site);
    byte[] before = Files.readAllBytes(site);
    Files.writeString(points, "B,9e7,3375000,20,1,1.00\n", StandardOpenOption.APPEND);
    assertThatThrownBy(() -> apply(points, site)).isInstanceOf(InputException.class);
    assertThat(site).hasBinaryContent(before);
  }

  @Test
  void refusesALockedFile() throws Exception {
    String hold =
        "import sqlite3,sys; c=sqlite3.connect(sys.argv[1]); c.execute('begin immediate'); print(flush=True); sys.stdin.read()";
    Process other = new ProcessBuilder("/usr/bin/python3", "-c", hold, site.toString()).start();
    try {
      assertThat(other.getInputStream().read()).isEqualTo('\n');
      assertThatThrownBy(() -> apply(points, site))
          .hasMessageContaining("locked by another program");
    } finally {
      other.getOutputStream().close();
      other.waitFor();
    }
    assertThat(info(site)).contains("roads").doesNotContain("pegs");
  }

  @Test
  void transformsEveryLayerAndIndexesIt() throws Exception {
    addLayer("trees", "name,height,WKT\noak,12.5,POINT (500000 3375000)\nlost,3,\n");
    addLayer("owners", "name,share\nWang,half\n");
    Path output = folder.resolve("out.gpkg");
    assertThat(apply(site, output)).doesNotContain("sheet-assumed", "rows-skipped");
    assertThat(info(output))
        .contains(
            "Layer name: roads",
            "height (String) = 12.5",
            "= lost",
            "share (String) = half",
            "  POINT (")
        .doesNotContain("500000 3375000");
    String indexed =
        Survey.run(
            "",
            List.of(
                "ogrinfo",
                output.toString(),
                "-sql",
                "SELECT count(*) AS n FROM rtree_trees_geom"));
    assertThat(indexed).contains("n (Integer) = 1");
    assertThat(apply(site, folder.resolve("out.geojson"))).contains("sheet-assumed");
  }

  @Test
  void aFormatOfOneLayerNamesThoseThatItLeavesOut() throws Exception {
    String point =
        "{'type':'Feature','properties':{'at':'2024-03-01T10:20Z'},'geometry':{'type':'Point','coordinates':[500000,3375000]}}";
    Path input = Files.writeString(folder.resolve("in.geojson"), point.replace('\'', '"'));
    apply(input, site);
    assertThat(info(site))
        .contains("at (DateTime) = 2024/03/01 10:20:00+00")
        .doesNotContain("Warning");
    Apply.Request back =
        new Apply.Request(site, folder.resolve("back.csv"), true, ReadOptions.NONE);
    assertThat(Apply.run(solution, back, Progress.NONE).notices())
        .anyMatch(notice -> notice.text().in(Locale.ENGLISH).contains("and not: roads"));
  }

  @Test
  void geoJsonKeepsNestedValuesAndTextKeys() throws Exception {
    String properties = "'properties':{'tags':{'a':[1,2]},'mixed':%s}";
    String feature =
        "{'type':'Feature','id':'%s',"
            + properties
            + ",'geometry':{'type':'MultiPoint','coordinates':[[500000,3375000]]},'style':1}";
    String text =
        "{'type':'FeatureCollection','features':["
            + feature.formatted("a", "1")
            + ","
            + feature.formatted("b", "'x'")
            + "]}";
    Path input = Files.writeString(folder.resolve("in.geojson"), text.replace('\'', '"'));
    Path output = folder.resolve("out.geojson");
    assertThat(apply(input, output)).contains("format-limit");
    assertThat(Files.readString(output).replace('"', '\''))
        .contains(
            "'id':'a','properties':{'tags':{'a':[1,2]},'mixed':1,", "'mixed':'x'", "MultiPoint");
  }

  @Test
  void namesATableThatTheContentsDoNotList() throws Exception {
    Path output = folder.resolve("out.gpkg");
    assertThat(apply(site, output)).doesNotContain("format-limit");
    Survey.run(
        "",
        List.of(
            "/usr/bin/python3",
            "-c",
            "import sqlite3, sys; sqlite3.connect(sys.argv[1]).execute('CREATE TABLE diary (entry)')",
            site.toString()));
    Apply.Request request = new Apply.Request(site, output, false, ReadOptions.NONE);
    assertThat(Apply.run(solution, request, Progress.NONE).notices())
        .anyMatch(notice -> notice.isWarning() && notice.text().toString().contains("diary"));
  }
}
