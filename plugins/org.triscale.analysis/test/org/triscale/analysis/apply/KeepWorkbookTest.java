package org.triscale.analysis.apply;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.result.Survey;
import org.triscale.formats.Layers;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.support.Progress;

/** A made-up workbook with the parts that Excel checks against each other when it opens one. */
class KeepWorkbookTest {
  private static final String MAIN =
      " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
  private static final String TYPES =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  @TempDir Path folder;

  private static String relations(String... typesAndTargets) {
    StringBuilder xml =
        new StringBuilder(
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>");
    for (int i = 0; i < typesAndTargets.length; i += 2) {
      xml.append(
          "<Relationship Id='r%d' Type='%s/%s' Target='%s'/>"
              .formatted(i, TYPES, typesAndTargets[i], typesAndTargets[i + 1]));
    }
    return xml + "</Relationships>";
  }

  /** Latitudes are entered as elapsed time, and longitudes by a shared formula. */
  private Path workbook() throws IOException {
    String header =
        Stream.of("name", "lat", "lon", "h")
            .map("<c t='inlineStr'><is><t>%s</t></is></c>"::formatted)
            .collect(Collectors.joining());
    String row =
        "<row r='%1$d'><c r='A%1$d' t='inlineStr'><is><t>P%1$d</t></is></c><c r='B%1$d' s='1'><v>1.25</v></c><c r='C%1$d' s='2'>%2$s<v>114.25</v></c><c r='D%1$d'><v>20.125</v></c><c r='E%1$d'><f>D%1$d*2</f><v>40.25</v></c></row>";
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'><Override PartName='/xl/calcChain.xml' ContentType='x'/></Types>");
    parts.put("_rels/.rels", relations("officeDocument", "xl/workbook.xml"));
    parts.put(
        "xl/workbook.xml",
        "<workbook"
            + MAIN
            + " xmlns:r='"
            + TYPES
            + "'><sheets><sheet name='GNSS' sheetId='1' r:id='r0'/></sheets></workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        relations(
            "worksheet",
            "worksheets/sheet1.xml",
            "styles",
            "styles.xml",
            "calcChain",
            "calcChain.xml"));
    parts.put(
        "xl/worksheets/sheet1.xml",
        "<worksheet"
            + MAIN
            + "><sheetData><row>"
            + header
            + "</row>"
            + row.formatted(2, "<f t='shared' si='0' ref='C2:C3'>114+0.25</f>")
            + row.formatted(3, "<f t='shared' si='0'/>")
            + "</sheetData></worksheet>");
    parts.put("xl/worksheets/_rels/sheet1.xml.rels", relations("table", "../tables/table1.xml"));
    parts.put(
        "xl/tables/table1.xml",
        "<table" + MAIN + "><tableColumns><tableColumn id='2' name='lat'/></tableColumns></table>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet"
            + MAIN
            + "><cellXfs count='3'><xf numFmtId='0'/><xf numFmtId='46' borderId='7'/><xf numFmtId='2'/></cellXfs></styleSheet>");
    parts.put("xl/calcChain.xml", "<calcChain" + MAIN + "><c r='C2' i='1'/></calcChain>");
    Path file = folder.resolve("in.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  /** Transforms the workbook, checks its first point, and returns the text of all its parts. */
  private String transformed(String target) throws IOException {
    Survey survey = new Survey(folder, "EPSG:4214", target);
    survey.longitude = 114;
    survey.latitude = 30;
    Solution solution = survey.solve();
    Path output = folder.resolve("out.xlsx");
    ReadOptions degrees = ReadOptions.NONE.withAngles(ReadOptions.Angles.DEGREES);
    Apply.run(solution, new Apply.Request(workbook(), output, false, degrees, true), Progress.NONE);
    CoordinateSet set =
        Layers.readPoints(output, degrees.withCrs(survey.target), Side.SOURCE).coordinates();
    double[][] expected = survey.apply(solution, false, new double[][] {{114.25, 30, 20.125}});
    assertThat(
            Survey.gap(
                survey.target,
                expected,
                new double[][] {{set.east()[0], set.north()[0], set.height()[0]}}))
        .isLessThan(1e-3);
    StringBuilder text = new StringBuilder();
    try (ZipFile zip = new ZipFile(output.toFile())) {
      for (ZipEntry part : zip.stream().toList()) {
        text.append(new String(zip.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return text.toString().replace('"', '\'');
  }

  @Test
  void anglesKeepTheirFormatsAndOtherFormulasAreRecalculated() throws IOException {
    assertThat(transformed("EPSG:4490"))
        .contains("<f>D2*2</f>", "fullCalcOnLoad='1'", "name='lat'", "s='1'", "count='3'")
        .doesNotContain("calcChain", "shared");
  }

  @Test
  void gridCoordinatesGetANewFormatAndTheTableFollowsTheHeader() throws IOException {
    assertThat(transformed("EPSG:4547"))
        .contains("<t>northing</t>", "name='northing'", "<xf borderId='7' numFmtId='0'/>")
        .doesNotContain("s='1'");
  }
}
