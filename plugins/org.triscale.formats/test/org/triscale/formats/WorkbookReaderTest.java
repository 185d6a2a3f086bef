package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.formats.spi.Table;
import org.triscale.formats.workbook.WorkbookReader;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;

class WorkbookReaderTest {
  private static final Path XLS = Path.of("test/org/triscale/formats/points.xls");

  @TempDir Path folder;

  private Table read(ReadOptions options, String... sheets) throws IOException {
    return new WorkbookReader().read(Samples.workbook(folder.resolve("a.xlsx"), sheets), options);
  }

  private List<Object> cells(String xml) throws IOException {
    return read(ReadOptions.NONE, "<row r='1'>" + xml + "</row>").rows().get(0).cells();
  }

  @Test
  void numbersHaveTheDigitsThatWereTyped() throws IOException {
    assertThat(
            cells(
                "<c><v>20.199999999999999</v></c><c><f>1+2</f><v>133.47999999999996</v></c><c><v>101</v></c>"))
        .containsExactly(20.2, 133.48, 101L);
  }

  @Test
  void formatsThatChangeAValuesMeaningAreApplied() throws IOException {
    assertThat(
            cells(
                "<c s='1'><v>7</v></c><c s='2'><v>44259</v></c><c s='3'><v>1.2587326388888889</v></c>"))
        .containsExactly("007", "2021-03-04", "30°12′34.5″");
  }

  @Test
  void errorsAndUncalculatedFormulasAreNotEmptyCells() throws IOException {
    assertThat(cells("<c r='A1' t='e'><v>#N/A</v></c><c r='C1'><f>B1*2</f></c><c r='XFD1' s='1'/>"))
        .containsExactly("#N/A", null, "=B1*2");
  }

  @Test
  void aCoverSheetIsPassedOver() throws IOException {
    Table table = read(ReadOptions.NONE, Samples.rows("cover", 1), Samples.rows("P", 4), "");
    assertThat(table.sheet()).isEqualTo("S2");
    assertThat(table.sheets()).containsExactly("S1", "S2", "S3");
    assertThat(table.rows()).extracting(Table.Row::line).containsExactly(1, 2, 3, 4);
    assertThat(table.notices()).isEmpty();
  }

  @Test
  void ofTwoListsTheFirstIsReadWithAWarningUnlessOneIsNamed() throws IOException {
    String[] sheets = {Samples.rows("A", 4), Samples.rows("B", 4)};
    assertThat(read(ReadOptions.NONE, sheets).notices())
        .extracting(Notice::code)
        .containsExactly("sheet-assumed");
    Table named = read(ReadOptions.NONE.withSheet("s2"), sheets);
    assertThat(Samples.column(named, 0)).startsWith("B1");
    assertThat(named.notices()).isEmpty();
    assertThatThrownBy(() -> read(ReadOptions.NONE.withSheet("S9"), sheets))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("S1, S2");
  }

  @Test
  void hiddenRowsAreReadAndPointedOut() throws IOException {
    Table table =
        read(ReadOptions.NONE, Samples.rows("P", 2).replaceFirst("<row>", "<row hidden='1'>"));
    assertThat(table.rows()).hasSize(2);
    assertThat(table.notices()).extracting(Notice::code).containsExactly("hidden-rows");
  }

  @Test
  void readsWhatGdalWrites() throws IOException {
    Path file = Gdal.convert("name,x,y\n东山,1.5,2\n\"007\",3,4.25\n", folder.resolve("b.xlsx"), "");
    assertThat(new WorkbookReader().read(file, ReadOptions.NONE).rows())
        .extracting(Table.Row::cells)
        .containsExactly(
            List.of("name", "x", "y"), List.of("东山", 1.5, 2L), List.of("007", 3L, 4.25));
  }

  @Test
  void isoDatesAndTimesAreReadAsStoredOnesAre() throws IOException {
    assertThat(
            cells(
                "<c t='d'><v>2021-03-04T00:00:00</v></c><c t='d'><v>2021-03-04T10:30:15</v></c><c t='d'><v>10:30:00</v></c><c s='2'><v>0.4375</v></c>"))
        .containsExactly("2021-03-04", "2021-03-04T10:30:15", "10:30:00", "10:30");
  }

  @Test
  void phoneticGuidesAndEscapesAreNoPartOfAText() throws IOException {
    assertThat(
            cells(
                "<c t='inlineStr'><is><r><t>基準</t></r><r><t>点1</t></r><rPh><t>キジュン</t></rPh></is></c>"
                    + "<c t='inlineStr'><is><t>a_x000D_b _x005F_x000D_</t></is></c>"))
        .containsExactly("基準点1", "a\rb _x000D_");
  }

  @Test
  void theEmptyColumnsBesideATableAreNoAttributes() throws IOException {
    String header =
        Stream.of("name", "x", "y", "z")
            .map(name -> "<c t='str'><v>" + name + "</v></c>")
            .collect(Collectors.joining("", "<row>", "</row>"));
    String sheet = (header + Samples.rows("P", 4)).replace("<row>", "<row><c/><c/>");
    PointLayer layer =
        Layers.readPoints(
            Samples.workbook(folder.resolve("a.xlsx"), sheet), ReadOptions.NONE, Side.SOURCE);
    assertThat(layer.id(0)).isEqualTo("P1");
    assertThat(layer.attributes().names()).isEmpty();
  }

  @Test
  void aStrictWorkbookIsRead() throws IOException {
    Path file = Samples.workbook(folder.resolve("a.xlsx"), Samples.rows("P", 4));
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      for (String part :
          List.of("xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/worksheets/sheet1.xml")) {
        String xml = Files.readString(zip.getPath(part));
        Files.writeString(
            zip.getPath(part),
            xml.replace("schemas.openxmlformats.org", "purl.oclc.org/ooxml").replace("/2006", ""));
      }
    }
    assertThat(Samples.column(new WorkbookReader().read(file, ReadOptions.NONE), 0))
        .containsExactly("P1", "P2", "P3", "P4");
  }

  /** The file holds made-up points, and was written by the Python library xlwt. */
  @Test
  void anXlsWorkbookIsReadByTheSameRules() throws IOException {
    Table table = new WorkbookReader().read(XLS, ReadOptions.NONE);
    assertThat(table.sheets()).containsExactly("Cover", "控制点");
    assertThat(table.sheet()).isEqualTo("控制点");
    assertThat(table.rows().get(1).cells())
        .containsExactly(
            "007", 3455408.3079, 450001.25, 696L, "2021-03-04", "30°12′34.5″", true, "东山");
    assertThat(table.notices()).extracting(Notice::code).containsExactly("hidden-rows");
  }

  @Test
  void aDamagedXlsWorkbookIsReadOrRefusedButNeverCrashes() throws IOException {
    byte[] whole = Files.readAllBytes(XLS);
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 300; round++) {
      byte[] bytes =
          Arrays.copyOf(
              whole, round % 10 == 0 ? 8 + random.nextInt(whole.length - 8) : whole.length);
      for (int i = 0; i < 4; i++) {
        bytes[4 + random.nextInt(bytes.length - 4)] = (byte) random.nextInt();
      }
      try {
        new WorkbookReader().read(Files.write(folder.resolve("a.xls"), bytes), ReadOptions.NONE);
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(30, 299);
  }

  @Test
  void whatCannotBeReadIsNamedAndNotCalledDamaged() throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("a.xls"), "<html><table><tr><td>P1</td></tr></table></html>");
    assertThatThrownBy(() -> Layers.read(page, ReadOptions.NONE))
        .hasMessageContaining("web page")
        .hasMessageNotContaining("damaged");
    Path ods = Gdal.convert("name,x,y\nA,1.5,2\n", folder.resolve("b.ods"), "");
    assertThatThrownBy(() -> Layers.read(ods, ReadOptions.NONE))
        .hasMessageContaining("OpenDocument")
        .hasMessageNotContaining("damaged");
  }

  @Test
  void aLastRowOfUncalculatedFormulasIsWarnedOfUnlessItIsATotal() throws IOException {
    String formulas = "<c><f>B4+1</f><v/></c><c><f>C4+1</f></c><c><f t='shared' si='0'/></c>";
    for (String name : List.of("Church", "", "Mean")) {
      String last = "<row><c t='str'><v>" + name + "</v></c>" + formulas + "</row>";
      Path file = Samples.workbook(folder.resolve("a.xlsx"), Samples.rows("P", 4) + last);
      PointLayer layer = Layers.readPoints(file, ReadOptions.NONE, Side.SOURCE);
      assertThat(layer.size()).isEqualTo(4);
      assertThat(layer.notices())
          .filteredOn(notice -> "rows-skipped".equals(notice.code()))
          .hasSize(name.equals("Mean") ? 0 : 1)
          .allMatch(notice -> notice.text().in(Locale.ENGLISH).contains("no stored value: 5."));
    }
  }
}
