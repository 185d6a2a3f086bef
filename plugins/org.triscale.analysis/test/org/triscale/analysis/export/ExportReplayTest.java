package org.triscale.analysis.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.triscale.analysis.result.Survey.cct;
import static org.triscale.analysis.result.Survey.export;
import static org.triscale.analysis.result.Survey.gap;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.analysis.Options;
import org.triscale.analysis.export.Export.Format;
import org.triscale.analysis.result.Solution;
import org.triscale.analysis.result.Survey;
import org.triscale.engine.Axes;
import org.triscale.engine.Model;
import org.triscale.engine.Rotation;
import org.triscale.engine.Vector3;
import org.triscale.layers.ReadOptions;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.support.InputException;

/** Replays every text export through PROJ and compares the outcome with what apply writes. */
class ExportReplayTest {
  /** The promise. Rounding three ordinates to 0.1 mm takes up to 0.087 mm of it. */
  private static final double METRES = 1e-4;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"GEOCENTRIC,SMALL,20", "LOCAL,SMALL,20", "GEOCENTRIC,EXACT,20", "LOCAL,EXACT,1500"})
  void operationHoldsEveryModelBothWays(Axes axes, Rotation rotation, double seconds)
      throws Exception {
    Survey survey = new Survey(folder, "geocentric", "geocentric");
    survey.options = Options.DEFAULT.withAxes(axes).withRotation(rotation);
    survey.seconds = seconds;
    Solution all = survey.solve();
    double[][] points = survey.points(5, 2, 7);
    for (Model model : Model.values()) {
      Solution solution = all.withModel(model);
      double[][] moved = survey.apply(solution, false, points);
      String operation = export(solution, Format.PROJ);
      assertThat(gap(survey.target, moved, cct(points, false, operation))).isLessThan(METRES);
      assertThat(
              gap(survey.source, survey.apply(solution, true, moved), cct(moved, true, operation)))
          .isLessThan(METRES);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:2435,EPSG:4490",
    "EPSG:2414,EPSG:4547",
    "EPSG:27700,EPSG:4936",
    "EPSG:4807,EPSG:2154",
    "EPSG:27572,EPSG:4807",
    "EPSG:2263,EPSG:26918",
    "EPSG:2053,EPSG:4326",
    "EPSG:5513,EPSG:4258",
    "EPSG:21781,EPSG:2056",
    "EPSG:3460,EPSG:4326",
    "cartesian,cartesian"
  })
  void pipelineLeadsFromCrsToCrs(String source, String target) throws Exception {
    Survey survey = new Survey(folder, source, target);
    Solution all = survey.solve();
    double[][] points = survey.points(5, 1, 7);
    for (Model model : List.of(Model.SINGLE, Model.THREE)) {
      Solution solution = all.withModel(model);
      double[][] moved = survey.apply(solution, false, points);
      String pipeline = export(solution, Format.PIPELINE);
      assertThat(gap(survey.target, moved, cct(points, false, pipeline))).isLessThan(METRES);
      assertThat(
              gap(survey.source, survey.apply(solution, true, moved), cct(moved, true, pipeline)))
          .isLessThan(METRES);
      double[][] truth =
          Stream.of(points)
              .map(point -> survey.truth(point, Vector3.ZERO))
              .toArray(double[][]::new);
      assertThat(gap(survey.target, moved, truth)).isLessThan(0.15);
    }
  }

  @Test
  void pipelineIncludesGeoids() throws Exception {
    ByteBuffer grid =
        ByteBuffer.allocate(56)
            .putDouble(20)
            .putDouble(105)
            .putDouble(30)
            .putDouble(20)
            .putInt(2)
            .putInt(2);
    Path geoid =
        Files.write(
            folder.resolve("geoid.gtx"),
            grid.putFloat(-30).putFloat(12).putFloat(-45).putFloat(8).array());
    for (boolean onSource : new boolean[] {true, false}) {
      Survey survey = new Survey(folder, "EPSG:2435", "EPSG:4490");
      survey.sourceOptions = ReadOptions.NONE.withGeoid(onSource ? geoid : null);
      survey.targetOptions = ReadOptions.NONE.withGeoid(onSource ? null : geoid);
      Solution solution = survey.solve();
      double[][] points = survey.points(5, 1, 7);
      String pipeline = export(solution, Format.PIPELINE);
      double[][] moved = survey.apply(solution, false, points);
      assertThat(pipeline).contains("vgridshift");
      assertThat(gap(survey.target, moved, cct(points, false, pipeline))).isLessThan(METRES);
      assertThat(
              gap(survey.source, survey.apply(solution, true, moved), cct(moved, true, pipeline)))
          .isLessThan(METRES);
    }
  }

  @ParameterizedTest
  @CsvSource({"ZERO,SMALL,20", "SINGLE,SMALL,20", "SINGLE,EXACT,3"})
  void wkt2AndTowgs84HoldOneScale(Model model, Rotation rotation, double seconds) throws Exception {
    Survey survey = new Survey(folder, "EPSG:4214", "EPSG:4326");
    survey.options = Options.DEFAULT.withModel(model).withRotation(rotation).withAxes(Axes.LOCAL);
    survey.seconds = seconds;
    Solution solution = survey.solve();
    double[][] points = survey.points(5, 0.7, 7);
    double[][] moved = survey.apply(solution, false, points);

    assertThat(
            gap(
                survey.target,
                moved,
                swapped(cct(swapped(points), false, export(solution, Format.WKT2)))))
        .isLessThan(METRES);

    // Between two geographic systems cs2cs would leave the height as it is.
    String command =
        "cs2cs -d 9 +proj=longlat +ellps=krass "
            + export(solution, Format.TOWGS84)
            + " +to +proj=geocent +datum=WGS84";
    double[][] replayed = Survey.replay(points, List.of(command.split(" ")));
    assertThat(gap(Crs.GEOCENTRIC, Survey.geocentric(survey.target, moved), replayed))
        .isLessThan(METRES);
  }

  private static double[][] swapped(double[][] points) {
    return Stream.of(points).map(p -> new double[] {p[1], p[0], p[2]}).toArray(double[][]::new);
  }

  @Test
  void wkt2JoinsGeocentricSystems() throws Exception {
    Survey survey = new Survey(folder, "geocentric", "geocentric");
    Solution solution = survey.solve().withModel(Model.SINGLE);
    double[][] points = survey.points(5, 20, 7);
    String wkt = export(solution, Format.WKT2);
    assertThat(gap(survey.target, survey.apply(solution, false, points), cct(points, false, wkt)))
        .isLessThan(METRES);
    assertThat(Survey.run("", List.of("projinfo", wkt))).doesNotContainIgnoringCase("warning");
  }

  @ParameterizedTest
  @CsvSource({"SMALL,20", "EXACT,20", "EXACT,1500"})
  void printedParametersWorkInBothConventions(Rotation rotation, double seconds) throws Exception {
    Survey survey = new Survey(folder, "geocentric", "geocentric");
    survey.options = Options.DEFAULT.withModel(Model.SINGLE).withRotation(rotation);
    survey.seconds = seconds;
    Solution solution = survey.solve();
    double[][] points = survey.points(5, 2, 7);
    double[][] moved = survey.apply(solution, false, points);
    String[] blocks = export(solution, Format.PARAMETERS).split("\n\n");
    assertThat(blocks[1]).startsWith("Coordinate Frame");
    assertThat(blocks[2]).startsWith("Position Vector");
    String exact = rotation == Rotation.EXACT ? " +exact" : "";

    for (String operation :
        List.of(
            "+proj=helmert +convention=coordinate_frame" + flags(blocks[1], "\\w+"),
            "+proj=helmert +convention=position_vector" + flags(blocks[2], "\\w+"),
            "+proj=molobadekas +convention=coordinate_frame"
                + flags(blocks[1], "R.|s")
                + flags(blocks[3], "\\w+"))) {
      assertThat(gap(survey.target, moved, cct(points, false, operation + exact)))
          .as(operation)
          .isLessThan(METRES);
    }
  }

  /** Turns printed rows such as "Tx 1.5 m" and "Rx 2.5 ″" into "+x=1.5 +rx=2.5". */
  private static String flags(String block, String symbols) {
    return Pattern.compile("(?m)^  (" + symbols + ") +(\\S+)")
        .matcher(block)
        .results()
        .map(
            row ->
                " +" + row.group(1).replace("T", "").toLowerCase(Locale.ROOT) + "=" + row.group(2))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource({
    "geocentric,YZ,SMALL",
    "geocentric,THREE,SMALL",
    "geocentric,SINGLE,EXACT",
    "cartesian,SINGLE,SMALL"
  })
  void helmertFormsRefuseWhatTheyCannotHold(String crs, Model model, Rotation rotation)
      throws IOException {
    Survey survey = new Survey(folder, crs, crs);
    survey.options = Options.DEFAULT.withModel(model).withRotation(rotation);
    Solution solution = survey.solve();
    for (Format format : List.of(Format.WKT2, Format.TOWGS84)) {
      assertThatThrownBy(() -> Export.of(solution, format))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("--as proj");
    }
  }
}
