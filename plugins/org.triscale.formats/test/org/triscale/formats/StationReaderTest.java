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
import org.triscale.formats.stations.SinexCovariance;
import org.triscale.formats.stations.StationReader;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;

class StationReaderTest {
  @TempDir Path folder;

  private Table read(String text, Double epoch) throws IOException {
    StationReader reader = text.startsWith("%") ? StationReader.SINEX : StationReader.SSC;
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
    assertThat(table.obstacle().in(Locale.ENGLISH)).contains("(--epoch 2010.0)");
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

  private Table read(StationReader reader, String name, String text, Double epoch)
      throws IOException {
    return reader.read(
        Files.writeString(folder.resolve(name), text), ReadOptions.NONE.withEpoch(epoch));
  }

  @Test
  void theItrf2000sLaterSolutionsHoldInTheirWindows() throws IOException {
    String rates = "10001M001     .0000   .0000   .0000 .0003 .0001 .0004\n";
    String row =
        "10001M001 MADE UP  GPS AAAA  4200000.%s 170000.000 4780000.000 .002 .001 .002%s\n";
    String text =
        "MADE-UP POSITIONS AT EPOCH 1997.0\nDOMES NB. SITE NAME TECH. ID. X/Vx Y/Vy Z/Vz\n"
            + "    CLASS     ------m/m/Y------\n"
            + String.join(
                rates,
                row.formatted("100", ""),
                row.formatted("200", " BETWEEN 97:144-98:158"),
                row.formatted("300", " 2 AFTER 99:304"),
                "______\nSOLN: the solution holds after the epoch shown.\n");
    double[][] expected = {{1997, 0.1}, {1998, 0.2}, {1999, 0.1}, {2000, 0.3}};
    for (double[] at : expected) {
      Table table = read(text, at[0]);
      assertThat(table.rows()).hasSize(1);
      assertThat(values(table, 0, "x")[0]).isCloseTo(4200000 + at[1], within(1e-9));
      assertThat(notices(table)).doesNotContain("several");
    }
  }

  @Test
  void berneseHasItsVelocitiesBesideIt() throws IOException {
    String title = "MADE UP\n-----\nLOCAL GEODETIC DATUM: IGS20   EPOCH: 2015-07-02 12:00:00\n\n";
    String positions =
        title
            + """
            NUM  STATION NAME           X (M)          Y (M)          Z (M)     FLAG

              1  AAAA 10001M001    4200000.00000   170000.00000  4780000.00000    A
              2  AAAA 10001M002    4200010.00000   170000.00000  4780000.00000
              3  OLD TOWER         4200020.00000   170000.00000  4780000.00000    W   G
            """;
    Table still = read(StationReader.BERNESE, "a.CRD", positions, null);
    assertThat(Samples.column(still, 1)).containsExactly("AAAA", "AAAA", "OLD TOWER");
    assertThat(values(still, 2, "x", "epoch")).containsExactly(4200020, 2015.5);
    Files.writeString(
        folder.resolve("a.VEL"),
        title
            + "NUM  STATION NAME   VX (M/Y)  VY (M/Y)  VZ (M/Y)  FLAG   PLATE\n\n"
            + "  7  AAAA 10001M002   -0.01000   0.02000   0.01000    A    EURA\n"
            + "  8  OLD TOWER                                            EURA\n");
    Table moved = read(StationReader.BERNESE, "a.CRD", positions, 2025.5);
    assertThat(values(moved, 1, "x")[0]).isCloseTo(4200009.9, within(1e-9));
    assertThat(notices(moved)).contains("no-velocity", "OLD TOWER");
    assertThatThrownBy(
            () ->
                read(
                    StationReader.BERNESE,
                    "b.CRD",
                    positions.replace("4200010.", "42OO010."),
                    null))
        .hasMessageContaining("line 8");
  }

  /** On the equator at Greenwich, up is X, east is Y and north is Z. */
  @Test
  void gamitsExtendedRowsMoveTheStation() throws IOException {
    String text =
        """
        * made up
        +REFERENCE_FRAME ITRF2014
         EXTENDED AAAA_GPS OFFSET 2012 1 1 0 0 0 0.5 0.01 0 0 0 0
         AAAA_GPS 6378137.0000 0.0000 0.0000 0.0100 0.0000 0.0000 2010.0 0.002 0.002 0.002 10001M001
        XBBB_GPS 6378137.0000 9.0000 0.0000 0.0100 0.0000 0.0000 2010.0
         EXTENDED AAAA_GPS LOG 13 1 1 0 0 365.25 0 9.9 0
         EXTENDED AAAA_GPS LOG 13 1 1 0 0 365.25 0 0.2 0 EXP 2013 1 1 0 0 365.25 0 0 0.3 ! a quake
         EXTENDED AAAA_GPS PERIODIC 2000 1 1 0 0 365.25 0 0 0 0 0.004 0.5
        """;
    Table before = read(StationReader.GAMIT, "a.apr", text, 2011.0);
    assertThat(before.rows()).hasSize(1);
    assertThat(values(before, 0, "x", "y", "z", "cxx"))
        .containsExactly(new double[] {6378137.014, 0, 0, 4e-6}, within(1e-8));
    assertThat(values(read(StationReader.GAMIT, "a.apr", text, 2014.0), 0, "x", "y", "z"))
        .containsExactly(
            new double[] {6378137.044 + 0.3 * (1 - Math.exp(-1)), 0.2 * Math.log(2), 0.52},
            within(1e-8));
    assertThatThrownBy(
            () -> read(StationReader.GAMIT, "a.apr", text.replace("PERIODIC", "SPLINE"), null))
        .hasMessageContainingAll("line 8", "EXTENDED");
  }

  @Test
  void covariancesBetweenStationsAreReadOnRequest() throws IOException {
    StringBuilder text = new StringBuilder("%=SNX\n+SOLUTION/ESTIMATE\n");
    List<String> types = List.of("STAX", "STAY", "STAZ", "VELX", "VELY", "VELZ");
    for (int i = 0; i < 12; i++) {
      text.append(
          " %d %s %s A 1 10:001:00000 %s 2 %s 0.002\n"
              .formatted(
                  i + 1,
                  types.get(i % 6),
                  i < 6 ? "AAAA" : "BBBB",
                  i % 6 < 3 ? "m" : "m/y",
                  i % 6 < 3 ? 3680000.0 + i : 0.01));
    }
    text.append("-SOLUTION/ESTIMATE\n+SOLUTION/MATRIX_ESTIMATE L CORR\n 8 1 0.5\n 11 4 0.25\n");
    Path file = Files.writeString(folder.resolve("a.snx"), text + "-SOLUTION\n%ENDSNX\n");
    PointLayer layer = Layers.readPoints(file, ReadOptions.NONE.withEpoch(2012.0), Side.SOURCE);
    double[][] joint = SinexCovariance.of(layer, new int[] {1, 0}).orElseThrow();
    // Y of the second station with X of the first: 0.5·4 + 2²·0.25·4 mm²
    assertThat(joint[1]).containsExactly(new double[] {0, 20e-6, 0, 6e-6, 0, 0}, within(1e-15));
    assertThat(joint[3][1]).isEqualTo(joint[1][3]);
    Files.writeString(file, Files.readString(file).replace("3680000", "3680100"));
    assertThat(SinexCovariance.of(layer, new int[] {1, 0})).isEmpty();
  }
}
