package org.triscale.analysis.apply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.triscale.analysis.export.Export;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.result.Survey;
import org.triscale.formats.Layers;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ShapeLayer;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Progress;

class ApplyTest {
  @TempDir Path folder;
  private Survey survey;
  private Solution solution;

  @BeforeEach
  void solve() throws IOException {
    survey = new Survey(folder, "EPSG:2435", "EPSG:4490");
    survey.latitude = 30.5;
    solution = survey.solve();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Apply.Outcome apply(Path input, String output, boolean inverse, ReadOptions options) {
    return Apply.run(
        solution,
        new Apply.Request(input, folder.resolve(output), inverse, options),
        Progress.NONE);
  }

  private Apply.Outcome apply(Path input, String output) {
    return apply(input, output, false, ReadOptions.NONE);
  }

  private double[][] written(String name) throws IOException {
    return Survey.columns(folder.resolve(name), 1);
  }

  private String ogrinfo(String name) throws Exception {
    String text = Survey.run("", List.of("ogrinfo", "-al", folder.resolve(name).toString()));
    assertThat(text).doesNotContain("Warning", "ERROR");
    return text;
  }

  @Test
  void keepsNamesAndAttributesAndMarksPointsOutside() throws IOException {
    Path input =
        file(
            "in.csv",
            "name,north,east,height,code\n007,3375000,500000,20,井\nfar,3675000,500000,20,\"a,b\"\n");
    Apply.Outcome outcome = apply(input, "out.csv");

    List<String> lines = Files.readAllLines(folder.resolve("out.csv"));
    assertThat(lines.get(0))
        .endsWith("id,longitude,latitude,height,code,sd_east,sd_north,sd_up,outside_area");
    assertThat(lines.get(1)).startsWith("007,").contains(",井,").endsWith("false");
    assertThat(lines.get(2)).contains(",\"a,b\",").endsWith("true");
    assertThat(outcome.count()).isEqualTo(2);
    assertThat(outcome.notices())
        .filteredOn(Notice::isWarning)
        .singleElement()
        .satisfies(
            warning -> assertThat(warning.text().in(Locale.ENGLISH)).contains("1 of 2", "(far)"));
  }

  @Test
  void controlPointsAreInsideOnBothSides() {
    assertThat(apply(folder.resolve("old.csv"), "out.csv").notices()).noneMatch(Notice::isWarning);
    assertThat(apply(folder.resolve("new.csv"), "out.csv", true, ReadOptions.NONE).notices())
        .noneMatch(Notice::isWarning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.csv", "out.tsv", "out.xlsx", "out.gpkg", "out.geojson"})
  void everyOutputOpensInGdalAndComesBack(String name) throws Exception {
    apply(folder.resolve("old.csv"), name);
    assertThat(ogrinfo(name)).contains("Feature Count: 30", "P29", "sd_up");
    apply(folder.resolve(name), "back.csv", true, ReadOptions.NONE);
    assertThat(Survey.gap(survey.source, written("old.csv"), written("back.csv")))
        .isLessThan(1.5e-4);
    assertThat(Files.readAllLines(folder.resolve("back.csv")).get(0))
        .endsWith("id,easting,northing,height,sd_east,sd_north,sd_up,outside_area");
  }

  @Test
  void pointsOwnSigmasAreAdded() throws IOException {
    apply(
        file(
            "in.csv",
            "id,east,north,height,sigma_east,sigma_north,sigma_up\nA,500000,3375000,20,0.3,0.4,0.9\n"),
        "out.csv");
    assertThat(Survey.columns(folder.resolve("out.csv"), 4)[0])
        .containsExactly(new double[] {0.3, 0.4, 0.9}, within(1e-3));
  }

  @Test
  void pointWithoutHeightStaysFlatUnlessSkippedOrZeroIsAsked() throws IOException {
    Path input = file("in.csv", "id,east,north,height\nA,500000,3375000,20\nB,501000,3375000,\n");
    assertThat(apply(input, "out.csv").notices())
        .extracting(Notice::code)
        .contains("heights-assumed");
    String[] flat = Files.readAllLines(folder.resolve("out.csv")).get(2).split(",");
    assertThat(flat[3]).isEmpty();
    apply(
        file("line.csv", "name,WKT\nL,\"LINESTRING (501000 3375000,502000 3375000)\"\n"),
        "line.gpkg");
    Coordinate vertex = geometries("line.gpkg").get(0).getCoordinate();
    assertThat(new double[] {Double.parseDouble(flat[1]), Double.parseDouble(flat[2])})
        .containsExactly(new double[] {vertex.x, vertex.y}, within(1e-10));
    Apply.Outcome skipped =
        apply(
            input,
            "out.csv",
            false,
            ReadOptions.NONE.withMissingHeights(ReadOptions.MissingHeights.SKIP));
    assertThat(skipped.count()).isEqualTo(1);
    assertThat(skipped.notices()).extracting(Notice::code).contains("points-skipped");
    Apply.Outcome zero =
        apply(
            input,
            "out.csv",
            false,
            ReadOptions.NONE.withMissingHeights(ReadOptions.MissingHeights.ZERO));
    assertThat(zero.count()).isEqualTo(2);
    assertThat(zero.notices()).extracting(Notice::code).containsOnlyOnce("heights-assumed");
  }

  @Test
  void testsAngleFormHoldsUnlessTheHeaderNamesAnother() throws IOException {
    double[][] targets = written("new.csv");
    StringBuilder packed = new StringBuilder("id,a,b,c\n");
    for (int i = 0; i < targets.length; i++) {
      packed.append(
          "P"
              + i
              + ","
              + packed(targets[i][1])
              + ","
              + packed(targets[i][0])
              + ","
              + targets[i][2]
              + "\n");
    }
    file("new.csv", packed.toString());
    survey.targetOptions =
        ReadOptions.NONE
            .withColumns(ColumnRole.parseList("id,lat,lon,height"))
            .withAngles(ReadOptions.Angles.PACKED);
    solution = survey.solveFiles();

    apply(
        file("same.csv", "id,a,b,c\nA,30.4500,114.0600,20\n"),
        "same-out.csv",
        true,
        ReadOptions.NONE);
    apply(
        file("other.csv", "id,longitude (deg),latitude (deg),height\nA,114.1,30.75,20\n"),
        "other-out.csv",
        true,
        ReadOptions.NONE);
    assertThat(written("same-out.csv")).isDeepEqualTo(written("other-out.csv"));

    Path broken =
        file("broken.csv", "name,lat,lon,h\nA,30.4500,114.0600,20\nB,30.2860,114.0600,20\n");
    assertThatThrownBy(() -> apply(broken, "out.csv", true, ReadOptions.NONE))
        .hasMessageContaining("line 3");
  }

  @Test
  void packedFileIsNotTakenForDecimalBecauseTheTestedOneWas() throws IOException {
    String rows =
        "A,114.0612,30.3015,20\nB,114.1047,30.2533,20\nC,114.0259,30.3541,20\nD,113.5508,30.2126,20\n";
    Path input = file("packed.csv", "id,lon,lat,height\n" + rows);
    assertThatThrownBy(() -> apply(input, "out.csv", true, ReadOptions.NONE))
        .hasMessageContaining("--target-angles");
  }

  @Test
  void degreesThatWereStatedForTheTestHold() throws IOException {
    survey.targetOptions = ReadOptions.NONE.withAngles(ReadOptions.Angles.DEGREES);
    solution = survey.solveFiles();
    String rows =
        "id,lon,lat,height\nA,114.05,30.25,20\nB,114.15,30.35,20\nC,114.25,30.45,20\nD,114.35,30.55,20\n";
    Path input = file("round.csv", rows);
    assertThat(apply(input, "out.csv", true, ReadOptions.NONE).notices())
        .anyMatch(notice -> notice.text().in(Locale.ENGLISH).contains("as was stated"));
    apply(input, "stated.csv", true, survey.targetOptions);
    assertThat(written("out.csv")).isDeepEqualTo(written("stated.csv"));
  }

  private static String packed(double degrees) {
    long micro = Math.round(degrees * 3600e6);
    return String.format(
        Locale.ROOT,
        "%d.%02d%08d",
        micro / 3_600_000_000L,
        micro / 60_000_000 % 60,
        micro % 60_000_000);
  }

  @Test
  void controlAreaSettlesWhichAxisIsNorth() throws IOException {
    survey =
        new Survey(
            folder,
            "tm:ellipsoid=krass,cm=114,origin-latitude=30.5,false-easting=50000,false-northing=300000",
            "EPSG:4490");
    survey.latitude = 30.5;
    survey.reach = 0.1;
    solution = survey.solve();
    apply(file("named.csv", "id,east,north,height\nA,51000,302000,20\n"), "named-out.csv");
    for (String row : List.of("A,302000,51000,20", "A,51000,302000,20")) {
      apply(file("xy.csv", "id,x,y,h\n" + row + "\n"), "xy-out.csv");
      assertThat(written("xy-out.csv")).isDeepEqualTo(written("named-out.csv"));
    }
  }

  private Path shapes(int code, String... geometries) throws IOException {
    String features =
        Stream.of(geometries)
            .map(
                geometry ->
                    "{'type':'Feature','properties':{'owner':'王','lot':7},'geometry':"
                        + geometry
                        + "}")
            .collect(Collectors.joining(","));
    String crs = "{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::" + code + "'}}";
    return file(
        "shapes.geojson",
        ("{'type':'FeatureCollection','crs':" + crs + ",'features':[" + features + "]}")
            .replace('\'', '"'));
  }

  private List<Geometry> geometries(String name) {
    return ((ShapeLayer) Layers.read(folder.resolve(name), ReadOptions.NONE)).geometries();
  }

  @Test
  void shapesKeepTheirPartsAndCloseWithinHundredthMillimetre() throws Exception {
    Path input =
        shapes(
            2435,
            "{'type':'LineString','coordinates':[[500000,3375000,20],[501000,3376000,900]]}",
            "{'type':'MultiPolygon','coordinates':[[[[5e5,3375e3],[509e3,3375e3],[5e5,3384e3],[5e5,3375e3]],[[501e3,3376e3],[501e3,3377e3],[502e3,3376e3],[501e3,3376e3]]]]}",
            "null");
    assertThat(apply(input, "out.gpkg").notices())
        .extracting(Notice::code)
        .contains("heights-assumed");
    assertThat(ogrinfo("out.gpkg"))
        .contains(
            "owner (String) = 王",
            "lot (Integer64) = 7",
            "MULTIPOLYGON",
            "Feature Count: 3",
            "4490");
    Coordinate first = geometries("out.gpkg").get(0).getCoordinate();
    double[][] point = survey.apply(solution, false, new double[][] {{500000, 3375000, 20}});
    assertThat(Survey.gap(survey.target, point, new double[][] {{first.x, first.y, first.getZ()}}))
        .isLessThan(1e-4);

    apply(folder.resolve("out.gpkg"), "back.geojson", true, ReadOptions.NONE);
    for (int i = 0; i < 2; i++) {
      assertThat(
              geometries("back.geojson")
                  .get(i)
                  .equalsExact(geometries("shapes.geojson").get(i), 1e-5))
          .isTrue();
    }
    assertThat(geometries("back.geojson").get(1).getCoordinate().getZ()).isNaN();
  }

  @Test
  void filesOwnCrsIsUsedOnTheSameDatumAndRefusedOnAnother() throws IOException {
    double[] inNextZone = Crs.epsg(2436).fromGeodetic(114.2, 30.5, 20);
    apply(
        shapes(2436, "{'type':'Point','coordinates':[" + Survey.line(inNextZone, ",") + "]}"),
        "zone.csv");
    double[][] expected =
        survey.apply(solution, false, new double[][] {survey.source.fromGeodetic(114.2, 30.5, 20)});
    assertThat(Survey.gap(survey.target, expected, written("zone.csv"))).isLessThan(2e-4);

    Path transformed = shapes(4490, "{'type':'Point','coordinates':[114.2,30.5,20]}");
    assertThatThrownBy(() -> apply(transformed, "twice.csv"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--inverse");
  }

  @Test
  void failedOrCancelledRunLeavesTheOldFileWhole() throws IOException {
    Path output = file("out.csv", "old");
    String rows = "id,east,north,height\n" + "A,500000,3375000,20\n".repeat(150_000);
    Path faulty = file("faulty.csv", rows + "B,500000,oops,20\n");
    assertThatThrownBy(() -> apply(faulty, "out.csv"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("150002");

    Progress cancelled =
        new Progress() {
          @Override
          public void report(double fraction) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    Apply.Request request =
        new Apply.Request(folder.resolve("old.csv"), output, false, ReadOptions.NONE);
    assertThatThrownBy(() -> Apply.run(solution, request, cancelled))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(
            () -> Export.write(solution, Export.Format.NTV2, output, Locale.ENGLISH, cancelled))
        .isInstanceOf(CancellationException.class);
    assertThat(output).hasContent("old");
    assertThat(folder.toFile().list())
        .containsOnly("old.csv", "new.csv", "result.json", "out.csv", "faulty.csv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"in.csv", "result.json", "old.csv", "new.csv"})
  void neverWritesOverAnInput(String name) throws IOException {
    Path input = Files.copy(folder.resolve("old.csv"), folder.resolve("in.csv"));
    String before = Files.readString(folder.resolve(name));
    assertThatThrownBy(() -> apply(input, "./" + name)).isInstanceOf(InputException.class);
    assertThat(Files.readString(folder.resolve(name))).isEqualTo(before);
  }
}
