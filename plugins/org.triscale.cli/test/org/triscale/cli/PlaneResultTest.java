package org.triscale.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triscale.analysis.Job;
import org.triscale.analysis.Options;
import org.triscale.analysis.Setup;
import org.triscale.analysis.Use;
import org.triscale.analysis.api.ResultFile;
import org.triscale.analysis.pairing.Pairing;
import org.triscale.engine.HeightModel;
import org.triscale.engine.PlaneModel;
import org.triscale.layers.support.Json;

/** A result in the plane is kept in a project and a result file, and used from Java. */
class PlaneResultTest {
  private static final Path GNSS = Run.ROOT.resolve("examples/site-gnss.csv");
  private static final Path GRID = Run.ROOT.resolve("examples/site-grid.csv");
  private static final List<String> SITE =
      List.of("--source-crs", "EPSG:4490", "--target-crs", "cartesian");

  @TempDir Path folder;

  private Path save(Json result) throws IOException {
    return Files.writeString(folder.resolve("result.json"), result.toString());
  }

  @Test
  void theJavaApiTransformsWithAndWithoutHeights() throws Exception {
    ResultFile result = ResultFile.read(save(County.test(GNSS, GRID, SITE, "--plane").json()));
    double[] gnss =
        Arrays.stream(new County(GNSS).rows.get(0), 1, 4)
            .mapToDouble(Double::parseDouble)
            .toArray();
    double[] site =
        Arrays.stream(new County(GRID).rows.get(0), 1, 4)
            .mapToDouble(Double::parseDouble)
            .toArray();
    double[] point = {gnss[1], gnss[0], gnss[2]};
    double[] flat = {gnss[1], gnss[0]};
    result.transformOf(PlaneModel.AFFINE).transform(point, 0, point, 0, 1);
    result.transform2D().transform(flat, 0, flat, 0, 1);

    assertThat(result.modelKind()).isEqualTo(PlaneModel.SINGLE);
    assertThat(result.targetCrs().getCoordinateSystem().getDimension()).isEqualTo(3);
    assertThat(point).containsExactly(new double[] {site[1], site[0], site[2]}, within(0.01));
    assertThat(flat).containsExactly(new double[] {site[1], site[0]}, within(0.01));
  }

  @Test
  void aResultStaysReadableWithAModelThatIsNotKnownHere() throws IOException {
    Json json = County.test(GNSS, GRID, SITE, "--plane").json();
    Json solution = json.get("solution");
    Json models = solution.get("models").with("projective", Json.object()).without("two");

    assertThat(
            ResultFile.read(save(json.with("solution", solution.with("models", models))))
                .modelKind())
        .isEqualTo(PlaneModel.SINGLE);
  }

  @Test
  void aJobKeepsThePlaneAndTheUsesUnderAVersionThatTheFirstReleaseRefuses() {
    Setup setup =
        Setup.DEFAULT
            .withOptions(
                Options.DEFAULT
                    .with(Options.PLANE, true)
                    .with(Options.HEIGHT_MODEL, HeightModel.PLANE)
                    .withModel(PlaneModel.TWO))
            .withUse(List.of("K1"), Use.VERTICAL);
    Job job = new Job("a", "b", Pairing.BY_NAME, setup);

    assertThat(Job.fromJson(job.toJson())).isEqualTo(job);
    assertThat(job.toJson().get("version").integer()).isEqualTo(2);
  }

  @Test
  void levelledAndFlatHeightsCallForNoWarningInThePlane() {
    Path levelled =
        new County(County.GRID)
            .header("name,x,y,orthometric height")
            .write(folder.resolve("levelled.csv"));
    Path flat = new County(County.GRID).times(0, 3).write(folder.resolve("flat.csv"));

    for (Path source : List.of(levelled, flat)) {
      assertThat(County.test(source, County.GNSS, County.CRS).warningCodes())
          .contains("heights-assumed");
      assertThat(County.test(source, County.GNSS, County.CRS, "--plane").warningCodes())
          .doesNotContain("heights-assumed", "gross-misfit");
    }
  }

  @Test
  void anUnevenGeoidIsNoBlunderAndTheSurfaceFollowsIt() throws IOException {
    Random random = new Random(2);
    StringBuilder both = new StringBuilder("name,east1,north1,height1,east2,north2,height2\n");
    for (int i = 0; i < 60; i++) {
      double e = 30_000 * random.nextDouble();
      double n = 30_000 * random.nextDouble();
      both.append(
          String.format(
              Locale.ROOT,
              "P%d,%.4f,%.4f,%d,%.4f,%.4f,%.4f%n",
              i,
              e,
              n,
              40 + i,
              e + 100 + 0.003 * random.nextGaussian(),
              n + 0.003 * random.nextGaussian(),
              49
                  + i
                  + 0.3 * Math.exp(-(Math.pow(e - 9000, 2) + Math.pow(n - 20_000, 2)) / 5e7)
                  + 0.003 * random.nextGaussian()));
    }
    Path file = Files.writeString(folder.resolve("both.csv"), both);
    Run run = Run.test(file, "--source-crs cartesian --target-crs cartesian --plane --format json");

    assertThat(run.warningCodes()).doesNotContain("height-outlier");
    assertThat(run.json().get("distortion").get("helps").bool(false)).isTrue();
  }
}
