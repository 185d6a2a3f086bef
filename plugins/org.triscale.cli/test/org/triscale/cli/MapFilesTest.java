package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapFilesTest {
  @TempDir Path folder;

  @Test
  void writesTheMapThatIsAskedForAndTheOverlays() throws Exception {
    Path plain = folder.resolve("plain.png");
    Path strain = folder.resolve("strain.png");
    Path features = folder.resolve("all.gpkg");
    Run.of("test", Run.EXAMPLE, "--map", plain, "--overlays", features).text();
    Run.of("test", Run.EXAMPLE, "--map", strain, "--map-show", "shear,points").text();
    assertThat(ImageIO.read(plain.toFile()).getWidth()).isEqualTo(2000);
    assertThat(Files.mismatch(plain, strain)).isNotNegative();
    assertThat(Files.readAllBytes(features)).startsWith('S', 'Q', 'L');
  }

  @Test
  void overlaysSpareALayerOfTheSameNameAndSaySo() throws Exception {
    Path site = folder.resolve("site.gpkg");
    Process gdal =
        new ProcessBuilder("ogr2ogr", site.toString(), Run.EXAMPLE.toString(), "-nln", "points")
            .start();
    assertThat(gdal.waitFor()).isZero();
    Run run = Run.of("test", Run.EXAMPLE, "--overlays", site);
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("layer-renamed", "points_2");
  }

  @Test
  void refusesWhatCannotBeDrawnAndWritesNothing() {
    Path map = folder.resolve("map.png");
    assertThat(Run.of("test", Run.EXAMPLE, "--map", map, "--map-show", "strain").refusal())
        .contains("--map-show", "dilatation");
    assertThat(Run.of("test", Run.EXAMPLE, "--map", map, "--map-show", "shear,surface").refusal())
        .contains("hide each other");
    assertThat(Run.of("test", Run.EXAMPLE, "--map", map, "--exaggeration", "0").refusal())
        .contains("--exaggeration", "positive");
    assertThat(Run.test(Run.EXAMPLE, "--map-show points").refusal()).contains("Add --map");
    assertThat(folder).isEmptyDirectory();
  }
}
