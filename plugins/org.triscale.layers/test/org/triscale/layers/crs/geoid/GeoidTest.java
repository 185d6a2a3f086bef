package org.triscale.layers.crs.geoid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.Judge;
import org.triscale.layers.support.InputException;

class GeoidTest {
  private static final int COLUMNS = 41;
  private static final int ROWS = 21;

  @TempDir Path folder;

  /** Writes a made-up geoid whose north-eastern node has no data. */
  private Path gtx(double west, double south, double step, int columns, int rows)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(40 + 4 * columns * rows);
    bytes
        .putDouble(south)
        .putDouble(west)
        .putDouble(step)
        .putDouble(step)
        .putInt(rows)
        .putInt(columns);
    Random random = new Random(1);
    while (bytes.remaining() > 4) {
      bytes.putFloat(-20 + random.nextInt(5000) / 1000f);
    }
    return Files.write(folder.resolve("geoid.gtx"), bytes.putFloat(-88.8888f).array());
  }

  private Path tiff(String options) throws Exception {
    Path file = folder.resolve("geoid.tif");
    List<String> command = new ArrayList<>(List.of(("gdal_translate " + options).split(" ")));
    command.addAll(List.of(gtx(110, 28, 0.25, COLUMNS, ROWS).toString(), file.toString()));
    Judge.run("", command.toArray(String[]::new));
    return file;
  }

  private static void assertAgreesWithProj(Path file, double[]... places) throws Exception {
    double[][] expected = Judge.cct(places, "+proj=vgridshift +multiplier=1 +grids=" + file);
    Geoid geoid = Geoid.read(file);
    for (int i = 0; i < places.length; i++) {
      double[][] point = {{places[i][0]}, {places[i][1]}, {places[i][2]}};
      geoid.toEllipsoidal(point[0], point[1], point[2], index -> "P");
      assertThat(point[2][0]).isCloseTo(expected[i][2], within(1e-5));
      geoid.toLevelled(point[0], point[1], point[2], index -> "P");
      assertThat(point[2][0]).isCloseTo(places[i][2], within(1e-12));
    }
  }

  @Test
  void globalGtxWrapsAround() throws Exception {
    assertAgreesWithProj(
        gtx(0, -90, 10, 36, 19),
        new double[] {-3, 51, 10},
        new double[] {180, -12, 0},
        new double[] {-100.5, -90, 0});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-q",
        "-co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16 -mo AREA_OR_POINT=Point",
        "-co COMPRESS=LZW -co BLOCKYSIZE=4 -co ENDIANNESS=BIG -ot Float64",
        "-ot Int16 -scale -20 -15 0 5000 -a_scale 0.001 -a_offset -20 -a_nodata -32768 -co COMPRESS=DEFLATE -co PREDICTOR=2"
      })
  void geoTiffAgreesWithProj(String options) throws Exception {
    assertAgreesWithProj(
        tiff(options),
        new double[] {114.31, 30.52, 25},
        new double[] {110, 28, 0},
        new double[] {119.9, 28.1, 0},
        new double[] {113.9, 32.99, 0});
  }

  @Test
  void refusesPointOutsideOrBesideMissingNode() throws Exception {
    for (Path file : List.of(tiff("-q"), folder.resolve("geoid.gtx"))) {
      Geoid geoid = Geoid.read(file);
      assertThat(geoid.undulation(119.9, 32.9)).isNaN();
      assertThat(geoid.undulation(109.99, 30)).isNaN();
      assertThatThrownBy(
              () ->
                  geoid.toEllipsoidal(
                      new double[] {114, 121}, new double[] {30, 30}, new double[2], i -> "P" + i))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("P1");
    }
  }

  /** Runs the command that a refusal advises, and returns the file that it makes. */
  private Path cured(Path file, String program) throws Exception {
    String message =
        catchThrowableOfType(InputException.class, () -> Geoid.read(file)).getMessage();
    assertThat(message).contains(program);
    String advice = message.substring(message.indexOf(program), message.length() - 1);
    Path cured = folder.resolve(advice.endsWith("GTX") ? "cured.gtx" : "cured.tif");
    List<String> command = new ArrayList<>(List.of(advice.split(" ")));
    command.addAll(List.of(file.toString(), cured.toString()));
    Judge.run("", command.toArray(String[]::new));
    return cured;
  }

  @Test
  void theAdviceOnABigTiffGivesTheSameGrid() throws Exception {
    Geoid cured =
        Geoid.read(
            cured(
                tiff(
                    "-co BIGTIFF=YES -ot Int16 -scale -20 -15 0 5000 -a_scale 0.001 -a_offset -20"),
                "gdal_translate"));
    assertThat(cured.undulation(114.3, 30.6))
        .isCloseTo(Geoid.read(folder.resolve("geoid.gtx")).undulation(114.3, 30.6), within(1e-5));
  }

  /** A plane that rises 1 m in 10 km; taking the nearest node would miss it by decimetres. */
  @Test
  void theAdviceOnAGridInMetresKeepsItsHeights() throws Exception {
    StringBuilder text =
        new StringBuilder(
            "ncols 20\nnrows 20\nxllcorner 400000\nyllcorner 3300000\ncellsize 10000\n");
    for (int i = 0; i < 400; i++) {
      text.append(i % 20 + 0.5).append(' ');
    }
    Path grid = Files.writeString(folder.resolve("a.asc"), text);
    Path file = folder.resolve("a.tif");
    Judge.run("", "gdal_translate", "-a_srs", "EPSG:32650", grid.toString(), file.toString());
    Geoid cured = Geoid.read(cured(file, "gdalwarp"));
    for (double east = 450_000; east < 550_000; east += 7_000) {
      double[] place = Crs.epsg(32650).toGeodetic(east, 3_400_000, 0);
      assertThat(cured.undulation(place[0], place[1])).isCloseTo(east / 1e4 - 40, within(0.01));
    }
  }

  @Test
  void damagedFilesAreReadOrRefused() throws Exception {
    Random random = new Random(5);
    int refused = 0;
    for (Path file : List.of(tiff("-co COMPRESS=DEFLATE"), folder.resolve("geoid.gtx"))) {
      byte[] whole = Files.readAllBytes(file);
      for (int round = 0; round < 400; round++) {
        byte[] bytes =
            Arrays.copyOf(whole, round % 4 == 0 ? random.nextInt(whole.length) : whole.length);
        if (round % 4 != 0) {
          bytes[random.nextInt(300)] = (byte) random.nextInt();
        }
        try {
          Geoid.read(Files.write(folder.resolve("damaged" + round), bytes)).undulation(114, 30);
        } catch (InputException e) {
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(200);
  }
}
