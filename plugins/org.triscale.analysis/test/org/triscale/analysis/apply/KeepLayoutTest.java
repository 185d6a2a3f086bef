package org.triscale.analysis.apply;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.result.Survey;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Numbers;
import org.triscale.layers.support.Progress;

/**
 * Only the coordinates change. The made-up surveys differ by a round shift in their own units, so
 * that each expected file can be written out.
 */
class KeepLayoutTest {
  @TempDir Path folder;

  /** A result between two CRSs on one ellipsoid, for points that move as a function says. */
  private Solution solve(
      String source, String target, UnaryOperator<double[]> shift, double longitude)
      throws IOException {
    Survey survey = new Survey(folder, source, target);
    survey.longitude = longitude;
    survey.latitude = 30.5;
    double[][] old = survey.points(12, 1, 1);
    survey.write("old.csv", survey.source, old);
    survey.write("new.csv", survey.target, Stream.of(old).map(shift).toArray(double[][]::new));
    return survey.solveFiles();
  }

  /** A grid whose false origin moves by 100 m east and 10 km north, with the same heights. */
  private Solution gridToGrid() throws IOException {
    String moved = "+proj=tmerc +lon_0=114 +x_0=500100 +y_0=10000 +ellps=GRS80";
    return solve("EPSG:4547", moved, p -> new double[] {p[0] + 100, p[1] + 10_000, p[2]}, 114);
  }

  /** Longitudes that grow by 1″, which is a rotation about the Earth's axis. */
  private Solution turned(double longitude) throws IOException {
    return solve(
        "EPSG:4490", "EPSG:4490", p -> new double[] {p[0] + 1 / 3600.0, p[1], p[2]}, longitude);
  }

  private Solution gridToAngles() throws IOException {
    return solve("EPSG:4547", "EPSG:4490", p -> Crs.epsg(4547).toGeodetic(p[0], p[1], p[2]), 114);
  }

  private Path apply(Solution solution, Path input, ReadOptions options) {
    Path output = folder.resolve("out-" + input.getFileName());
    Apply.run(solution, new Apply.Request(input, output, false, options, true), Progress.NONE);
    return output;
  }

  private String rewritten(Solution solution, String text, ReadOptions options) throws IOException {
    return Files.readString(
        apply(solution, Files.writeString(folder.resolve("in.txt"), text), options));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true,LF",
    "UTF-8,false,CR",
    "GB18030,false,CRLF",
    "UTF-16LE,true,CRLF",
    "UTF-32BE,true,LF"
  })
  void keepsEveryByteButThoseOfTheCoordinates(String encoding, boolean mark, String ends)
      throws IOException {
    String form =
        (mark ? "\ufeff" : "")
            + """
            某县控制点成果表
            # 2024

            点名;备注;北坐标;东坐标;高程
            001;"路边; 3375000,120";%s;"%s";20,500
            002; 井 ;%s;%s;
            003;-1,5;%s;%s;-0,250;
            共三点"""
                .replace("\n", ends.replace("CR", "\r").replace("LF", "\n"));
    Charset charset = Charset.forName(encoding);
    String before =
        form.formatted(
            "3375000,120", "500000,000", "3375100,000", "499950,005", "3376000,000", "500001,000");
    String after =
        form.formatted(
            "3385000,120", "500100,000", "3385100,000", "500050,005", "3386000,000", "500101,000");
    Path input = Files.write(folder.resolve("in.csv"), before.getBytes(charset));
    assertThat(apply(gridToGrid(), input, ReadOptions.NONE))
        .hasBinaryContent(after.getBytes(charset));
  }

  @Test
  void alignedColumnsAndNamesWithBlanksStay() throws IOException {
    String form =
        "name      east          north       h\nBM 1   %s   %s   20.50\nP2     %s   %s    7.25\nP3     %s   %s    8.25\n";
    String before =
        form.formatted(
            "500000.10", "3375000.10", "500010.20", "3375010.20", "500020.30", "3375020.30");
    String after =
        form.formatted(
            "500100.10", "3385000.10", "500110.20", "3385010.20", "500120.30", "3385020.30");
    assertThat(rewritten(gridToGrid(), before, ReadOptions.NONE)).isEqualTo(after);
  }

  @Test
  void roundFiguresGetMillimetresAndFormulasTheirGuard() throws IOException {
    String before =
        "name,east,north,note\n=A1,500000,3375000,\"=SUM(1,2)\"\n'=B1,500001,3375000,\"two\nlines\"\nC,500002,3375000,-5\n";
    assertThat(rewritten(gridToGrid(), before, ReadOptions.NONE))
        .isEqualTo(
            "name,east,north,note\n'=A1,500100.000,3385000.000,\"'=SUM(1,2)\"\n'=B1,500101.000,3385000.000,\"two\nlines\"\nC,500102.000,3385000.000,-5\n");
  }

  @Test
  void aSkippedPointDoesNotStayWithItsOldCoordinates() throws IOException {
    String before =
        "name,east,north,h\nA,500000.000,3375000.000,\nB,500000.000,3375000.000,1.000\n";
    assertThat(
            rewritten(
                gridToGrid(),
                before,
                ReadOptions.NONE.withMissingHeights(ReadOptions.MissingHeights.SKIP)))
        .isEqualTo("name,east,north,h\nB,500100.000,3385000.000,1.000\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          114 | degrees | 30.500000,114.000000                  | 30.500000,114.000278
          114 | packed  | 30.300000,113.595950                  | 30.300000,114.000050
          114 | ddmm    | 3030.0000,11359.9900                  | 3030.0000,11400.0067
          114 | degrees | 30°30′00.00″N,113°59′59.00″E          | 30°30′00.00″N,114°00′00.00″E
          114 | degrees | "30°30'00.00""\","114°05'08.25""\"    | "30°30'00.00""\","114°05'09.25""\"
          0   | degrees | 30 30 00.00 N,0 00 00.25 W            | 30 30 00.00 N,0 00 00.75 E
          0   | degrees | 30.500000,-0.000100                   | 30.500000,0.000178
          """)
  void anglesKeepTheirForm(double longitude, String form, String before, String after)
      throws IOException {
    ReadOptions options = ReadOptions.NONE.withAngles(ReadOptions.Angles.parse(form));
    String row = "name,lat,lon,h\nA,%s,20.00\n";
    assertThat(rewritten(turned(longitude), row.formatted(before), options))
        .isEqualTo(row.formatted(after));
  }

  @Test
  void aCassPairKeepsItsOtherSide() throws IOException {
    String pair = "%s,20.000:500007.000,3375007.000,27.000\n";
    assertThat(rewritten(gridToGrid(), pair.formatted("500000.000,3375000.000"), ReadOptions.NONE))
        .isEqualTo(pair.formatted("500100.000,3385000.000"));
  }

  @Test
  void anotherListBecomesCassUnderThatEnding() throws IOException {
    Path input =
        Files.writeString(folder.resolve("in.csv"), "name,north,east,h\nA,3375000,500000,20\n");
    Path output = folder.resolve("out.dat");
    Apply.run(
        gridToGrid(),
        new Apply.Request(input, output, false, ReadOptions.NONE, true),
        Progress.NONE);
    assertThat(output).hasContent("A,,500100.0000,3385000.0000,20.0000");
  }

  @Test
  void anglesInSeveralColumnsKeepThem() throws IOException {
    ReadOptions options =
        ReadOptions.NONE.withColumns(ColumnRole.parseList("id,lat,min,sec,lon,min,sec,height"));
    assertThat(rewritten(turned(114), "A,30,30,00.000,113,59,59.500,20.00\n", options))
        .isEqualTo("A,30,30,00.000,114,00,00.500,20.00\n");
  }

  @Test
  void headersChangeOnlyWhereTheyWouldBeFalse() throws IOException {
    double[] place = Crs.epsg(4547).toGeodetic(500_000, 3_375_000, 0);
    assertThat(
            rewritten(
                gridToAngles(),
                "点名,北坐标,东坐标(m),高程\nA,3375000.000,500000.000,20.000\n",
                ReadOptions.NONE))
        .isEqualTo("点名,纬度,经度(deg),高程\nA," + Numbers.fixed(place[1], 9) + ",114.000000000,20.000\n");
  }

  @Test
  void aWorkbookKeepsItsOtherSheetsAndFormats() throws Exception {
    Path input = folder.resolve("in.xlsx");
    Files.writeString(folder.resolve("notes.csv"), "title,by\nSite A,Wang\n");
    Files.writeString(
        folder.resolve("points.csv"),
        "name,surveyed,north,east,h\n007,2024-03-01,3375000.125,500000.125,20.125\n");
    for (String sheet : List.of("notes", "points")) {
      Survey.run(
          "",
          List.of(
              "ogr2ogr",
              "-append",
              input.toString(),
              folder.resolve(sheet + ".csv").toString(),
              "-oo",
              "AUTODETECT_TYPE=" + (sheet.equals("points") ? "YES" : "NO")));
    }
    List<String> dump = new ArrayList<>(List.of("ogrinfo", "-al", "-q", input.toString()));
    String before = Survey.run("", dump);
    dump.set(3, apply(gridToGrid(), input, ReadOptions.NONE).toString());
    assertThat(before).contains("Wang", "(Date)");
    assertThat(Survey.run("", dump))
        .isEqualTo(
            before.replace("3375000.125", "3385000.125").replace("500000.125", "500100.125"));
    apply(gridToAngles(), input, ReadOptions.NONE);
    assertThat(Survey.run("", dump)).contains("longitude (Real) = 114.0000013", "Wang");
  }

  @Test
  void anotherFormatGetsNoAddedColumnsAndSaysThatTheOrderIsStandard() throws IOException {
    Path input = Files.writeString(folder.resolve("in.csv"), "name,north,east\nA,3375000,500000\n");
    Path output = folder.resolve("out.geojson");
    Apply.run(
        gridToGrid(),
        new Apply.Request(input, output, false, ReadOptions.NONE, true),
        Progress.NONE);
    assertThat(Files.readString(output)).contains("\"properties\":{\"name\":\"A\"}");
    Apply.Request toWorkbook =
        new Apply.Request(input, folder.resolve("out.xlsx"), false, ReadOptions.NONE, true);
    assertThat(Apply.run(gridToGrid(), toWorkbook, Progress.NONE).notices())
        .extracting(Notice::code)
        .contains("format-limit");
  }
}
