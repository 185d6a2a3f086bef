package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.layers.ImageLayer;
import org.triscale.layers.ReadOptions;

class GeoTiffReaderTest {
  @TempDir Path folder;

  private ImageLayer read(String options) throws IOException {
    Path file = folder.resolve("a.tif");
    String place = " -q -a_ullr 400000 3400000 408000 3396000";
    Gdal.run(
        Stream.concat(
                Stream.of("gdal_create", file),
                Stream.of((options + place).split(" ")).map(word -> word.replace('~', ' ')))
            .toArray());
    return (ImageLayer) Layers.read(file, ReadOptions.NONE);
  }

  private static void assertCorners(ImageLayer layer, double metres) {
    double[] corners = {0, 0, layer.image().getWidth(), layer.image().getHeight()};
    layer.pixelToCrs().transform(corners, 0, corners, 0, 2);
    assertThat(corners)
        .containsExactly(new double[] {400000, 3400000, 408000, 3396000}, within(metres));
  }

  @Test
  void coloursPlaceAndCrsAreRead() throws IOException {
    for (String more :
        List.of(
            "-co COMPRESS=LZW -co PREDICTOR=2",
            "-co TILED=YES -co COMPRESS=DEFLATE -mo AREA_OR_POINT=Point",
            "-co INTERLEAVE=BAND")) {
      ImageLayer layer =
          read("-outsize 80 40 -bands 3 -burn 16 -burn 32 -burn 48 -a_srs EPSG:2435 " + more);
      assertCorners(layer, 1e-6);
      assertThat(layer.image().getRGB(79, 39)).as(more).isEqualTo(0xFF102030);
      assertThat(layer.crs().epsgCode()).hasValue(2435);
    }
  }

  @Test
  void jpegInYCbCrHasItsTrueColours() throws IOException {
    int rgb =
        read("-outsize 64 32 -bands 3 -burn 200 -burn 100 -burn 50 -co COMPRESS=JPEG -co PHOTOMETRIC=YCBCR")
            .image()
            .getRGB(9, 9);
    assertThat(new double[] {rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255})
        .containsExactly(new double[] {200, 100, 50}, within(4.0));
  }

  @Test
  void aCityGridIsReadFromItsParameters() throws IOException {
    ImageLayer layer =
        read("-outsize 8 4 -a_srs +proj=tmerc~+lon_0=113.25~+x_0=400000~+ellps=krass");
    assertThat(layer.crs().projSteps().toString()).contains("+lon_0=113.25 ");
    assertThat(layer.crs().falseEasting()).isEqualTo(400000);
    assertThat(layer.crs().ellipsoid().semiMajorAxis()).isEqualTo(6378245);
  }

  @Test
  void aWorldFilePlacesAPlainTiff() throws IOException {
    ImageLayer layer = read("-outsize 80 40 -co PROFILE=BASELINE -co TFW=YES");
    assertCorners(layer, 1e-6);
    assertThat(layer.crsKnown()).isFalse();
    Files.delete(folder.resolve("a.tfw"));
    assertThatThrownBy(() -> Layers.read(folder.resolve("a.tif"), ReadOptions.NONE))
        .hasMessageContaining("where it lies");
  }

  @Test
  void heightsAreGreyAndNoDataIsClear() throws IOException {
    assertThat(read("-outsize 8 4 -ot Float32 -burn 812.5").image().getRGB(1, 1))
        .isEqualTo(0xFF808080);
    assertThat(read("-outsize 8 4 -ot Int16 -burn -9999 -a_nodata -9999").image().getRGB(1, 1))
        .isZero();
  }

  @Test
  void aHugeImageIsThinnedInPlace() throws IOException {
    ImageLayer layer = read("-outsize 6000 3000 -burn 9 -co COMPRESS=DEFLATE -co TILED=YES");
    assertThat(layer.image().getWidth()).isEqualTo(3000);
    assertCorners(layer, 0.7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-ot Float32 -co COMPRESS=DEFLATE",
        "-ot Float32 -co COMPRESS=LZW -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16",
        "-ot Float64 -co COMPRESS=DEFLATE"
      })
  void floatsLookTheSameWithPredictor3(String options) throws IOException {
    StringBuilder grid =
        new StringBuilder(
            "ncols 37\nnrows 21\nxllcorner 0\nyllcorner 0\ncellsize 5\nNODATA_value -9999\n");
    for (int i = 0; i < 37 * 21; i++) {
      grid.append(i == 40 ? -9999 : 500 + 80 * Math.sin(i / 9.0)).append(' ');
    }
    Path text = Files.writeString(folder.resolve("a.asc"), grid);
    List<int[]> pixels = new ArrayList<>();
    for (int predictor : new int[] {1, 3}) {
      Path file = folder.resolve(predictor + ".tif");
      String flags = "gdal_translate -q -co PREDICTOR=" + predictor + " " + options;
      Gdal.run(Stream.concat(Stream.of(flags.split(" ")), Stream.of(text, file)).toArray());
      ImageLayer layer = (ImageLayer) Layers.read(file, ReadOptions.NONE);
      pixels.add(layer.image().getRGB(0, 0, 37, 21, null, 0, 37));
    }
    assertThat(pixels.get(1)).containsExactly(pixels.get(0)).contains(0, 0xFF000000, 0xFFFFFFFF);
  }

  @Test
  void aKrovakImageHasItsSouthingFirst() throws IOException {
    double[] corner = {0, 0};
    read("-outsize 8 4 -a_srs EPSG:5513").pixelToCrs().transform(corner, 0, corner, 0, 1);
    assertThat(corner).containsExactly(3400000, 400000);
  }
}
