package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.formats.spi.Table;
import org.triscale.formats.stations.StationReader;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;

class StationReaderTest {
  @TempDir Path folder;

  private Table read(String text, Double epoch) throws IOException {
    StationReader reader = text.startsWith("%") ? StationReader.sinex() : StationReader.ssc();
    return reader.read(
        Files.writeString(folder.resolve("a.txt"), text), ReadOptions.NONE.withEpoch(epoch));
  }

  private static double[] values(Table table, int row, String... names) {
    List<Object> cells = table.rows().get(row).cells();
    return Stream.of(names)
        .mapToDouble(name -> (Double) cells.get(table.header().indexOf(name)))
        .toArray();
  }

  private static String notices(Table table) {
    return table.notices().stream()
        .map(n -> n.code() + " " + n.text().in(Locale.ENGLISH))
        .toList()
        .toString();
  }

  @Test
  void positionsMoveAlongTheirVelocities() throws IOException {
    for (String text : List.of(Samples.SSC, Samples.SINEX)) {
      Table table = read(text, 2020.0);
      assertThat(table.rows().get(0).cells()).startsWith("AAAA", "10001M001");
      assertThat(values(table, 0, "x", "y", "z"))
          .containsExactly(new double[] {4199999.9, 170000.2, 4780000.3}, within(1e-9));
      assertThat(table.obstacle()).isNull();
    }
  }

  @Test
  void theWindowThatHoldsTheEpochChoosesTheSolution() throws IOException {
    assertThat(values(read(Samples.SSC, 2011.0), 1, "x")[0]).isCloseTo(-2399999.99, within(1e-9));
    assertThat(values(read(Samples.SSC, 2012.0), 1, "x")[0]).isCloseTo(-2400000.48, within(1e-9));
  }

  @Test
  void aStationWithNoValidSolutionIsListed() throws IOException {
    Table table = read(Samples.SSC, 2011.0);
    assertThat(Samples.column(table, 0)).containsExactly("AAAA", "BBBB");
    assertThat(notices(table)).contains("no-solution", "CCCC");
    assertThat(Samples.column(read(Samples.SSC, 1999.0), 0)).contains("CCCC");
  }

  @Test
  void aCodeThatTwoStationsShareIsListedWithItsDomesNumber() throws IOException {
    Table table = read(Samples.SSC.replace("CCCC", "AAAA"), 2011.0);
    assertThat(Samples.column(table, 1)).containsExactly("10001M001", "10002M001");
    assertThat(notices(table)).contains("AAAA 10003M001");
  }

  @Test
  void withoutAnEpochStationsAreShownButNotUsed() throws IOException {
    Table table = read(Samples.SSC, null);
    assertThat(table.rows()).hasSize(3);
    assertThat(table.obstacle().in(Locale.ENGLISH)).contains("Set --epoch", "such as 2010.0");
  }

  @Test
  void sigmasGrowWithTimeAndNoneIsZero() throws IOException {
    assertThat(values(read(Samples.SSC, 2020.0), 0, "cxx", "cyy", "cxy"))
        .containsExactly(new double[] {25e-6, 0.5e-6, 0}, within(1e-15));
    assertThat(values(read(Samples.SINEX, 2010.0), 1, "cxx")[0]).isCloseTo(1e-6, within(1e-15));
  }

  @Test
  void eachStationsBlockOfTheMatrixIsPropagated() throws IOException {
    String correlations =
        Samples.SINEX
            .replace("L COVA", "L CORR")
            .replace("2     1 -0.3E-05", "2     1 -0.5")
            .replace("4     1 -0.1E-05", "4     1 -0.5");
    String upper =
        Samples.SINEX
            .replace("L COVA", "U COVA")
            .replace("2     1 -0.3E-05  0.9E-05", "1     2 -0.3E-05\n 2 2 0.9E-05");
    for (String text : List.of(Samples.SINEX, correlations, upper)) {
      // xx: 4 + 2·2·(-1) + 2²·1 mm²
      assertThat(values(read(text, 2012.0), 0, "cxx", "cxy", "cyy", "czz"))
          .containsExactly(new double[] {4e-6, -3e-6, 13e-6, 5e-6}, within(1e-15));
    }
    assertThat(values(read(Samples.SINEX.replace("COVA", "INFO"), 2010.0), 0, "cxy"))
        .containsExactly(0);
  }

  @Test
  void aStationWithoutAVelocityStaysWithAWarning() throws IOException {
    Table table = read(Samples.SINEX, 2020.0);
    assertThat(table.rows().get(1).cells()).startsWith("BBBB", null, 1e6);
    assertThat(notices(table)).contains("no-velocity");
    assertThat(notices(read(Samples.SINEX, 2010.0))).doesNotContain("no-velocity");
  }

  @Test
  void aSolutionMayStateItsOwnEpoch() throws IOException {
    String euref =
        Samples.SSC.replace("12:001:00000 00:000:00000", "12:001:00000 00:000:00000 15:001:00000");
    assertThat(values(read(euref, 2015.0), 1, "x")).containsExactly(-2400000.5);
  }

  @Test
  void filesAreKnownByContentInAnyLineEndingAndEncoding() throws IOException {
    for (String text : List.of(Samples.SSC, Samples.SINEX)) {
      for (String charset : List.of("UTF-8", "UTF-16LE")) {
        Path file =
            Files.writeString(
                folder.resolve("a.dat"),
                "\uFEFF" + text.replace("\n", "\r\n"),
                Charset.forName(charset));
        PointLayer layer = Layers.readPoints(file, ReadOptions.NONE.withEpoch(2010.0), Side.SOURCE);
        assertThat(layer.names().domes(0)).isEqualTo("10001M001");
        assertThat(layer.coordinates().geocentric()[0][0]).isEqualTo(4200000);
      }
    }
  }

  @Test
  void faultsAreRefusedAtTheirLine() {
    assertThatThrownBy(() -> read(Samples.SINEX.replace("%ENDSNX", ""), null))
        .hasMessageContaining("ends too soon");
    assertThatThrownBy(() -> read(Samples.SINEX + Samples.SINEX, null))
        .hasMessageContaining("second SINEX");
    assertThatThrownBy(() -> read(Samples.SINEX.replace("m/y ", "mm/y"), null))
        .hasMessageContainingAll("line 15", "mm/y");
    assertThatThrownBy(() -> read(Samples.SINEX.replace("2 STAY", "2 STAQ"), null))
        .hasMessageContainingAll("line 12", "AAAA");
    assertThatThrownBy(() -> read(Samples.SSC.replace("170000.000", "17O000.000"), null))
        .hasMessageContainingAll("line 6", "17O000.000");
    assertThatThrownBy(() -> read(Samples.SSC.replaceFirst("10001M001   .*\n", ""), null))
        .hasMessageContainingAll("line 7", "velocity of AAAA");
  }
}
