package org.triscale.scaletest.internal.points;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.layers.support.Numbers;
import org.triscale.scaletest.internal.live.Bench;
import org.triscale.scaletest.internal.live.Outcome;
import org.triscale.scaletest.internal.points.PointRows.Column;
import org.triscale.workbench.api.LayerPoint;
import org.triscale.workbench.api.MapLayer;
import org.triscale.workbench.api.Selection;
import org.triscale.workbench.forms.RowOrder;

class PointRowsTest {
  private Bench bench;
  private MapLayer source;
  private MapLayer target;

  /** The source calls P1 "=1+1", the target is in the opposite order, and P5 is a metre out. */
  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Bench(folder);
    List<String[]> rows = Bench.network();
    rows.get(0)[0] = "=1+1";
    source = bench.addSide("a.csv", rows, 0);
    rows.get(0)[0] = "P1";
    rows.get(4)[6] = Numbers.fixed(Double.parseDouble(rows.get(4)[6]) + 1, 4);
    Collections.reverse(rows);
    target = bench.addSide("b.csv", rows, 1);
    bench.press();
  }

  private PointRows rows() {
    Outcome outcome = bench.settle();
    return new PointRows(outcome.sides(), bench.live.state().orElseThrow().job(), outcome);
  }

  private List<String> names(Column column, boolean descending) {
    PointRows rows = rows();
    return IntStream.of(new RowOrder(column.ordinal(), descending, "").of(rows))
        .mapToObj(row -> rows.text(row, Column.POINT))
        .toList();
  }

  @Test
  void unmatchedPointsOfBothSidesFollowThePairsInEitherDirection() {
    assertThat(names(Column.LENGTH, true)).hasSize(13).startsWith("P5").endsWith("=1+1", "P1");
    assertThat(names(Column.LENGTH, false)).endsWith("P5", "=1+1", "P1");
  }

  @Test
  void namesSortByTheirNumbers() {
    assertThat(names(Column.POINT, false)).containsSubsequence("P1", "P2", "P9", "P10", "P12");
  }

  @Test
  void aRowSelectsBothItsPointsAndEitherSelectsIt() {
    Selection selection = rows().selectionOf(new int[] {0});
    assertThat(selection.rows(source.id()).stream()).containsExactly(1);
    assertThat(selection.rows(target.id()).stream()).containsExactly(10);

    bench.select(target, 10, 11);
    assertThat(rows().rowsOf(bench.selection()).stream()).containsExactly(0, 12);
  }

  @Test
  void aNameLikeAFormulaIsCopiedAsText() {
    List<String> lines = rows().spreadsheet(new int[] {11}).lines().toList();

    assertThat(lines.get(1)).startsWith("'=1+1\t");
    assertThat(lines).allSatisfy(line -> assertThat(line.split("\t", -1)).hasSize(9));
  }

  @Test
  void twoUnmatchedRowsArePairedAndUnpaired() {
    bench.select(rows().selectionOf(new int[] {11, 12}));
    bench.editor.pairs().pair();
    assertThat(rows().size()).isEqualTo(12);
    assertThat(rows().text(0, Column.REMARK)).contains("P1");

    bench.editor.pairs().unpair();
    assertThat(rows().size()).isEqualTo(13);
  }

  @Test
  void pairingByHandKeepsANameFieldThatThePairingFoundByItself(@TempDir Path folder) {
    bench = new Bench(folder);
    List<String[]> rows = Bench.network();
    bench.addSide("a.csv", rows, 0);
    rows.get(0)[0] = "other";
    bench.add(
        "b.csv",
        "id,x,y,z,station",
        rows.stream().map(r -> String.join(",", "T" + r[0], r[4], r[5], r[6], r[0])));
    bench.press();
    assertThat(rows().text(12, Column.POINT)).isEqualTo("other");

    bench.select(rows().selectionOf(new int[] {11, 12}));
    bench.editor.pairs().pair();
    assertThat(bench.settle().paired().size()).isEqualTo(12);
  }

  @Test
  void theTipOfATargetPointHasTheFiguresOfItsRow() {
    assertThat(rows().isOutlier(3)).isTrue();
    assertThat(PointFigures.of(bench.live, new LayerPoint(target.id(), 7)).orElseThrow())
        .contains(rows().text(3, Column.LENGTH), rows().text(3, Column.OUTLIER_TEST));
  }
}
