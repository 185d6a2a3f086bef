package org.triscale.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.locationtech.jts.io.WKTWriter;
import org.triscale.formats.spi.Table;

/** Made-up files of each format. */
final class Samples {
  static final String POINTS =
      """
      WKT,name,order,sigma,day
      POINT Z (469231.6604 3451962.7078 72.8345),东山,1,0.005,2021/03/04
      POINT Z (493469.3632 3412122.4618 61.9392),"007",2,0.0125,
      POINT Z (474458.9136 3394696.4066 -3.981),龙王庙,3,,
      """;

  static final String POLYGONS =
      """
      WKT,name
      "POLYGON Z ((0 0 1,0 9 1,9 9 1,9 0 1,0 0 1),(2 2 1,4 2 1,4 4 1,2 2 1))",holed
      ,nowhere
      "MULTIPOLYGON Z (((20 0 1,20 5 1,25 5 1,20 0 1)),((30 0 2,30 5 2,35 5 2,30 0 2)))",islands
      """;

  static final String SSC =
      """
                   MADEUP2010 STATION POSITIONS AT EPOCH 2010.0 AND VELOCITIES

      DOMES NB. SITE NAME        TECH. ID.       X/Vx       Y/Vy       Z/Vz     Sigmas  SOLN
                                                 ----------m/m/y----------
      ----------------------------------------------------------------------------------------
      10001M001 Two Words 12     GNSS AAAA  4200000.000  170000.000  4780000.000 0.003 0.000 0.001
      10001M001                                  -.0100      0.0200       0.0300 .0004 .0000 .0001
      10002M001 Quake            GNSS BBBB -2400000.000-5000000.000  3100000.000 0.001 0.001 0.001  1 00:000:00000 12:001:00000
      10002M001                                  0.0100      0.0000       0.0000 .0001 .0001 .0001
      10002M001 Quake            GNSS BBBB -2400000.500-5000000.000  3100000.000 0.001 0.001 0.001  2 12:001:00000 00:000:00000
      10002M001                                  0.0100      0.0000       0.0000 .0001 .0001 .0001
      10003M001 Closed           GNSS CCCC  1000000.000 6000000.000  1900000.000 0.001 0.001 0.001  1 95:001:00000 05:001:00000
      10003M001                                  0.0000      0.0000       0.0000 .0001 .0001 .0001
      """;

  static final String SINEX =
      """
      %=SNX 2.02 XXX 20:001:00000 XXX 00:001:00000 20:001:00000 P 00010 2 S
      +SITE/ID
      *CODE PT __DOMES__ T _STATION DESCRIPTION__ APPROX_LON_ APPROX_LAT_ _APP_H_
       AAAA  A 10001M001 P Made up, first           2 19  4.0  48 51 30.0   100.0
       BBBB  A --------- P Made up, second         80 32 15.0  17 27 10.0   100.0
      -SITE/ID
      +SOLUTION/EPOCHS
       AAAA  A    1 P 00:001:00000 30:000:00000 10:001:00000
       BBBB  A    1 P 10:001:00000 10:001:86370 10:001:43200
      -SOLUTION/EPOCHS
      +SOLUTION/ESTIMATE
           1 STAX   AAAA  A    1 10:001:00000 m    2 0.420000000000000E+07 0.20000E-02
           2 STAY   AAAA  A    1 10:001:00000 m    2 0.170000000000000E+06 0.30000E-02
           3 STAZ   AAAA  A    1 10:001:00000 m    2 0.478000000000000E+07 0.10000E-02
           4 VELX   AAAA  A    1 10:001:00000 m/y  2 -.100000000000000E-01 0.10000E-02
           5 VELY   AAAA  A    1 10:001:00000 m/y  2 0.200000000000000E-01 0.10000E-02
           6 VELZ   AAAA  A    1 10:001:00000 m/y  2 0.300000000000000D-01 0.10000E-02
           7 XPO    ---- --    1 10:001:00000 mas  2 0.100000000000000E+03 0.10000E-01
           8 STAX   BBBB  A    1 10:001:00000 m    0 0.100000000000000E+07 0.00000E+00
           9 STAY   BBBB  A    1 10:001:00000 m    0 0.600000000000000E+07 0.00000E+00
          10 STAZ   BBBB  A    1 10:001:00000 m    0 0.190000000000000E+07 0.00000E+00
      -SOLUTION/ESTIMATE
      +SOLUTION/MATRIX_ESTIMATE L COVA
           1     1  0.4E-05
           2     1 -0.3E-05  0.9E-05
           3     3  0.1E-05
           4     1 -0.1E-05  0.0E+00  0.0E+00
           4     4  0.1E-05
           5     5  0.1E-05
           6     6  0.1E-05
           8     1  0.5E-06
      -SOLUTION/MATRIX_ESTIMATE L COVA
      %ENDSNX
      """;

  private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private Samples() {}

  /** A workbook of sheets "S1", "S2"... Styles: 1 is "000", 2 a date, 3 hours shown as degrees. */
  static Path workbook(Path file, String... sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder relations = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      list.append("<sheet name='S#' sheetId='#' r:id='r#'/>".replace("#", "" + i));
      relations.append(
          "<Relationship Id='r#' Target='worksheets/sheet#.xml' Type='".replace("#", "" + i));
      relations.append(RELATION + "/worksheet'/>");
      String xml =
          "<worksheet xmlns='"
              + MAIN
              + "'><sheetData>"
              + sheets[i - 1]
              + "</sheetData></worksheet>";
      parts.put("xl/worksheets/sheet" + i + ".xml", xml);
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='"
            + TYPE
            + "sheet.main+xml'/>"
            + "<Override PartName='/xl/styles.xml' ContentType='"
            + TYPE
            + "styles+xml'/></Types>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='" + RELATION + "'><sheets>" + list + "</sheets></workbook>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/>"
            + "<numFmt numFmtId='165' formatCode='[h]°mm′ss.00″'/></numFmts><cellXfs>"
            + "<xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='14'/><xf numFmtId='165'/>"
            + "</cellXfs></styleSheet>");
    try (OutputStream out = Files.newOutputStream(file);
        ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().replace('\'', '"').getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  /** Rows of a name and three numbers. */
  static String rows(String prefix, int count) {
    StringBuilder xml = new StringBuilder();
    for (int i = 1; i <= count; i++) {
      xml.append("<row><c t='inlineStr'><is><t>" + prefix + i + "</t></is></c>");
      xml.append(
          "<c><v>420000" + i + ".5</v></c><c><v>170000.25</v></c><c><v>4780000</v></c></row>");
    }
    return xml.toString();
  }

  /** Each row's geometry as text; "none" where it has none. */
  static List<String> geometries(Table table) {
    return table.rows().stream()
        .map(row -> row.geometry() == null ? "none" : new WKTWriter(3).write(row.geometry()))
        .toList();
  }

  static List<Object> column(Table table, int index) {
    return table.rows().stream().map(row -> row.cells().get(index)).toList();
  }
}
