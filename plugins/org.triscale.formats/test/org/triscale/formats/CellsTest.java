package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Progress;

/** Every cell of a row arrives whole, wherever in the file it is first filled. */
class CellsTest extends TextFiles {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 Mar 2024",
        "Pipe 300 450 2.5",
        "1 2 3 4 5 6 7 8 9 10 11 12 13 14",
        "2024 03 01 10 15 00",
        "was 3401755.1204 471203.4180"
      })
  void blanksInACellDoNotBeatTheSeparator(String note) {
    for (String separator : List.of(",", ";", "\t", "|", " ")) {
      for (String header : List.of("name,east,north,height,note\n", "")) {
        if (separator.equals(" ") && (header.isEmpty() || !note.startsWith("Pipe"))) {
          continue;
        }
        String text = (header + rows("P%d,%.4f,%.4f,%.4f," + note)).replace(",", separator);
        PointLayer layer = read(text, IN_GRID);
        assertThat(layer.coordinates().height()).as(text).containsExactly(HEIGHT);
        assertThat(layer.attributes().columns().get(0).values()).as(text).allMatch(note::equals);
      }
    }
  }

  @Test
  void commasInARemarkDoNotBeatTheBlanks() {
    assertThat(read(rows("P%d %.4f %.4f %.4f pipes,300,450"), IN_GRID).coordinates().height())
        .containsExactly(HEIGHT);
  }

  private List<PointLayer> stream(Path file, ReadOptions options) {
    List<PointLayer> parts = new ArrayList<>();
    Layers.stream(file, options, Side.SOURCE, Progress.NONE, part -> parts.add((PointLayer) part));
    return parts;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"70|gas main", "70|12.5,gas main", "20000|gas main", "20000|,,7"})
  void aColumnThatIsFirstFilledLateIsKept(int after, String cells) {
    String row = ",471203.418,3401755.120,12.345";
    Path file = write(lines(after, i -> "P" + i + row) + "Z" + row + "," + cells + "\n");
    List<PointLayer> parts = stream(file, columns(IN_GRID, "id,east,north,height"));
    PointLayer last = parts.get(parts.size() - 1);
    assertThat(last.attributes().columns())
        .extracting(column -> Objects.toString(column.values().get(last.size() - 1), ""))
        .containsExactly(cells.split(","));
    assertThat(parts.get(0).attributes().names()).isEqualTo(last.attributes().names());
  }

  @Test
  void aDoubtfulEncodingIsWarnedOfHoweverLateItShows() {
    String row = ",471203.418,3401755.120,12.345";
    Path file =
        write(
            (lines(20_000, i -> "P" + i + row) + "Рп1" + row + "\n")
                .getBytes(Charset.forName("windows-1251")));
    assertThat(stream(file, IN_GRID))
        .flatExtracting(PointLayer::notices)
        .extracting(Notice::code)
        .contains("encoding-assumed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "X-UTF-32BE-BOM", "X-UTF-32LE-BOM", "GB18030"})
  void textInAnyEncodingCanBeStreamed(String encoding) {
    Path file =
        write(
            ("name,east,north,height\n" + rows("控制点%d,%.4f,%.4f,%.4f"))
                .getBytes(Charset.forName(encoding)));
    assertThat(stream(file, IN_GRID).get(0).names()).hasSize(POINTS).startsWith("控制点1");
  }

  @Test
  void aWholeReadFindsAColumnThatIsFirstFilledFarDown() {
    String row = ",471203.418,3401755.120,12.345";
    String text = lines(20_000, i -> "P" + i + row) + "Z" + row + ",gas main\n";
    PointLayer bare = read(text, IN_GRID);
    assertThat(bare.notices()).extracting(Notice::code).doesNotContain("cells-ignored");
    assertThat(bare.attributes().column("column5").values().get(20_000)).isEqualTo("gas main");
    PointLayer coded = read(text.replace(row, row + ",pin"), IN_GRID);
    assertThat(coded.attributes().column("column5").values().toArray()).containsOnly("pin");
    assertThat(coded.attributes().column("column6").values().get(20_000)).isEqualTo("gas main");
    assertThat(
            read("name,east,north,h,note\n" + text, IN_GRID)
                .attributes()
                .column("note")
                .values()
                .get(20_000))
        .isEqualTo("gas main");
  }

  @Test
  void aColumnUnderAnEmptyHeaderIsNoPartOfTheRemarkBeforeIt() {
    PointLayer layer =
        read("id,east,north,h,note,\n" + rows("P%d,%.4f,%.4f,%.4f,pin,seen"), IN_GRID);
    assertThat(layer.attributes().column("note").values().toArray()).containsOnly("pin");
    assertThat(layer.attributes().column("column6").values().toArray()).containsOnly("seen");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pH", "water level", "Noise level (dB)", "powierzchnia", "亩数"})
  void aMeasuredQuantityIsNoHeight(String header) {
    PointLayer layer = read("id,east,north," + header + "\n" + rows("P%d,%.4f,%.4f,%.4f"), IN_GRID);
    assertThat(layer.coordinates().hasHeight(0)).isFalse();
    assertThat(layer.attributes().column(header).values().get(0)).isEqualTo("1204.5312");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"id,north,east,h,code", "id,east,north,code,h", "id,east,north,h (ft),code"})
  void aFurtherHeaderMayRepeatTheFirstButNotContradictIt(String further) {
    String points = rows("P%d,%.4f,%.4f,%.4f,12");
    String first = "id,east,north,h,code\n" + points;
    String more = points.replace("P", "Q");
    assertThat(read(first + "Name,Easting (m),Northing (m),Z,Code\n" + more, IN_GRID).size())
        .isEqualTo(2 * POINTS);
    assertThatThrownBy(() -> read(first + further + "\n" + more, IN_GRID))
        .hasMessageContainingAll("line 8", "a further header");
  }

  @Test
  void aNumberThatMayBeTheFirstHeightIsNotTakenForAnAttribute() {
    String row = ",471203.418,3401755.120";
    String text = lines(100, i -> "P" + i + row) + "Z" + row + ",12.345\n";
    assertThatThrownBy(() -> read(text, IN_GRID)).hasMessageContainingAll("line 101", "a height");
    assertThat(read(text, columns(IN_GRID, "id,east,north,height")).coordinates().hasHeight(100))
        .isTrue();
    PointLayer flat = read(text, columns(IN_GRID, "id,east,north,-"));
    assertThat(flat.attributes().column("column4").values().get(100)).isEqualTo("12.345");
  }
}
