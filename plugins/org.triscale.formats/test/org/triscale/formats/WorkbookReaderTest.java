package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.formats.spi.Table;
import org.triscale.formats.workbook.WorkbookReader;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;

class WorkbookReaderTest {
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
  void anOldWorkbookIsRefusedWithTheCure() throws IOException {
    byte[] signature = {
      (byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, (byte) 0xA1, (byte) 0xB1, 0x1A
    };
    Path file = Files.write(folder.resolve("a.xls"), signature);
    assertThatThrownBy(() -> Layers.read(file, ReadOptions.NONE))
        .hasMessageContaining("Save it as .xlsx");
  }
}
