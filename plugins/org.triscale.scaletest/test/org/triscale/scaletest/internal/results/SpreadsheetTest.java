package org.triscale.scaletest.internal.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.triscale.analysis.table.ResultTable;
import org.triscale.layers.support.Phrase;
import org.triscale.workbench.forms.Forms;
import org.triscale.workbench.forms.Spreadsheet;

class SpreadsheetTest {
  @Test
  void textIsGuardedAndNegativeNumbersAreNot() {
    ResultTable table =
        new ResultTable(
            Phrase.literal("Title"),
            List.of(
                new ResultTable.Column(Phrase.literal("name"), false),
                new ResultTable.Column(Phrase.literal("value"), true)),
            List.of(
                new ResultTable.Row(List.of(Phrase.literal("=1+1"), Phrase.literal("-2.5")), true)),
            List.of());

    assertThat(TableBlock.spreadsheet(table)).isEqualTo("Title\nname\tvalue\n'=1+1\t-2.5\n");
  }

  @Test
  void aNameWithATabStaysOneCell() {
    assertThat(Spreadsheet.cell("a\t=\"b\"")).isEqualTo("\"a\t=\"\"b\"\"\"");
  }

  @Test
  void numbersAreTypedInAnyCustomAndNothingElseIsANumber() {
    assertThat(List.of("0.05", " 0,05 ", "０．０５", "5e-2")).map(Forms::number).containsOnly(0.05);
    assertThat(List.of("", "5%", "1f", "1e999", "1,000.5"))
        .map(Forms::number)
        .containsOnly(Double.NaN);
  }
}
