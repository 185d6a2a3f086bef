package org.triscale.analysis.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.triscale.analysis.result.Survey.gap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.analysis.Options;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.result.Survey;
import org.triscale.engine.Model;
import org.triscale.engine.Rotation;
import org.triscale.engine.Vector3;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Notice;
import org.triscale.layers.support.Progress;

class Ntv2ExportTest {
  @TempDir Path folder;

  private Export write(Solution solution) {
    return Export.write(
        solution, Export.Format.NTV2, folder.resolve("grid.gsb"), Locale.ENGLISH, Progress.NONE);
  }

  /** Returns in metres the length that the export's text gives after some words. */
  private static double stated(Export export, String words) {
    Matcher length =
        Pattern.compile(words + " (\\S+) (m+)").matcher(export.text().in(Locale.ENGLISH));
    assertThat(length.find()).isTrue();
    return Double.parseDouble(length.group(1)) * (length.group(2).equals("mm") ? 1e-3 : 1);
  }

  private static double[][] replay(Export export, double[][] points) throws Exception {
    String text = export.text().in(Locale.ENGLISH);
    return flat(Survey.cct(points, false, text.substring(text.indexOf("+proj=pipeline"))));
  }

  private static double[][] flat(double[][] points) {
    return Stream.of(points).map(p -> new double[] {p[0], p[1], 0}).toArray(double[][]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:2435,EPSG:4490",
    "EPSG:2263,EPSG:26918",
    "EPSG:4807,EPSG:2154",
    "EPSG:3460,EPSG:4326"
  })
  void projFindsModelPlusSurfaceWithinTheStatedError(String source, String target)
      throws Exception {
    Survey survey = new Survey(folder, source, target);
    survey.longitude = source.equals("EPSG:3460") ? 179.9 : survey.longitude;
    survey.distortion = 0.5;
    survey.count = 70;
    Solution solution = survey.solve();
    Export export = write(solution);
    double[][] points = survey.points(200, 0.9, 7);
    double[][] replayed = replay(export, points);

    double height = solution.control().meanHeight() / survey.source.heightUnit().factor();
    double[][] level =
        Stream.of(points).map(p -> new double[] {p[0], p[1], height}).toArray(double[][]::new);
    double[][] exact = flat(survey.apply(solution.withDistortion(), false, level));
    assertThat(gap(survey.target, exact, replayed)).isLessThan(stated(export, "at most") + 1e-4);

    double squares = 0;
    for (int i = 0; i < points.length; i++) {
      double[][] truth = flat(new double[][] {survey.truth(points[i], Vector3.ZERO)});
      squares += Math.pow(gap(survey.target, truth, new double[][] {replayed[i]}), 2);
    }
    double promised = stated(export, "With the grid:");
    assertThat(Math.sqrt(squares / points.length)).isBetween(promised / 3, promised * 1.5);
    assertThat(promised).isLessThan(stated(export, "Model alone:") / 2);
    assertThat(export.notices()).allMatch(notice -> notice.code() == null);
  }

  @Test
  void gridOfLevelFaultlessNetworkIsApply() throws Exception {
    Survey survey = new Survey(folder, "EPSG:4214", "EPSG:4326");
    survey.options = Options.DEFAULT.withModel(Model.THREE).withRotation(Rotation.EXACT);
    double[][] old = flat(survey.points(12, 3, 1));
    survey.write("old.csv", survey.source, old);
    survey.write(
        "new.csv",
        survey.target,
        Stream.of(old).map(p -> survey.truth(p, Vector3.ZERO)).toArray(double[][]::new));
    Solution solution = survey.solveFiles();
    double error = stated(write(solution), "at most");
    double[][] points = flat(survey.points(20, 1, 7));

    // As QGIS does it: the grid is part of the source CRS.
    String command =
        "cs2cs -d 12 +proj=longlat +ellps=krass +nadgrids="
            + folder.resolve("grid.gsb")
            + " +to +proj=longlat +datum=WGS84";
    double[][] replayed = flat(Survey.replay(points, List.of(command.split(" "))));
    assertThat(gap(survey.target, flat(survey.apply(solution, false, points)), replayed))
        .isLessThan(error + 1e-5);
    assertThat(error).isLessThan(1e-3);
    assertThat(Survey.run("", List.of("gdalinfo", folder.resolve("grid.gsb").toString())))
        .contains("Driver: NTv2", "MAJOR_F=6378245")
        .doesNotContain("Warning");
  }

  @Test
  void warnsWhereResidualsAreNoise() throws IOException {
    Survey survey = new Survey(folder, "EPSG:2435", "EPSG:4490");
    survey.noise = 0.3;
    assertThat(write(survey.solve()).notices())
        .extracting(Notice::code)
        .containsExactly("grid-no-gain");
  }

  @Test
  void refusesGeocentricSidesAndPoles() throws IOException {
    Solution geocentric = new Survey(folder, "geocentric", "geocentric").solve();
    assertThatThrownBy(() -> write(geocentric))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--as proj");
    Survey polar = new Survey(folder, "EPSG:4214", "EPSG:4326");
    polar.latitude = 89;
    Solution solution = polar.solve();
    assertThatThrownBy(() -> write(solution))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--as pipeline");
    assertThat(folder.resolve("grid.gsb")).doesNotExist();
  }
}
