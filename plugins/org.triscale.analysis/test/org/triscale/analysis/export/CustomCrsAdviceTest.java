package org.triscale.analysis.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.result.Survey;
import org.triscale.engine.Model;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.GisAxes;
import org.triscale.layers.support.Progress;

/** Follows the advice for QGIS with GDAL, which QGIS shares its transformations with. */
class CustomCrsAdviceTest {
  @TempDir Path folder;

  private static String line(String text, String start) {
    Matcher line = Pattern.compile(start + ": (.*)").matcher(text);
    assertThat(line.find()).as(text).isTrue();
    return line.group(1);
  }

  private static double[][] inGisOrder(Crs crs, double[][] points) {
    int x = GisAxes.areSwapped(crs) ? 1 : 0;
    return Stream.of(points).map(p -> new double[] {p[x], p[1 - x], 0}).toArray(double[][]::new);
  }

  /** Most of these targets have a datum shift of their own in the EPSG dataset. */
  @ParameterizedTest
  @CsvSource({
    "EPSG:4258,EPSG:23030,-3.5,40.4",
    "EPSG:23030,EPSG:4258,-3.5,40.4",
    "EPSG:2263,EPSG:4267,-73.5,40.8",
    "EPSG:2065,EPSG:31467,12.5,50",
    "EPSG:4805,EPSG:5513,15,49",
    "EPSG:4326,EPSG:4805,15,48",
    "EPSG:2053,EPSG:4222,29,-26",
    "EPSG:4326,EPSG:3857,10,50"
  })
  void bothCrssTogetherGiveWhatApplyGives(String source, String target, double east, double north)
      throws Exception {
    Survey survey = new Survey(Files.createDirectory(folder.resolve("my job")), source, target);
    survey.longitude = east;
    survey.latitude = north;
    survey.seconds = 2;
    survey.reach = 0.2;
    Solution solution = survey.solve().withModel(Model.SINGLE);
    double[][] points = survey.points(10, 0.5, 7);
    for (double[] point : points) {
      point[2] = 0;
    }
    double[][] applied = inGisOrder(Crs.WGS84, survey.apply(solution, false, points));

    String helmert =
        Export.of(solution, Export.Format.TOWGS84).notices().get(0).text().in(Locale.ENGLISH);
    assertThat(Survey.gap(survey.target, applied, follow(helmert, survey, points)))
        .isLessThan(2e-4);

    // The grid holds for the control points' mean height, and includes the residuals.
    Path file = survey.folder.resolve("a.gsb");
    String grid =
        Export.write(solution, Export.Format.NTV2, file, Locale.ENGLISH, Progress.NONE)
            .text()
            .in(Locale.ENGLISH);
    double[][] followed = follow(grid, survey, points);
    assertThat(Survey.gap(survey.target, applied, followed)).isLessThan(0.1);
    String pipeline = grid.substring(grid.indexOf("+proj=pipeline"));
    double[][] piped = Survey.replay(points, List.of("gdaltransform", "-ct", pipeline));
    assertThat(Survey.gap(survey.target, inGisOrder(Crs.WGS84, piped), followed)).isLessThan(1e-4);
  }

  private static double[][] follow(String advice, Survey survey, double[][] points)
      throws Exception {
    List<String> command =
        List.of(
            "gdaltransform",
            "-s_srs",
            line(advice, "Source CRS"),
            "-t_srs",
            line(advice, "Target CRS"));
    return inGisOrder(survey.target, Survey.replay(inGisOrder(survey.source, points), command));
  }
}
