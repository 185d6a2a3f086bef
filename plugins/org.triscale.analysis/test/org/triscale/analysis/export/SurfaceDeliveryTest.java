package org.triscale.analysis.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.triscale.analysis.result.Survey.gap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.analysis.Options;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.result.Survey;
import org.triscale.engine.Rotation;
import org.triscale.engine.Vector3;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Progress;

/** The distortion surface from the result file, through apply and through PROJ. */
class SurfaceDeliveryTest {
  @TempDir Path folder;

  private Survey distorted(String source, String target) {
    Survey survey = new Survey(folder, source, target);
    survey.distortion = 0.5;
    survey.count = 60;
    survey.seconds = 2;
    return survey;
  }

  private static double rms(Crs crs, double[][] some, double[][] others) {
    double squares =
        IntStream.range(0, some.length)
            .mapToDouble(i -> gap(crs, new double[][] {some[i]}, new double[][] {others[i]}))
            .map(miss -> miss * miss)
            .sum();
    return Math.sqrt(squares / some.length);
  }

  /** Grids, geocentric sides, the date line, a pole, a hemisphere, and the plane in feet. */
  @ParameterizedTest
  @CsvSource({
    "EPSG:2435,EPSG:4490,114,31,0.5,false",
    "geocentric,geocentric,114,31,2,false",
    "EPSG:3460,EPSG:4326,179.9,-17,0.5,false",
    "geocentric,geocentric,20,-84,5,false",
    "geocentric,geocentric,20,0,80,false",
    "EPSG:2263,EPSG:26918,-73.5,40.8,0.1,true",
    "EPSG:4269,EPSG:2263,-73.5,40.8,0.1,true"
  })
  void applyFindsTheTruthAndProjFindsApply(
      String source, String target, double east, double north, double reach, boolean plane)
      throws Exception {
    Survey survey = distorted(source, target);
    survey.longitude = east;
    survey.latitude = north;
    survey.reach = reach;
    survey.options = Options.DEFAULT.with(Options.PLANE, plane);
    Solution plain = survey.solve();
    Solution solution = plain.withDistortion();
    double[][] points = survey.points(150, 0.9, 7);
    double[][] truth =
        Stream.of(points).map(p -> survey.truth(p, Vector3.ZERO)).toArray(double[][]::new);
    double modelError = rms(survey.target, truth, survey.apply(plain, false, points));
    double[][] moved = survey.apply(solution, false, points);
    double[][] stated = Survey.columns(folder.resolve("out.csv"), 4);

    double error = rms(survey.target, truth, moved);
    assertThat(error).isLessThan(modelError / 2);
    // The made-up shift depends a little on height, which a fit in the plane takes for noise.
    assertThat(rms(Crs.CARTESIAN, stated, new double[stated.length][3]) / error)
        .isBetween(plane ? 0.4 : 0.5, 2.5);
    assertThat(gap(survey.source, points, survey.apply(solution, true, moved))).isLessThan(3e-4);

    String pipeline =
        Export.write(
                solution,
                Export.Format.PIPELINE,
                folder.resolve("grids"),
                Locale.ENGLISH,
                Progress.NONE)
            .text()
            .in(Locale.ENGLISH);
    double allowed = solution.distortion().orElseThrow().ownError() / 10;
    assertThat(gap(survey.target, moved, Survey.cct(points, false, pipeline))).isLessThan(allowed);
    assertThat(gap(survey.source, points, Survey.cct(moved, true, pipeline))).isLessThan(allowed);
    assertThat(folder.resolve("grids").toFile().list()).hasSize(2);
  }

  @Test
  void aLocalFrameThatIsTurnedHasItsSurfaceInATriangulation() throws Exception {
    Survey survey = new Survey(folder, "cartesian", "cartesian");
    survey.options = Options.DEFAULT.withRotation(Rotation.EXACT);
    double[][] old = survey.points(60, 1, 1);
    UnaryOperator<double[]> truth =
        p ->
            new double[] {
              0.6 * p[0] + 0.8 * p[1] + 5000 + 0.2 * Math.sin(p[1] / 200),
              0.6 * p[1] - 0.8 * p[0] + 0.2 * Math.cos(p[0] / 200),
              p[2] + 0.1 * Math.sin((p[0] + p[1]) / 250)
            };
    survey.write("old.csv", survey.source, old);
    survey.write("new.csv", survey.target, Stream.of(old).map(truth).toArray(double[][]::new));
    Solution solution = survey.solveFiles().withDistortion();
    double[][] points = survey.points(100, 0.8, 7);
    double[][] moved = survey.apply(solution, false, points);
    assertThat(rms(survey.target, Stream.of(points).map(truth).toArray(double[][]::new), moved))
        .isLessThan(0.01);
    assertThat(gap(survey.source, points, survey.apply(solution, true, moved))).isLessThan(3e-4);
    Export export =
        Export.write(
            solution,
            Export.Format.PIPELINE,
            folder.resolve("a.txt"),
            Locale.ENGLISH,
            Progress.NONE);
    String pipeline = Files.readString(folder.resolve("a.txt")).strip();
    assertThat(pipeline).isEqualTo(export.text().in(Locale.ENGLISH)).contains("tinshift");
    assertThat(gap(survey.target, moved, Survey.cct(points, false, pipeline))).isLessThan(1e-3);
  }

  @Test
  void theSurfacesParametersNeverLeaveWithoutIt() throws IOException {
    Solution solution = distorted("EPSG:2435", "EPSG:4490").solve().withDistortion();
    for (Export.Format format : Export.Format.values()) {
      assertThatThrownBy(() -> Export.of(solution, format)).isInstanceOf(InputException.class);
    }
  }

  @Test
  void anOrdinaryModelMentionsASurfaceThatHelpsAndASurfaceOfNoiseWarns() throws IOException {
    Survey survey = distorted("EPSG:2435", "EPSG:4490");
    assertThat(survey.solve().surfaceNotices().get(0).text().cures().get(0).arguments())
        .containsExactly("--distortion");
    survey.distortion = 0;
    Solution noise = survey.solve();
    assertThat(noise.surfaceNotices()).isEmpty();
    assertThat(noise.withDistortion().surfaceNotices())
        .extracting(Notice::code)
        .containsExactly("surface-no-gain");
  }

  @Test
  void aResultWithoutASurfaceRefusesItButStillGivesItsGrid() throws IOException {
    Survey survey = distorted("EPSG:2435", "EPSG:4490");
    survey.options = Options.DEFAULT.with(Options.CONFIRMATION, false);
    Solution solution = survey.solve();
    assertThatThrownBy(solution::withDistortion).hasMessageContaining("--no-confirmation");
    Export grid =
        Export.write(
            solution, Export.Format.NTV2, folder.resolve("a.gsb"), Locale.ENGLISH, Progress.NONE);
    assertThat(grid.text().in(Locale.ENGLISH)).contains("plus the distortion surface");
  }

  @Test
  void aDamagedSurfaceIsRefusedAndLeavesTheModelsUsable() throws IOException {
    Survey survey = distorted("EPSG:2435", "EPSG:4490");
    survey.solve();
    Json result = Json.read(survey.result());
    Json stored = result.get("solution");
    Json cut = stored.with("distortion", stored.get("distortion").with("errors", new double[5]));
    Solution solution =
        Solution.read(Files.writeString(survey.result(), result.with("solution", cut).toString()));
    assertThat(Survey.export(solution, Export.Format.PROJ)).startsWith("+proj=affine");
    assertThatThrownBy(solution::withDistortion)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("errors");
  }
}
