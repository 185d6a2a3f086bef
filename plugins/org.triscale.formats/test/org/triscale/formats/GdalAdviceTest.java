package org.triscale.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triscale.layers.ImageLayer;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.ShapeLayer;
import org.triscale.layers.support.InputException;

/** Runs the GDAL command that a refusal advises, and reads the file that it makes. */
class GdalAdviceTest {
  @TempDir Path folder;

  private static void run(String command, Path... files) {
    Gdal.run(Stream.concat(Stream.of(command.split(" ")), Stream.of(files)).toArray());
  }

  private static String advice(Path file) {
    String refusal =
        catchThrowableOfType(InputException.class, () -> Layers.read(file, ReadOptions.NONE))
            .phrase()
            .in(Locale.ENGLISH);
    Matcher command = Pattern.compile("(gdal_translate|ogr2ogr) [^,.]*").matcher(refusal);
    assertThat(command.find()).as(refusal).isTrue();
    return command.group();
  }

  /** A BigTIFF, and an image that is one strip of over 64 million pixels. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-outsize 8 4 -co BIGTIFF=YES",
        "-outsize 8100 8100 -co BLOCKYSIZE=8100 -co COMPRESS=PACKBITS"
      })
  void aRefusedImageCanBeShown(String options) {
    Path refused = folder.resolve("a.tif");
    run(
        "gdal_create -q -burn 9 -a_srs EPSG:2435 -a_ullr 400000 3400000 408000 3396000 " + options,
        refused);
    Path cured = folder.resolve("b.tif");
    run(advice(refused), refused, cured);
    ImageLayer image = (ImageLayer) Layers.read(cured, ReadOptions.NONE);
    assertThat(image.image().getRGB(1, 1)).isEqualTo(0xFF090909);
    assertThat(image.crs().epsgCode()).hasValue(2435);
  }

  @Test
  void aCurveBecomesALineOfTheSameLength() throws IOException {
    Path refused =
        Gdal.convert(
            "id,WKT\nA,\"CIRCULARSTRING (0 0,1 1,2 0)\"\n",
            folder.resolve("a.gpkg"),
            "-nlt CIRCULARSTRING");
    Path cured = folder.resolve("b.gpkg");
    run(advice(refused), cured, refused);
    ShapeLayer lines = (ShapeLayer) Layers.read(cured, ReadOptions.NONE);
    assertThat(lines.geometries().get(0).getLength()).isCloseTo(Math.PI, within(0.01));
  }
}
