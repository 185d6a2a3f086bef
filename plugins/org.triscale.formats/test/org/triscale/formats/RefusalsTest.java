package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.triscale.formats.common.Limits;
import org.triscale.layers.ColumnRole;
import org.triscale.layers.PointLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.Side;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;

/** What cannot be read is refused with its place and its cure. */
class RefusalsTest extends TextFiles {
  private static final String CSV = rows("P%d,%.4f,%.4f,%.4f");
  private static final String HEADER = "name,east,north,height\n";
  private static final String GEOCENTRIC =
      lines(5, i -> "P" + i + ",-219" + i + "535.43,5002420.21,3284389.25");

  static Stream<Arguments> damaged() {
    return Stream.of(
        arguments(
            HEADER + CSV.replace("3450918.0435", "345O918.0435"),
            "line 4 (point P3), column 3 (north): \"345O918.0435\""),
        arguments(CSV.replace("471203.4180", "47x203.4180"), "line 1 (point P1), column 2"),
        arguments(CSV.replace("471203.4180,3401755.1204,1204.5312", "a,b,c"), "line 1 (point P1)"),
        arguments(CSV.replaceFirst("P1,(.*),(.*),", "Mill $1 $2 "), "line 1"),
        arguments(
            CSV.replace("P3,455019.2500", "P3,"),
            "line 3 (point P3), column 2 (x): the cell is empty"),
        arguments(CSV.replace("455019.2500", "NaN"), "\"NaN\" is not a number"),
        arguments(CSV.replace("455019.2500", "1e999"), "\"1e999\" is not a number"),
        arguments(CSV.replace("455019.2500", "0x1p3"), "\"0x1p3\" is not a number"),
        arguments(CSV.replace("455019.2500", "455019d"), "\"455019d\" is not a number"),
        arguments(CSV.replace("455019.2500", "455.019.25"), "is not a number"),
        arguments(
            HEADER + CSV.replace("431.9000", "431,9000"),
            "line 4 (point P3): the row has 5 cells, not 4"),
        arguments(HEADER + CSV.replace('.', ','), "line 2 (point P1): the row has 7 cells"),
        arguments(
            CSV.replace("431.9000", "\"1,234\""), "could be a decimal one or separate thousands"),
        arguments(
            CSV + "P7,4713",
            "line 7 (point P7): the row has 2 of 4 cells, and ends before column 3"),
        arguments(CSV + "P7,#VALUE!,#VALUE!,#VALUE!\n", "line 7"),
        arguments(
            rows("P%d %.4f %.4f %.4f 0.02").replace(" 431.9000", ""),
            "line 3 (point P3): the row has 4 of 5"),
        arguments(
            "id,e,n,h,sigma\n" + rows("P%d,%.4f,%.4f,%.4f,-0.5"), "a sigma cannot be negative"),
        arguments(CSV.replace("P4", "\0\0"), "line 4: this is not text"),
        arguments(CSV + "lorem ipsum\n".repeat(3000), "from line 7 on"),
        arguments("", "no rows of coordinates"),
        arguments(HEADER, "no rows of coordinates"),
        arguments(CSV + "x".repeat(Limits.LINE_BYTES + 1), "line 7: the line is longer"),
        arguments("1".repeat(3_000_000), "line 1: the line is longer"),
        arguments(",".repeat(Limits.COLUMNS + 1), "line 1: the line is longer"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("damaged")
  void refusesDamagedRows(String text, String message) {
    assertThatThrownBy(() -> read(text, IN_GRID))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("points.txt")
        .hasMessageContaining(message);
  }

  static Stream<Arguments> unusable() {
    String angles = lines(5, i -> "P" + i + ",30.7" + i + "8,114.8" + i + "1,20.5");
    String nordic = lines(5, i -> "P" + i + ",50" + i + "123.45,635" + i + "456.78,120.5");
    return Stream.of(
        arguments(CSV, null, "CRS is not known. Give it with --target-crs"),
        arguments(angles, null, "look like latitude and longitude"),
        arguments(nordic, null, "--target-crs geocentric"),
        arguments(CSV, Crs.GEOCENTRIC, "not geocentric"),
        arguments(GEOCENTRIC, GRID, "holds geocentric X, Y and Z"),
        arguments(GEOCENTRIC, Crs.WGS84, "holds geocentric X, Y and Z"),
        arguments("id,lat,lon,h\n" + angles, GRID, "is not a geographic CRS"),
        arguments(
            "id,lat,lon,h\n" + angles.replace("30.728", "95.728"),
            Crs.WGS84,
            "line 4: point P2 has no place"),
        arguments(
            angles.replace("114.", "14."),
            Crs.WGS84,
            "--target-columns id,lat,lon,height or --target-columns id,lon,lat,height"),
        arguments("id,B,L,H\nP1,30.1020,114.2030,5.5\n", Crs.WGS84, "--target-angles packed"),
        arguments("id,E (ft),N (ft),H (ft)\n" + CSV, GRID, "differ by 2 ppm"),
        arguments(rows("P%d,39%.4f,%.4f,%.4f"), GRID, "belongs to another zone"),
        arguments(
            rows("P%d,%3$.4f,38%2$.4f,%4$.4f").replace(",38455", ",39455"),
            GRID,
            "point P3 belongs to another zone"),
        arguments(CSV.replace("431.9000", ""), GRID, "point P3 has no height"),
        arguments(CSV.replace(",431.9000", ""), GRID, "point P3 has no height"),
        arguments(CSV.replace("431.9000", "-9999"), GRID, "point P3 has no height"),
        arguments(CSV.replace("431.9000", "n/a"), GRID, "point P3 has no height"),
        arguments(rows("%d,%.4f,%.4f"), GRID, "point 1 has no height"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("unusable")
  void opensForDisplayWhatItWillNotComputeWith(String text, Crs crs, String message) {
    PointLayer layer = read(text, ReadOptions.NONE.withCrs(crs));
    assertThat(layer.crsKnown()).isEqualTo(crs != null);
    assertThat(layer.coordinates().longitude()).hasSize(layer.size());
    assertThatThrownBy(() -> layer.coordinates().settled(Side.TARGET))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesListsOfColumnsThatCannotBe() {
    assertThatThrownBy(() -> ColumnRole.parseList("id,esat")).hasMessageContaining("\"esat\"");
    assertThatThrownBy(() -> read(CSV, columns(IN_GRID, "id,east,height")))
        .hasMessageContaining("not whole coordinates");
    assertThatThrownBy(() -> read(CSV, columns(IN_GRID, "id,-,east,north,height")))
        .hasMessageContaining("has 4 columns, but --source-columns lists 5");
    assertThatThrownBy(() -> read(HEADER + CSV, IN_GRID.withNameField("label")))
        .hasMessageContaining("name, east");
  }

  @Test
  void refusesBytesThatTheEncodingLacks() {
    byte[] bytes = CSV.replace("P", "东山").getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 38] = (byte) 0xff;
    assertThatThrownBy(() -> Layers.read(write(bytes), IN_GRID))
        .hasMessageContaining("line 6: the text is not valid UTF-8");
    byte[] wide = CSV.getBytes(StandardCharsets.UTF_16);
    assertThatThrownBy(() -> Layers.read(write(Arrays.copyOf(wide, wide.length - 1)), IN_GRID))
        .hasMessageContaining("not valid UTF-16");
  }

  @Test
  void refusesAHugeFileUnread() throws IOException {
    Path file = write(CSV);
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1);
    }
    assertThatThrownBy(() -> Layers.read(file, IN_GRID)).hasMessageContaining("larger than 2 GB");
  }

  @Test
  void warnsOfALastNumberCutShort() {
    assertThat(read(CSV.substring(0, CSV.length() - 7), IN_GRID).notices())
        .extracting(Notice::code)
        .contains("file-truncated");
  }

  @Test
  void previewShowsEachFaultAtItsRow() {
    String text = "Title\n" + HEADER + CSV.replace("88.1040", "8B.1040").replace("490666.6000", "");
    Preview preview = Layers.preview(write(text), ReadOptions.NONE);
    assertThat(preview.header()).containsExactly("name", "east", "north", "height");
    assertThat(preview.rows())
        .filteredOn(row -> row.error() != null)
        .extracting(Preview.Row::line)
        .containsExactly(4, 7);
    assertThat(preview.rows())
        .filteredOn(row -> !row.data())
        .extracting(Preview.Row::line)
        .containsExactly(1, 2);
    assertThat(preview.error().in(Locale.CHINESE)).contains("第 4 行");
    assertThat(preview.detected().delimiter()).isEqualTo(",");
  }

  @Test
  void previewFixesOnlyWhatIsDecided() {
    Preview unknown = Layers.preview(write(CSV), ReadOptions.NONE);
    assertThat(unknown.error()).isNull();
    assertThat(unknown.detected().crs()).isNull();
    assertThat(unknown.obstacles()).hasSize(1);
    assertThat(ColumnRole.format(Layers.preview(write(CSV), IN_GRID).detected().columns()))
        .isEqualTo("id,east,north,height");
    ReadOptions open = Layers.preview(write("P1,30.1020,14.2030,5.5\n"), IN_ANGLES).detected();
    assertThat(ColumnRole.format(open.columns())).isEqualTo("id,x,y,z");
    assertThat(open.angles()).isNull();
    assertThat(Layers.preview(folder.resolve("absent"), IN_GRID).error()).isNotNull();
  }
}
