package org.triscale.analysis.pairing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Notice;

/** Names pair however they were saved, and rows that a file switches off stay out. */
class NamesTest {
  @TempDir Path folder;

  private Path write(
      String file,
      String encoding,
      String header,
      IntFunction<String> name,
      IntFunction<String> tail)
      throws IOException {
    StringBuilder text = new StringBuilder(header + "\n");
    for (int i = 1; i <= 6; i++) {
      text.append(
          name.apply(i)
              + ","
              + 100.5 * i
              + ","
              + 20.25 * i * i
              + ","
              + (7.5 + i % 3)
              + tail.apply(i)
              + "\n");
    }
    return Files.writeString(folder.resolve(file), text, Charset.forName(encoding));
  }

  private Path write(String file, String encoding, String format) throws IOException {
    return write(file, encoding, "name,x,y,z", format::formatted, i -> "");
  }

  private static PairedPoints pair(Path source, Path target) {
    ReadOptions local = ReadOptions.NONE.withCrs(Crs.CARTESIAN);
    return Pairing.BY_NAME.read(source, local, target, local);
  }

  @ParameterizedTest
  @CsvSource({"%03d,%d", "%d,%02d", "GPS%02d,gps%d", "%d.0,%03d"})
  void zerosMakeNoDifference(String left, String right) throws IOException {
    assertThat(pair(write("a.csv", "UTF-8", left), write("b.csv", "UTF-8", right)).size())
        .isEqualTo(6);
  }

  @Test
  void zerosDoMakeADifferenceInAFileThatUsesThem() throws IOException {
    Path source =
        write("a.csv", "UTF-8", "name,x,y,z", i -> i == 6 ? "01" : i == 5 ? "05" : "" + i, i -> "");
    assertThat(pair(source, write("b.csv", "UTF-8", "%d")).size()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251,Рп%d",
    "KOI8-R,пп%d",
    "EUC-KR,솔%d",
    "Big5,甲%d",
    "Shift_JIS,ﾃﾝ%d",
    "windows-1250,Bodě%d",
    "windows-1255,נק%d",
    "x-windows-874,หมุด%d"
  })
  void theOtherSidesNamesSettleTheCodePage(String encoding, String format) throws IOException {
    Path legacy = write("a.csv", encoding, format);
    Path modern = write("b.csv", "UTF-8", format);
    for (PairedPoints points : List.of(pair(legacy, modern), pair(modern, legacy))) {
      assertThat(points.size()).isEqualTo(6);
      assertThat(points.source().layer().id(0)).isEqualTo(format.formatted(1));
      assertThat(points.notices()).noneMatch(Notice::isWarning);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "enable,1,0,5",
    "Enabled,TRUE,FALSE,5",
    "使用,是,否,5",
    "exclude,,x,5",
    "use,garden,no,6"
  })
  void rowsThatAreSwitchedOffAreLeftOut(String header, String on, String off, int size)
      throws IOException {
    Path source =
        write(
            "a.csv",
            "UTF-8",
            "name,x,y,z," + header,
            i -> "P" + i,
            i -> "," + (i == 4 ? off : Objects.toString(on, "")));
    assertThat(pair(source, write("b.csv", "UTF-8", "P%d")).size()).isEqualTo(size);
  }

  @Test
  void aPointMayBeMeasuredAgainOnceItsFirstRowIsSwitchedOff() throws IOException {
    Path again =
        write(
            "a.csv",
            "UTF-8",
            "name,x,y,z,enable",
            i -> "P" + (i == 6 ? 1 : i),
            i -> i == 1 ? ",0" : ",1");
    Path other = write("b.csv", "UTF-8", "P%d");
    assertThat(pair(again, other).size()).isEqualTo(5);
    assertThat(pair(other, again).size()).isEqualTo(5);
  }
}
