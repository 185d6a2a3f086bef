package org.triscale.analysis.pairing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ReadOptions.Angles;
import org.triscale.layers.ReadOptions.MissingHeights;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.Notice;

/** Pairs made-up networks whose target is the source shifted by (120, -90, 70) m, with noise. */
class PairingTest {
  private static final int POINTS = 8;
  private static final double[] SHIFT = {120, -90, 70};
  private static final ReadOptions NONE = ReadOptions.NONE;
  private static final String PLAIN = "P%d,%.4f,%.4f,%.4f";

  @TempDir Path folder;
  private double longitude = 114.3;
  private double latitude = 30.6;

  /** The format's arguments: number, east, north, height, the first two as dd.mmss, height in m. */
  private String rows(String format, Crs crs, boolean target) {
    Random random = new Random(5);
    StringBuilder text = new StringBuilder();
    for (int i = 1; i <= POINTS; i++) {
      double[] xyz =
          Crs.WGS84.toGeocentric(
              longitude + 0.4 * random.nextDouble(),
              latitude + 0.4 * random.nextDouble(),
              100 + 900 * random.nextDouble());
      for (int axis = 0; axis < 3; axis++) {
        xyz[axis] += (target ? 1 : 0) * (SHIFT[axis] + 0.02 * random.nextGaussian());
      }
      double[] own = crs.fromGeocentric(xyz[0], xyz[1], xyz[2]);
      text.append(
              String.format(
                  Locale.ROOT,
                  format,
                  i,
                  own[0],
                  own[1],
                  own[2],
                  packed(own[0]),
                  packed(own[1]),
                  own[2] * crs.heightUnit().factor()))
          .append('\n');
    }
    return text.toString();
  }

  private static double packed(double degrees) {
    double seconds = Math.abs(degrees) * 3600;
    return Math.copySign(
        Math.floor(seconds / 3600) + Math.floor(seconds / 60 % 60) / 100 + seconds % 60 / 1e4,
        degrees);
  }

  private String source() {
    return rows(PLAIN, Crs.GEOCENTRIC, false);
  }

  private String target() {
    return rows(PLAIN, Crs.GEOCENTRIC, true);
  }

  private Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private PairedPoints pair(
      Pairing pairing, String source, ReadOptions from, String target, ReadOptions to) {
    return pairing.read(
        write("old.csv", source), from, target == null ? null : write("new.csv", target), to);
  }

  private PairedPoints pair(String source, String target) {
    return pair(Pairing.BY_NAME, source, NONE, target, NONE);
  }

  private PairedPoints pair(String source, Crs from, String target, Crs to) {
    return pair(Pairing.BY_NAME, source, NONE.withCrs(from), target, NONE.withCrs(to));
  }

  private static void assertShifted(PairedPoints points, int size) {
    assertThat(points.size()).isEqualTo(size);
    for (int i = 0; i < size; i++) {
      double[] shift = {
        points.target().x()[i] - points.source().x()[i],
        points.target().y()[i] - points.source().y()[i],
        points.target().z()[i] - points.source().z()[i]
      };
      assertThat(shift).containsExactly(SHIFT, within(0.1));
    }
  }

  private static List<String> warnings(PairedPoints points) {
    return points.notices().stream().filter(Notice::isWarning).map(Notice::code).toList();
  }

  private static String without(String text, String name) {
    return text.replaceAll("(?m)^" + name + ",.*\n", "");
  }

  private static String sideBySide(String left, String right) {
    List<String> tails = right.lines().map(line -> line.substring(line.indexOf(','))).toList();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < tails.size(); i++) {
      text.append(left.lines().toList().get(i)).append(tails.get(i)).append('\n');
    }
    return text.toString();
  }

  @Test
  void pairsByNameInTheSourcesOrderAndListsTheRest() {
    String reversed =
        String.join("\n", target().lines().sorted(Comparator.reverseOrder()).toList());
    PairedPoints points =
        pair(without(source(), "P2"), without(reversed, "P7").replace("P3,", " ｐ３ ,"));
    assertShifted(points, 6);
    assertThat(points.ids()).containsExactly("P1", "P3", "P4", "P5", "P6", "P8");
    assertThat(points.source().unmatched()).containsExactly("P7");
    assertThat(points.target().unmatched()).containsExactly("P2");
    assertThat(warnings(points)).containsOnly("unmatched-points");
    assertThat(List.of(" p4", "P7", "P99")).extracting(points::indexOf).containsExactly(2, -1, -1);
    assertThat(points.target().pair(points.target().row(3))).isEqualTo(3);
  }

  @Test
  void ignoresLetterCaseOnlyWhereThatIsUnambiguous() {
    String source =
        source().replace("P1", "ab").replace("P2", "aB").replace("P3", "c").replace("P4", "C");
    PairedPoints points =
        pair(
            source,
            without(target(), "P2").replace("P1", "AB").replace("P3", "c").replace("P4", "C"));
    assertShifted(points, 6);
    assertThat(points.source().unmatched()).containsExactly("ab", "aB");
  }

  @Test
  void usesARepeatedRowOnceAndRefusesOneNameAtTwoPlaces() {
    assertShifted(pair(source() + source(), target()), POINTS);
    assertThatThrownBy(() -> pair(source(), target().replace("P6", "P2")))
        .hasMessageContaining("new.csv: point P2 is at two places, on lines 2 and 6");
    assertThatThrownBy(() -> pair(sideBySide(source(), target()).replace("P6", "P2"), null))
        .hasMessageContaining("point P2");
  }

  @Test
  void neverPairsBlankNames() {
    PairedPoints points = pair(source().replace("P3", ""), target().replace("P3", ""));
    assertShifted(points, POINTS - 1);
    assertThat(points.source().unmatched()).containsExactly("#3");
  }

  @Test
  void pairsByOrderOnlyWhereNeitherSideHasNames() {
    String unnamed = target().replaceAll("P.,", "");
    assertShifted(pair(source().replaceAll("P.,", ""), unnamed), POINTS);
    assertThatThrownBy(() -> pair(without(source(), "P4").replaceAll("P.,", ""), unnamed))
        .hasMessageContainingAll("has 7", "has 8");
    assertThatThrownBy(() -> pair(source(), unnamed)).hasMessageContaining("new.csv does not");
    assertThatThrownBy(() -> pair(source(), target().replace('P', 'Q')))
        .hasMessageContainingAll("P1, P2", "Q1, Q2", "--name-field");
    assertThatThrownBy(() -> pair(source(), null)).hasMessageContaining("one set of coordinates");
  }

  @Test
  void pairsStationsByCodeAndDomesNumber() {
    String header = "code,DOMES,x,y,z\n";
    String format = "P%d,1000%1$dM001,%.4f,%.4f,%.4f";
    String source = rows(format, Crs.GEOCENTRIC, false).replace("P2", "P1");
    String target =
        rows(format, Crs.GEOCENTRIC, true)
            .replace("P2", "P1")
            .replace("10003M001", "10003M002")
            .replace("10004M001", "");
    PairedPoints points = pair(header + source, header + target);
    assertShifted(points, POINTS - 1);
    assertThat(points.ids()).startsWith("P1_10001M001", "P1_10002M001", "P4");
  }

  @Test
  void takesManualPairsAndANameField() {
    Pairing manual = new Pairing(Map.of("P1", "Hill"), null, null);
    assertShifted(pair(manual, source(), NONE, target().replace("P1", "Hill"), NONE), POINTS);
    assertThatThrownBy(() -> pair(manual, source(), NONE, target(), NONE))
        .hasMessageContaining("no point Hill");
    String aliased = "name,x,y,z,alias\n" + rows("Q%d,%.4f,%.4f,%.4f,P%1$d", Crs.GEOCENTRIC, true);
    assertShifted(
        pair(new Pairing(Map.of(), "alias", null), source(), NONE, aliased, NONE), POINTS);
    assertShifted(pair(source(), aliased), POINTS);
  }

  @Test
  void aRowThatIsBlankOnOneSideIsUnmatched() {
    PairedPoints points = pair(sideBySide(source(), target().replaceAll("P5,.*", "P5,,,")), null);
    assertShifted(points, POINTS - 1);
    assertThat(points.source().unmatched()).containsExactly("P5");
  }

  /** Britain's eastings and northings are alike, and so are Europe's latitudes and longitudes. */
  @ParameterizedTest
  @CsvSource({
    "27700,-2.3,52.4",
    "2435,114.3,30.6",
    "32719,-70.5,-33.7",
    "31467,8.8,48.9",
    "2263,-73.9,40.6",
    "2053,28.8,-26.2",
    "32760,179.8,-17.5",
    "27572,2.1,46.5"
  })
  void decidesOrderAndPackingByAgreement(int code, double west, double south) {
    longitude = west;
    latitude = south;
    Crs grid = Crs.epsg(code);
    for (String gridFormat : List.of(PLAIN, "P%d,%3$.4f,%2$.4f,%4$.4f")) {
      for (String angles : List.of("%2$.10f,%3$.10f", "%3$.10f,%2$.10f", "%6$.10f,%5$.10f")) {
        PairedPoints points =
            pair(
                rows(gridFormat, grid, false),
                grid,
                rows("P%d," + angles + ",%4$.4f", Crs.WGS84, true),
                Crs.WGS84);
        assertShifted(points, POINTS);
        boolean packed = angles.contains("6");
        assertThat(warnings(points)).isEqualTo(packed ? List.of("angles-packed") : List.of());
        assertThat(points.target().options().angles())
            .isEqualTo(packed ? Angles.PACKED : Angles.DEGREES);
        assertThat(ColumnRole.format(points.source().options().columns()))
            .startsWith(gridFormat.equals(PLAIN) ? "id,east" : "id,north");
      }
    }
  }

  @Test
  void decidesWhetherAGridInFeetHasHeightsInMetres() {
    longitude = -73.9;
    latitude = 40.6;
    Crs grid = Crs.epsg(2263);
    PairedPoints points = pair(rows("P%d,%.4f,%.4f,%7$.4f", grid, false), grid, target(), null);
    assertShifted(points, POINTS);
    assertThat(ColumnRole.format(points.source().options().columns())).endsWith("height-m");
  }

  @Test
  void readsBothSidesOfARowInTheirOwnCrs() {
    Crs grid = Crs.epsg(2435);
    String both =
        sideBySide(rows(PLAIN, grid, false), rows("P%d,%3$.10f,%2$.10f,%4$.4f", Crs.WGS84, true));
    assertShifted(pair(both, grid, null, Crs.WGS84), POINTS);
    assertShifted(pair("id,E,N,H,B,L,h\n" + both, grid, null, Crs.WGS84), POINTS);
    assertThatThrownBy(() -> pair(both, grid, null, null)).hasMessageContaining("--target-crs");
  }

  @Test
  void refusesWhereBothSidesCouldBeMisreadAlike() {
    String packed = "P%d,%6$.10f,%5$.10f,%4$.4f";
    String coarse = rows("P%d,%6$.7f,%5$.7f,%4$.2f", Crs.WGS84, false);
    assertThatThrownBy(() -> pair(rows(packed, Crs.WGS84, false), Crs.WGS84, coarse, Crs.WGS84))
        .hasMessageContaining("--source-angles");
    longitude = 8.8;
    latitude = 48.9;
    String degrees = "P%d,%.5f,%.5f,%.0f";
    assertThatThrownBy(
            () ->
                pair(
                    rows(degrees, Crs.WGS84, false),
                    Crs.WGS84,
                    rows(degrees, Crs.WGS84, true),
                    Crs.WGS84))
        .hasMessageContaining("--source-columns");
  }

  @Test
  void namesTheLikelyCausesOfSidesFarApart() {
    String grid = rows(PLAIN, Crs.epsg(2435), false);
    assertThatThrownBy(() -> pair(grid, Crs.epsg(2436), target(), null))
        .hasMessageContainingAll(" km apart", "zone", "--source-crs EPSG:2435");
    assertThatThrownBy(() -> pair(grid, Crs.epsg(32750), target(), null))
        .hasMessageContainingAll(" km apart", "zone", "--source-crs", "--target-angles");
    PairedPoints swapped = pair(source(), rows("P%d,%3$.4f,%2$.4f,%4$.4f", Crs.GEOCENTRIC, true));
    assertThat(warnings(swapped)).containsExactly("sides-apart");
  }

  @Test
  void neverAssumesAHeightSilently() {
    Crs grid = Crs.epsg(2435);
    String text = rows(PLAIN, grid, false).replaceAll("(P3,.*,).*", "$1");
    ReadOptions options = NONE.withCrs(grid);
    assertThat(pair(text, grid, target(), null).unsettledHeights().orElseThrow())
        .hasMessageContainingAll("line 3", "P3");
    assertShifted(pair(text, grid, without(target(), "P3"), null), POINTS - 1);
    PairedPoints skipped =
        pair(
            Pairing.BY_NAME, text, options.withMissingHeights(MissingHeights.SKIP), target(), NONE);
    assertShifted(skipped, POINTS - 1);
    assertThat(warnings(skipped)).containsExactly("unmatched-points");
    PairedPoints zero =
        pair(new Pairing(Map.of(), null, MissingHeights.ZERO), text, options, target(), NONE);
    assertThat(warnings(zero)).containsExactly("heights-assumed");
    assertThat(
            grid.fromGeocentric(zero.source().x()[2], zero.source().y()[2], zero.source().z()[2])[
                2])
        .isCloseTo(0, within(1e-6));
  }

  @Test
  void addsTheGeoidToLevelledHeights() throws IOException {
    ByteBuffer gtx =
        ByteBuffer.allocate(56)
            .putDouble(30)
            .putDouble(114)
            .putDouble(2)
            .putDouble(2)
            .putInt(2)
            .putInt(2);
    Path geoid =
        Files.write(
            folder.resolve("flat.gtx"),
            gtx.putFloat(20).putFloat(20).putFloat(20).putFloat(20).array());
    String text = rows("P%d,%3$.10f,%2$.10f,%4$.4f", Crs.WGS84, false);
    PairedSide side =
        pair(Pairing.BY_NAME, text, NONE.withCrs(Crs.WGS84).withGeoid(geoid), target(), NONE)
            .source();
    assertThat(Crs.WGS84.fromGeocentric(side.x()[0], side.y()[0], side.z()[0])[2])
        .isCloseTo(side.coordinates().height()[0] + 20, within(1e-6));
  }

  @Test
  void addsBothSidesCovariancesUnlessOneIsMissing() {
    String header = "id,x,y,z,sx,sy,sz\n";
    String source = header + rows(PLAIN + ",0.3,0.3,%1$d.0", Crs.GEOCENTRIC, false);
    String target = header + without(rows(PLAIN + ",0.4,0.0,%1$d.0", Crs.GEOCENTRIC, true), "P1");
    assertThat(pair(source, target).covariances())
        .startsWith(new double[] {0.25, 0, 0, 0.09, 0, 8}, within(1e-15));
    PairedPoints lacking = pair(source.replace(",3.0\n", ",\n"), target);
    assertThat(lacking.covariances()).isNull();
    assertThat(warnings(lacking)).contains("sigmas-unused");
  }
}
