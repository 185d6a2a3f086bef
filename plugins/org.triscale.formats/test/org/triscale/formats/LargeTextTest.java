package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Progress;

/** Files of several blocks, which are parsed on several threads or streamed. */
class LargeTextTest extends TextFiles {
  private static final int ROWS = 40_000;

  private static String point(int i) {
    return "P" + i + "," + (450_000 + i) + ".125," + (3_400_000 + i) + ".25," + i % 900 + ".5";
  }

  @Test
  void roundsEveryNumberCorrectly() {
    Random random = new Random(3);
    List<String> numbers = new ArrayList<>();
    for (int i = 0; i < ROWS; i++) {
      String decimals =
          Long.toString(random.nextLong() >>> 1 | 1L << 62).substring(1, 1 + random.nextInt(17));
      numbers.add(
          (random.nextInt(2_000_000) - 1_000_000) / (1 + random.nextInt(1000)) + "." + decimals);
    }
    PointLayer layer =
        read(
            "id,x,y,z\n" + lines(ROWS, i -> "P" + i + "," + numbers.get(i) + ",1.5,2.5"),
            ReadOptions.NONE.withCrs(Crs.CARTESIAN));
    assertThat(layer.coordinates().east())
        .isEqualTo(numbers.stream().mapToDouble(Double::parseDouble).toArray());
  }

  @Test
  void keepsOrderLinesAndQuotedCellsAcrossBlocks() {
    PointLayer layer =
        read("id,e,n,h,note\n" + lines(ROWS, i -> point(i) + ",\"one\ntwo\nthree\""), IN_GRID);
    assertThat(layer.size()).isEqualTo(ROWS);
    for (int i = 0; i < ROWS; i += 7) {
      assertThat(layer.id(i) + " " + layer.line(i)).isEqualTo("P" + i + " " + (2 + 3 * i));
    }
    assertThat(new HashSet<Object>(layer.attributes().column("note").values()))
        .containsOnly("one\ntwo\nthree");
    assertThat(layer.names().repeats()).isEmpty();
    assertThat(layer.names().find(" p39999 ")).isEqualTo(39_999);
  }

  @Test
  void refusesTheEarliestFault() {
    String text = lines(ROWS, i -> i % 13_000 == 12_999 && i > 20_000 ? point(i) + "x" : point(i));
    assertThatThrownBy(() -> read(text, IN_GRID)).hasMessageContaining("line 26000 (point P25999)");
    Preview preview = Layers.preview(write(text), IN_GRID);
    assertThat(preview.rows().get(preview.rows().size() - 1).line()).isEqualTo(26_000);
  }

  @Test
  void decidesTheEncodingHoweverLateItShows() {
    String text = lines(ROWS, LargeTextTest::point).replace("P30000,", "东山,");
    PointLayer layer = read(text, Charset.forName("GBK"), IN_GRID);
    assertThat(layer.size()).isEqualTo(ROWS);
    assertThat(layer.id(30_000)).isEqualTo("东山");
  }

  @Test
  void streamsInPartsWhatItReadsWhole() {
    String text =
        lines(
            ROWS,
            i ->
                point(i)
                        .substring(point(i).indexOf(',') + 1)
                        .replaceFirst("^", i > 30_000 ? "38" : "")
                    + ",rock");
    List<PointLayer> parts = new ArrayList<>();
    Layers.stream(
        write(text), IN_GRID, Side.SOURCE, Progress.NONE, part -> parts.add((PointLayer) part));
    assertThat(parts).hasSizeGreaterThan(2).allMatch(part -> part.crs().equals(GRID));
    assertThat(parts.stream().mapToInt(PointLayer::size).sum()).isEqualTo(ROWS);
    PointLayer last = parts.get(parts.size() - 1);
    assertThat(last.id(last.size() - 1)).isEqualTo("40000");
    assertThat(last.coordinates().east()[last.size() - 1]).isEqualTo(489_999.125);
    assertThat(last.attributes().columns().get(0).values().get(0)).isEqualTo("rock");
    assertThat(last.notices()).isEmpty();
  }
}
