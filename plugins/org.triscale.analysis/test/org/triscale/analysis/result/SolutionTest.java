package org.triscale.analysis.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.analysis.Options;
import org.triscale.analysis.api.ResultFile;
import org.triscale.engine.CommonPoints;
import org.triscale.engine.Model;
import org.triscale.engine.Rotation;
import org.triscale.engine.ScaleTest;
import org.triscale.engine.Transformation;
import org.triscale.engine.Vector3;
import org.triscale.layers.crs.Crs;
import org.triscale.layers.crs.Ellipsoid;
import org.triscale.layers.support.InputException;
import org.triscale.layers.support.Json;

class SolutionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "geocentric,geocentric",
    "EPSG:2435,EPSG:4490",
    "EPSG:3035,EPSG:4807",
    "EPSG:28191,EPSG:2039",
    "cartesian,cartesian"
  })
  void mathTransformIsApplyAndClosesWithinHundredthMillimetre(String source, String target)
      throws Exception {
    Survey survey = new Survey(folder, source, target);
    Solution solution = survey.solve();
    ResultFile file = ResultFile.read(survey.result());
    assertThat(file.model()).isEqualTo(solution.model());
    double[][] points = survey.points(8, 2, 7);
    for (Model model : Model.values()) {
      MathTransform transform = file.transform(model);
      double[][] moved = through(transform, points);
      assertThat(
              Survey.gap(
                  survey.target, moved, survey.apply(solution.withModel(model), false, points)))
          .isLessThan(1e-4);
      assertThat(Survey.gap(survey.source, points, through(transform.inverse(), moved)))
          .isLessThan(1e-5);
    }
    assertThat(file.transform(Model.ZERO)).isNotEqualTo(file.transform(Model.THREE));
    assertThat(file.sourceCrs().getCoordinateSystem().getDimension())
        .isEqualTo(survey.source.isSpatial() ? 3 : 2);
    assertThatThrownBy(
            () ->
                through(
                    file.transform(), new double[][] {{points[0][0], points[0][1], Double.NaN}}))
        .isInstanceOf(TransformException.class);
  }

  private static double[][] through(MathTransform transform, double[][] points)
      throws TransformException {
    double[] flat = Stream.of(points).flatMapToDouble(Arrays::stream).toArray();
    transform.transform(flat, 0, flat, 0, points.length);
    return IntStream.range(0, points.length)
        .mapToObj(i -> Arrays.copyOfRange(flat, 3 * i, 3 * i + 3))
        .toArray(double[][]::new);
  }

  @Test
  void standardDeviationsMatchTheScatterOfRepeatedSurveys() throws IOException {
    Survey survey = new Survey(folder, "geocentric", "geocentric");
    survey.options = Options.DEFAULT.withRotation(Rotation.EXACT).withModel(Model.THREE);
    survey.count = 200;
    double[][] points = {survey.points(1, 0.1, 7)[0], survey.points(1, 6, 8)[0]};
    survey.apply(survey.solve(), false, points);
    double[][] stated = Survey.columns(folder.resolve("out.csv"), 4);

    List<Vector3> old =
        Stream.of(survey.points(survey.count, 1, 1)).map(p -> StoredNumbers.vector(p, 0)).toList();
    Random random = new Random(4);
    int rounds = 300;
    double[][] squares = new double[2][3];
    for (int round = 0; round < rounds; round++) {
      List<Vector3> noisy =
          old.stream()
              .map(
                  p ->
                      p.plus(
                          new Vector3(
                                  random.nextGaussian(),
                                  random.nextGaussian(),
                                  random.nextGaussian())
                              .times(survey.noise)))
              .toList();
      Transformation fitted =
          ScaleTest.atLevel(0.1).run(CommonPoints.of(old, noisy)).fit(Model.THREE).transformation();
      for (int k = 0; k < 6; k++) {
        squares[k / 3][k % 3] +=
            Math.pow(
                fitted.apply(StoredNumbers.vector(points[k / 3], 0)).get(k % 3)
                    - points[k / 3][k % 3],
                2);
      }
    }
    for (int k = 0; k < 6; k++) {
      // 300 rounds give a standard deviation to 4%, 200 points sigma0 to 3%, and four decimals 7%.
      assertThat(stated[k / 3][k % 3] / Math.sqrt(squares[k / 3][k % 3] / rounds))
          .isBetween(0.8, 1.2);
    }
  }

  @Test
  void refusesOtherNewerAndDamagedFiles() throws IOException {
    Survey survey = new Survey(folder, "EPSG:2435", "EPSG:4490");
    Json good = survey.solve().toJson(folder);
    Map<String, String> cures =
        Map.of(
            "Verdict: one scale",
            "--format json",
            "[1, 2]",
            "--format json",
            "{\"schema\": 1}",
            "--format json",
            Json.object().with(Solution.KEY, good.with("version", 3)).toString(),
            "newer",
            Json.object().with(Solution.KEY, good.without("models")).toString(),
            "cannot be used",
            Json.object().with(Solution.KEY, good.with("model", "four")).toString(),
            "model");
    for (Map.Entry<String, String> cure : cures.entrySet()) {
      Path file = Files.writeString(folder.resolve("other.json"), cure.getKey());
      assertThatThrownBy(() -> Solution.read(file))
          .isInstanceOfSatisfying(
              InputException.class,
              e -> assertThat(e.phrase().in(Locale.ENGLISH)).contains(cure.getValue()));
      assertThatThrownBy(() -> ResultFile.read(file)).isInstanceOf(IOException.class);
    }
  }

  @Test
  void controlAreaIsTheHullAlsoAcross180AndNothingForTheGlobe() {
    Ellipsoid earth = Ellipsoid.GRS80;
    double[][] corners = {{179, -17}, {-179, -17}, {180, -15}, {180, -16.5}, {10, 40}, {-80, 5}};
    IntFunction<Vector3> place =
        i -> StoredNumbers.vector(earth.toGeocentric(corners[i][0], corners[i][1], 0), 0);
    ControlArea fiji = ControlArea.around(4, place, Crs.GEOCENTRIC);
    assertThat(IntStream.range(0, 4).mapToDouble(i -> fiji.distance(place.apply(i))))
        .containsOnly(0.0);
    assertThat(fiji.distance(StoredNumbers.vector(earth.toGeocentric(180, -14, 0), 0)))
        .isCloseTo(110_600, within(1000.0));
    assertThat(fiji.distance(StoredNumbers.vector(earth.toGeocentric(179.1, -15.1, 0), 0)))
        .isPositive();
    assertThat(fiji.distance(place.apply(3).times(-1))).isGreaterThan(1e7);
    assertThat(ControlArea.around(6, place, Crs.GEOCENTRIC).distance(new Vector3(0, 0, -6.4e6)))
        .isZero();
  }
}
