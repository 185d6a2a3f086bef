package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.CoordinateSet;
import org.triscale.layers.PointLayer;
import org.triscale.layers.Side;
import org.triscale.layers.support.Notice;

/** The same grid points, however they are written, give the same doubles. */
class SpellingsTest extends TextFiles {
  private static final String CSV = "P%d,%.4f,%.4f,%.4f";
  private static final String NORTH_FIRST = "P%d,%3$.4f,%2$.4f,%4$.4f";
  private static final String BLANKS = "P%d %.4f %.4f %.4f";
  private static final String HEADER = "name,east,north,height\n";

  static Stream<Arguments> spellings() {
    return Stream.concat(headers(), separatorsAndTitles());
  }

  private static Stream<Arguments> headers() {
    return Stream.of(
        arguments("no header", rows(CSV)),
        arguments("no header, north first", rows(NORTH_FIRST)),
        arguments("x is north", "id,x,y,h\n" + rows(NORTH_FIRST)),
        arguments("x is east", "id,x,y,z\n" + rows(CSV)),
        arguments("y before x", "Nr,Y,X,H\n" + rows(CSV)),
        arguments("letters", "Pt,N,E,Z\n" + rows(NORTH_FIRST)),
        arguments(
            "datum in the header", "PointID,OSGB36 Eastings,OSGB36 Northing, Height\n" + rows(CSV)),
        arguments("units", "Point,Easting_m,Northing [m],Elev. (m)\n" + rows(CSV)),
        arguments("Chinese", "序号,点名,北京54 X(m),北京54 Y（m）,高程\n" + rows("%1$d," + NORTH_FIRST)),
        arguments("Chinese axes", "点号,纵坐标,横坐标,大地高\n" + rows(NORTH_FIRST)),
        arguments(
            "German",
            "Pkt;Rechtswert;Hochwert;Höhe\n" + rows("P%d;%.4f;%.4f;%.4f", Locale.GERMANY)),
        arguments(
            "German letters", "Nr\tR\tH\tZ\n" + rows("P%d\t%.4f\t%.4f\t%.4f", Locale.GERMANY)),
        arguments("unknown header", "nom,abscisse,ordonnée,cote\n" + rows(CSV)),
        arguments("name last", "east,north,height,name\n" + rows("%2$.4f,%3$.4f,%4$.4f,P%1$d")),
        arguments("height first", "name,h,e,n\n" + rows("P%d,%4$.4f,%2$.4f,%3$.4f")),
        arguments(
            "extra columns",
            "name,order,east,north,geoid height,height,antenna height,date\n"
                + rows("P%d,2,%.4f,%.4f,-12.5,%.4f,1.62,2020-05-01")),
        arguments("code and remark", rows("P%d,17,%.4f,%.4f,%.4f,on rock")),
        arguments("serial number", rows("%1$d,P%1$d,%2$.4f,%3$.4f,%4$.4f")),
        arguments("CASS", rows("P%d,,%.4f,%.4f,%.4f")),
        arguments("CASS with its count", "6\n" + rows("P%d,,%.4f,%.4f,%.4f")));
  }

  private static Stream<Arguments> separatorsAndTitles() {
    return Stream.of(
        arguments("blanks", rows("  P%d   %.4f \t %.4f  %.4f \t")),
        arguments("blanks and decimal commas", rows(BLANKS, Locale.GERMANY)),
        arguments(
            "blanks with a wordy header",
            "Point ID  Easting (m)  Northing (m)  Ell. Height (m)\n" + rows(BLANKS)),
        arguments(
            "blanks, header in a comment",
            "# made up\n# id north east h\n" + rows("P%d %3$.4f %2$.4f %4$.4f")),
        arguments("blanks, header without the name", "east north height\n" + rows(BLANKS)),
        arguments("blanks with remarks", rows(BLANKS + " pillar on hill 12")),
        arguments(
            "blanks under a dated title",
            "Control of 2021 05 12\n\n" + rows(BLANKS) + "6 points\n"),
        arguments("wide blanks", rows("P%d\u3000%.4f\u3000%.4f\u00a0%.4f")),
        arguments("aligning tabs", rows("P%d\t%.4f\t%.4f\t%.4f").replace("P2\t", "P2\t\t")),
        arguments("Chinese commas", rows("P%d，%.4f，%.4f,%.4f")),
        arguments(
            "bars",
            "| id | east | north | h |\n|---|---|---|---|\n"
                + rows("| P%d | %.4f | %.4f | %.4f |")),
        arguments("blanks after commas", rows("P%d , %.4f, %.4f, %.4f")),
        arguments("trailing commas", rows(CSV + ",,") + ",,,,,\n"),
        arguments(
            "all quoted",
            "\"name\",\"east\n(m)\",\"north\",\"h\"\n"
                + rows("\"P%d\",\"%.4f\",\"%.4f\",\"%.4f\"")),
        arguments("quoted decimal commas", rows("P%d,\"%.4f\",\"%.4f\",\"%.4f\"", Locale.GERMANY)),
        arguments("thousands commas", rows("P%d,\"%,.4f\",\"%,.4f\",\"%,.4f\"", Locale.US)),
        arguments("thousands points", rows("P%d;%,.4f;%,.4f;%,.4f", Locale.GERMANY)),
        arguments("thousands blanks", rows("P%d;%,.4f;%,.4f;%,.4f", Locale.FRANCE)),
        arguments(
            "thousands apostrophes",
            rows("P%d\t%,.4f\t%,.4f\t%,.4f", Locale.US).replace(',', '\'')),
        arguments("metres after each number", rows("P%d,%.4f m,%.4f m,%.4fm")),
        arguments("exponents", rows("P%d,%.12e,%+.12E,%.12e")),
        arguments("ditto marks", "name,east,north,height,mark\n" + rows(CSV + ",\"")),
        arguments(
            "remark on two lines",
            "name,east,north,height,note\n" + rows(CSV + ",\"a, \"\"b\"\"\nc\"")),
        arguments("remarks after rows", rows(CSV + " # checked")),
        arguments(
            "titles",
            "Control points, Zone 38, 2021\nCentral meridian,114,False easting,500000\n\n"
                + HEADER
                + rows(CSV)),
        arguments(
            "title without header", "Central meridian 114, false easting 500000\n" + rows(CSV)),
        arguments("Excel's separator line", "sep=;\n" + rows("P%d;%.4f;%.4f;%.4f")),
        arguments("row of units", HEADER + ",[m],[m],[m]\n" + rows(CSV)),
        arguments("row of column numbers", HEADER + "1,2,3,4\n" + rows(CSV)),
        arguments("header on two rows", "点名,平面坐标,,高程\n,X,Y,\n" + rows(NORTH_FIRST)),
        arguments("comments and empty rows", "// x\n" + HEADER + rows(CSV + "\n\n# a, b\n,,,")),
        arguments("repeated header", HEADER + rows(CSV).replace("P4,", HEADER + "P4,")),
        arguments(
            "footers",
            HEADER
                + rows(CSV)
                + "Mean,495219.9,3416757.6,587.7\nTotal,6\nSurveyor:,Li,Checked:,Wang\nPage 1 of 1\n"),
        arguments("Windows", (HEADER + rows(CSV)).replace("\n", "\r\n") + "\u001a"),
        arguments("old Macintosh", (HEADER + rows(CSV)).replace("\n", "\r")),
        arguments("no last line end", HEADER + rows(CSV).strip()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("spellings")
  void givesTheSamePoints(String name, String text) {
    PointLayer layer = read(text, IN_GRID);
    assertThat(layer.names()).containsExactly("P1", "P2", "P3", "P4", "P5", "P6");
    assertPoints(layer);
  }

  private static void assertPoints(PointLayer layer) {
    CoordinateSet set = layer.coordinates().settled(Side.SOURCE);
    assertThat(layer.isTwoSided()).isFalse();
    assertThat(set.east()).containsExactly(EAST);
    assertThat(set.north()).containsExactly(NORTH);
    assertThat(set.height()).containsExactly(HEIGHT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"%d", "00%d", "200100%d", "10%d.1", "#%d", "N%d", "1-2-%d", "BM %d", "东山%d"})
  void keepsNamesAsTheyAreWritten(String name) {
    for (String separator : List.of(",", " ")) {
      PointLayer layer = read(rows(name + ",%.4f,%.4f,%.4f").replace(",", separator), IN_GRID);
      assertThat(layer.id(5)).isEqualTo(String.format(Locale.ROOT, name, 6));
      assertPoints(layer);
    }
  }

  @Test
  void joinsTheWordsOfOneNameBetweenBlanks() {
    PointLayer layer = read(rows(BLANKS).replace("P3", "Old Mill 2"), IN_GRID);
    assertThat(layer.id(2)).isEqualTo("Old Mill 2");
    assertPoints(layer);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,,东山,UTF-8",
    "UTF-8,bom,Süd,UTF-8",
    "UTF-16LE,bom,东山,UTF-16LE",
    "UTF-16BE,bom,东山,UTF-16BE",
    "UTF-16LE,,Süd,UTF-16LE",
    "UTF-16BE,,Süd,UTF-16BE",
    "UTF-32LE,bom,东山,UTF-32LE",
    "GBK,,东山,GB18030",
    "GBK,,鑫,GB18030",
    "GBK,,山1,GB18030",
    "GBK,,图1,GB18030",
    "GBK,,張莊,GB18030",
    "UTF-8,,é1,UTF-8",
    "UTF-8,,ав1,UTF-8",
    "UTF-8,,31ʹ,UTF-8",
    "GBK,,G鄱阳,GB18030",
    "GB18030,,𠀀村庄,GB18030",
    "GB18030,,𠀀䶮,GB18030",
    "GB18030,,Höhe,GB18030",
    "GBK,,張家灣,GB18030",
    "windows-1252,,Höhe,windows-1252",
    "windows-1252,,Größe,windows-1252",
    "windows-1252,,Öl,windows-1252",
    "windows-1252,,GRÜN,windows-1252",
    "windows-1252,,Café,windows-1252"
  })
  void detectsTheEncoding(String charset, String mark, String name, String detected) {
    String text = (mark == null ? "" : "\ufeff") + rows(CSV).replace("P1", name);
    PointLayer layer = read(text, Charset.forName(charset), IN_GRID);
    assertThat(layer.id(0)).isEqualTo(name);
    assertThat(layer.notices().get(0).text().in(Locale.ENGLISH)).contains(detected);
    assertPoints(layer);
  }

  @Test
  void takesTheEncodingThatIsGiven() {
    String text = rows(CSV).replace("P1", "Гора");
    assertThat(read(text, Charset.forName("windows-1251"), IN_GRID.withEncoding("cp1251")).id(0))
        .isEqualTo("Гора");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "zh-CN", "tr-TR"})
  void ignoresTheDefaultLocale(String tag) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertPoints(read("ID,EASTING,NORTHING,HEIGHT\n" + rows(CSV), IN_GRID));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void saysWhichRowsWerePassedOver() {
    String text =
        HEADER + rows(CSV).replace("P3,", "Second order\n#P9,480000.125,3400000.5,80.25\nP3,");
    List<Notice> notices = read(text, IN_GRID).notices();
    assertThat(notices)
        .filteredOn(Notice::isWarning)
        .extracting(Notice::code)
        .containsExactly("rows-skipped", "rows-skipped");
    assertThat(notices)
        .extracting(notice -> notice.text().in(Locale.ENGLISH))
        .anyMatch(line -> line.endsWith("passed over: 4."))
        .anyMatch(line -> line.contains("left out as comments: 5."));
  }

  @Test
  void keepsOtherColumnsAsAttributes() {
    PointLayer layer =
        read("name,east,north,height,code,note\n" + rows(CSV + ",007,rock, flat"), IN_GRID);
    assertThat(layer.attributes().names()).containsExactly("code", "note");
    assertThat(layer.attributes().column("code").values().get(0)).isEqualTo("007");
    assertThat(layer.attributes().column("NOTE").values().get(5)).isEqualTo("rock, flat");
  }

  @Test
  void followsTheColumnsThatAreGiven() {
    String text = "a,b,c,d,e\n" + rows("P%d,9.5,%4$.4f,%3$.4f,%2$.4f");
    assertPoints(read(text, columns(IN_GRID, "id,-,height,north,east")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"NRMS,ERMS,VRMS", "北中误差,东中误差,高程中误差"})
  void understandsTheSigmasOfFieldControllers(String sigmas) {
    String text = "id,east,north,height," + sigmas + "\n" + rows(CSV + ",0.01,0.02,0.03");
    assertThat(ColumnRole.format(read(text, IN_GRID).coordinates().options().columns()))
        .endsWith("sn,se,su");
  }

  @Test
  void readsAHemisphereBeforeAnAngleInLetters() {
    CoordinateSet set = read("A,S31d30m36s,W70d15m18s,5.5\n", IN_ANGLES).coordinates();
    assertThat(new double[] {set.latitude()[0], set.longitude()[0]})
        .containsExactly(new double[] {-31.51, -70.255}, within(1e-12));
  }
}
